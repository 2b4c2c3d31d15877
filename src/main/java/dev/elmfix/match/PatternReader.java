package dev.elmfix.match;

import dev.elmfix.project.DefaultImports;
import dev.elmfix.syntax.Identifier;
import dev.elmfix.syntax.Name;
import dev.elmfix.syntax.Node;
import dev.elmfix.syntax.Parser;
import dev.elmfix.syntax.SyntaxException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one side of a law or a rewrite. A name is written with its module's full name or as the
 * default imports allow, and any other lower-case name is a variable.
 */
public final class PatternReader extends TermReader {
  /** The values of Basics but for {@code e}, which is more often meant as a variable. */
  private static final String BASICS =
      " toFloat round floor ceiling truncate max min compare not xor modBy remainderBy negate abs"
          + " clamp sqrt logBase pi cos sin tan acos asin atan atan2 degrees radians turns toPolar"
          + " fromPolar isNaN isInfinite identity always never True False LT EQ GT ";

  private final boolean isLaw;

  private PatternReader(String text, boolean isLaw) {
    super(text);
    this.isLaw = isLaw;
  }

  /** Reads a side of a law, whose names all come from Elm's own packages. */
  public static Term law(String text) {
    return new PatternReader(text, true).read(Parser.parseExpression(text));
  }

  /**
   * Throws a {@link SyntaxException}, or an {@link IllegalArgumentException} for a misused name.
   */
  public static Term parse(String text) {
    return new PatternReader(text, false).read(Parser.parseExpression(text));
  }

  @Override
  Term name(Name name, @Nullable Node source) {
    String text = name.text();
    if (name.isQualified()) {
      String full = withFullModule(name.written());
      String module = full.substring(0, full.lastIndexOf('.'));
      return Term.global(full, isLaw || DefaultImports.has(module), null);
    } else if (!Character.isLetter(text.codePointAt(0))) {
      return Term.standard(text);
    } else if (isInBasics(text)) {
      return Term.standard("Basics." + text);
    } else if (text.equals("Just") || text.equals("Nothing")) {
      return Term.standard("Maybe." + text);
    } else if (text.equals("Ok") || text.equals("Err")) {
      return Term.standard("Result." + text);
    } else if (Character.isUpperCase(text.codePointAt(0))) {
      throw new IllegalArgumentException(
          "`" + text + "` needs the full name of its module, as in `Some.Module." + text + "`.");
    }
    return Term.of(Term.Kind.VARIABLE, text, List.of(), null);
  }

  @Override
  Term binder(Identifier name, @Nullable Node source) {
    if (isInBasics(name.text())) {
      throw new IllegalArgumentException(
          "`"
              + name.text()
              + "` means `Basics."
              + name.text()
              + "`, so a parameter needs another name.");
    }
    return Term.of(Term.Kind.VARIABLE, name.text(), List.of(), null);
  }

  @Override
  @Nullable Node sourceOf(Node node) {
    return null;
  }

  /** A qualified name without the two aliases of the default imports. */
  public static String withFullModule(String name) {
    boolean isAliased =
        (name.startsWith("Cmd.") || name.startsWith("Sub."))
            && name.indexOf('.') == name.lastIndexOf('.');
    return isAliased ? "Platform." + name : name;
  }

  private static boolean isInBasics(String name) {
    return name.length() > 1 && BASICS.contains(" " + name + " ");
  }
}
