"""The first look at a block's readings: which are data, what the part reads, and where there is air."""

import math

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import (
    AIR,
    DATA,
    INDICATED,
    INSIDE,
    MARKED,
    NEAR,
    Block,
    Box,
    Kind,
    Readings,
    row_of,
)

# As shares of nominal density. Beyond these a value is a fill value or a fault, and neither iron nor noisy air.
LOWEST_READING, HIGHEST_READING = -0.5, 1.5
VOID_READING = 0.5

# The histogram is fine around nominal, where it decides, and logarithmic elsewhere, where it names a wrong unit.
_FINE_BINS, _FINE_PER_NOMINAL = 4096, 16384
_COARSE_BINS, _COARSE_PER_OCTAVE = 4096, 64
BINS = _FINE_BINS + _COARSE_BINS


def bin_centres() -> Array:
    fine = 1 + (np.arange(_FINE_BINS) - _FINE_BINS // 2) / _FINE_PER_NOMINAL
    coarse = 2.0 ** ((np.arange(_COARSE_BINS) - _COARSE_BINS // 2) / _COARSE_PER_OCTAVE)
    coarse[0] = 0.0
    return np.concatenate([fine, coarse])


@formula
def _coarse_bin(relative: float) -> int:
    octaves = math.log2(min(max(relative, 1e-30), 1e30))
    return _FINE_BINS + min(max(int(octaves * _COARSE_PER_OCTAVE + _COARSE_BINS / 2 + 0.5), 0), _COARSE_BINS - 1)


@kernel
def mark_data(block: Block, readings: Readings, box: Box, threshold: float) -> tuple[bool, bool]:
    """Sets DATA. Returns whether any voxel inside reads below the threshold, and any outside without being air."""
    scale, no_data, limit = np.float32(readings.to_relative), np.float32(readings.no_data_value), np.float32(threshold)
    low_inside = low_outside = np.uint8(0)
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            row, values = (
                row_of(block.state, block.start, box, j, k),
                row_of(readings.values, readings.start, box, j, k),
            )
            for i in range(len(row)):
                relative, inside = values[i] * scale, (row[i] & INSIDE) != 0
                plausible = (relative >= np.float32(LOWEST_READING)) & (relative <= np.float32(HIGHEST_READING))
                data = plausible & (values[i] != no_data)
                low = data & (relative < limit)
                row[i] |= np.uint8(DATA) if data else np.uint8(0)
                low_inside = np.uint8(low_inside | np.uint8(low & inside))
                low_outside = np.uint8(
                    low_outside | np.uint8(low & (not inside) & (relative >= np.float32(VOID_READING)))
                )
    return low_inside != 0, low_outside != 0


@kernel
def fill_histogram(block: Block, readings: Readings, box: Box, stride: int, histogram: Array) -> int:
    """Counts the finite readings inside the mesh, in every few rows. Returns how many are too wild to be data."""
    scale, wild = np.float32(readings.to_relative * _FINE_PER_NOMINAL), 0
    shift = np.float32(_FINE_BINS // 2 + 0.5 - _FINE_PER_NOMINAL)
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1] + -(box.start[1] + k) % stride, box.stop[1], stride):
            row, values = (
                row_of(block.state, block.start, box, j, k),
                row_of(readings.values, readings.start, box, j, k),
            )
            for i in range(len(row)):
                if row[i] & (INSIDE | NEAR) != INSIDE:
                    continue
                fine = values[i] * scale + shift
                if row[i] & DATA and 0 <= fine < _FINE_BINS:
                    histogram[np.uint32(fine)] += 1
                elif math.isfinite(values[i]) and values[i] != np.float32(readings.no_data_value):
                    histogram[_coarse_bin(values[i] * readings.to_relative)] += 1
                    wild += not row[i] & DATA
    return wild


@kernel
def mark_mask(block: Block, mask: Readings, box: Box) -> None:
    """Non-zero marks. So does NaN, since nothing says that the voxel is sound, unless the scan has no data either."""
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            row, values = row_of(block.state, block.start, box, j, k), row_of(mask.values, mask.start, box, j, k)
            for i in range(len(row)):
                bits = INDICATED if row[i] & DATA else MARKED * (values[i] == values[i])
                row[i] |= bits if (values[i] != 0) & (row[i] & INSIDE != 0) else 0


@formula
def count_in_row(row: Array, kind: Kind) -> int:
    looked_at, wanted = np.uint8(kind[0]), np.uint8(kind[1])
    count = np.int32(0)
    for i in range(len(row)):
        count = np.int32(count + np.int32(np.uint8(row[i] & looked_at) == wanted))
    return int(count)


@kernel
def count_voxels(block: Block, box: Box, kind: Kind) -> int:
    count = 0
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            count += count_in_row(row_of(block.state, block.start, box, j, k), kind)
    return count


@kernel
def mark_air(block: Block, readings: Readings, box: Box, threshold: float, steps: int, fresh: Array) -> bool:
    """Sets AIR outside the mesh, and spreads it some steps through what reads low: that is an edge's blur.

    Returns whether anything else reads low out there.
    """
    scale, limit = np.float32(readings.to_relative), np.float32(threshold)
    state, (x0, y0, z0) = block.state, block.start
    left = False
    for step in range(steps + 1):
        count, left = 0, False
        for k in range(box.start[2], box.stop[2]):
            for j in range(box.start[1], box.stop[1]):
                row = row_of(state, block.start, box, j, k)
                values = row_of(readings.values, readings.start, box, j, k)
                if step == 0:
                    for i in range(len(row)):
                        is_air = (row[i] & (INSIDE | DATA) == DATA) & (values[i] * scale < np.float32(VOID_READING))
                        row[i] |= np.uint8(AIR) if is_air else np.uint8(0)
                    continue
                low = False
                for i in range(len(row)):
                    low |= (row[i] & (INSIDE | DATA | AIR) == DATA) & (values[i] * scale < limit)
                for i in range(len(row) if low else 0):
                    if row[i] & (INSIDE | DATA | AIR) == DATA and values[i] * scale < limit:
                        x, y, z = box.start[0] + i - x0, j - y0, k - z0
                        if any_neighbour(state, x, y, z, (AIR, AIR)):
                            fresh[count] = (z * state.shape[1] + y) * state.shape[2] + x
                            count += 1
                        else:
                            left = True
        for entry in range(count):
            row_number, x = divmod(fresh[entry], state.shape[2])
            state[row_number // state.shape[1], row_number % state.shape[1], x] |= AIR
        if step and not count:
            break
    return left


@formula
def any_neighbour(state: Array, x: int, y: int, z: int, kind: Kind) -> bool:
    """Whether a voxel, given within the block, or one of its 26 neighbours is of a kind."""
    for k in range(max(z - 1, 0), min(z + 2, state.shape[0])):
        for j in range(max(y - 1, 0), min(y + 2, state.shape[1])):
            for i in range(max(x - 1, 0), min(x + 2, state.shape[2])):
                if state[k, j, i] & kind[0] == kind[1]:
                    return True
    return False
