"""Collects decoded slabs in a raw file, from which boxes can then be read in any order."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Index
from castproof.formats.isolation import getting_on
from castproof.formats.scratch_files import scratch_file
from castproof.formats.streams import damaged
from castproof.formats.volumes.raw_voxels import RawVoxels, file_stamp

SLAB_VOXELS = 1 << 22

Slab = tuple[int, int, NDArray]  # its first z and y, and whole rows of values, indexed [z, y, x]


def write_slabs(slabs: Iterable[Slab], shape: Index, dtype: np.dtype, scratch: Path, name: str) -> RawVoxels:
    row_bytes, written = shape[0] * dtype.itemsize, 0
    with scratch_file(scratch, math.prod(shape) * dtype.itemsize, name) as (file, path):
        for z, y, values in slabs:
            for level, plane in enumerate(values, z):
                file.seek((level * shape[1] + y) * row_bytes)
                with np.errstate(over="ignore"):
                    file.write(np.ascontiguousarray(plane, dtype).data)
            written += values.size
            getting_on()
        if written != math.prod(shape):
            raise damaged(name, f"it holds {written:,} of the {math.prod(shape):,} values that its header announces")
    return RawVoxels(path, 0, dtype, shape, file_stamp(path.stat()), name)


def write_planes(planes: Iterable[NDArray], shape: Index, dtype: np.dtype, scratch: Path, name: str) -> RawVoxels:
    return write_slabs(((z, 0, plane[None]) for z, plane in enumerate(planes)), shape, dtype, scratch, name)


def transposed(source: RawVoxels, scratch: Path) -> RawVoxels:
    """The copy of voxels along whose rows z runs, with x along its rows."""
    depth, height, width = source.shape
    rows = max(1, SLAB_VOXELS // (depth * width))
    layers = min(depth, max(1, 8 * SLAB_VOXELS // width))

    def slabs() -> Iterator[Slab]:
        for y in range(0, height, rows):
            for z in range(0, depth, layers):
                stop = (min(z + layers, depth), min(y + rows, height), width)
                yield z, y, source.read_as((z, y, 0), stop, source.dtype.type).T

    return write_slabs(slabs(), (width, height, depth), source.dtype.newbyteorder("="), scratch, source.name)
