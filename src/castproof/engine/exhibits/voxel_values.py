"""The density and utilisation of chosen voxels, for pictures and fields."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.exhibits.exhibit import State
from castproof.engine.kernels.block import DATA, EXCLUDED, INDICATED, INSIDE, Box
from castproof.engine.placement import mapped
from castproof.engine.tiles.survey import Setting, Survey, survey_box

VOXELS_AT_ONCE = 100_000


def _state_of(bits: int) -> State:
    if not bits & INSIDE:
        return State.OUTSIDE
    if bits & EXCLUDED:
        return State.EXCLUDED_INDICATED if bits & DATA and bits & INDICATED else State.EXCLUDED
    if not bits & DATA:
        return State.NO_DATA
    return State.INDICATED if bits & INDICATED else State.SOUND


_STATES = np.array([_state_of(bits) for bits in range(256)], np.uint8)


class VoxelValues(NamedTuple):
    density_g_cm3: Array  # the window's; NaN where there is none
    utilisation: Array  # NaN where the voxel is not assessed
    state: Array

    @classmethod
    def outside(cls, count: int) -> "VoxelValues":
        return cls(np.full(count, np.nan, np.float32), np.full(count, np.nan, np.float32), np.zeros(count, np.uint8))

    def put(self, places: Array, values: "VoxelValues") -> None:
        for own, given in zip(self, values, strict=True):
            own[places] = given


class SurveyedBox:
    def __init__(self, setting: Setting, box: Box) -> None:
        self.setting = setting
        self.survey: Survey = survey_box(setting, box)
        if self.survey.any_inside:
            self._relative, self._start = self.survey.relative_densities(setting.plan, box)

    def values(self, voxels: Array) -> VoxelValues:
        """For indices of the whole scan, as x, y, z, that lie in the box."""
        setting, block, found = self.setting, self.survey.block, VoxelValues.outside(len(voxels))
        if not self.survey.any_inside:
            return found
        bits = block.state[tuple((voxels - block.start).T[::-1])]
        found.state[:] = _STATES[bits]
        read = bits & (INSIDE | DATA) == INSIDE | DATA
        nominal_g_cm3 = np.float32(setting.strength.material.density_g_cm3)
        found.density_g_cm3[read] = self._relative[tuple((voxels[read] - self._start).T[::-1])] * nominal_g_cm3
        sound, indicated = found.state == State.SOUND, found.state == State.INDICATED
        found.utilisation[sound] = self._base_utilisation(voxels[sound], 0.0) * setting.plan.sound_factor
        factors = setting.strength.indicated_factor(found.density_g_cm3[indicated].astype(np.float64))
        found.utilisation[indicated] = self._base_utilisation(voxels[indicated], setting.plan.tolerance_mm) * factors
        return found

    def _base_utilisation(self, voxels: Array, reach_mm: float) -> Array:
        if not len(voxels):
            return np.zeros(0)
        part = self.setting.part
        at = part.locate(mapped(self.setting.plan.to_part, voxels))
        return part.highest_within(reach_mm, at.points_mm, part.base_utilisations(at)).base_utilisation


def values_at(setting: Setting, voxels: Array) -> VoxelValues:
    """For any indices, also past the grid. At most one tile is in memory at a time."""
    found = VoxelValues.outside(len(voxels))
    in_grid = np.flatnonzero(((voxels >= 0) & (voxels < setting.plan.whole.stop)).all(axis=1))
    for group in setting.plan.tiling.group(voxels[in_grid]).values():
        own = voxels[in_grid[group]]
        box = Box.between(own.min(axis=0), own.max(axis=0) + 1)
        found.put(in_grid[group], SurveyedBox(setting, box).values(own))
    return found
