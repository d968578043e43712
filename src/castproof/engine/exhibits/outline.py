"""The part's surface as triangles for pictures. No verdict rests on it."""

import numpy as np

from castproof.compiled import Array
from castproof.engine.exhibits.exhibit import Outline
from castproof.engine.kernels.faces import Surface

MOST_TRIANGLES = 60_000
_FLAT_MM = 1e-3

# By a face's number of corners; its middle nodes are 4 to 7.
_FROM_CORNERS = {3: [(0, 1, 2)], 4: [(0, 1, 2), (0, 2, 3)]}
_FROM_ALL_NODES = {
    3: [(0, 4, 6), (4, 1, 5), (6, 5, 2), (4, 5, 6)],
    4: [(0, 4, 7), (4, 1, 5), (5, 2, 6), (6, 3, 7), (4, 5, 6), (4, 6, 7)],
}


def light_surface(surface: Surface) -> Outline:
    is_curved = surface.sag_mm.max() > _FLAT_MM
    fine = is_curved and (2 * surface.corners[surface.exposed] - 2).sum() <= MOST_TRIANGLES
    pieces = []
    for corners, pattern in (_FROM_ALL_NODES if fine else _FROM_CORNERS).items():
        for outward in (1, -1):
            faces = np.flatnonzero(surface.exposed & (surface.corners == corners) & (surface.outward == outward))
            pieces.append(surface.nodes_mm[faces[:, None, None], np.array(pattern)[:, ::outward]].reshape(-1, 3))
    points_mm = np.concatenate(pieces).astype(np.float32) + np.float32(0)
    _, firsts, numbers = np.unique(points_mm.view("V12").ravel(), return_index=True, return_inverse=True)
    vertices_mm, triangles = points_mm[firsts], numbers.reshape(-1, 3)
    if len(triangles) > MOST_TRIANGLES:
        cell_mm = np.sqrt(2.5 * surface.areas_mm2[surface.exposed].sum() / MOST_TRIANGLES)
        vertices_mm, triangles = _clustered(vertices_mm, triangles, cell_mm)
    return Outline(vertices_mm.astype(np.float32), triangles.astype(np.int32))


def _clustered(vertices_mm: Array, triangles: Array, cell_mm: float) -> tuple[Array, Array]:
    """The vertices within each cell of a lattice become one. VTK's filter for this takes longer to import."""
    cells = ((vertices_mm - vertices_mm.min(axis=0)) // cell_mm).astype(np.int64)
    _, owners = np.unique(np.ravel_multi_index(tuple(cells.T), cells.max(axis=0) + 1), return_inverse=True)
    sums_mm = np.column_stack([np.bincount(owners, coordinates) for coordinates in vertices_mm.T])
    joined = owners[triangles]
    return sums_mm / np.bincount(owners)[:, None], joined[(joined != np.roll(joined, 1, axis=1)).all(axis=1)]
