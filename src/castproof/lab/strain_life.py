"""Strain-controlled tests to strain-life curves (Bleicher 2016, 2.3.4.2 and 5.1.2).

As in the source, strain is regressed on life, and run-outs stay out.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from pydantic import ValidationError

from castproof.errors import InputError
from castproof.fatigue.curves import SLOPE_PAST_KNEE
from castproof.lab.sorting import Sorted, column, pooling_notes
from castproof.lab.strain_curves import PROOF_STRAIN, compatible_curve, stress_at_plastic_strain_mpa
from castproof.regression import FEWEST_POINTS, Floats, fit_power_law, spans_a_line
from castproof.schemas.fit_settings import StrainLifeSettings
from castproof.schemas.fits import CyclicFit, StrainLifeFit, StrainLifeForm, StrainPoint
from castproof.schemas.material_values import CyclicCurve, ElasticPart
from castproof.schemas.specimens import StrainTest

MODULI_GPA = (40, 300)
MISMATCH = 0.2  # of the total strain, by which its elastic and plastic parts may miss it
BREAK_MAY_MOVE_BY = 10.0  # a factor on the life


def _modulus_gpa(tests: list[StrainTest], stated_gpa: float | None) -> float:
    if stated_gpa:
        return stated_gpa
    elastic_pct = column(tests, "strain_amplitude_pct") - column(tests, "plastic_strain_amplitude_pct")
    if not (known := elastic_pct > 0).any():
        raise InputError("Elastic and plastic strain cannot be told apart. Give modulus_gpa, or the plastic strains.")
    modulus_gpa = float(np.median(column(tests, "amplitude_mpa")[known] / elastic_pct[known])) / 10
    if not MODULI_GPA[0] <= modulus_gpa <= MODULI_GPA[1]:
        raise InputError(
            f"Stress over elastic strain gives a modulus of {modulus_gpa:.4g} GPa. Check that strains are in % "
            "and stresses in MPa, and that both are amplitudes."
        )
    return modulus_gpa


def _with_plastic_strain(test: StrainTest, modulus_gpa: float) -> StrainTest:
    assert test.strain_amplitude_pct is not None
    assert test.amplitude_mpa is not None
    plastic_pct = test.strain_amplitude_pct - test.amplitude_mpa / (10 * modulus_gpa)
    if plastic_pct < -MISMATCH * test.strain_amplitude_pct:
        raise InputError(
            f"In row {test.row}, stress over modulus is far more than the total strain. "
            "Check modulus_gpa, and that strains are in %."
        )
    if (given_pct := test.plastic_strain_amplitude_pct) is None:
        return test.model_copy(update={"plastic_strain_amplitude_pct": max(plastic_pct, 0.0)})
    if abs(given_pct - plastic_pct) > MISMATCH * test.strain_amplitude_pct:
        raise InputError(
            f"In row {test.row}, the plastic strain is {given_pct:g} %, but total strain less stress over modulus is "
            f"{plastic_pct:.3g} %. Check the modulus, and that both strains and the stress are amplitudes."
        )
    return test


def _part_through(from_cycles: float, stress_mpa: float, b: float) -> ElasticPart:
    return ElasticPart(from_cycles=from_cycles, sigma_f_mpa=stress_mpa / (2 * from_cycles) ** b, b=b)


def _stress_mpa(part: ElasticPart, cycles: float) -> float:
    return float(part.sigma_f_mpa * (2 * cycles) ** part.b)


def _trilinear_parts(cycles: Floats, stress_mpa: Floats, settings: StrainLifeSettings) -> list[ElasticPart] | None:
    """The first two parts are fitted apart and meet where they cross. If that is far off, they meet at the break."""
    short, knee, b_past_knee = cycles < settings.break_cycles, settings.knee_cycles, -1 / SLOPE_PAST_KNEE
    if not spans_a_line(cycles[short]) or (cycles > settings.break_cycles).sum() < 2:
        return None
    sigma_f_mpa, b = fit_power_law(2 * cycles[short], stress_mpa[short])
    first = ElasticPart(sigma_f_mpa=sigma_f_mpa, b=b)
    # Cracks past the knee are moved back to it along the third part.
    lives = np.minimum(cycles[~short], knee)
    stresses_mpa = stress_mpa[~short] * (lives / cycles[~short]) ** b_past_knee

    start = settings.break_cycles
    run, fall = np.log(lives / start), np.log(stresses_mpa / _stress_mpa(first, start))
    second_b = float(run @ fall / (run @ run))
    if spans_a_line(lives):
        free_sigma_f_mpa, free_b = fit_power_law(2 * lives, stresses_mpa)
        lg_crossing = np.log10(free_sigma_f_mpa / sigma_f_mpa) / (b - free_b) - np.log10(2) if free_b < b else np.inf
        if np.log10(start / BREAK_MAY_MOVE_BY) < lg_crossing < np.log10(min(start * BREAK_MAY_MOVE_BY, knee)):
            start, second_b = 10**lg_crossing, free_b
    second = _part_through(start, _stress_mpa(first, start), second_b)
    return [first, second, _part_through(knee, _stress_mpa(second, knee), b_past_knee)]


def _rated(curve: CyclicCurve, plastic_strain: Floats, stress_mpa: Floats) -> dict[str, Any]:
    errors = stress_at_plastic_strain_mpa(curve, plastic_strain) / stress_mpa - 1
    return curve.model_dump() | {
        "cyclic_yield_mpa": float(stress_at_plastic_strain_mpa(curve, PROOF_STRAIN)),
        "stress_error": float(np.sqrt(np.mean(errors**2))),
    }


def fit_strain_life(tests: Sequence[StrainTest], settings: StrainLifeSettings) -> StrainLifeFit:
    rows = Sorted(tests, "strain_amplitude_pct", "amplitude_mpa", "cycles", "outcome")
    runouts = [test for test in rows.used if test.outcome == "runout"]
    rows.leave_out("a run-out", lambda test: test.outcome == "runout")
    if runouts and not rows.used:
        raise rows.refusal("The table holds only run-outs. A strain-life curve needs cracks: test at higher strains.")
    if len(rows.used) < FEWEST_POINTS:
        raise rows.refusal(f"A strain-life curve needs {FEWEST_POINTS} cracks or more, but has {len(rows.used)}.")
    if np.ptp(strains := column(rows.used, "strain_amplitude_pct")) < 0.05 * strains.max():
        raise rows.refusal("All cracks are on a single level of strain. A strain-life curve needs a second level.")

    modulus_gpa = _modulus_gpa(rows.used, settings.modulus_gpa)
    used = [_with_plastic_strain(test, modulus_gpa) for test in rows.used]
    cycles, stress_mpa, plastic_pct = (
        column(used, n) for n in ("cycles", "amplitude_mpa", "plastic_strain_amplitude_pct")
    )
    yielded = plastic_pct >= settings.min_plastic_strain_pct
    if not (spans_a_line(cycles[yielded]) and spans_a_line(plastic_pct[yielded])):
        raise rows.refusal(
            f"The plastic line needs {FEWEST_POINTS} cracks with different plastic strains from "
            f"{settings.min_plastic_strain_pct:g} %, but the table has {yielded.sum()}. Test at higher strains."
        )
    yielding = plastic_pct[yielded] / 100, stress_mpa[yielded]
    epsilon_f, c = fit_power_law(2 * cycles[yielded], yielding[0])
    sigma_f_mpa, b = fit_power_law(2 * cycles, stress_mpa)

    def form(parts: list[ElasticPart]) -> StrainLifeForm:
        cyclic = _rated(compatible_curve(parts[0].sigma_f_mpa, parts[0].b, epsilon_f, c), *yielding)
        return StrainLifeForm(modulus_gpa=modulus_gpa, elastic_parts=parts, epsilon_f=epsilon_f, c=c, **cyclic)

    # The models refuse exponents of the wrong sign.
    try:
        usual = form([ElasticPart(sigma_f_mpa=sigma_f_mpa, b=b)])
    except (ValidationError, ArithmeticError):
        raise rows.refusal(
            f"The exponents come out as b = {b:.3g} and c = {c:.3g}, but stress and plastic strain must fall as the "
            "life rises, and plastic strain faster. Check the columns, and test on levels further apart."
        ) from None
    notes = pooling_notes(used)
    try:
        parts = _trilinear_parts(cycles, stress_mpa, settings)
        trilinear = form(parts) if parts else None
    except (ValidationError, ArithmeticError):
        trilinear = None
    if trilinear is None:
        notes.append(
            f"There is no trilinear curve: it needs {FEWEST_POINTS} cracks before {settings.break_cycles:g} cycles "
            "and two after, with stresses that fall as the life rises."
        )
    try:
        k_prime_mpa, n_prime = fit_power_law(*yielding)
        direct = CyclicFit(**_rated(CyclicCurve(k_prime_mpa=k_prime_mpa, n_prime=n_prime), *yielding))
    except ValidationError:
        direct = None
        notes.append("There is no direct cyclic curve: the stress does not rise with the plastic strain.")
    return StrainLifeFit(
        usual=usual,
        trilinear=trilinear,
        direct=direct,
        used=[
            StrainPoint(**test.model_dump(), in_plastic_line=bool(flag))
            for test, flag in zip(used, yielded, strict=True)
        ],
        runouts=runouts,
        left_out=rows.left_out,
        notes=notes,
    )
