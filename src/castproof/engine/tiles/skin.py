"""The densities of a scan with a surface margin. Both functions also set DATA and INDICATED in the block."""

import numpy as np

from castproof.compiled import Array
from castproof.engine.kernels.block import DATA, IN_WINDOW, INDICATED, INSIDE, NEAR, Block, Box, Readings
from castproof.engine.kernels.margin import offsets_by_distance, settle_margin
from castproof.engine.kernels.readings import count_voxels
from castproof.engine.kernels.window import window_means
from castproof.engine.strength import Strength
from castproof.engine.tiles.plan import ScanPlan

_ENOUGH_VOXELS = 27  # a quarter of a whole window is enough too


def _state_of(block: Block, box: Box) -> Array:
    low, high = (np.subtract(corner, block.start)[::-1] for corner in box)
    return block.state[tuple(map(slice, low, high))]


def _slivers(plan: ScanPlan, strength: Strength, state: Array, weights: Array) -> Array:
    """Windows that reach so little beneath the margin that one voxel's noise would scrap a sound casting."""
    fewest = min(strength.policy.window_mm**3 / plan.scan.grid.voxel_volume_mm3 / 4, _ENOUGH_VOXELS)
    return (weights < 0.999 * fewest) & (state & NEAR > 0)


def own_densities(plan: ScanPlan, strength: Strength, block: Block, readings: Readings, box: Box) -> Array | None:
    """None if some voxel's own window will not do."""
    means, weights = window_means(block, readings, plan.window, box, IN_WINDOW)
    means[_slivers(plan, strength, _state_of(block, box), weights)] = np.nan
    settle_margin(block, means, box.start, np.zeros((1, 3), np.int64), box, strength.threshold_share, means)
    return None if count_voxels(block, box, (INSIDE | NEAR | DATA, INSIDE | NEAR)) else means


def borrowed_densities(plan: ScanPlan, strength: Strength, block: Block, readings: Readings, box: Box) -> Array:
    """Any window within reach gives a voxel data, but its density comes from the nearest that is no sliver."""
    offsets, threshold = offsets_by_distance(plan.spacing_mm, plan.borrow_mm), strength.threshold_share
    lenders = box.grown(offsets.max(axis=0)).within(plan.whole)
    means, weights = window_means(block, readings, plan.window, lenders, IN_WINDOW)
    settled, steadier = np.empty(box.shape_zyx, np.float32), np.full(box.shape_zyx, np.nan, np.float32)
    settle_margin(block, means, lenders.start, offsets, box, threshold, settled)

    means[_slivers(plan, strength, _state_of(block, lenders), weights)] = np.nan
    # From the tip of a corner the nearest full window lies further off, so all of the halo's cube is searched.
    further = offsets_by_distance(plan.spacing_mm, 3**0.5 * plan.borrow_mm)
    further = further[(np.abs(further) <= offsets.max(axis=0)).all(axis=1)]
    settle_margin(block._replace(state=block.state.copy()), means, lenders.start, further, box, threshold, steadier)
    state = _state_of(block, box)
    better = (state & (NEAR | DATA) == NEAR | DATA) & ~np.isnan(steadier)
    settled[better] = steadier[better]
    state[better] = state[better] & (255 - INDICATED) | (steadier[better] < threshold) * np.uint8(INDICATED)
    return settled
