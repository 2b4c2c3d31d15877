module Slug.Accents exposing (remove)


remove : String -> String
remove =
    String.replace "é" "e" >> String.replace "ü" "u" >> String.replace "ñ" "n"
