module Main exposing (main)

import Browser
import Browser.Navigation as Navigation
import Cart exposing (Cart)
import Html exposing (Html)
import Html.Attributes
import Page.Basket
import Page.Catalogue
import Page.Wishlist
import Product exposing (Product)
import Route exposing (Route)
import Url exposing (Url)


type alias Model =
    { key : Navigation.Key
    , route : Route
    , cart : Cart
    }


type Msg
    = ClickedLink Browser.UrlRequest
    | ChangedUrl Url
    | Added Product


main : Program () Model Msg
main =
    Browser.application
        { init = \_ url key -> ( { key = key, route = Route.fromUrl url, cart = Cart.empty }, Cmd.none )
        , update = update
        , view = \model -> { title = "Tea shop", body = [ menu, page model ] }
        , subscriptions = \_ -> Sub.none
        , onUrlRequest = ClickedLink
        , onUrlChange = ChangedUrl
        }


update : Msg -> Model -> ( Model, Cmd Msg )
update msg model =
    case msg of
        ClickedLink (Browser.Internal url) ->
            ( model, Navigation.pushUrl model.key (Url.toString url) )

        ClickedLink (Browser.External address) ->
            ( model, Navigation.load address )

        ChangedUrl url ->
            ( { model | route = Route.fromUrl url }, Cmd.none )

        Added product ->
            ( { model | cart = Cart.add product model.cart }, Cmd.none )


menu : Html msg
menu =
    Html.nav []
        [ link Route.Catalogue "Teas"
        , link Route.Wishlist "Wishlist"
        , link Route.Basket "Basket"
        ]


link : Route -> String -> Html msg
link route label =
    Html.a [ Html.Attributes.href (Route.toPath route) ] [ Html.text label ]


page : Model -> Html Msg
page model =
    case model.route of
        Route.Catalogue ->
            Page.Catalogue.view Added

        Route.Wishlist ->
            Page.Wishlist.view

        Route.Basket ->
            Page.Basket.view model.cart
