"""Stress models of tet10: a regular mesh, and a model as VTK sees it."""

from itertools import permutations
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_TETRA, vtkCellArray, vtkPolyData, vtkUnstructuredGrid
from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

from castproof.engine.inputs import Index, StressModel

_EDGES = np.array([(0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3)])  # those of VTK's mid-side nodes


def _cube_tets() -> NDArray[np.int64]:
    """Six tet10 about a cube's diagonal, as steps on its 3 × 3 × 3 nodes."""
    tets = []
    for order in permutations(np.eye(3, dtype=int)):
        corners = 2 * np.cumsum([(0, 0, 0), *order], axis=0)
        if np.linalg.det(np.array(order)) < 0:
            corners = corners[[0, 2, 1, 3]]
        tets.append(np.vstack([corners, corners[_EDGES].sum(axis=1) // 2]))
    return np.array(tets)


def tet_lattice(cubes: Index) -> tuple[NDArray[np.int64], NDArray[np.int32]]:
    """A box of cubes: its nodes, counted in half edges from the first, and its tet10."""
    counts = 2 * np.array(cubes) + 1
    strides = np.array([counts[1] * counts[2], counts[2], 1])
    firsts = 2 * np.indices(cubes).reshape(3, -1).T @ strides
    cells = (firsts[:, None, None] + _cube_tets() @ strides).reshape(-1, 10).astype(np.int32)
    return np.indices(tuple(counts)).reshape(3, -1).T, cells


def vtk_mesh(model: StressModel) -> vtkUnstructuredGrid:
    """The mesh, with the first load case as the array `stress`."""
    points, cells, mesh = vtkPoints(), vtkCellArray(), vtkUnstructuredGrid()
    points.SetData(numpy_to_vtk(model.nodes_mm, deep=True))
    cells.SetData(10, numpy_to_vtkIdTypeArray(model.cells["tet10"].astype(np.int64).ravel(), deep=True))
    mesh.SetPoints(points)
    mesh.SetCells(VTK_QUADRATIC_TETRA, cells)
    stress = numpy_to_vtk(model.stress_mpa[0], deep=True)
    stress.SetName("stress")
    mesh.GetPointData().AddArray(stress)
    return mesh


def write_vtu(path: Path, model: StressModel, packed: bool = False) -> None:
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(vtk_mesh(model))
    if not packed:
        writer.SetCompressorTypeToNone()
    writer.EncodeAppendedDataOff()
    if not writer.Write():
        raise SystemExit(f"{path} could not be written.")


def skin(model: StressModel, halvings: int) -> vtkPolyData:
    """The curved surface as flat triangles, after each element edge is halved so many times."""
    surface = vtkDataSetSurfaceFilter()
    surface.SetInputData(vtk_mesh(model))
    surface.SetNonlinearSubdivisionLevel(halvings)
    surface.Update()
    return surface.GetOutput()


def tensors(stress_mpa: NDArray[np.float64]) -> NDArray[np.float64]:
    """3 × 3 matrices from rows of xx, yy, zz, xy, yz, xz."""
    return stress_mpa[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]


def largest_principal_mpa(stress_mpa: NDArray[np.float64]) -> NDArray[np.float64]:
    """By size, whatever its sign."""
    return np.abs(np.linalg.eigvalsh(tensors(stress_mpa))).max(axis=-1)
