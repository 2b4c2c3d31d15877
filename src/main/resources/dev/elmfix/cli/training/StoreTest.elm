module StoreTest exposing (suite)

import Expect
import Store
import Test exposing (Test, test)


suite : Test
suite =
    test "name" <| \() -> Expect.equal (Store.item "a").name "a"
