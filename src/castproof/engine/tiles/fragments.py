"""Connected sets of voxels: their fragments in each tile, and how those join across tiles.

A tile labels its core and one more layer on its upper sides, so that any two neighbours share a tile. Where tiles
overlap, both name the same voxels, and those names link their fragments.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.kernels.block import Block, Box, Kind
from castproof.engine.kernels.runs import FIRST, PLANE, ROW, STOP, find_runs, label_linked, label_runs
from castproof.engine.placement import mapped
from castproof.engine.tiles.plan import ScanPlan

_VOXELS_AT_ONCE = 200_000

RECORD = np.dtype(
    [
        ("label", "i8"),
        ("voxels", "i8"),
        ("low_mm", "f8", 3),
        ("high_mm", "f8", 3),
        ("at_edge", "?"),  # of the grid
        ("at_surface", "?"),
        ("has_void", "?"),
        ("lowest_density", "f4"),
        ("largest_cycle_mpa", "f4"),  # with its factors
        # The rest is of the worst voxel.
        ("utilisation", "f8"),
        ("density", "f4"),
        ("voxel", "i8"),
        ("load", "i2"),
        ("spot_mm", "f8", 3),  # where its stress is taken, within the position tolerance
        ("scan", "i2"),
    ]
)
_COMBINED: dict[str, np.ufunc] = {
    "voxels": np.add,
    "low_mm": np.minimum,
    "high_mm": np.maximum,
    "at_edge": np.logical_or,
    "at_surface": np.logical_or,
    "has_void": np.logical_or,
    "lowest_density": np.minimum,
    "largest_cycle_mpa": np.maximum,
}


class Links(NamedTuple):
    labels: int  # how many the tile has
    owners: Array
    voxels: Array


class LabelledRuns(NamedTuple):
    runs: Array  # in the core
    labels: Array
    links: Links


class Fragments(NamedTuple):
    records: Array
    links: Links


def label_tile(block: Block, plan: ScanPlan, core: Box, kind: Kind) -> LabelledRuns:
    reach = Box.between(np.array(core.start), np.add(core.stop, 1)).within(plan.whole)
    runs = find_runs(block, reach, kind)
    labels = label_runs(runs)
    firsts = runs[:, [FIRST, ROW, PLANE]]
    shared = ((firsts == core.start) & (firsts > 0) | (firsts == core.stop)).any(axis=1)
    overhangs = runs[:, STOP] > core.stop[0]
    lasts = runs[overhangs][:, [STOP, ROW, PLANE]] - (1, 0, 0)
    owners, voxels = np.concatenate([labels[shared], labels[overhangs]]), np.vstack([firsts[shared], lasts])
    links = Links(int(labels.max(initial=-1)) + 1, owners, plan.numbers(voxels))
    runs[overhangs, STOP] -= 1
    in_core = (firsts < core.stop).all(axis=1)
    return LabelledRuns(runs[in_core], labels[in_core], links)


def run_records(plan: ScanPlan, runs: Array, labels: Array) -> Array:
    """One record for each run, with its size and place."""
    firsts, lasts = runs[:, [FIRST, ROW, PLANE]], runs[:, [STOP, ROW, PLANE]] - (1, 0, 0)
    ends_mm, half_mm = (mapped(plan.to_part, firsts), mapped(plan.to_part, lasts)), abs(plan.to_part[:, :3]).sum(1) / 2
    records = np.zeros(len(runs), RECORD)
    records["label"], records["voxels"], records["voxel"] = labels, runs[:, STOP] - runs[:, FIRST], plan.numbers(firsts)
    records["low_mm"], records["high_mm"] = np.minimum(*ends_mm) - half_mm, np.maximum(*ends_mm) + half_mm
    records["at_edge"] = ((firsts == 0) | (lasts + 1 == plan.whole.stop)).any(axis=1)
    return records


def in_batches(runs: Array) -> Iterator[tuple[slice, Array]]:
    """A few runs at a time, with the indices of all their voxels."""
    lengths = runs[:, STOP] - runs[:, FIRST]
    ends, start = np.cumsum(lengths), 0
    while start < len(runs):
        before = ends[start] - lengths[start]
        batch = slice(start, max(start + 1, int(np.searchsorted(ends, before + _VOXELS_AT_ONCE))))
        voxels = runs[batch][:, [FIRST, ROW, PLANE]].repeat(lengths[batch], axis=0)
        voxels[:, 0] += np.arange(len(voxels)) - (ends[batch] - lengths[batch] - before).repeat(lengths[batch])
        yield batch, voxels
        start = batch.stop


def worst_first(records: Array) -> Array:
    """The order of records. Rounded, so that in a uniform stress the density decides, and not the last bit."""
    return np.lexsort((records["voxel"], records["scan"], records["density"], -records["utilisation"].astype("f4")))


def combine(records: Array) -> Array:
    """One record for each label."""
    if not len(records):
        return records
    order = worst_first(records)
    order = order[np.argsort(records["label"][order], kind="stable")]
    starts = np.flatnonzero(np.diff(records["label"][order], prepend=-1))
    combined = records[order[starts]]
    for column, operation in _COMBINED.items():
        combined[column] = operation.reduceat(records[column][order], starts)
    return combined


def join(tiles: Mapping[int, Fragments]) -> tuple[Array, dict[int, Array]]:
    """The whole sets, and for each tile what its labels have become."""
    numbers = sorted(tiles)
    offsets = np.cumsum([0, *(tiles[number].links.labels for number in numbers)])
    none = np.zeros(0, np.int64)
    owners = [tiles[number].links.owners + offset for number, offset in zip(numbers, offsets, strict=False)]
    voxels = [tiles[number].links.voxels for number in numbers]
    labels = label_linked(int(offsets[-1]), np.concatenate([none, *owners]), np.concatenate([none, *voxels]))
    renamed = dict(zip(numbers, np.split(labels, offsets[1:-1]), strict=False))
    records = np.concatenate([np.zeros(0, RECORD), *(tiles[number].records for number in numbers)])
    records["label"] = np.concatenate([none, *(renamed[number][tiles[number].records["label"]] for number in numbers)])
    return combine(records), renamed
