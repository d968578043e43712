"""Shrinkage outside the mesh, which is the sign of a misplaced scan."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.kernels.block import AIR, BEYOND_STOCK, DATA, INSIDE, STRAY, Box
from castproof.engine.kernels.readings import mark_air
from castproof.engine.kernels.runs import FIRST, PLANE, ROW, STOP, find_runs
from castproof.engine.kernels.window import flag_low_windows
from castproof.engine.tiles.overlay import mark_stock
from castproof.engine.tiles.survey import Setting, Survey, read_box

_BLUR_MM, _BLUR_VOXELS = 2.0, (2, 20)  # how far an edge's blur is followed from the air; at least and at most


class Sighting(NamedTuple):
    """How many voxels of a kind there are, and the number of the first."""

    voxels: int = 0
    first: int = 2**62

    def plus(self, other: "Sighting") -> "Sighting":
        return Sighting(self.voxels + other.voxels, min(self.first, other.first))


def sighting_of(setting: Setting, runs: Array) -> Sighting:
    if not len(runs):
        return Sighting()
    return Sighting(
        int((runs[:, STOP] - runs[:, FIRST]).sum()), int(setting.plan.numbers(runs[:1, [FIRST, ROW, PLANE]])[0])
    )


def _stray_runs(setting: Setting, survey: Survey, core: Box, blur_steps: int) -> Array:
    plan, threshold, block = setting.plan, setting.strength.threshold_share, survey.block
    around = core.grown(np.add(plan.window.radius, blur_steps)).within(plan.whole)
    if not mark_air(block, survey.readings, around, threshold, blur_steps, np.empty(block.state.size, np.int32)):
        return np.zeros((0, 4), np.int64)
    mark_stock(setting.part, plan, block)
    flag_low_windows(block, survey.readings, plan.window, core, BEYOND_STOCK, threshold, STRAY)
    return find_runs(block, core, (INSIDE | DATA | AIR | STRAY, DATA | STRAY))


def find_strays(setting: Setting, survey: Survey, core: Box) -> Sighting:
    """The tile's own halo lets blur be followed one step, which mostly settles it. Else the tile is read wider."""
    if not (survey.low_outside and len(_stray_runs(setting, survey, core, 1))):
        return Sighting()
    steps = int(np.clip(np.ceil(_BLUR_MM / setting.plan.spacing_mm.min()), *_BLUR_VOXELS))
    wider = read_box(setting, core, np.add(setting.plan.window.radius, steps))
    return sighting_of(setting, _stray_runs(setting, wider, core, steps))
