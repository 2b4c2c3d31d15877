port module Sample exposing (..)

import Dict exposing (Dict)
import Html exposing (Html)
import Html.Events
import Json.Decode as Decode exposing (Decoder)


type Tree comparable
    = Leaf
    | Node (Tree comparable) comparable (Tree comparable)


type Msg
    = Picked Id
    | Loaded (Result String (List Item))
    | Cleared


type alias Id =
    Int


type alias Named a =
    { a | name : String }


type alias Item =
    { id : Id, name : String, price : Float, tags : List ( Char, Bool ) }


type alias Model =
    { items : Dict Id Item, picked : Maybe Id, log : List String }


port save : { count : Int, names : List String } -> Cmd msg


insert : comparable -> Tree comparable -> Tree comparable
insert value tree =
    case tree of
        Leaf ->
            Node Leaf value Leaf

        Node left here right ->
            if value < here then
                Node (insert value left) here right

            else
                Node left here (insert value right)


fold step start tree =
    case tree of
        Leaf ->
            start

        Node left here right ->
            fold step (step here (fold step start left)) right


sorted values =
    List.foldl insert Leaf values |> fold (::) [] |> List.reverse


isEven n =
    n == 0 || isOdd (n - 1)


isOdd n =
    n /= 0 && isEven (n - 1)


rename : (String -> String) -> Named a -> Named a
rename change thing =
    { thing | name = change thing.name }


total things =
    let
        ( first, second ) =
            ( Tuple.first, Tuple.second )

        add { price } ( count, sum ) =
            ( count + 1, sum + price )

        result =
            List.foldl add ( 0, 0.5 ) things
    in
    second result / toFloat (first result) + first ( 1, "one" )


pairs : List a -> List ( a, a )
pairs values =
    let
        go : List ( a, a ) -> List a -> List ( a, a )
        go found rest =
            case rest of
                one :: ((other :: _) as more) ->
                    go (( one, other ) :: found) more

                _ ->
                    found
    in
    go [] values


decoder : Decoder Item
decoder =
    Decode.map4 Item
        (Decode.field "id" Decode.int)
        (Decode.field "name" Decode.string)
        (Decode.field "price" Decode.float)
        (Decode.succeed [ ( 'n', True ) ])


update : Msg -> Model -> ( Model, Cmd Msg )
update msg model =
    case msg of
        Picked id ->
            ( { model | picked = Just id }, Cmd.none )

        Loaded (Ok items) ->
            ( { model | items = Dict.fromList (List.map (\item -> ( item.id, rename String.trim item )) items) }
            , save { count = List.length items, names = sorted (List.map .name items) }
            )

        Loaded (Err problem) ->
            ( { model | log = model.log ++ [ problem ] }, Cmd.none )

        Cleared ->
            ( Model Dict.empty Nothing [], Cmd.none )


view : Model -> Html Msg
view { items, picked } =
    let
        row item =
            Html.li [ Html.Events.onClick (Picked item.id) ]
                [ Html.text <|
                    if picked == Just item.id then
                        item.name ++ "!"

                    else
                        (String.fromFloat << negate) item.price
                ]
    in
    Html.ul [] (Dict.values items |> List.filter (.id >> isEven) |> List.map row)


main =
    Platform.worker
        { init = \name -> update Cleared { items = Dict.empty, picked = Nothing, log = [ name ] }
        , update = update
        , subscriptions = always Sub.none
        }
