"""How a scan is cut into tiles."""

import math
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.inputs import Index
from castproof.engine.kernels.block import Box
from castproof.errors import InputError

_LONGEST_ROW, _SHORTEST_SIDE, _LONGEST_SIDE = 2304, 72, 224
_TILE_VOXELS = 5_000_000  # whatever the scan's size, so that memory does not grow with it
_USUAL_BLOCK_VOXELS, MAX_BLOCK_VOXELS = 32_000_000, 150_000_000  # a tile with its halo


class Tiling(NamedTuple):
    shape: Index
    size: Index

    @property
    def counts(self) -> Index:
        x, y, z = (-(-length // size) for length, size in zip(self.shape, self.size, strict=True))
        return x, y, z

    @property
    def total(self) -> int:
        return math.prod(self.counts)

    def core(self, tile: int) -> Box:
        start = np.multiply(np.unravel_index(tile, self.counts[::-1])[::-1], self.size)
        return Box.between(start, np.minimum(start + self.size, self.shape))

    def group(self, voxels: Array) -> dict[int, Array]:
        """Which of the voxels lie in each tile. One just past the grid goes to the tile beside it."""
        x, y, z = (np.clip(voxels[:, axis], 0, self.shape[axis] - 1) // self.size[axis] for axis in range(3))
        tiles = (z * self.counts[1] + y) * self.counts[0] + x
        order = np.argsort(tiles.astype(np.min_scalar_type(self.total)), kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1)
        return {int(tiles[group[0]]): group for group in groups if len(group)}


def tiling_for(name: str, shape: Index, radius: Index, halo: Index, tile_voxels: int | Index | None) -> Tiling:
    """Long rows read fastest. The sides grow with the window's radius, so that the halo is not most of the work."""
    if tile_voxels is not None:
        x, y, z = (int(side) for side in np.broadcast_to(tile_voxels, 3))
        return Tiling(shape, (x, y, z))
    side = max(math.isqrt(_TILE_VOXELS // min(shape[0], _LONGEST_ROW)), _SHORTEST_SIDE)
    height, depth = (min(max(5 * radius[axis], side), _LONGEST_SIDE, shape[axis]) for axis in (1, 2))
    section = (height + 2 * halo[1]) * (depth + 2 * halo[2])
    width = min(max(_USUAL_BLOCK_VOXELS // section - 2 * halo[0], _LONGEST_SIDE), _LONGEST_ROW, shape[0])
    if section * (width + 2 * halo[0]) > MAX_BLOCK_VOXELS:
        raise InputError(
            f"The voxels of the scan {name!r} are too fine for its window and surface margin, which together reach "
            f"{max(halo)} voxels. Bin the scan to coarser voxels: the window averages them anyway."
        )
    x, y, z = (-(-length // -(-length // side)) for length, side in zip(shape, (width, height, depth), strict=True))
    return Tiling(shape, (x, y, z))
