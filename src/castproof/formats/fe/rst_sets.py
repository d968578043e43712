"""The mesh and the result sets of an Ansys result, through ansys-mapdl-reader.

Its grid puts node 1 in the place of a dropped mid-side node, and its nodal stress mixes shells into solids.
So its elements and their stress are taken as stored, and averaged here.
"""

from pathlib import Path
from typing import Any

import numpy as np
from ansys.mapdl.reader import _binary_reader
from ansys.mapdl.reader.rst import Result
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.fe.nodal_stress import NodalStress, interpolation_note
from castproof.formats.fe.numbered_meshes import Keys, NumberedMesh, add_solids, corner_count, of_nodes
from castproof.formats.fe.result import FeResult, StoredCase, check_size, distinct
from castproof.formats.isolation import getting_on
from castproof.formats.streams import damaged, library_faults

# The structural and coupled-field solids by their Ansys number, with their number of nodes.
_SOLIDS = {
    **dict.fromkeys((5, 45, 62, 64, 65, 185, 190, 225), 8),
    **dict.fromkeys((95, 186, 226), 20),
    **dict.fromkeys((92, 98, 187, 227, 291), 10),
    285: 4,
}
_TYPE, _FIRST_NODE = 1, 10  # in an element's record
_STRESS_RECORD = 2  # in an element's index of results
_BATCH = 100_000  # elements
_SLACK = 1 << 15  # values that the library may write past an element's own
_MEND = "Write the stress of all solids (OUTRES,STRS,ALL), and make none of them rigid."


def read_sets(path: Path, name: str) -> FeResult:
    with library_faults(name):
        return _read(Result(path, read_mesh=False), name)


def _read(result: Any, name: str) -> FeResult:
    header, geometry = result._resultheader, result._geometry_header
    if header["Glbnnod"] > header["nnod"]:
        raise InputError(f"{name} is one share of a distributed solution. Give the combined file, usually file.rst.")
    check_size(name, nodes=int(geometry["nnod"]), elements=int(geometry["nelm"]), cases=result.nsets)
    result._store_mesh(parse_vtk=False)
    mesh = of_nodes(result.mesh.nnum.astype(np.int64), np.array(result.mesh.nodes), name)
    solids = _solids(result, name)
    mesh.skipped_cells = result.mesh.n_elem - sum(len(places) for places, _ in solids.values())
    for _, elements in solids.values():
        if len(unknown := elements[(elements != 0) & (mesh.rows(elements) < 0)]):
            raise damaged(name, f"node {unknown[0]} is used and not defined")
    add_solids(mesh, [elements for _, elements in solids.values()], name, mid_sides_optional=True)

    solved = [place for place in range(result.nsets) if _has_stress(result, place, solids)]
    if solids and not solved:
        raise InputError(f"{name} holds no stress. {_MEND}")
    notes = list(mesh.notes)
    if solids and len(solved) < result.nsets:
        notes.append(f"Skipped the sets of {name} that hold no stress: the load cases are numbered without them.")
    steps = header["ls_table"][solved, :2].tolist()
    has_substeps = len({step for step, _ in steps}) < len(steps)
    if has_substeps:
        notes.append(f"A step of {name} has several substeps, and each counts as a load case.")
    names = distinct([f"step {step}" + f" substep {substep}" * has_substeps for step, substep in steps])
    cases = []
    for place, case in zip(solved, names, strict=True):
        stress = _stress(result, place, solids, mesh, name)
        cases.append(StoredCase(case, stress.averaged(f"{name} ({case})", _MEND)))
        notes += [interpolation_note(name)] * stress.is_interpolated
    return FeResult("Ansys rst", mesh.nodes, mesh.cells, mesh.skipped_cells, cases, list(dict.fromkeys(notes)))


def _solids(result: Any, name: str) -> dict[int, tuple[NDArray[np.intp], Keys]]:
    """By the element type: the elements' places in the file, and their nodes."""
    records, offsets = result.mesh._elem, result.mesh._elem_off
    solids = {}
    for kind, number in result.mesh.ekey.tolist():
        if number in _SOLIDS and len(places := np.flatnonzero(records[offsets[:-1] + _TYPE] == kind)):
            at = offsets[places, None] + _FIRST_NODE + np.arange(_SOLIDS[number])
            # A record ends early where its last nodes were dropped.
            nodes = records.take(at, mode="clip") * (at < offsets[places + 1, None])
            solids[kind] = places, nodes.astype(np.int64)
    if not np.isin(records[offsets[:-1] + _TYPE], result.mesh.ekey[:, 0]).all():
        raise damaged(name, "an element has a type that is not defined")
    return solids


def _has_stress(result: Any, place: int, solids: dict[int, tuple[NDArray[np.intp], Keys]]) -> bool:
    if not result._result_solution_header(place)["ptrESL"]:
        return False
    indexes, _, start = result._element_solution_header(place)
    firsts = [index for places, _ in solids.values() for index in indexes[places][indexes[places] != 0][:1]]
    return any(result.read_record(start + index)[_STRESS_RECORD] for index in firsts)


def _stress(
    result: Any, place: int, solids: dict[int, tuple[NDArray[np.intp], Keys]], mesh: NumberedMesh, name: str
) -> NodalStress:
    indexes, _, start = result._element_solution_header(place)
    items, stress = result._result_nitem(place, "ENS"), NodalStress(mesh)
    for places, elements in solids.values():
        corners = corner_count(elements.shape[1])
        if not indexes[places].all():
            raise InputError(f"Some solids of {name} have no results. {_MEND}")
        _check_layout(result, start + indexes[places[0]], corners * items, name)
        for first in range(0, len(places), _BATCH):
            some = slice(first, first + _BATCH)
            count = len(places[some])
            values, kinds = np.full((count * corners + _SLACK, items), np.nan), np.zeros(count, np.int32)
            _binary_reader.read_element_stress(
                result.filename,
                indexes[places[some]],
                np.array([corners], np.int64),
                kinds,
                values,
                items,
                kinds,
                start,
            )
            stress.add_elements(
                mesh.rows(elements[some, :corners]), values[: count * corners, :6].reshape(count, corners, 6)
            )
            getting_on()
    return stress


def _check_layout(result: Any, index: int, size: int, name: str) -> None:
    if (offset := int(result.read_record(index)[_STRESS_RECORD])) > 0:
        record = result.read_record(index + offset)
        # Of plain doubles, the library counts the words.
        if len(record) != size and (len(record), record.itemsize) != (2 * size, 8):
            raise InputError(f"{name} does not hold one stress for each corner of its solids. Solve without layers.")
