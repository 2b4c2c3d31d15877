module SlugTest exposing (suite)

import Expect
import Slug
import Test exposing (Test)


suite : Test
suite =
    Test.test "accents go" <|
        \() -> Slug.toString (Slug.fromTitle "Café Menu") |> Expect.equal "cafe-menu"
