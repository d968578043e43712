"""The reference elements: their shape functions, faces and control points. Nodes are in VTK's order.

A kind is 2 × family, plus 1 if quadratic. Shape functions are not typed in: they follow from the terms that an element
spans and from where its nodes lie. The pyramids span the rational terms of Bedrosian (1992), since a collapsed
hexahedron cannot carry a quadratic field.
"""

from itertools import product

import numpy as np

from castproof.compiled import Array, formula
from castproof.engine import inputs
from castproof.engine.kernels.vectors import Triple

TET, HEX, WEDGE, PYRAMID = range(4)
KINDS = ("tet4", "tet10", "hex8", "hex20", "wedge6", "wedge15", "pyramid5", "pyramid13")
NODE_COUNTS = np.array([inputs.NODES_PER_ELEMENT[name] for name in KINDS])
MAX_NODES = 20

_TRIANGLE = [(0, 0), (1, 0), (0, 1)]
_SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
_CORNERS = (
    [(r, s, 0) for r, s in _TRIANGLE] + [(0, 0, 1)],
    [(r, s, t) for t in (0, 1) for r, s in _SQUARE],
    [(r, s, t) for t in (0, 1) for r, s in _TRIANGLE],
    [(r, s, 0) for r, s in _SQUARE] + [(0, 0, 1)],
)
EDGES = tuple(inputs.EDGES[name] for name in KINDS[1::2])
FACES: tuple[list[tuple[int, ...]], ...] = (  # anticlockwise, seen from outside
    [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 3)],
    [(0, 3, 2, 1), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)],
    [(0, 2, 1), (3, 4, 5), (0, 1, 4, 3), (1, 2, 5, 4), (2, 0, 3, 5)],
    [(0, 3, 2, 1), (0, 1, 4), (1, 2, 4), (2, 3, 4), (3, 0, 4)],
)
CENTROIDS = np.array([[1 / 4, 1 / 4, 1 / 4], [1 / 2, 1 / 2, 1 / 2], [1 / 3, 1 / 3, 1 / 2], [3 / 8, 3 / 8, 1 / 4]])

# Which of fill_terms' terms each kind spans.
_SPANNED = (
    [0, 1, 2, 3],
    [*range(10)],
    [0, 1, 2, 3, 7, 8, 9, 10],
    [*range(20)],
    [0, 1, 2, 3, 8, 9],
    [*range(10), 10, 12, 14, 15, 16],
    [0, 1, 2, 3, 10],
    [*range(13)],
)


@formula
def _put(terms: Array, index: int, value: float, by_r: float, by_s: float, by_t: float) -> None:
    terms[index, 0], terms[index, 1], terms[index, 2], terms[index, 3] = value, by_r, by_s, by_t


@formula
def fill_terms(family: int, place: Triple, terms: Array) -> int:
    """Writes the family's terms and their three derivatives at a reference point. Returns how many there are."""
    r, s, t = place
    _put(terms, 0, 1.0, 0.0, 0.0, 0.0)
    _put(terms, 1, r, 1.0, 0.0, 0.0)
    _put(terms, 2, s, 0.0, 1.0, 0.0)
    _put(terms, 3, t, 0.0, 0.0, 1.0)
    _put(terms, 4, r * r, 2 * r, 0.0, 0.0)
    _put(terms, 5, s * s, 0.0, 2 * s, 0.0)
    _put(terms, 6, t * t, 0.0, 0.0, 2 * t)
    _put(terms, 7, r * s, s, r, 0.0)
    _put(terms, 8, s * t, 0.0, t, s)
    _put(terms, 9, r * t, t, 0.0, r)
    if family == TET:
        return 10
    if family == PYRAMID:
        # Both ratios lie between 0 and 1 inside. The clamp keeps them finite at the apex and outside.
        height = max(1 - t, 1e-12)
        u, v = min(max(r / height, -1.0), 2.0), min(max(s / height, -1.0), 2.0)
        _put(terms, 10, r * v, v, u, u * v)
        _put(terms, 11, r * r * v, 2 * r * v, r * u, r * u * v)
        _put(terms, 12, s * s * u, s * v, 2 * s * u, s * u * v)
        return 13
    _put(terms, 10, r * s * t, s * t, r * t, r * s)
    _put(terms, 11, r * r * s, 2 * r * s, r * r, 0.0)
    _put(terms, 12, r * r * t, 2 * r * t, 0.0, r * r)
    _put(terms, 13, s * s * r, s * s, 2 * s * r, 0.0)
    _put(terms, 14, s * s * t, 0.0, 2 * s * t, s * s)
    _put(terms, 15, t * t * r, t * t, 0.0, 2 * t * r)
    _put(terms, 16, t * t * s, 0.0, t * t, 2 * t * s)
    _put(terms, 17, r * r * s * t, 2 * r * s * t, r * r * t, r * r * s)
    _put(terms, 18, r * s * s * t, s * s * t, 2 * r * s * t, r * s * s)
    _put(terms, 19, r * s * t * t, s * t * t, r * t * t, 2 * r * s * t)
    return 20


@formula
def overshoot(family: int, place: Triple) -> float:
    """How far a reference point lies outside the element; negative inside."""
    r, s, t = place
    if family == TET:
        upper = r + s + t
    elif family == HEX:
        upper = max(r, s, t)
    elif family == WEDGE:
        upper = max(r + s, t)
    else:
        upper = max(r, s) + t
    return max(-r, -s, -t, upper - 1)


@formula
def from_cube(family: int, u: float, v: float, w: float) -> tuple[Triple, float]:
    """Collapses the unit cube onto the element: the reference point, and the map's determinant there."""
    if family == TET:
        return (u * (1 - v) * (1 - w), v * (1 - w), w), (1 - v) * (1 - w) ** 2
    if family == WEDGE:
        return (u * (1 - v), v, w), 1 - v
    if family == PYRAMID:
        return (u * (1 - w), v * (1 - w), w), (1 - w) ** 2
    return (u, v, w), 1.0


def reference_nodes(kind: int) -> Array:
    corners = np.array(_CORNERS[kind // 2], dtype=float)
    return np.vstack([corners, corners[np.array(EDGES[kind // 2])].mean(axis=1)])[: NODE_COUNTS[kind]]


def _terms_at(family: int, places: list[Triple]) -> Array:
    terms = np.zeros((len(places), MAX_NODES, 4))
    for place, row in zip(places, terms, strict=True):
        fill_terms(family, place, row)
    return terms[:, :, 0]


def _tables() -> tuple[Array, Array, Array, Array]:
    shape = np.zeros((len(KINDS), MAX_NODES, MAX_NODES))
    control = np.zeros((len(KINDS), 27, MAX_NODES))
    values_to_bernstein = np.array([[1, 0, 0], [-0.5, 2, -0.5], [0, 0, 1]])
    to_control = np.kron(np.kron(values_to_bernstein, values_to_bernstein), values_to_bernstein)
    for kind, count in enumerate(NODE_COUNTS):
        family = kind // 2
        vandermonde = _terms_at(family, reference_nodes(kind).tolist())[:, _SPANNED[kind]]
        shape[kind, _SPANNED[kind], :count] = np.linalg.inv(vandermonde).round(9)
        lattice = [from_cube(family, u, v, w)[0] for u, v, w in product((0.0, 0.5, 1.0), repeat=3)]
        control[kind] = to_control @ _terms_at(family, lattice) @ shape[kind]

    hull, hull_counts = control.copy(), np.full(len(KINDS), 27)
    for kind in (0, 1, 2, 4, 6):
        hull[kind], hull_counts[kind] = np.eye(27, MAX_NODES), NODE_COUNTS[kind]
    for middle, ends in enumerate(EDGES[TET], start=4):
        hull[1, middle, middle], hull[1, middle, list(ends)] = 2, -0.5
    return shape, control, hull, hull_counts


# TERMS_TO_SHAPE[kind, term, node] gives the shape functions.
# On the collapsed cube every element is triquadratic, and CONTROL[kind, point, node] gives its 27 Bernstein control
# points. Whatever is interpolated lies in their convex hull. HULL does the same with fewer points where it can.
TERMS_TO_SHAPE, CONTROL, HULL, HULL_COUNTS = _tables()
