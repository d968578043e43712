"""The surface and the volume in which the stress exceeds a level."""

import math

import numpy as np

from castproof.checks.hot_spot.place import within
from castproof.checks.hot_spot.severity import Severity
from castproof.checks.hot_spot.skin import CUT_FACE, FINEST_CUTS, Skin, area_vectors, lattice, shares_above
from castproof.compiled import Array
from castproof.engine.component.sampling import sample_elements
from castproof.fatigue.stress import as_matrices
from castproof.schemas.fkm import Region

SAMPLES = 50_000


def surface_above_mm2(skin: Skin, severity: Severity, faces: Array, level: float, region: Region | None) -> float:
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
        is_free = traction <= CUT_FACE * areas_mm2 * np.linalg.norm(stress, axis=(-2, -1))
        counted = is_free & within(region, triangles_mm.mean(axis=2))
        total_mm2 += float((areas_mm2 * shares_above(severity.of(tensors)[:, facets], level))[counted].sum())
    return total_mm2


def volume_above_mm3(skin: Skin, severity: Severity, elements: Array, level: float, region: Region | None) -> float:
    if region:
        nodes_mm, cells = skin.part.mesh.nodes_mm, skin.part.mesh.cells[elements]
        distances_mm = np.linalg.norm(nodes_mm - region.centre_mm, axis=1)[cells].min(axis=1)
        sizes_mm = np.linalg.norm(np.ptp(nodes_mm[cells[:, :8]], axis=1), axis=1)
        elements = elements[distances_mm <= region.radius_mm + sizes_mm]
    at, volumes_mm3 = sample_elements(skin.part, elements, SAMPLES)
    above = severity.of(skin.part.interpolate(skin.stress_mpa, at)) > level
    return float(volumes_mm3[above & within(region, at.points_mm)].sum())
