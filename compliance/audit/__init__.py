"""Many submissions at once, and what shows only across them."""
