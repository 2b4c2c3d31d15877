module Ui.Table exposing (view)

import Html exposing (Html)


view : List (List String) -> Html msg
view rows =
    Html.table [] (List.map (List.map cell >> Html.tr []) rows)


cell : String -> Html msg
cell content =
    Html.td [] [ Html.text content ]
