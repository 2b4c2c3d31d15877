module Main exposing (main)

import Html exposing (Html)
import Ui.Badge
import Ui.Card


main : Html msg
main =
    Ui.Card.view "Offers" [ Ui.Badge.view "new" ]
