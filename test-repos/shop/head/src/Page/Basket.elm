module Page.Basket exposing (view)

import Cart exposing (Cart)
import Html exposing (Html, div, li, p, strong, text, ul)
import Money


view : Cart -> Html msg
view cart =
    div []
        [ ul [] (List.map (\product -> li [] [ text product.name ]) (Cart.items cart))
        , strong [] [ text ("Total: " ++ Money.format (Cart.total cart)) ]
        ]
