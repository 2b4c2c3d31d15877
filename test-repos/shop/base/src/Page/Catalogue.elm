module Page.Catalogue exposing (view)

import Html exposing (Html, button, li, text, ul)
import Html.Events exposing (onClick)
import Money
import Product exposing (Product)


view : (Product -> msg) -> Html msg
view onAdd =
    ul [] (List.map (row onAdd) Product.all)


row : (Product -> msg) -> Product -> Html msg
row onAdd product =
    li []
        [ text (product.name ++ " " ++ Money.format product.price)
        , button [ onClick (onAdd product) ] [ text "Add" ]
        ]
