"""Results in the VMAP standard (.vmap). Every state with stress is a load case."""

import re
from itertools import pairwise
from pathlib import Path

import h5py
import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.fe.nodal_stress import NodalStress
from castproof.formats.fe.numbered_meshes import Keys, NumberedMesh
from castproof.formats.fe.result import FeResult, StoredCase, check_size, mode_shapes_refusal, principal_range
from castproof.formats.fe.vmap_mesh import Part, identifiers, is_global, read_mesh
from castproof.formats.fe.vmap_store import Group
from castproof.formats.streams import damaged, library_faults

_NODE, _ELEMENT, _INTEGRATION_POINT, _ELEMENT_NODE = 2, 3, 4, 6  # a variable's MYLOCATION
_STRESS_NAMES = ("STRESS_CAUCHY", "STRESS-CAUCHY", "STRESS", "S")
_MODE_SHAPE = re.compile(
    r"^mode[ _-]*\d|mode[ _-]?shape|modal|eigen(mode|freq|value|form)|^frequency|buckl", re.IGNORECASE
)
_MEND = "Export the stress of all solid elements, at their nodes."


def read_vmap(path: Path, name: str) -> FeResult:
    with library_faults(name), h5py.File(path, "r", locking=False) as file:
        root = Group(file, name, path.stat().st_size)
        if "VMAP" not in root:
            raise InputError(
                f"{name} is an HDF5 file, but no VMAP result. If it is a scan, name it under casting.scans."
            )
        return _read(root.group("VMAP"), name)


def _read(vmap: Group, name: str) -> FeResult:
    keys = vmap.group("VARIABLES").members() if "VARIABLES" in vmap else []
    states = {key: vmap.group("VARIABLES", key) for key in keys}
    modes = [key for key, state in states.items() if _MODE_SHAPE.search(str(state.attribute("MYSTATENAME", "")))]
    states = {key: state for key, state in states.items() if key not in modes and _has_stress(state)}
    if _is_modal_analysis(vmap) or (modes and not states):
        raise mode_shapes_refusal(name)
    mesh, parts = read_mesh(vmap, name)
    if not mesh.cells:
        return FeResult("VMAP", mesh.nodes, {}, mesh.skipped_cells, [], [])
    if not states:
        raise InputError(f"{name} holds no stress (STRESS_CAUCHY). {_MEND}")
    check_size(name, nodes=len(mesh.nodes), cases=len(states))

    cases, notes = [], []
    if modes:
        notes.append(f"Skipped {len(modes):,} mode shapes of {name}: the load cases are numbered without them.")
    for key, state in states.items():
        stress, stored = NodalStress(mesh), []
        for part in parts:
            if part.is_solid.any() and (variable := _stress_variable(state, part.key)):
                if not is_global(vmap, variable.attribute("MYCOORDINATESYSTEM", -1)):
                    raise InputError(f"{name} gives stress in a local coordinate system. Export it in the global one.")
                stored += _add(variable, part, mesh, stress, name)
                if variable.attribute("MYLOCATION") != _NODE:
                    notes.append(
                        f"The stress of {name} is per element, and was averaged to the nodes, which lowers peaks."
                    )
        averaged = stress.averaged(f"{name} ({key})", _MEND)
        cases.append(StoredCase(key, averaged, stored_range=principal_range(np.concatenate(stored))))
    return FeResult("VMAP", mesh.nodes, mesh.cells, mesh.skipped_cells, cases, list(dict.fromkeys(notes)))


def _is_modal_analysis(vmap: Group) -> bool:
    if "SYSTEM" not in vmap or "METADATA" not in vmap.group("SYSTEM"):
        return False
    cells = vmap.group("SYSTEM").array("METADATA").ravel().tolist()
    words = [cell.decode(errors="replace") for cell in cells if isinstance(cell, bytes)]
    return any(key == "Analysis Type" and _MODE_SHAPE.search(value) for key, value in pairwise(words))


def _stress_variable(state: Group, part: str) -> Group | None:
    if part not in state:
        return None
    variables = state.group(part)
    return next((variables.group(key) for key in _STRESS_NAMES if key in variables), None)


def _has_stress(state: Group) -> bool:
    return any(_stress_variable(state, part) for part in state.members())


def _add(variable: Group, part: Part, mesh: NumberedMesh, stress: NodalStress, name: str) -> list[NDArray[np.float64]]:
    """Adds a part's stress, and gives the values of its solids as they are stored."""
    location = variable.attribute("MYLOCATION")
    check_size(name, tensors=variable.length("MYVALUES"))
    values = _tensors(variable.array("MYVALUES"), name)
    all_ids = part.node_ids if location == _NODE else part.ids
    has_ids = "MYGEOMETRYIDS" in variable and variable.length("MYGEOMETRYIDS")
    ids = identifiers(variable.array("MYGEOMETRYIDS"), name) if has_ids else all_ids
    if location == _NODE:
        if len(values) != len(ids) or ((rows := mesh.rows(ids + part.first_key)) < 0).any():
            raise damaged(name, "its stress does not fit its nodes")
        stress.add(rows, values)
        return [values]

    places = _places(part, ids, name)
    if location == _INTEGRATION_POINT and len(values) == len(ids):
        location = _ELEMENT
    if location not in (_ELEMENT, _ELEMENT_NODE):
        raise InputError(f"{name} holds stress at integration points or faces, not at nodes. {_MEND}")
    counts = part.sizes[places] if location == _ELEMENT_NODE else np.ones(len(places), np.int64)
    if counts.sum() != len(values):
        raise damaged(name, "its stress does not fit its elements")
    starts, stored = np.cumsum(counts) - counts, []
    for is_alike, nodes in part.solids(places):
        some = values[starts[is_alike, None] + np.arange(nodes.shape[1]) * (location == _ELEMENT_NODE)]
        stress.add_elements(mesh.rows(nodes), some)
        stored.append(some.reshape(-1, 6))
    return stored


def _tensors(values: NDArray, name: str) -> NDArray[np.float64]:
    """In the order xx, yy, zz, xy, yz, xz, whatever the solver's own."""
    if values.ndim != 2 or values.shape[1] != 6:
        raise InputError(f"The stress of {name} does not have six components. Export the symmetric tensor.")
    return values.astype(np.float64)


def _places(part: Part, ids: Keys, name: str) -> NDArray[np.intp]:
    order = np.argsort(part.ids)
    places = order.take(np.searchsorted(part.ids[order], ids), mode="clip")
    if (part.ids[places] != ids).any() or len(np.unique(places)) < len(places):
        raise damaged(name, "its stress does not fit its elements")
    return places
