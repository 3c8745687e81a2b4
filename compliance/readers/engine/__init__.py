"""Applying a map's table: find its places, bind its labels, unfold its cells, and make blocks."""
