"""Between part coordinates and an element's own: which element holds a point, and where."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.boxes import BoxTree, item_of, next_leaf
from castproof.engine.kernels.shapes import (
    CENTROIDS,
    MAX_NODES,
    NODE_COUNTS,
    TERMS_TO_SHAPE,
    fill_terms,
    from_cube,
    overshoot,
)
from castproof.engine.kernels.vectors import Triple, cross, dot, length, minus, moved, shifted, store, triple

ON_FACE = 1e-6  # of an element's size: a point this close outside is on the face


class Mesh(NamedTuple):
    nodes_mm: Array
    kinds: Array
    cells: Array  # (elements, nodes of the largest kind)
    tree: BoxTree


class Cursor(NamedTuple):
    """One thread's scratch space. It keeps the last element's geometry, since the next point is mostly there too."""

    element: Array  # the element that geometry belongs to, and the last that held a point
    geometry: Array  # x(r, s, t) as coefficients of the terms
    terms: Array


def new_cursor() -> Cursor:
    return Cursor(np.full(2, -1), np.zeros((MAX_NODES, 3)), np.zeros((MAX_NODES, 4)))


@formula
def visit(mesh: Mesh, cursor: Cursor, element: int) -> int:
    """Loads an element's geometry. Returns its family."""
    kind = mesh.kinds[element]
    if cursor.element[0] != element:
        cursor.element[0] = element
        for term in range(10 if kind < 2 else MAX_NODES):
            total = (0.0, 0.0, 0.0)
            for node in range(NODE_COUNTS[kind]):
                total = moved(total, TERMS_TO_SHAPE[kind, term, node], triple(mesh.nodes_mm[mesh.cells[element, node]]))
            store(cursor.geometry[term], total)
    return kind // 2


@formula
def map_forward(cursor: Cursor, family: int, place: Triple) -> tuple[Triple, Triple, Triple, Triple]:
    """The point at a reference place of the visited element, and its three derivatives."""
    point = by_r = by_s = by_t = (0.0, 0.0, 0.0)
    terms = cursor.terms
    for term in range(fill_terms(family, place, terms)):
        coefficient = triple(cursor.geometry[term])
        point = moved(point, terms[term, 0], coefficient)
        by_r = moved(by_r, terms[term, 1], coefficient)
        by_s = moved(by_s, terms[term, 2], coefficient)
        by_t = moved(by_t, terms[term, 3], coefficient)
    return point, by_r, by_s, by_t


@formula
def map_back(cursor: Cursor, family: int, point: Triple, place: Triple) -> tuple[Triple, float]:
    """Newton's method from a guess: the point's place in the visited element, and how far that is outside."""
    for iteration in range(30):
        reached, by_r, by_s, by_t = map_forward(cursor, family, place)
        miss = minus(point, reached)
        if dot(miss, miss) < 1e-20:
            return place, overshoot(family, place)
        across = cross(by_s, by_t)
        step = (dot(miss, across), dot(miss, cross(by_t, by_r)), dot(miss, cross(by_r, by_s)))
        scale = 1 / dot(by_r, across)
        size = abs(scale) * length(step)
        if not size < 1e6:
            break
        place = moved(place, scale * min(1.0, 1 / size), step)
        outside = overshoot(family, place)
        if size < 1e-7 or (iteration > 0 and outside > 2 * size + ON_FACE):
            return place, outside
        if iteration > 3 and outside > 2:
            break
    return place, np.inf


@formula
def _place_in(mesh: Mesh, cursor: Cursor, element: int, point: Triple) -> tuple[Triple, float]:
    family = visit(mesh, cursor, element)
    return map_back(cursor, family, point, triple(CENTROIDS[family]))


@formula
def locate(mesh: Mesh, cursor: Cursor, point: Triple) -> tuple[int, Triple]:
    """The element that holds a point, or -1, and the place in it. On a shared face, the first in the tree has it."""
    element, leaf = cursor.element[1], 0
    margin = -10 * ON_FACE  # the last element may keep the point only if no other can claim it
    while True:
        if element >= 0:
            place, outside = _place_in(mesh, cursor, element, point)
            if outside <= margin:
                cursor.element[1] = element
                return element, place
        margin = ON_FACE
        leaf = next_leaf(mesh.tree, leaf, point, point)
        if not leaf:
            return -1, point
        element = item_of(mesh.tree, leaf)


@formula
def _locate_nearest(mesh: Mesh, cursor: Cursor, point: Triple) -> tuple[int, Triple]:
    """A slow search without derivatives, for collapsed or distorted elements in which Newton's method strays."""
    nearest, nearest_place, least_mm = -1, point, np.inf
    low, high = shifted(point, -0.01), shifted(point, 0.01)
    leaf = next_leaf(mesh.tree, 0, low, high)
    while leaf:
        element = item_of(mesh.tree, leaf)
        family = visit(mesh, cursor, element)
        centre, step, miss_mm = (0.5, 0.5, 0.5), 0.5, np.inf
        for _ in range(200):
            start = centre
            for trial in range(27):
                u = min(1.0, max(0.0, start[0] + step * (trial % 3 - 1)))
                v = min(1.0, max(0.0, start[1] + step * (trial // 3 % 3 - 1)))
                w = min(1.0, max(0.0, start[2] + step * (trial // 9 - 1)))
                place = from_cube(family, u, v, w)[0]
                distance_mm = length(minus(point, map_forward(cursor, family, place)[0]))
                if distance_mm < miss_mm:
                    centre, miss_mm = (u, v, w), distance_mm
                if distance_mm < least_mm:
                    nearest, nearest_place, least_mm = element, place, distance_mm
            if length(minus(centre, start)) == 0:
                step /= 2
            if step < 1e-6:
                break
        leaf = next_leaf(mesh.tree, leaf, low, high)
    return nearest, nearest_place


@kernel
def locate_points(
    mesh: Mesh, cursor: Cursor, points: Array, known_inside: bool, elements: Array, places: Array
) -> None:
    for i in range(len(points)):
        element, place = locate(mesh, cursor, triple(points[i]))
        if element < 0 and known_inside:
            element, place = _locate_nearest(mesh, cursor, triple(points[i]))
        elements[i] = element
        store(places[i], place)


@kernel
def place_cube_points(mesh: Mesh, cursor: Cursor, elements: Array, places: Array, points: Array, scales: Array) -> None:
    """Turns places in the unit cube into reference places, points, and the signed mm³ per unit of the cube there."""
    for i in range(len(elements)):
        family = visit(mesh, cursor, elements[i])
        place, collapse = from_cube(family, places[i, 0], places[i, 1], places[i, 2])
        point, by_r, by_s, by_t = map_forward(cursor, family, place)
        store(places[i], place)
        store(points[i], point)
        scales[i] = collapse * dot(by_r, cross(by_s, by_t))
