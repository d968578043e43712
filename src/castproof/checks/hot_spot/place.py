"""Where on the surface the hot spot lies."""

import math

import numpy as np

from castproof.checks.hot_spot.severity import Severity
from castproof.checks.hot_spot.skin import Skin
from castproof.compiled import Array
from castproof.engine.words import place
from castproof.errors import InputError
from castproof.schemas.fkm import Region


def within(region: Region | None, points_mm: Array) -> Array:
    if region is None:
        return np.ones(points_mm.shape[:-1], bool)
    return np.linalg.norm(points_mm - region.centre_mm, axis=-1) <= region.radius_mm


def hottest_node(skin: Skin, severity: Severity, faces: Array, ceilings: Array, region: Region | None) -> Array:
    """Faces are visited from the highest ceiling down, until none is left that could do better."""
    best, best_mm = 0.0, None
    order = faces[np.argsort(-ceilings[faces], kind="stable")]
    for batch in np.array_split(order, len(order) // 500 + 1):
        if not len(batch) or ceilings[batch[0]] <= best * (1 + 1e-9):
            break
        nodes_mm = skin.nodes_mm[batch].reshape(-1, 3)
        values = np.where(within(region, nodes_mm), severity.of(skin.stress_at(nodes_mm)), 0)
        if values.max() > best:
            best, best_mm = values.max(), nodes_mm[values.argmax()]
    if best_mm is None:
        raise InputError("hot_spot: no node of the surface lies in the region. Check its centre_mm and radius_mm.")
    return best_mm


def nearest_on_surface(skin: Skin, point_mm: Array) -> Array:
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
