"""VTK's XML unstructured grids (.vtu), read by VTK itself."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import vtkCellTypeUtilities
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

from castproof.engine.inputs import NODES_PER_ELEMENT
from castproof.errors import InputError
from castproof.formats.fe.result import FeResult, StoredCase, check_size
from castproof.formats.fe.tensor_arrays import NoStressError, as_stress, split_tensors
from castproof.formats.isolation import getting_on
from castproof.formats.streams import damaged, listed
from castproof.formats.vtk_reading import VALID_POINTS, refusing_errors, start_xml, vtk_text, xml_children
from castproof.schemas.cells import VTK_CELL_TYPES as CELL_TYPES

_VOXEL = 11
_VOXEL_AS_HEX8 = (0, 1, 3, 2, 4, 5, 7, 6)
_NOT_SOLID = {*range(10), 21, 22, 23, 28, 30, 34, 35, 36, 60, 61, 62, 63, 68, 69, 70, 75, 76, 77}
_TENSOR_SIZES = (6, 9, 10)

_Tensor = tuple[str, NDArray, list[str], bool]  # its name, its values, their names, and whether it is per cell


def read_vtu(path: Path, name: str) -> FeResult:
    reader = vtkXMLUnstructuredGridReader()
    reader.AddObserver("ProgressEvent", lambda *_: getting_on())
    start_xml(reader, path, name)
    _check_announced_size(reader.GetXMLParser().GetRootElement(), name)
    with refusing_errors(reader, path, name):
        reader.Update()
    return result_of_grid(reader.GetOutput(), "VTK vtu", name)


def result_of_grid(grid: Any, format: str, name: str) -> FeResult:
    if not grid.GetNumberOfPoints() or not grid.GetNumberOfCells():
        raise InputError(f"{name} holds no elements. Export the mesh with the result.")
    nodes = vtk_to_numpy(grid.GetPoints().GetData()).astype(np.float64)
    cells, solid = _solid_cells(grid, name)
    cases, notes = _cases(grid, solid, name)
    return FeResult(format, nodes, cells, grid.GetNumberOfCells() - len(solid), cases, notes)


def _check_announced_size(root: Any, name: str) -> None:
    """VTK allocates what the file announces before it reads any data."""
    nodes = elements = 0
    for piece in xml_children(root.FindNestedElementWithName("UnstructuredGrid"), "Piece"):
        counts = [(piece.GetAttribute(key) or "").strip() for key in ("NumberOfPoints", "NumberOfCells")]
        if not all(re.fullmatch(r"[0-9]{1,30}", count) for count in counts):
            raise damaged(name, "a piece lacks its number of points or cells")
        nodes, elements = nodes + int(counts[0]), elements + int(counts[1])
    check_size(name, nodes=nodes, elements=elements)


def _solid_cells(grid: Any, name: str) -> tuple[dict[str, NDArray[np.int32]], NDArray[np.int64]]:
    """The solid cells by type, and their numbers in the file in that order."""
    types = vtk_to_numpy(grid.GetCellTypes())
    offsets = vtk_to_numpy(grid.GetCells().GetOffsetsArray())
    ids = vtk_to_numpy(grid.GetCells().GetConnectivityArray())
    if others := set(np.unique(types).tolist()) - _NOT_SOLID - {_VOXEL, *CELL_TYPES.values()}:
        type_name = vtkCellTypeUtilities.GetClassNameFromTypeId(min(others))
        raise InputError(
            f"{name} holds cells of VTK type {min(others)} ({type_name}), "
            f"which cannot be assessed. Mesh the part with {', '.join(CELL_TYPES)}."
        )
    if len(offsets) != len(types) + 1 or offsets.min() < 0 or offsets.max() > len(ids):
        raise damaged(name, "its cells do not fit their list of nodes")
    if len(ids) and (ids.min() < 0 or ids.max() >= grid.GetNumberOfPoints()):
        raise damaged(name, "a cell uses a node that is not defined")

    cells, solid = {}, [np.empty(0, np.int64)]
    for kind, code in CELL_TYPES.items():
        numbers = np.flatnonzero((types == code) | ((types == _VOXEL) & (kind == "hex8")))
        if not len(numbers):
            continue
        if (offsets[numbers + 1] - offsets[numbers] != NODES_PER_ELEMENT[kind]).any():
            raise damaged(name, f"a {kind} cell has the wrong number of nodes")
        cells[kind] = ids[offsets[numbers, None] + np.arange(NODES_PER_ELEMENT[kind])].astype(np.int32)
        if (is_voxel := types[numbers] == _VOXEL).any():
            cells[kind][is_voxel] = cells[kind][is_voxel][:, _VOXEL_AS_HEX8]
        solid.append(numbers)
    return cells, np.concatenate(solid)


def _arrays(grid: Any, *sizes: int) -> Iterator[tuple[Any, int, bool]]:
    """Those with so many components: each with the number of rows that it should have, and whether it is per cell."""
    for data, rows, per_cell in (
        (grid.GetPointData(), grid.GetNumberOfPoints(), False),
        (grid.GetCellData(), grid.GetNumberOfCells(), True),
    ):
        for array in map(data.GetArray, range(data.GetNumberOfArrays())):
            if array is not None and array.GetNumberOfComponents() in sizes:
                yield array, rows, per_cell


def _values(array: Any, rows: int, name: str) -> NDArray:
    if array.GetNumberOfTuples() != rows:
        raise damaged(name, f"the array {vtk_text(array.GetName())!r} does not fit the mesh")
    return vtk_to_numpy(array)


def _tensors(grid: Any, name: str) -> Iterator[_Tensor]:
    for array, rows, per_cell in _arrays(grid, *_TENSOR_SIZES):
        components = [vtk_text(array.GetComponentName(i)) for i in range(array.GetNumberOfComponents())]
        yield vtk_text(array.GetName()), _values(array, rows, name), components, per_cell


def _joined_scalars(grid: Any, name: str) -> Iterator[_Tensor]:
    for per_cell in (False, True):
        scalars = {
            vtk_text(array.GetName()): (array, rows)
            for array, rows, of_cells in _arrays(grid, 1)
            if of_cells == per_cell
        }
        for title, parts in split_tensors(list(scalars)).items():
            yield title, np.column_stack([_values(*scalars[part], name) for part in parts]), [""] * 6, per_cell


def _cases(grid: Any, solid: NDArray[np.int64], name: str) -> tuple[list[StoredCase], list[str]]:
    cases: list[StoredCase] = []
    others: list[str] = []
    for title, values, components, per_cell in list(_tensors(grid, name)) or _joined_scalars(grid, name):
        title = title or f"array {len(cases) + len(others) + 1}"
        check_size(name, nodes=grid.GetNumberOfPoints(), cases=len(cases) + 1)
        try:
            stress = as_stress(values[solid] if per_cell else values, title, components, name)
        except NoStressError:
            others.append(title)
            continue
        if not per_cell and (is_valid := grid.GetPointData().GetArray(VALID_POINTS)):
            stress[(_values(is_valid, len(stress), name) == 0) & ~stress.any(axis=1)] = np.nan
        is_taken = any(case.name == title for case in cases)
        cases.append(StoredCase(f"{title} (cells)" if is_taken else title, stress, per_cell))
    if not cases:
        found = f", only {listed(others)}" if others else ""
        raise InputError(f"{name} holds no stress tensor{found}. Export the stress as one array of 6 or 9 components.")
    return cases, [f"Not stress, and so no load case: {listed(others)} of {name}."] if others else []
