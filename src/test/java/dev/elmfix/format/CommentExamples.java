package dev.elmfix.format;

import java.util.List;

/** Comments in the places where people put them. */
final class CommentExamples {
  static final List<Example> ALL =
      List.of(
          Example.declaration(
              "around let definitions",
              """
              a = let -- first
                      b : Int -- annotated
                      b = 1 -- second
                      c = 2
                      -- last
                  in -- result
                  b
              """,
              """
              a =
                  let
                      -- first
                      b : Int
                      -- annotated
                      b =
                          1

                      -- second
                      c =
                          2

                      -- last
                  in
                  -- result
                  b
              """),
          Example.declaration(
              "around branches",
              """
              a = case b of
                -- one
                B -> -- why
                  1
                {-two-}
                C -> 2
              """,
              """
              a =
                  case b of
                      -- one
                      B ->
                          -- why
                          1

                      {- two -}
                      C ->
                          2
              """),
          Example.declaration(
              "in conditionals",
              """
              a = if b {-why-} then -- yes
                  1 -- still yes
                else -- no
                  2
              """,
              """
              a =
                  if b {- why -} then
                      -- yes
                      1
                      -- still yes

                  else
                      -- no
                      2
              """),
          Example.declaration(
              "in lists",
              """
              a = [ -- first
                  1 -- one
                  -- section
                  , 2
                  -- , 3
                  ]
              """,
              """
              a =
                  [ -- first
                    1 -- one

                  -- section
                  , 2

                  -- , 3
                  ]
              """),
          Example.declaration(
              "in records",
              """
              a = { b | c = 1 -- one
                  -- section
                  , d = -- two
                    2 }
              """,
              """
              a =
                  { b
                      | c = 1 -- one

                      -- section
                      , d =
                          -- two
                          2
                  }
              """),
          Example.declaration(
              "in pipelines and calls",
              """
              a = f {-x-} x -- next
                y
                -- step
                |> g ( -- moved out
                   h z)
              """,
              """
              a =
                  f {- x -} x
                      -- next
                      y
                      -- step
                      |> g
                          -- moved out
                          (h z)
              """),
          Example.declaration(
              "in tuples and parentheses",
              """
              a = ( ({-b-} b), (c -- sum
                ) + 1 )
              """,
              """
              a =
                  ( {- b -} b
                  , (c
                     -- sum
                    )
                      + 1
                  )
              """),
          Example.declaration(
              "in empty brackets",
              """
              a = f [ {-none-} ] { -- none
                }
              """,
              """
              a =
                  f [{- none -}]
                      { -- none
                      }
              """),
          Example.declaration(
              "blocks are aligned",
              """
              a = {-one
                      two

                        three -} 1
              """,
              """
              a =
                  {- one
                     two

                       three
                  -}
                  1
              """),
          Example.declaration(
              "switches keep their lines",
              """
              a = [ 1
                {--}
                , 2
                --}
                ]
              """,
              """
              a =
                  [ 1

                  {--}
                  , 2

                  --}
                  ]
              """),
          Example.declaration(
              "in annotations",
              """
              a : Int -- count
                -- label
                -> String -> Int -- result
              a = b
              """,
              """
              a :
                  Int -- count
                  -- label
                  -> String
                  -> Int -- result
              a =
                  b
              """),
          Example.declaration(
              "below an annotation",
              """
              a : Int
              -- note
              a = 1
              """,
              """
              a : Int



              -- note


              a =
                  1
              """),
          Example.declaration(
              "on fields",
              """
              type alias A = { b : Int -- one
                -- section
                , c : Int -> Int -- two
                }
              """,
              """
              type alias A =
                  { b : Int -- one

                  -- section
                  , c :
                      Int
                      -> Int -- two
                  }
              """),
          Example.declaration(
              "on variants",
              """
              type A = -- first
                B -- one
                -- next
                | C Int -- two
              """,
              """
              type A
                  = -- first
                    B -- one
                    -- next
                  | C Int -- two
              """),
          Example.declaration(
              "between parameters",
              """
              a b c -- last
                d = 1
              """,
              """
              a b
                  c
                  -- last
                  d
                  =
                  1
              """));

  private CommentExamples() {}
}
