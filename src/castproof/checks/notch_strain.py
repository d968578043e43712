"""Local stress and strain in a notch, and its life by P_SWT (Bleicher 2016, 2.3.6.2 and 5.1.4)."""

import math
from collections.abc import Callable
from typing import Literal

import numpy as np

from castproof.checks.combination import mean_of
from castproof.checks.finish import Fits
from castproof.checks.sheet import Sheet, safety_at
from castproof.checks.strain_sources import ChosenCurve, choose_curve
from castproof.lab.strain_curves import (
    PROOF_STRAIN,
    plastic_strain_at_life,
    strain_at_stress,
    stress_at_life_mpa,
    stress_at_plastic_strain_mpa,
)
from castproof.regression import Floats
from castproof.schemas.check_results import Loop, NotchStrainResult
from castproof.schemas.checks import NotchStrainCheck
from castproof.schemas.material import DataSheet
from castproof.schemas.material_values import StrainLifeCurve

Rule = Literal["neuber", "averaged"]

LIVES = (0.5, 1e12)  # from the first reversal on
LARGEST_STRAIN = 0.02  # ours: about the most that strain-controlled tests reach
UNTESTED_LIVES = (100.0, 1e7)  # ours: assumed for a curve that comes without its tests
_RULES: dict[Rule, str] = {"neuber": "Neuber's rule", "averaged": "Mean of the Neuber and the elastic strain"}


def _first_reaching(rising: Callable[[Floats], Floats], target: float, low: float, high: float) -> float:
    """Where a function first reaches a value, to rounding. A grid, since a typed trilinear curve may have steps."""
    for _ in range(8):
        grid = np.geomspace(low, high, 257)
        with np.errstate(over="ignore"):
            reached = rising(grid) >= target
        index = int(reached.argmax()) if reached.any() else len(grid) - 1
        low, high = grid[max(index - 1, 0)], grid[index]
    return float(high)


def _strain(curve: StrainLifeCurve, stress_mpa: Floats) -> Floats:
    return strain_at_stress(curve, curve.modulus_gpa, stress_mpa)


def local_point(curve: StrainLifeCurve, elastic_mpa: float, rule: Rule) -> tuple[float, float]:
    """The stress and strain on the cyclic curve that stand for a positive elastic notch stress."""
    elastic_strain, bounds = elastic_mpa / (1000 * curve.modulus_gpa), (1e-12 * elastic_mpa, elastic_mpa)
    stress_mpa = _first_reaching(lambda s: s * _strain(curve, s), elastic_mpa * elastic_strain, *bounds)
    strain = elastic_mpa * elastic_strain / stress_mpa
    if rule == "averaged":
        strain = (strain + elastic_strain) / 2
        stress_mpa = _first_reaching(lambda s: _strain(curve, s), strain, *bounds)
    return stress_mpa, strain


def tolerable_p_swt_mpa(curve: StrainLifeCurve, cycles: Floats) -> Floats:
    """√(σ'_f² (2N)^2b + E σ'_f ε'_f (2N)^(b+c)), with σ'_f and b of the elastic part that holds (eq. 31)."""
    stress_mpa = stress_at_life_mpa(curve, cycles)
    return np.sqrt(stress_mpa * (stress_mpa + 1000 * curve.modulus_gpa * plastic_strain_at_life(curve, cycles)))


def _life_cycles(curve: StrainLifeCurve, p_swt_mpa: float) -> float:
    cycles = _first_reaching(lambda lives: -tolerable_p_swt_mpa(curve, lives), -p_swt_mpa, *LIVES)
    return cycles if cycles < LIVES[1] * (1 - 1e-9) else math.inf


def _loop(sheet: Sheet, curve: StrainLifeCurve, rule: Rule, amplitude_mpa: float, mean_mpa: float) -> Loop:
    """First loading goes to the larger extreme. Masing's branch is the cyclic curve doubled, so amplitudes obey it."""
    sign = 1 if mean_mpa >= 0 else -1
    peak_mpa, peak_strain = (sign * value for value in local_point(curve, abs(mean_mpa) + amplitude_mpa, rule))
    stress_mpa, strain = local_point(curve, amplitude_mpa, rule)
    for index, what, values in (("1", "first peak", (peak_mpa, peak_strain)), ("a", "amplitude", (stress_mpa, strain))):
        formulas = f"σ_{index} ε_{index} = σ_e,{index}² / E, on the cyclic curve", f"σ_e,{index}² / (E σ_{index})"
        if rule == "averaged":
            formulas = f"on the cyclic curve at ε_{index}", f"(ε_Neuber + σ_e,{index} / E) / 2"
        sheet.step(f"σ_{index}", f"local stress, {what}", values[0], "MPa", formulas[0])
        sheet.step(f"ε_{index}", f"local strain, {what}", 100 * values[1], "%", formulas[1])
    formula = f"σ_1 {'-' if sign > 0 else '+'} σ_a, by Masing's rule"
    relaxed_mpa = sheet.step("σ_m", "local mean stress", peak_mpa - sign * stress_mpa, "MPa", formula)
    p_swt_mpa = math.sqrt(max(0.0, stress_mpa + relaxed_mpa) * strain * 1000 * curve.modulus_gpa)
    sheet.step("P_SWT", "damage parameter", p_swt_mpa, "MPa", "√((σ_a + σ_m) ε_a E)")
    formula = "P_SWT = √(σ'_f² (2N)^(2b) + E σ'_f ε'_f (2N)^(b + c))"
    cycles = sheet.step("N", "life to a crack", _life_cycles(curve, p_swt_mpa), "cycles", formula)
    return Loop(
        rule=rule,
        first_peak_mpa=peak_mpa,
        first_peak_strain_pct=100 * peak_strain,
        amplitude_mpa=stress_mpa,
        mean_mpa=relaxed_mpa,
        strain_amplitude_pct=100 * strain,
        p_swt_mpa=p_swt_mpa,
        life_cycles=cycles if cycles < math.inf else "over 1e12",
    )


def _state_curve(sheet: Sheet, chosen: ChosenCurve) -> float:
    """Returns the cyclic yield strength."""
    curve, origin = chosen.curve, chosen.origin
    sheet.start("Strain-life curve")
    sheet.step("E", "modulus", 1000 * curve.modulus_gpa, "MPa", origin)
    sheet.step("K'", "cyclic strength coefficient", curve.k_prime_mpa, "MPa", "in ε = σ / E + (σ / K')^(1/n')")
    sheet.step("n'", "cyclic hardening exponent", curve.n_prime, "", origin)
    for part in curve.elastic_parts:
        holds = f"{origin}, from {part.from_cycles:,.0f} cycles" if part.from_cycles else origin
        sheet.step("σ'_f", "fatigue strength coefficient", part.sigma_f_mpa, "MPa", holds)
        sheet.step("b", "fatigue strength exponent", part.b, "", holds)
    sheet.step("ε'_f", "fatigue ductility coefficient", curve.epsilon_f, "", origin)
    sheet.step("c", "fatigue ductility exponent", curve.c, "", origin)
    yield_mpa = float(stress_at_plastic_strain_mpa(curve, PROOF_STRAIN))
    return sheet.step("R'_p", "cyclic yield strength", yield_mpa, "MPa", "K' 0.002^(n')")


def _flag_life(sheet: Sheet, chosen: ChosenCurve, what: str, cycles: float) -> None:
    shortest, longest = chosen.tested_cycles or UNTESTED_LIVES
    if not shortest <= cycles <= longest:
        span = "were tested" if chosen.tested_cycles else "such a curve is taken to cover"
        # At long lives, the usual curve falls faster than these metals do, and the trilinear one has k* = 44.9.
        is_steep = chosen.curve.elastic_parts[-1].b < -0.02
        detail = f"{what} lies outside the {shortest:,.0f} to {longest:,.0f} cycles that {span}: it is extrapolated."
        sheet.flag("outside_tests", detail, needs_review=cycles < shortest or not is_steep)


def check_notch_strain(check: NotchStrainCheck, material: DataSheet, fits: Fits) -> NotchStrainResult:
    sheet, chosen, safety = Sheet(), choose_curve(check, material, fits), None
    sheet.note(chosen.note)
    yield_mpa = _state_curve(sheet, chosen)
    sheet.start("Elastic stress")
    nominal_mpa = sheet.step("S_a", "amplitude", check.amplitude_mpa, "MPa")
    mean_mpa, formula = mean_of(check)
    sheet.step("S_m", "mean", mean_mpa, "MPa", formula)
    k_t = sheet.step("K_t", "form factor", check.form_factor)
    sheet.step("σ_e,a", "elastic notch stress, amplitude", k_t * nominal_mpa, "MPa", "K_t S_a")
    peak_mpa, formula = (
        (mean_mpa + nominal_mpa, "S_m + S_a") if mean_mpa >= 0 else (mean_mpa - nominal_mpa, "S_m - S_a")
    )
    sheet.step("σ_e,1", "elastic notch stress, first peak", k_t * peak_mpa, "MPa", f"K_t ({formula})")
    sheet.flag_if_tiny(k_t * abs(peak_mpa), yield_mpa)
    if k_t > 1 and abs(peak_mpa) > yield_mpa:
        detail = f"The nominal peak of {abs(peak_mpa):.4g} MPa exceeds the cyclic yield strength, {yield_mpa:.4g} MPa."
        sheet.flag(
            "net_section_yield", f"{detail} Neuber's rule holds only while the section around the notch is elastic."
        )

    loops: list[Loop] = []
    for rule in sorted(_RULES, key=check.rule.__ne__):
        sheet.start(_RULES[rule] + (" (for comparison)" if loops else ""))
        loops.append(_loop(sheet, chosen.curve, rule, k_t * nominal_mpa, k_t * mean_mpa))
    loop = loops[0]
    if abs(loop.first_peak_strain_pct) > 100 * LARGEST_STRAIN:
        strain = abs(loop.first_peak_strain_pct)
        sheet.flag("large_strain", f"The first peak's strain of {strain:.3g} % is above 2 %, beyond the cyclic curve.")
    if not loop.p_swt_mpa:
        sheet.note("The notch root stays in compression, where P_SWT finds no damage.")
    cycles = math.inf if isinstance(loop.life_cycles, str) else loop.life_cycles
    if loop.p_swt_mpa:
        _flag_life(sheet, chosen, "The life", cycles)
    sheet.figure("Local stress amplitude", loop.amplitude_mpa, "MPa")
    sheet.figure("Local mean stress", loop.mean_mpa, "MPa")
    sheet.figure("Local strain amplitude", loop.strain_amplitude_pct, "%")
    sheet.figure("Life to a crack", cycles, "cycles", check.required_cycles)
    if check.required_cycles:
        sheet.start("Safety")
        required = np.array([sheet.step("N_req", "required life", check.required_cycles, "cycles")])
        tolerable_mpa = tolerable_p_swt_mpa(chosen.curve, required)[0]
        sheet.step("P_req", "tolerable P_SWT", tolerable_mpa, "MPa", "the curve at N_req")
        reached = sheet.step("S", "safety on P_SWT", safety_at(loop.p_swt_mpa / tolerable_mpa), "", "P_req / P_SWT")
        safety = sheet.figure("Safety on P_SWT", reached, required=check.required_safety)
        if check.required_safety:
            _flag_life(sheet, chosen, "The required life", check.required_cycles)
    sheet.note(
        "The life is a median, for a polished surface and without support. P_SWT implies M = 0.41 for any metal."
    )
    fields = sheet.fields(check, material)
    return NotchStrainResult(**fields, curve=chosen.curve, loops=loops, life_cycles=loop.life_cycles, safety=safety)
