"""The geometry of a VMAP file: its parts, each with its own numbers for nodes and elements."""

import re
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.fe.numbered_meshes import (
    KIND_OF,
    PART_STEP,
    Keys,
    NumberedMesh,
    add_solids,
    is_solid,
    of_nodes,
    vtk_order,
)
from castproof.formats.fe.result import check_size
from castproof.formats.fe.vmap_store import Group
from castproof.formats.streams import damaged
from castproof.formats.text_lines import is_id

_SOLID = re.compile(rb"TET|HEX|WEDGE|PYRAMID", re.IGNORECASE)
_GLOBAL_AXES = np.eye(3).ravel()


@dataclass(frozen=True)
class Part:
    """Its elements as the file lists them."""

    key: str
    first_key: int  # of its nodes
    node_ids: Keys
    ids: Keys
    sizes: Keys
    nodes: Keys  # of all elements, one after another
    is_solid: NDArray[np.bool_]

    def solids(self, places: NDArray[np.intp]) -> list[tuple[NDArray[np.bool_], Keys]]:
        """For each size of solid: which of these elements have it, and their nodes."""
        starts, sizes = np.cumsum(self.sizes) - self.sizes, self.sizes[places] * self.is_solid[places]
        return [
            (sizes == size, self.nodes[starts[places[sizes == size], None] + np.arange(size)])
            for size in np.unique(sizes[sizes > 0])
        ]


def identifiers(values: NDArray, name: str) -> Keys:
    if not is_id(values.astype(np.float64)).all():
        raise damaged(name, "it numbers a node or an element with something that is no such number")
    return values.ravel().astype(np.int64)


def read_mesh(vmap: Group, name: str) -> tuple[NumberedMesh, list[Part]]:
    groups = {key: vmap.group("GEOMETRY", key) for key in vmap.group("GEOMETRY").members()}
    check_size(
        name,
        nodes=sum(group.group("POINTS").length("MYCOORDINATES") for group in groups.values()),
        elements=sum(group.group("ELEMENTS").length("MYELEMENTS") for group in groups.values()),
    )
    points = [_points(vmap, group.group("POINTS"), name) for group in groups.values()]
    keys = [np.empty(0, np.int64), *(ids + place * PART_STEP for place, (ids, _) in enumerate(points))]
    mesh = of_nodes(np.concatenate(keys), np.concatenate([np.empty((0, 3)), *(nodes for _, nodes in points)]), name)
    mesh.parts = [str(group.attribute("MYNAME", key)) for key, group in groups.items()]

    types, parts, solids = _solid_types(vmap), [], []
    for place, (key, group) in enumerate(groups.items()):
        elements = group.group("ELEMENTS").array("MYELEMENTS").ravel()
        sizes = np.fromiter(map(len, elements["myConnectivity"]), np.int64)
        nodes = identifiers(np.concatenate([np.empty(0, int), *elements["myConnectivity"]]), name) + place * PART_STEP
        ids, starts = identifiers(elements["myIdentifier"], name), np.cumsum(sizes) - sizes
        part = Part(key, place * PART_STEP, points[place][0], ids, sizes, nodes, np.zeros(len(ids), bool))
        for kind, size in sorted(set(zip(elements["myElementType"].tolist(), sizes.tolist(), strict=True))):
            is_alike = (elements["myElementType"] == kind) & (sizes == size)
            some = nodes[starts[is_alike, None] + np.arange(size)]
            if types[kind] if kind in types else is_solid(mesh, some):
                if size not in KIND_OF:
                    raise InputError(
                        f"{name} has solids of {size} nodes, which cannot be assessed. "
                        f"Mesh the part with {', '.join(KIND_OF.values())}."
                    )
                part.is_solid[is_alike] = True
                solids.append(some[:, vtk_order(mesh, some)])
        mesh.skipped_cells += int((~part.is_solid).sum())
        parts.append(part)
    add_solids(mesh, solids, name)
    return mesh, parts


def is_global(vmap: Group, system: int) -> bool:
    """Whether a coordinate system is the global one, or is not stated."""
    if "SYSTEM" not in vmap or "COORDINATESYSTEM" not in vmap.group("SYSTEM"):
        return True
    systems = vmap.group("SYSTEM").array("COORDINATESYSTEM").ravel()
    stated = systems[systems["myIdentifier"] == system]
    axes = next(field for field in systems.dtype.names or () if field.startswith("myAxisVector"))
    return not stated["myReferencePoint"].any() and np.allclose(stated[axes].reshape(-1, 9), _GLOBAL_AXES)


def _points(vmap: Group, points: Group, name: str) -> tuple[Keys, NDArray[np.float64]]:
    if not is_global(vmap, points.attribute("MYCOORDINATESYSTEM", -1)):
        raise InputError(f"{name} gives its nodes in a local coordinate system. Export them in the global one.")
    ids, nodes = identifiers(points.array("MYIDENTIFIERS"), name), points.array("MYCOORDINATES").astype(np.float64)
    if nodes.shape not in ((len(ids), 2), (len(ids), 3)):
        raise damaged(name, "its nodes do not fit their numbers")
    return ids, np.pad(nodes, ((0, 0), (0, 3 - nodes.shape[1])))


def _solid_types(vmap: Group) -> dict[int, bool]:
    """Whether each element type is a solid, for those whose name or dimension tells."""
    if "SYSTEM" not in vmap or "ELEMENTTYPES" not in vmap.group("SYSTEM"):
        return {}
    return {
        int(kind["myIdentifier"]): is_named
        for kind in vmap.group("SYSTEM").array("ELEMENTTYPES").ravel()
        if (is_named := bool(_SOLID.search(kind["myTypeName"])))
        or ("myDimension" in kind.dtype.names and 0 < kind["myDimension"] < 3)
    }
