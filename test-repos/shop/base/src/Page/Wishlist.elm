module Page.Wishlist exposing (view)

import Html exposing (Html, li, text, ul)
import Product
import Ui.Stars


view : Html msg
view =
    ul [] (List.map (\product -> li [] [ text product.name, Ui.Stars.view 4 ]) Product.all)
