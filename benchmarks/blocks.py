"""A block of curved tet10 under a linear stress, whose answers are known in closed form."""

from itertools import permutations
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

from castproof.engine.inputs import Index, StressModel
from examples.meshes import vtk_mesh
from examples.synthetic_scans import Vector

PEAK_MPA = 20.0
_EDGES = np.array([(0, 1), (1, 2), (0, 2), (0, 3), (1, 3), (2, 3)])  # those of VTK's mid-side nodes


def stress_mpa(points_mm: NDArray[np.float64], size_mm: Vector) -> NDArray[np.float64]:
    """σ_zz rises from half the peak at the origin to the peak at the opposite corner."""
    return PEAK_MPA * (1 + (points_mm / size_mm).mean(axis=-1)) / 2


def _cube_tets() -> NDArray[np.int64]:
    """Six tet10 about a cube's diagonal, as steps on its 3 × 3 × 3 nodes."""
    tets = []
    for order in permutations(np.eye(3, dtype=int)):
        corners = 2 * np.cumsum([(0, 0, 0), *order], axis=0)
        if np.linalg.det(np.array(order)) < 0:
            corners = corners[[0, 2, 1, 3]]
        tets.append(np.vstack([corners, corners[_EDGES].sum(axis=1) // 2]))
    return np.array(tets)


def block(size_mm: Vector, cubes: Index) -> StressModel:
    """Inner nodes are moved at random, which curves the elements and leaves the faces flat."""
    counts = 2 * np.array(cubes) + 1
    steps = np.indices(tuple(counts)).reshape(3, -1).T
    inner = ((steps > 0) & (steps < counts - 1)).all(axis=1, keepdims=True)
    nodes_mm = (steps + inner * np.random.default_rng(0).uniform(-0.04, 0.04, steps.shape)) * (size_mm / (counts - 1))
    strides = np.array([counts[1] * counts[2], counts[2], 1])
    firsts = 2 * np.indices(cubes).reshape(3, -1).T @ strides
    cells = (firsts[:, None, None] + _cube_tets() @ strides).reshape(-1, 10).astype(np.int32)
    stress = np.zeros((1, len(nodes_mm), 6))
    stress[0, :, 2] = stress_mpa(nodes_mm, size_mm)
    return StressModel(nodes_mm, {"tet10": cells}, stress, ("stress",))


def write_vtu(path: Path, model: StressModel) -> None:
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetFileName(str(path))
    writer.SetInputData(vtk_mesh(model))
    writer.SetCompressorTypeToNone()
    writer.EncodeAppendedDataOff()
    if not writer.Write():
        raise SystemExit(f"{path} could not be written.")
