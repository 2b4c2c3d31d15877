package dev.elmfix.generate.setters;

import dev.elmfix.source.FileText;
import dev.elmfix.source.NativePaths;
import dev.elmfix.support.ConflictMarkers;
import dev.elmfix.support.InputException;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SourceText;
import dev.elmfix.syntax.SyntaxException;
import dev.elmfix.syntax.SyntaxTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Lists and parses Elm files on disk that need not belong to a project. */
final class ElmFiles {
  private ElmFiles() {}

  /** A file itself, or the Elm files below a folder, but for hidden and downloaded ones. */
  static SortedSet<Path> under(Path start) {
    SortedSet<Path> files = new TreeSet<>();
    if (Files.isDirectory(start)) {
      collect(start, new HashSet<>(), files);
    } else if (Files.exists(start)) {
      files.add(start);
    }
    return files;
  }

  private static void collect(Path folder, Set<Path> seen, Set<Path> files) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      if (!seen.add(folder.toRealPath())) {
        return;
      }
      for (Path entry : entries) {
        String name = NativePaths.name(entry);
        if (name.startsWith(".") || name.equals("elm-stuff") || name.equals("node_modules")) {
          continue;
        }
        if (Files.isDirectory(entry)) {
          collect(entry, seen, files);
        } else if (name.endsWith(".elm") && Files.isRegularFile(entry)) {
          files.add(entry);
        }
      }
    } catch (IOException e) {
      throw InputException.failedTo("list the folder " + folder, e);
    }
  }

  static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      FileText text = FileText.read(in, Files.size(file));
      if (text.fault().isPresent()) {
        throw new InputException(file + ": " + text.fault().get());
      }
      return text.content();
    } catch (IOException e) {
      throw InputException.failedTo("read " + file, e);
    }
  }

  static SyntaxTree parse(Path file) {
    SourceText text = new SourceText(read(file));
    try {
      return Parser.parseModule(text);
    } catch (SyntaxException e) {
      OptionalInt conflict = ConflictMarkers.blamedFor(text.content(), e.offset());
      int offset = conflict.orElse(e.offset());
      String reason = conflict.isPresent() ? ConflictMarkers.MESSAGE : e.reason();
      throw new InputException(
          "%s:%s:%s does not parse, so its fields are unknown. %s"
              .formatted(file, text.line(offset), text.column(offset), reason),
          e);
    }
  }
}
