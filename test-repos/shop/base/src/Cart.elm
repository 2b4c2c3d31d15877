module Cart exposing (Cart, add, empty, items, total)

import Dict
import Money exposing (Money)
import Product exposing (Product)


type Cart
    = Cart (List Product)


empty : Cart
empty =
    Cart []


add : Product -> Cart -> Cart
add product (Cart products) =
    Cart (product :: products)


items : Cart -> List Product
items (Cart products) =
    List.reverse products


total : Cart -> Money
total (Cart products) =
    Money.sum (List.map .price products)
