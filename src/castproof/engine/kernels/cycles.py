"""The cycles that a load makes on one plane, and what they cost.

On a plane the normal stress is the sum of weight × channel, plus a static part. The weights are the normal stresses of
the load's tensors.
"""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.fatigue.curves import Curve, Iron, damage_per_cycle
from castproof.fatigue.damage import base_utilisation, sensitivity_of_cycles
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.fatigue.rainflow import AMPLITUDE, COUNT, MEAN, count_repeating
from castproof.fatigue.stress import Direction, largest_weighted_principal, normal_stress

UTILISATION, LARGEST_CYCLE = 0, 1  # the two measures of a plane; the second is σ_eq in MPa


class Loading(NamedTuple):
    """Either counted blocks of one channel, or the history of several."""

    blocks: Array  # (3, blocks)
    history: Array  # (channels, steps of all runs)
    starts: Array  # where each source begins among the blocks or steps, then the end
    repeats: Array  # of each run
    iron: Iron
    curve: Curve
    allowable_damage: float
    sensitivity: float  # of the blocks
    table: Array  # see kernels/table.py; empty where planes are counted one by one
    static_scale: float


class Tally(NamedTuple):
    """One thread's scratch space."""

    weights: Array
    series: Array
    cycles: Array
    ends: Array  # where the cycles of each source end
    work: Array


def new_tally(loading: Loading) -> Tally:
    sources = len(loading.starts) - 1
    most = loading.blocks.shape[1] + loading.history.shape[1] // 2 + 2 * sources
    series = np.empty(2 * np.diff(loading.starts).max() if loading.history.size else 0)
    weights = np.zeros(len(loading.history))
    return Tally(weights, series, np.empty((3, most)), np.zeros(sources, np.int64), np.empty((3, most)))


@formula
def weigh(tensors: Array, normal: Direction, tally: Tally) -> float:
    """Sets the weights from a point's tensors. Returns the static normal stress, from the last of them."""
    for channel in range(len(tally.weights)):
        tally.weights[channel] = normal_stress(tensors[channel], normal)
    return normal_stress(tensors[len(tally.weights)], normal)


@formula
def fill_cycles(loading: Loading, tally: Tally) -> tuple[int, float]:
    """The cycles under the tally's weights: how many there are, and their mean stress sensitivity."""
    cycles, weights = tally.cycles, tally.weights
    if loading.history.shape[1] == 0:
        for i in range(loading.blocks.shape[1]):
            cycles[AMPLITUDE, i] = abs(weights[0]) * loading.blocks[AMPLITUDE, i]
            cycles[MEAN, i] = weights[0] * loading.blocks[MEAN, i]
            cycles[COUNT, i] = loading.blocks[COUNT, i]
        for source in range(len(tally.ends)):
            tally.ends[source] = loading.starts[source + 1]
        return loading.blocks.shape[1], loading.sensitivity
    found = 0
    for run in range(len(loading.repeats)):
        start, stop = loading.starts[run], loading.starts[run + 1]
        series = tally.series[: stop - start]
        for step in range(len(series)):
            series[step] = 0.0
        for channel in range(len(weights)):
            values, weight = loading.history[channel][start:stop], weights[channel]
            for step in range(len(series)):
                series[step] += weight * values[step]
        found = tally.ends[run] = count_repeating(tally.series, stop - start, loading.repeats[run], cycles, found)
    return found, sensitivity_of_cycles(loading.iron, cycles, found)


@formula
def measure(loading: Loading, tally: Tally, static_mpa: float) -> tuple[float, float]:
    found, sensitivity = fill_cycles(loading, tally)
    return base_utilisation(
        loading.curve, loading.allowable_damage, tally.cycles, found, static_mpa, sensitivity, tally.work
    )


@kernel
def measure_weight(loading: Loading, tally: Tally, weight_mpa: float) -> tuple[float, float]:
    """Both measures of one channel without static stress."""
    tally.weights[0] = weight_mpa
    return measure(loading, tally, 0.0)


@kernel
def fill_damage(
    loading: Loading, tally: Tally, tensors: Array, normals: Array, utilisations: Array, largest: Array, damage: Array
) -> None:
    """For planes whose stress is raised until it has a utilisation: the largest cycle, and the damage by source."""
    for point in range(len(tensors)):
        static_mpa = weigh(tensors[point], (normals[point, 0], normals[point, 1], normals[point, 2]), tally)
        found, sensitivity = fill_cycles(loading, tally)
        cycles, curve, source = tally.cycles, loading.curve, 0
        base = base_utilisation(curve, loading.allowable_damage, cycles, found, static_mpa, sensitivity, tally.work)[0]
        largest[point, 0], largest[point, 1], largest_mpa = 0.0, static_mpa, 0.0
        for i in range(found if base > 0 else 0):
            while i >= tally.ends[source]:
                source += 1
            amplitude_mpa, mean_mpa = cycles[AMPLITUDE, i], cycles[MEAN, i] + static_mpa
            equivalent_mpa = equivalent_amplitude_mpa(amplitude_mpa, mean_mpa, sensitivity)
            raised_mpa = equivalent_mpa * utilisations[point] / base
            damage[point, source] += cycles[COUNT, i] * damage_per_cycle(curve, raised_mpa)
            if equivalent_mpa > largest_mpa:
                largest[point, 0], largest[point, 1], largest_mpa = amplitude_mpa, mean_mpa, equivalent_mpa


@kernel
def fill_peak_stress(tensors: Array, extremes: Array, total: Array, peaks_mpa: Array) -> None:
    """The largest absolute principal stress of each point, over states of the channels. The last factor is static's."""
    for point in range(len(tensors)):
        peak_mpa = 0.0
        for state in range(len(extremes)):
            for component in range(6):
                stress_mpa = 0.0
                for channel in range(extremes.shape[1]):
                    stress_mpa += extremes[state, channel] * tensors[point, channel, component]
                total[component] = stress_mpa
            peak_mpa = largest_weighted_principal(total, 1.0, 1.0, peak_mpa)
        peaks_mpa[point] = peak_mpa
