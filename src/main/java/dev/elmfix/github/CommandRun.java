package dev.elmfix.github;

import dev.elmfix.config.Catalogue;
import dev.elmfix.github.api.PullRequest;
import dev.elmfix.github.api.RepositoryApi;
import dev.elmfix.github.comment.Command;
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
  private final CommandComment comment;
  private final RepositoryApi repositoryApi;

  private CommandRun(Job job, JobReport report, CommandComment comment) {
    this.job = job;
    this.report = report;
    this.comment = comment;
    repositoryApi = new RepositoryApi(job.api());
  }

  static int run(Job job, JobReport report, Json event) {
    Optional<Command> command = CommandComment.commandIn(event);
    if (command.isEmpty()) {
      job.log()
          .info(
              "Nothing to do: the comment is not a new command from a person on an open pull request.");
    } else {
      new CommandRun(job, report, new CommandComment(job, event)).answer(command.get());
    }
    return 0;
  }

  private void answer(Command command) {
    comment.react();
    if (comment.isAnswered()) {
      job.log().info("This command has its reply already. To run it again, write a new comment.");
    } else if (command instanceof Command.Invalid invalid) {
      refuse(invalid.message() + " `/elm-fix help` lists the commands.");
    } else if (command instanceof Command.Help) {
      comment.replyForAll(ReplyText.HELP);
    } else if (comment.isInThread()) {
      answerInThread(command);
    } else if (command instanceof Command.Ignore) {
      refuse(
          "Write `/elm-fix ignore` as a reply in the thread of the finding. For a finding without a thread, add to `exceptions` in elm-fix.json.");
    } else {
      carryOut(command, Optional.empty());
    }
  }

  private void answerInThread(Command command) {
    String start = comment.threadStart().orElse("");
    if (start.startsWith(Marker.start(Marker.Kind.FINDINGS, job.scope()))) {
      if (command instanceof Command.ApplyFixes fixes && fixes.includesOld()) {
        refuse(
            "A command in a thread is about its findings only. Write `/elm-fix all` in the pull request's conversation.");
      } else {
        carryOut(command, Optional.of(FindingsMarker.read(job.scope(), start)));
      }
    } else if (Marker.isOfKind(Marker.Kind.FINDINGS, start)) {
      job.log().info("Nothing to do: the thread belongs to a job with another `path`.");
    } else if (Marker.isOfKind(Marker.Kind.FIXED, start)) {
      refuse("This thread has no findings any more, so I changed nothing.");
    } else {
      refuse(
          "This thread is not one of mine, so I changed nothing. Write the command in the pull request's conversation.");
    }
  }

  private void carryOut(Command command, Optional<FindingsMarker> thread) {
    PullRequest pull;
    Pusher.Outcome outcome;
    try {
      pull = PullRequest.read(job.api(), comment.pullNumber());
      boolean isAuthorsDryRun =
          command.isDryRun() && !pull.author().isEmpty() && pull.author().equals(comment.author());
      if (!isAuthorsDryRun && !repositoryApi.mayWrite(comment.author())) {
        refuse(
            "Only people with write permission can ask me for changes, so I changed nothing. A maintainer can repeat your command. The pull request's author can add `--dry-run` to get a patch.");
        return;
      }
      if (!pull.isOpen()) {
        refuse("The pull request was closed meanwhile, so I changed nothing.");
        return;
      }
      Optional<PlannedPush> plan = plan(command, thread, Comparison.of(job, pull, pull.headSha()));
      if (plan.isEmpty()) {
        return;
      }
      outcome =
          command.isDryRun()
              ? new Pusher.NothingToPush(plan.get())
              : new Pusher(job, pull, repositoryApi).push(plan.get());
    } catch (RuntimeException | VirtualMachineError e) {
      String cause = e instanceof InputException ? e.getMessage() : "The job's log has the cause.";
      job.tryTo("reply", () -> comment.reply(ReplyText.plain("I could not finish. " + cause)));
      throw e;
    }
    conclude(pull, outcome);
  }

  private Optional<PlannedPush> plan(
      Command command, Optional<FindingsMarker> thread, Comparison comparison) {
    if (command instanceof Command.Ignore ignore) {
      return Optional.of(new PlannedExceptions(job, comparison, ignore, thread.orElseThrow()));
    }
    return withKnownRules((Command.ApplyFixes) command, comparison)
        .map(known -> new PlannedFixes(job, comparison, known, thread));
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
        known.addAll(List.of("all", "help", "ignore"));
        comment.reply(ReplyText.plain(Catalogue.unknown(name, known) + " I changed nothing."));
        return Optional.empty();
      }
      rules.add(rule.get());
    }
    return Optional.of(
        new Command.ApplyFixes(rules, typed.includesOld(), typed.isDryRun(), typed.isUnsafe()));
  }

  private void conclude(PullRequest pull, Pusher.Outcome outcome) {
    if (outcome instanceof Pusher.Pushed pushed) {
      report.pushed(pushed.commits());
      job.tryTo("reply", () -> comment.reply(pushed.reply(job, comment.conversation())));
      // The push may start no run of its own.
      ReviewedCommit reviewed = pushed.review();
      report.show(reviewed);
      Publisher.publish(job, report, pull, reviewed);
    } else if (outcome instanceof Pusher.NothingToPush idle) {
      ReplyText text = idle.plan().reply();
      comment.reply(text.subjects().isEmpty() ? text.nothing() : text.dryRun());
    } else if (outcome instanceof Pusher.Refused refused) {
      comment.reply(refused.plan().reply().refused(refused.reason()));
    } else {
      comment.reply(
          "The branch moved while I worked, so I pushed nothing and your commits are untouched. Repeat the command to fix the new head.");
    }
  }

  private void refuse(String message) {
    comment.replyForAll(ReplyText.plain(message));
  }
}
