"""Files to blocks of text cells that keep their addresses."""
