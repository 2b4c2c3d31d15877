package dev.elmfix.generate.fuzzers;

/** A project with types of every form, and functions that print and parse some of them. */
public final class TypeSamples {
  public static final String CODE =
      """
      module Shapes exposing (..)
      import Array exposing (Array)
      import Dict exposing (Dict)
      import Html exposing (Html)
      import Http
      import Json.Encode
      import Set exposing (Set)
      import Slug as S exposing (Slug)
      import Time
      import Url exposing (Url)
      type Scalars = Scalars Int Float Bool String Char () Order Time.Posix
      type alias Containers =
          { list : List Int, array : Array Int, set : Set ( Int, Name ), dict : Dict Name (Maybe Int)
          , result : Result String ( Int, Int, {} ), unordered : Dict Bool Int }
      type alias Name = String
      type alias Clashing = List { depth : Int, nameFuzzer : Name, depth_ : Int, shortList : Tree Int }
      type Tree a = Leaf | Node (Tree a) a (Tree a)
      type Rose = Rose { label : Name, children : List Rose, next : Maybe Rose }
      type Expr = Number Int | Block (List Statement) Expr
      type Statement = Assign Name Expr | Loop ( Expr, Dict Name Statement )
      type Nested a = End | More a (Nested ( a, a ))
      type Endless = Endless Endless
      type Impossible = Possible (Maybe Never) (List Endless) | Impossible Never
      type Id phantom = Id Int
      type alias Index k v = Dict k (List v)
      type alias Named r = { r | name : Name }
      type alias User = Named Aged
      type alias Aged = { age : Int }
      type alias Wrapped = Id (Named Aged)
      type Foreign msg = Page Url | Failed Http.Error | View (Html msg) | Raw Json.Encode.Value | Run (Cmd msg)
      type Handler = Handler (Int -> String) Slug S.Exposed
      type Twins = Twins Name S.Name
      type Größe = Größe Int

      module Slug exposing (Exposed, Name, Slug, fromString, length)
      type Slug = Slug String
      type Secret = Secret
      type alias Private = { secret : Secret }
      type alias Exposed = List Private
      type alias Name = Int
      fromString : String -> Maybe Slug
      fromString text = Just (Slug text)
      length : Slug -> Int
      length (Slug text) = String.length text
      hidden : Slug -> String
      hidden (Slug text) = text

      module Route exposing (..)
      import Json.Decode
      import Json.Encode
      import Shapes exposing (Tree(..))
      import Url exposing (Url)
      type Route = Home | User Int
      toString : Route -> String
      toString route =
          case route of
              Home -> "/"
              User id -> "/" ++ String.fromInt id
      fromString : String -> Maybe Route
      fromString text = if text == "/" then Just Home else Maybe.map User (String.toInt (String.dropLeft 1 text))
      parse : String -> Result String Route
      parse text = Result.fromMaybe text (fromString text)
      orHome : String -> Route
      orHome text = Maybe.withDefault Home (fromString text)
      fromUrl : Url -> Maybe Route
      fromUrl url = fromString url.path
      untyped text = if text == "" then Nothing else fromString text
      inferred text = fromString text
      keyed : comparable -> String
      keyed _ = ""
      counted : String -> number
      counted _ = 0
      encode : Route -> Json.Encode.Value
      encode route = Json.Encode.string (toString route)
      toJson : Route -> String
      toJson route = Json.Encode.encode 0 (encode route)
      decoder : Json.Decode.Decoder Route
      decoder = Json.Decode.map orHome Json.Decode.string
      wrap : Tree a -> List (Tree a)
      wrap tree = [ tree ]
      unwrap : List (Tree b) -> Maybe (Tree b)
      unwrap = List.head
      words : List (Tree String) -> Maybe (Tree String)
      words = List.head
      """;

  private TypeSamples() {}
}
