package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndoTest {
  private static final Map<String, String> SHOP = example("shop/head");

  @TempDir Path folder;
  @TempDir Path state;

  private Cli shop(Path place) {
    return Cli.in(Trees.write(place, SHOP)).with("XDG_STATE_HOME", state.toString());
  }

  private List<Path> records() throws IOException {
    try (Stream<Path> records = Files.list(state.resolve("elm-fix/undo"))) {
      return records.toList();
    }
  }

  @Test
  void itPutsBackEditsDeletionsAndModesOnce() throws IOException {
    Cli cli = shop(folder);
    Path stars = folder.resolve("src/Ui/Stars.elm");
    Files.setPosixFilePermissions(stars, PosixFilePermissions.fromString("rwx------"));
    assertThat(cli.run("fix").out()).contains("elm-fix fix --undo");
    assertThat(cli.run("fix").out()).isEqualTo("Nothing to fix.\n");
    Cli.Result result = cli.run("fix", "--undo");
    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("Restored src/Cart.elm\n", "Restored src/Ui/Stars.elm\n");
    assertThat(Trees.readAll(folder)).isEqualTo(SHOP);
    assertThat(Files.getPosixFilePermissions(stars))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(records()).isEmpty();
    Cli.Result again = cli.run("fix", "--undo");
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("nothing to undo");
  }

  @Test
  void filesEditedSinceAreRefusedAndStayOnRecord() throws IOException {
    Cli cli = shop(folder);
    cli.run("fix");
    String fixed = Trees.read(folder.resolve("src/Cart.elm"));
    Trees.write(folder, Map.of("src/Cart.elm", fixed + "-- mine\n", "src/Ui/Stars.elm", "new"));
    Cli.Result result = cli.run("fix", "--undo");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("src/Cart.elm was edited", "src/Ui/Stars.elm was edited");
    assertThat(Trees.readAll(folder))
        .isEqualTo(with(SHOP, "src/Cart.elm", fixed + "-- mine\n", "src/Ui/Stars.elm", "new"));
    Trees.write(folder, Map.of("src/Cart.elm", fixed));
    Files.delete(folder.resolve("src/Ui/Stars.elm"));
    assertThat(cli.run("fix", "--undo").status()).isZero();
    assertThat(Trees.readAll(folder)).isEqualTo(SHOP);
  }

  @Test
  void itUndoesOnlyTheLastRunAndAllOfAnInteractiveOne() {
    Cli cli = shop(folder);
    cli.run("fix", "--rules", "NoUnused.Modules");
    Map<String, String> between = Trees.readAll(folder);
    cli.typing("y\ny\n").run("fix", "-i");
    assertThat(cli.run("fix", "--undo").out().lines()).hasSize(2);
    assertThat(Trees.readAll(folder)).isEqualTo(between);
  }

  @Test
  void afterCommitsItRestoresTheFilesAndLeavesHistoryAlone() {
    Cli cli = shop(folder).commit(Map.of());
    cli.run("fix", "--commit");
    String head = cli.git("rev-parse", "HEAD");
    assertThat(cli.run("fix", "--undo").err()).contains("commits of that fix stay");
    assertThat(Trees.readAll(folder)).isEqualTo(SHOP);
    assertThat(cli.git("rev-parse", "HEAD")).isEqualTo(head);
  }

  @Test
  void aRunThatAHookCutShortCanBeUndone() {
    Cli cli = shop(folder).commit(Map.of());
    Trees.write(folder, Map.of(".git/hooks/pre-commit", "#!/bin/sh\nexit 1\n"));
    assertThat(folder.resolve(".git/hooks/pre-commit").toFile().setExecutable(true)).isTrue();
    assertThat(cli.run("fix", "--commit").status()).isEqualTo(2);
    assertThat(cli.run("fix", "--undo").status()).isZero();
    assertThat(Trees.readAll(folder)).isEqualTo(SHOP);
  }

  @Test
  void eachFolderHasItsOwnRecord() {
    Cli first = shop(folder.resolve("a"));
    shop(folder.resolve("b"));
    Cli above = Cli.in(folder).with("XDG_STATE_HOME", state.toString());
    above.run("fix", "a");
    above.run("fix", "b");
    assertThat(first.run("fix", "--undo").status()).isZero();
    assertThat(Trees.readAll(folder.resolve("b"))).isNotEqualTo(SHOP);
    assertThat(above.run("fix", "--undo").out()).contains("Restored b/src/Cart.elm");
  }

  @Test
  void theRecordsAreBoundedInNumberAndAge() throws IOException {
    for (int number = 0; number < 30; number++) {
      Trees.write(state, Map.of("elm-fix/undo/" + number + "-0/files.json", "{}"));
    }
    shop(folder.resolve("a")).run("fix");
    assertThat(records()).hasSize(20);
    for (Path record : records()) {
      Files.setLastModifiedTime(record, FileTime.fromMillis(0));
    }
    shop(folder.resolve("b")).run("fix");
    assertThat(records()).hasSize(1);
  }

  @Test
  void aDamagedRecordIsExplained() throws IOException {
    Cli cli = shop(folder);
    cli.run("fix");
    Trees.write(records().get(0), Map.of("files.json", "{"));
    assertThat(cli.run("fix", "--undo").err()).contains("it is damaged");
  }

  @Test
  void withNoPlaceForCopiesItSaysSoAndDeletesNothing() {
    Trees.write(state, Map.of("elm-fix", "a file in the way"));
    assertThat(shop(folder).run("fix").err()).contains("cannot undo this run", "nowhere to keep");
    assertThat(Trees.readAll(folder)).isNotEqualTo(SHOP).containsOnlyKeys(SHOP.keySet());
  }
}
