"""Straight lines by least squares."""

from typing import NamedTuple

import numpy as np

from castproof.lab.sorting import Floats

FEWEST_POINTS = 3


class Line(NamedTuple):
    slope: float
    intercept: float
    r_squared: float


def spans_a_line(x: Floats) -> bool:
    return len(x) >= FEWEST_POINTS and np.ptp(x) > 1e-6 * np.abs(x).max()


def fit_line(x: Floats, y: Floats) -> Line:
    slope = np.mean((x - x.mean()) * (y - y.mean())) / np.var(x)
    intercept = y.mean() - slope * x.mean()
    r_squared = 1 - np.var(y - slope * x) / np.var(y) if np.ptp(y) else 0.0
    return Line(float(slope), float(intercept), float(r_squared))


def fit_power_law(x: Floats, y: Floats) -> tuple[float, float]:
    """The factor and the exponent of y = factor · x^exponent, with lg y as the dependent variable."""
    line = fit_line(np.log10(x), np.log10(y))
    return 10 ** min(line.intercept, 300), line.slope
