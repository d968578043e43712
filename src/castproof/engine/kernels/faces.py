"""The curved faces of the mesh's surface: flat facets that follow them, and distances to them."""

import math
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.boxes import BoxTree, item_of, next_leaf
from castproof.engine.kernels.vectors import Triple, cross, dot, minus, moved, shifted, store, triple

MAX_CUTS = 64
DEPTH_PRECISION_MM = 0.02


class Surface(NamedTuple):
    nodes_mm: Array  # (faces, 8, 3): four corners, then four middles; a triangle leaves the fourth of each unused
    corners: Array  # 3 or 4
    outward: Array  # 1 where the corners run anticlockwise from outside, else -1
    sag_mm: Array  # a face cut n times strays from its facets by at most this over n²
    areas_mm2: Array
    boxes: Array
    exposed: Array  # false where another element lies against the face, as in a tied mesh
    tree: BoxTree


def new_lattice() -> Array:
    return np.empty((MAX_CUTS + 1, MAX_CUTS + 1, 3))


@formula
def fill_lattice(surface: Surface, face: int, cuts: int, lattice: Array) -> None:
    """Points on a face. With cuts a power of two the weights are exact, so neighbours agree to the bit."""
    is_triangle = surface.corners[face] == 3
    for i in range(cuts + 1):
        for j in range(cuts + 1 - (i if is_triangle else 0)):
            u, v = i / cuts, j / cuts
            if is_triangle:
                w = 1 - u - v
                weights = (w * (2 * w - 1), u * (2 * u - 1), v * (2 * v - 1), 0.0, 4 * w * u, 4 * u * v, 4 * v * w, 0.0)
            else:
                p, q = 1 - u, 1 - v
                weights = (
                    p * q * (2 * (p + q) - 3),
                    u * q * (2 * (u + q) - 3),
                    u * v * (2 * (u + v) - 3),
                    p * v * (2 * (p + v) - 3),
                    4 * u * p * q,
                    4 * v * q * u,
                    4 * u * p * v,
                    4 * v * q * p,
                )
            point = (0.0, 0.0, 0.0)
            for node in range(8):
                point = moved(point, weights[node], triple(surface.nodes_mm[face, node]))
            store(lattice[i, j], point)


@formula
def facets_in_row(corners: int, cuts: int, i: int) -> int:
    return 2 * (cuts - i) - 1 if corners == 3 else 2 * cuts


@formula
def facet(lattice: Array, i: int, number: int) -> tuple[Triple, Triple, Triple]:
    j, upper = number // 2, number % 2
    return triple(lattice[i + upper, j]), triple(lattice[i + 1, j + upper]), triple(lattice[i, j + 1])


@formula
def _squared_distance_to_edge(point: Triple, start: Triple, end: Triple) -> float:
    edge, offset = minus(end, start), minus(point, start)
    along = min(1.0, max(0.0, dot(offset, edge) / max(dot(edge, edge), 1e-300)))
    miss = moved(offset, -along, edge)
    return dot(miss, miss)


@formula
def squared_distance_to_facet(point: Triple, a: Triple, b: Triple, c: Triple) -> float:
    normal = cross(minus(b, a), minus(c, a))
    if (
        dot(cross(minus(b, a), minus(point, a)), normal) > 0
        and dot(cross(minus(c, b), minus(point, b)), normal) > 0
        and dot(cross(minus(a, c), minus(point, c)), normal) > 0
    ):
        return dot(minus(point, a), normal) ** 2 / dot(normal, normal)
    return min(
        _squared_distance_to_edge(point, a, b),
        _squared_distance_to_edge(point, b, c),
        _squared_distance_to_edge(point, c, a),
    )


@formula
def _distance_to_face(surface: Surface, face: int, cuts: int, point: Triple, lattice: Array) -> float:
    fill_lattice(surface, face, cuts, lattice)
    least = np.inf
    for i in range(cuts):
        for number in range(facets_in_row(surface.corners[face], cuts, i)):
            a, b, c = facet(lattice, i, number)
            least = min(least, squared_distance_to_facet(point, a, b, c))
    return math.sqrt(least)


@formula
def _nearest_within(surface: Surface, point: Triple, reach_mm: float, precision_mm: float, lattice: Array) -> float:
    """An upper bound, good to the precision, on the distance to the surface; or the reach if that is less."""
    leaf = next_leaf(surface.tree, 0, shifted(point, -reach_mm), shifted(point, reach_mm))
    while leaf:
        face = item_of(surface.tree, leaf)
        gap = 0.0
        for axis in range(3):
            gap += max(surface.boxes[face, axis] - point[axis], point[axis] - surface.boxes[face, 3 + axis], 0.0) ** 2
        cuts = 1
        while surface.exposed[face] and gap < reach_mm**2:
            distance_mm = _distance_to_face(surface, face, cuts, point, lattice)
            sag_mm = surface.sag_mm[face] / cuts**2
            reach_mm = min(reach_mm, distance_mm + sag_mm)
            if distance_mm - sag_mm > reach_mm or sag_mm <= precision_mm or cuts == MAX_CUTS:
                break
            cuts *= 2
        leaf = next_leaf(surface.tree, leaf, shifted(point, -reach_mm), shifted(point, reach_mm))
    return reach_mm


@kernel
def fill_depths(surface: Surface, points: Array, lattice: Array, depths_mm: Array) -> None:
    for i in range(len(points)):
        point = triple(points[i])
        reach_mm = rough_mm = 4.0
        while rough_mm == reach_mm and reach_mm < 1e9:
            reach_mm *= 2
            rough_mm = _nearest_within(surface, point, reach_mm, np.inf, lattice)
        depths_mm[i] = _nearest_within(surface, point, rough_mm, DEPTH_PRECISION_MM, lattice)
