"""From a file's geometry and what the user states to a grid in mm. Where they contradict each other, neither wins."""

import math
import re
from itertools import product

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Grid
from castproof.errors import InputError
from castproof.formats.volumes.volume_file import VolumeFile
from castproof.schemas.units import MM_PER, LengthUnit
from castproof.schemas.volume import VolumeLayout

_MM_PER_WRITTEN_UNIT = {
    r"m|met(er|re)s?": 1000.0,
    r"cm|centimet(er|re)s?": 10.0,
    r"mm|millimet(er|re)s?": 1.0,
    r"[uµμ]m|microns?|micromet(er|re)s?": 1e-3,
    r"nm|nanomet(er|re)s?": 1e-6,
    r"in|inch(es)?": 25.4,
}
_NO_UNIT = re.compile(r"pixels?|px|voxels?")
_SAME_GRID_VOXELS = 0.01  # how far two grids may part, anywhere
_SAME_SPACING = 2e-3


def scan_grid(
    file: VolumeFile, length_unit: LengthUnit | None, stated: VolumeLayout, name: str, notes: list[str]
) -> tuple[Grid, tuple[float, ...]]:
    """The grid, and the mm in one unit of the file's coordinates."""
    axes, origin = file.axes, file.origin
    if stated.spacing_mm and file.is_spacing_a_hint:
        if axes is not None:
            notes.append(f"spacing_mm replaces the voxel size that {name} states.")
        axes = origin = None
    if axes is None and not stated.spacing_mm:
        raise InputError(f"{name} states no voxel size that can be relied on. Give the scan's spacing_mm.")
    if axes is None and origin is None:
        if length_unit not in (None, "mm"):
            raise InputError(
                f"{name} has no coordinates for length_unit to apply to. Leave it out: spacing_mm is in mm."
            )
        mm_per_unit: tuple[float, ...] = (1.0, 1.0, 1.0)
    else:
        mm_per_unit = _mm_per_unit(file, length_unit, name)
    factors = np.array(mm_per_unit)

    axes_mm = np.diag(stated.spacing_mm or ()) if axes is None else axes * factors[:, None]
    origin_mm = np.array(stated.origin_mm or (0.0, 0.0, 0.0)) if origin is None else origin * factors
    grid = _checked(Grid(file.shape, origin_mm, np.ascontiguousarray(axes_mm)), name)
    if stated.spacing_mm and not np.allclose(stated.spacing_mm, grid.spacing_mm, rtol=_SAME_SPACING, atol=0):
        raise InputError(f"The scan's spacing_mm contradicts {name}, which has {_described(grid)}. Leave it out.")
    if stated.origin_mm and np.abs(origin_mm - stated.origin_mm).max() > _SAME_GRID_VOXELS * grid.spacing_mm.min():
        raise InputError(
            f"The scan's origin_mm contradicts {name}, which has {_described(grid)}. To move the scan, give to_part."
        )
    if origin is None and not stated.origin_mm:
        notes.append(f"{name} states no origin, so the centre of its first voxel is taken as (0, 0, 0).")
    return grid, mm_per_unit


def mask_grid(file: VolumeFile, scan: Grid, scan_mm_per_unit: tuple[float, ...], is_stated: bool, name: str) -> Grid:
    """`is_stated` tells that the user gave the scan's spacing, which then replaces a mere hint here too."""
    if file.axes is None or (file.is_spacing_a_hint and is_stated):
        return Grid(file.shape, scan.origin_mm, scan.axes_mm)
    factors = np.array(_file_units(file, name) or scan_mm_per_unit)
    origin_mm: NDArray[np.float64] = scan.origin_mm if file.origin is None else file.origin * factors
    return _checked(Grid(file.shape, origin_mm, np.ascontiguousarray(file.axes * factors[:, None])), name)


def check_same_grid(scan: Grid, mask: Grid, name: str) -> None:
    """Refuses the mask `name` unless each of its voxels lies on the scan's."""
    corners = np.array(list(product(*((0, size) for size in scan.shape)))).T
    apart_mm = (mask.origin_mm - scan.origin_mm)[:, None] + (mask.axes_mm - scan.axes_mm) @ corners
    if mask.shape != scan.shape or not np.abs(apart_mm).max() <= _SAME_GRID_VOXELS * scan.spacing_mm.min():
        turned = ", along other axes" if _described(mask) == _described(scan) else ""
        raise InputError(
            f"The mask {name} is not on its scan's grid: it has {_described(mask)}{turned}, "
            f"and the scan {_described(scan)}. Export the mask on the scan's grid."
        )


def _described(grid: Grid) -> str:
    shape, spacing = (" × ".join(f"{value:g}" for value in values) for values in (grid.shape, grid.spacing_mm))
    return f"{shape} voxels of {spacing} mm from ({', '.join(f'{value:g}' for value in grid.origin_mm)})"


def _file_units(file: VolumeFile, name: str) -> tuple[float, ...] | None:
    units = [unit.strip().lower() for unit in file.units or []]
    if all(_NO_UNIT.fullmatch(unit) for unit in units):
        return None
    factors = [factor for unit in units for known, factor in _MM_PER_WRITTEN_UNIT.items() if re.fullmatch(known, unit)]
    if len(factors) != len(units) or len(units) not in (1, 3):
        raise InputError(
            f"{name} states its length units as {units[:4]}. Give each of the three axes one of m, cm, mm, um or in."
        )
    return tuple(factors * (3 // len(factors)))


def _mm_per_unit(file: VolumeFile, length_unit: LengthUnit | None, name: str) -> tuple[float, ...]:
    if (mm_per_unit := _file_units(file, name)) is None:
        if length_unit is None:
            raise InputError(f"{name} states no length unit. Give the scan's length_unit: m, mm or in.")
        return (MM_PER[length_unit],) * 3
    if length_unit and not all(math.isclose(factor, MM_PER[length_unit]) for factor in mm_per_unit):
        raise InputError(
            f"The scan's length_unit is {length_unit}, but {name} states its unit as {file.units}. "
            "Leave length_unit out, or correct the file."
        )
    return mm_per_unit


def _checked(grid: Grid, name: str) -> Grid:
    if not grid.voxel_volume_mm3 > 1e-6 * grid.spacing_mm.prod():
        raise InputError(f"The voxels of {name} have no volume. Check the spacing and the directions in its header.")
    return grid
