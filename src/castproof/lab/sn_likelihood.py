"""The likelihood of an S-N curve with run-outs (Spindel and Haibach, as Bleicher 2016 applies it in 2.3.4.1).

Strength is log-normal with the scatter s, so a test's standard score is

    z = (lg σ - lg σ_k + lg(N / N_k) / k) / s          with k* in place of k from N_k on.

A run-out has the probability 1 - Φ(z). A fracture has the density φ(z) / (k s) in lg N. In the parameters
(lg σ_k / s, 1 / (k s), 1 / s), z is linear and the log-likelihood is concave, so Newton's method finds its one
maximum. Every function takes many series at once, along the first axis: the intervals need a thousand fits.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr

from castproof.fatigue.curves import SLOPE_PAST_KNEE
from castproof.regression import Floats

Flags = NDArray[np.bool_]

# Cast irons have their knee from 5e5 cycles on (Bleicher 2016, 2.3.4.1). A small series often favours an earlier one by
# chance, which overrates the strength at long lives. So an earlier knee must be clearly better (our rule).
USUAL_EARLIEST_KNEE_CYCLES = 5e5
CLEARLY_BETTER_SUPPORT = 3.0

_LOG_ROOT_TWO_PI = 0.5 * np.log(2 * np.pi)
_MOST_STEPS = 60


class Series(NamedTuple):
    """Each is (series, tests)."""

    lg_amplitude: Floats
    lg_cycles: Floats
    fractured: Flags


class Estimate(NamedTuple):
    """Each is (series,). The support is the log-likelihood, and -inf where the tests give no falling curve."""

    lg_knee_amplitude: Floats
    lg_knee_cycles: Floats
    slope: Floats
    scatter: Floats
    support: Floats

    def lg_amplitude(self, lg_cycles: Floats | float, score: float = 0.0) -> Floats:
        """The amplitude that the share Φ(score) of specimens does not survive."""
        past_knee = lg_cycles - self.lg_knee_cycles
        slope = np.where(past_knee < 0, self.slope, SLOPE_PAST_KNEE)
        return self.lg_knee_amplitude - past_knee / slope + score * self.scatter

    def lg_cycles(self, lg_amplitude: Floats) -> Floats:
        """The inverse of lg_amplitude, for the median."""
        above_knee = lg_amplitude - self.lg_knee_amplitude
        return self.lg_knee_cycles - above_knee * np.where(above_knee > 0, self.slope, SLOPE_PAST_KNEE)


def _solve(curvature: Floats, gradient: Floats) -> Floats:
    try:
        return np.asarray(np.linalg.solve(curvature, gradient[:, :, None])[:, :, 0], float)
    except np.linalg.LinAlgError:  # a series without a maximum has run away, and must not stop the others
        curvature[np.linalg.slogdet(curvature).sign == 0] = np.nan
        return _solve(curvature, gradient)


def _newton(terms: Floats, fractured: Flags, counts: Floats, start: Floats) -> tuple[Floats, Floats]:
    """Maximises over θ, where z = terms @ θ. counts holds the fractures that bring ln θ_i into the support."""
    squares = np.matmul(terms.transpose(0, 2, 1) * fractured[:, None, :], terms)
    # Only run-outs need the normal distribution, so they are gathered at the front and the rest is cut off.
    order = np.argsort(fractured, axis=1, kind="stable")[:, : (~fractured).sum(axis=1).max()]
    ran_out = np.take_along_axis(~fractured, order, axis=1)
    censored = np.take_along_axis(terms, order[:, :, None], axis=1) * ran_out[:, :, None]

    theta, support, active = start.copy(), np.full(len(start), -np.inf), np.arange(len(start))
    for _ in range(_MOST_STEPS):
        now, count, rows = theta[active], counts[active], censored[active]
        divisor = np.where(count > 0, now, 1.0)
        z = np.matmul(rows, now[:, :, None])[:, :, 0]
        log_survival = log_ndtr(-z)
        hazard = np.exp(-0.5 * z**2 - _LOG_ROOT_TWO_PI - log_survival)
        pull = np.matmul(squares[active], now[:, :, None])[:, :, 0]
        gradient = count / divisor - pull - np.matmul(hazard[:, None, :], rows)[:, 0]
        curvature = squares[active] + np.matmul(rows.transpose(0, 2, 1) * (hazard * (hazard - z))[:, None, :], rows)
        curvature[:, range(3), range(3)] += count / divisor**2 + 1e-13 * curvature[:, range(3), range(3)] + 1e-300
        step = _solve(curvature, gradient)
        gain = np.abs((gradient * step).sum(axis=1))
        # Damped as for self-concordant functions, which keeps the arguments of the logarithms positive.
        theta[active] = now + step / np.where(gain > 0.25, 1 + np.sqrt(gain), 1.0)[:, None]
        done = gain < 1e-10
        reached = (count * np.log(divisor) - 0.5 * pull * now).sum(axis=1) + (log_survival * ran_out[active]).sum(
            axis=1
        )
        support[active[done]] = reached[done]
        if not len(active := active[~done]):
            break
    return theta, support


def _least_squares_start(terms: Floats, fractured: Flags) -> Floats:
    """A line of slope 7 through the fractures, with their scatter about it."""
    weights = fractured / np.maximum(fractured.sum(axis=1, keepdims=True), 1)
    level = terms[:, :, 2] + terms[:, :, 1] / 7
    mean = (weights * level).sum(axis=1)
    scatter = np.sqrt((weights * (level - mean[:, None]) ** 2).sum(axis=1)) + 0.01
    return np.stack([mean, np.full_like(mean, 1 / 7), np.ones_like(mean)], axis=1) / scatter[:, None]


def fit_at_knee(series: Series, lg_knee_cycles: float) -> Estimate:
    past_knee = series.lg_cycles - lg_knee_cycles
    centre = series.lg_amplitude.mean()
    level = series.lg_amplitude - centre + np.maximum(past_knee, 0) / SLOPE_PAST_KNEE
    terms = np.stack([-np.ones_like(level), np.minimum(past_knee, 0), level], axis=-1)
    early = (series.fractured & (past_knee < 0)).sum(axis=1)
    late = series.fractured.sum(axis=1) - early
    # Without two fractures before the knee there is no slope. Such series are fitted in vain and marked.
    counts = np.stack([np.zeros(len(early)), np.maximum(early, 1), late], axis=1)
    with np.errstate(all="ignore"):
        theta, support = _newton(terms, series.fractured, counts, _least_squares_start(terms, series.fractured))
        location, per_life, per_stress = theta.T
        sound = (early >= 2) & (per_stress > 1e-3) & (per_life > 0) & np.isfinite(support)
        return Estimate(
            centre + location / per_stress,
            np.full(len(early), lg_knee_cycles),
            per_stress / per_life,
            1 / per_stress,
            np.where(sound, support - late * np.log(SLOPE_PAST_KNEE), -np.inf),
        )


def fit_best_knee(series: Series, lg_knees: Floats) -> Estimate:
    """Of knees that fit equally well the latest wins: no test then shows that the curve flattens earlier."""
    fits = np.array([fit_at_knee(series, knee) for knee in lg_knees[::-1]])  # (knees, fields, series)
    support = fits[:, -1] - CLEARLY_BETTER_SUPPORT * (fits[:, 1] < np.log10(USUAL_EARLIEST_KNEE_CYCLES))
    best = np.argmax(support >= support.max(axis=0) - 1e-6, axis=0)
    return Estimate(*fits[best, :, np.arange(len(best))].T)
