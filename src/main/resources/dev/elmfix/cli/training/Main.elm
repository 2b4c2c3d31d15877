module Main exposing (main, update)

{-| Code with a little of everything, and many findings.

@docs main, update

-}

import Dict
import Html exposing (..)
import Html.Attributes as Attributes exposing (class, id)
import Json.Decode as Decode exposing (Decoder)
import Old
import Store exposing (Item, Msg(..), Size(..))



-- MODEL


type alias Model =
    { items : List Item
    , chosen : Maybe Item
    , note : String
    }


type Tag
    = Tag


type Keyed tag
    = Keyed String


key : Keyed Tag
key =
    Keyed "key"


main : Html msg
main =
    view 1 (update (Chose (Store.item "tea") 2) { items = [], chosen = Nothing, note = Old.note })


reset : Model -> Model
reset model =
    { model | items = [], chosen = Nothing, note = "" }


update : Msg -> Model -> Model
update msg ({ items, note } as model) =
    case ( msg, model.chosen ) of
        ( Chose item _, Just other ) ->
            if List.member item items || item.size == Small then
                reset model

            else if not (note == "") && True then
                { model | items = [ item ] ++ items }

            else
                model

        ( Cleared, _ ) ->
            model

        ( _, _ ) ->
            let
                spare =
                    1

                ( first, second ) =
                    ( key, 'a' )

                same a b =
                    a /= b
            in
            always model (same first first)


view : Int -> Model -> Html msg
view width model =
    div
        [ class "list"

        -- the rest
        , Attributes.title (String.concat [ "a", "b" ] ++ "")
        ]
        (model.items
            |> List.filter (\item -> item.name /= "")
            |> List.map (\item -> [ text item.name ])
            |> List.concat
            |> List.map identity
        )


decoder : Decoder Int
decoder =
    Decode.andThen (\n -> Decode.succeed (n * 1 - 2)) Decode.int
        |> Decode.map (Maybe.withDefault 0 << Just)
        |> Debug.log "decoder"
