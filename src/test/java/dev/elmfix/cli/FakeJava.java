package dev.elmfix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.testing.Trees;
import java.nio.file.Path;
import java.util.Map;

/**
 * A Java that writes the start-up cache it is asked for and notes that in $HOME/log. Otherwise it
 * prints its arguments and exits with 1.
 */
final class FakeJava {
  private static final String SCRIPT =
      """
      #!/bin/sh
      for word; do
        case $word in
          -fullversion) exit 0 ;;
          -XX:ArchiveClassesAtExit=* | -XX:AOTCacheOutput=*)
            echo made >"${word#*=}"
            echo training >>"$HOME/log"
            exit 0
            ;;
        esac
      done
      printf '[%s]' "$@"
      exit 1
      """;

  private FakeJava() {}

  static Path install(Path home, String version) {
    String release = "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + version + "\"\n";
    Trees.write(home, Map.of("bin/java", SCRIPT, "bin/java.exe", SCRIPT, "release", release));
    assertThat(home.resolve("bin/java").toFile().setExecutable(true)).isTrue();
    assertThat(home.resolve("bin/java.exe").toFile().setExecutable(true)).isTrue();
    return home;
  }
}
