module Page.Basket exposing (view)

import Cart exposing (Cart)
import Html exposing (Html, div, li, p, text, ul)
import Money


view : Cart -> Html msg
view cart =
    div []
        [ ul [] (List.map (\product -> li [] [ text product.name ]) (Cart.items cart))
        , p [] [ text ("Total: " ++ Money.format (Cart.total cart)) ]
        ]
