"""What one load does to the sound part, as fields over its mesh."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.loading import DrivenTensors
from castproof.engine.component.plane_search import with_table, worst_planes_in_tasks
from castproof.engine.executor import Executor, Progress, map_in_order
from castproof.engine.kernels.cycles import Loading, fill_peak_stress, measure_weight, new_tally
from castproof.engine.kernels.fields import Field, fill_bounds
from castproof.engine.kernels.locate import Mesh
from castproof.fatigue.rainflow import AMPLITUDE, MEAN

_TASK_STATES = 20_000_000


class LoadFields(NamedTuple):
    name: str
    kind: str
    driven: DrivenTensors
    base_utilisation: Field
    largest_cycle_mpa: Field | None  # σ_eq; a constant load has none
    peak_stress_mpa: tuple[Field, ...]  # the highest of them counts
    highest_amplitude_mpa: float  # at any node

    @property
    def is_searched(self) -> bool:
        """Whether the planes were searched at the nodes, so that the field between them is only interpolated."""
        return bool(self.base_utilisation.nodal.shape[1] == 1)


def _field(mesh: Mesh, nodal: Array, tension: float = 1.0, compression: float = 1.0) -> Field:
    field = Field(frozen(nodal.reshape(len(nodal), -1)), float(tension), float(compression), frozen(np.zeros(0)))
    bounds = np.empty(len(mesh.kinds))
    fill_bounds(mesh, field, np.empty(6), bounds)
    return field._replace(bounds=frozen(bounds))


def _peaks_of_nodes(shared: tuple[Array, Array], nodes: slice) -> Array:
    tensors, states = shared
    peaks_mpa = np.empty(len(tensors[nodes]))
    fill_peak_stress(frozen(tensors[nodes]), frozen(states), np.empty(6), peaks_mpa)
    return peaks_mpa


def _extreme_states(history: Array) -> Array:
    """A principal stress is convex in the channels, so it peaks at a corner of their convex hull."""
    from scipy.spatial import ConvexHull, QhullError  # slow to import

    try:
        return history.T[ConvexHull(history.T).vertices] if len(history) <= 5 else history.T
    except QhullError:  # too flat to have a hull
        return history.T


def _nodal_peaks(tensors: Array, states: Array, static: float, executor: Executor, progress: Progress) -> Array:
    size = max(1, _TASK_STATES // len(states))
    tasks = [slice(start, start + size) for start in range(0, len(tensors), size)]
    shared = tensors, np.column_stack([states, np.full(len(states), static)])
    return np.concatenate(map_in_order(executor, _peaks_of_nodes, shared, tasks, "peak stress", progress))


def _series_stresses(
    mesh: Mesh, driven: DrivenTensors, executor: Executor, progress: Progress
) -> tuple[tuple[Field, ...], float]:
    history, tensors = driven.loading.history, driven.tensors
    peaks_mpa = _nodal_peaks(tensors, _extreme_states(history), 1.0, executor, progress)
    # Half the widest swing of each channel within a run: near enough to tell a wrong unit.
    swings = []
    for run in np.split(history, driven.loading.starts[1:-1], axis=1):
        swings.append((run[:, run.argmax(axis=1)] - run[:, run.argmin(axis=1)]).T / 2)
    amplitudes_mpa = _nodal_peaks(tensors, np.vstack(swings), 0.0, executor, progress)
    return (_field(mesh, peaks_mpa),), float(amplitudes_mpa.max())


def _block_stresses(mesh: Mesh, driven: DrivenTensors) -> tuple[tuple[Field, ...], float]:
    amplitudes, means = driven.loading.blocks[AMPLITUDE], driven.loading.blocks[MEAN]
    extremes = (means - amplitudes).min(), (means + amplitudes).max()
    case, static = driven.tensors[:, 0], driven.tensors[:, 1]
    amplitude_mpa = _peaks_of_nodes((driven.tensors, np.array([[amplitudes.max(), 0.0]])), slice(None)).max()
    if driven.has_static:
        return tuple(_field(mesh, factor * case + static) for factor in extremes), float(amplitude_mpa)
    factor = max(abs(extreme) for extreme in extremes)
    return (_field(mesh, case, factor, factor),), float(amplitude_mpa)


def load_fields(
    name: str, kind: str, driven: DrivenTensors, mesh: Mesh, executor: Executor, progress: Progress
) -> LoadFields:
    loading: Loading = driven.loading
    is_counted = loading.history.size == 0
    peaks, amplitude_mpa = (
        _block_stresses(mesh, driven) if is_counted else _series_stresses(mesh, driven, executor, progress)
    )
    if is_counted and not driven.has_static:
        # The worst plane is normal to a principal direction: two constants, for tension and compression.
        tension, compression = (measure_weight(loading, new_tally(loading), sign) for sign in (1.0, -1.0))
        measures = [(peaks[0].nodal, *constants) for constants in zip(tension, compression, strict=True)]
    else:
        loading = with_table(loading, len(driven.tensors), executor, progress)
        planes = worst_planes_in_tasks(loading, driven.tensors, executor, progress)
        measures = [(planes.base_utilisation, 1.0, 1.0), (planes.largest_cycle_mpa, 1.0, 1.0)]
    largest_cycle = None if kind == "constant" else _field(mesh, *measures[1])
    driven = driven._replace(loading=loading)
    return LoadFields(name, kind, driven, _field(mesh, *measures[0]), largest_cycle, peaks, amplitude_mpa)
