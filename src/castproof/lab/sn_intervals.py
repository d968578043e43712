"""Confidence intervals of an S-N fit, by a parametric bootstrap.

The lab's test plan is run again on the fitted curve, many times. How far those fits miss the curve, in units of
their own scatter, tells how far the real fit may miss the truth. Without run-outs and knee this is Student's exact
interval. The usual large-sample intervals are too narrow for the 10 to 25 tests of a real series.
"""

import numpy as np

from castproof.lab.sn_likelihood import Estimate, Series, fit_at_knee, fit_best_knee
from castproof.regression import Floats
from castproof.schemas.fits import Interval

REPLICATES = 1000
PLAUSIBLE_SUPPORT = 10.0  # a knee that fits the real tests this much worse is not tried on the replicates


def _simulate(series: Series, fit: Estimate) -> Series:
    """The same amplitudes. Run-outs keep their own limit, and fractures get the series' usual one."""
    lg_amplitude, lg_cycles, fractured = (values[0] for values in series)
    usual_limit = np.median(lg_cycles[~fractured]) if not fractured.all() else np.inf
    limit = np.where(fractured & (lg_cycles < usual_limit), usual_limit, lg_cycles)
    scores = np.random.default_rng(0).standard_normal((REPLICATES, len(limit)))
    lives = fit.lg_cycles(lg_amplitude - scores * fit.scatter)
    return Series(np.broadcast_to(lg_amplitude, lives.shape), np.minimum(lives, limit), lives < limit)


class Bootstrap:
    def __init__(self, series: Series, fit: Estimate, lg_knees: Floats, confidence: float) -> None:
        self.fit, self.tails = fit, [(1 - confidence) / 2, (1 + confidence) / 2]
        supports = np.array([fit_at_knee(series, knee).support[0] for knee in lg_knees])
        replicates = fit_best_knee(_simulate(series, fit), lg_knees[supports > fit.support - PLAUSIBLE_SUPPORT])
        self.replicates = Estimate(*(values[np.isfinite(replicates.support)] for values in replicates))
        self.failed_share = 1 - len(self.replicates.support) / REPLICATES

    def _interval(self, value: Floats, replicated: Floats, units: Floats | float = 1.0) -> Floats:
        """units: the replicates' standard errors over that of the real fit."""
        return value - np.quantile((replicated - value) / units, self.tails, method="weibull")[::-1]

    def _amplitudes_mpa(self, value: Floats, replicated: Floats) -> Interval:
        return _pair(
            10 ** np.clip(self._interval(value, replicated, self.replicates.scatter / self.fit.scatter), -9, 9)
        )

    def amplitude_mpa(self, cycles: float, score: float = 0.0) -> Interval:
        return self._amplitudes_mpa(*(fit.lg_amplitude(np.log10(cycles), score) for fit in (self.fit, self.replicates)))

    def knee_amplitude_mpa(self) -> Interval:
        return self._amplitudes_mpa(self.fit.lg_knee_amplitude, self.replicates.lg_knee_amplitude)

    def knee_cycles(self) -> Interval:
        return _pair(10 ** self._interval(self.fit.lg_knee_cycles, self.replicates.lg_knee_cycles))

    def slope(self) -> Interval:
        """k is the slope of lg N over lg σ, so its error goes with the scatter in life, k s."""
        units = self.replicates.slope * self.replicates.scatter / (self.fit.slope * self.fit.scatter)
        return _pair(np.maximum(self._interval(self.fit.slope, self.replicates.slope, units), 0))

    def scatter(self) -> Interval:
        return _pair(np.exp(self._interval(np.log(self.fit.scatter), np.log(self.replicates.scatter))))


def _pair(values: Floats) -> Interval:
    return float(values[0]), float(values[1])
