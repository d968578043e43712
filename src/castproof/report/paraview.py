"""The inspection map as a file for ParaView."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints, vtkStringArray
from vtkmodules.vtkCommonDataModel import vtkCellArray, vtkUnstructuredGrid
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

from castproof.errors import ExecutionError
from castproof.schemas.cells import VTK_CELL_TYPES

if TYPE_CHECKING:
    from castproof.engine.inspection import ComponentMap


def write_map(component_map: "ComponentMap", path: Path) -> None:
    """The mesh in mm with the map's values at its nodes. The field data zone_names tells what each zone number is."""
    grid = _mesh(component_map)
    for name, values in component_map.point_data.items():
        array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(name)
        grid.GetPointData().AddArray(array)
    grid.GetPointData().SetActiveScalars("zone")
    names = vtkStringArray()
    names.SetName("zone_names")
    for zone in component_map.summary.zones:
        names.InsertValue(zone.number, zone.name)
    grid.GetFieldData().AddArray(names)

    # VTK reports a failed write on the terminal only, so Python writes the file.
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(grid)
    writer.SetDataModeToBinary()
    writer.SetHeaderTypeToUInt64()
    writer.WriteToOutputStringOn()
    if not writer.Write():
        raise ExecutionError(f"{path} could not be made: VTK failed to encode the map.")
    try:
        path.write_text(writer.GetOutputString(), encoding="utf-8")
    except OSError as error:
        raise ExecutionError(f"{path} could not be written: {error.strerror}.") from None


def _mesh(component_map: "ComponentMap") -> vtkUnstructuredGrid:
    blocks = component_map.cells
    counts = [len(cells) for cells in blocks.values()]
    types = np.repeat(np.array([VTK_CELL_TYPES[kind] for kind in blocks], np.uint8), counts)
    offsets = np.cumsum(np.repeat([0, *(cells.shape[1] for cells in blocks.values())], [1, *counts]), dtype=np.int64)
    nodes = np.concatenate([cells.ravel() for cells in blocks.values()], dtype=np.int64)

    points, cells, grid = vtkPoints(), vtkCellArray(), vtkUnstructuredGrid()
    points.SetData(numpy_to_vtk(np.ascontiguousarray(component_map.nodes_mm), deep=True))
    cells.SetData(numpy_to_vtk(offsets, deep=True), numpy_to_vtk(nodes, deep=True))
    grid.SetPoints(points)
    grid.SetCells(numpy_to_vtk(types, deep=True), cells)
    return grid
