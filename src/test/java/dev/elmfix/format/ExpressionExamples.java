package dev.elmfix.format;

import java.util.List;

/** Expressions without comments. */
final class ExpressionExamples {
  static final List<Example> ALL =
      List.of(
          Example.declaration(
              "redundant parentheses go",
              "a = ((f) (x) ((g y)) (-1) (r).b (h z).c + (k 1))",
              """
              a =
                  f x (g y) -1 r.b (h z).c + k 1
              """),
          Example.declaration(
              "parentheses around operators stay",
              "a = (b * c) + (d |> e)",
              """
              a =
                  (b * c) + (d |> e)
              """),
          Example.declaration(
              "a lambda needs parentheses except after a left pipe",
              "a = ( f <| (\\x -> (x)), b |> \\y -> y )",
              """
              a =
                  ( f <| \\x -> x, b |> (\\y -> y) )
              """),
          Example.declaration(
              "the first argument stays where it was written",
              """
              a = [ f x
                y, g
                x y ]
              """,
              """
              a =
                  [ f x
                      y
                  , g
                      x
                      y
                  ]
              """),
          Example.declaration(
              "a tall argument splits the call",
              "a = f x y (if b then 1 else 2)",
              """
              a =
                  f x
                      y
                      (if b then
                          1

                       else
                          2
                      )
              """),
          Example.declaration(
              "one break splits a whole chain",
              """
              a = b |> c
                |> d ++ [ 1,
                2 ]
              """,
              """
              a =
                  b
                      |> c
                      |> d
                      ++ [ 1
                         , 2
                         ]
              """),
          Example.declaration(
              "left pipes nest",
              """
              a = f <| g x
                <| (case b of
                      _ -> 1)
              """,
              """
              a =
                  f <|
                      g x <|
                          case b of
                              _ ->
                                  1
              """),
          Example.declaration(
              "a tall function puts the left pipe on its own line",
              """
              a = f
                x <| y
              """,
              """
              a =
                  f
                      x
                  <|
                      y
              """),
          Example.declaration(
              "layout settles after a second pass",
              "a = b + c + (let d = 1 in d)",
              """
              a =
                  b
                      + c
                      + (let
                          d =
                              1
                         in
                         d
                        )
              """),
          Example.declaration(
              "else if is joined once its parentheses are gone",
              """
              a = if b then 1 else (if c
                && d then 2 else 3)
              """,
              """
              a =
                  if b then
                      1

                  else if
                      c
                          && d
                  then
                      2

                  else
                      3
              """),
          Example.declaration(
              "let and case",
              """
              a (Box (b)) = let
                                c : Int
                                c = 1
                                (d,e) = b
                in (case
                      c of
                     0 -> d
                     _ -> \\x ->
                       e)
              """,
              """
              a (Box b) =
                  let
                      c : Int
                      c =
                          1

                      ( d, e ) =
                          b
                  in
                  case
                      c
                  of
                      0 ->
                          d

                      _ ->
                          \\x ->
                              e
              """),
          Example.declaration(
              "patterns",
              """
              a b = case b of
                (Just x)::(y) -> 1
                ([{c,d},((e as f),())]) -> 2
                Pair _ 0xa as g -> 3
              """,
              """
              a b =
                  case b of
                      (Just x) :: y ->
                          1

                      [ { c, d }, ( e as f, () ) ] ->
                          2

                      (Pair _ 0x0A) as g ->
                          3
              """),
          Example.declaration(
              "records",
              """
              a = {b|c={d=1,e=[ ]},f=
                {}}
              """,
              """
              a =
                  { b
                      | c = { d = 1, e = [] }
                      , f =
                          {}
                  }
              """),
          Example.declaration(
              "numbers",
              "a = [1.50, 12E+2, 0.5e-1, 0xabc, 0x00000f, -7]",
              """
              a =
                  [ 1.5, 1.2e3, 5.0e-2, 0x0ABC, 0x0F, -7 ]
              """),
          Example.declaration(
              "strings and characters",
              "a = (\"\\u{0041}\\'\\u{00a0}\\r\\t\\\\\", '\\\"', '\\'')",
              """
              a =
                  ( "A'\\u{00A0}\\u{000D}\\t\\\\", '"', '\\'' )
              """),
          Example.declaration(
              "long strings keep their lines",
              """
              a = f (g \"""b \\"c\\"
                d\\n e\""")
              """,
              """
              a =
                  f (g \"""b "c"
                d
               e\""")
              """),
          Example.declaration(
              "shaders keep their lines",
              """
              a = ([glsl|
                void main () { "
              |])
              """,
              """
              a =
                  [glsl|
                void main () { "
              |]
              """));

  private ExpressionExamples() {}
}
