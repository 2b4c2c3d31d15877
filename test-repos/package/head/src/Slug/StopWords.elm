module Slug.StopWords exposing (drop)


drop : List String -> List String
drop =
    List.filter (\word -> not (List.member word [ "", "a", "an", "the" ]))
