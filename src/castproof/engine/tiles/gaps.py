"""Voxels without data in the mesh. Bad shrinkage is where ultrasound loses its echo.

The tiles only size the gaps. Those that could matter are read a second time, for their critical volume.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.exclusion import are_excluded
from castproof.engine.executor import Executor, Progress, map_in_order
from castproof.engine.kernels.block import GAP, MARKED_GAP, Box
from castproof.engine.kernels.runs import FIRST, STOP
from castproof.engine.placement import mapped
from castproof.engine.tiles.coverage import covered_by
from castproof.engine.tiles.fragments import Fragments, combine, in_batches, join, label_tile, run_records
from castproof.engine.tiles.survey import Setting, Survey, survey_box

GAP_KINDS = {"gaps": GAP, "marked gaps": MARKED_GAP}


class Gap(NamedTuple):
    scan: int
    is_marked: bool  # by the mask, as shrinkage: then any size counts
    critical_mm3: float
    centre_mm: Array


class _Revisit(NamedTuple):
    scan: int
    tile: int
    kind: str
    gaps: Array  # for each of the tile's labels: its gap, or -1


def find_gaps(setting: Setting, survey: Survey, core: Box) -> dict[str, Fragments]:
    plan, found = setting.plan, {}
    for name in GAP_KINDS if plan.scan.mask is not None else ["gaps"]:
        runs, labels, links = label_tile(survey.block, plan, core, GAP_KINDS[name])
        if name == "gaps":
            # Scattered dropouts can be millions, and one that is small and ends in this tile cannot matter.
            volumes_mm3 = (
                np.bincount(labels, runs[:, STOP] - runs[:, FIRST], links.labels) * plan.scan.grid.voxel_volume_mm3
            )
            kept = _exceeds(volumes_mm3, setting.strength.policy.max_gap_volume_mm3)
            kept[links.owners] = True
            runs, labels = runs[kept[labels]], labels[kept[labels]]
        found[name] = Fragments(combine(run_records(plan, runs, labels)), links)
    return found


def _exceeds(volume_mm3: Array, limit_mm3: float) -> Array:
    return volume_mm3 > limit_mm3 * (1 + 1e-6)  # eight voxels of 3 mm are not over 216 mm³


def _count_critical(settings: Sequence[Setting], task: _Revisit) -> Counter[int]:
    """By gap: the voxels of critical volume that no other scan assessed."""
    setting, counts = settings[task.scan], Counter[int]()
    part, plan, core = setting.part, setting.plan, setting.plan.tiling.core(task.tile)
    runs, labels, _ = label_tile(survey_box(setting, core).block, plan, core, GAP_KINDS[task.kind])
    runs, gaps = runs[task.gaps[labels] >= 0], task.gaps[labels][task.gaps[labels] >= 0]
    for batch, voxels in in_batches(runs):
        points_mm = mapped(plan.to_part, voxels)
        unknown = part.exceeds(setting.strength.critical_base_utilisation, plan.tolerance_mm, part.locate(points_mm))
        unknown &= ~are_excluded(part.zones, points_mm)
        for other in (*settings[: task.scan], *settings[task.scan + 1 :]):
            unknown[unknown] = ~covered_by(other, points_mm[unknown])
        found = np.unique(gaps[batch].repeat(runs[batch, STOP] - runs[batch, FIRST])[unknown], return_counts=True)
        counts.update(dict(zip(*(column.tolist() for column in found), strict=True)))
    return counts


def critical_gaps(
    settings: Sequence[Setting],
    scan: int,
    kind: str,
    tiles: Mapping[int, Fragments],
    assessed: int,
    executor: Executor,
    progress: Progress,
) -> list[Gap]:
    voxel_mm3, is_marked = settings[scan].plan.scan.grid.voxel_volume_mm3, kind == "marked gaps"
    limit_mm3 = 0.0 if is_marked else settings[scan].strength.policy.max_gap_volume_mm3
    records, renamed = join(tiles)
    if not is_marked:
        records = records[_exceeds(records["voxels"] * voxel_mm3, limit_mm3)]
        records = records[~records["at_edge"] & (records["voxels"] < assessed)]
    wanted = {tile: np.where(np.isin(labels, records["label"]), labels, -1) for tile, labels in renamed.items()}
    tasks = [_Revisit(scan, tile, kind, gaps) for tile, gaps in wanted.items() if (gaps >= 0).any()]
    counts = sum(map_in_order(executor, _count_critical, settings, tasks, "gaps", progress), Counter[int]())
    volumes_mm3 = np.array([counts[label] for label in records["label"].tolist()]) * voxel_mm3
    centres_mm = (records["low_mm"] + records["high_mm"]) / 2
    order = np.lexsort((records["voxel"], -volumes_mm3))
    return [Gap(scan, is_marked, volumes_mm3[i], centres_mm[i]) for i in order if _exceeds(volumes_mm3[i], limit_mm3)]
