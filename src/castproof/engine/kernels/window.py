"""The window around each voxel, one axis after the other.

Its mean is below the threshold exactly where the weighted sum of (reading - threshold) is negative, so finding
indications needs no division and no sum of weights. Every voxel adds its taps in the same order, in whatever tile.
"""

import math
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import AIR, INSIDE, Block, Box, Index, Kind, Readings, row_of

_WIDE_RADIUS = 8  # from here on, a running sum is quicker than adding every tap
_FIXED_POINT = 2.0**32
_SLIVER = 1e-3  # of a voxel: a smaller overlap is the rounding of the spacing


class Window(NamedTuple):
    """Along each axis, voxels closer than the radius weigh 1, and the two at the radius weigh less."""

    radius: Index
    end_weight: tuple[float, float, float]


def window_for(spacing_mm: Array, edge_mm: float) -> Window:
    """Each neighbour weighs by its overlap with the cube (our rule)."""
    reach = [edge_mm / 2 / step - 0.5 for step in spacing_mm.tolist()]
    reach = [float(round(voxels)) if abs(voxels - round(voxels)) < _SLIVER else round(voxels, 6) for voxels in reach]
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
def _run_on(
    ring: Array, newest: int, offset: int, stride: int, radius: int, end_weight: float, inner: Array, total: Array
) -> None:
    """The same sum, up to the newest stretch, from a running sum of the inner taps. In integers, that never drifts."""
    first, size = newest - 2 * radius, len(total)
    left, right = ring[(first * stride + offset) % len(ring) :], ring[(newest * stride + offset) % len(ring) :]
    entering = ring[((newest - 1) * stride + offset) % len(ring) :]
    for i in range(size):
        inner[i] = inner[i] + np.int64(entering[i] * _FIXED_POINT) if newest else 0
    for i in range(size if first >= 0 else 0):
        inner[i] -= np.int64(left[i] * _FIXED_POINT)
        total[i] = inner[i] / _FIXED_POINT + end_weight * (left[i] + right[i])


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
    running: Array,
    sums: Array,
) -> None:
    (rx, ry, rz), (wx, wy, wz) = window.radius, window.end_weight
    width, height = box.stop[0] - box.start[0], box.stop[1] - box.start[1]
    looked_at, wanted, bit = np.uint8(kind[0]), np.uint8(kind[1]), np.uint8(flag)
    i0, j0, k0 = box.start[0] - rx, box.start[1] - ry, box.start[2] - rz
    for z in range(box.stop[2] - box.start[2] + 2 * rz):
        for y in range(height + 2 * ry):
            _fill_line(block, readings, i0, j0 + y, k0 + z, kind, scale, shift, line)
            _add_taps(line, 0, 1, len(line), rx, wx, rows[y * width % len(rows) :][:width])
            j, k = y - 2 * ry, z - 2 * rz
            plane_row = planes[(z * height + max(j, 0)) * width % len(planes) :][:width]
            if len(running):
                _run_on(rows, y, 0, width, ry, wy, running[height], plane_row)
            elif j >= 0:
                _add_taps(rows, j * width, width, len(rows), ry, wy, plane_row)
            if j < 0:
                continue
            total = line[:width] if flag or k < 0 else sums[k, j]
            if len(running):
                _run_on(planes, z, j * width, height * width, rz, wz, running[j], total)
            elif k >= 0:
                _add_taps(planes, (k * height + j) * width, height * width, len(planes), rz, wz, total)
            if flag and k >= 0:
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
    # Air's summand would overflow a running sum, and it is only met outside the mesh.
    keeps_running = min(ry, rz) >= _WIDE_RADIUS and kind[1] & INSIDE
    running = np.empty((height + 1 if keeps_running else 0, width), np.int64)
    _slide(block, readings, window, box, kind, scale, shift, flag, line, rows, planes, running, sums)
    return sums


def flag_low_windows(
    block: Block, readings: Readings, window: Window, box: Box, kind: Kind, threshold: float, flag: int
) -> None:
    """Flags each voxel of a kind whose window mean, over that kind alone, is below the threshold."""
    _sums(block, readings, window, box, kind, readings.to_relative, threshold, flag)


def window_means(block: Block, readings: Readings, window: Window, box: Box, kind: Kind) -> tuple[Array, Array]:
    """Over one kind of voxel: the window means, as shares of nominal density or NaN, and the voxels in each."""
    means = _sums(block, readings, window, box, kind, readings.to_relative, 1.0, 0)
    weights = _sums(block, readings, window, box, kind, 0.0, -1.0, 0)
    with np.errstate(invalid="ignore"):
        means /= weights
    means += 1
    return means, weights
