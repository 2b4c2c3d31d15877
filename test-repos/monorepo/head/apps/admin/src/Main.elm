module Main exposing (main)

import Html exposing (Html)
import Ui.Card


main : Html msg
main =
    Ui.Card.view "Orders" [ Html.text "No open orders." ]
