package dev.elmfix.rules.architecture;

import dev.elmfix.testing.Case;
import dev.elmfix.testing.RuleCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ArchitectureRulesTest {
  @TestFactory
  Stream<DynamicTest> recursiveUpdate() {
    return RuleCases.of(
        new RecursiveUpdate(),
        Case.of("calls itself", "update n model = if n > 0 then update 0 model else model")
            .finds("update"),
        Case.of(
            "another caller",
            """
            init =
                update 0 1


            update n model =
                n + model
            """));
  }

  @TestFactory
  Stream<DynamicTest> missingSubscriptionsCall() {
    return RuleCases.of(
        new MissingSubscriptionsCall(),
        Case.of(
                "only update",
                """
            module Page exposing (update)

            import Child as C


            update n =
                C.update (C.update n)

            module Child exposing (subscriptions, update)


            update n =
                n + 1


            subscriptions _ =
                Sub.none
            """)
            .allUsed()
            .finds("C.update"),
        Case.of(
                "both",
                """
            module Page exposing (both)

            import Child exposing (subscriptions, update)


            both =
                ( update, subscriptions )

            module Child exposing (subscriptions, update)


            update n =
                n + 1


            subscriptions _ =
                Sub.none
            """)
            .allUsed());
  }

  @TestFactory
  Stream<DynamicTest> uselessSubscriptions() {
    return RuleCases.of(
        new UselessSubscriptions(),
        Case.of("an empty batch", "subscriptions = always <| Sub.batch []").finds("subscriptions"),
        Case.of("a real one", "subscriptions model = Sub.batch [ model ]"),
        Case.of(
                "only a field uses it",
                """
            module Page exposing (page)


            page =
                { subscriptions = subscriptions }


            subscriptions : Int -> Sub msg
            subscriptions _ =
                Sub.none
            """)
            .allUsed()
            .finds("subscriptions")
            .becomes(
                """
            module Page exposing (page)


            page =
                { subscriptions = \\_ -> Sub.none }
            """));
  }
}
