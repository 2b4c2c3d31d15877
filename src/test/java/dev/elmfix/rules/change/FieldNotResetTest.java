package dev.elmfix.rules.change;

import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FieldNotResetTest {
  private static final String FORM =
      """
      type alias Form = { a : Int, b : Int[+, new : Int+] }
      """;
  private static final String OPEN =
      """
      type alias Form r = { r | a : Int, b : Int[+, new : Int+] }
      """;
  private static final String RESET =
      """
      reset m = { m | a = 0, b = 0 }
      """;
  private static final String TYPED =
      """
      reset : Form -> Form
      """
          + RESET;

  @TestFactory
  Stream<DynamicTest> asks() {
    return RuleCases.of(
        new FieldNotReset(),
        Diff.of("once, naming every function", FORM + TYPED + TYPED.replace("reset", "clear"))
            .finds("new")
            .saying("`new` is not set in `Api.reset` and `Api.clear`"),
        Diff.of(
                "from a field that stays",
                OPEN
                    + """
                    reset : Form { start : Int } -> Form { start : Int }
                    reset m = { m | a = m.start, b = 0 }
                    """)
            .finds("new"),
        Diff.of("from an argument", FORM + "reset n m = { m | a = n, b = n + 1 }").finds("new"),
        Diff.of("no annotation", FORM + RESET).finds("new"),
        Diff.of(
                "a caller tells it from a lookalike",
                FORM
                    + RESET
                    + """
                    type alias Twin = { a : Int, b : Int }
                    again m = reset m
                    clear : Form -> Form
                    clear form = again form
                    """)
            .finds("new"),
        Diff.of(
                "extensible",
                OPEN
                    + """
                    reset : Form r -> Form r
                    """
                    + RESET)
            .finds("new"),
        Diff.of("extensible, with no annotation", OPEN + RESET).finds("new"),
        Diff.of(
                "a model that fits the extensible alias",
                OPEN
                    + """
                    type alias Model = { id : Int, a : Int, b : Int[+, new : Int+] }
                    reset : Model -> Model
                    """
                    + RESET)
            .finds("new"),
        Diff.of(
                "a field beside those of an extended alias",
                """
                type alias Named r = { r | a : Int }
                type alias Form = Named { b : Int[+, new : Int+] }
                """
                    + TYPED)
            .finds("new"),
        Diff.of(
                "a record inside the model, set in another branch",
                FORM
                    + """
                    type alias Twin = { a : Int, b : Int }
                    update : Bool -> { form : Form } -> Form
                    update flag model =
                        let form = model.form in
                        if flag then { form | a = 0, b = 0 } else [-form-][+{ form | new = 1 }+]
                    """)
            .finds("new"),
        Diff.of(
                "an alias of another module",
                """
                import Form exposing (Form)
                """
                    + TYPED
                    + """
                    module Form exposing (..)
                    """
                    + FORM)
            .finds("new"),
        Diff.of(
                "renamed alias, function and field",
                """
                type alias [-Form-][+Draft+] = { a : Int, b : Int, [-c-][+new : Int, sea+] : Int }
                [-reset-][+clear+] m = { m | a = 0, b = 0, [-c-][+sea+] = 0 }
                """)
            .finds("new")
            .saying("`Api.clear`"));
  }

  @TestFactory
  Stream<DynamicTest> staysSilent() {
    String twin =
        """
        type alias Twin = { a : Int, b : Int }
        """;
    return RuleCases.of(
        new FieldNotReset(),
        Diff.of("set", FORM + "reset m = { m | a = 0, b = 0[+, new = 0+] }"),
        Diff.of("from an old value", FORM + "f m = { m | a = m.a + 1, b = 0 }"),
        Diff.of("from the whole old record", FORM + "f g m = { m | a = g m, b = 0 }"),
        Diff.of("through a let", FORM + "f m = let n = m.b + 1 in { m | a = n, b = n }"),
        Diff.of("through a parameter's pattern", FORM + "f ({ a } as m) = { m | a = 0, b = a }"),
        Diff.of("through destructuring", FORM + "f m = let { a } = m in { m | a = 0, b = a }"),
        Diff.of(
            "through a case", FORM + "f m = case ( m.a, 1 ) of ( n, _ ) -> { m | a = n, b = 0 }"),
        Diff.of(
            "from the record under its longer name",
            FORM + "f model = let m = model.form in { m | a = model.form.a + 1, b = 0 }"),
        Diff.of("never complete", FORM + "reset m = { m | a = 0 }"),
        Diff.of("complete only now", FORM + "reset m = { m | a = 0[+, b = 0+] }"),
        Diff.of("a new function", FORM + "[+" + TYPED + "+]"),
        Diff.of(
            "one field",
            """
            type alias F = { a : Int[+, new : Int+] }
            set m = { m | a = 0 }
            """),
        Diff.of("a field a branch", FORM + "f x m = if x then { m | a = 0 } else { m | b = 0 }"),
        Diff.of(
            "a lookalike by annotation",
            FORM
                + twin
                + """
                reset : Twin -> Twin
                """
                + RESET),
        Diff.of("perhaps a lookalike", FORM + twin + RESET),
        Diff.of("only called with another record", FORM + RESET + "other = reset { a = 1, b = 2 }"),
        Diff.of(
            "a record written out",
            FORM
                + """
                reset : { r | a : Int, b : Int } -> { r | a : Int, b : Int }
                """
                + RESET),
        Diff.of("a larger record", FORM + "reset m = { m | a = 0, b = 0, id = 0 }"),
        Diff.of(
            "an alias out of sight",
            """
            import Form
            import Other
            one = 1
            module Form exposing (..)
            """
                + FORM
                + """
                module Other exposing (..)
                """
                + RESET),
        Diff.of(
            "a renamed field",
            """
            type alias Form = { a : Int, c : Int, [-b-][+new+] : Int }
            reset m = { m | a = 0, c = 0, [-b-][+new+] = 0 }
            """),
        Diff.of(
            "an update of a constant",
            FORM
                + """
                empty = Form 0 0[+ 0+]
                make x = { empty | a = x, b = x }
                """),
        Diff.of(
            "set by a helper",
            FORM
                + """
                reset m = { m | a = 0, b = 0 }[+ |> wipe
                wipe m = { m | new = 0 }+]
                """),
        Diff.of(
            "set on the way",
            FORM
                + """
                reset x old =
                  let m = [-old-][+{ old | new = 0 }+] in
                  if x then { m | a = 0, b = 0 } else m
                """));
  }
}
