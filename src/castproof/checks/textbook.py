"""A shaft section's fatigue strength from the material's tested limits, in the forms of Kainz and of Roloff/Matek."""

import math

from castproof.checks.finish import usable_roughness_factor
from castproof.checks.metals import Metal
from castproof.checks.notches import is_shear, measured_notch_factor, notch_shape, overlapping
from castproof.checks.sheet import OF_MATERIAL, Sheet
from castproof.errors import InputError
from castproof.schemas.check_parts import GivenNotchFactor, Notch
from castproof.schemas.check_results import StressKind
from castproof.schemas.shaft import Section

SIZE_FACTOR_DIAMETERS_MM = (7.5, 150.0)


def fatigue_limits_mpa(sheet: Sheet, metal: Metal, method: str) -> dict[StressKind, float]:
    material = metal.material
    if material.bending_fatigue_limit_mpa is None:
        raise InputError(
            f"material: the method {method} needs the bending_fatigue_limit_mpa of {material.name!r}. "
            "Give it, or use the method fkm, which starts from Rm."
        )
    if metal.group_name != "steel":
        sheet.flag("material_group", f"The factors of the method {method} are for steel, not {metal.group.label}.")
    bending = sheet.step("σ_bW", "fatigue limit in bending", material.bending_fatigue_limit_mpa, "MPa", OF_MATERIAL)
    torsion, formula = material.torsion_fatigue_limit_mpa, OF_MATERIAL
    if torsion is None:
        torsion, formula = metal.group.f_w_tau * bending, f"f_Wτ σ_bW; f_Wτ = {metal.group.f_w_tau:g}"
    return {"bending": bending, "torsion": sheet.step("τ_tW", "fatigue limit in torsion", torsion, "MPa", formula)}


def _notch_factor(sheet: Sheet, title: str, metal: Metal, stress: StressKind, section: Section) -> float:
    def support(notch_gradient: float, of: str) -> float:
        layer_mm = sheet.step("ρ", "substitute radius", (140 / metal.tensile_mpa) ** 2, "mm", "(140 / Rm)²")
        plain = sheet.step("χ_0", "gradient of the plain shaft", 2 / section.diameter_mm, "1/mm", "2 / d")
        gradient = sheet.step(f"χ{of}", "gradient", plain + notch_gradient, "1/mm", f"χ_0 + G{of or '(r)'}")
        factor = (1 + math.sqrt(layer_mm * gradient)) / (1 + math.sqrt(layer_mm * plain))
        return sheet.step(f"n{of}", "support factor", factor, "", f"(1 + √(ρ χ{of})) / (1 + √(ρ χ_0))")

    def factor_of(notch: Notch) -> float:
        if isinstance(notch, GivenNotchFactor):
            return measured_notch_factor(sheet, notch, stress, support)
        root, steepness = notch_shape(sheet, notch, stress, section.diameter_mm), 1 if is_shear(stress) else 2
        gradient = sheet.step("G(r)", "gradient of the notch", steepness / root.radius_mm, "1/mm", f"{steepness} / r")
        factor = max(1.0, root.form_factor / support(gradient, ""))
        return sheet.step("K_f", "fatigue notch factor", factor, "", "K_t / n, at least 1")

    if not section.notches:
        return sheet.step("K_f", "fatigue notch factor", 1.0, "", "no notch")
    return overlapping(sheet, title, section, factor_of)


def _kainz_factor(sheet: Sheet, section: Section, notch_factor: float, surface_factor: float) -> float:
    assert section.roughness_factor
    assert section.size_factor
    charted = sheet.step("K_O", "roughness factor", section.roughness_factor)
    charted *= sheet.step("K_g", "size factor", section.size_factor)
    return sheet.step("K_D", "design factor", notch_factor / (charted * surface_factor), "", "K_f / (K_O K_g K_V)")


def _size_factor(sheet: Sheet, diameter_mm: float) -> float:
    smallest, largest = SIZE_FACTOR_DIAMETERS_MM
    if (held_mm := min(max(diameter_mm, smallest), largest)) != diameter_mm:
        detail = (
            f"d = {diameter_mm:g} mm is outside the size factor's 7.5 to 150 mm, and counts as {held_mm:g} mm there."
        )
        sheet.flag("diameter", detail, needs_review=diameter_mm > largest)
    factor = 1 - 0.2 * math.log10(held_mm / smallest) / math.log10(20)
    return sheet.step("K_g", "size factor", factor, "", "1 - 0.2 lg(d / 7.5) / lg 20")


def _roughness_factor(sheet: Sheet, metal: Metal, stress: StressKind, rz_um: float) -> float:
    factor = usable_roughness_factor(1 - 0.22 * math.log10(rz_um) * (math.log10(metal.tensile_mpa / 20) - 1))
    sheet.step("K_O", "roughness factor", factor, "", "1 - 0.22 lg Rz (lg(Rm / 20) - 1)")
    if is_shear(stress):
        return sheet.step("K_Oτ", "roughness factor in shear", 0.575 * factor + 0.425, "", "0.575 K_O + 0.425")
    return factor


def textbook_strength_mpa(
    sheet: Sheet,
    title: str,
    metal: Metal,
    stress: StressKind,
    section: Section,
    limit_mpa: float,
    rz_um: float | None,
    surface_factor: float,
) -> float:
    """Without a roughness, it is Kainz's form, whose factors are read from charts."""
    notch_factor = _notch_factor(sheet, title, metal, stress, section)
    if rz_um is None:
        design_factor = _kainz_factor(sheet, section, notch_factor, surface_factor)
    else:
        size, roughness = _size_factor(sheet, section.diameter_mm), _roughness_factor(sheet, metal, stress, rz_um)
        design_factor = (notch_factor / size + 1 / roughness - 1) / surface_factor
        formula = f"(K_f / K_g + 1/K_O{'τ' if is_shear(stress) else ''} - 1) / K_V"
        sheet.step("K_D", "design factor", design_factor, "", formula)
    letter, limit = ("τ", "τ_tW") if is_shear(stress) else ("σ", "σ_bW")
    return sheet.step(f"{letter}_WK", "component strength", limit_mpa / design_factor, "MPa", f"{limit} / K_D")
