"""How the stress falls from a point of the surface into the metal."""

import math
from typing import NamedTuple

import numpy as np

from castproof.checks.hot_spot.skin import CUT_FACE, FINEST_CUTS, Skin
from castproof.compiled import Array
from castproof.engine.component.mesh import find_points
from castproof.engine.words import place
from castproof.errors import InputError
from castproof.fatigue.stress import as_matrices

DEPTH_PER_ELEMENT = 0.25
_SAME_PATCH = math.cos(math.radians(30))


class Descent(NamedTuple):
    """From the surface into the metal."""

    start_mm: Array
    inward: Array
    face: int
    depth_mm: float
    fall: float  # 1 - σ2 / σ1


def stress_along(skin: Skin, points_mm: Array, direction: Array) -> Array:
    """The normal stress in one direction, up to where the points first leave the metal."""
    outside = np.flatnonzero(find_points(skin.part.mesh, points_mm, known_inside=False)[0] < 0)
    inside_mm = points_mm[: outside[0]] if len(outside) else points_mm
    return as_matrices(skin.stress_at(inside_mm)) @ direction @ direction if len(inside_mm) else np.empty(0)


def steepest_path(skin: Skin, point_mm: Array, direction: Array, stress_mpa: float, depth_mm: float | None) -> Descent:
    """On an edge each side has its own normal. Of those across the stress, that of the steepest fall counts."""
    reach_mm = np.sqrt(skin.areas_mm2) / FINEST_CUTS
    faces = np.flatnonzero(skin.box_distances_mm(point_mm) < reach_mm).tolist()
    near = {face: skin.nearest_on(face, point_mm) for face in faces}
    normals = {f: normal for f, (found_mm, normal) in near.items() if np.linalg.norm(found_mm - point_mm) < reach_mm[f]}
    across = {face: normal for face, normal in normals.items() if abs(normal @ direction) < CUT_FACE}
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
            below = stress_along(skin, start_mm + depth * np.linspace(0.25, 1, 4)[:, None] * inward, direction)
            if len(below) == 4:
                paths.append(Descent(start_mm, inward, face, depth, 1 - below[-1] / stress_mpa))
                break
    if not paths:
        raise InputError(f"hot_spot: the metal below {place(point_mm)} is too thin. Give a smaller depth_mm.")
    return max(paths, key=lambda path: path.fall / path.depth_mm)
