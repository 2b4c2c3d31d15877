package dev.elmfix.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.elmfix.source.TreePaths;
import dev.elmfix.support.Json;
import dev.elmfix.support.JsonReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Asks the real elm-format about many texts in one run. */
public final class ElmFormat {
  private ElmFormat() {}

  /** The modules that {@code elm-format --validate} accepts. */
  public static synchronized Set<String> clean(Collection<String> modules) {
    Path folder = Path.of("target/elm-format").toAbsolutePath();
    Map<String, String> files = new HashMap<>();
    for (String text : new HashSet<>(modules)) {
      files.put("M" + files.size() + ".elm", text);
    }
    Trees.delete(folder);
    Trees.write(folder, files);
    String output =
        Tools.run(
                folder,
                Map.of(),
                List.of(
                    Tools.binary("elm-format").toString(), "--elm-version=0.19", "--validate", "."))
            .output();
    for (Json complaint : JsonReader.read(output).items()) {
      assertThat(files.remove(TreePaths.name(complaint.string("path")))).as(output).isNotNull();
    }
    return new HashSet<>(files.values());
  }
}
