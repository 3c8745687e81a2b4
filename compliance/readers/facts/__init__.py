"""From plans to blocks: what each figure is, and which run and batch it belongs to."""
