"""Support factors: how much more a metal bears where its stress falls steeply, or reaches little of it."""

import math
from typing import NamedTuple

from castproof.checks.metals import Metal
from castproof.checks.sheet import Sheet
from castproof.schemas.check_parts import GroupName

STEEPEST_PER_MM = 100.0
REFERENCE_SURFACE_MM2 = 500.0
SURFACES_MM2 = (0.1, 1e6)  # ours: Weibull's law is not carried further than this from the reference specimen


class _Ductile(NamedTuple):
    hardening: float  # n'
    plastic_strain: float  # at the fatigue limit
    modulus_gpa: float


_DUCTILE: dict[GroupName, _Ductile] = {
    "steel": _Ductile(0.15, 2e-4, 210),
    "stainless": _Ductile(0.15, 2e-4, 210),
    "wrought-al": _Ductile(0.11, 1.6e-5, 70),
}
_FRACTURE_REFERENCE_MPA: dict[GroupName, float] = {"steel": 680, "stainless": 680, "wrought-al": 270, "cast-al": 270}


def _within_range(sheet: Sheet, gradient_per_mm: float) -> float:
    if gradient_per_mm > STEEPEST_PER_MM:
        sheet.flag(
            "gradient",
            f"G = {gradient_per_mm:.4g} / mm is above the {STEEPEST_PER_MM:g} / mm at which the support factor ends, "
            "and counts as that. So sharp a notch acts as a crack.",
        )
    return min(gradient_per_mm, STEEPEST_PER_MM)


def stieler_support(sheet: Sheet, metal: Metal, gradient_per_mm: float, is_shear: bool, of: str = "") -> float:
    """n after Siebel and Stieler. `of` tells one gradient from another in the symbols, as in n(r)."""
    group, gradient = metal.group, _within_range(sheet, gradient_per_mm)
    formula = f"a_G + {'f_Wτ ' if is_shear else ''}Rm / b_G; a_G = {group.a_g:g}, b_G = {group.b_g:g} MPa"
    exponent = group.a_g + metal.share(is_shear) * metal.tensile_mpa / group.b_g
    sheet.step("e", "exponent of the support", exponent, "", formula)
    if gradient <= 0.1:
        gain, formula = gradient * 10 ** (0.5 - exponent), f"1 + G{of} 10^(0.5 - e)"
    elif gradient <= 1:
        gain, formula = gradient**0.5 * 10**-exponent, f"1 + G{of}^(1/2) 10^(-e)"
    else:
        gain, formula = gradient**0.25 * 10**-exponent, f"1 + G{of}^(1/4) 10^(-e)"
    return sheet.step(f"n{of}", "support factor", 1 + gain, "", formula)


def _deformation_support(sheet: Sheet, metal: Metal, statistical: float) -> float:
    if (ductile := _DUCTILE.get(metal.group_name)) is None:
        return sheet.step("n_vm", "support by deformation", 1.0, "", "1 for cast metals")
    strain, formula = ductile.plastic_strain, f"for {metal.group.label}"
    if metal.group_name != "wrought-al" and metal.tensile_mpa > 630:
        strain *= max(0.0, 1 - 0.375 * (metal.tensile_mpa / 630 - 1))
        formula = "2e-4 (1 - 0.375 (Rm / 630 - 1))"
    sheet.step("ε_pl", "plastic strain at the fatigue limit", strain, "", formula)
    modulus_mpa = 1000 * (metal.material.modulus_gpa or ductile.modulus_gpa)
    gain = modulus_mpa * strain / metal.reversed_strength_mpa() * statistical ** (1 / ductile.hardening - 1)
    formula = f"√(1 + E ε_pl / σ_W · n_st^(1/n' - 1)); E = {modulus_mpa:,.0f} MPa, n' = {ductile.hardening:g}"
    return sheet.step("n_vm", "support by deformation", math.sqrt(1 + gain), "", formula)


def _fracture_support(sheet: Sheet, metal: Metal, gradient_per_mm: float, others: float) -> float:
    if (reference_mpa := _FRACTURE_REFERENCE_MPA.get(metal.group_name)) is None:
        return sheet.step("n_bm", "support by fracture mechanics", 1.0, "", "1 for cast iron and cast steel")
    root = math.sqrt(_within_range(sheet, gradient_per_mm))
    factor = (5 + root) / (5 * others + metal.tensile_mpa / reference_mpa * math.sqrt((7.5 + root) / (1 + 0.2 * root)))
    formula = f"(5 + √G) / (5 n_vm n_st + Rm / {reference_mpa:g} · √((7.5 + √G) / (1 + 0.2 √G))), at least 1"
    return sheet.step("n_bm", "support by fracture mechanics", max(factor, 1.0), "", formula)


def flag_surface(sheet: Sheet, surface_mm2: float, counts: bool) -> None:
    if not SURFACES_MM2[0] <= surface_mm2 <= SURFACES_MM2[1]:
        detail = "A = {:.3g} mm² is outside {:g} to {:,.0f} mm², the range of the statistical support factor."
        sheet.flag("stressed_surface", detail.format(surface_mm2, *SURFACES_MM2), needs_review=counts)


def statistical_support(sheet: Sheet, metal: Metal, gradient_per_mm: float, surface_mm2: float) -> float:
    """n = n_st n_vm n_bm."""
    statistical = (REFERENCE_SURFACE_MM2 / surface_mm2) ** (1 / metal.group.k_st)
    sheet.step("n_st", "statistical support", statistical, "", f"(500 mm² / A)^(1/{metal.group.k_st:g})")
    deformation = _deformation_support(sheet, metal, statistical)
    fracture = _fracture_support(sheet, metal, gradient_per_mm, statistical * deformation)
    return sheet.step("n", "support factor", statistical * deformation * fracture, "", "n_st n_vm n_bm")
