"""A box of voxels, and the one byte that says what is known of each."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, view_formula
from castproof.engine.kernels.vectors import Triple, transformed

INSIDE = 1  # the centre lies in the mesh
EXCLUDED = 2  # ... and in an exclusion zone
DATA = 4
INDICATED = 8
MARKED = 16  # by the scan's mask
NEAR = 32  # the surface: within the margin inside the mesh, or within margin and stock outside it
AIR = 64  # outside the mesh, and air or its blurred edge
STRAY = 128  # outside the mesh: reading like shrinkage; inside: past the end of its calibration

# A kind of voxel: the bits to look at, and what they must be.
Kind = tuple[int, int]
ASSESSED = (INSIDE | EXCLUDED | DATA, INSIDE | DATA)
SOUND = (INSIDE | EXCLUDED | DATA | INDICATED, INSIDE | DATA)
FINDING = (INSIDE | EXCLUDED | DATA | INDICATED, INSIDE | DATA | INDICATED)
EXCLUDED_FINDING = (INSIDE | EXCLUDED | DATA | INDICATED, INSIDE | EXCLUDED | DATA | INDICATED)
IN_WINDOW = (INSIDE | NEAR | DATA, INSIDE | DATA)
GAP = (INSIDE | DATA, INSIDE)
MARKED_GAP = (INSIDE | EXCLUDED | DATA | MARKED, INSIDE | MARKED)
BEYOND_STOCK = (INSIDE | NEAR | DATA, DATA)

Index = tuple[int, int, int]


class Box(NamedTuple):
    """Voxel indices of the whole scan, as x, y, z; stop is not part of it."""

    start: Index
    stop: Index

    @classmethod
    def between(cls, start: Array, stop: Array) -> "Box":
        return cls(tuple(map(int, start)), tuple(map(int, stop)))  # type: ignore[arg-type]

    @property
    def shape_zyx(self) -> Index:
        return self.stop[2] - self.start[2], self.stop[1] - self.start[1], self.stop[0] - self.start[0]

    def grown(self, voxels: Array | Index | int) -> "Box":
        return self.between(np.subtract(self.start, voxels), np.add(self.stop, voxels))

    def within(self, outer: "Box") -> "Box":
        return self.between(np.clip(self.start, outer.start, outer.stop), np.clip(self.stop, outer.start, outer.stop))


class Block(NamedTuple):
    state: Array  # indexed [z, y, x]; it may reach past the scan's grid
    start: Index
    to_part: Array  # 3 × 4, from voxel indices of the whole scan to mm
    to_index: Array


class Readings(NamedTuple):
    """A block's values as stored, as far as the grid reaches."""

    values: Array  # indexed [z, y, x]
    start: Index
    to_relative: float  # to a share of nominal density
    no_data_value: float


@formula
def centre_mm(block: Block, i: int, j: int, k: int) -> Triple:
    return transformed(block.to_part, (float(i), float(j), float(k)))


@view_formula
def row_of(array: Array, start: Index, box: Box, j: int, k: int) -> Array:
    """The part of one row that lies in a box, from an array whose first voxel is start."""
    return array[k - start[2], j - start[1], box.start[0] - start[0] : box.stop[0] - start[0]]
