"""From a solver's numbered nodes and elements to the engine's kinds of cell."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import EDGES, NODES_PER_ELEMENT
from castproof.errors import InputError
from castproof.formats.streams import damaged

Keys = NDArray[np.int64]  # a node's number, plus PART_STEP times the place of its part

PART_STEP = 2**32
KIND_OF = {size: kind for kind, size in NODES_PER_ELEMENT.items()}

# The nodes that remain of a hexahedron whose corners coincide.
_COLLAPSED = {
    "tet": ([0, 1, 2, 4], [8, 9, 11, 16, 17, 18]),
    "pyramid": ([0, 1, 2, 3, 4], [8, 9, 10, 11, 16, 17, 18, 19]),
    "wedge": ([0, 1, 2, 4, 5, 6], [8, 9, 11, 12, 13, 15, 16, 17, 18]),
}
_SAMPLE = 1000  # elements that decide for their whole type
_FLAT = 0.02  # six times the volume over the cube of the longest edge; 0.71 for a regular tetrahedron
_ON_EDGE = 0.3  # of an edge's length, from its middle


@dataclass
class NumberedMesh:
    keys: Keys  # ascending; nodes that were added on edges follow these, and have none
    nodes: NDArray[np.float64]
    cells: dict[str, NDArray[np.int32]] = field(default_factory=dict)
    skipped_cells: int = 0
    parts: list[str] = field(default_factory=list)  # in upper case, where the file has any
    notes: list[str] = field(default_factory=list)

    def rows(self, keys: Keys) -> NDArray[np.int32]:
        """Where these nodes stand, or -1."""
        rows = np.searchsorted(self.keys, keys).astype(np.int32)
        rows[self.keys.take(rows, mode="clip") != keys] = -1
        return rows

    def in_solids(self, *, corners_only: bool = False) -> NDArray[np.bool_]:
        is_used = np.zeros(len(self.nodes), bool)
        for cells in self.cells.values():
            is_used[cells[:, : corner_count(cells.shape[1])] if corners_only else cells] = True
        return is_used

    def some_nodes(self, is_meant: NDArray[np.bool_]) -> str:
        more = int(is_meant.sum()) - 1
        return self.node_name(self.keys[is_meant.argmax()]) + f" and {more:,} more" * bool(more)

    def node_name(self, key: int) -> str:
        part, number = divmod(int(key), PART_STEP)
        return f"node {number}" + (f" of {self.parts[part][:80]!r}" if len(self.parts) > 1 and self.parts[part] else "")


def of_nodes(keys: Keys, nodes: NDArray[np.float64], name: str) -> NumberedMesh:
    """A mesh that has no cells yet."""
    if not len(keys):
        raise InputError(f"{name} holds no nodes. Export the whole mesh.")
    unique, first, place = np.unique(keys, return_index=True, return_inverse=True)
    if len(unique) < len(keys) and len(twice := keys[(nodes != nodes[first][place]).any(axis=1)]):
        raise damaged(name, f"node {twice[0] % PART_STEP} is defined twice")
    return NumberedMesh(unique, nodes[first])


def add_solids(mesh: NumberedMesh, elements: Iterable[Keys], name: str, *, mid_sides_optional: bool = False) -> None:
    """Each array holds elements of one size, with their nodes in VTK's order."""
    by_size = defaultdict(list)
    for some in elements:
        for keys in _collapse(some):
            if len(keys):
                by_size[keys.shape[1]].append(keys)
    by_kind, is_straightened = defaultdict(list), False
    for size, arrays in by_size.items():
        keys = np.concatenate(arrays)
        cells, corners = mesh.rows(keys), corner_count(size)
        needed = corners if mid_sides_optional else size
        if len(unknown := keys[:, :needed][cells[:, :needed] < 0]):
            raise damaged(name, f"{mesh.node_name(unknown[0])} is used and not defined")
        is_straightened |= bool((cells < 0).any())
        if (cells[:, corners:] < 0).all():
            cells = cells[:, :corners]
        elif (cells < 0).any():
            _add_mid_sides(mesh, cells)
        by_kind[KIND_OF[cells.shape[1]]].append(cells)
    mesh.cells = {kind: np.concatenate(by_kind[kind]) for kind in NODES_PER_ELEMENT if kind in by_kind}
    if is_straightened:
        mesh.notes.append(f"{name} lacks mid-side nodes of its quadratic elements: those edges were taken as straight.")


def corner_count(size: int) -> int:
    return size - len(EDGES.get(KIND_OF[size], ()))


def is_solid(mesh: NumberedMesh, elements: Keys) -> bool:
    """Tells by their shape whether elements of one unnamed type are solids: shells have 4, 6 or 8 nodes too."""
    size = elements.shape[1]
    if size not in KIND_OF:
        return False
    rows = mesh.rows(_sample(elements))
    if size in (10, 13, 15, 20):
        return True
    rows = rows[(rows >= 0).all(axis=1)]
    if not len(rows):  # a listing of corner nodes lacks the second half of a quadratic shell's
        return False
    points = mesh.nodes[rows]
    with np.errstate(all="ignore"):
        if size in (6, 8):
            starts = points[:, : size // 2]
            ends = np.roll(starts, -1, axis=1)
            off_edge = np.linalg.norm(points[:, size // 2 :] - (starts + ends) / 2, axis=2).sum(axis=1)
            return bool(np.median(off_edge / np.linalg.norm(ends - starts, axis=2).sum(axis=1)) > _ON_EDGE)
        edges = points[:, [1, 2, size - 1]] - points[:, :1]
        return bool(np.median(np.abs(np.linalg.det(edges)) / np.linalg.norm(edges, axis=2).max(axis=1) ** 3) > _FLAT)


def vtk_order(mesh: NumberedMesh, elements: Keys) -> list[int]:
    """The columns in VTK's order, for a format that leaves open which mid-side node lies on which edge."""
    size = elements.shape[1]
    if not (edges := EDGES.get(KIND_OF[size])):
        return list(range(size))
    points, corners = mesh.nodes[mesh.rows(_sample(elements))], corner_count(size)
    with np.errstate(all="ignore"):
        middles = points[:, np.array(edges)].mean(axis=2)
        distances = np.linalg.norm(middles[:, :, None] - points[:, None, corners:], axis=3).mean(axis=0)
    nearest = (distances.argmin(axis=1) + corners).tolist()
    return [*range(corners), *nearest] if len(set(nearest)) == len(edges) else list(range(size))


def _sample(elements: Keys) -> Keys:
    return elements[:: len(elements) // _SAMPLE + 1]


def _collapse(elements: Keys) -> list[Keys]:
    """Solvers write tetrahedra, pyramids and wedges as hexahedra with repeated nodes."""
    if elements.shape[1] not in (8, 20):
        return [elements]
    has_triangle = elements[:, 2] == elements[:, 3]
    has_tip = (elements[:, 5:8] == elements[:, 4:5]).all(axis=1)
    shapes = {
        "tet": has_triangle & has_tip,
        "pyramid": ~has_triangle & has_tip,
        "wedge": has_triangle & ~has_tip & (elements[:, 6] == elements[:, 7]),
    }
    collapsed = [
        elements[shapes[shape]][:, corners + mid_sides * (elements.shape[1] == 20)]
        for shape, (corners, mid_sides) in _COLLAPSED.items()
    ]
    return [elements[~np.any(list(shapes.values()), axis=0)], *collapsed]


def _add_mid_sides(mesh: NumberedMesh, cells: NDArray[np.int32]) -> None:
    corners = corner_count(cells.shape[1])
    element, edge = np.nonzero(cells[:, corners:] < 0)
    ends = np.sort(cells[element[:, None], np.array(EDGES[KIND_OF[cells.shape[1]]])[edge]], axis=1)
    unique, place = np.unique(ends, axis=0, return_inverse=True)
    cells[element, corners + edge] = len(mesh.nodes) + place.ravel()
    mesh.nodes = np.concatenate([mesh.nodes, (mesh.nodes[unique] / 2).sum(axis=1)])
