module Product exposing (Product, all)

import Money exposing (Money)


type alias Product =
    { name : String
    , price : Money
    }


all : List Product
all =
    [ { name = "Assam", price = Money.fromCents 450 }
    , { name = "Sencha", price = Money.fromCents 620 }
    , { name = "Rooibos", price = Money.fromCents 380 }
    ]
