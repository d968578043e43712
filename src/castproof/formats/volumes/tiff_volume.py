"""A TIFF volume: one stack, or one numbered file for each slice."""

import io
import re
from collections.abc import Iterator
from contextlib import closing
from itertools import pairwise
from pathlib import PurePosixPath

import numpy as np
from numpy.typing import NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.volumes.raw_voxels import RawVoxels, file_stamp
from castproof.formats.volumes.tiff_pages import TiffStack
from castproof.formats.volumes.volume_file import Request, VolumeFile, checked_shape, inversion_note
from castproof.formats.volumes.voxel_writer import write_planes

_NUMBER = re.compile(r"[0-9]{1,18}")


def read_tiff(request: Request) -> VolumeFile:
    bundle, name = request.bundle, request.bundle.name
    path = bundle.as_file(request.member, request.scratch)
    first = request.stack.enter_context(closing(TiffStack(path, request.name)))
    notes: list[str] = []
    slices = _slices(request, first, notes)
    if first.files not in (1, len(slices)):
        raise InputError(f"{name} is a series of {first.files:,} files, and {len(slices):,} are there. Copy it again.")
    if not first.is_upright:
        notes.append(
            f"{name} has an Orientation tag or an inverted y, which is not applied: rows and columns are taken as "
            "they are stored. A viewer may show them turned or mirrored, so check the scan's placement."
        )
    if first.is_inverted:
        notes.append(inversion_note(name))
    shape = checked_shape((first.width, first.height, first.depth * len(slices)), name)

    def voxels() -> RawVoxels:
        if len(slices) > 1:
            return write_planes(_planes(bundle, slices, first), shape, first.dtype, request.scratch, name)
        if first.in_place:
            return RawVoxels(path.absolute(), *first.in_place, shape, file_stamp(path.stat()), name)
        return write_planes(first.planes(), shape, first.dtype, request.scratch, name)

    spacing, origin, units = first.geometry()
    axes = None if spacing is None else np.diag(spacing)
    return VolumeFile("TIFF", shape, first.stored_type.name, voxels, axes, origin, units, notes, is_spacing_a_hint=True)


def _pattern(member: str) -> str:
    return _NUMBER.sub("\0", member.lower().removesuffix(".gz"))


def _slices(request: Request, first: TiffStack, notes: list[str]) -> list[str]:
    """Every TIFF file of a zip or a folder; for one slice, the files beside it that differ in their number alone."""
    bundle = request.bundle
    if not bundle.is_single:
        slices = bundle.having(".tif", ".tiff") or [request.member]
    elif first.depth == 1:
        slices = [other for other in bundle.neighbours() if _pattern(other) == _pattern(request.member)]
    else:
        slices = [request.member]
    if len(slices) > 1:
        _check_numbers(slices, bundle.name)
        bundle.rests_on(slices)
        notes.append(f"{len(slices)} slices are read, from {_short(slices[0])} to {_short(slices[-1])}.")
    return slices


def _short(member: str) -> str:
    return repr(PurePosixPath(member).name[:100])


def _check_numbers(slices: list[str], name: str) -> None:
    """A lost slice would shift all that follow it."""
    if odd := next((other for other in slices if _pattern(other) != _pattern(slices[0])), None):
        raise InputError(
            f"{name} holds {slices[0][:200]!r} and {odd[:200]!r}, whose names form no series. "
            "Keep only the numbered slices of one scan there."
        )
    columns = zip(*([int(number) for number in _NUMBER.findall(member)] for member in slices), strict=True)
    numbers = next((column for column in columns if len(set(column)) > 1), (0,) * len(slices))
    steps = [after - before for before, after in pairwise(numbers)]
    usual = max(1, min(steps))
    for (before, after), step in zip(pairwise(slices), steps, strict=True):
        if step != usual:
            fault = "a slice is missing between" if step else "two slices have the same number:"
            raise InputError(f"In {name}, {fault} {_short(before)} and {_short(after)}. Copy or export them again.")


def _planes(bundle: Bundle, slices: list[str], first: TiffStack) -> Iterator[NDArray]:
    most_bytes = limits.PIXELS.value + 2 * first.height * first.width * first.dtype.itemsize
    for member in slices:
        name = bundle.name_of(member)
        with bundle.open(member, limit_bytes=most_bytes) as stream:
            content = io.BytesIO(stream.read())
        with content, closing(TiffStack(content, name)) as image:
            if image.depth > 1:
                raise InputError(f"{name} is a stack among other TIFF files. Name the one stack that is meant.")
            if (image.height, image.width, image.dtype) != (first.height, first.width, first.dtype):
                raise InputError(f"{name} differs from the first slice in size or type. Keep one scan's slices there.")
            yield from image.planes()
