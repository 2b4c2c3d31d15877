module Ui.Stars exposing (view)

import Html exposing (Html)


view : Int -> Html msg
view rating =
    Html.text (String.repeat rating "★" ++ String.repeat (5 - rating) "☆")
