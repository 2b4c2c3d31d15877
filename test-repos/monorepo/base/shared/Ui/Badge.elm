module Ui.Badge exposing (view)

import Html exposing (Html)
import Html.Attributes exposing (class)


view : String -> Html msg
view label =
    Html.span [ class "badge" ] [ Html.text label ]
