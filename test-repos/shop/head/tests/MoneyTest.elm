module MoneyTest exposing (suite)

import Expect
import Money
import Test exposing (Test)


suite : Test
suite =
    Test.test "cents take two digits" <|
        \() -> Money.format (Money.fromCents 405) |> Expect.equal "4.05"
