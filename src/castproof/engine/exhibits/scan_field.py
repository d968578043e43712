"""Density, utilisation and finding numbers over a whole scan, tile by tile.

A scan too large for a viewer is thinned: a point then stands for a cube of voxels. It has the values of the middle one,
unless the cube holds indicated voxels. Then it has their worst, so that no finding is lost or looks milder.
"""

import math
from collections.abc import Iterable, Iterator
from contextlib import closing
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.executor import Executor, Progress, map_counted
from castproof.engine.exhibits.exhibit import State
from castproof.engine.exhibits.voxel_values import VOXELS_AT_ONCE, SurveyedBox, VoxelValues
from castproof.engine.inputs import Grid
from castproof.engine.kernels.block import FINDING, Box
from castproof.engine.kernels.runs import FIRST, STOP, label_linked
from castproof.engine.placement import mapped
from castproof.engine.tiles.fragments import Links, in_batches, label_tile
from castproof.engine.tiles.survey import Setting
from castproof.engine.tiles.tiling import Tiling
from castproof.schemas.result import Finding

MOST_POINTS = 32_000_000
_LONGEST_ROW = 384  # of a tile: here every voxel has values, which a tile of the assessment never holds


class CriticalVoxels(NamedTuple):
    """Of a scan's findings, in the order of the voxels."""

    voxels: Array
    numbers: Array
    utilisations: Array


class FieldTile(NamedTuple):
    points: Box
    values: VoxelValues  # x fastest
    labels: Array  # of the fragments of findings, from 1; 0 for none


class _Answer(NamedTuple):
    tile: FieldTile
    links: Links
    numbers: Array  # of the finding whose critical voxel each fragment holds, or 0


def critical_voxels(settings: Iterable[Setting], findings: Iterable[Finding]) -> list[CriticalVoxels]:
    """For each scan. The findings come worst first."""
    rows = np.fromiter(((each.scan, each.utilisation, *each.position_mm) for each in findings), (float, 5))
    found = []
    for scan, setting in enumerate(settings, 1):
        own = np.flatnonzero(rows[:, 0] == scan)
        voxels = setting.plan.numbers(np.rint(mapped(setting.plan.to_index, rows[own, 2:])).astype(np.int64))
        order = np.argsort(voxels)
        found.append(CriticalVoxels(voxels[order], own[order] + 1, rows[own[order], 1]))
    return found


def _middle_values(box: SurveyedBox, points: Box, stride: int) -> VoxelValues:
    values = VoxelValues.outside(count := math.prod(points.shape_zyx))
    last = np.subtract(box.setting.plan.whole.stop, 1)
    for start in range(0, count if box.survey.any_inside else 0, VOXELS_AT_ONCE):
        places = np.arange(start, min(start + VOXELS_AT_ONCE, count))
        indices = np.column_stack(np.unravel_index(places, points.shape_zyx)[::-1]) + points.start
        middles = indices * stride + stride // 2
        in_grid = (middles <= last).all(axis=1)
        values.put(places[in_grid], box.values(middles[in_grid]))
    return values


def _field_tile(shared: tuple[Setting, CriticalVoxels, int], core: Box) -> _Answer:
    setting, critical, stride = shared
    box = SurveyedBox(setting, core)
    points = Box.between(np.array(core.start) // stride, -(-np.array(core.stop) // stride))
    values = _middle_values(box, points, stride)
    runs, run_labels, links = label_tile(box.survey.block, setting.plan, core, FINDING)
    labels, numbers = np.zeros(len(values.state), np.int32), np.zeros(links.labels, np.int32)
    for batch, voxels in in_batches(runs):
        own_labels = run_labels[batch].repeat(runs[batch, STOP] - runs[batch, FIRST])
        places = np.ravel_multi_index(tuple((voxels // stride - points.start).T[::-1]), points.shape_zyx)
        own = box.values(voxels) if stride > 1 else VoxelValues(*(column[places] for column in values))
        _, held, which = np.intersect1d(setting.plan.numbers(voxels), critical.voxels, True, return_indices=True)
        numbers[own_labels[held]], own.utilisation[held] = critical.numbers[which], critical.utilisations[which]

        fresh = places[labels[places] == 0]
        values.utilisation[fresh], values.density_g_cm3[fresh], values.state[fresh] = 0, np.inf, State.INDICATED
        np.maximum.at(values.utilisation, places, own.utilisation)
        np.minimum.at(values.density_g_cm3, places, own.density_g_cm3)
        worst = own.utilisation == values.utilisation[places]
        labels[places[worst]] = own_labels[worst] + 1
    return _Answer(FieldTile(points, values, labels), links, numbers)


class ScanField:
    def __init__(self, setting: Setting, critical: CriticalVoxels, most_points: int = MOST_POINTS) -> None:
        plan, shape = setting.plan, np.array(setting.plan.whole.stop)
        stride = 1
        while math.prod((-(-shape // stride)).tolist()) > most_points:
            stride += 1
        sides = np.minimum(plan.tiling.size, _LONGEST_ROW)
        self.stride, self._shared = stride, (setting, critical, stride)
        self._tiling = Tiling(plan.whole.stop, tuple((np.maximum(sides // stride, 1) * stride).tolist()))
        origin_mm = mapped(plan.to_part, np.full((1, 3), stride // 2))[0]
        self.grid = Grid(tuple((-(-shape // stride)).tolist()), origin_mm, plan.to_part[:, :3] * stride)
        self._owners: list[Array] = []
        self._voxels: list[Array] = []
        self._numbers: list[Array] = []

    def tiles(self, executor: Executor, progress: Progress) -> Iterator[FieldTile]:
        """In any order, with labels that count through the whole scan."""
        total, before = self._tiling.total, 0
        cores = map(self._tiling.core, range(total))
        with closing(map_counted(executor, _field_tile, self._shared, cores, total, "fields", progress)) as answers:
            for _, (tile, links, numbers) in answers:
                tile.labels[tile.labels > 0] += before
                self._owners.append(links.owners + before)
                self._voxels.append(links.voxels)
                self._numbers.append(numbers)
                before += links.labels
                yield tile

    def numbers_by_label(self) -> Array:
        """Once all tiles are drawn: the number of the finding that each label belongs to."""
        held = np.concatenate(self._numbers)
        findings = label_linked(len(held), np.concatenate(self._owners), np.concatenate(self._voxels))
        numbers = np.zeros(len(held), np.int32)
        np.maximum.at(numbers, findings, held)
        return np.concatenate([np.zeros(1, np.int32), numbers[findings]])
