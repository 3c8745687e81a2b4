"""What every step needs: errors, messages, data files and safe writing."""
