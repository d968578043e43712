"""Opens a scan or a mask: its grid in mm, and voxels that stay in their file."""

import math
import re
from dataclasses import dataclass
from itertools import product
from pathlib import Path

import numpy as np

from castproof.engine.inputs import Grid, Voxels
from castproof.errors import InputError
from castproof.formats.nrrd_data import NrrdFile, open_nrrd, raw_voxels
from castproof.formats.nrrd_header import Header
from castproof.schemas.units import MM_PER, LengthUnit

_MM_PER_WRITTEN_UNIT = {
    r"m|met(er|re)s?": 1000.0,
    r"cm|centimet(er|re)s?": 10.0,
    r"mm|millimet(er|re)s?": 1.0,
    r"[uµμ]m|microns?|micromet(er|re)s?": 1e-3,
    r"nm|nanomet(er|re)s?": 1e-6,
    r"in|inch(es)?": 25.4,
}
_NO_UNIT = re.compile(r"pixels?|px|voxels?")
_ANATOMICAL = re.compile(r"(left|right)-.*|ras|las|lps", re.IGNORECASE)
_SAME_GRID_VOXELS = 0.01  # how far two grids may part, anywhere


@dataclass(frozen=True)
class Volume:
    grid: Grid
    voxels: Voxels
    notes: tuple[str, ...]
    files: tuple[Path, ...]  # the given file, then those that its header names
    mm_per_unit: tuple[float, ...]  # of the file's coordinates, along x, y and z


def open_volume(
    path: Path, length_unit: LengthUnit | None, scratch: Path, name: str | None = None, *, alone: bool = False
) -> Volume:
    """A scan. Packed data is streamed to a raw file in `scratch`, which the caller removes.

    Set `alone` for an upload: a detached header is then refused unless it comes in a zip with its data.
    """
    name = name or path.name
    with open_nrrd(path, name, alone=alone) as file:
        mm_per_unit = _file_units(file.header, name)
        if mm_per_unit is None:
            if length_unit is None:
                raise InputError(f"{name} states no length unit. Give the scan's length_unit: m, mm or in.")
            mm_per_unit = (MM_PER[length_unit],) * 3
        elif length_unit and not all(math.isclose(factor, MM_PER[length_unit]) for factor in mm_per_unit):
            raise InputError(
                f"The scan's length_unit is {length_unit}, but {name} states its unit as {file.header.units}. "
                "Leave length_unit out, or correct the file."
            )
        return _volume(file, mm_per_unit, scratch)


def open_mask(path: Path, scan: Volume, scratch: Path, name: str | None = None, *, alone: bool = False) -> Volume:
    """A mask on the scan's grid. One that states no length unit has the scan's."""
    name = name or path.name
    with open_nrrd(path, name, alone=alone) as file:
        mm_per_unit = _file_units(file.header, name) or scan.mm_per_unit
        check_same_grid(scan.grid, _grid(file.header, mm_per_unit, name), name)
        return _volume(file, mm_per_unit, scratch)


def volume_files(path: Path, name: str | None = None) -> tuple[Path, ...]:
    """The files that a volume rests on, from its header alone: the given one, then any in or below its folder."""
    with open_nrrd(path, name or path.name) as file:
        return file.files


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


def _file_units(header: Header, name: str) -> tuple[float, ...] | None:
    units = [unit.strip().lower() for unit in header.units or []]
    if all(_NO_UNIT.fullmatch(unit) for unit in units):
        return None
    factors = [factor for unit in units for known, factor in _MM_PER_WRITTEN_UNIT.items() if re.fullmatch(known, unit)]
    if len(factors) != len(units) or len(units) not in (1, 3):
        raise InputError(
            f"{name} states its length units as {units[:4]}. Give each of the three axes one of m, cm, mm, um or in."
        )
    return tuple(factors * (3 // len(factors)))


def _grid(header: Header, mm_per_unit: tuple[float, ...], name: str) -> Grid:
    if header.axes is None:
        raise InputError(f"{name} states no voxel size. Add 'space directions' or 'spacings' to its header.")
    factors = np.array(mm_per_unit)
    origin = np.zeros(3) if header.origin is None else header.origin
    grid = Grid(header.shape, origin * factors, np.ascontiguousarray(header.axes * factors[:, None]))
    if not grid.voxel_volume_mm3 > 1e-6 * grid.spacing_mm.prod():
        raise InputError(f"The voxels of {name} have no volume. Check its 'space directions' or 'spacings'.")
    return grid


def _volume(file: NrrdFile, mm_per_unit: tuple[float, ...], scratch: Path) -> Volume:
    header, name = file.header, file.name
    grid = _grid(header, mm_per_unit, name)
    notes = []
    if header.space and _ANATOMICAL.fullmatch(header.space):
        notes.append(f"{name} names the anatomical space {header.space[:40]}; its coordinates are taken as written.")
    if header.origin is None:
        notes.append(f"{name} states no origin, so the centre of its first voxel is taken as (0, 0, 0).")
    return Volume(grid, raw_voxels(file, scratch), tuple(notes), file.files, mm_per_unit)
