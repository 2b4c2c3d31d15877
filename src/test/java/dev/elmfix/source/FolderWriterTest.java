package dev.elmfix.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.elmfix.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWriterTest {
  @TempDir Path folder;

  @Test
  void whenOneFileCannotBeWrittenTheOthersArePutBack() throws IOException {
    Map<String, String> files = Map.of("edited", "1", "old/deleted", "2", "locked", "3");
    Trees.write(folder, files);
    Files.setPosixFilePermissions(
        folder.resolve("locked"), PosixFilePermissions.fromString("r--r--r--"));
    List<FileChange> changes =
        List.of(
            new FileChange("edited", Optional.of("1"), Optional.of("one")),
            new FileChange("old/deleted", Optional.of("2"), Optional.empty()),
            new FileChange("locked", Optional.of("3"), Optional.of("three")));
    assertThatThrownBy(() -> new FolderWriter(folder).write(changes))
        .hasMessageContaining("Could not write locked: it is read-only");
    assertThat(Trees.readAll(folder)).isEqualTo(files);
  }
}
