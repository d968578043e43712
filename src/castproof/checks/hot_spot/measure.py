"""Finds a hot spot, measures it, and records what was found."""

import numpy as np

from castproof.checks.hot_spot.extent import surface_above_mm2, volume_above_mm3
from castproof.checks.hot_spot.gradient import Descent, steepest_path, stress_along
from castproof.checks.hot_spot.place import hottest_node, nearest_on_surface, within
from castproof.checks.hot_spot.severity import Severity
from castproof.checks.hot_spot.skin import Skin
from castproof.checks.metals import Metal
from castproof.checks.sheet import GIVEN, LEAST_STRESS_PER_STRENGTH, Sheet
from castproof.compiled import Array
from castproof.engine.component.cases import case_stress_mpa
from castproof.engine.inputs import StressModel
from castproof.engine.words import place
from castproof.errors import InputError
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa, mean_per_amplitude
from castproof.fatigue.stress import as_matrices
from castproof.schemas.check_results import HotSpotResult
from castproof.schemas.fkm import HotSpot

HIGHLY_STRESSED = 0.9
MOST_FALL_PER_ELEMENT = (0.25, 0.5)  # of the surface stress, for linear and for quadratic elements
_CLEARLY_HIGHER = 1.02
_BETWEEN_NODES = 0.9  # a quadratic field may exceed all of an element's nodal values


def _flag_mesh(sheet: Sheet, skin: Skin, path: Descent) -> None:
    element_mm = skin.element_depth_mm(path.face)
    fall = path.fall / path.depth_mm * element_mm
    if fall > MOST_FALL_PER_ELEMENT[skin.part.mesh.kinds[skin.elements[path.face]] % 2]:
        sheet.flag(
            "coarse_mesh",
            f"At its gradient, the stress falls by {100 * fall:.0f} % in the first element, {element_mm:.3g} mm deep. "
            "The mesh may miss the peak, or this is a sharp corner: refine it here.",
        )
    if fall < -0.01:
        sheet.flag("gradient", "The stress rises below the surface, so a crack may start inside. G counts as 0.")


def _state_other_places(sheet: Sheet, stated: HotSpot, nodes_mm: Array, ratios: Array) -> None:
    """ratios: of each node's stress to that at the hot spot."""
    ratios = np.where(within(stated.region, nodes_mm), ratios, 0)
    if ratios.max() > _CLEARLY_HIGHER:
        detail = f"At {place(nodes_mm[ratios.argmax()])} the stress is {ratios.max():.2f} times that checked here."
        if stated.point_mm is None:
            sheet.flag("gradient", f"{detail} That is inside the metal, where a crack may start first.")
        else:
            sheet.note(detail)
    if region := stated.region:
        sheet.note(
            f"Only the model within {region.radius_mm:g} mm of {place(region.centre_mm)} was searched and measured."
        )
    sheet.note("One point is checked. A place with less stress can be worse, where the gradient is flatter.")


def _record(sheet: Sheet, stated: HotSpot, spot: HotSpotResult) -> None:
    sheet.start(f"Stress model, at {place(spot.point_mm)}")
    copies = f", times {stated.copies} copies" if stated.copies > 1 else ""
    if stated.stress_ratio is not None:
        sheet.step("R", "stress ratio of the load", stated.stress_ratio)
    sheet.step("σ_1", "governing principal stress", spot.stress_mpa, "MPa", f"the load case times {stated.scale:g}")
    sheet.step("Δs", "depth", spot.depth_mm, "mm", GIVEN if stated.depth_mm else "a quarter of the element's depth")
    sheet.step("σ_2", "stress below it", spot.stress_below_mpa, "MPa", "in the direction of σ_1")
    sheet.step("G", "related stress gradient", spot.gradient_per_mm, "1/mm", "(1 - σ_2 / σ_1) / Δs, at least 0")
    sheet.step("f_v", "multiaxial factor", spot.multiaxial_factor, "", "q + (1 - q) σ_Mises / |σ_1|, at least 1")
    sheet.step("A", "highly stressed surface", spot.stressed_surface_mm2, "mm²", f"above 90 % of this stress{copies}")
    sheet.step("V", "highly stressed volume", spot.stressed_volume_mm3, "mm³", f"above 90 % of this stress{copies}")


def measure_hot_spot(sheet: Sheet, stated: HotSpot, model: StressModel, metal: Metal) -> HotSpotResult:
    skin, region = Skin(model, stated.scale * case_stress_mpa(model, stated.case)), stated.region
    mean = mean_per_amplitude(-1 if stated.stress_ratio is None else stated.stress_ratio)
    tension, compression = (equivalent_amplitude_mpa(1.0, sign * mean, metal.sensitivity) for sign in (1, -1))
    severity = Severity(tension, compression, metal.group.normal_stress_share)
    nodal = severity.of(skin.stress_mpa)
    ceilings = nodal[skin.part.mesh.cells].max(axis=1)
    faces = np.arange(len(skin.corners))
    if region:
        faces = faces[skin.box_distances_mm(np.array(region.centre_mm)) <= region.radius_mm]
    if stated.point_mm is None:
        point_mm = hottest_node(skin, severity, faces, ceilings[skin.elements], region)
    else:
        point_mm = nearest_on_surface(skin, np.array(stated.point_mm))
        if not within(region, point_mm):
            raise InputError("hot_spot: point_mm lies outside the region. Mend one of them.")

    tensor = skin.stress_at(point_mm)
    weighted, pulls, multiaxial = severity.parts(tensor)
    principals, directions = np.linalg.eigh(as_matrices(tensor))
    stress_mpa, direction = float(principals[2 if pulls else 0]), directions[:, 2 if pulls else 0]
    if abs(stress_mpa) < (0 if stated.stress_ratio is None else LEAST_STRESS_PER_STRENGTH * metal.tensile_mpa) + 1e-30:
        raise InputError(
            f"hot_spot: the stress at {place(point_mm)} is only {stress_mpa:.3g} MPa. "
            "Check the case, its scale and the stress_unit."
        )
    path = steepest_path(skin, point_mm, direction, stress_mpa, stated.depth_mm)
    _flag_mesh(sheet, skin, path)
    depths_mm = np.linspace(0, max(4 * skin.element_depth_mm(path.face), 2 * path.depth_mm), 41)[1:]
    profile_mpa = stress_along(skin, path.start_mm + depths_mm[:, None] * path.inward, direction)

    level = HIGHLY_STRESSED * float(weighted * multiaxial)
    reaching = ceilings > _BETWEEN_NODES * level
    reaching[skin.elements[path.face]] = True
    surface_mm2 = surface_above_mm2(skin, severity, faces[reaching[skin.elements[faces]]], level, region)
    if not surface_mm2:
        raise InputError(f"hot_spot: no free surface around {place(point_mm)} is highly stressed. Widen the region.")
    volume_mm3 = volume_above_mm3(skin, severity, np.flatnonzero(reaching), level, region)
    _state_other_places(sheet, stated, model.nodes_mm, nodal / (weighted * multiaxial))
    sheet.notes += model.notes
    spot = HotSpotResult(
        point_mm=tuple(point_mm),
        inward=tuple(path.inward),
        stress_mpa=stress_mpa,
        stress_below_mpa=stress_mpa * (1 - path.fall),
        depth_mm=path.depth_mm,
        gradient_per_mm=max(0.0, path.fall / path.depth_mm),
        multiaxial_factor=float(multiaxial),
        stressed_surface_mm2=stated.copies * surface_mm2,
        stressed_volume_mm3=stated.copies * volume_mm3,
        profile=[(0.0, stress_mpa), *zip(depths_mm, profile_mpa, strict=False)],
    )
    _record(sheet, stated, spot)
    return spot
