"""Each kind of file to grids of text cells."""
