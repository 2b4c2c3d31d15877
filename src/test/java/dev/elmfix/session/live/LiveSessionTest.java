package dev.elmfix.session.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.session.Host;
import dev.elmfix.support.Parallel;
import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class LiveSessionTest {
  private static final Map<String, String> PROJECT =
      Trees.project(
          """
          import Money

          total = Money.format Money.Euro

          module Money exposing (Currency(..), format)

          type Currency = Euro

          format currency = currency == Euro
          """);

  private record QuietHost(Path directory, Map<String, String> environment) implements Host {
    @Override
    public void tell(String message) {}
  }

  private Path folder;
  private LiveSession session;

  @BeforeEach
  void start(@TempDir Path temporary) throws IOException {
    folder = Trees.write(temporary.toRealPath(), PROJECT);
    session =
        LiveSession.start(new QuietHost(folder, Cli.in(folder).environment()), true, any -> {});
    session.setFolders(List.of(folder));
  }

  @AfterEach
  void stop() {
    session.close();
  }

  private CheckedFolder edit(String path, int version) {
    String text = PROJECT.get(path) + "-- " + version;
    session.edit(folder.resolve(path), new Document(text, version));
    return session.ask(revision -> revision.folders().get(0)).join();
  }

  @Test
  void anEditLeavesOtherModulesAsTheyWere() {
    var first = edit("src/Api.elm", 1).analysis().codebase().module("src/Money.elm");
    assertThat(edit("src/Api.elm", 2).analysis().codebase().module("src/Money.elm"))
        .containsSame(first.orElseThrow());
  }

  @Test
  void oldRevisionsAreNotKept() {
    List<WeakReference<Object>> codebases = new ArrayList<>();
    for (int version = 0; version < 40; version++) {
      String path = version % 2 == 0 ? "src/Api.elm" : "src/Money.elm";
      codebases.add(new WeakReference<>(edit(path, version).analysis().codebase()));
    }
    System.gc();
    assertThat(codebases.subList(0, 37)).allMatch(old -> old.get() == null);
  }

  @Test
  void anEditCancelsWorkOnTheRevisionBeforeIt() {
    edit("src/Api.elm", 1);
    Path file = folder.resolve("src/Api.elm");
    AtomicInteger outdatedSteps = new AtomicInteger();
    int answer =
        session
            .ask(
                revision -> {
                  int version = revision.documents().get(file).version();
                  if (version == 1) {
                    session.edit(file, new Document(PROJECT.get("src/Api.elm"), 2));
                    var unused =
                        Parallel.map(Collections.nCopies(100, 1), outdatedSteps::addAndGet);
                  }
                  return version;
                })
            .join();
    assertThat(answer).isEqualTo(2);
    assertThat(outdatedSteps).hasValue(0);
  }
}
