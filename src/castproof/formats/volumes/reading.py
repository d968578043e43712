"""Opens a scan or a mask in whichever format it has: its grid in mm, and voxels that stay on disk."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from castproof.engine.inputs import Grid
from castproof.errors import InputError
from castproof.formats.bundles import Bundle, open_bundle
from castproof.formats.isolation import call_apart
from castproof.formats.volumes.grids import check_same_grid, mask_grid, scan_grid
from castproof.formats.volumes.kinds import (
    DICOM,
    METAIMAGE,
    NRRD,
    POINTS,
    RAW,
    TIFF,
    VGI,
    Kind,
    find_volume,
    unknown_volume,
)
from castproof.formats.volumes.raw_voxels import RawVoxels
from castproof.formats.volumes.summary import Description, describe, with_figures
from castproof.formats.volumes.volume_file import Request, VolumeFile
from castproof.schemas.units import LengthUnit
from castproof.schemas.volume import VolumeLayout, VolumeSummary

Answer = TypeVar("Answer")

_NOTHING_STATED = VolumeLayout()
_MAY_NAME_OTHERS = (NRRD, METAIMAGE, VGI, DICOM, TIFF)
_RAW_FIELDS = ("data_type", "byte_order", "header_bytes")


@dataclass(frozen=True)
class Volume:
    grid: Grid
    voxels: RawVoxels
    notes: tuple[str, ...]
    files: tuple[Path, ...]  # the given file, then the others that it rests on; or all of a folder
    mm_per_unit: tuple[float, ...]  # of the file's coordinates, along x, y and z
    stated: VolumeLayout
    description: Description

    def summary(self) -> VolumeSummary:
        """What `castproof inspect` shows. It reads every voxel."""
        return with_figures(self.description, self.voxels)


@dataclass(frozen=True)
class _Source:
    """All that a reader in another process needs."""

    path: Path
    name: str
    stated: VolumeLayout
    scratch: Path
    alone: bool = False
    is_mask: bool = False
    may_guess: bool = False

    @contextmanager
    def found(self, notes: list[str]) -> Iterator[tuple[Kind | None, Request]]:
        with ExitStack() as stack:
            bundle = stack.enter_context(open_bundle(self.path, self.name, alone=self.alone))
            request = Request(bundle, bundle.members[0], self.stated, self.scratch, stack, self.is_mask, self.may_guess)
            yield find_volume(request, notes)

    def kind(self) -> Kind | None:
        with self.found([]) as (kind, _):
            return kind

    def read(self, use: Callable[..., Answer], *arguments: Any) -> Answer:
        """Calls `use` with the open file, its bundle and the arguments; in a process apart if it could crash."""
        if (kind := self.kind()) and kind.is_native:
            return call_apart(self.name, self._read, use, arguments)
        return self._read(use, arguments)

    def _read(self, use: Callable[..., Answer], arguments: tuple[Any, ...]) -> Answer:
        notes: list[str] = []
        with self.found(notes) as (kind, request):
            if kind is None:
                raise unknown_volume(request)
            file = kind.read(request)
            if kind is not RAW and (unused := [field for field in _RAW_FIELDS if getattr(self.stated, field)]):
                notes.append(f"{self.name} describes its own values, so {unused[0]} is not used.")
            return use(replace(file, notes=[*notes, *file.notes]), request.bundle, *arguments)


def open_volume(
    path: Path,
    length_unit: LengthUnit | None,
    scratch: Path,
    name: str | None = None,
    *,
    alone: bool = False,
    stated: VolumeLayout = _NOTHING_STATED,
) -> Volume:
    """A scan. Packed data is streamed to a raw file in `scratch`, which the caller removes.

    Set `alone` where the files beside it are not the user's: a detached header must then come in a zip with its data.
    """
    layout = VolumeLayout(**stated.model_dump(include=set(VolumeLayout.model_fields)))
    return _Source(path, name or path.name, layout, scratch, alone).read(_scan, length_unit, layout)


def open_mask(
    path: Path, scan: Volume, scratch: Path, name: str | None = None, *, alone: bool = False, array: str | None = None
) -> Volume:
    """A mask on the scan's grid. What its file does not state is as in the scan."""
    layout = VolumeLayout(shape=scan.grid.shape, axis_order=scan.stated.axis_order, array=array)
    return _Source(path, name or path.name, layout, scratch, alone, is_mask=True).read(_mask, scan)


def volume_files(path: Path, name: str | None = None, stated: VolumeLayout = _NOTHING_STATED) -> tuple[Path, ...]:
    """The files that a volume rests on, from its headers alone: as Volume.files."""
    with tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
        source = _Source(path, name or path.name, stated, Path(scratch), may_guess=True)
        with source.found([]) as (kind, request):
            if not request.bundle.is_single or kind not in _MAY_NAME_OTHERS:
                return request.bundle.files
        return source.read(_files)


def is_volume(path: Path, stated: VolumeLayout = _NOTHING_STATED) -> bool:
    """Whether the file is meant as a volume, readable or not. A table may be one too."""
    return _Source(path, str(path), stated, Path(), may_guess=True).kind() not in (None, POINTS)


def summarise_volume(path: Path, stated: VolumeLayout = _NOTHING_STATED) -> VolumeSummary:
    with tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
        source = _Source(path, str(path), stated, Path(scratch), may_guess=True)
        return with_figures(*source.read(_described))


def _files(_: VolumeFile, bundle: Bundle) -> tuple[Path, ...]:
    return bundle.files


def _described(file: VolumeFile, _: Bundle) -> tuple[Description, RawVoxels]:
    return describe(file), file.voxels()


def _scan(file: VolumeFile, bundle: Bundle, length_unit: LengthUnit | None, stated: VolumeLayout) -> Volume:
    name, notes = bundle.name, list(file.notes)
    if file.shape[2] == 1 and file.format in ("TIFF", "DICOM"):
        raise InputError(f"{name} is a single slice. Give all slices of the scan: their folder, or a zip of them.")
    if stated.shape and stated.shape != file.shape:
        sizes = " × ".join(map(str, file.shape))
        raise InputError(f"The scan's shape is {list(stated.shape)}, but {name} holds {sizes} voxels along x, y and z.")
    if stated.array and not file.arrays and file.format != "NumPy npy":
        notes.append(f"{name} holds one array, so the scan's array is not used.")
    grid, mm_per_unit = scan_grid(file, length_unit, stated, name, notes)
    return Volume(grid, file.voxels(), tuple(notes), bundle.files, mm_per_unit, stated, describe(file))


def _mask(file: VolumeFile, bundle: Bundle, scan: Volume) -> Volume:
    is_placed_by_hand = scan.stated.spacing_mm is not None
    grid = mask_grid(file, scan.grid, scan.mm_per_unit, is_placed_by_hand, bundle.name)
    check_same_grid(scan.grid, grid, bundle.name)
    return Volume(grid, file.voxels(), tuple(file.notes), bundle.files, scan.mm_per_unit, scan.stated, describe(file))
