"""The densities of a scan with a surface margin, whose skin blends with air (our rule)."""

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import DATA, INDICATED, INSIDE, NEAR, Block, Box, Index, row_of

_STEPS_PER_REACH = 10


def offsets_by_distance(spacing_mm: Array, reach_mm: float) -> Array:
    """The voxels within reach, nearest first. Among very fine voxels, only every few."""
    reach = np.floor(reach_mm / spacing_mm + 1e-6).astype(int)
    strides = np.maximum(1, -(-reach // _STEPS_PER_REACH))
    steps = [
        np.arange(-(most // stride), most // stride + 1) * stride for most, stride in zip(reach, strides, strict=True)
    ]
    offsets = np.stack(np.meshgrid(*steps, indexing="ij"), axis=-1).reshape(-1, 3)
    distances_mm = np.linalg.norm(offsets * spacing_mm, axis=1).round(6)
    order = np.argsort(distances_mm, kind="stable")
    return offsets[order[distances_mm[order] <= reach_mm + 1e-6]]


@formula
def _nearest_mean(block: Block, means: Array, start: Index, offsets: Array, i: int, j: int, k: int) -> float:
    for entry in range(len(offsets)):
        x, y, z = i + offsets[entry, 0], j + offsets[entry, 1], k + offsets[entry, 2]
        u, v, w = x - start[0], y - start[1], z - start[2]
        if 0 <= u < means.shape[2] and 0 <= v < means.shape[1] and 0 <= w < means.shape[0]:
            state = block.state[z - block.start[2], y - block.start[1], x - block.start[0]]
            if state & INSIDE and state & (NEAR | DATA) and not np.isnan(means[w, v, u]):
                return means[w, v, u]
    return np.float32(np.nan)  # type: ignore[return-value]


@kernel
def settle_margin(
    block: Block, means: Array, start: Index, offsets: Array, box: Box, threshold: float, densities: Array
) -> None:
    """Gives each voxel its density. One in the margin takes its window's, or the nearest voxel's, or none."""
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            row, own = row_of(block.state, block.start, box, j, k), row_of(means, start, box, j, k)
            settled = row_of(densities, box.start, box, j, k)
            for i in range(len(row)):
                if not row[i] & INSIDE:
                    continue
                settled[i] = own[i]
                if row[i] & NEAR:
                    settled[i] = _nearest_mean(block, means, start, offsets, box.start[0] + i, j, k)
                    row[i] = row[i] & (255 - DATA) if np.isnan(settled[i]) else row[i] | DATA
                if row[i] & DATA and settled[i] < threshold:
                    row[i] |= INDICATED
