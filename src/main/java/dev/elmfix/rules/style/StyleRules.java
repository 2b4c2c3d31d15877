package dev.elmfix.rules.style;

import dev.elmfix.lint.Option;
import dev.elmfix.lint.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the rules on how code is written. */
public final class StyleRules {
  private StyleRules() {}

  public static @Nullable Rule make(String name) {
    return switch (name) {
      case "ModuleNameMatchesPath" -> new ModuleNameMatchesPath();
      case "NoMissingImport" -> new MissingImport();
      case "NoDebug.Log" -> new DebugLog(false);
      case "NoDebug.TodoOrToString" -> new DebugTodoOrToString(false);
      case "NoConfusingPrefixOperator" -> new ConfusingPrefixOperator();
      case "NoPrematureLetComputation" -> new PrematureLetComputation();
      case "NoSimpleLetBody" -> new SimpleLetBody();
      case "NoExposingEverything" -> new ExposingEverything();
      case "NoImportingEverything" -> new ImportingEverything(List.of());
      case "NoMissingTypeExpose" -> new MissingTypeExpose();
      case "NoRedundantlyQualifiedType" -> new RedundantlyQualifiedType();
      case "Docs.ReviewAtDocs" -> new ReviewAtDocs();
      case "NoMissingTypeAnnotation" -> new MissingTypeAnnotation();
      case "NoMissingTypeAnnotationInLetIn" -> new MissingLetAnnotation();
      case "NoDeprecated" -> new DeprecatedUses(List.of(), List.of());
      case "NoLeftPizza" -> new LeftPizza(Option.Values.NONE);
      case "NoAlways" -> new Always();
      case "NoBooleanCase" -> new BooleanCase();
      case "NoRedundantConcat" -> new RedundantConcat();
      case "NoRedundantCons" -> new RedundantCons();
      case "NoSinglePatternCase" -> new SinglePatternCase(Option.Values.NONE);
      case "UseCamelCase" -> new CamelCase();
      case "NoForbiddenWords" -> new ForbiddenWords(Option.Values.NONE);
      case "NoRegex" -> new RegexImport();
      case "NoBrokenParserFunctions" -> new BrokenParserFunctions();
      default -> null;
    };
  }
}
