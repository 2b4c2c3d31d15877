port module Store exposing (..)


port save : String -> Cmd msg


type alias Item =
    { name : String, size : Size }


type Size
    = Small
    | Large
    | Huge Float


type Msg
    = Chose Item Int
    | Cleared
    | Failed


{-| An item.
-}
item : String -> Item
item name =
    let
        saved =
            save name
    in
    { name = name
    , size =
        case String.toList name of
            [] ->
                Small

            first :: rest ->
                if List.length rest == 0 then
                    Large

                else
                    Large
    }


unused : a -> Cmd msg
unused _ =
    Cmd.batch [ Cmd.none ]
