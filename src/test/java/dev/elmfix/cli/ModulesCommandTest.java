package dev.elmfix.cli;

import static dev.elmfix.testing.Analyses.example;
import static dev.elmfix.testing.Analyses.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Cli;
import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulesCommandTest {
  private static final Map<String, String> HEAD = example("shop/head");

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void writeShop() {
    cli = Cli.in(Trees.write(folder, HEAD));
  }

  @Test
  void itListsPathsForAPipe() {
    Cli.Result result = cli.run("modules");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out()).isEqualTo("src/Page/Wishlist.elm\nsrc/Ui/Stars.elm\n");
  }

  @Test
  void deleteRemovesOnlyModules() {
    assertThat(cli.run("modules", "--delete").status()).isZero();
    assertThat(Trees.readAll(folder))
        .isEqualTo(with(HEAD, "src/Page/Wishlist.elm", null, "src/Ui/Stars.elm", null));
  }

  @Test
  void interactiveAsksForEach() {
    assertThat(cli.typing("y\nn\n").run("modules", "--delete", "--interactive").status())
        .isEqualTo(1);
    assertThat(Trees.readAll(folder)).isEqualTo(with(HEAD, "src/Page/Wishlist.elm", null));
  }

  @Test
  void restoreUndoesRename() {
    assertThat(cli.run("modules", "--rename").status()).isZero();
    assertThat(folder.resolve("src/Ui/~Stars.elm")).exists();
    assertThat(cli.run("modules").status()).isZero();
    assertThat(cli.run("modules", "--restore").status()).isZero();
    assertThat(Trees.readAll(folder)).isEqualTo(HEAD);
  }

  @Test
  void nothingIsOverwritten() {
    Trees.write(folder, Map.of("src/Ui/~Stars.elm", "older"));
    for (String flag : List.of("--rename", "--restore")) {
      Cli.Result result = cli.run("modules", flag);
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("Stars.elm exists");
    }
    assertThat(Trees.readAll(folder)).isEqualTo(with(HEAD, "src/Ui/~Stars.elm", "older"));
  }
}
