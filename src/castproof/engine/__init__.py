"""Mesh to voxels, window, findings and verdict. A tile is a pure function."""
