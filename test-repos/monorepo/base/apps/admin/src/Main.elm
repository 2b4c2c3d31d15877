module Main exposing (main)

import Html exposing (Html)
import Ui.Badge
import Ui.Card
import Ui.Table


main : Html msg
main =
    Ui.Card.view "Orders"
        [ Ui.Badge.view "2 open"
        , Ui.Table.view [ [ "1041", "paid" ], [ "1042", "sent" ] ]
        ]
