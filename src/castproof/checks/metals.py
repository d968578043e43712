"""The FKM guideline's material groups, and what follows from a tensile strength."""

import math
import re
from typing import NamedTuple

from castproof.checks.sheet import GIVEN, OF_MATERIAL, Sheet
from castproof.engine.strength import iron_of
from castproof.errors import InputError
from castproof.fatigue.curves import mean_stress_sensitivity
from castproof.schemas.built_in import NOMINAL
from castproof.schemas.check_parts import GroupName, StressLifeCheck
from castproof.schemas.material import DataSheet
from castproof.schemas.names import name_key


class Group(NamedTuple):
    label: str
    f_w_sigma: float
    f_w_tau: float
    a_m: float
    b_m: float
    a_g: float
    b_g: float
    a_r: float
    rm_min_mpa: float
    notch_estimate: float  # K̃_f
    k_st: float
    usual_rm_mpa: tuple[float, float]  # ours: about the span of the group's standard grades

    @property
    def normal_stress_share(self) -> float:
        """q, from 0 for a ductile metal to 1 for a brittle one. It solves q τ + (1 - q) √3 τ = τ / f_Wτ."""
        return max(0.0, (math.sqrt(3) - 1 / self.f_w_tau) / (math.sqrt(3) - 1))


GROUPS: dict[GroupName, Group] = {
    "steel": Group("steel", 0.45, 0.577, 0.35, -0.10, 0.50, 2700, 0.22, 400, 2.0, 30, (290, 1600)),
    "stainless": Group("stainless steel", 0.40, 0.577, 0.35, -0.10, 0.40, 2400, 0.22, 400, 2.0, 30, (400, 1600)),
    "gs": Group("GS", 0.34, 0.577, 0.35, 0.05, 0.25, 2000, 0.20, 400, 2.0, 15, (350, 1300)),
    "gjs": Group("GJS", 0.34, 0.65, 0.35, 0.08, 0.05, 3200, 0.16, 400, 1.5, 10, (300, 1400)),
    "gjm": Group("GJM", 0.30, 0.75, 0.35, 0.13, -0.05, 3200, 0.12, 350, 1.2, 10, (270, 800)),
    "gjl": Group("GJL", 0.34, 1.0, 0.0, 0.50, -0.05, 3200, 0.06, 100, 1.0, 10, (100, 400)),
    "wrought-al": Group("wrought Al", 0.30, 0.577, 1.0, -0.04, 0.05, 850, 0.22, 133, 2.0, 20, (70, 650)),
    "cast-al": Group("cast Al", 0.30, 0.75, 1.0, 0.20, -0.05, 3200, 0.20, 133, 1.2, 10, (100, 450)),
}
STEELS = ("steel", "stainless")
_GRADES: dict[GroupName, str] = {
    "steel": "s235jr|34crmo4",
    "gjs": r"(din)?(en)?gjs\d.*",
    "gjm": r"(din)?(en)?gjm[bw]\d.*",
    "gjl": r"(din)?(en)?gjl\d.*",
}


class Metal(NamedTuple):
    group_name: GroupName
    material: DataSheet
    tensile_mpa: float
    sensitivity: float

    @property
    def group(self) -> Group:
        return GROUPS[self.group_name]

    def share(self, is_shear: bool) -> float:
        """f_Wτ for shear, else 1."""
        return self.group.f_w_tau if is_shear else 1.0

    def reversed_strength_mpa(self, is_shear: bool = False) -> float:
        """σ_W = f_Wσ Rm and τ_W = f_Wτ σ_W."""
        return self.share(is_shear) * self.group.f_w_sigma * self.tensile_mpa


def _group_name(stated: GroupName | None, material: DataSheet) -> GroupName:
    named = next((group for group, grade in _GRADES.items() if re.fullmatch(grade, name_key(material.name))), None)
    if stated and named and stated != named:
        raise InputError(f"material_group: {material.name} is in the group {named}, not {stated}. Mend one of them.")
    if group := stated or named:
        return group
    raise InputError(f"material_group: the group of {material.name!r} is not known. Give one of {', '.join(GROUPS)}.")


def _sensitivity(check: StressLifeCheck, material: DataSheet, group: Group, rm_mpa: float) -> tuple[float, str]:
    if check.mean_stress_sensitivity is not None:
        return check.mean_stress_sensitivity, GIVEN
    if material.mean_stress_sensitivity is not None:
        return material.mean_stress_sensitivity, OF_MATERIAL
    if material.reversed_curve and material.pulsating_curve:
        measured = mean_stress_sensitivity(iron_of(material), material.reversed_curve.knee_cycles)
        return measured, "σ_ref(R = -1) / σ_ref(R = 0) - 1, measured, at the knee"
    estimate = max(0.0, group.a_m * rm_mpa / 1000 + group.b_m)
    if estimate >= 1:
        raise InputError(f"Rm = {rm_mpa:g} MPa is far above any {group.label}. Check it, and the material_group.")
    return estimate, f"a_M Rm / 1000 + b_M; a_M = {group.a_m:g}, b_M = {group.b_m:g}"


def describe_metal(sheet: Sheet, check: StressLifeCheck, material: DataSheet) -> Metal:
    name = _group_name(check.material_group, material)
    group = GROUPS[name]
    if material.tensile_strength_mpa is None:
        raise InputError(f"material: {material.name!r} has no tensile_strength_mpa. Give it one.")
    sheet.start(f"Material, group {group.label}")
    rm_mpa = sheet.step("Rm", "tensile strength", material.tensile_strength_mpa, "MPa", OF_MATERIAL)
    if NOMINAL in material.sources.get("tensile_strength_mpa", ""):
        sheet.note(
            "Rm is the grade's nominal value, with no factor for size. For a thick wall or bar, give its own Rm."
        )
    if material.yield_strength_mpa:
        sheet.step("Re", "yield strength", material.yield_strength_mpa, "MPa", OF_MATERIAL)
    lowest, highest = group.usual_rm_mpa
    if not lowest <= rm_mpa <= highest:
        sheet.flag(
            "tensile_strength", f"Rm = {rm_mpa:g} MPa is outside {lowest:g} to {highest:g} MPa for {group.label}."
        )
    sensitivity, origin = _sensitivity(check, material, group, rm_mpa)
    sheet.step("M", "mean stress sensitivity", sensitivity, "", origin)
    return Metal(name, material, rm_mpa, sensitivity)


def state_reversed_strengths(sheet: Sheet, metal: Metal, with_shear: bool) -> None:
    formula = f"f_Wσ Rm; f_Wσ = {metal.group.f_w_sigma:g}"
    sheet.step("σ_W", "fatigue limit, fully reversed", metal.reversed_strength_mpa(), "MPa", formula)
    if with_shear:
        formula = f"f_Wτ σ_W; f_Wτ = {metal.group.f_w_tau:g}"
        sheet.step("τ_W", "fatigue limit in shear", metal.reversed_strength_mpa(is_shear=True), "MPa", formula)
