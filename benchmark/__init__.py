"""Times vocqc on simulated archives, each target side by side with its yardstick."""
