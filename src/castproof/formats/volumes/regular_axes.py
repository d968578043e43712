"""Finds the even steps behind coordinates that were rounded, or read from an encoder, and that may have gaps."""

import numpy as np
from numpy.typing import NDArray

_OFF_GRID_STEPS = 0.1
_LEAST_FILLED = 0.2  # of an axis; below it, what looks like a fine grid is the scatter about a coarse one


def regular_axis(values: NDArray[np.float64]) -> tuple[float, float, int] | None:
    """The start, the step and the number of points for rising, distinct coordinates; None where they are uneven."""
    gaps = np.diff(values)
    sizes = np.unique(gaps)
    jumps = sizes[:-1][sizes[1:] > 3 * sizes[:-1]]
    for scatter in (0.0, *jumps):
        starts = np.flatnonzero(np.r_[True, gaps > scatter])
        centres = np.add.reduceat(values, starts) / np.diff(starts, append=len(values))
        between = np.diff(centres)
        with np.errstate(over="ignore"):
            steps = np.rint(between / between[between < 1.5 * between.min()].mean())
        # One stray point must not turn the grid into a finer one that is mostly empty.
        if len(centres) < _LEAST_FILLED * (steps.sum() + 1) or (steps == 1).mean() < 0.5:
            continue
        places = np.r_[0, np.cumsum(steps)]
        for start, step in (_through_ends(centres, places), _fitted(centres, places)):
            off = (values - start) / step - np.repeat(places, np.diff(starts, append=len(values)))
            if np.abs(off).max() <= _OFF_GRID_STEPS:
                return float(start), float(step), int(places[-1]) + 1
    return None


def _through_ends(centres: NDArray[np.float64], places: NDArray[np.float64]) -> tuple[float, float]:
    """Exact where the coordinates are."""
    return centres[0], (centres[-1] - centres[0]) / places[-1]


def _fitted(centres: NDArray[np.float64], places: NDArray[np.float64]) -> tuple[float, float]:
    step, start = np.polyfit(places, centres, 1)
    return start, step
