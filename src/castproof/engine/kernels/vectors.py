"""Three numbers as a tuple, which compiled code keeps in registers."""

import math

from castproof.compiled import Array, formula

Triple = tuple[float, float, float]


@formula
def triple(row: Array) -> Triple:
    return row[0], row[1], row[2]


@formula
def store(row: Array, a: Triple) -> None:
    row[0], row[1], row[2] = a


@formula
def minus(a: Triple, b: Triple) -> Triple:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@formula
def moved(a: Triple, factor: float, b: Triple) -> Triple:
    """a + factor · b."""
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]


@formula
def shifted(a: Triple, distance: float) -> Triple:
    return a[0] + distance, a[1] + distance, a[2] + distance


@formula
def dot(a: Triple, b: Triple) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@formula
def cross(a: Triple, b: Triple) -> Triple:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@formula
def length(a: Triple) -> float:
    return math.sqrt(dot(a, a))


@formula
def unit(a: Triple) -> Triple:
    return moved((0.0, 0.0, 0.0), 1 / length(a), a)


@formula
def transformed(matrix: Array, a: Triple) -> Triple:
    """A 3 × 4 affine map, applied to a point."""
    return (
        dot(triple(matrix[0]), a) + matrix[0, 3],
        dot(triple(matrix[1]), a) + matrix[1, 3],
        dot(triple(matrix[2]), a) + matrix[2, 3],
    )
