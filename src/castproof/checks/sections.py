"""One section of a shaft: its nominal stresses, and its safety in fatigue and against yield."""

import math
from typing import NamedTuple

from castproof.checks.beam import Load, internal_forces
from castproof.checks.combination import Stress, fatigue_safety, flag_yielding, peak_stress_mpa, symbol, tolerate
from castproof.checks.finish import Fits, roughness_um, surface_factor
from castproof.checks.metals import STEELS, Metal
from castproof.checks.sheet import GIVEN, Sheet, safety_at
from castproof.checks.strength import Conditions, nominal_strength
from castproof.checks.textbook import textbook_strength_mpa
from castproof.errors import InputError
from castproof.schemas.check_results import SectionResult, StressKind
from castproof.schemas.shaft import Section, SectionStresses, ShaftCheck

PLASTIC_SUPPORT = 1.2  # of a solid steel shaft in bending and torsion
THICKEST_IGNORED_BORE = 0.5  # ours: of the diameter. Such a bore takes 6 % off the section modulus
AXIAL_SHARE_OF_NOTE = 0.1  # ours: of the bending strength


class Shaft(NamedTuple):
    check: ShaftCheck
    metal: Metal
    fits: Fits
    loads: list[Load]  # with the reactions
    limits_mpa: dict[StressKind, float]  # empty for the method fkm


class _Nominal(NamedTuple):
    amplitude_mpa: float
    mean_mpa: float
    peak_mpa: float


def _given_stresses(sheet: Sheet, given: SectionStresses, peak_factor: float) -> dict[StressKind, _Nominal]:
    stresses: dict[StressKind, _Nominal] = {}
    for kind in ("bending", "torsion"):
        amplitude, mean, peak = (getattr(given, f"{kind}_{part}_mpa") for part in ("amplitude", "mean", "peak"))
        formula = GIVEN
        if peak is None:
            peak = peak_factor * (amplitude + mean)
            formula = f"({symbol(kind, 'a')} + {symbol(kind, 'm')}) · peak factor {peak_factor:g}"
        stresses[kind] = _Nominal(
            sheet.step(symbol(kind, "a"), f"amplitude, {kind}", amplitude, "MPa"),
            sheet.step(symbol(kind, "m"), f"mean, {kind}", mean, "MPa"),
            sheet.step(symbol(kind, "max"), f"peak, {kind}", peak, "MPa", formula),
        )
    return stresses


def _stresses_of_loads(sheet: Sheet, shaft: Shaft, section: Section) -> dict[StressKind, _Nominal]:
    """Right at a load, each internal force is the larger of the two sides'."""
    assert section.position_mm is not None
    check, d, bore = shaft.check, section.diameter_mm, section.bore_mm
    first_mm, *_, last_mm = sorted(load.position_mm for load in shaft.loads)
    if not first_mm <= section.position_mm <= last_mm:
        raise InputError(
            f"sections: x = {section.position_mm:g} mm lies outside the loaded shaft, from {first_mm:g} to {last_mm:g} "
            "mm. Check its position_mm."
        )
    sides = internal_forces(shaft.loads, sheet.step("x", "position", section.position_mm, "mm"))
    bent = max(sides, key=lambda side: math.hypot(side.moment_y_nm, side.moment_z_nm))
    about_y = sheet.step("M_y", "bending moment about y", bent.moment_y_nm, "N·m", "of the loads on one side")
    about_z = sheet.step("M_z", "bending moment about z", bent.moment_z_nm, "N·m", "of the loads on one side")
    moment_nm = sheet.step("M_b", "bending moment", math.hypot(about_y, about_z), "N·m", "√(M_y² + M_z²)")
    torque_nm = sheet.step("T", "torque", max(abs(side.torque_nm) for side in sides), "N·m", "of the loads on one side")
    axial_n = max((side.axial_n for side in sides), key=lambda force_n: (abs(force_n), force_n))
    formula = "π (d⁴ - d_i⁴) / (32 d)" if bore else "π d³ / 32"
    modulus_mm3 = sheet.step("W_b", "section modulus", math.pi * (d**4 - bore**4) / (32 * d), "mm³", formula)
    uppers: dict[StressKind, tuple[float, str]] = {}
    if axial_n:
        sheet.step("F_x", "axial force", axial_n, "N", "of the loads on one side")
        formula = "π (d² - d_i²) / 4" if bore else "π d² / 4"
        uppers["tension"] = axial_n / sheet.step("A", "area", math.pi * (d**2 - bore**2) / 4, "mm²", formula), "F_x / A"
    uppers["bending"] = 1000 * moment_nm / modulus_mm3, "M_b / W_b"
    uppers["torsion"] = 500 * torque_nm / modulus_mm3, "T / (2 W_b)"

    stresses = {}
    for kind, (upper_mpa, formula) in uppers.items():
        ratio = -1.0 if kind == "bending" and check.rotating else check.stress_ratio
        amplitude_mpa, mean_mpa = abs(upper_mpa) * (1 - ratio) / 2, upper_mpa * (1 + ratio) / 2
        swing = f"{formula}, fully reversed" if ratio == -1 else f"{formula} · (1 - R) / 2; R = {ratio:g}"
        sheet.step(symbol(kind, "a"), f"amplitude, {kind}", amplitude_mpa, "MPa", swing)
        if ratio != -1:
            sheet.step(symbol(kind, "m"), f"mean, {kind}", mean_mpa, "MPa", f"{formula} · (1 + R) / 2")
        peak_mpa = check.peak_factor * abs(upper_mpa)
        sheet.step(
            symbol(kind, "max"), f"peak, {kind}", peak_mpa, "MPa", f"{formula} · peak factor {check.peak_factor:g}"
        )
        stresses[kind] = _Nominal(amplitude_mpa, mean_mpa, peak_mpa)
    return stresses


def _strengths_mpa(
    sheet: Sheet, shaft: Shaft, title: str, section: Section, kinds: list[StressKind]
) -> dict[StressKind, float]:
    rz_um = None if section.rz_um is None else roughness_um(sheet, section)
    treatment, strengths_mpa = surface_factor(sheet, section, shaft.fits), {}
    for kind in kinds:
        sheet.start(heading := f"{title}, strength in {kind}")
        if shaft.check.method == "fkm":
            assert rz_um
            conditions = Conditions(shaft.metal, rz_um, treatment)
            sheet.step("K_S K_NL", "coating and grey iron factors", 1.0, "", "none")
            strengths_mpa[kind] = nominal_strength(sheet, heading, conditions, kind, section).strength_mpa
        elif kind in shaft.limits_mpa:
            strengths_mpa[kind] = textbook_strength_mpa(
                sheet, heading, shaft.metal, kind, section, shaft.limits_mpa[kind], rz_um, treatment
            )
    if "tension" in kinds and "tension" not in strengths_mpa:
        sheet.note("Axial stress is set against the strength in bending.")
        strengths_mpa["tension"] = strengths_mpa["bending"]
    return strengths_mpa


def _yield_safety(sheet: Sheet, metal: Metal, section: Section, stresses: dict[StressKind, _Nominal]) -> float:
    yield_mpa = metal.material.yield_strength_mpa
    assert yield_mpa
    support = PLASTIC_SUPPORT if metal.group_name in STEELS and not section.bore_mm else 1.0
    times = f"{support:g} " if support > 1 else ""
    normal = stresses["bending"].peak_mpa / sheet.step(
        "σ_F", "limit in bending", support * yield_mpa, "MPa", f"{times}Re"
    )
    shear_limit_mpa = sheet.step(
        "τ_F", "limit in torsion", support * yield_mpa / math.sqrt(3), "MPa", f"{times}Re / √3"
    )
    axial, term = (stresses["tension"].peak_mpa / yield_mpa, " + σ_max,t / Re") if "tension" in stresses else (0.0, "")
    safety = safety_at(math.hypot(normal + axial, stresses["torsion"].peak_mpa / shear_limit_mpa))
    return sheet.step("S_F", "safety against yield", safety, "", f"((σ_max,b / σ_F{term})² + (τ_max / τ_F)²)^(-1/2)")


def _flag_section(sheet: Sheet, shaft: Shaft, section: Section, stresses: list[Stress]) -> None:
    if section.notches and section.bore_mm:
        is_thin = section.bore_mm > THICKEST_IGNORED_BORE * section.diameter_mm
        sheet.flag("hollow_section", "The notch factors are those of a solid shaft.", needs_review=is_thin)
    for axial in (stress for stress in stresses if stress.kind == "tension" and shaft.limits_mpa):
        if axial.amplitude_mpa > AXIAL_SHARE_OF_NOTE * axial.strength_mpa:
            detail = f"An axial amplitude of {axial.amplitude_mpa:.3g} MPa is too large to count as bending."
            sheet.flag("axial_stress", f"{detail} Use the method fkm.")


def check_section(sheet: Sheet, shaft: Shaft, name: str, section: Section) -> tuple[SectionResult, float]:
    """Its result, and its peak stress."""
    check, metal, title = shaft.check, shaft.metal, f"Section {name}"
    sheet.start(title)
    sheet.place = f"{title}: "
    sheet.step("d", "diameter at the notch root", section.diameter_mm, "mm")
    if section.bore_mm:
        sheet.step("d_i", "bore", section.bore_mm, "mm")
    nominal = (
        _given_stresses(sheet, section.stresses, check.peak_factor)
        if section.stresses
        else _stresses_of_loads(sheet, shaft, section)
    )
    strengths_mpa = _strengths_mpa(sheet, shaft, title, section, list(nominal))
    stresses = [Stress(kind, each.amplitude_mpa, each.mean_mpa, strengths_mpa[kind]) for kind, each in nominal.items()]
    sheet.start(f"{title}, safety")
    *normals, shear = tolerated = tolerate(sheet, metal, stresses)
    normal_mpa = sum(stress.amplitude_mpa for stress in stresses[:-1])
    if len(normals) > 1:
        sheet.step("σ_a", "normal stress amplitude", normal_mpa, "MPa", "σ_a,t + σ_a,b")
    reached, yield_safety = fatigue_safety(sheet, metal, stresses, tolerated), None
    safety = sheet.figure(f"Safety in fatigue, section {name}", reached, required=check.required_safety)
    if metal.material.yield_strength_mpa:
        reached = _yield_safety(sheet, metal, section, nominal)
        yield_safety = sheet.figure(
            f"Safety against yield, section {name}", reached, required=check.required_yield_safety
        )
        if reached < 1:
            sheet.flag("above_yield", "The section yields under its peak stresses.")
    _flag_section(sheet, shaft, section, stresses)
    flag_yielding(sheet, metal, peak_mpa := peak_stress_mpa(metal, stresses))
    utilisation = sum(each.utilisation for each in normals)
    result = SectionResult(
        name=name,
        position_mm=section.position_mm,
        normal_amplitude_mpa=normal_mpa,
        shear_amplitude_mpa=stresses[-1].amplitude_mpa,
        tolerable_normal_amplitude_mpa=normal_mpa / utilisation if utilisation > 1e-12 else normals[-1].amplitude_mpa,
        tolerable_shear_amplitude_mpa=shear.amplitude_mpa,
        safety=safety,
        yield_safety=yield_safety,
    )
    return result, peak_mpa
