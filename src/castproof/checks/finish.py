"""The surface: its roughness, and the factor of its treatment."""

import math
from collections.abc import Mapping
from typing import TypeVar

from castproof.checks.metals import Metal
from castproof.checks.sheet import GIVEN, Sheet
from castproof.errors import InputError
from castproof.lab.staircase import stress_ratios
from castproof.schemas.check_parts import AS_CAST_RZ_UM, Finish, SurfaceFactorOfFit, SurfaceFactorOfStaircases
from castproof.schemas.fits import Fit, StaircaseFit, StrainLifeFit, SurfaceFactorFit
from castproof.schemas.names import name_key

Fits = Mapping[str, Fit]  # by the name that the check gives each
Kind = TypeVar("Kind", StaircaseFit, SurfaceFactorFit, StrainLifeFit)

POLISHED_RZ_UM = 1.0
FITTED_SURFACE_FACTORS = (0.2, 3.0)


def fit_of_kind(fits: Fits, name: str, kind: type[Kind]) -> Kind:
    if isinstance(fit := fits[name], kind):
        return fit
    raise InputError(f"The fit {name} is of the kind {fit.kind}. Name a {kind.model_fields['kind'].default} fit here.")


def _treatment_strengths(stated: SurfaceFactorOfFit, fit: SurfaceFactorFit) -> tuple[float, float, str]:
    untreated, *treated = fit.treatments
    wanted = stated.treatment
    found = [each for each in fit.treatments if each.treatment == wanted]
    found = found or [each for each in treated if not wanted or name_key(each.treatment) == name_key(wanted)]
    if len(found) != 1:
        names = ", ".join(repr(each.treatment) for each in treated)
        raise InputError(f"surface_factor.treatment: name one of the treated series of {stated.fit}: {names}.")
    return found[0].strength_mpa, untreated.strength_mpa, f"the series {found[0].treatment} of {stated.fit}"


def _staircase_strengths(stated: SurfaceFactorOfStaircases, fits: Fits) -> tuple[float, float, str]:
    treated, untreated = (fit_of_kind(fits, name, StaircaseFit) for name in (stated.treated, stated.untreated))
    origin = f"the staircases {stated.treated} and {stated.untreated}"
    if len(stress_ratios([*treated.used, *untreated.used])) > 1:
        raise InputError(f"surface_factor: {origin} have different stress ratios. K_V compares tests at one ratio.")
    return treated.strength_mpa, untreated.strength_mpa, origin


def surface_factor(sheet: Sheet, finish: Finish, fits: Fits) -> float:
    """K_V."""
    match stated := finish.surface_factor:
        case SurfaceFactorOfFit():
            treated, untreated, origin = _treatment_strengths(stated, fit_of_kind(fits, stated.fit, SurfaceFactorFit))
        case SurfaceFactorOfStaircases():
            treated, untreated, origin = _staircase_strengths(stated, fits)
        case _:
            return sheet.step("K_V", "surface factor", stated, "", "untreated" if stated == 1 else GIVEN)
    lowest, highest = FITTED_SURFACE_FACTORS
    if not 0 < lowest * untreated <= treated <= highest * untreated:
        raise InputError(f"surface_factor: {origin} would put K_V outside {lowest:g} to {highest:g}. Check the fits.")
    sheet.note(f"K_V is from {origin}. It holds for parts that are treated and notched like those specimens.")
    sheet.step("S_V", "strength of the treated series", treated, "MPa", "fitted")
    sheet.step("S_0", "strength of the untreated series", untreated, "MPa", "fitted")
    return sheet.step("K_V", "surface factor", treated / untreated, "", "S_V / S_0")


def roughness_um(sheet: Sheet, finish: Finish) -> float:
    assert finish.rz_um is not None
    rz_um = sheet.step("Rz", "roughness", finish.rz_um, "µm", "as-cast skin" if finish.as_cast else GIVEN)
    if rz_um > AS_CAST_RZ_UM:
        sheet.flag("roughness", f"Rz = {rz_um:g} µm is above the {AS_CAST_RZ_UM:g} µm at which the formula ends.")
    if rz_um < POLISHED_RZ_UM:
        sheet.flag("roughness", f"Rz = {rz_um:g} µm is below 1 µm, and counts as that.", needs_review=False)
    return max(rz_um, POLISHED_RZ_UM)


def usable_roughness_factor(factor: float) -> float:
    """A weak metal's formula would let roughness do good."""
    if factor < 0.1:
        raise InputError("The roughness factor has no meaning at this Rz and Rm. Check both, and their units.")
    return min(factor, 1.0)


def roughness_factor(sheet: Sheet, metal: Metal, rz_um: float, is_shear: bool) -> float:
    """K_R."""
    group = metal.group
    loss = metal.share(is_shear) * group.a_r * math.log10(rz_um) * math.log10(2 * metal.tensile_mpa / group.rm_min_mpa)
    formula = (
        f"1 - {'f_Wτ ' if is_shear else ''}a_R lg Rz lg(2 Rm / R_m,min); "
        f"a_R = {group.a_r:g}, R_m,min = {group.rm_min_mpa:g} MPa"
    )
    return sheet.step("K_R", "roughness factor", usable_roughness_factor(1 - loss), "", formula)
