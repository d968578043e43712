"""The faces of a mesh that no second element shares."""

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.mesh import find_points
from castproof.engine.kernels.boxes import build_tree
from castproof.engine.kernels.faces import Surface, fill_depths, new_lattice
from castproof.engine.kernels.locate import Mesh
from castproof.engine.kernels.shapes import EDGES, FACES, NODE_COUNTS

_PROBE_MM = 0.01  # plus a share of the face's size, since tied faces only roughly follow each other


def _ring(kind: int, corners: tuple[int, ...]) -> list[int]:
    """A face's nodes, in order around it."""
    if kind % 2 == 0:
        return list(corners)
    middles = {frozenset(edge): NODE_COUNTS[kind - 1] + number for number, edge in enumerate(EDGES[kind // 2])}
    edges = zip(corners, (*corners[1:], corners[0]), strict=True)
    return [node for edge in edges for node in (edge[0], middles[frozenset(edge)])]


def _fingerprints(rings: Array, salts: Array) -> Array:
    """64 bits that are the same from whichever node a ring starts, and negated if it runs the other way."""
    first, second = salts[0][rings], salts[1][rings]
    return (first * np.roll(second, 1, axis=1) - second * np.roll(first, 1, axis=1)).sum(axis=1)


def _face_nodes_mm(mesh: Mesh, rings: Array, corners: int) -> Array:
    points = mesh.nodes_mm[rings]
    nodes_mm = np.zeros((len(rings), 8, 3))
    if rings.shape[1] == corners:
        nodes_mm[:, :corners], nodes_mm[:, 4 : 4 + corners] = points, (points + np.roll(points, -1, axis=1)) / 2
    else:
        nodes_mm[:, :corners], nodes_mm[:, 4 : 4 + corners] = points[:, ::2], points[:, 1::2]
    return nodes_mm


def _shape_of(nodes_mm: Array, corners: int) -> tuple[Array, Array, Array, Array]:
    """Each face's sag, its box, its centre, and its normal times its size."""
    ends, middles = nodes_mm[:, :corners], nodes_mm[:, 4 : 4 + corners]
    bulges = middles - (ends + np.roll(ends, -1, axis=1)) / 2
    sizes = np.linalg.norm(bulges, axis=2)
    if corners == 3:
        sag_mm = 4 / 3 * sizes.max(axis=1)
        centres = 4 / 9 * middles.sum(axis=1) - ends.sum(axis=1) / 9
    else:
        twist_mm = np.linalg.norm(ends[:, 0] - ends[:, 1] + ends[:, 2] - ends[:, 3], axis=1)
        uneven_mm = np.linalg.norm(bulges[:, :2] - bulges[:, 2:], axis=2).sum(axis=1)
        sag_mm = np.maximum(sizes[:, :2], sizes[:, 2:]).sum(axis=1) + twist_mm / 4 + uneven_mm
        centres = middles.sum(axis=1) / 2 - ends.sum(axis=1) / 4
    boxes = np.hstack([ends.min(axis=1) - sag_mm[:, None], ends.max(axis=1) + sag_mm[:, None]])
    areas = np.cross(ends[:, 2] - ends[:, 0], ends[:, -1] - ends[:, 1] if corners == 4 else ends[:, 0] - ends[:, 1])
    return sag_mm, boxes, centres, areas / 2


def build_surface(mesh: Mesh, signed_volumes_mm3: Array) -> Surface:
    salts = np.random.default_rng(0).integers(-(2**63), 2**63, (2, len(mesh.nodes_mm)))
    turns = np.where(signed_volumes_mm3 < 0, -1, 1)
    groups, prints = [], []
    for kind in np.unique(mesh.kinds).tolist():
        elements = np.flatnonzero(mesh.kinds == kind)
        cells = mesh.cells[elements]
        for corners in FACES[kind // 2]:
            groups.append((elements, _ring(kind, corners), len(corners)))
            prints.append(_fingerprints(cells[:, groups[-1][1]], salts) * turns[elements])
    signed = np.concatenate(prints)
    _, same = np.unique(np.abs(signed), return_inverse=True)
    unmatched = np.bincount(same, np.sign(signed))[same] != 0

    parts = []
    splits = np.split(unmatched, np.cumsum([len(group) for group in prints])[:-1])
    for (elements, ring, count), kept in zip(groups, splits, strict=True):
        nodes_mm = _face_nodes_mm(mesh, mesh.cells[elements[kept]][:, ring], count)
        parts.append((nodes_mm, np.full(len(nodes_mm), count), turns[elements[kept]], *_shape_of(nodes_mm, count)))
    nodes_mm, counts, outward, sag_mm, boxes, centres, normals = map(np.concatenate, zip(*parts, strict=True))

    areas_mm2 = np.maximum(np.linalg.norm(normals, axis=1), 1e-30)
    steps_mm = outward * (_PROBE_MM + 0.01 * np.sqrt(areas_mm2)) / areas_mm2
    exposed = find_points(mesh, centres + steps_mm[:, None] * normals, known_inside=False)[0] < 0
    columns = nodes_mm, counts, outward, sag_mm, areas_mm2, boxes, exposed
    return Surface._make([*map(frozen, columns), build_tree(boxes)])


def depths_mm(surface: Surface, points_mm: Array) -> Array:
    depths = np.empty(len(points_mm))
    fill_depths(surface, frozen(points_mm), new_lattice(), depths)
    return depths
