"""From a file's grids to blocks: by the user's map, else by a vendor's, else by recognition."""
