"""Which voxel centres lie in the mesh, at a cost that follows its surface and not its volume.

Each row of voxels counts its crossings with flat facets that follow the surface. The few centres that lie closer to a
facet than it may stray from the curved face are located exactly instead.
"""

import math

import numpy as np

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import INSIDE, NEAR, Block, centre_mm
from castproof.engine.kernels.faces import Surface, facet, facets_in_row, fill_lattice, squared_distance_to_facet
from castproof.engine.kernels.locate import Cursor, Mesh, locate
from castproof.engine.kernels.vectors import Triple, cross, dot, length, minus, store, transformed, triple

# Crossings are decided on integers, so that a row through an edge or a corner meets exactly one facet.
SNAP_BITS = 12
SNAP = 1 << SNAP_BITS
# Until the rows are filled, a state byte holds INSIDE and DECIDED, and counts crossings above them.
DECIDED = 2
CROSSING = 4


@formula
def _snapped(index: float) -> int:
    return math.floor(index * SNAP + 0.5)


@formula
def _cross_rows(block: Block, a: Triple, b: Triple, c: Triple, outward: int) -> None:
    """Counts a facet, given in voxel indices, at the first voxel behind it in each row that it cuts."""
    ay, az, by, bz, cy, cz = (
        _snapped(a[1]),
        _snapped(a[2]),
        _snapped(b[1]),
        _snapped(b[2]),
        _snapped(c[1]),
        _snapped(c[2]),
    )
    area = (by - ay) * (cz - az) - (bz - az) * (cy - ay)
    if area == 0:
        return
    if area < 0:
        b, by, bz, c, cy, cz, area, outward = c, cy, cz, b, by, bz, -area, -outward
    # A row exactly on an edge goes to the side to which a tiny shift in y, then z, would move it.
    tie_a = int(cz > bz or (cz == bz and cy < by))
    tie_b = int(az > cz or (az == cz and ay < cy))
    tie_c = int(bz > az or (bz == az and by < ay))
    state, (x0, y0, z0) = block.state, block.start
    first_j = max(y0, (min(ay, by, cy) + SNAP - 1) >> SNAP_BITS)
    last_j = min(y0 + state.shape[1] - 1, max(ay, by, cy) >> SNAP_BITS)
    first_k = max(z0, (min(az, bz, cz) + SNAP - 1) >> SNAP_BITS)
    last_k = min(z0 + state.shape[0] - 1, max(az, bz, cz) >> SNAP_BITS)
    for k in range(first_k, last_k + 1):
        for j in range(first_j, last_j + 1):
            y, z = j * SNAP, k * SNAP
            weight_a = (cy - by) * (z - bz) - (cz - bz) * (y - by)
            weight_b = (ay - cy) * (z - cz) - (az - cz) * (y - cy)
            weight_c = area - weight_a - weight_b
            if (weight_a >= tie_a) & (weight_b >= tie_b) & (weight_c >= tie_c):
                i = max(0, math.ceil((weight_a * a[0] + weight_b * b[0] + weight_c * c[0]) / area) - x0)
                if i < state.shape[2]:
                    state[k - z0, j - y0, i] += CROSSING * outward


@formula
def _span(a: float, b: float, c: float, margin: float, start: int, size: int) -> tuple[int, int]:
    return max(start, math.ceil(min(a, b, c) - margin)), min(start + size, math.floor(max(a, b, c) + margin) + 1)


@formula
def _list_near(
    block: Block, a: Triple, b: Triple, c: Triple, reach_mm: float, spacing: Triple, k: int, near: Array
) -> int:
    """Lists j, first i and stop i of the voxels in plane k that may lie within reach of a facet, given in indices."""
    state, (x0, y0, _) = block.state, block.start
    first_i, stop_i = _span(a[0], b[0], c[0], reach_mm / spacing[0], x0, state.shape[2])
    first_j, stop_j = _span(a[1], b[1], c[1], reach_mm / spacing[1], y0, state.shape[1])
    normal = cross(minus(b, a), minus(c, a))
    thickness = reach_mm * length((normal[0] / spacing[0], normal[1] / spacing[1], normal[2] / spacing[2]))
    # A facet along the rows gets a slope that is too small to matter, and spares a special case.
    per_i = 1 / (normal[0] if abs(normal[0]) > 1e-12 else 1e-12)
    half = abs(thickness * per_i) if dot(normal, normal) > 1e-12 else np.inf
    count = 0
    for j in range(first_j, stop_j):
        middle = a[0] - (normal[1] * (j - a[1]) + normal[2] * (k - a[2])) * per_i
        first, stop = max(np.ceil(middle - half), first_i), min(np.floor(middle + half) + 1, stop_i)
        if first < stop:
            near[count, 0], near[count, 1], near[count, 2] = j, int(first), int(stop)
            count += 1
    return count


@formula
def _in_mm(index: Triple, spacing: Triple) -> Triple:
    return index[0] * spacing[0], index[1] * spacing[1], index[2] * spacing[2]


@kernel
def trace_faces(
    mesh: Mesh,
    cursor: Cursor,
    surface: Surface,
    faces: Array,
    cuts: int,
    block: Block,
    spacing: Triple,
    band_mm: float,
    side: int,
    lattice: Array,
    near: Array,
) -> None:
    """Counts crossings, and decides the centres in doubt. With a band, marks one side of a filled block as NEAR."""
    state, (x0, y0, z0) = block.state, block.start
    for face in faces:
        corners = surface.corners[face]
        fill_lattice(surface, face, cuts, lattice)
        for i in range(cuts + 1):
            for j in range(cuts + 1 - (i if corners == 3 else 0)):
                store(lattice[i, j], transformed(block.to_index, triple(lattice[i, j])))
        doubt_mm = 1.01 * surface.sag_mm[face] / cuts**2 + 2 * max(spacing[0], spacing[1], spacing[2]) / SNAP
        reach_mm = band_mm if band_mm > 0 else doubt_mm
        looked_at = INSIDE | NEAR if band_mm > 0 else DECIDED
        for row in range(cuts):
            for number in range(facets_in_row(corners, cuts, row)):
                a, b, c = facet(lattice, row, number)
                if band_mm == 0:
                    _cross_rows(block, a, b, c, surface.outward[face])
                a_mm, b_mm, c_mm = _in_mm(a, spacing), _in_mm(b, spacing), _in_mm(c, spacing)
                first_k, stop_k = _span(a[2], b[2], c[2], reach_mm / spacing[2], z0, state.shape[0])
                for k in range(first_k, stop_k):
                    for entry in range(_list_near(block, a, b, c, reach_mm, spacing, k, near)):
                        j = near[entry, 0]
                        for i in range(near[entry, 1], near[entry, 2]):
                            if state[k - z0, j - y0, i - x0] & looked_at != side:
                                continue
                            point = _in_mm((float(i), float(j), float(k)), spacing)
                            if squared_distance_to_facet(point, a_mm, b_mm, c_mm) > reach_mm**2:
                                continue
                            if band_mm > 0:
                                state[k - z0, j - y0, i - x0] |= NEAR
                            elif locate(mesh, cursor, centre_mm(block, i, j, k))[0] >= 0:
                                state[k - z0, j - y0, i - x0] |= DECIDED | INSIDE
                            else:
                                state[k - z0, j - y0, i - x0] |= DECIDED


@kernel
def fill_rows(state: Array, words: Array) -> bool:
    """Turns crossings into INSIDE, eight voxels at a time where nothing happens. Returns whether any is inside."""
    any_inside = False
    for k in range(state.shape[0]):
        for j in range(state.shape[1]):
            row, row_words = state[k, j], words[k, j]
            winding = 0
            for word in range(len(row_words)):
                if row_words[word] == 0:
                    row_words[word] = 0x0101010101010101 * INSIDE if winding else 0
                    any_inside |= winding != 0
                    continue
                for i in range(8 * word, 8 * word + 8):
                    winding = (winding + row[i] // CROSSING) % (256 // CROSSING)
                    row[i] = row[i] & INSIDE if row[i] & DECIDED else INSIDE * (winding != 0)
                    any_inside |= row[i] != 0
    return any_inside
