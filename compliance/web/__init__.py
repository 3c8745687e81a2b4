"""The page of `vocqc serve`, for people who do not open a terminal."""
