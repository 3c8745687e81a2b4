"""What every step needs: errors, wording in two languages, and the shipped data files."""
