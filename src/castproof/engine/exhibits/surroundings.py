"""The voxels around a spot, on a lattice along the part's axes."""

import numpy as np

from castproof.engine.exhibits.exhibit import Spot, Surroundings
from castproof.engine.exhibits.voxel_values import values_at
from castproof.engine.placement import mapped
from castproof.engine.tiles.survey import Setting

STEPS = 24  # at most, to each side of the spot
_LEAST_WINDOWS = 6  # to each side, where the voxels allow it
_MOST_VOXELS = 96  # to each side: it bounds the work on a fine scan or a huge finding


def surroundings_of(setting: Setting, spot: Spot) -> Surroundings:
    plan, position_mm = setting.plan, np.array(spot.position_mm)
    # On a scan that lies along the part's axes, each point is the centre of a voxel.
    voxel_mm = 1 / np.linalg.norm(plan.to_index[:, :3], axis=0)
    wanted_mm = max(max(spot.extent_mm), _LEAST_WINDOWS * setting.strength.policy.window_mm, 8 * voxel_mm.max())
    reach_mm = min(wanted_mm, _MOST_VOXELS * voxel_mm.max())
    spacing_mm = voxel_mm * np.ceil(reach_mm / voxel_mm / STEPS - 1e-6)
    steps = np.ceil(reach_mm / spacing_mm - 1e-6).astype(np.int64)
    origin_mm, shape_zyx = position_mm - steps * spacing_mm, tuple(2 * steps[::-1] + 1)
    points_mm = origin_mm + np.indices(shape_zyx).reshape(3, -1)[::-1].T * spacing_mm
    found = values_at(setting, np.rint(mapped(plan.to_index, points_mm)).astype(np.int64))
    middle = len(points_mm) // 2
    if not np.isnan(found.utilisation[middle]):  # a finding's critical voxel has a search of its own
        found.utilisation[middle] = spot.utilisation
    return Surroundings(origin_mm, spacing_mm, steps, *(values.reshape(shape_zyx) for values in found))
