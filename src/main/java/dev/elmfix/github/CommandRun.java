package dev.elmfix.github;

import dev.elmfix.config.Catalogue;
import dev.elmfix.github.api.Conversation;
import dev.elmfix.github.api.Payloads;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import dev.elmfix.github.comment.Command;
import dev.elmfix.github.comment.CommandReader;
import dev.elmfix.github.comment.Marker;
import dev.elmfix.github.comment.ReplyText;
import dev.elmfix.support.InputException;
import dev.elmfix.support.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Carries out the command in a comment, and always replies. */
final class CommandRun {
  private final Job job;
  private final JobReport report;
  private final long number;
  private final long commentId;
  private final String author;
  private final Conversation conversation;
  private final RepositoryApi repositoryApi;

  private CommandRun(Job job, JobReport report, Json event) {
    this.job = job;
    this.report = report;
    number = Payloads.id(event, "issue", "number");
    commentId = Payloads.id(event, "comment", "id");
    author = Payloads.text(event, "comment", "user", "login");
    conversation = job.conversation(number);
    repositoryApi = new RepositoryApi(job.api());
  }

  static int run(Job job, JobReport report, Json event) {
    // Any writer can edit anyone's comment, so only a new comment speaks for its author.
    boolean counts =
        event.string("action").equals("created")
            && !Payloads.at(event, "issue", "pull_request").members().isEmpty()
            && Payloads.text(event, "issue", "state").equals("open")
            && !Payloads.text(event, "comment", "user", "type").equals("Bot");
    Optional<Command> command =
        counts ? CommandReader.read(Payloads.text(event, "comment", "body")) : Optional.empty();
    if (command.isEmpty()) {
      job.log()
          .info(
              "Nothing to do: the comment is not a new command from a person on an open pull request.");
    } else {
      new CommandRun(job, report, event).answer(command.get());
    }
    return 0;
  }

  private void answer(Command command) {
    job.tryTo("react to the comment", () -> conversation.react(commentId));
    if (isAnswered()) {
      job.log().info("This command has its reply already. To run it again, write a new comment.");
    } else if (command instanceof Command.Invalid invalid) {
      reply(
          Marker.EVERY_SCOPE,
          ReplyText.plain(invalid.message() + " `/elm-fix help` lists the commands."));
    } else if (command instanceof Command.ApplyFixes repair) {
      repair(repair);
    } else {
      reply(Marker.EVERY_SCOPE, ReplyText.HELP);
    }
  }

  private boolean isAnswered() {
    return conversation.issueComments(Marker.PREFIX).stream()
        .map(Conversation.Comment::body)
        .anyMatch(
            body ->
                body.startsWith(marker(job.scope()).line())
                    || body.startsWith(marker(Marker.EVERY_SCOPE).line()));
  }

  private void repair(Command.ApplyFixes typed) {
    Pusher.Outcome outcome;
    try {
      if (!repositoryApi.mayWrite(author)) {
        reply(
            Marker.EVERY_SCOPE,
            "Only people with write permission can ask me for fixes, so I changed nothing. A maintainer can repeat your command, or you can run `elm-fix fix` in a checkout.");
        return;
      }
      PullRequest pull = PullRequest.read(job.api(), number);
      if (!pull.isOpen()) {
        reply(Marker.EVERY_SCOPE, "The pull request was closed meanwhile, so I changed nothing.");
        return;
      }
      Comparison comparison = Comparison.of(job, pull, pull.headSha());
      Optional<Command.ApplyFixes> command = withKnownRules(typed, comparison);
      if (command.isEmpty()) {
        return;
      }
      PlannedFixes fixes = PlannedFixes.plan(comparison, command.get());
      outcome =
          typed.isDryRun()
              ? new Pusher.NothingToPush(fixes)
              : new Pusher(job, pull, repositoryApi).push(fixes);
    } catch (RuntimeException | VirtualMachineError e) {
      String cause = e instanceof InputException ? e.getMessage() : "The job's log has the cause.";
      job.tryTo("reply", () -> reply(ReplyText.plain("I could not finish. " + cause)));
      throw e;
    }
    conclude(outcome);
  }

  /**
   * Corrects the case of the command's rule names. For an unknown one, replies and gives nothing.
   */
  private Optional<Command.ApplyFixes> withKnownRules(
      Command.ApplyFixes typed, Comparison comparison) {
    List<String> known = new ArrayList<>(comparison.review().head().configuration().knownNames());
    known.add(Catalogue.RECOMMENDED);
    List<String> rules = new ArrayList<>();
    for (String name : typed.rules()) {
      Optional<String> rule =
          known.contains(name)
              ? Optional.of(name)
              : known.stream().filter(name::equalsIgnoreCase).findFirst();
      if (rule.isEmpty()) {
        known.addAll(List.of("all", "help"));
        reply(ReplyText.plain(Catalogue.unknown(name, known) + " I changed nothing."));
        return Optional.empty();
      }
      rules.add(rule.get());
    }
    return Optional.of(
        new Command.ApplyFixes(rules, typed.includesOld(), typed.isDryRun(), typed.isUnsafe()));
  }

  private void conclude(Pusher.Outcome outcome) {
    if (outcome instanceof Pusher.Pushed pushed) {
      report.pushed(pushed.commits());
      job.tryTo(
          "reply",
          () ->
              reply(
                  pushed
                      .fixes()
                      .reply(job)
                      .pushed(pushed.commits(), conversation.hasDefaultToken())));
      // The push may start no run of its own.
      ReviewedCommit reviewed = pushed.fixes().reviewed(pushed.commits());
      report.show(reviewed);
      Publisher.publish(job, report, number, reviewed);
    } else if (outcome instanceof Pusher.NothingToPush idle) {
      ReplyText text = idle.fixes().reply(job);
      reply(idle.fixes().isEmpty() ? text.nothing() : text.dryRun());
    } else if (outcome instanceof Pusher.Refused refused) {
      reply(refused.fixes().reply(job).refused(refused.reason()));
    } else {
      reply(
          "The branch moved while I worked, so I pushed nothing and your commits are untouched. Repeat the command to fix the new head.");
    }
  }

  private void reply(String text) {
    reply(job.scope(), ReplyText.from(job.inputs().path(), text));
  }

  private void reply(String scope, String text) {
    String safe = job.log().redact(text);
    job.runner().addToJobSummary(safe);
    conversation.addIssueComment(marker(scope).above(safe));
  }

  private Marker marker(String scope) {
    return new Marker(Marker.Kind.REPLY, scope, List.of(String.valueOf(commentId)));
  }
}
