"""Exclusion zones in the form that the kernels read."""

from collections.abc import Sequence

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.kernels.zones import BOX, CYLINDER, SPHERE, ZONE_COLUMNS, fill_excluded
from castproof.schemas.policy import BoxZone, ExclusionZone, SphereZone


def _row(zone: ExclusionZone) -> tuple[float, ...]:
    if isinstance(zone, BoxZone):
        return BOX, *zone.min_mm, *zone.max_mm, 0.0
    if isinstance(zone, SphereZone):
        return SPHERE, *zone.centre_mm, *zone.centre_mm, zone.radius_mm
    return CYLINDER, *zone.start_mm, *zone.end_mm, zone.radius_mm


def zone_table(zones: Sequence[ExclusionZone]) -> Array:
    return frozen(np.array([_row(zone) for zone in zones], dtype=float).reshape(-1, ZONE_COLUMNS))


def zone_boxes_mm(zones: Array) -> Array:
    first, second, radius = zones[:, 1:4], zones[:, 4:7], zones[:, 7:]
    return np.hstack([np.minimum(first, second) - radius, np.maximum(first, second) + radius])


def are_excluded(zones: Array, points_mm: Array) -> Array:
    excluded = np.zeros(len(points_mm), bool)
    if len(zones):
        fill_excluded(zones, frozen(points_mm), excluded)
    return excluded
