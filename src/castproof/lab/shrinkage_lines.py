"""A lab's own lines from density to fictive modulus to notch factor (Bleicher 2016, eq. 37, 39 and 40)."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np
from pydantic import ValidationError

from castproof.engine.strength import iron_of, shrinkage_lines
from castproof.errors import InputError
from castproof.fatigue.curves import mean_stress_sensitivity, strength_mpa
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa, mean_per_amplitude
from castproof.lab.sorting import Sorted, column
from castproof.regression import FEWEST_POINTS, Floats, Line, fit_line, spans_a_line
from castproof.schemas.fit_settings import ModulusLineSettings, NotchLineSettings
from castproof.schemas.fits import ModulusLineFit, NotchLineFit, NotchPoint
from castproof.schemas.material import Material
from castproof.schemas.policy import Policy
from castproof.schemas.specimens import ShrinkageTest, WeighedSpecimen

FindMaterial = Callable[[str], Material]

FEW_SPECIMENS = 20
MOST_NOTCH_FACTOR_LOST = 0.05  # ours


def _valid_range(tested: Floats, lowest: float | None, name: str) -> tuple[float, float]:
    if lowest is not None and not tested.min() <= lowest < tested.max():
        raise InputError(f"{name} must lie within what was tested, from {tested.min():g} to below {tested.max():g}.")
    return lowest or float(tested.min()), float(tested.max())


def _slope_notes(line: Line) -> list[str]:
    return (
        [] if line.slope_is_clear else ["The slope is lost in the scatter. Add specimens with clearly more shrinkage."]
    )


def ratio_notes(largest_ratio: float) -> list[str]:
    if largest_ratio <= (safety_factor := Policy().safety_factor_indicated):
        return []
    return [
        f"One specimen's notch factor is {largest_ratio:.2f} times the line's, which the default safety factor of "
        f"{safety_factor:g} does not cover. Raise safety_factor_indicated in the policy."
    ]


def fit_modulus_line(specimens: Sequence[WeighedSpecimen], settings: ModulusLineSettings) -> ModulusLineFit:
    rows = Sorted(specimens, "density_g_cm3", "modulus_gpa")
    density_g_cm3 = column(rows.used, "density_g_cm3")
    if not spans_a_line(density_g_cm3):
        raise rows.refusal(f"The line needs at least {FEWEST_POINTS} specimens, with two different densities or more.")
    line = fit_line(density_g_cm3, column(rows.used, "modulus_gpa"))
    try:
        return ModulusLineFit(
            slope_gpa_per_g_cm3=line.slope,
            intercept_gpa=line.intercept,
            valid_density_g_cm3=_valid_range(density_g_cm3, settings.lowest_density_g_cm3, "lowest_density_g_cm3"),
            r_squared=line.r_squared,
            used=rows.used,
            left_out=rows.left_out,
            notes=_slope_notes(line),
        )
    except ValidationError:
        raise rows.refusal(
            f"The modulus must rise with the density, but the slope is {line.slope:.4g} GPa per g/cm³. "
            "Add specimens with clearly lower densities."
        ) from None


def _modulus_by_density_gpa(test: ShrinkageTest, material: Material) -> float:
    """NaN for a specimen that was not weighed."""
    return float(shrinkage_lines(material).modulus_gpa(test.density_g_cm3 or np.nan, material.density_g_cm3))


def _notch_point(test: ShrinkageTest, material: Material) -> NotchPoint:
    """A specimen's notch factor is σ_ref(N) over its amplitude."""
    assert test.amplitude_mpa is not None
    assert test.cycles is not None
    if test.stress_ratio == 1:
        raise InputError(f"Row {test.row} has a stress ratio of 1, which is no fatigue test.")
    iron, modulus_gpa = iron_of(material), test.modulus_gpa or _modulus_by_density_gpa(test, material)
    mean_mpa = test.amplitude_mpa * mean_per_amplitude(-1 if test.stress_ratio is None else test.stress_ratio)
    amplitude_mpa = equivalent_amplitude_mpa(test.amplitude_mpa, mean_mpa, mean_stress_sensitivity(iron, test.cycles))
    found = {"material": material.name, "modulus_gpa": modulus_gpa}
    notch_factor = strength_mpa(iron.reversed_curve, test.cycles) / amplitude_mpa
    try:
        return NotchPoint(**test.model_dump() | found, notch_factor=notch_factor)
    except ValidationError:
        raise InputError(f"The density in row {test.row} gives a modulus of {modulus_gpa:.4g} GPa. Check it.") from None


def fit_notch_line(tests: Sequence[ShrinkageTest], settings: NotchLineSettings, find: FindMaterial) -> NotchLineFit:
    rows = Sorted(tests, "amplitude_mpa", "cycles", "outcome")
    only_runouts = bool(rows.used) and all(test.outcome == "runout" for test in rows.used)
    rows.leave_out("a run-out", lambda test: test.outcome == "runout")
    rows.leave_out("broke outside the gauge", lambda test: test.fracture_in_gauge is False)
    rows.leave_out("no modulus_gpa or density_g_cm3", lambda test: (test.modulus_gpa or test.density_g_cm3) is None)
    if only_runouts:
        raise rows.refusal("The table holds only run-outs. A notch factor needs a fracture: test at higher amplitudes.")
    if not settings.material and any(test.material is None for test in rows.used):
        raise InputError(
            "A notch factor compares with the sound iron's S-N curve. Give material, or a material column."
        )
    find = cache(find)
    irons = [find(settings.material or str(test.material)) for test in rows.used]
    points = [_notch_point(*pair) for pair in zip(rows.used, irons, strict=True)]
    modulus_gpa, notch_factor = column(points, "modulus_gpa"), column(points, "notch_factor")
    if not spans_a_line(modulus_gpa):
        raise rows.refusal(f"The line needs at least {FEWEST_POINTS} fractures, with two different moduli or more.")
    line = fit_line(modulus_gpa, notch_factor)
    # An assessment reaches the modulus through the density, so each specimen is also rated that way.
    stiffest_gpa = np.fmax(modulus_gpa, [_modulus_by_density_gpa(*pair) for pair in zip(rows.used, irons, strict=True)])
    on_line = line.slope * np.minimum(stiffest_gpa, modulus_gpa.max()) + line.intercept
    largest_ratio = float((notch_factor / np.maximum(1, on_line)).max())

    notes = []
    if any(test.stress_ratio is None for test in points):
        notes.append("Tests without a stress ratio are taken as R = -1.")
    notes += _slope_notes(line) + ratio_notes(largest_ratio)
    if len(points) < FEW_SPECIMENS:
        notes.append(f"{len(points)} specimens say little of the scatter that the safety factor must cover.")
    try:
        return NotchLineFit(
            slope_per_gpa=line.slope,
            intercept=line.intercept,
            valid_modulus_gpa=_valid_range(modulus_gpa, settings.lowest_modulus_gpa, "lowest_modulus_gpa"),
            r_squared=line.r_squared,
            largest_ratio=largest_ratio,
            used=points,
            left_out=rows.left_out,
            notes=notes,
        )
    except ValidationError:
        raise rows.refusal(
            f"The notch factor must fall as the modulus rises, but the line is {line.intercept:.4g} {line.slope:+.4g} "
            "per GPa. Check the material, and add specimens with clearly more shrinkage."
        ) from None


def check_lines_agree(fit: NotchLineFit, material: Material) -> None:
    """An assessment takes the modulus from the material's line, so that must match the notch line's specimens."""
    if not (weighed := [point for point in fit.used if point.density_g_cm3]):
        return
    by_line_gpa = np.mean([_modulus_by_density_gpa(point, material) for point in weighed])
    excess_gpa = by_line_gpa - column(weighed, "modulus_gpa").mean()
    if (loss := -fit.slope_per_gpa * excess_gpa / column(weighed, "notch_factor").mean()) > MOST_NOTCH_FACTOR_LOST:
        raise InputError(
            f"fits: this material's modulus line rates the notch line's specimens {excess_gpa:.1f} GPa too stiff, so "
            f"notch factors would be {100 * loss:.0f} % too low. Add the modulus-line fit of those specimens. If they "
            "were only weighed, fit the notch line again, with a material that has this modulus line."
        )
