"""The exact highest value of a field over one kind of voxel, by branch and bound.

An element is halved again and again. Its control points bound both the field and the place of each piece, so only
the pieces that could beat the best so far are ever evaluated. Values are compared as float32, and the lower voxel
number wins a tie: the answer does not depend on the tiles or on their order.
"""

import math
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import Block, Box, Index, Kind, centre_mm, row_of
from castproof.engine.kernels.fields import Field, combine, interpolate, value_of
from castproof.engine.kernels.locate import ON_FACE, Cursor, Mesh, map_back, visit
from castproof.engine.kernels.readings import count_in_row
from castproof.engine.kernels.shapes import CONTROL, from_cube
from castproof.engine.kernels.vectors import length, minus, store, transformed, triple

_DEEPEST = 64
_SMALL_PIECE_VOXELS = 64


class Peak(NamedTuple):
    value: float
    voxel: int  # counted through the whole scan, x fastest; -1 while no voxel exceeds the starting value

    def beats(self, other: "Peak") -> bool:
        return (self.value, -self.voxel) > (other.value, -other.voxel)


class Pieces(NamedTuple):
    """The stack of pieces that wait."""

    control: Array  # per piece and control point: three voxel indices, then the field's components
    cube: Array  # per piece: its centre in the unit cube, then its three sizes
    bounds: Array
    components: Array


def new_pieces() -> Pieces:
    return Pieces(np.zeros((_DEEPEST + 1, 27, 9)), np.zeros((_DEEPEST + 1, 6)), np.zeros(_DEEPEST + 1), np.zeros(6))


@formula
def _span(control: Array, axis: int) -> tuple[int, int]:
    low, high = np.inf, -np.inf
    for point in range(27):
        low, high = min(low, control[point, axis]), max(high, control[point, axis])
    return math.ceil(low - 1e-3), math.floor(high + 1e-3) + 1


@formula
def _bound(field: Field, control: Array, outer_bound: float) -> float:
    highest = 0.0
    for point in range(27):
        highest = value_of(field, control[point, 3:], highest)
    return min(highest, outer_bound)


@formula
def _halve(field: Field, pieces: Pieces, top: int) -> None:
    """De Casteljau's split across the longest direction. The half with the higher bound ends on top."""
    lower, upper = pieces.control[top], pieces.control[top + 1]
    axis, stride, longest = 0, 9, -1.0
    for candidate in range(3):
        step = 3 ** (2 - candidate)
        size = length(minus(triple(lower[13 + step]), triple(lower[13 - step])))
        if size > longest:
            axis, stride, longest = candidate, step, size
    for point in range(27):
        if point // stride % 3 == 0:
            for column in range(3 + field.nodal.shape[1]):
                a, b, c = lower[point, column], lower[point + stride, column], lower[point + 2 * stride, column]
                left, right = (a + b) / 2, (b + c) / 2
                lower[point + stride, column], upper[point + stride, column] = left, right
                lower[point + 2 * stride, column] = upper[point, column] = (left + right) / 2
                upper[point + 2 * stride, column] = c
    cube, bounds = pieces.cube, pieces.bounds
    cube[top, 3 + axis] /= 2
    for column in range(6):
        cube[top + 1, column] = cube[top, column]
    cube[top, axis] -= cube[top, 3 + axis] / 2
    cube[top + 1, axis] += cube[top, 3 + axis] / 2
    bounds[top], bounds[top + 1] = _bound(field, lower, bounds[top]), _bound(field, upper, bounds[top])
    if bounds[top] >= bounds[top + 1]:
        bounds[top], bounds[top + 1] = bounds[top + 1], bounds[top]
        cube[top, axis], cube[top + 1, axis] = cube[top + 1, axis], cube[top, axis]
        for point in range(27):
            for column in range(9):
                lower[point, column], upper[point, column] = upper[point, column], lower[point, column]


@formula
def _holds(block: Block, box: Box, kind: Kind) -> bool:
    for k in range(box.start[2], box.stop[2] if box.start[0] < box.stop[0] else box.start[2]):
        for j in range(box.start[1], box.stop[1]):
            if count_in_row(row_of(block.state, block.start, box, j, k), kind):
                return True
    return False


@formula
def _wins(value: float, voxel: int, best: float, best_voxel: int) -> bool:
    return bool(np.float32(value) > best or (np.float32(value) == best and voxel < best_voxel))


@kernel
def raise_peak(
    mesh: Mesh,
    cursor: Cursor,
    field: Field,
    elements: Array,
    block: Block,
    core: Box,
    shape: Index,
    kind: Kind,
    pieces: Pieces,
    best: float,
    best_voxel: int,
) -> tuple[float, int]:
    """Looks for a better voxel in the core. The elements come by falling bound."""
    for element in elements:
        if np.float32(field.bounds[element]) < best:
            break
        family = visit(mesh, cursor, element)
        for point in range(27):
            weights, control = CONTROL[mesh.kinds[element], point], pieces.control[0, point]
            combine(mesh, mesh.nodes_mm, element, weights, control)
            store(control, transformed(block.to_index, triple(control)))
            combine(mesh, field.nodal, element, weights, control[3:])
        for axis in range(3):
            pieces.cube[0, axis], pieces.cube[0, 3 + axis] = 0.5, 1.0
        pieces.bounds[0] = field.bounds[element]
        top = 1
        while top:
            top -= 1
            control, bound = pieces.control[top], pieces.bounds[top]
            (x0, x1), (y0, y1), (z0, z1) = _span(control, 0), _span(control, 1), _span(control, 2)
            start = (max(x0, core.start[0]), max(y0, core.start[1]), max(z0, core.start[2]))
            box = Box(start, (min(x1, core.stop[0]), min(y1, core.stop[1]), min(z1, core.stop[2])))
            first_voxel = (start[2] * shape[1] + start[1]) * shape[0] + start[0]
            if not _wins(bound, first_voxel, best, best_voxel) or not _holds(block, box, kind):
                continue
            size = pieces.cube[top, 3] * pieces.cube[top, 4] * pieces.cube[top, 5]
            if (x1 - x0) * (y1 - y0) * (z1 - z0) > _SMALL_PIECE_VOXELS and size > 0.5 ** (_DEEPEST - 1):
                _halve(field, pieces, top)
                top += 2
                continue
            guess = from_cube(family, pieces.cube[top, 0], pieces.cube[top, 1], pieces.cube[top, 2])[0]
            for k in range(start[2], box.stop[2]):
                for j in range(start[1], box.stop[1]):
                    row = row_of(block.state, block.start, box, j, k)
                    for i in range(start[0], box.stop[0]):
                        voxel = (k * shape[1] + j) * shape[0] + i
                        if row[i - start[0]] & kind[0] != kind[1] or not _wins(bound, voxel, best, best_voxel):
                            continue
                        place, outside = map_back(cursor, family, centre_mm(block, i, j, k), guess)
                        if outside <= ON_FACE:
                            interpolate(mesh, cursor, field.nodal, element, place, pieces.components)
                            value = min(value_of(field, pieces.components, 0.0), bound)
                            if _wins(value, voxel, best, best_voxel):
                                best, best_voxel = np.float64(np.float32(value)), voxel
    return best, best_voxel
