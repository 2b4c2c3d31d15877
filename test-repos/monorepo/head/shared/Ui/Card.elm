module Ui.Card exposing (view)

import Html exposing (Html)


view : String -> List (Html msg) -> Html msg
view title body =
    Html.section [] (Html.h2 [] [ Html.text title ] :: body)
