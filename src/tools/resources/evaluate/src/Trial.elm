port module Trial exposing
    ( Msg
    , Observer
    , advancedParser
    , cmd
    , decoder
    , generator
    , parser
    , poked
    , program
    , sub
    , task
    , test
    , value
    )

{-| Calls a function on the inputs of one seed, and tells run.js what came of it.

It does so with `Debug.log`, whose values run.js receives as they are. Tags that start with `#` are
for run.js, and all others are the program's own logs.

-}

import Json.Decode
import Parser
import Parser.Advanced
import Random exposing (Generator)
import Task exposing (Task)
import Test exposing (Test)
import Test.Runner


{-| run.js sends to this port once, so that subscriptions have something to say.
-}
port poked : (Int -> msg) -> Sub msg


type Msg
    = Saw


{-| Runs a result, if it is of a kind that can be run, and reports its values.
-}
type alias Observer a =
    a -> ( Cmd Msg, Sub Msg )


{-| The first function is never called. It only decides a type in the flags, which the compiler
refuses once a fix has left it open.
-}
program : (extra -> b) -> Observer a -> Generator (() -> a) -> Program { seed : Int, extra : extra } (Sub Msg) Msg
program _ observe call =
    let
        start { seed } =
            let
                delayed =
                    Tuple.first (Random.step call (Random.initialSeed seed))

                ( command, subscription ) =
                    observe (Debug.log "#returned" (delayed ()))
            in
            ( subscription, command )
    in
    Platform.worker
        { init = start
        , update = \Saw subscription -> ( subscription, Cmd.none )
        , subscriptions = identity
        }


saw : a -> Msg
saw result =
    always Saw (Debug.log "#result" result)


value : Observer a
value result =
    always ( Cmd.none, Sub.none ) (saw result)


cmd : Observer (Cmd a)
cmd command =
    ( Cmd.map saw command, Sub.none )


sub : Observer (Sub a)
sub subscription =
    ( Cmd.none, Sub.map saw subscription )


task : Observer (Task x a)
task work =
    ( Task.attempt saw work, Sub.none )


{-| `decodeString` would turn a crash into an error about the JSON.
-}
decoder : Observer (Json.Decode.Decoder a)
decoder decode =
    [ "1", "[]", "[[],[[]]]", "{\"a\":2}" ]
        |> List.map (Json.Decode.decodeString Json.Decode.value >> Result.andThen (Json.Decode.decodeValue decode))
        |> value


{-| The second number shows whether the generator leaves the same seed behind.
-}
generator : Observer (Generator a)
generator generate =
    value (Tuple.first (Random.step (Random.pair generate (Random.int 0 999)) (Random.initialSeed 1)))


parser : Observer (Parser.Parser a)
parser parse =
    value (List.map (Parser.run parse) [ "", "a", "b" ])


advancedParser : Observer (Parser.Advanced.Parser c x a)
advancedParser parse =
    value (List.map (Parser.Advanced.run parse) [ "", "a", "b" ])


test : Observer Test
test suite =
    let
        outcomes =
            List.map (\runner -> ( runner.labels, List.map Test.Runner.getFailureReason (runner.run ()) ))
    in
    value <|
        case Test.Runner.fromTest 1 (Random.initialSeed 1) suite of
            Test.Runner.Plain runners ->
                Ok ( "all", outcomes runners )

            Test.Runner.Only runners ->
                Ok ( "only", outcomes runners )

            Test.Runner.Skipping runners ->
                Ok ( "skipping", outcomes runners )

            Test.Runner.Invalid problem ->
                Err problem
