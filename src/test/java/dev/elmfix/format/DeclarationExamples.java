package dev.elmfix.format;

import java.util.List;

/** Types, imports and headers. */
final class DeclarationExamples {
  static final List<Example> ALL =
      List.of(
          Example.declaration(
              "parentheses in types",
              """
              a : (List (b)) -> ((b -> c)) -> ((Maybe (List c)), ())
              a = d
              """,
              """
              a : List b -> (b -> c) -> ( Maybe (List c), () )
              a =
                  d
              """),
          Example.declaration(
              "a tall part splits a function type",
              """
              a : { b | c : Int
                } -> List (Int,
                Int) -> Int
              a = d
              """,
              """
              a :
                  { b
                      | c : Int
                  }
                  ->
                      List
                          ( Int
                          , Int
                          )
                  -> Int
              a =
                  d
              """),
          Example.declaration(
              "variants are joined unless an argument is tall",
              """
              type A b = B
                Int b | C { d : Int
                , e : Int } Int
              """,
              """
              type A b
                  = B Int b
                  | C
                      { d : Int
                      , e : Int
                      }
                      Int
              """),
          Example.declaration(
              "aliases",
              "type alias A b = {c:b,d:{}}",
              """
              type alias A b =
                  { c : b, d : {} }
              """),
          Example.declaration(
              "ports",
              """
              port send : (String)
                -> Cmd msg
              """,
              """
              port send :
                  String
                  -> Cmd msg
              """),
          Example.importLine(
              "exposed names are sorted and merged",
              "import A exposing (b, C, (|=), C(..), a, b, B)",
              "import A exposing ((|=), B, C(..), a, b)"),
          Example.importLine(
              "a redundant alias goes", "import A as A exposing ( .. )", "import A exposing (..)"),
          Example.importLine(
              "a break outside the list is joined",
              """
              import A.B
                as B
                exposing (c)
              """,
              "import A.B as B exposing (c)"),
          Example.importLine(
              "a break inside the list splits it",
              """
              import A as B exposing (d -- note
                , c)
              """,
              """
              import A as B
                  exposing
                      ( c
                      , d
                        -- note
                      )
              """),
          Example.header(
              "without docs, names are sorted",
              """
              port module A exposing (b,
                C(..), a)
              """,
              "",
              """
              port module A exposing
                  ( C(..)
                  , a
                  , b
                  )
              """),
          Example.header(
              "a single name is joined",
              """
              module A exposing (a
                )
              """,
              "",
              "module A exposing (a)"),
          Example.header(
              "one docs line gives one line",
              """
              module A exposing (a,
                b)
              """,
              """
              {-| @docs b, a
              -}
              """,
              "module A exposing (b, a)"),
          Example.header(
              "docs lines group names, and the rest come last",
              "module A exposing (e, a, B(..), c, d)",
              """
              {-| Text.

              @docs c, gone, B
              @docs gone
              @docs a, c

                  @docs e

              -}
              """,
              """
              module A exposing
                  ( c, B(..)
                  , a
                  , d, e
                  )
              """),
          Example.header(
              "comments on documented names come last",
              """
              module A exposing (a -- note
                , b)
              """,
              """
              {-|
              @docs a
              @docs b
              -}
              """,
              """
              module A exposing
                  ( a
                  , b
                  -- note
                  )
              """));

  private DeclarationExamples() {}
}
