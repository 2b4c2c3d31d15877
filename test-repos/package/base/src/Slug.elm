module Slug exposing (Slug, fromTitle, toString)

{-| Titles as parts of a URL.

@docs Slug, fromTitle, toString

-}

import Regex
import Slug.Accents
import Slug.StopWords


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
        |> Slug.StopWords.drop
        |> Slug


words : String -> List String
words =
    Regex.split (Maybe.withDefault Regex.never (Regex.fromString "[^a-z0-9]+"))


{-| The text for the URL.
-}
toString : Slug -> String
toString (Slug parts) =
    String.join "-" parts
