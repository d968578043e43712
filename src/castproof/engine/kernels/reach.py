"""The highest value of a field within a distance of a point, for the position tolerance.

A search: trials in all directions and towards each element's hottest node, then a climb from the best of them.
"""

import math

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.boxes import BoxTree, item_of, next_leaf
from castproof.engine.kernels.fields import Field, interpolate, value_of
from castproof.engine.kernels.locate import Cursor, Mesh, locate
from castproof.engine.kernels.shapes import NODE_COUNTS
from castproof.engine.kernels.vectors import Triple, length, minus, moved, shifted, store, triple
from castproof.engine.kernels.zones import is_excluded


def _spread_directions(count: int) -> Array:
    """The R2 sequence on the sphere: any few in a row point well apart."""
    index = np.arange(count)
    height, angle = 2 * (index * 0.7548776662466927 % 1) - 1, 2 * math.pi * (index * 0.5698402909980532 % 1)
    return np.column_stack([np.sqrt(1 - height**2) * np.cos(angle), np.sqrt(1 - height**2) * np.sin(angle), height])


_DIRECTIONS = _spread_directions(256)
_FIRST_TRIALS = 24
_MISSES_PER_STEP = 14
_SMALLEST_STEP = 1 / 200  # of the distance


@formula
def _try(
    mesh: Mesh,
    cursor: Cursor,
    field: Field,
    zones: Array,
    centre: Triple,
    reach_mm: float,
    point: Triple,
    components: Array,
) -> tuple[float, Triple]:
    """The value at a point, after pulling it into reach; -1 outside the part."""
    offset = minus(point, centre)
    if length(offset) > reach_mm:
        point = moved(centre, reach_mm / length(offset), offset)
    element, place = locate(mesh, cursor, point)
    if element < 0 or is_excluded(zones, point):
        return -1.0, point
    interpolate(mesh, cursor, field.nodal, element, place, components)
    return value_of(field, components, 0.0), point


@kernel
def raise_within_reach(
    mesh: Mesh,
    cursor: Cursor,
    field: Field,
    zones: Array,
    reach_mm: float,
    floors: Array,
    components: Array,
    points: Array,
    values: Array,
) -> None:
    """Moves each point to its highest value, and updates that. A point that cannot reach its floor stays."""
    for i in range(len(points)):
        centre = spot = triple(points[i])
        best, ceiling = values[i], 0.0
        low, high = shifted(centre, -reach_mm), shifted(centre, reach_mm)
        leaf = next_leaf(mesh.tree, 0, low, high)
        while leaf:
            ceiling = max(ceiling, field.bounds[item_of(mesh.tree, leaf)])
            leaf = next_leaf(mesh.tree, leaf, low, high)
        if ceiling < floors[i] or ceiling <= best * (1 + 1e-9):
            continue

        leaf = next_leaf(mesh.tree, 0, low, high)
        while leaf:
            element = item_of(mesh.tree, leaf)
            hottest, towards = best, centre
            for node in mesh.cells[element, : NODE_COUNTS[mesh.kinds[element]] if field.bounds[element] > best else 0]:
                value, point = value_of(field, field.nodal[node], best), triple(mesh.nodes_mm[node])
                if value > best and length(minus(point, centre)) <= reach_mm and not is_excluded(zones, point):
                    best, spot = value, point
                if value > hottest:
                    hottest, towards = value, point
            if hottest > best:
                value, point = _try(mesh, cursor, field, zones, centre, reach_mm, towards, components)
                if value > best:
                    best, spot = value, point
            leaf = next_leaf(mesh.tree, leaf, low, high)

        step_mm, misses, turn = reach_mm / 2, 0, 0
        for trial in range(2000):
            direction = triple(_DIRECTIONS[turn % len(_DIRECTIONS)])
            point = moved(centre, reach_mm, direction) if trial < _FIRST_TRIALS else moved(spot, step_mm, direction)
            value, point = _try(mesh, cursor, field, zones, centre, reach_mm, point, components)
            gained = value > best * (1 + 1e-7)
            if gained:
                best, spot = value, point
            if gained and trial >= _FIRST_TRIALS:
                misses = 0
                continue
            turn += 1
            misses += trial >= _FIRST_TRIALS
            if misses == _MISSES_PER_STEP:
                step_mm, misses = step_mm / 3, 0
                if step_mm < _SMALLEST_STEP * reach_mm:
                    break
        values[i] = best
        store(points[i], spot)


@kernel
def fill_ceilings(tree: BoxTree, bounds: Array, reach_mm: float, limit: float, ceilings: Array) -> None:
    """Raises an element's ceiling above the limit if it lies within reach of an element whose bound is."""
    for own in range(len(tree.items), len(tree.boxes)):
        box, element = tree.boxes[own], item_of(tree, own)
        if box[0] > box[3] or bounds[element] > limit:
            continue
        low = shifted((np.float64(box[0]), np.float64(box[1]), np.float64(box[2])), -reach_mm)
        high = shifted((np.float64(box[3]), np.float64(box[4]), np.float64(box[5])), reach_mm)
        leaf = next_leaf(tree, 0, low, high)
        while leaf and ceilings[element] <= limit:
            ceilings[element] = max(ceilings[element], bounds[item_of(tree, leaf)])
            leaf = next_leaf(tree, leaf, low, high)
