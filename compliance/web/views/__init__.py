"""The views of the page, one module for each thing that the user does there."""
