module Route exposing (Route(..), fromUrl, toPath)

import Url exposing (Url)
import Url.Parser as Parser


type Route
    = Catalogue
    | Basket


fromUrl : Url -> Route
fromUrl url =
    let
        parser =
            Parser.oneOf
                [ Parser.map Catalogue (Parser.s "teas")
                , Parser.map Basket (Parser.s "basket")
                ]
    in
    Parser.parse parser url |> Maybe.withDefault Catalogue


toPath : Route -> String
toPath route =
    case route of
        Catalogue ->
            "/"

        Basket ->
            "/basket"
