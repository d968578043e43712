"""A tet10 stress model as VTK sees it."""

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_TETRA, vtkCellArray, vtkPolyData, vtkUnstructuredGrid
from vtkmodules.vtkFiltersGeometry import vtkDataSetSurfaceFilter

from castproof.engine.inputs import StressModel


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
