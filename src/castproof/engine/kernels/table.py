"""A table of a load's two measures, so that trying a plane costs a look-up and not a count.

Both measures grow in proportion to the weights and the static stress together. For up to three channels that leaves the
direction of the weights, as a place on a face of a cube, and one axis for the static stress.
The table is indexed [face, u, v, static, measure]; face 2c is where weight c is the largest, and 2c + 1 its opposite.
"""

import math

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.cycles import Loading, Tally, fill_cycles
from castproof.fatigue.damage import base_utilisation
from castproof.fatigue.rainflow import AMPLITUDE, COUNT, MEAN

AMPLITUDE_CLASSES, MEAN_CLASSES = 24, 12


@formula
def _cell(place: float, points: int) -> tuple[int, int, float]:
    """For a place from -1 to 1: the table points on either side, and the share of the second."""
    position = (place + 1) / 2 * (points - 1)
    first = max(0, min(int(position), points - 2))
    return first, min(first + 1, points - 1), position - first


@formula
def look_up(loading: Loading, weights: Array, static_mpa: float, which: int) -> float:
    channels, main = len(weights), 0
    for channel in range(1, channels):
        if abs(weights[channel]) > abs(weights[main]):
            main = channel
    size = abs(weights[main])
    if size == 0:
        return 0.0
    face = loading.table[2 * main + int(weights[main] < 0)]
    t0, t1, t = _cell(static_mpa / (size * loading.static_scale + abs(static_mpa)), face.shape[2])
    if channels == 1:
        return size * ((1 - t) * face[0, 0, t0, which] + t * face[0, 0, t1, which])
    u0, u1, u = _cell(weights[(main + 1) % channels] / weights[main], face.shape[0])
    v0, v1, v = _cell(weights[(main + 2) % channels] / weights[main], face.shape[1])
    total = 0.0
    for i, j, share in ((u0, v0, (1 - u) * (1 - v)), (u1, v0, u * (1 - v)), (u0, v1, (1 - u) * v), (u1, v1, u * v)):
        total += share * ((1 - t) * face[i, j, t0, which] + t * face[i, j, t1, which])
    return size * total


@formula
def _merge_alike(cycles: Array, found: int, slope: float, classes: Array) -> int:
    """Replaces the cycles of each class by one that does the same damage. Returns how many are left."""
    largest, lowest, highest = 0.0, math.inf, -math.inf
    for i in range(found):
        largest = max(largest, cycles[AMPLITUDE, i])
        lowest, highest = min(lowest, cycles[MEAN, i]), max(highest, cycles[MEAN, i])
    for entry in range(len(classes)):
        classes[entry, 0] = classes[entry, 1] = classes[entry, 2] = 0.0
    for i in range(found):
        ratio = cycles[AMPLITUDE, i] / largest
        row = min(int(ratio * AMPLITUDE_CLASSES), AMPLITUDE_CLASSES - 1)
        column = min(int((cycles[MEAN, i] - lowest) / (highest - lowest + 1e-300) * MEAN_CLASSES), MEAN_CLASSES - 1)
        sums, weight = classes[row * MEAN_CLASSES + column], cycles[COUNT, i] * ratio**slope
        sums[0] += weight
        sums[1] += weight * ratio
        sums[2] += weight * cycles[MEAN, i]
    left = 0
    for entry in range(len(classes)):
        if classes[entry, 0] > 1e-200:
            ratio = classes[entry, 1] / classes[entry, 0]
            cycles[AMPLITUDE, left], cycles[MEAN, left] = ratio * largest, classes[entry, 2] / classes[entry, 0]
            cycles[COUNT, left] = classes[entry, 0] / ratio**slope
            left += 1
    return left


@kernel
def fill_table_strip(loading: Loading, tally: Tally, main: int, u: float, classes: Array, strip: Array) -> None:
    """The entries [sign, v, static, measure] of two opposite faces at one u."""
    channels, cycles = len(tally.weights), tally.cycles
    for j in range(strip.shape[1]):
        # With fewer channels, the later assignments overwrite the earlier.
        tally.weights[(main + 2) % channels] = 2 * j / max(strip.shape[1] - 1, 1) - 1
        tally.weights[(main + 1) % channels] = u
        tally.weights[main] = 1.0
        found, sensitivity = fill_cycles(loading, tally)
        if channels > 1 and found > len(classes):
            found = _merge_alike(cycles, found, loading.curve.slope, classes)
        for sign in range(2):
            for level in range(strip.shape[2]):
                place = 2 * level / (strip.shape[2] - 1) - 1
                static = loading.static_scale * place / max(1 - abs(place), 1e-12)
                strip[sign, j, level, 0], strip[sign, j, level, 1] = base_utilisation(
                    loading.curve, loading.allowable_damage, cycles, found, static, sensitivity, tally.work
                )
            for i in range(found):
                cycles[MEAN, i] = -cycles[MEAN, i]
