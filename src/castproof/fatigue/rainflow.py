"""Rainflow counting after ASTM E1049, by the four-point rule."""

import numpy as np

from castproof.compiled import Array, formula, kernel

AMPLITUDE, MEAN, COUNT = 0, 1, 2  # the rows of a table of cycles


@formula
def _keep_reversals(series: Array, length: int) -> int:
    """Shortens the series, in place, to its ends and its reversals. A plateau counts once."""
    last, previous, rising = 0, series[0], 0
    for step in range(1, length):
        value = series[step]
        trend = int(value > previous) - int(value < previous)
        # Without branches: in a random load, they could not be predicted.
        last += int(trend != 0) & int(trend != rising)
        series[last] = value
        rising = trend if trend != 0 else rising
        previous = value
    return last + 1


@formula
def _close_cycles(series: Array, length: int, repeats: float, cycles: Array, found: int) -> tuple[int, int]:
    """Adds the closed cycles, and leaves the residue at the start of the series. Returns how many there are of each."""
    top = 0
    for step in range(_keep_reversals(series, length)):
        value = series[step]
        while top >= 3:
            before, start, end = series[top - 3], series[top - 2], series[top - 1]
            if min(start, end) < min(before, value) or max(start, end) > max(before, value):
                break
            cycles[AMPLITUDE, found] = abs(end - start) / 2
            cycles[MEAN, found] = (end + start) / 2
            cycles[COUNT, found] = repeats
            found += 1
            top -= 2
        series[top] = value
        top += 1
    return found, top


@formula
def count_repeating(series: Array, length: int, repeats: float, cycles: Array, found: int) -> int:
    """Adds the cycles of a run that follows itself. The series is overwritten, and needs room for twice its length."""
    found, residue = _close_cycles(series, length, repeats, cycles, found)
    for step in range(residue):
        series[residue + step] = series[step]
    return _close_cycles(series, 2 * residue, repeats, cycles, found)[0]


@kernel
def _count(series: Array, length: int, repeating: bool, cycles: Array) -> tuple[int, int]:
    if repeating:
        return count_repeating(series, length, 1.0, cycles, 0), 0
    return _close_cycles(series, length, 1.0, cycles, 0)


def count_cycles(series: Array, *, repeating: bool) -> Array:
    """The amplitudes, means and counts of a series. If it does not repeat, its residue gives half cycles."""
    work = np.tile(np.asarray(series, dtype=np.float64), 2)
    cycles = np.empty((3, len(series) + 1))
    found, left = _count(work, len(series), repeating, cycles) if len(series) else (0, 0)
    start, end = work[:left][:-1], work[:left][1:]
    return np.hstack([cycles[:, :found], [abs(end - start) / 2, (end + start) / 2, np.full(len(start), 0.5)]])
