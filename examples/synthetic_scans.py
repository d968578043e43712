"""Synthetic density scans of a part: noisy sound iron, air around it, and shrinkage where it is asked for.

Scans are made slab by slab, so they may be larger than memory. VTK finds the metal, not the engine under test.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkImagingStencil import vtkImageStencilToImage, vtkPolyDataToImageStencil

from castproof.engine.inputs import Grid, StressModel
from examples.meshes import skin

SOUND_G_CM3 = 7.10
NOISE_G_CM3 = 0.01
SLAB_VOXELS = 20_000_000

Slab = NDArray[np.float32]  # whole planes, indexed [z, y, x]
MetalSlab = tuple[int, NDArray[np.bool_]]  # its first plane, and where it holds metal
Vector = tuple[float, float, float]


@dataclass(frozen=True)
class Shrinkage:
    """An ellipsoid whose density falls from sound at its rim to the core's. A core of NaN is a lost echo."""

    centre_mm: Vector
    radii_mm: Vector
    core_g_cm3: float


def covering_grid(model: StressModel, spacing_mm: float, turn: NDArray[np.float64] | None = None) -> Grid:
    """A grid with two voxels of air around the part. The columns of `turn` are the directions of its axes."""
    directions = np.eye(3) if turn is None else turn
    along = model.nodes_mm @ directions
    # The odd offset keeps voxel centres off the part's flat faces.
    low = along.min(axis=0) - 2.37 * spacing_mm
    x, y, z = (int(count) + 3 for count in (along.max(axis=0) - low) / spacing_mm)
    return Grid((x, y, z), directions @ low, directions * spacing_mm)


def to_index(grid: Grid, points_mm: NDArray[np.float64]) -> NDArray[np.float64]:
    return (points_mm - grid.origin_mm) @ np.linalg.inv(grid.axes_mm).T


def metal_slabs(model: StressModel, grid: Grid) -> Iterator[MetalSlab]:
    """The casting is one voxel over size, so no voxel in the mesh reads air."""
    stencil, image = vtkPolyDataToImageStencil(), vtkImageStencilToImage()
    stencil.SetInputData(skin(replace(model, nodes_mm=to_index(grid, model.nodes_mm)), halvings=3))
    image.SetInputConnection(stencil.GetOutputPort())
    x, y, z = grid.shape
    planes = max(1, SLAB_VOXELS // (x * y))
    for first in range(0, z, planes):
        stencil.SetOutputWholeExtent(0, x - 1, 0, y - 1, first - 1, min(first + planes, z))
        image.UpdateWholeExtent()
        metal = vtk_to_numpy(image.GetOutput().GetPointData().GetScalars()).reshape(-1, y, x) > 0
        for axis in range(3):
            grown = np.moveaxis(metal, axis, 0)
            grown[1:] |= grown[:-1].copy(order="K")
            grown[:-1] |= grown[1:].copy(order="K")
        yield first, metal[1:-1]


def add_shrinkage(slab: Slab, first: int, grid: Grid, zone: Shrinkage) -> None:
    centre = to_index(grid, np.array(zone.centre_mm)) - (0, 0, first)
    reach = max(zone.radii_mm) / grid.spacing_mm + 1
    low, high = (np.clip(end, 0, slab.shape[::-1]).astype(int) for end in (centre - reach, centre + reach + 1))
    box = tuple(slice(start, stop) for start, stop in zip(low[::-1], high[::-1], strict=True))
    k, j, i = (index - middle for index, middle in zip(np.ogrid[box], centre[::-1], strict=True))
    steps = grid.axes_mm / np.array(zone.radii_mm)[:, None]
    depth = 1 - sum((along_i * i + along_j * j + along_k * k) ** 2 for along_i, along_j, along_k in steps)
    slab[box] -= np.where(depth > 0, depth * (SOUND_G_CM3 - zone.core_g_cm3), 0) * (slab[box] > 0)


def cast(model: StressModel, grid: Grid, zones: Sequence[Shrinkage], seed: int) -> Iterator[Slab]:
    """The densities of one casting in g/cm³."""
    return pour(metal_slabs(model, grid), grid, zones, seed)


def pour(mould: Iterable[MetalSlab], grid: Grid, zones: Sequence[Shrinkage], seed: int) -> Iterator[Slab]:
    """As `cast`, for castings that share their metal: finding it is most of the work."""
    random = np.random.default_rng(seed)
    x, y, _ = grid.shape
    # Each plane takes its own stretch of one pool of noise: drawing every voxel would take most of the time.
    noise = NOISE_G_CM3 * random.standard_normal(4 * x * y, dtype=np.float32)
    for first, metal in mould:
        slab = metal * np.float32(SOUND_G_CM3)
        for zone in zones:
            add_shrinkage(slab, first, grid, zone)
        for plane in slab:
            start = random.integers(3 * x * y)
            plane += noise[start : start + x * y].reshape(y, x)
        yield slab


def write_scan(path: Path, grid: Grid, slabs: Iterable[Slab]) -> None:
    """A raw float32 NRRD, which says that it is synthetic. pynrrd would need the whole volume at once."""
    origin, *directions = (f"({x!r},{y!r},{z!r})" for x, y, z in [grid.origin_mm.tolist(), *grid.axes_mm.T.tolist()])
    header = [
        "NRRD0005",
        "content: SYNTHETIC density in g/cm3, made by the castproof examples; nothing was measured",
        "type: float",
        "dimension: 3",
        "space dimension: 3",
        f"sizes: {' '.join(map(str, grid.shape))}",
        f"space directions: {' '.join(directions)}",
        f"space origin: {origin}",
        'space units: "mm" "mm" "mm"',
        "endian: little",
        "encoding: raw",
    ]
    draft = path.with_suffix(".draft")  # an interrupted run must not leave half a scan to be reused
    with draft.open("wb") as file:
        file.write(("\n".join(header) + "\n\n").encode())
        for slab in slabs:
            file.write(slab.astype("<f4", copy=False).data)
    draft.replace(path)
