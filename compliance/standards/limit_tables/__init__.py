"""The tables of limits that results are compared with: those shipped, and a laboratory's own."""
