"""FE results: a mesh, and the stress of each load case."""
