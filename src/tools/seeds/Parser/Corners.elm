port module Main exposing (..)
import Html as H exposing (..)
{-| doc -}
type alias R a = { a | x : (Int, ()) -> List a }
type T = A | B Int
port out : Int -> Cmd msg
f ({x} as r) (a,_) = let g n = -n in case [r.x, 0x1F, 1e3] of
  [] -> 'a' {- {- c -} -}
  h :: _ -> if h<1 then "\u{00e9}" else """ " """ -- d
s = [glsl| void main() {} |] |> (\_ -> (+) 1 << .x)
