"""A DICOM or DICONDE series as a volume. Slices are placed by their positions, so a tilted series is sheared."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.streams import damaged
from castproof.formats.volumes.dicom_files import DicomFile, Frame, read_frames, read_header
from castproof.formats.volumes.kinds import is_dicom
from castproof.formats.volumes.volume_file import (
    Request,
    VolumeFile,
    checked_shape,
    choose_array,
    inversion_note,
    not_a_volume,
)
from castproof.formats.volumes.voxel_writer import Slab, write_slabs

_OFF_GRID_STEPS = 0.1  # positions are decimal text, often with few digits
_SAME_PLANE_PIXELS = 0.1
_TILTED_DEGREES = 0.1


def read_dicom(request: Request) -> VolumeFile:
    name, notes = request.bundle.name, list[str]()
    files, offered = _series(request, notes)
    first, frames = files[0], [frame for file in files for frame in file.frames]
    shape = checked_shape((*first.size, len(frames)), name)
    for file in files:
        if file.size != first.size or not all(_is_alike(frame, frames[0], max(shape[:2])) for frame in file.frames):
            raise InputError(
                f"{request.bundle.name_of(file.member)} differs from the first slice in size, spacing or orientation. "
                "Export the series as parallel slices."
            )
    levels, origin, step = _placed(files, frames, request, notes)
    if any(file.is_lossy for file in files):
        notes.append(f"{name} was compressed with loss, which may have smoothed small shrinkage away.")
    if first.is_inverted:
        notes.append(inversion_note(name))
    if padded := any(file.padding for file in files) and not request.is_mask:
        notes.append(f"{name} states a padding value. An assessment takes pixels that hold it as no data.")
    blanks = padded and not request.may_guess  # a first look shows all values, as any viewer does
    is_plain = not blanks and all((frame.slope, frame.intercept) == (1, 0) for frame in frames)
    dtype = np.result_type(*{file.dtype for file in files}) if is_plain else np.dtype(np.float32)

    def slabs() -> Iterator[Slab]:
        planes = (
            _without(file.padding, values) if blanks and file.padding else values
            for file in files
            for values in read_frames(request, file)
        )
        for level, frame, values in zip(levels, frames, planes, strict=True):
            yield level, 0, (values if is_plain else values * frame.slope + frame.intercept)[None]

    steps = frames[0].steps
    return VolumeFile(
        "DICOM",
        shape,
        first.dtype.name,
        lambda: write_slabs(slabs(), shape, dtype, request.scratch, name),
        axes=None if steps is None or step is None else np.column_stack([*steps, step]),
        origin=origin,
        units=["mm"],
        notes=notes,
        arrays=offered,
    )


def _without(padding: tuple[float, float], values: NDArray) -> NDArray:
    return np.where((values >= padding[0]) & (values <= padding[1]), np.nan, values)


def _series(request: Request, notes: list[str]) -> tuple[list[DicomFile], list[str]]:
    """The files of one series, and the names of all. One slice stands for the series that lies beside it."""
    bundle = request.bundle
    if bundle.is_single:
        if not (given := read_header(request, request.member)):
            raise not_a_volume(request.name, "no grey image")
        files = [given] if len(given.frames) > 1 else _beside(request, given)
        bundle.rests_on([file.member for file in files])
        if len(files) > 1:
            notes.append(f"{bundle.name} is one slice. All {len(files)} slices of its series beside it are read.")
        return files, []

    series: dict[str, list[DicomFile]] = {}
    for member in bundle.members:
        if is_dicom(bundle, member) and (file := read_header(request, member)):
            series.setdefault(file.series, []).append(file)
    if not series:
        raise not_a_volume(bundle.name, "no grey DICOM image")
    stacks = [files for files in series.values() if len(files) > 1 or len(files[0].frames) > 1] or [*series.values()]
    numbered = {files[0].series_number: files for files in stacks if files[0].series_number}
    titled = numbered if len(numbered) == len(stacks) else {files[0].series: files for files in stacks}
    return titled[choose_array(request, list(titled), notes)], list(titled)


def _beside(request: Request, given: DicomFile) -> list[DicomFile]:
    slices = (read_header(request, other) for other in request.bundle.neighbours() if is_dicom(request.bundle, other))
    return [file for file in slices if file and file.series == given.series]


def _is_alike(frame: Frame, first: Frame, pixels: int) -> bool:
    if frame.steps is None or first.steps is None:
        return frame.steps is first.steps
    return bool(np.abs(frame.steps - first.steps).max() * pixels <= _SAME_PLANE_PIXELS * np.abs(first.steps).max())


def _placed(
    files: list[DicomFile], frames: list[Frame], request: Request, notes: list[str]
) -> tuple[list[int], NDArray[np.float64] | None, NDArray[np.float64] | None]:
    """Each frame's z index, the origin, and the step between slices. A slice's thickness is not that step."""
    name, stated_mm = request.bundle.name, request.stated.spacing_mm
    normal = np.array([0.0, 0.0, 1.0]) if frames[0].steps is None else np.cross(*frames[0].steps)
    if not (length := np.linalg.norm(normal)) > 0:
        raise damaged(name, "its pixels have no area")
    normal = normal / length
    positions = np.array([frame.position for frame in frames if frame.position is not None])
    if len(positions) < max(len(frames), 2):
        distance = files[0].slice_step or (stated_mm[2] if stated_mm else None)
        step = normal * distance if distance else None
        return _numbered(files, name, notes), frames[0].position if len(files) == 1 else None, step

    order = np.argsort(positions @ normal, kind="stable")
    positions = positions[order]
    step = (positions[-1] - positions[0]) / (len(frames) - 1)
    gaps = np.diff(positions @ normal)
    if gaps.min() <= 1e-3 * gaps.max():
        raise InputError(f"Two slices of {name} lie at the same position. Keep one of each, from one reconstruction.")
    off_grid = np.linalg.norm(positions - positions[0] - np.outer(range(len(frames)), step), axis=1)
    if off_grid.max() > _OFF_GRID_STEPS * (step @ normal):
        raise InputError(
            f"The slices of {name} are not evenly spaced along a line: their steps run from {gaps.min():.4g} to "
            f"{gaps.max():.4g} mm. If slices are missing, copy the series again; otherwise export it with one step."
        )
    if (tilt := np.degrees(np.arccos(min(1, step @ normal / np.linalg.norm(step))))) > _TILTED_DEGREES:
        notes.append(
            f"The slices of {name} are tilted by {tilt:.1f}°. Each is placed where it lies, on a sheared grid."
        )
    return np.argsort(order).tolist(), positions[0], step


def _numbered(files: list[DicomFile], name: str, notes: list[str]) -> list[int]:
    if len(files) == 1:
        return list(range(len(files[0].frames)))
    numbers = [file.instance for file in files if file.instance is not None and len(file.frames) == 1]
    if not len(files) == len(set(numbers)) == max(numbers, default=0) - min(numbers, default=0) + 1:
        raise InputError(f"The slices of {name} have neither positions nor consecutive numbers. Export them again.")
    notes.append(f"The slices of {name} state no positions, so they are ordered by their instance numbers.")
    lowest = min(numbers)
    return [number - lowest for number in numbers]
