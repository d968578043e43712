"""The stress gradient and the highly stressed surface and volume, from a stress model. The procedure is ours."""

import math
from typing import NamedTuple

import numpy as np

from castproof.checks.metals import Metal
from castproof.checks.sheet import GIVEN, Sheet
from castproof.checks.skin import FINEST_CUTS, Skin, area_vectors, lattice, shares_above
from castproof.compiled import Array
from castproof.engine.cases import case_stress_mpa
from castproof.engine.inputs import StressModel
from castproof.engine.mesh import find_points
from castproof.engine.sampling import sample_elements
from castproof.engine.words import place
from castproof.errors import InputError
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa, mean_per_amplitude
from castproof.fatigue.stress import as_matrices
from castproof.schemas.check_results import HotSpotResult
from castproof.schemas.fkm import HotSpot, Region

HIGHLY_STRESSED = 0.9
DEPTH_PER_ELEMENT = 0.25
MOST_FALL_PER_ELEMENT = (0.25, 0.5)  # of the surface stress, for linear and for quadratic elements
LEAST_STRESS_PER_RM = 1e-3
SAMPLES = 50_000
_BETWEEN_NODES = 0.9  # a quadratic field may exceed all of an element's nodal values
_SAME_PATCH = math.cos(math.radians(30))
_CUT_FACE = 0.5  # a face that carries this share of the stress is a support, a load or a plane of symmetry


class _Severity(NamedTuple):
    """Ranks stress tensors by the fully reversed uniaxial amplitude that they equal."""

    tension: float
    compression: float
    normal_stress_share: float

    def parts(self, tensors: Array) -> tuple[Array, Array, Array]:
        """The weighted principal stress, whether it is σ1 rather than σ3, and the multiaxial factor."""
        low, middle, high = np.moveaxis(np.linalg.eigvalsh(as_matrices(tensors)), -1, 0)
        pulls = self.tension * high >= -self.compression * low
        size = np.maximum(np.where(pulls, high, -low), 1e-300)
        von_mises = np.sqrt(((high - middle) ** 2 + (middle - low) ** 2 + (high - low) ** 2) / 2)
        factor = np.maximum(1, self.normal_stress_share + (1 - self.normal_stress_share) * von_mises / size)
        return np.where(pulls, self.tension, self.compression) * size, pulls, factor

    def of(self, tensors: Array) -> Array:
        weighted, _, factor = self.parts(tensors)
        return weighted * factor


class _Path(NamedTuple):
    """From the surface into the metal."""

    start_mm: Array
    inward: Array
    face: int
    depth_mm: float
    fall: float  # 1 - σ2 / σ1


def _within(region: Region | None, points_mm: Array) -> Array:
    if region is None:
        return np.ones(points_mm.shape[:-1], bool)
    return np.linalg.norm(points_mm - region.centre_mm, axis=-1) <= region.radius_mm


def _hottest_node(skin: Skin, severity: _Severity, faces: Array, ceilings: Array, region: Region | None) -> Array:
    """Faces are visited from the highest ceiling down, until none is left that could do better."""
    best, best_mm = 0.0, None
    order = faces[np.argsort(-ceilings[faces], kind="stable")]
    for batch in np.array_split(order, len(order) // 500 + 1):
        if not len(batch) or ceilings[batch[0]] <= best * (1 + 1e-9):
            break
        nodes_mm = skin.nodes_mm[batch].reshape(-1, 3)
        values = np.where(_within(region, nodes_mm), severity.of(skin.stress_at(nodes_mm)), 0)
        if values.max() > best:
            best, best_mm = values.max(), nodes_mm[values.argmax()]
    if best_mm is None:
        raise InputError("hot_spot: no node of the surface lies in the region. Check its centre_mm and radius_mm.")
    return best_mm


def _nearest_on_surface(skin: Skin, point_mm: Array) -> Array:
    bounds_mm = skin.box_distances_mm(point_mm)
    least_mm, nearest_mm, nearest_face = math.inf, point_mm, 0
    for face in np.argsort(bounds_mm)[:200]:
        if bounds_mm[face] > least_mm:
            break
        found_mm, _ = skin.nearest_on(face, point_mm)
        if (distance_mm := float(np.linalg.norm(found_mm - point_mm))) < least_mm:
            least_mm, nearest_mm, nearest_face = distance_mm, found_mm, face
    if least_mm > math.sqrt(skin.areas_mm2[nearest_face]) / 2:
        raise InputError(
            f"hot_spot.point_mm: {place(point_mm)} is {least_mm:.3g} mm from the surface, whose nearest point is "
            f"{place(nearest_mm)}. Give a point on the surface, in mm."
        )
    return nearest_mm


def _stress_along(skin: Skin, points_mm: Array, direction: Array) -> Array:
    """The normal stress in one direction, up to where the points first leave the metal."""
    outside = np.flatnonzero(find_points(skin.part.mesh, points_mm, known_inside=False)[0] < 0)
    inside_mm = points_mm[: outside[0]] if len(outside) else points_mm
    return as_matrices(skin.stress_at(inside_mm)) @ direction @ direction if len(inside_mm) else np.empty(0)


def _steepest_path(skin: Skin, point_mm: Array, direction: Array, stress_mpa: float, depth_mm: float | None) -> _Path:
    """On an edge each side has its own normal. Of those across the stress, that of the steepest fall counts."""
    reach_mm = np.sqrt(skin.areas_mm2) / FINEST_CUTS
    faces = np.flatnonzero(skin.box_distances_mm(point_mm) < reach_mm).tolist()
    near = {face: skin.nearest_on(face, point_mm) for face in faces}
    normals = {f: normal for f, (found_mm, normal) in near.items() if np.linalg.norm(found_mm - point_mm) < reach_mm[f]}
    across = {face: normal for face, normal in normals.items() if abs(normal @ direction) < _CUT_FACE}
    if not across:
        raise InputError(
            f"hot_spot: at {place(point_mm)} the stress acts across the surface, as at a support or a load. "
            "Give a region or a point_mm at the notch."
        )
    paths = []
    for face, own in across.items():
        patch = [other for other, normal in across.items() if normal @ own > _SAME_PATCH]
        inward = -np.sum([across[other] for other in patch], axis=0)
        inward /= np.linalg.norm(inward)
        depth = depth_mm or DEPTH_PER_ELEMENT * float(np.mean([skin.element_depth_mm(other) for other in patch]))
        aside = skin.centres_mm[face] - point_mm
        aside -= (aside @ inward) * inward
        # From an edge the path runs along the other side, and the least error would take it outside.
        for share in (0.0, 0.03, 0.3):
            start_mm = point_mm + share * depth * aside / max(np.linalg.norm(aside), 1e-300)
            below = _stress_along(skin, start_mm + depth * np.linspace(0.25, 1, 4)[:, None] * inward, direction)
            if len(below) == 4:
                paths.append(_Path(start_mm, inward, face, depth, 1 - below[-1] / stress_mpa))
                break
    if not paths:
        raise InputError(f"hot_spot: the metal below {place(point_mm)} is too thin. Give a smaller depth_mm.")
    return max(paths, key=lambda path: path.fall / path.depth_mm)


def _surface_above_mm2(skin: Skin, severity: _Severity, faces: Array, level: float, region: Region | None) -> float:
    cuts = min(FINEST_CUTS, 2 ** int(math.log(max(SAMPLES / (2 * len(faces)), 1), 4)))
    total_mm2 = 0.0
    for corners in (3, 4):
        if not len(alike := faces[skin.corners[faces] == corners]):
            continue
        weights, facets = lattice(corners, cuts)
        tensors = weights @ skin.stress_at(skin.nodes_mm[alike])
        triangles_mm = (weights @ skin.nodes_mm[alike])[:, facets]
        areas = area_vectors(triangles_mm)
        areas_mm2, stress = np.linalg.norm(areas, axis=-1), as_matrices(tensors[:, facets].mean(axis=2))
        traction = np.linalg.norm((stress @ areas[..., None])[..., 0], axis=-1)
        is_free = traction <= _CUT_FACE * areas_mm2 * np.linalg.norm(stress, axis=(-2, -1))
        counted = is_free & _within(region, triangles_mm.mean(axis=2))
        total_mm2 += float((areas_mm2 * shares_above(severity.of(tensors)[:, facets], level))[counted].sum())
    return total_mm2


def _volume_above_mm3(skin: Skin, severity: _Severity, elements: Array, level: float, region: Region | None) -> float:
    if region:
        nodes_mm, cells = skin.part.mesh.nodes_mm, skin.part.mesh.cells[elements]
        distances_mm = np.linalg.norm(nodes_mm - region.centre_mm, axis=1)[cells].min(axis=1)
        sizes_mm = np.linalg.norm(np.ptp(nodes_mm[cells[:, :8]], axis=1), axis=1)
        elements = elements[distances_mm <= region.radius_mm + sizes_mm]
    at, volumes_mm3 = sample_elements(skin.part, elements, SAMPLES)
    above = severity.of(skin.part.interpolate(skin.stress_mpa, at)) > level
    return float(volumes_mm3[above & _within(region, at.points_mm)].sum())


def _flag_mesh(sheet: Sheet, skin: Skin, path: _Path) -> None:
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
    severity = _Severity(tension, compression, metal.group.normal_stress_share)
    nodal = severity.of(skin.stress_mpa)
    ceilings = nodal[skin.part.mesh.cells].max(axis=1)
    faces = np.arange(len(skin.corners))
    if region:
        faces = faces[skin.box_distances_mm(np.array(region.centre_mm)) <= region.radius_mm]
    if stated.point_mm is None:
        point_mm = _hottest_node(skin, severity, faces, ceilings[skin.elements], region)
    else:
        point_mm = _nearest_on_surface(skin, np.array(stated.point_mm))
        if not _within(region, point_mm):
            raise InputError("hot_spot: point_mm lies outside the region. Mend one of them.")

    tensor = skin.stress_at(point_mm)
    weighted, pulls, multiaxial = severity.parts(tensor)
    principals, directions = np.linalg.eigh(as_matrices(tensor))
    stress_mpa, direction = float(principals[2 if pulls else 0]), directions[:, 2 if pulls else 0]
    if abs(stress_mpa) < (0 if stated.stress_ratio is None else LEAST_STRESS_PER_RM * metal.tensile_mpa) + 1e-30:
        raise InputError(
            f"hot_spot: the stress at {place(point_mm)} is only {stress_mpa:.3g} MPa. "
            "Check the case, its scale and the stress_unit."
        )
    path = _steepest_path(skin, point_mm, direction, stress_mpa, stated.depth_mm)
    _flag_mesh(sheet, skin, path)
    depths_mm = np.linspace(0, max(4 * skin.element_depth_mm(path.face), 2 * path.depth_mm), 41)[1:]
    profile_mpa = _stress_along(skin, path.start_mm + depths_mm[:, None] * path.inward, direction)

    level = HIGHLY_STRESSED * float(weighted * multiaxial)
    reaching = ceilings > _BETWEEN_NODES * level
    reaching[skin.elements[path.face]] = True
    surface_mm2 = _surface_above_mm2(skin, severity, faces[reaching[skin.elements[faces]]], level, region)
    if not surface_mm2:
        raise InputError(f"hot_spot: no free surface around {place(point_mm)} is highly stressed. Widen the region.")
    volume_mm3 = _volume_above_mm3(skin, severity, np.flatnonzero(reaching), level, region)
    if (highest := nodal[_within(region, model.nodes_mm)].max(initial=0)) > 1.02 * weighted * multiaxial:
        hottest_mm = model.nodes_mm[np.flatnonzero((nodal == highest) & _within(region, model.nodes_mm))[0]]
        sheet.note(
            f"At {place(hottest_mm)} the stress is {highest / (weighted * multiaxial):.2f} times that checked here."
        )
    if region:
        sheet.note(
            f"Only the model within {region.radius_mm:g} mm of {place(region.centre_mm)} was searched and measured."
        )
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
