"""Works out, under a standard, which QC run serves which sample and which results are final."""
