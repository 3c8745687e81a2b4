"""What instrument software writes: text reports, and exported tables of peaks."""
