"""The window around each voxel, one axis after the other.

Its mean is below the threshold exactly where the weighted sum of (reading - threshold) is negative, so finding
indications needs no division and no sum of weights. Every voxel adds its taps in the same order, in whatever tile.
"""

import math
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import AIR, Block, Box, Index, Kind, Readings, row_of


class Window(NamedTuple):
    """Along each axis, voxels closer than the radius weigh 1, and the two at the radius weigh less."""

    radius: Index
    end_weight: tuple[float, float, float]


def window_for(spacing_mm: Array, edge_mm: float) -> Window:
    """Each neighbour weighs by its overlap with the cube (our rule)."""
    reach = [round(edge_mm / 2 / step - 0.5, 6) for step in spacing_mm.tolist()]
    x, y, z = (max(0, math.ceil(voxels)) for voxels in reach)
    return Window((x, y, z), (reach[0] - x + 1, reach[1] - y + 1, reach[2] - z + 1))


@formula
def _add_taps(source: Array, first: int, stride: int, wrap: int, radius: int, end_weight: float, total: Array) -> None:
    """The weighted sum of 2 · radius + 1 stretches of the source, which lie a stride apart in a ring of wrap."""
    size, weight = len(total), np.float32(end_weight if radius else 0.0)
    middle = source[(first + radius * stride) % wrap :]
    left, right = source[first % wrap :], source[(first + 2 * radius * stride) % wrap :]
    for i in range(size):
        total[i] = middle[i] + weight * (left[i] + right[i])
    for tap in range(1, radius):
        left, right = source[(first + tap * stride) % wrap :], source[(first + (2 * radius - tap) * stride) % wrap :]
        for i in range(size):
            total[i] += left[i] + right[i]


@formula
def _fill_line(
    block: Block, readings: Readings, start_i: int, j: int, k: int, kind: Kind, scale: float, shift: float, line: Array
) -> None:
    """One row of summands. Air gets one so large that no window with air in it can sum below zero."""
    for i in range(len(line)):
        line[i] = 0
    (x0, y0, z0), shape = readings.start, readings.values.shape
    if not (0 <= j - y0 < shape[1] and 0 <= k - z0 < shape[0]):
        return
    box = Box((max(start_i, x0), j, k), (min(start_i + len(line), x0 + shape[2]), j, k))
    row, values = row_of(block.state, block.start, box, j, k), row_of(readings.values, readings.start, box, j, k)
    summands = line[box.start[0] - start_i :]
    looked_at, wanted = np.uint8(kind[0]), np.uint8(kind[1])
    for i in range(len(row)):
        summand = values[i] * np.float32(scale) - np.float32(shift)
        summand = np.float32(1e20) if row[i] & AIR else summand
        summands[i] = summand if np.uint8(row[i] & looked_at) == wanted else np.float32(0)


@kernel
def _slide(
    block: Block,
    readings: Readings,
    window: Window,
    box: Box,
    kind: Kind,
    scale: float,
    shift: float,
    flag: int,
    line: Array,
    rows: Array,
    planes: Array,
    sums: Array,
) -> None:
    (rx, ry, rz), (wx, wy, wz) = window.radius, window.end_weight
    width, height = box.stop[0] - box.start[0], box.stop[1] - box.start[1]
    looked_at, wanted, bit = np.uint8(kind[0]), np.uint8(kind[1]), np.uint8(flag)
    for z in range(box.stop[2] - box.start[2] + 2 * rz):
        for y in range(height + 2 * ry):
            _fill_line(
                block,
                readings,
                box.start[0] - rx,
                box.start[1] - ry + y,
                box.start[2] - rz + z,
                kind,
                scale,
                shift,
                line,
            )
            _add_taps(line, 0, 1, len(line), rx, wx, rows[y * width % len(rows) :][:width])
            if y < 2 * ry:
                continue
            j, k = y - 2 * ry, z - 2 * rz
            _add_taps(
                rows, j * width, width, len(rows), ry, wy, planes[(z * height + j) * width % len(planes) :][:width]
            )
            if k < 0:
                continue
            total = line[:width] if flag else sums[k, j]
            _add_taps(planes, (k * height + j) * width, height * width, len(planes), rz, wz, total)
            if flag:
                row = row_of(block.state, block.start, box, box.start[1] + j, box.start[2] + k)
                for i in range(width):
                    row[i] |= bit if (total[i] < 0) & (np.uint8(row[i] & looked_at) == wanted) else np.uint8(0)


def _sums(
    block: Block, readings: Readings, window: Window, box: Box, kind: Kind, scale: float, shift: float, flag: int
) -> Array:
    width, height, depth = (stop - start for start, stop in zip(box.start, box.stop, strict=True))
    rx, ry, rz = window.radius
    sizes = width + 2 * rx, (2 * ry + 1) * width, (2 * rz + 1) * height * width
    line, rows, planes = (np.empty(size, np.float32) for size in sizes)
    sums = np.empty((0, 0, 0) if flag else (depth, height, width), np.float32)
    _slide(block, readings, window, box, kind, scale, shift, flag, line, rows, planes, sums)
    return sums


def flag_low_windows(
    block: Block, readings: Readings, window: Window, box: Box, kind: Kind, threshold: float, flag: int
) -> None:
    """Flags each voxel of a kind whose window mean, over that kind alone, is below the threshold."""
    _sums(block, readings, window, box, kind, readings.to_relative, threshold, flag)


def window_means(block: Block, readings: Readings, window: Window, box: Box, kind: Kind) -> Array:
    """The window means over one kind of voxel, as shares of nominal density; NaN where it has none."""
    means = _sums(block, readings, window, box, kind, readings.to_relative, 1.0, 0)
    weights = _sums(block, readings, window, box, kind, 0.0, -1.0, 0)
    with np.errstate(invalid="ignore"):
        means /= weights
    means += 1
    return means
