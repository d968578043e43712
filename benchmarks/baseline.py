"""What an engineer would script without castproof: VTK's probe filter, NumPy and SciPy, all in memory.

It covers a fully reversed constant load on EN-GJS-400-18U-LT, and shares no formula with castproof.
"""

from dataclasses import dataclass
from pathlib import Path

import nrrd
import numpy as np
from numpy.typing import NDArray
from scipy import ndimage
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints, vtkSMPTools
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkStaticCellLocator, vtkUnstructuredGrid
from vtkmodules.vtkFiltersCore import vtkProbeFilter

from castproof.engine.executor import usable_cores
from examples.meshes import largest_principal_mpa

CYCLES = 1e7
REFERENCE_MPA = 142 * (1.58e6 / CYCLES) ** (1 / 44.9)
THRESHOLD_G_CM3 = 7.10 * (1 - 0.008)
SAFETY_FACTOR = 2.0
WINDOW_MM = 6.0


@dataclass(frozen=True)
class Answer:
    assessed_voxels: int
    indicated_voxels: int
    sound_utilisation: float
    finding_utilisations: list[float]  # worst first


def probe(mesh: vtkUnstructuredGrid, header: dict) -> tuple[NDArray[np.bool_], NDArray[np.float64]]:
    """Which voxels lie in the mesh, indexed [z, y, x], and the stress at each of those."""
    if not vtkSMPTools.SetBackend("STDThread"):
        raise SystemExit("This VTK has no STDThread backend, so the baseline would be unfairly slow.")
    vtkSMPTools.Initialize(usable_cores())
    # The filter is faster on points with a static locator than on the same grid as an image.
    steps = np.indices(header["sizes"][::-1], dtype=np.int16).reshape(3, -1)[::-1].T
    points, centres = vtkPoints(), vtkPolyData()
    points.SetData(numpy_to_vtk(header["space origin"] + steps @ header["space directions"]))
    centres.SetPoints(points)
    sampler = vtkProbeFilter()
    sampler.SetInputData(centres)
    sampler.SetCellLocator(vtkStaticCellLocator())
    sampler.SetSourceData(mesh)
    sampler.ComputeToleranceOff()
    sampler.SetTolerance(1e-6)
    sampler.Update()
    arrays = sampler.GetOutput().GetPointData()
    inside = vtk_to_numpy(arrays.GetArray("vtkValidPointMask")) > 0
    return inside.reshape(header["sizes"][::-1]), vtk_to_numpy(arrays.GetArray("stress"))[inside]


def window_sum(values: NDArray[np.float32], spacing_mm: NDArray[np.float64]) -> NDArray[np.float32]:
    """Each neighbour weighs by its overlap with the window."""
    for axis, step in enumerate(spacing_mm[::-1]):
        half = WINDOW_MM / 2 / step
        reach = np.ceil(half - 0.5)
        weights = np.minimum(1, half + 0.5 - np.abs(np.arange(-reach, reach + 1)))
        values = ndimage.correlate1d(values, weights, axis, mode="constant")
    return values


def assess(mesh: vtkUnstructuredGrid, scale: float, scan: Path) -> Answer:
    density, header = nrrd.read(str(scan), index_order="C")
    spacing_mm = np.diag(header["space directions"])
    inside, stress_mpa = probe(mesh, header)
    utilisation = largest_principal_mpa(stress_mpa) * (scale * SAFETY_FACTOR / REFERENCE_MPA)

    weight = inside.astype(np.float32)
    window_density = window_sum(density * weight, spacing_mm)[inside] / window_sum(weight, spacing_mm)[inside]
    indicated = window_density < THRESHOLD_G_CM3
    modulus_gpa = 65.2 * window_density[indicated] - 296.4
    notched = utilisation[indicated] * np.maximum(1, 13.126 - 0.06894 * modulus_gpa)

    marked = np.zeros_like(inside)
    marked[inside] = indicated
    labels, count = ndimage.label(marked, np.ones((3, 3, 3)))
    worst = ndimage.maximum(notched, labels[marked], np.arange(1, count + 1))
    return Answer(len(utilisation), len(notched), utilisation[~indicated].max(), sorted(worst, reverse=True))
