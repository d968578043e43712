"""One DICOM or DICONDE file, through pydicom: where each of its frames lies, and its values."""

import io
import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pydicom
from numpy.typing import NDArray
from pydicom.pixels import iter_pixels

from castproof import limits
from castproof.errors import InputError
from castproof.formats.streams import CHUNK_BYTES, MOST_DEFLATED, damaged, inflated, library_faults
from castproof.formats.volumes.dicom_codecs import plugin_for
from castproof.formats.volumes.volume_file import Request, check_held, checked_shape, finite_numbers

logging.getLogger("pydicom").propagate = False

_IN_MEMORY_BYTES = 1 << 26  # a larger packed file is unpacked to disk
_META_START = 144  # after the preamble, DICM, and the element that gives the length of the file header


@dataclass(frozen=True)
class Frame:
    """Lengths are in mm, as DICOM has them."""

    position: NDArray[np.float64] | None  # of its first pixel's centre
    steps: NDArray[np.float64] | None  # (2, 3): to the next pixel of a row, and to the next row
    slope: float
    intercept: float


@dataclass(frozen=True)
class DicomFile:
    member: str
    unpacked: Path | None
    series: str
    series_number: str
    instance: int | None
    size: tuple[int, int]  # columns, rows
    dtype: np.dtype
    slice_step: float | None  # as stated; the positions overrule it
    is_lossy: bool
    is_inverted: bool  # in a viewer
    padding: tuple[float, float] | None  # the lowest and highest stored value that is no part of the image
    frames: list[Frame]


def read_header(request: Request, member: str) -> DicomFile | None:
    """None for a file without a grey image, such as a DICOMDIR, a report or a screenshot."""
    bundle, name = request.bundle, request.bundle.name_of(member)
    is_small = bundle.stored_bytes(member) * (MOST_DEFLATED if bundle.is_gzipped(member) else 1) < _IN_MEMORY_BYTES
    path = _inflated_copy(request, member) or (None if is_small else bundle.as_file(member, request.scratch))
    with _opened(request, member, path) as file, library_faults(name):
        size_bytes = file.seek(0, io.SEEK_END)
        file.seek(0)
        header = pydicom.dcmread(file, stop_before_pixels=True, force=True)
        if "Rows" not in header and file.tell() >= size_bytes and "ImageStorage" in _kind(header):
            raise damaged(name, "it ends before its image")
        if "Rows" not in header or header.get("SamplesPerPixel", 1) != 1:
            return None
        columns, rows, count = checked_shape((header.Columns, header.Rows, header.get("NumberOfFrames") or 1), name)
        limits.PIXELS.check(columns * rows, name, "Crop it")
        if not (syntax := header.file_meta.get("TransferSyntaxUID")):
            raise InputError(f"{name} lacks the DICOM file header. Export it as a DICOM file (part 10).")
        bits = header.BitsAllocated
        if not syntax.is_compressed:
            check_held(size_bytes - file.tell(), [columns * rows * count * bits // 8], np.dtype("u1"), name)
        kind = "f" if "PixelRepresentation" not in header else "i" if header.PixelRepresentation else "u"
        if "ModalityLUTSequence" in header:
            raise InputError(f"{name} maps its values by a table. Export it with a slope and an intercept.")
        step = _numbers(header, 0, "PixelMeasuresSequence", "SpacingBetweenSlices", 1, name)
        return DicomFile(
            member=member,
            unpacked=path,
            series=str(header.get("SeriesInstanceUID", "")),
            series_number=str(header.get("SeriesNumber") or ""),
            instance=None if header.get("InstanceNumber") in (None, "") else int(header.InstanceNumber),
            size=(columns, rows),
            dtype=np.dtype(f"{kind}{max(bits // 8, 1)}"),
            slice_step=None if step is None else float(step[0]),
            is_lossy=header.get("LossyImageCompression") == "01",
            is_inverted=header.get("PhotometricInterpretation") == "MONOCHROME1",
            padding=_padding(header, kind),
            frames=[_frame(header, number, request.stated.spacing_mm, name) for number in range(count)],
        )


def read_frames(request: Request, dicom: DicomFile) -> Iterator[NDArray]:
    """The stored values, one frame at a time."""
    name = request.bundle.name_of(dicom.member)
    with _opened(request, dicom.member, dicom.unpacked) as file, library_faults(name):
        syntax = pydicom.dcmread(file, stop_before_pixels=True, force=True).file_meta.TransferSyntaxUID
        file.seek(0)
        for _, values in zip(dicom.frames, iter_pixels(file, decoding_plugin=plugin_for(syntax)), strict=True):
            yield values.reshape(dicom.size[::-1])


@contextmanager
def _opened(request: Request, member: str, path: Path | None) -> Iterator[BinaryIO]:
    if path:
        with path.open("rb") as file:
            yield file
    else:
        with request.bundle.open(member) as stream, io.BytesIO(stream.read()) as content:
            yield content


def _kind(header: Any) -> str:
    return str(getattr(header.file_meta.get("MediaStorageSOPClassUID"), "keyword", "ImageStorage"))


def _padding(header: Any, kind: str) -> tuple[float, float] | None:
    """PS3.3, C.7.5.1.1.2. Many writers store a negative value of a signed image as an unsigned one."""
    prefix = "" if kind != "f" else "Float" if header.BitsAllocated == 32 else "DoubleFloat"
    stated = [header.get(f"{prefix}PixelPadding{key}") for key in ("Value", "RangeLimit")]
    ends = [end - 2**16 if kind == "i" and end >= 2**15 else end for end in stated if isinstance(end, int | float)]
    return (min(ends), max(ends)) if ends else None


def _inflated_copy(request: Request, member: str) -> Path | None:
    """Of a file in the deflated transfer syntax (PS3.5, A.5), which pydicom would unpack in memory at any size."""
    deflated, plain = pydicom.uid.DeflatedExplicitVRLittleEndian.encode(), pydicom.uid.ExplicitVRLittleEndian.encode()
    with request.bundle.open(member) as stream:
        head = stream.read(_META_START)
        head += stream.read(min(int.from_bytes(head[-4:], "little"), CHUNK_BYTES))
        if deflated not in head:
            return None
        content = inflated(stream, request.bundle.name_of(member), is_bare=True)
        head = head.replace(deflated, plain.ljust(len(deflated), b"\0"))
        return request.bundle.unpack(content, request.scratch, 0, head)


def _numbers(header: Any, frame: int, group: str, key: str, count: int, name: str) -> NDArray[np.float64] | None:
    """A frame's attribute. An enhanced file keeps it in a group, for each frame or once for all."""
    own = header.get("PerFrameFunctionalGroupsSequence")
    groups = [*([own[frame]] if own else []), *header.get("SharedFunctionalGroupsSequence", [])]
    for holder in (*(item for functional in groups for item in functional.get(group, [])), header):
        if (value := holder.get(key)) not in (None, ""):
            return finite_numbers([value] if isinstance(value, str | float | int) else value, count, key, name)
    return None


def _frame(header: Any, number: int, stated_mm: Sequence[float] | None, name: str) -> Frame:
    def numbers(group: str, key: str, count: int) -> NDArray[np.float64] | None:
        return _numbers(header, number, f"{group}Sequence", key, count, name)

    position = numbers("PlanePosition", "ImagePositionPatient", 3)
    if number and not header.get("PerFrameFunctionalGroupsSequence"):
        position = None  # the file's one position is its first frame's
    directions = numbers("PlaneOrientation", "ImageOrientationPatient", 6)
    spacing = numbers("PixelMeasures", "PixelSpacing", 2)  # between rows first, then between columns
    if spacing is None and stated_mm:
        spacing = np.array([stated_mm[1], stated_mm[0]])
    axes = np.eye(3)[:2] if directions is None else directions.reshape(2, 3)
    slope, intercept = (numbers("PixelValueTransformation", f"Rescale{key}", 1) for key in ("Slope", "Intercept"))
    if slope == 0:
        raise damaged(name, "its RescaleSlope is 0, which gives every pixel one value")
    return Frame(
        position,
        None if spacing is None else axes * spacing[::-1, None],
        1.0 if slope is None else float(slope[0]),
        0.0 if intercept is None else float(intercept[0]),
    )
