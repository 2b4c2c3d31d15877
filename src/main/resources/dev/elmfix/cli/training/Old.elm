module Old exposing (note)


note : String
note =
    """Old
    words"""
