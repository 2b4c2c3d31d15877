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
        |> Decode.map (\n -> (count { turns = n, limit = 1.5, label = "", spent = 0 }).turns)


type alias Counter =
    { turns : Int, limit : Float, label : String, spent : Int }


count : Counter -> Counter
count counter =
    let
        spent =
            counter.spent + 1

        -- never read
        idle =
            List.length [ counter ] > 0
    in
    if not (counter.limit > 0.5) || List.any ((==) Small) [ Large ] then
        Counter (loop 0 (\_ -> 1) (turnsOf counter)) 1 "" 0

    else
        case later 1 counter.turns of
            -- both are the same
            Just _ ->
                { counter | spent = spent }

            Nothing ->
                { counter | spent = spent }


turnsOf : { a | turns : Int } -> Int
turnsOf =
    .turns


loop : Int -> (Int -> Int) -> Int -> Int
loop passed next n =
    if n > 0 && isDone (\m -> m + n) n == True then
        loop passed next (next n - 1)

    else
        modBy n (always 1 (Debug.log "n" n))


isDone : (Int -> Int) -> Int -> Bool
isDone next n =
    if isDone (\m -> next m + n) (n - 1) then
        True

    else
        False


later : Int -> Int -> Maybe Int
later ignored n =
    Just n |> Maybe.andThen (\m -> later ignored (m - 1))
