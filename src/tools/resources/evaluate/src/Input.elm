module Input exposing (..)

{-| Generators of arguments, which favour edge values. Each is named after its type, in lower case,
and takes a generator for each of the type's parameters.
-}

import Array exposing (Array)
import Dict exposing (Dict)
import Expect
import Json.Decode as Decode exposing (Decoder)
import Json.Encode as Encode
import Parser exposing ((|.))
import Parser.Advanced
import Random exposing (Generator)
import Set exposing (Set)
import Task exposing (Task)
import Test exposing (Test)
import Trial


{-| Gives a function its next argument. The call waits, so that it is apart from making the inputs.
-}
argument : Generator a -> Generator (() -> a -> b) -> Generator (() -> b)
argument input =
    Random.map2 (\next call () -> call () next) (Random.map (Debug.log "#input") input)


for : a -> Generator (() -> a)
for subject =
    Random.constant (\() -> subject)


oneOf : Generator a -> List (Generator a) -> Generator a
oneOf first rest =
    Random.andThen identity (Random.uniform first rest)



-- SCALARS


unit : Generator ()
unit =
    Random.constant ()


bool : Generator Bool
bool =
    Random.uniform True [ False ]


order : Generator Order
order =
    Random.uniform LT [ EQ, GT ]


{-| Small enough to be the length of a list.
-}
count : Generator Int
count =
    Random.int -2 4


int : Generator Int
int =
    oneOf count [ count, count, Random.int -99 99, Random.uniform 2147483647 [ 2147483648, -2147483649, 1099511627776 ] ]


float : Generator Float
float =
    oneOf (Random.map toFloat count)
        [ Random.uniform (0 / 0) [ 0, negate 0 ]
        , Random.uniform (0 / 0) [ 1 / 0, -1 / 0, 1.0e308, -1.0e308, 5.0e-324, 1.0e16 ]
        , Random.uniform 0.1 [ 0.2, 0.3, 0.7, -1.5, 1.1 ]
        ]


{-| The upper case of a ligature is one Char that holds two letters.
-}
char : Generator Char
char =
    Random.uniform 'a' [ 'b', 'A', '1', ' ', '\n', 'ß', 'İ', 'Σ', '😀', '\u{FFFD}', Char.toUpper 'ß', Char.toUpper 'ﬁ' ]


string : Generator String
string =
    oneOf (Random.uniform "" [ "a", "b", " a b ", "$&", "a\u{000D}\nb" ]) [ Random.map String.fromList (list char) ]



-- CONTAINERS


list : Generator a -> Generator (List a)
list item =
    Random.andThen (\length -> Random.list length item) (Random.uniform 0 [ 0, 1, 2, 3, 3, 4, 7 ])


{-| Now and then makes a container of over 1,024 items, where an Array's tree gains a level.
-}
sometimesLarge : (List a -> container) -> Generator a -> Generator container
sometimesLarge fromList item =
    Random.weighted ( 1, Random.list 1100 item ) [ ( 10, Random.list 30 item ), ( 49, list item ) ]
        |> Random.andThen (Random.map fromList)


array : Generator a -> Generator (Array a)
array item =
    Random.map Array.fromList (list item)


set : Generator comparable -> Generator (Set comparable)
set item =
    Random.map Set.fromList (list item)


dict : Generator comparable -> Generator v -> Generator (Dict comparable v)
dict key item =
    Random.map Dict.fromList (list (pair key item))


maybe : Generator a -> Generator (Maybe a)
maybe item =
    oneOf (Random.constant Nothing) [ Random.map Just item, Random.map Just item ]


result : Generator x -> Generator a -> Generator (Result x a)
result error item =
    oneOf (Random.map Err error) [ Random.map Ok item, Random.map Ok item ]


pair : Generator a -> Generator b -> Generator ( a, b )
pair =
    Random.pair


triple : Generator a -> Generator b -> Generator c -> Generator ( a, b, c )
triple =
    Random.map3 (\a b c -> ( a, b, c ))


{-| A pure function, whose argument decides the seed of its result.
-}
function : Generator b -> Generator (a -> b)
function item =
    let
        apply salt input =
            String.foldl (\letter hash -> modBy 1000003 (31 * hash + Char.toCode letter)) salt (Debug.toString input)
                |> Random.initialSeed
                |> Random.step item
                |> Tuple.first
    in
    Random.map apply (Random.int 0 1000000)



-- THINGS THAT ARE RUN


value : Generator Encode.Value
value =
    oneOf (Random.constant Encode.null) [ Random.map Encode.int count, Random.map Encode.string string ]


decoder : Generator a -> Generator (Decoder a)
decoder item =
    oneOf (Random.map Decode.succeed item)
        [ Random.map Decode.fail string
        , Random.map (\f -> Decode.map f Decode.int) (function item)
        , Random.map (\f -> Decode.map f (Decode.field "a" Decode.int)) (function item)
        ]


task : Generator x -> Generator a -> Generator (Task x a)
task error item =
    oneOf (Random.map Task.fail error) [ safeTask item, safeTask item ]


{-| It logs when it runs, so that a task that is dropped or run twice shows.
-}
safeTask : Generator a -> Generator (Task x a)
safeTask item =
    Random.map (Task.succeed >> Task.map (Debug.log "task")) item


generator : Generator a -> Generator (Generator a)
generator item =
    Random.map (\first -> oneOf (Random.constant first) [ item ]) item


cmd : Generator a -> Generator (Cmd a)
cmd item =
    Random.map (List.map (Task.perform identity) >> Cmd.batch) (list (safeTask item))


sub : Generator a -> Generator (Sub a)
sub item =
    Random.map (List.map Trial.poked >> Sub.batch) (list (function item))


parser : Generator a -> Generator (Parser.Parser a)
parser item =
    Random.map2 (\found text -> Parser.succeed found |. Parser.token text) item (Random.uniform "" [ "a", "ab" ])


advancedParser : Generator c -> Generator x -> Generator a -> Generator (Parser.Advanced.Parser c x a)
advancedParser context problem item =
    Random.map2 Parser.Advanced.inContext context <|
        oneOf (Random.map Parser.Advanced.succeed item) [ Random.map Parser.Advanced.problem problem ]


test : Generator Test
test =
    Random.map2 (\name passes -> Test.test (String.fromInt name) (\() -> Expect.equal True passes))
        (Random.int 0 Random.maxInt)
        bool
