package dev.elmfix.evaluate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A way to write an expression of some type, from a table in {@code evaluate/forms}.
 *
 * <p>A heading gives the type of the forms under it, and of the names that their holes may use:
 * {@code ## List a ; $n : Int}. Blank lines part the forms. Lines after {@code where} are top-level
 * declarations, whose holes do not see the scope of the expression. In a form:
 *
 * <pre>
 * $name                  a name that is new to the program
 * {{Type $n}}            any expression of the type, which may use $n
 * {{&#64;label Type}}        the same expression wherever the label stands
 * {{:a}}                 the type that the variable stands for
 * {{Type around call}}   the call, in one of the forms of around.forms; likewise with ending
 * </pre>
 */
record Form(Type type, Map<String, Type> names, String expression, List<String> declarations) {
  static List<Form> read(Path table) {
    List<Form> forms = new ArrayList<>();
    String[] sections = Disk.read(table).split("(?m)^## ", -1);
    for (String section : List.of(sections).subList(1, sections.length)) {
      String[] heading = section.substring(0, section.indexOf('\n')).split(" ; ", -1);
      Map<String, Type> names = new HashMap<>();
      for (String name : List.of(heading).subList(1, heading.length)) {
        String[] sides = name.split(" : ", 2);
        names.put(sides[0], Type.parse(sides[1]));
      }
      for (String text : section.substring(section.indexOf('\n')).strip().split("\n\n", -1)) {
        String[] parts = text.split("\nwhere\n", 2);
        List<String> declarations = parts.length == 1 ? List.of() : declarations(parts[1]);
        forms.add(new Form(Type.parse(heading[0]), names, parts[0], declarations));
      }
    }
    return forms;
  }

  /** Each starts at a line that is not indented, unless that line follows its annotation. */
  private static List<String> declarations(String text) {
    List<String> declarations = new ArrayList<>();
    String annotation = "";
    for (String part : text.split("\n(?=\\S)", -1)) {
      if (part.matches("\\S+ : .*")) {
        annotation = part + "\n";
      } else {
        declarations.add(annotation + part);
        annotation = "";
      }
    }
    return declarations;
  }
}
