"""The check of fatigue strength by local or by nominal stress."""

from functools import partial

from castproof.checks.combination import (
    Stress,
    fatigue_safety,
    flag_yielding,
    mean_of,
    peak_stress_mpa,
    symbol,
    tolerate,
)
from castproof.checks.finish import Fits, roughness_um, surface_factor
from castproof.checks.metals import Metal, describe_metal, state_reversed_strengths
from castproof.checks.notches import is_shear
from castproof.checks.sheet import GIVEN, Sheet, safety_at
from castproof.checks.strength import Conditions, local_strength, nominal_strength
from castproof.checks.support import flag_surface
from castproof.engine.inputs import StressModel
from castproof.errors import InputError
from castproof.schemas.check_parts import Cycle
from castproof.schemas.check_results import FkmResult, FkmStress, HotSpotResult, Resistance, StressKind
from castproof.schemas.fkm import FkmCheck, LocalStress, LocalStresses
from castproof.schemas.material import DataSheet

_KINDS: tuple[StressKind, ...] = ("normal", "shear", "tension", "bending", "torsion")
_TITLES = {"normal": "Normal stress", "shear": "Shear stress"}
_SUPPORTS = {"stieler": "support after Stieler", "statistical": "statistical support"}


def _cycles(check: FkmCheck, spot: HotSpotResult | None) -> dict[StressKind, Cycle]:
    stated = check.local or check.nominal
    cycles = {kind: cycle for kind in _KINDS if (cycle := getattr(stated, kind, None))}
    if spot and check.hot_spot and "normal" not in cycles:
        normal = LocalStress()
        if (ratio := check.hot_spot.stress_ratio) is not None:
            mean_mpa, _ = mean_of(Cycle.model_construct(amplitude_mpa=spot.stress_mpa, stress_ratio=ratio))
            normal = LocalStress.model_construct(amplitude_mpa=abs(spot.stress_mpa), mean_mpa=mean_mpa)
        cycles = {"normal": normal, **cycles}
    lacking = [kind for kind, cycle in cycles.items() if cycle.amplitude_mpa is None]
    if lacking and (check.required_safety or len(lacking) < len(cycles)):
        mend = "or give the hot_spot a stress_ratio" if spot and lacking[0] == "normal" else "which may be 0"
        raise InputError(f"A safety needs every stress. Give the {lacking[0]} stress its amplitude_mpa, {mend}.")
    return cycles


def _gradient(sheet: Sheet, local: LocalStresses, kind: StressKind, spot: HotSpotResult | None) -> float:
    record = partial(sheet.step, "G", "related stress gradient", unit="1/mm")
    if spot and kind == "normal":
        return record(spot.gradient_per_mm, formula="of the stress model")
    stress: LocalStress = getattr(local, kind)
    if stress.below and stress.amplitude_mpa:
        letter = symbol(kind, "")[0]
        top = sheet.step(f"{letter}_1", "amplitude at the surface", stress.amplitude_mpa, "MPa")
        below = sheet.step(f"{letter}_2", "amplitude below it", stress.below.amplitude_mpa, "MPa")
        depth = sheet.step("Δs", "depth", stress.below.depth_mm, "mm")
        return record((1 - below / top) / depth, formula=f"(1 - {letter}_2 / {letter}_1) / Δs")
    if isinstance(stated := stress.gradient_per_mm, list):
        return record(sum(stated), formula=f"{' + '.join(f'{each:g}' for each in stated)}, of overlapping notches")
    if stated is not None:
        return record(stated)
    terms = {}
    for number, radius_mm in enumerate(local.notch_radii_mm, 1):
        r, steepness = "r" if len(local.notch_radii_mm) == 1 else f"r_{number}", 1 if is_shear(kind) else 2
        terms[f"{steepness}/{r}"] = steepness / sheet.step(r, "notch radius", radius_mm, "mm")
    if local.diameter_mm:
        terms["2/d"] = 2 / sheet.step("d", "diameter", local.diameter_mm, "mm")
    return record(sum(terms.values()), formula=" + ".join(terms))


def _conditions(sheet: Sheet, check: FkmCheck, metal: Metal, fits: Fits) -> Conditions:
    if check.grey_iron_factor != 1 and metal.group_name != "gjl":
        raise InputError(f"grey_iron_factor: K_NL is for GJL only, and this is {metal.group.label}. Leave it out.")
    sheet.start("Part")
    if check.nominal:
        sheet.step("d", "diameter at the notch root", check.nominal.diameter_mm, "mm")
    if check.stressed_surface_mm2:
        sheet.step("A", "highly stressed surface", check.stressed_surface_mm2, "mm²")
    rz_um, layer_factor = roughness_um(sheet, check), surface_factor(sheet, check, fits)
    for letter, name, factor in (
        ("K_S", "coating", check.coating_factor),
        ("K_NL", "grey iron", check.grey_iron_factor),
    ):
        layer_factor *= sheet.step(letter, f"{name} factor", factor, "", "none" if factor == 1 else GIVEN)
    return Conditions(metal, rz_um, layer_factor)


def _resistances(
    sheet: Sheet, check: FkmCheck, given: Conditions, kind: StressKind, spot: HotSpotResult | None
) -> dict[str, Resistance]:
    """By each support factor that the input allows."""
    found, name = {}, _TITLES.get(kind, kind.capitalize())
    if check.local:
        sheet.start(f"{name}: gradient")
        gradient_per_mm = _gradient(sheet, check.local, kind, spot)
    surface_mm2 = spot.stressed_surface_mm2 if spot else check.stressed_surface_mm2
    for support in sorted(_SUPPORTS if surface_mm2 else ["stieler"], key=check.support.__ne__):
        title = f"{name}, {_SUPPORTS[support]}" + ("" if support == check.support else " (for comparison)")
        sheet.start(title)
        conditions = given._replace(surface_mm2=surface_mm2 if support == "statistical" else None)
        if check.nominal:
            found[support] = nominal_strength(sheet, title, conditions, kind, check.nominal)
        else:
            found[support] = local_strength(sheet, conditions, kind, gradient_per_mm)
        label = f"Strength, {name.lower()}" if support == check.support else f"The same with {_SUPPORTS[support]}"
        sheet.figure(label, found[support].strength_mpa, "MPa")
    if surface_mm2:
        flag_surface(sheet, surface_mm2, counts=check.support == "statistical")
    else:
        sheet.note("The statistical support factor needs stressed_surface_mm2 or a hot_spot, and is left out.")
    return found


def _stress(sheet: Sheet, kind: StressKind, cycle: Cycle, strength_mpa: float, of_model: bool) -> Stress:
    assert cycle.amplitude_mpa is not None
    mean_mpa, formula = mean_of(cycle)
    sheet.step(symbol(kind, "a"), f"amplitude, {kind}", cycle.amplitude_mpa, "MPa", "|σ_1|" if of_model else GIVEN)
    sheet.step(symbol(kind, "m"), f"mean, {kind}", mean_mpa, "MPa", "σ_1 (1 + R) / (1 - R)" if of_model else formula)
    return Stress(kind, cycle.amplitude_mpa, mean_mpa, strength_mpa)


def check_fkm(check: FkmCheck, material: DataSheet, fits: Fits, model: StressModel | None) -> FkmResult:
    sheet, spot, safety = Sheet(), None, None
    metal = describe_metal(sheet, check, material)
    stated = check.local or check.nominal
    state_reversed_strengths(sheet, metal, any(getattr(stated, kind, None) for kind in filter(is_shear, _KINDS)))
    given = _conditions(sheet, check, metal, fits)
    if check.hot_spot:
        from castproof.checks.hot_spot.measure import measure_hot_spot  # loads the compiled code

        assert model is not None
        spot = measure_hot_spot(sheet, check.hot_spot, model, metal)
    cycles = _cycles(check, spot)
    resistances = {kind: _resistances(sheet, check, given, kind, spot) for kind in cycles}
    strengths_mpa = {kind: found[check.support].strength_mpa for kind, found in resistances.items()}

    tolerated = {}
    if all(cycle.amplitude_mpa is not None for cycle in cycles.values()):
        of_model = bool(check.hot_spot and check.hot_spot.stress_ratio is not None)
        multiaxial = spot.multiaxial_factor if spot and of_model else 1.0
        sheet.start("Safety")
        stresses = [_stress(sheet, kind, cycle, strengths_mpa[kind], of_model) for kind, cycle in cycles.items()]
        tolerated = dict(zip(cycles, tolerate(sheet, metal, stresses), strict=True))
        reached = fatigue_safety(sheet, metal, stresses, list(tolerated.values()))
        if multiaxial > 1:
            reached = sheet.step("S_v", "safety, multiaxial", safety_at(multiaxial / reached), "", "S / f_v")
        peak_mpa = multiaxial * peak_stress_mpa(metal, stresses)
        flag_yielding(sheet, metal, peak_mpa)
        sheet.flag_if_tiny(peak_mpa, metal.tensile_mpa)
        for stress in stresses:
            if tolerated[stress.kind].equivalent_mean_mpa:
                sheet.figure(f"Tolerable amplitude, {stress.kind}", tolerated[stress.kind].amplitude_mpa, "MPa")
        safety = sheet.figure("Safety in fatigue", reached, required=check.required_safety)
    sheet.note("This is the fatigue limit of sound material at room temperature. Static strength is not checked.")
    results = [
        FkmStress(
            stress=kind,
            strength_mpa=strengths_mpa[kind],
            stieler=found["stieler"],
            statistical=found.get("statistical"),
            mean_stress_sensitivity=metal.share(is_shear(kind)) * metal.sensitivity,
            amplitude_mpa=cycles[kind].amplitude_mpa,
            equivalent_mean_mpa=tolerated[kind].equivalent_mean_mpa if tolerated else None,
            tolerable_amplitude_mpa=tolerated[kind].amplitude_mpa if tolerated else None,
        )
        for kind, found in resistances.items()
    ]
    method = "local" if check.local else "nominal"
    return FkmResult(**sheet.fields(check, material), method=method, stresses=results, safety=safety, hot_spot=spot)
