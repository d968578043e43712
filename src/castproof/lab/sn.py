"""The S-N curve of a series of stress-controlled tests."""

from collections.abc import Sequence

import numpy as np
from pydantic import ValidationError
from scipy.special import ndtri

from castproof.errors import InputError
from castproof.fatigue.curves import SLOPE_PAST_KNEE
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa, mean_per_amplitude
from castproof.lab.sn_intervals import Bootstrap
from castproof.lab.sn_likelihood import Estimate, Series, fit_best_knee
from castproof.lab.sorting import Sorted, column, pooling_notes
from castproof.regression import Floats
from castproof.schemas.fit_settings import SnSettings
from castproof.schemas.fits import CurvePoint, SnFit, SnIntervals, SurvivalCurve
from castproof.schemas.specimens import FatigueTest

FEWEST_FRACTURES = 3
SCATTER_BAND = 2.563  # standard deviations from 10 % to 90 % survival
SCATTERS = (1e-7, 0.5)  # outside, the tests are on one line or on none
USUAL_SLOPES = (2, 30)  # what a material takes
COVERED_SCATTER_T_SIGMA = 1.30  # from which the safety factor on sound metal was derived


def moved_to_reversed(test: FatigueTest, sensitivity: float) -> FatigueTest:
    """The test at R = -1 that does the same damage."""
    if test.stress_ratio is None or test.stress_ratio == 1:
        raise InputError(f"Row {test.row} needs a stress ratio other than 1, to be moved to R = -1. Give stress_ratio.")
    assert test.amplitude_mpa is not None
    mean_mpa = test.amplitude_mpa * mean_per_amplitude(test.stress_ratio)
    amplitude_mpa = equivalent_amplitude_mpa(test.amplitude_mpa, mean_mpa, sensitivity)
    try:
        return type(test).model_validate(test.model_dump() | {"amplitude_mpa": amplitude_mpa, "stress_ratio": -1.0})
    except ValidationError:
        raise InputError(
            f"Row {test.row} moves to {amplitude_mpa:.4g} MPa at R = -1. Check its amplitude, R and M."
        ) from None


def _at_one_ratio(tests: list[FatigueTest], settings: SnSettings) -> list[FatigueTest]:
    stated = {"stress_ratio": settings.stress_ratio}
    tests = [test.model_copy(update=stated) if test.stress_ratio is None else test for test in tests]
    if settings.mean_stress_sensitivity is not None:
        return [moved_to_reversed(test, settings.mean_stress_sensitivity) for test in tests]
    ratios = sorted({test.stress_ratio for test in tests if test.stress_ratio is not None})
    if len(ratios) == 1 and settings.stress_ratio not in (None, ratios[0]):
        raise InputError(
            f"The table and stress_ratio give different stress ratios, {ratios[0]:g} and {settings.stress_ratio:g}. "
            "Check that this is the right table, and leave stress_ratio out."
        )
    if len(ratios) > 1:
        raise InputError(
            f"The tests have different stress ratios, from {ratios[0]:g} to {ratios[-1]:g}. Select the rows of one "
            "with `where`, or give mean_stress_sensitivity to move all to R = -1."
        )
    return tests


def _series(tests: Sorted[FatigueTest], knee_cycles: float | None) -> Series:
    fractures = [test for test in tests.used if test.outcome == "fracture"]
    needs = f"An S-N curve needs at least {FEWEST_FRACTURES} fractures, on two levels or more"
    if tests.used and not fractures:
        raise tests.refusal(f"The table holds only run-outs. {needs}: test at higher amplitudes.")
    if len(fractures) < FEWEST_FRACTURES:
        raise tests.refusal(f"{needs}, but the table has {len(fractures)}.")
    if len(levels := {test.amplitude_mpa for test in fractures}) < 2:
        raise tests.refusal(f"All fractures are on a single level, {levels.pop():g} MPa. {needs}: test a second level.")
    if knee_cycles and (column(fractures, "cycles") < knee_cycles).sum() < 2:
        raise tests.refusal(
            f"The slope needs two fractures before the knee at {knee_cycles:g} cycles. "
            "Check knee_cycles, or test at higher amplitudes."
        )
    # In a fixed order, so that the seeded intervals do not depend on the order of the rows.
    rows = np.array(sorted((test.amplitude_mpa, test.cycles, test.outcome == "fracture") for test in tests.used))
    return Series(np.log10(rows[None, :, 0]), np.log10(rows[None, :, 1]), rows[None, :, 2] > 0)


def _lg_knees(series: Series, knee_cycles: float | None) -> Floats:
    """Tenths of a decade, from 1e5 to 1e7 cycles, or to the longest test up to 1e8."""
    if knee_cycles:
        return np.log10([knee_cycles])
    return np.arange(50, np.ceil(10 * np.clip(series.lg_cycles.max(), 7, 8) - 1e-3) + 1) / 10


def _fit(tests: Sorted[FatigueTest], series: Series, lg_knees: Floats) -> Estimate:
    fit = fit_best_knee(series, lg_knees)
    if np.isfinite(fit.support[0]) and SCATTERS[0] < fit.scatter[0] < SCATTERS[1]:
        return fit
    if 0 < fit.scatter[0] < 1e-4 and fit.slope[0] > 0:
        raise tests.refusal(
            "The fractures lie exactly on one line, so there is no scatter to fit. Give measured lives."
        )
    raise tests.refusal(
        "The lives do not fall as the amplitude rises, so no S-N curve fits. "
        "Check that the columns are not swapped, and test on levels further apart."
    )


def median_strength_mpa(tests: Sequence[FatigueTest], knee_cycles: float | None, cycles: float) -> float:
    """One point of the curve, without the intervals."""
    rows = Sorted(tests, "amplitude_mpa", "cycles", "outcome")
    series = _series(rows, knee_cycles)
    return float(10 ** _fit(rows, series, _lg_knees(series, knee_cycles)).lg_amplitude(np.log10(cycles))[0])


def _curve(bootstrap: Bootstrap, series: Series, survival: float) -> SurvivalCurve:
    fit, score = bootstrap.fit, -float(ndtri(survival))
    first, last = np.floor(2 * series.lg_cycles.min()) / 2, max(np.ceil(2 * series.lg_cycles.max()) / 2, 7)
    lg_lives = np.unique(np.round([*np.arange(first, last + 0.1, 0.25), fit.lg_knee_cycles[0]], 12))
    return SurvivalCurve(
        survival=survival,
        knee_amplitude_mpa=10 ** (fit.lg_knee_amplitude[0] + score * fit.scatter[0]),
        points=[
            CurvePoint(
                cycles=round(10**lg_life, 3),
                amplitude_mpa=10 ** fit.lg_amplitude(lg_life, score)[0],
                interval_mpa=bootstrap.amplitude_mpa(10**lg_life, score),
            )
            for lg_life in lg_lives
        ],
    )


def scatter_notes(t_sigma: float) -> list[str]:
    if t_sigma <= COVERED_SCATTER_T_SIGMA:
        return []
    return [
        f"T_σ is {t_sigma:.2f}, but the default safety factors rest on {COVERED_SCATTER_T_SIGMA:.2f} for sound iron."
    ]


def _notes(series: Series, bootstrap: Bootstrap, settings: SnSettings) -> list[str]:
    notes = []
    if settings.mean_stress_sensitivity is not None:
        notes.append(f"The tests were moved to R = -1 with M = {settings.mean_stress_sensitivity:g}.")
    if settings.knee_cycles is None:
        notes.append("The knee was searched. Few tests fix it poorly: give knee_cycles where it is known.")
    if not USUAL_SLOPES[0] <= (slope := bootstrap.fit.slope[0]) <= USUAL_SLOPES[1]:
        notes.append(f"k = {slope:.3g} is unusual for a metal. Check the columns, and test on levels further apart.")
    if series.lg_cycles.max() <= bootstrap.fit.lg_knee_cycles[0]:
        notes.append("No test ran past the knee, so the curve is extrapolated there.")
    if short := int((series.fractured & (series.lg_cycles < 4)).sum()):
        notes.append(f"Fractures below 1e4 cycles are in the fit ({short}). If they yielded, mark them as excluded.")
    if (fractures := int(series.fractured.sum())) < 8 or bootstrap.failed_share > 0.05:
        notes.append(f"These {fractures} fractures fix the curve poorly, and its intervals are rough.")
    return notes


def fit_sn(tests: Sequence[FatigueTest], settings: SnSettings) -> SnFit:
    rows = Sorted(tests, "amplitude_mpa", "cycles", "outcome")
    rows.used = _at_one_ratio(rows.used, settings)
    series = _series(rows, settings.knee_cycles)
    lg_knees = _lg_knees(series, settings.knee_cycles)
    fit = _fit(rows, series, lg_knees)
    bootstrap = Bootstrap(series, fit, lg_knees, settings.confidence)
    if bootstrap.failed_share > 0.5:
        raise rows.refusal("These tests fix no slope. Add fractures on a higher level, well before the knee.")
    t_sigma = 10 ** (SCATTER_BAND * fit.scatter[0])
    low, high = (10 ** min(SCATTER_BAND * scatter, 9) for scatter in bootstrap.scatter())
    return SnFit(
        slope_k=fit.slope[0],
        knee_amplitude_mpa=10 ** fit.lg_knee_amplitude[0],
        knee_cycles=settings.knee_cycles or round(10 ** fit.lg_knee_cycles[0]),
        slope_past_knee=SLOPE_PAST_KNEE,
        amplitude_at_1e7_mpa=10 ** fit.lg_amplitude(7.0)[0],
        scatter_s=fit.scatter[0],
        scatter_t_sigma=t_sigma,
        scatter_t_n=t_sigma ** fit.slope[0],
        stress_ratio=next((test.stress_ratio for test in rows.used if test.stress_ratio is not None), None),
        confidence=settings.confidence,
        intervals=SnIntervals(
            slope_k=bootstrap.slope(),
            knee_amplitude_mpa=bootstrap.knee_amplitude_mpa(),
            amplitude_at_1e7_mpa=bootstrap.amplitude_mpa(1e7),
            scatter_t_sigma=(low, high),
            knee_cycles=None if settings.knee_cycles else bootstrap.knee_cycles(),
        ),
        curves=[_curve(bootstrap, series, survival) for survival in sorted({0.5, *settings.survival})],
        used=rows.used,
        left_out=rows.left_out,
        notes=pooling_notes(rows.used) + _notes(series, bootstrap, settings) + scatter_notes(t_sigma),
    )
