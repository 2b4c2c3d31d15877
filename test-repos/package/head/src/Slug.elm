module Slug exposing (Slug, fromTitle, toString)

{-| Titles as parts of a URL.

@docs Slug, fromTitle, toString

-}

import Regex
import Slug.Accents


{-| Lower-case words, joined by dashes.
-}
type Slug
    = Slug (List String)


{-| Make a slug.
-}
fromTitle : String -> Slug
fromTitle title =
    String.toLower title
        |> Slug.Accents.remove
        |> words
        |> Slug


words : String -> List String
words =
    String.words


{-| The text for the URL.
-}
toString : Slug -> String
toString (Slug parts) =
    String.join "-" parts
