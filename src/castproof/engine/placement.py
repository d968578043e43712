"""Where a scan lies on the part."""

from itertools import product

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Grid, Scan, StressModel
from castproof.errors import InputError
from castproof.schemas.result import Bounds

Matrix = NDArray[np.float64]

FINEST_VOXEL_MM = 0.02
_MAX_SHEAR = 2e-3  # the cosine between two axes: about a tenth of a degree
_BULGE = 0.02  # of the part's size: curved elements reach past their nodes
_CORNERS = np.array(list(product((False, True), repeat=3)))


def bounds_of(low_mm: Matrix, high_mm: Matrix) -> Bounds:
    return Bounds(min_mm=tuple(low_mm.tolist()), max_mm=tuple(high_mm.tolist()))


def part_bounds(model: StressModel) -> Bounds:
    return bounds_of(model.nodes_mm.min(axis=0), model.nodes_mm.max(axis=0))


def mapped(affine: Matrix, points: NDArray[np.generic]) -> Matrix:
    """A 3 × 4 map on many points. Spelled out, since BLAS would round by batch size, and so by tile."""
    x, y, z = (points[:, axis, None].astype(np.float64) for axis in range(3))
    return affine[:, 0] * x + affine[:, 1] * y + affine[:, 2] * z + affine[:, 3]


def mapped_box(affine: Matrix, low: NDArray[np.generic], high: NDArray[np.generic]) -> tuple[Matrix, Matrix]:
    corners = mapped(affine, np.where(_CORNERS, high, low))
    return corners.min(axis=0), corners.max(axis=0)


def index_to_part(scan: Scan) -> Matrix:
    """3 × 4, from voxel indices to part coordinates in mm."""
    affine = np.column_stack([scan.grid.axes_mm, scan.grid.origin_mm]).astype(np.float64)
    if scan.settings.to_part is not None:
        rigid = np.array(scan.settings.to_part)[:3]
        # Typed with few decimals, the rotation would also stretch a little.
        left, _, right = np.linalg.svd(rigid[:, :3])
        affine = left @ right @ affine
        affine[:, 3] += rigid[:, 3]
    return affine


def span(box: Bounds) -> str:
    spans = zip("xyz", box.min_mm, box.max_mm, strict=True)
    return ", ".join(f"{axis} {low:.6g} to {high:.6g}" for axis, low, high in spans) + " mm"


def scan_bounds(scan: Scan) -> Bounds:
    corners_mm = mapped_box(index_to_part(scan), np.full(3, -0.5), np.array(scan.grid.shape) - 0.5)
    return bounds_of(*(corner.round(6) + 0.0 for corner in corners_mm))


def nothing_assessed(scan: Scan, part: Bounds, cause: str) -> InputError:
    return InputError(
        f"The scan {scan.name!r} has no assessed voxel: {cause}. Its bounding box is {span(scan_bounds(scan))}, and "
        f"the part's is {span(part)}. Check to_part, and the length units of scan and model."
    )


def _check_grid(name: str, grid: Grid) -> None:
    spacing_mm = grid.spacing_mm
    if not (
        np.isfinite(grid.origin_mm).all() and (spacing_mm >= FINEST_VOXEL_MM * 0.999).all() and spacing_mm.max() < 1e6
    ):
        raise InputError(
            f"The voxels of the scan {name!r} measure {' × '.join(f'{edge:.4g}' for edge in spacing_mm)} mm, but "
            f"each edge must be from {FINEST_VOXEL_MM} mm to 1 km. Check the length unit, or bin the scan."
        )
    directions = grid.axes_mm / spacing_mm
    if (shear := np.abs(directions.T @ directions - np.eye(3)).max()) > _MAX_SHEAR:
        raise InputError(
            f"The scan {name!r} is sheared: its axes are {np.degrees(np.arcsin(min(shear, 1))):.1f}° off a right "
            "angle, as with a tilted gantry, so the window would be no cube. Resample it onto a rectangular grid."
        )


def check_scan(scan: Scan, part: Bounds) -> None:
    """Raises InputError for what can be refused before any voxel is read."""
    _check_grid(scan.name, scan.grid)
    box, bulge_mm = scan_bounds(scan), _BULGE * np.subtract(part.max_mm, part.min_mm).max()
    if (box.min_mm > part.max_mm + bulge_mm).any() or (box.max_mm < part.min_mm - bulge_mm).any():
        raise nothing_assessed(scan, part, "it misses the part")
