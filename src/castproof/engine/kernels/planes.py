"""The search for the worst plane: a sweep of the hemisphere, then a climb from each of its best peaks."""

import math

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.cycles import LARGEST_CYCLE, UTILISATION, Loading, Tally, measure, weigh
from castproof.engine.kernels.table import look_up
from castproof.engine.kernels.vectors import Triple, cross, dot, moved, store, triple, unit

_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
_CLIMBS = 5
_TABLE_TOLERANCE = 0.003
_CHEAP_BLOCKS = 64


def hemisphere(count: int) -> Array:
    """Evenly spread normals, on a Fibonacci spiral."""
    height, angle = (np.arange(count) + 0.5) / count, np.arange(count) * _GOLDEN_ANGLE
    return np.column_stack([np.sqrt(1 - height**2) * np.cos(angle), np.sqrt(1 - height**2) * np.sin(angle), height])


@formula
def _rate(loading: Loading, tally: Tally, tensors: Array, normal: Triple, which: int, counted: bool) -> float:
    static_mpa = weigh(tensors, normal, tally)
    if counted:
        return measure(loading, tally, static_mpa)[which]
    return look_up(loading, tally.weights, static_mpa, which)


@formula
def _climb(
    loading: Loading, tally: Tally, tensors: Array, which: int, counted: bool, best: float, normal: Triple, step: float
) -> tuple[float, Triple]:
    """Keeps a heading while it gains, and else turns. A mean stress makes sharp ridges, which fixed headings miss."""
    patience, smallest_step = (8, 0.005) if counted else (10, 0.002)
    heading, misses = unit(cross(normal, (0.0, 0.6, 0.8) if abs(normal[0]) > 0.5 else (1.0, 0.0, 0.0))), 0
    for _ in range(400):
        trial = unit(moved(normal, step, heading))
        value = _rate(loading, tally, tensors, trial, which, counted)
        if value > best * (1 + 1e-7):
            best, normal, misses = value, trial, 0
            heading = unit(moved(heading, -dot(heading, normal), normal))
            continue
        ahead = moved((0.0, 0.0, 0.0), math.cos(_GOLDEN_ANGLE), heading)
        heading = unit(moved(ahead, math.sin(_GOLDEN_ANGLE), cross(normal, heading)))
        misses += 1
        if misses == patience:
            step, misses = step / 2.5, 0
            if step < smallest_step:
                break
    return best, normal


@formula
def _climb_from_peaks(
    loading: Loading, tally: Tally, tensors: Array, which: int, counted: bool, normals: Array, values: Array
) -> tuple[float, Triple]:
    spacing = math.sqrt(2 * math.pi / len(normals))
    best, best_normal = 0.0, triple(normals[0])
    for _ in range(_CLIMBS):
        top = 0
        for i in range(len(values)):
            if values[i] > values[top]:
                top = i
        if values[top] <= 0.9 * best:
            break
        start = triple(normals[top])
        value, normal = _climb(loading, tally, tensors, which, counted, values[top], start, spacing / 2)
        if value > best:
            best, best_normal = value, normal
        near = math.cos(min(2 * spacing, 0.35))
        for i in range(len(values)):
            if max(abs(dot(triple(normals[i]), start)), abs(dot(triple(normals[i]), normal))) > near:
                values[i] = 0.0
    return best, best_normal


@kernel
def search_planes(
    loading: Loading, tally: Tally, tensors: Array, hints: Array, normals: Array, values: Array, found: Array
) -> None:
    """For each point: both measures, then the plane of the first. The point's hints replace the first normals."""
    counted = len(loading.table) == 0
    is_series = loading.history.shape[1] > 0
    for point in range(len(tensors)):
        stress = tensors[point]
        for i in range(len(normals)):
            if i < hints.shape[1]:
                store(normals[i], triple(hints[point, i]))
            static_mpa = weigh(stress, triple(normals[i]), tally)
            if counted:
                values[UTILISATION, i], values[LARGEST_CYCLE, i] = measure(loading, tally, static_mpa)
            else:
                for which in range(len(values)):
                    values[which, i] = look_up(loading, tally.weights, static_mpa, which)
        normal = triple(normals[0])
        for which in range(len(values) - 1, -1, -1):
            found[point, which], normal = _climb_from_peaks(
                loading, tally, stress, which, counted, normals, values[which]
            )
        if not counted and (is_series or loading.blocks.shape[1] <= _CHEAP_BLOCKS):
            value, largest_mpa = measure(loading, tally, weigh(stress, normal, tally))
            if is_series and abs(value - found[point, UTILISATION]) > _TABLE_TOLERANCE * value:
                # The table is too coarse here. Variables, since numba would compile a second climb for constants.
                value, normal = _climb(loading, tally, stress, which, is_series, value, normal, 0.05)
            found[point, UTILISATION] = value
            found[point, LARGEST_CYCLE] = max(found[point, LARGEST_CYCLE], largest_mpa)
        store(found[point, 2:], normal)
