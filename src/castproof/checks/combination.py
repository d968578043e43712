"""From the stresses at one place, and the strength under each, to a safety: mean stress first, then their sum."""

import math
from typing import NamedTuple, TypeVar

import numpy as np

from castproof.checks.metals import Metal
from castproof.checks.notches import is_shear
from castproof.checks.sheet import GIVEN, Sheet, safety_at
from castproof.compiled import Array
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa, mean_per_amplitude
from castproof.schemas.check_parts import Cycle
from castproof.schemas.check_results import StressKind

Size = TypeVar("Size", float, Array)

_INDICES = {"normal": "", "shear": "", "tension": ",t", "bending": ",b", "torsion": ""}
_TOKEN_MPA = 1e-9  # stands for no amplitude, whose ratio to the mean would have no value


class Stress(NamedTuple):
    kind: StressKind
    amplitude_mpa: float
    mean_mpa: float
    strength_mpa: float  # fully reversed


class Tolerated(NamedTuple):
    equivalent_mean_mpa: float
    amplitude_mpa: float
    utilisation: float


def symbol(kind: StressKind, index: str) -> str:
    return f"{'τ' if is_shear(kind) else 'σ'}_{index}{_INDICES[kind]}"


def mean_of(cycle: Cycle) -> tuple[float, str]:
    """The mean stress, and its formula."""
    if cycle.stress_ratio is not None:
        mean_mpa = (cycle.amplitude_mpa or 0.0) * mean_per_amplitude(cycle.stress_ratio)
        return mean_mpa, f"amplitude · (1 + R) / (1 - R); R = {cycle.stress_ratio:g}"
    return (0.0, "fully reversed") if cycle.mean_mpa is None else (cycle.mean_mpa, GIVEN)


def mixed(share: float, normal: Size, shear: Size, shear_weight: float = 1.0) -> Size:
    """The share q by the largest normal stress, and the rest by the ellipse or, with a weight of 3, by von Mises."""
    largest = (np.abs(normal) + np.hypot(normal, 2 * shear)) / 2
    return share * largest + (1 - share) * np.hypot(normal, math.sqrt(shear_weight) * shear)


def _equivalent_mean_mpa(sheet: Sheet, metal: Metal, stresses: list[Stress]) -> float:
    # A round bar has a side on which its mean bending stress pulls.
    normals = [abs(s.mean_mpa) if s.kind == "bending" else s.mean_mpa for s in stresses if not is_shear(s.kind)]
    normal, shear = sum(normals), sum(s.mean_mpa for s in stresses if is_shear(s.kind))
    if len(normals) > 1 or [s.kind for s in stresses if s.mean_mpa and not is_shear(s.kind)] not in ([], ["normal"]):
        sheet.step("σ_m", "mean normal stress", normal, "MPa", "their sum, on the side where bending pulls")
    if not shear:
        return sheet.step("σ_m,v", "equivalent mean stress", normal, "MPa", "σ_m")
    share = _share(sheet, metal)
    formula = "q (|σ_m| + √(σ_m² + 4 τ_m²)) / 2 + (1 - q) √(σ_m² + 3 τ_m²)" if share else "√(σ_m² + 3 τ_m²)"
    return sheet.step("σ_m,v", "equivalent mean stress", mixed(share, normal, shear, 3), "MPa", formula)


def _share(sheet: Sheet, metal: Metal) -> float:
    if share := metal.group.normal_stress_share:
        formula = f"(√3 - 1/f_Wτ) / (√3 - 1); f_Wτ = {metal.group.f_w_tau:g}"
        sheet.step("q", "share of the normal stress rule", share, "", formula)
    return share


def _mean_stress_factor(sheet: Sheet, metal: Metal, shear: bool, amplitude_mpa: float, mean_mpa: float) -> float:
    """K_AK: an overload is taken to keep the stress ratio."""
    letter, sensitivity, amplitude_mpa = "τ" if shear else "σ", metal.sensitivity, max(amplitude_mpa, _TOKEN_MPA)
    m, ratio = "M", "σ_m,v / σ_a"
    if shear:
        m, ratio = "M_τ", "τ_m,v / τ_a"
        sensitivity = sheet.step(m, "mean stress sensitivity in shear", metal.group.f_w_tau * sensitivity, "", "f_Wτ M")
        sheet.step("τ_m,v", "equivalent mean shear stress", mean_mpa, "MPa", "f_Wτ σ_m,v, at least |τ_m|")
    ranges = (
        (mean_mpa < -amplitude_mpa, f"1 / (1 - {m})"),
        (mean_mpa <= amplitude_mpa, f"1 / (1 + {m} {ratio})"),
        (mean_mpa < 3 * amplitude_mpa, f"(3 + {m}) / ((1 + {m})(3 + {m} {ratio}))"),
        (True, f"(3 + {m}) / (3 (1 + {m})²)"),
    )
    factor = amplitude_mpa / equivalent_amplitude_mpa(amplitude_mpa, mean_mpa, sensitivity)
    return sheet.step(f"K_AK,{letter}", "mean stress factor", factor, "", next(text for holds, text in ranges if holds))


def tolerate(sheet: Sheet, metal: Metal, stresses: list[Stress]) -> list[Tolerated]:
    """Tension and bending meet in one fibre, so the Haigh diagram takes the sum of their amplitudes."""
    has_mean = any(stress.mean_mpa for stress in stresses)
    normal_mean_mpa = _equivalent_mean_mpa(sheet, metal, stresses) if has_mean else 0.0
    tolerated = []
    for stress in stresses:
        shear, formula = is_shear(stress.kind), symbol(stress.kind, "WK").split(",")[0]
        mean_mpa = max(abs(stress.mean_mpa), metal.group.f_w_tau * normal_mean_mpa) if shear else normal_mean_mpa
        alike = [other.amplitude_mpa for other in stresses if is_shear(other.kind) == shear]
        factor = 1.0
        if has_mean:
            if len(alike) > 1:
                sheet.step("σ_a", "normal stress amplitude", sum(alike), "MPa", "σ_a,t + σ_a,b")
            factor = _mean_stress_factor(sheet, metal, shear, sum(alike), mean_mpa)
            formula = f"K_AK,{formula[0]} {formula}"
        name = f"tolerable amplitude, {stress.kind}"
        amplitude_mpa = sheet.step(symbol(stress.kind, "A"), name, factor * stress.strength_mpa, "MPa", formula)
        tolerated.append(Tolerated(mean_mpa, amplitude_mpa, stress.amplitude_mpa / amplitude_mpa))
    if normal_mean_mpa > 0 and metal.group_name == "gjs" and metal.sensitivity < 0.44:
        sheet.note(f"M is {metal.sensitivity:.2f} here. Thick-walled nodular iron has tested at 0.44 to 0.51.")
    return tolerated


def fatigue_safety(sheet: Sheet, metal: Metal, stresses: list[Stress], tolerated: list[Tolerated]) -> float:
    """All stresses are taken to be in phase."""
    sums = {}
    for letter, shear in (("σ", False), ("τ", True)):
        pairs = [(s.kind, t) for s, t in zip(stresses, tolerated, strict=True) if is_shear(s.kind) == shear]
        if pairs:
            formula = " + ".join(f"{symbol(kind, 'a')} / {symbol(kind, 'A')}" for kind, _ in pairs)
            name = f"utilisation by {'shear' if shear else 'normal'} stress"
            sums[letter] = sheet.step(f"a_{letter}", name, sum(t.utilisation for _, t in pairs), "", formula)
    if len(sums) == 1:
        [(letter, utilisation)] = sums.items()
        return sheet.step("S", "safety in fatigue", safety_at(utilisation), "", f"1 / a_{letter}")
    share = _share(sheet, metal)
    formula = "1 / (q (a_σ + √(a_σ² + 4 a_τ²)) / 2 + (1 - q) √(a_σ² + a_τ²))" if share else "(a_σ² + a_τ²)^(-1/2)"
    return sheet.step("S", "safety in fatigue", safety_at(mixed(share, sums["σ"], sums["τ"])), "", formula)


def peak_stress_mpa(metal: Metal, stresses: list[Stress]) -> float:
    normal, shear = (
        sum(s.amplitude_mpa + abs(s.mean_mpa) for s in stresses if is_shear(s.kind) == shear) for shear in (False, True)
    )
    return mixed(metal.group.normal_stress_share, normal, shear, 3)


def flag_yielding(sheet: Sheet, metal: Metal, peak_mpa: float) -> None:
    """The Haigh diagram has no static limit of its own."""
    limit_mpa = metal.material.yield_strength_mpa or metal.tensile_mpa
    if peak_mpa > limit_mpa:
        name = "yield" if metal.material.yield_strength_mpa else "tensile"
        sheet.flag(
            "above_yield", f"The peak stress of {peak_mpa:.4g} MPa exceeds the {name} strength, {limit_mpa:g} MPa."
        )
