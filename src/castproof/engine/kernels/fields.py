"""Quantities that are given at the nodes: their value at a point, and a bound over each element."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.locate import Cursor, Mesh
from castproof.engine.kernels.shapes import HULL, HULL_COUNTS, NODE_COUNTS, TERMS_TO_SHAPE, fill_terms
from castproof.engine.kernels.vectors import Triple, triple
from castproof.fatigue.stress import largest_weighted_principal


class Field(NamedTuple):
    """A number that is interpolated, or a tensor that is interpolated and then gives max(tension σ1, -compression σ3).

    Either is convex in the nodal values, so its largest value over control points bounds it from above.
    """

    nodal: Array  # (nodes, 1) or (nodes, 6)
    tension: float
    compression: float
    bounds: Array  # one per element


@formula
def value_of(field: Field, components: Array, floor: float) -> float:
    """The field's value from its interpolated components, or the floor if that is higher."""
    if field.nodal.shape[1] == 1:
        return max(components[0], floor)
    return largest_weighted_principal(components, field.tension, field.compression, floor)


@formula
def combine(mesh: Mesh, nodal: Array, element: int, weights: Array, components: Array) -> None:
    """The weighted sum of an element's nodal values."""
    for column in range(nodal.shape[1]):
        components[column] = 0.0
    for node in range(NODE_COUNTS[mesh.kinds[element]]):
        if weights[node] != 0:
            values = nodal[mesh.cells[element, node]]
            for column in range(nodal.shape[1]):
                components[column] += weights[node] * values[column]


@formula
def interpolate(mesh: Mesh, cursor: Cursor, nodal: Array, element: int, place: Triple, components: Array) -> None:
    kind = mesh.kinds[element]
    count = fill_terms(kind // 2, place, cursor.terms)
    for column in range(nodal.shape[1]):
        components[column] = 0.0
    for node in range(NODE_COUNTS[kind]):
        weight = 0.0
        for term in range(count):
            weight += TERMS_TO_SHAPE[kind, term, node] * cursor.terms[term, 0]
        values = nodal[mesh.cells[element, node]]
        for column in range(nodal.shape[1]):
            components[column] += weight * values[column]


@kernel
def interpolate_points(mesh: Mesh, cursor: Cursor, nodal: Array, elements: Array, places: Array, out: Array) -> None:
    for i in range(len(elements)):
        interpolate(mesh, cursor, nodal, elements[i], triple(places[i]), out[i])


@kernel
def fill_values(field: Field, components: Array, values: Array) -> None:
    for i in range(len(values)):
        values[i] = value_of(field, components[i], 0.0)


@kernel
def fill_bounds(mesh: Mesh, field: Field, components: Array, bounds: Array) -> None:
    for element in range(len(bounds)):
        kind = mesh.kinds[element]
        highest = 0.0
        for point in range(HULL_COUNTS[kind]):
            combine(mesh, field.nodal, element, HULL[kind, point], components)
            highest = value_of(field, components, highest)
        bounds[element] = highest


@kernel
def fill_element_boxes(mesh: Mesh, point_mm: Array, boxes: Array) -> None:
    """Boxes that hold all of each element, where it bulges past its nodes too."""
    for element in range(len(boxes)):
        kind = mesh.kinds[element]
        box = boxes[element]
        for axis in range(3):
            box[axis], box[3 + axis] = np.inf, -np.inf
        for point in range(HULL_COUNTS[kind]):
            combine(mesh, mesh.nodes_mm, element, HULL[kind, point], point_mm)
            for axis in range(3):
                box[axis], box[3 + axis] = min(box[axis], point_mm[axis]), max(box[3 + axis], point_mm[axis])
