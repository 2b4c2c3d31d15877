package dev.elmfix.evaluate;

import static java.util.Objects.requireNonNull;

import dev.elmfix.evaluate.ProgramWriter.Local;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in the names and holes of one use of a {@link Form}. */
final class FormFiller {
  private static final Pattern GAP = Pattern.compile("\\{\\{|\\$\\$|\\$\\w+");
  private static final Pattern HOLE =
      Pattern.compile(
          "(?<label>@\\w+ )?(?<type>[^$]*?)(?<names>(?: \\$\\w+)*)"
              + "(?: (?<table>around|ending) (?<call>.*))?");

  private final ProgramWriter writer;
  private final Form form;
  private final Function<String, Type> types;
  private final int depth;
  private final String call;
  private final Map<String, String> chosen = new HashMap<>();

  FormFiller(
      ProgramWriter writer, Form form, Function<String, Type> types, int depth, String call) {
    this.writer = writer;
    this.form = form;
    this.types = types;
    this.depth = depth;
    this.call = call;
  }

  /** Gives the expression, and declares what it needs. */
  String fill(List<Local> scope) {
    form.declarations().forEach(declaration -> writer.declare(filled(declaration, List.of())));
    return filled(form.expression(), scope);
  }

  private String filled(String template, List<Local> scope) {
    StringBuilder text = new StringBuilder();
    Matcher gap = GAP.matcher(template);
    int end = 0;
    while (gap.find(end)) {
      text.append(template, end, gap.start());
      end = gap.group().equals("{{") ? endOfHole(template, gap.start()) : gap.end();
      String written = template.substring(gap.start(), end);
      if (written.startsWith("{{:")) {
        text.append(types.apply(written.substring(3, written.length() - 2)).asArgument());
      } else if (written.equals("$$") || written.startsWith("{{")) {
        String code = written.equals("$$") ? call : hole(written, scope);
        boolean isWholeLine =
            template.substring(template.lastIndexOf('\n', gap.start()) + 1, gap.start()).isBlank()
                && (end == template.length() || template.charAt(end) == '\n');
        Code.append(text, isWholeLine ? code : Code.asArgument(code));
      } else {
        text.append(name(written));
      }
    }
    return text.append(template.substring(end)).toString();
  }

  private static int endOfHole(String template, int start) {
    int at = start + 2;
    while (!template.startsWith("}}", at)) {
      at = template.startsWith("{{", at) ? endOfHole(template, at) : at + 1;
    }
    return at + 2;
  }

  private String hole(String written, List<Local> outerScope) {
    Matcher hole = HOLE.matcher(written.substring(2, written.length() - 2).strip());
    if (!hole.matches()) {
      throw new CannotEvaluate("cannot read the hole " + written);
    }
    Type type = Type.parse(hole.group("type")).substitute(types);
    List<Local> scope = new ArrayList<>(outerScope);
    for (String name : hole.group("names").split(" ", -1)) {
      if (!name.isEmpty()) {
        scope.add(
            new Local(name(name), requireNonNull(form.names().get(name), name).substitute(types)));
      }
    }
    if (hole.group("table") != null) {
      return writer.wrapped(
          hole.group("table"), filled(hole.group("call"), outerScope), type, scope);
    }
    return hole.group("label") == null
        ? writer.expression(type, scope, depth)
        : chosen.computeIfAbsent(hole.group("label"), any -> writer.expression(type, scope, depth));
  }

  private String name(String written) {
    return chosen.computeIfAbsent(written, any -> writer.fresh(written.substring(1)));
  }
}
