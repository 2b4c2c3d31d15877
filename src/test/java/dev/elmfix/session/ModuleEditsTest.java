package dev.elmfix.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.project.Workspace;
import dev.elmfix.source.FileChange;
import dev.elmfix.source.FolderTree;
import dev.elmfix.testing.Analyses;
import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleEditsTest {
  private static final String API = "src/Api.elm";

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void check() {
    Trees.write(folder, Trees.project("a = 1"));
    Trees.write(
        folder,
        Map.of(
            "review/elm.json", Trees.APPLICATION,
            "review/src/ReviewConfig.elm", "module ReviewConfig exposing (config)\nconfig = []\n",
            "review/src/Paths.elm", "module Paths exposing (all)\nall = []\n"));
    workspace = Analyses.engine().check(new FolderTree(folder)).workspace();
  }

  private Optional<List<FileChange>> since(String path) {
    return ModuleEdits.since(workspace, folder, List.of(folder.resolve(path)), Map.of());
  }

  @Test
  void anEditInsideAModuleIsCarriedOn() {
    assertThat(since(API)).contains(List.of());
    assertThat(since("src/4913")).contains(List.of());
    Trees.write(folder, Map.of(API, "b = 2"));
    assertThat(since(API).orElseThrow())
        .extracting(FileChange::after)
        .containsExactly(Optional.of("b = 2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"elm.json", "elm-fix.json", "src/New.elm", "review/src/Paths.elm"})
  void otherChangesStartAfresh(String path) {
    Trees.write(folder, Map.of(path, "changed"));
    assertThat(since(path)).isEmpty();
  }

  @Test
  void soDoAFolderAndAModuleThatIsGoneOrUnreadable() throws IOException {
    assertThat(since("src")).isEmpty();
    Files.write(folder.resolve(API), new byte[] {'a', '=', (byte) 0xE9});
    assertThat(since(API)).isEmpty();
    Files.delete(folder.resolve(API));
    assertThat(since(API)).isEmpty();
  }
}
