"""The staircase method of Dixon and Mood, and the surface factor from several series."""

import re
from collections.abc import Sequence

import numpy as np

from castproof.errors import InputError
from castproof.lab.sn import median_strength_mpa
from castproof.lab.sorting import Sorted, column, pooling_notes
from castproof.regression import Floats
from castproof.schemas.fit_settings import StaircaseSettings, SurfaceFactorSettings
from castproof.schemas.fits import StaircaseFit, StaircaseLevel, SurfaceFactorFit, Treatment
from castproof.schemas.specimens import FatigueTest, TreatedTest

FEWEST_TESTS = 4
LEAST_SPREAD = 0.3
OFF_LEVEL = 0.1  # of a step: levels that were converted from forces are rounded
MOST_LEVELS = 100
MOST_TREATMENTS = 30
_UNTREATED = re.compile(r"0+([.,]0*)? ?(kn)?|none|no|untreated|unrolled|reference|ohne|unbehandelt|ungewalzt|referenz")


def _levels(amplitudes_mpa: Floats, step_mpa: float | None) -> tuple[Floats, float]:
    """Each test's level, from 0 at the lowest, and the step."""
    heights = amplitudes_mpa - amplitudes_mpa.min()
    rough_step = step_mpa or float(np.diff(np.unique(heights)).min())
    levels = np.round(heights / rough_step)
    step = step_mpa or float(heights.max() / levels.max())
    if np.abs(heights / step - levels).max() > OFF_LEVEL or not 1 <= levels.max() <= MOST_LEVELS:
        shown = ", ".join(f"{level:g}" for level in np.unique(amplitudes_mpa)[:12])
        raise InputError(
            f"A staircase needs equally spaced levels, but {shown} MPa are not {rough_step:.4g} MPa apart. "
            "Check the amplitudes and step_mpa, or fit an S-N curve."
        )
    return levels, step


def stress_ratios(tests: Sequence[FatigueTest]) -> set[float]:
    return {test.stress_ratio for test in tests if test.stress_ratio is not None}


def _check_one_ratio(tests: Sequence[FatigueTest]) -> None:
    if len(stress_ratios(tests)) > 1:
        raise InputError("The tests have different stress ratios. Select the rows of one with `where`.")


def _early_runout_notes(tests: Sequence[FatigueTest]) -> list[str]:
    """The method needs one limit for all tests."""
    latest = max((test.cycles or 0 for test in tests if test.outcome == "fracture"), default=0)
    early = [str(test.row) for test in tests if test.outcome == "runout" and test.cycles and test.cycles < latest]
    if not early:
        return []
    return [
        f"Run-outs were stopped before the {latest:,.0f} cycles at which another test broke (first in row {early[0]}). "
        "They may overrate the strength: mark them as invalid."
    ]


def _check_outcomes(rows: Sorted[FatigueTest], step_mpa: float | None) -> None:
    outcomes = {test.outcome for test in rows.used}
    if len(outcomes) == 1:
        only, way, sign = ("run-outs", "higher", 1) if outcomes == {"runout"} else ("fractures", "lower", -1)
        level = f", at {column(rows.used, 'amplitude_mpa')[-1] + sign * step_mpa:g} MPa" if step_mpa else ""
        raise rows.refusal(
            f"The table holds only {only}. A staircase needs fractures and run-outs: test one step {way}{level}."
        )
    if len(rows.used) < FEWEST_TESTS:
        raise rows.refusal(f"A staircase needs at least {FEWEST_TESTS} tests, but the table has {len(rows.used)}.")
    if len({test.amplitude_mpa for test in rows.used}) < 2:
        raise rows.refusal(
            "All tests are on a single level. A staircase goes one step down after a fracture, and up after a run-out."
        )
    _check_one_ratio(rows.used)


def fit_staircase(tests: Sequence[FatigueTest], settings: StaircaseSettings) -> StaircaseFit:
    """The rows are in the order of testing."""
    rows = Sorted(tests, "amplitude_mpa", "outcome")
    _check_outcomes(rows, settings.step_mpa)
    amplitudes_mpa = column(rows.used, "amplitude_mpa")
    levels, step_mpa = _levels(amplitudes_mpa, settings.step_mpa)
    ran_out = np.array([test.outcome == "runout" for test in rows.used])
    if levels[ran_out].mean() > levels[~ran_out].mean():
        raise InputError("The run-outs lie above the fractures. Check that the two outcomes are not swapped.")
    count_runouts = bool(ran_out.sum() <= (~ran_out).sum())
    counted = levels[ran_out == count_runouts]
    # A / F is the mean of the counted levels, and (F B - A²) / F² their variance.
    spread, moves = float(counted.var()), np.where(ran_out, 1, -1)

    notes = pooling_notes(rows.used) + _early_runout_notes(rows.used)
    if spread <= LEAST_SPREAD:
        notes.append(f"The spread is not above {LEAST_SPREAD}, so there is no standard deviation. Use smaller steps.")
    if (np.diff(levels) != moves[:-1]).any():
        notes.append(
            "The rows do not go down after each fracture and up after each run-out. If the tests did not either, "
            "the method does not hold. The next level follows from the last row."
        )
    return StaircaseFit(
        strength_mpa=amplitudes_mpa.min() + step_mpa * (counted.mean() + (0.5 if count_runouts else -0.5)),
        standard_deviation_mpa=1.62 * step_mpa * (spread + 0.029) if spread > LEAST_SPREAD else None,
        spread=spread,
        step_mpa=step_mpa,
        counted="runout" if count_runouts else "fracture",
        next_level_mpa=amplitudes_mpa[-1] + moves[-1] * step_mpa,
        levels=[
            StaircaseLevel(
                amplitude_mpa=amplitudes_mpa[levels == level][0],
                fractures=(~ran_out[levels == level]).sum(),
                runouts=ran_out[levels == level].sum(),
            )
            for level in np.unique(levels)
        ],
        used=rows.used,
        left_out=rows.left_out,
        notes=notes,
    )


def _untreated(names: list[str], stated: str | None) -> str:
    if stated:
        found = [name for name in names if name.casefold() == stated.casefold()]
    else:
        found = [name for name in names if _UNTREATED.fullmatch(name.casefold())]
    if len(found) != 1:
        raise InputError(f"Which series is the untreated one? Give untreated as one of: {', '.join(names)}.")
    return found[0]


def fit_surface_factor(tests: Sequence[TreatedTest], settings: SurfaceFactorSettings) -> SurfaceFactorFit:
    rows = Sorted(tests, "treatment", "amplitude_mpa", "outcome", *(["cycles"] if settings.cycles else []))
    series: dict[str, list[TreatedTest]] = {}
    for test in rows.used:
        series.setdefault(str(test.treatment), []).append(test)
    if not 2 <= len(series) <= MOST_TREATMENTS:
        raise rows.refusal(
            f"A surface factor needs an untreated and a treated series, and takes up to {MOST_TREATMENTS}. "
            f"The treatment column names {len(series)}."
        )
    _check_one_ratio(rows.used)
    untreated = _untreated(list(series), settings.untreated)

    strengths_mpa, notes = {}, []
    for name in dict.fromkeys([untreated, *series]):
        try:
            if settings.cycles:
                strengths_mpa[name] = median_strength_mpa(series[name], settings.knee_cycles, settings.cycles)
                if not (lives := column(series[name], "cycles")).min() <= settings.cycles <= lives.max():
                    notes.append(
                        f"Series {name}: {settings.cycles:g} cycles lie outside its tests, so it is extrapolated."
                    )
            else:
                staircase = fit_staircase(series[name], StaircaseSettings())
                strengths_mpa[name] = staircase.strength_mpa
                notes += [f"Series {name}: {note}" for note in staircase.notes if "spread" not in note]
        except InputError as error:
            raise InputError(f"Series {name}: {error}") from None
    return SurfaceFactorFit(
        untreated=untreated,
        cycles=settings.cycles,
        treatments=[
            Treatment(
                treatment=name,
                strength_mpa=strength_mpa,
                surface_factor=strength_mpa / strengths_mpa[untreated],
                tests=len(series[name]),
            )
            for name, strength_mpa in strengths_mpa.items()
        ],
        used=rows.used,
        left_out=rows.left_out,
        notes=notes,
    )
