"""How much of the critical volume the scans assessed, and where the rest lies."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.sampling import CriticalVolume
from castproof.engine.kernels.block import Block, Box
from castproof.engine.kernels.runs import fill_covered, label_runs
from castproof.engine.placement import bounds_of, mapped
from castproof.engine.tiles.plan import ScanPlan
from castproof.engine.tiles.survey import Setting, survey_box
from castproof.engine.words import place, ratio
from castproof.schemas.result import UninspectedRegion

LISTED_REGIONS = 10
_SAMPLES_PER_CELL_EDGE = 2


class UnseenPeak(NamedTuple):
    position_mm: Array
    sound_utilisation: float

    @property
    def words(self) -> str:
        return (
            f"No scan assessed the metal at {place(self.position_mm)}, which reaches utilisation "
            f"{ratio(self.sound_utilisation)} even if it is sound."
        )


def points_by_tile(plan: ScanPlan, points_mm: Array) -> dict[int, tuple[Array, Array]]:
    """For each tile: which points it can cover, and their voxels. Those may lie one step past the grid."""
    indices = np.floor(mapped(plan.to_index, points_mm) + 0.5)
    near = np.flatnonzero(((indices >= -1) & (indices <= plan.whole.stop)).all(axis=1))
    voxels = indices[near].astype(np.int64)
    return {tile: (near[group], voxels[group]) for tile, group in plan.tiling.group(voxels).items()}


def are_covered(block: Block, voxels: Array) -> Array:
    covered = np.zeros(len(voxels), bool)
    fill_covered(block, frozen(voxels), covered)
    return covered


def covered_by(setting: Setting, points_mm: Array) -> Array:
    """Reads a scan where the points lie."""
    covered, last = np.zeros(len(points_mm), bool), np.subtract(setting.plan.whole.stop, 1)
    for points, voxels in points_by_tile(setting.plan, points_mm).values():
        box = Box.between(np.clip(voxels.min(axis=0), 0, last), np.clip(voxels.max(axis=0), 0, last) + 1)
        covered[points] = are_covered(survey_box(setting, box).block, voxels)
    return covered


def coverage_of(critical: CriticalVolume, covered: Array) -> float:
    return 1.0 if covered.all() else float(critical.volumes_mm3[covered].sum() / critical.volumes_mm3.sum())


def unseen_peak(critical: CriticalVolume, covered: Array, sound_factor: float) -> UnseenPeak | None:
    """Coverage is a share of volume, and the hottest spot is small: it can lie in what the policy lets go."""
    utilisations = np.where(covered, 0.0, critical.base_utilisation) * sound_factor
    if utilisations.max(initial=0.0) <= 1:
        return None
    return UnseenPeak(critical.points_mm[utilisations.argmax()], float(utilisations.max()))


def _label_by_cells(points_mm: Array, edge_mm: float) -> Array:
    """Points belong together where their cells touch."""
    cells = ((points_mm - points_mm.min(axis=0)) / edge_mm).astype(np.int64)
    shape = cells.max(axis=0)[::-1] + 1
    occupied, of_point = np.unique(np.ravel_multi_index(tuple(cells.T[::-1]), shape), return_inverse=True)
    z, y, x = np.unravel_index(occupied, shape)
    return label_runs(np.column_stack([x, x + 1, y, z]))[of_point]


def uninspected_regions(critical: CriticalVolume, covered: Array) -> list[UninspectedRegion]:
    if covered.all():
        return []
    points_mm, volumes_mm3, utilisations = (column[~covered] for column in critical)
    sample_mm3 = (critical.volumes_mm3**2).sum() / critical.volumes_mm3.sum()
    edge_mm = max(_SAMPLES_PER_CELL_EDGE * np.cbrt(sample_mm3), np.ptp(points_mm, axis=0).max() / 1e5)
    labels = _label_by_cells(points_mm, edge_mm)
    totals_mm3, regions = np.bincount(labels, volumes_mm3), []
    for label in np.argsort(-totals_mm3, kind="stable")[:LISTED_REGIONS]:
        own = np.flatnonzero(labels == label)
        places_mm = points_mm[own]
        regions.append(
            UninspectedRegion(
                volume_mm3=totals_mm3[label],
                centre_mm=np.average(places_mm, axis=0, weights=volumes_mm3[own]).tolist(),
                bounds=bounds_of(places_mm.min(axis=0), places_mm.max(axis=0)),
                most_stressed_mm=places_mm[utilisations[own].argmax()].tolist(),
            )
        )
    return regions
