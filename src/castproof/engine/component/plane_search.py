"""The worst plane at many points."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.executor import Executor, Progress, map_in_order
from castproof.engine.kernels.cycles import Loading, new_tally
from castproof.engine.kernels.planes import hemisphere, search_planes
from castproof.engine.kernels.table import AMPLITUDE_CLASSES, MEAN_CLASSES, fill_table_strip
from castproof.fatigue.stress import as_matrices, normal_stress, principal_directions

_TABLE_SHAPES = {1: (1, 1, 1025), 2: (257, 1, 193), 3: (33, 33, 97)}  # by channels: points along u, v and static
_COUNTED_PLANES, _LOOKED_UP_PLANES, _FINE_PLANES = (frozen(hemisphere(count)) for count in (120, 250, 1000))
_LARGE_PRELOAD = 1.0  # times the amplitude
_CONE_ANGLES = np.linspace(0, 2 * np.pi, 36, endpoint=False)
_TASK_STEPS = 50_000_000  # counted steps in one task: about half a second


class Planes(NamedTuple):
    base_utilisation: Array
    largest_cycle_mpa: Array
    normals: Array


def _table_strip(loading: Loading, place: tuple[int, float]) -> Array:
    strip = np.empty((2, *_TABLE_SHAPES[len(loading.history)][1:], 2))
    fill_table_strip(loading, new_tally(loading), *place, np.empty((AMPLITUDE_CLASSES * MEAN_CLASSES, 3)), strip)
    return strip


def with_table(loading: Loading, points: int, executor: Executor, progress: Progress) -> Loading:
    """Adds the look-up table, where there can be one and it costs less than counting each point's planes."""
    channels = len(loading.history)
    if channels not in _TABLE_SHAPES or (channels > 1 and points < 50):
        return loading
    places = [(main, u) for main in range(channels) for u in np.linspace(-1, 1, _TABLE_SHAPES[channels][0]).tolist()]
    strips = np.array(map_in_order(executor, _table_strip, loading, places, "load", progress))
    table = strips.reshape(channels, -1, *strips.shape[1:]).swapaxes(1, 2)
    return loading._replace(table=frozen(table.reshape(2 * channels, *table.shape[2:])))


def _edge_of_tension(loading: Loading, tensors: Array) -> Array:
    """Planes on which the preload just gives the full mean stress effect: a cone around one of its principal axes.

    Under a large preload the worst plane often lies on this edge, which is too sharp for an even sweep.
    """
    values, vectors = np.linalg.eigh(as_matrices(tensors[:, -1]))
    around_highest = values[:, 1:2] < 0
    values = np.where(around_highest, values[:, ::-1], values)
    axis, first, second = np.where(around_highest[:, None], vectors[:, :, ::-1], vectors).transpose(2, 0, 1)[:, :, None]
    cosine, sine = np.cos(_CONE_ANGLES), np.sin(_CONE_ANGLES)
    across, drop_mpa = (
        cosine[:, None] * first + sine[:, None] * second,
        values[:, :1] - values[:, 1:2] * cosine**2 - values[:, 2:] * sine**2,
    )

    def cone(level_mpa: Array | float) -> Array:
        share = np.clip((values[:, :1] - level_mpa) / np.where(drop_mpa == 0, 1.0, drop_mpa), 0, 1)[..., None]
        return np.sqrt(1 - share) * axis + np.sqrt(share) * across

    weights = normal_stress(tensors[:, :-1].T[..., None], tuple(cone(0.0).transpose(2, 0, 1)))
    return cone(4 * loading.static_scale * np.abs(weights).max(axis=0))


def _search(loading: Loading, tensors: Array, sweep: Array) -> Array:
    """The principal directions are only starts: under a preload they can miss by a factor of 2."""
    hints = np.concatenate([principal_directions(tensors[:, 0]), _edge_of_tension(loading, tensors)], axis=1)
    normals = np.vstack([np.zeros(hints.shape[1:]), sweep])
    found, values = np.empty((len(tensors), 5)), np.empty((2, len(normals)))
    search_planes(loading, new_tally(loading), frozen(tensors), frozen(hints), normals, values, found)
    return found


def worst_planes(loading: Loading, tensors: Array) -> Planes:
    """A preload above the amplitude narrows the peaks, so such points get a finer sweep."""
    amplitudes_mpa = loading.static_scale * np.abs(tensors[:, :-1]).max(axis=(1, 2))
    is_narrow = np.abs(tensors[:, -1]).max(axis=1) > _LARGE_PRELOAD * amplitudes_mpa
    usual = _LOOKED_UP_PLANES if len(loading.table) else _COUNTED_PLANES
    found = np.empty((len(tensors), 5))
    for points, sweep in ((~is_narrow, usual), (is_narrow, _FINE_PLANES)):
        if points.any():
            found[points] = _search(loading, tensors[points], sweep)
    return Planes(found[:, 0], found[:, 1], found[:, 2:])


def _search_nodes(shared: tuple[Loading, Array], nodes: slice) -> Planes:
    loading, tensors = shared
    return worst_planes(loading, tensors[nodes])


def worst_planes_in_tasks(loading: Loading, tensors: Array, executor: Executor, progress: Progress) -> Planes:
    steps = loading.history.shape[1] * (1 if len(loading.table) else 200)
    size = max(1, _TASK_STEPS // (steps + 5000))
    tasks = [slice(start, start + size) for start in range(0, len(tensors), size)]
    parts = map_in_order(executor, _search_nodes, (loading, tensors), tasks, "planes", progress)
    return Planes(*(np.concatenate(column) for column in zip(*parts, strict=True)))
