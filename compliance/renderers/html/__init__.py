"""Reports as one self-contained page, for the screen and for A4."""
