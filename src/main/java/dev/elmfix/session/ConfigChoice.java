package dev.elmfix.session;

import static java.util.Objects.requireNonNull;

import dev.elmfix.config.ChosenConfig;
import dev.elmfix.config.ConfigFiles;
import dev.elmfix.config.elmreview.ReviewConfig;
import dev.elmfix.source.FolderTree;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the configuration that the user names by a file or a folder. */
public final class ConfigChoice {
  private static final String REVIEW_MODULE = "src/ReviewConfig.elm";

  private ConfigChoice() {}

  /** Empty for the work area's own folder, which asks for what would be found anyway. */
  public static Optional<ChosenConfig> find(Host host, WorkArea area, String written) {
    Path named = WorkArea.real(host.resolve(written), written);
    if (named.equals(area.folder()) && !Files.exists(named.resolve(REVIEW_MODULE))) {
      return Optional.empty();
    }
    Path file = Files.isDirectory(named) ? fileIn(named, written) : named;
    if (file.endsWith(REVIEW_MODULE)) {
      file = requireNonNull(requireNonNull(file.getParent()).getParent());
    } else if (NativePaths.name(file).endsWith(".elm")) {
      throw new InputException(
          "`" + written + "` is Elm, but not the " + REVIEW_MODULE + " of an elm-review folder.");
    }
    return Optional.of(
        new ChosenConfig(
            new FolderTree(file.resolveSibling("")), NativePaths.name(file), area.pathOf(file)));
  }

  private static Path fileIn(Path folder, String written) {
    for (String name : List.of(ConfigFiles.FILE_NAME, REVIEW_MODULE, ReviewConfig.PATH)) {
      if (Files.exists(folder.resolve(name))) {
        return WorkArea.real(folder.resolve(name), written);
      }
    }
    throw new InputException(
        "`%s` holds neither %s nor %s.".formatted(written, ConfigFiles.FILE_NAME, REVIEW_MODULE));
  }
}
