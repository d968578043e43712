"""Sets of voxels as runs along x, and their 26-connected parts."""

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import ASSESSED, EXCLUDED, INSIDE, NEAR, Block, Box, Kind, Readings, row_of
from castproof.engine.kernels.readings import VOID_READING, any_neighbour, count_in_row

FIRST, STOP, ROW, PLANE = range(4)  # the columns of a run: i from and to, j, k


@kernel
def _list_runs(block: Block, box: Box, kind: Kind, runs: Array) -> int:
    count = 0
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            row = row_of(block.state, block.start, box, j, k)
            left, i = count_in_row(row, kind), 0
            while left:
                while row[i] & kind[0] != kind[1]:
                    i += 1
                first = i
                while i < len(row) and row[i] & kind[0] == kind[1]:
                    i += 1
                left -= i - first
                if count < len(runs):
                    runs[count, FIRST], runs[count, STOP] = box.start[0] + first, box.start[0] + i
                    runs[count, ROW], runs[count, PLANE] = j, k
                count += 1
    return count


def find_runs(block: Block, box: Box, kind: Kind) -> Array:
    """The runs of one kind of voxel, ordered by plane, row and start."""
    runs = np.empty((1 << 15, 4), np.int64)
    count = _list_runs(block, box, kind, runs)
    if count > len(runs):
        runs = np.empty((count, 4), np.int64)
        _list_runs(block, box, kind, runs)
    return runs[:count]


@formula
def _root(parents: Array, item: int) -> int:
    while parents[item] != item:
        parents[item] = parents[parents[item]]
        item = parents[item]
    return item


@formula
def _join(parents: Array, a: int, b: int) -> None:
    a, b = _root(parents, a), _root(parents, b)
    parents[max(a, b)] = min(a, b)


@formula
def _number_parts(parents: Array) -> None:
    """Replaces parents by labels from 0, in the order of each part's first item. A parent never follows its child."""
    count = 0
    for item in range(len(parents)):
        if parents[item] == item:
            parents[item] = count
            count += 1
        else:
            parents[item] = parents[parents[item]]


@kernel
def _label_runs(runs: Array, parents: Array) -> None:
    for down, across in ((0, -1), (1, -1), (1, 0), (1, 1)):
        other = 0
        for run in range(len(runs)):
            row = (runs[run, PLANE] - down, runs[run, ROW] + across)
            while (runs[other, PLANE], runs[other, ROW], runs[other, STOP]) < (row[0], row[1], runs[run, FIRST]):
                other += 1
            touching = other
            while (runs[touching, PLANE], runs[touching, ROW]) == row and runs[touching, FIRST] <= runs[run, STOP]:
                _join(parents, run, touching)
                touching += 1
    _number_parts(parents)


def label_runs(runs: Array) -> Array:
    labels = np.arange(len(runs))
    _label_runs(runs, labels)
    return labels


@kernel
def _label_pairs(firsts: Array, seconds: Array, parents: Array) -> None:
    for pair in range(len(firsts)):
        _join(parents, firsts[pair], seconds[pair])
    _number_parts(parents)


def label_linked(count: int, owners: Array, keys: Array) -> Array:
    """Labels items 0 to count - 1, of which those that own the same key belong together."""
    order = np.argsort(keys)
    owners, same = owners[order].astype(np.int64), np.diff(keys[order]) == 0
    labels = np.arange(count)
    _label_pairs(owners[:-1][same], owners[1:][same], labels)
    return labels


@kernel
def survey_runs(
    block: Block, readings: Readings, runs: Array, utilisations: Array, densities: Array, worst: Array, flags: Array
) -> None:
    """For each run: which voxel of all is its worst, whether it is at the surface, and whether it holds a void."""
    (x0, y0, z0), (u0, v0, w0) = block.start, readings.start
    voxel = 0
    for run in range(len(runs)):
        j, k, best = runs[run, ROW], runs[run, PLANE], voxel
        at_surface = void = False
        for i in range(runs[run, FIRST], runs[run, STOP]):
            if (utilisations[voxel], -densities[voxel]) > (utilisations[best], -densities[best]):
                best = voxel
            x, y, z = i - x0, j - y0, k - z0
            at_surface = at_surface or any_neighbour(block.state, x, y, z, (INSIDE, 0))
            at_surface = at_surface or any_neighbour(block.state, x, y, z, (NEAR, NEAR))
            if not block.state[z, y, x] & NEAR:  # the margin blends with air, so it proves no void
                void = void or readings.values[k - w0, j - v0, i - u0] * readings.to_relative < VOID_READING
            voxel += 1
        worst[run], flags[run, 0], flags[run, 1] = best, at_surface, void


@kernel
def fill_covered(block: Block, voxels: Array, covered: Array) -> None:
    """A point is covered by its own voxel or, where that one's centre is not for assessing, by a neighbour."""
    for point in range(len(voxels)):
        x, y, z = (
            voxels[point, 0] - block.start[0],
            voxels[point, 1] - block.start[1],
            voxels[point, 2] - block.start[2],
        )
        if block.state[z, y, x] & (INSIDE | EXCLUDED) == INSIDE:
            covered[point] = block.state[z, y, x] & ASSESSED[0] == ASSESSED[1]
        else:
            covered[point] = any_neighbour(block.state, x, y, z, ASSESSED)
