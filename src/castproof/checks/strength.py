"""The component's fully reversed fatigue strength under one kind of stress, by local or by nominal stress."""

from typing import NamedTuple

from castproof.checks.finish import roughness_factor
from castproof.checks.metals import Metal
from castproof.checks.notches import is_shear, measured_notch_factor, notch_gradient, notch_shape, overlapping
from castproof.checks.sheet import Sheet
from castproof.checks.support import statistical_support, stieler_support
from castproof.schemas.check_parts import GivenNotchFactor, Notch, RoundSection
from castproof.schemas.check_results import Resistance, StressKind


class Conditions(NamedTuple):
    metal: Metal
    rz_um: float
    layer_factor: float  # K_V K_S K_NL
    surface_mm2: float | None = None  # given for the statistical support factor, and None for Stieler's


def _resistance(sheet: Sheet, metal: Metal, stress: StressKind, support: float, design_factor: float) -> Resistance:
    letter = "τ" if is_shear(stress) else "σ"
    strength_mpa = metal.reversed_strength_mpa(is_shear(stress)) / design_factor
    sheet.step(f"{letter}_WK", "component strength", strength_mpa, "MPa", f"{letter}_W / K_WK")
    return Resistance(support_factor=support, design_factor=design_factor, strength_mpa=strength_mpa)


def local_strength(sheet: Sheet, given: Conditions, stress: StressKind, gradient_per_mm: float) -> Resistance:
    metal, estimate = given.metal, given.metal.group.notch_estimate
    if given.surface_mm2:
        support = statistical_support(sheet, metal, gradient_per_mm, given.surface_mm2)
    else:
        support = stieler_support(sheet, metal, gradient_per_mm, is_shear(stress))
    roughness = roughness_factor(sheet, metal, given.rz_um, is_shear(stress))
    design_factor = (1 + (1 / roughness - 1) / estimate) / (support * given.layer_factor)
    formula = f"(1 + (1/K_R - 1) / K_f) / (n K_V K_S K_NL); K_f = {estimate:g}, the group's estimate"
    return _resistance(sheet, metal, stress, support, sheet.step("K_WK", "design factor", design_factor, "", formula))


def nominal_strength(
    sheet: Sheet, title: str, given: Conditions, stress: StressKind, section: RoundSection
) -> Resistance:
    """Its support factor is the least of its notches'."""
    metal, d, supports = given.metal, section.diameter_mm, []
    is_uniform = stress == "tension"
    load_gradient = 0.0 if is_uniform else sheet.step("G(d)", "gradient of the load", 2 / d, "1/mm", "2 / d")

    def stieler(gradient_per_mm: float, of: str) -> float:
        return stieler_support(sheet, metal, gradient_per_mm, is_shear(stress), of)

    def statistical(gradient_per_mm: float, formula: str) -> float:
        assert given.surface_mm2
        sheet.step("G", "gradient", gradient_per_mm, "1/mm", formula)
        return statistical_support(sheet, metal, gradient_per_mm, given.surface_mm2)

    def factor_of(notch: Notch) -> float:
        if isinstance(notch, GivenNotchFactor):
            return measured_notch_factor(sheet, notch, stress, stieler)
        root = notch_shape(sheet, notch, stress, d)
        gradient = notch_gradient(sheet, notch, root, stress, d)
        if given.surface_mm2:
            supports.append(statistical(gradient + load_gradient, "G(r)" if is_uniform else "G(r) + G(d)"))
            return sheet.step("K_f", "fatigue notch factor", root.form_factor / supports[-1], "", "K_t / n")
        # The support of a notch cannot do more than undo the notch.
        support, formula = stieler(gradient, "(r)"), "K_t / n(r)" if is_uniform else "K_t / (n(r) n(d))"
        if support > root.form_factor:
            support, formula = root.form_factor, f"{formula}, with n(r) cut to K_t"
        supports.append(support * load_support)
        return sheet.step("K_f", "fatigue notch factor", root.form_factor / supports[-1], "", formula)

    is_measured = bool(section.notches) and all(isinstance(notch, GivenNotchFactor) for notch in section.notches)
    load_support = 1.0 if is_uniform or is_measured or given.surface_mm2 else stieler(load_gradient, "(d)")
    if section.notches:
        notch_factor = overlapping(sheet, title, section, factor_of)
    else:
        supports.append(
            statistical(load_gradient, "0" if is_uniform else "G(d)") if given.surface_mm2 else load_support
        )
        formula = "1 / n" if given.surface_mm2 else "1" if is_uniform else "1 / n(d)"
        notch_factor = sheet.step("K_f", "fatigue notch factor, no notch", 1 / supports[0], "", formula)
    roughness = roughness_factor(sheet, metal, given.rz_um, is_shear(stress))
    design_factor = (notch_factor + 1 / roughness - 1) / given.layer_factor
    sheet.step("K_WK", "design factor", design_factor, "", "(K_f + 1/K_R - 1) / (K_V K_S K_NL)")
    return _resistance(sheet, metal, stress, min(supports, default=1.0), design_factor)
