module ReviewConfig exposing (config)
import Review.Rule as Rule
config = (Simplify.rule (Simplify.expectNaN Simplify.defaults) :: [ NoImportingEverything.rule [ "A" ] ]) |> List.map (f >> Rule.ignoreErrorsForFiles [ "a" ++ "b" ])
f r = let d = [ "src/" ] in Rule.ignoreErrorsForDirectories d r
