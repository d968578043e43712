"""The check of a shaft on two bearings."""

from castproof.checks.beam import applied_loads, internal_forces, reaction
from castproof.checks.bearings import check_bearing
from castproof.checks.finish import Fits
from castproof.checks.metals import describe_metal, state_reversed_strengths
from castproof.checks.sections import Shaft, check_section
from castproof.checks.sheet import Sheet
from castproof.checks.textbook import fatigue_limits_mpa
from castproof.errors import InputError
from castproof.schemas.check_results import ShaftResult
from castproof.schemas.material import DataSheet
from castproof.schemas.shaft import ShaftCheck


def check_shaft(check: ShaftCheck, material: DataSheet, fits: Fits) -> ShaftResult:
    sheet, limits_mpa, loads, bearings = Sheet(), {}, [], []
    metal = describe_metal(sheet, check, material)
    if check.sections and check.method == "fkm":
        state_reversed_strengths(sheet, metal, with_shear=True)
    elif check.sections:
        limits_mpa = fatigue_limits_mpa(sheet, metal, check.method)
    if check.sections and material.yield_strength_mpa is None:
        if check.required_yield_safety:
            raise InputError(f"required_yield_safety: {material.name!r} has no yield_strength_mpa. Give it one.")
        sheet.note("The material has no yield_strength_mpa, so there is no safety against yield.")
    if check.bearings:
        applied = applied_loads(sheet, check)
        loads += applied
        for letter, bearing, other in zip("AB", check.bearings, reversed(check.bearings), strict=True):
            loads.append(reaction(applied, bearing.position_mm, other.position_mm, bearing.takes_axial))
            bearings.append(check_bearing(sheet, check, bearing.name or letter, bearing, loads[-1]))
    shaft = Shaft(check, metal, fits, loads, limits_mpa)
    checked = [check_section(sheet, shaft, each.name or str(n), each) for n, each in enumerate(check.sections, 1)]
    if checked:
        sheet.place = ""
        sheet.flag_if_tiny(max(peak_mpa for _, peak_mpa in checked), metal.tensile_mpa)
        sheet.note("Only the sections named are checked. Transverse shear, deflection and critical speed are not.")
    positions_mm = sorted({load.position_mm for load in loads})
    return ShaftResult(
        **sheet.fields(check, material),
        bearings=bearings,
        diagram=[side for position_mm in positions_mm for side in internal_forces(loads, position_mm)],
        sections=[section for section, _ in checked],
        normal_stress_share=metal.group.normal_stress_share,
    )
