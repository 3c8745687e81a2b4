"""The tables under a standard, as a model: who serves whom, and which results count."""
