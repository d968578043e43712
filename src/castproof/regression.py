"""Straight lines by least squares, for test series and calibrations."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

FEWEST_POINTS = 3
LEAST_STANDARD_ERRORS = 2  # by which a slope must differ from 0

Floats = NDArray[np.float64]


class Line(NamedTuple):
    slope: float
    intercept: float
    r_squared: float
    residuals: Floats
    residual_sd: float
    slope_is_clear: bool


def spans_a_line(x: Floats) -> bool:
    return len(x) >= FEWEST_POINTS and np.ptp(x) > 1e-6 * np.abs(x).max()


def fit_line(x: Floats, y: Floats) -> Line:
    """Needs three points. scipy.stats would do it, but takes too long to import."""
    slope = np.polyfit(x - x.mean(), y - y.mean(), 1)[0]
    intercept = y.mean() - slope * x.mean()
    residuals = y - slope * x - intercept
    residual_sd = residuals.std(ddof=2)
    r_squared = 1 - residuals.var() / y.var() if np.ptp(y) else 0.0
    is_clear = abs(slope) > LEAST_STANDARD_ERRORS * residual_sd / np.linalg.norm(x - x.mean())
    return Line(float(slope), float(intercept), float(r_squared), residuals, float(residual_sd), bool(is_clear))


def fit_power_law(x: Floats, y: Floats) -> tuple[float, float]:
    """The factor and the exponent of y = factor · x^exponent, with lg y as the dependent variable."""
    line = fit_line(np.log10(x), np.log10(y))
    return 10 ** min(line.intercept, 300), line.slope
