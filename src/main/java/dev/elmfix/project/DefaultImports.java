package dev.elmfix.project;

import dev.elmfix.syntax.Exposing;
import dev.elmfix.syntax.Import;
import dev.elmfix.syntax.Parser;
import java.util.List;

/** The imports that every module outside elm/core starts with. */
public final class DefaultImports {
  public static final List<Import> LINES =
      Parser.parseModule(
              """
      import Basics exposing (..)
      import Debug
      import List exposing ((::))
      import Maybe exposing (Maybe(..))
      import Result exposing (Result(..))
      import String exposing (String)
      import Char exposing (Char)
      import Tuple
      import Platform exposing (Program)
      import Platform.Cmd as Cmd exposing (Cmd)
      import Platform.Sub as Sub exposing (Sub)
      none = ()
      """)
          .imports();

  private DefaultImports() {}

  public static boolean has(String moduleName) {
    for (Import line : LINES) {
      if (line.module().text().equals(moduleName)) {
        return true;
      }
    }
    return false;
  }

  /** Whether they list a name of a module, or expose all of it. */
  public static boolean exposes(String moduleName, String name) {
    for (Import line : LINES) {
      if (line.module().text().equals(moduleName) && line.exposing().isPresent()) {
        List<Exposing.Item> items = line.exposing().get().items();
        return items.isEmpty() || items.get(0).name().text().equals(name);
      }
    }
    return false;
  }
}
