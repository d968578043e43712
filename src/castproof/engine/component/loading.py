"""Every kind of load in one form: nodal tensors, and the blocks or channels that drive them."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.cases import blocks_of, case_index, case_stress_mpa, runs_of
from castproof.engine.inputs import LoadTable, Runs, StressModel
from castproof.engine.kernels.cycles import Loading
from castproof.engine.strength import Strength, iron_of
from castproof.fatigue.curves import Iron
from castproof.fatigue.damage import sensitivity_of_cycles
from castproof.fatigue.mean_stress import mean_per_amplitude
from castproof.fatigue.rainflow import AMPLITUDE, count_cycles
from castproof.schemas.loads import ConstantLoad, Load, SeriesLoad, SpectrumLoad

_NO_TABLE = frozen(np.zeros((0, 1, 1, 1, 2)))
_ROUNDING = 1e-9  # of the largest channel: what is left of a channel that only repeats others


class DrivenTensors(NamedTuple):
    tensors: Array  # (nodes, channels + 1, 6); the last is static
    loading: Loading
    sources: tuple[str, ...]  # the names of the blocks or runs
    duration: float  # in cycles; for a series, in repeats

    @property
    def has_static(self) -> bool:
        return bool(self.tensors[:, -1].any())


def drive(name: str, load: Load, model: StressModel, table: LoadTable | None, strength: Strength) -> DrivenTensors:
    iron, damage = iron_of(strength.material), strength.policy.allowable_damage
    static = np.zeros((len(model.nodes_mm), 6))
    for preload in load.static:
        static += preload.scale * case_stress_mpa(model, preload.case)
    if isinstance(load, SeriesLoad):
        return _drive_series(load, runs_of(name, load, table), model, static, iron, damage)

    tensors = frozen(np.stack([load.scale * case_stress_mpa(model, load.case), static], axis=1))
    if isinstance(load, ConstantLoad):
        block = np.array([[1.0], [mean_per_amplitude(load.stress_ratio)], [load.cycles]])
        loading = _counted(block, np.arange(2), iron, 1.0)._replace(curve=iron.reversed_curve)
        return DrivenTensors(tensors, loading, (name,), load.cycles)
    assert isinstance(load, SpectrumLoad)
    blocks = blocks_of(name, load, table)
    used = np.flatnonzero(blocks.cycles)
    cycles = np.array([blocks.amplitude, blocks.mean, blocks.cycles * load.repeats])[:, used]
    loading = _counted(cycles, np.arange(len(used) + 1), iron, damage)
    return DrivenTensors(tensors, loading, tuple(blocks.labels[i] for i in used), float(cycles[2].sum()))


def _counted(cycles: Array, starts: Array, iron: Iron, allowable_damage: float) -> Loading:
    return Loading(
        blocks=frozen(cycles),
        history=frozen(np.zeros((1, 0))),
        starts=frozen(starts),
        repeats=frozen(np.zeros(0)),
        iron=iron,
        curve=iron.reversed_curve.for_variable_amplitudes(),
        allowable_damage=float(allowable_damage),
        sensitivity=float(sensitivity_of_cycles(iron, cycles, cycles.shape[1])),
        table=_NO_TABLE,
        static_scale=float(cycles[AMPLITUDE].max(initial=0.0)) or 1.0,
    )


def _drive_series(
    load: SeriesLoad, runs: Runs, model: StressModel, static: Array, iron: Iron, allowable_damage: float
) -> DrivenTensors:
    indices = [case_index(model, channel.case) for channel in load.channels]
    cases = sorted(set(indices))
    by_case = np.array(
        [[ch.scale * (i == case) for ch, i in zip(load.channels, indices, strict=True)] for case in cases]
    )
    history, stress = by_case @ np.concatenate(runs.values).T, model.stress_mpa[cases]
    if len(cases) > 1:
        history, stress, mean_stress = _independent_channels(history, stress)
        static = static + mean_stress
    tensors = frozen(np.stack([*stress, static], axis=1))
    starts = np.cumsum([0, *(len(values) for values in runs.values)])
    repeats = np.array([run.repeats for run in load.runs], dtype=float)
    if len(history) == 1:
        loading = _counted(*_count_runs(history[0], starts, repeats), iron, allowable_damage)
    else:
        loading = _counted(np.zeros((3, 0)), starts, iron, allowable_damage)
        # The channels have a standard deviation of 1, and the cycles that matter are a few times that.
        loading = loading._replace(history=frozen(history), repeats=frozen(repeats), static_scale=3.0)
    return DrivenTensors(tensors, loading, runs.labels, float(repeats.sum()))


def _independent_channels(history: Array, stress: Array) -> tuple[Array, Array, Array]:
    """The same stress history from as few uncorrelated channels as possible, and a static rest."""
    sizes_mpa = np.maximum(np.abs(stress).max(axis=(1, 2)), 1e-100)
    mean = history.mean(axis=1)
    centred = np.where(np.ptp(history, axis=1, keepdims=True) > 0, history - mean[:, None], 0.0) * sizes_mpa[:, None]
    mixes, spreads, _ = np.linalg.svd(centred / np.sqrt(history.shape[1]), full_matrices=False)
    rank = max(1, int((spreads > _ROUNDING * spreads[0]).sum()))
    mixes, spreads = mixes[:, :rank], np.maximum(spreads[:rank], 1e-100)
    tensors = np.tensordot((mixes * spreads).T / sizes_mpa, stress, axes=1)
    return np.einsum("cr,ct->rt", mixes / spreads, centred), tensors, np.tensordot(mean, stress, axes=1)


def _count_runs(series: Array, starts: Array, repeats: Array) -> tuple[Array, Array]:
    counted = []
    for values, times in zip(np.split(series, starts[1:-1]), repeats, strict=True):
        cycles = count_cycles(values, repeating=True)
        # A run at rest does no damage, but its level still counts against the yield strength.
        counted.append((cycles if cycles.size else np.array([[0.0], [values[0]], [1.0]])) * [[1], [1], [times]])
    return np.hstack(counted), np.cumsum([0, *(cycles.shape[1] for cycles in counted)])
