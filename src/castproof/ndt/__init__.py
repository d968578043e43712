"""From what a test measures to a density, and from its coordinates to the part's. No I/O."""
