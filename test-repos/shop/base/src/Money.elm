module Money exposing (Money, format, fromCents, sum)


type Money
    = Cents Int


fromCents : Int -> Money
fromCents =
    Cents


sum : List Money -> Money
sum amounts =
    Cents (List.sum (List.map (\(Cents cents) -> cents) amounts))


format : Money -> String
format (Cents cents) =
    String.fromInt (cents // 100)
        ++ "."
        ++ String.padLeft 2 '0' (String.fromInt (remainderBy 100 cents))
