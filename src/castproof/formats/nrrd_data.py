"""Finds the values of an NRRD volume, and unpacks them to a raw file where they are not one already."""

import gzip
import os
import posixpath
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath
from typing import BinaryIO

import numpy as np

from castproof.errors import ExecutionError, InputError
from castproof.formats.nrrd_header import Header, is_nrrd, read_header
from castproof.formats.raw_voxels import RawVoxels, file_stamp
from castproof.formats.streams import (
    CHUNK_BYTES,
    GZIP_MAGIC,
    ZIP_MAGIC,
    Stream,
    checked,
    damaged,
    gunzipped,
    open_file,
    open_member,
    open_zip,
    size_text,
)

_MAX_LEAD_BYTES = 1 << 20  # before packed data that is found from its end
_MAX_TEXT_BYTES_PER_VALUE = 64
_LINE_END_BYTES = 2  # some writers add one after the data


@dataclass(frozen=True)
class NrrdFile:
    """An open volume whose header is read."""

    name: str
    header: Header
    files: tuple[Path, ...]  # the given file, then those beside it
    plain: Path | None  # the one file that holds the data as it is, if any
    open_parts: Callable[[], Iterator[tuple[Stream, str]]]  # the data's streams with their names, one at a time


@contextmanager
def open_nrrd(path: Path, name: str, *, alone: bool = False) -> Iterator[NrrdFile]:
    """With `alone`, no other file is touched."""
    with ExitStack() as stack:
        stream = stack.enter_context(open_file(path, name))
        archive, member = None, ""
        is_plain = not stream.peek(4).startswith((ZIP_MAGIC, GZIP_MAGIC))
        if stream.peek(4).startswith(ZIP_MAGIC):
            archive, members = open_zip(stream, name)
            member = _header_member(members, name)
            stream = open_member(stack.enter_context(archive), member, name)
        if not is_plain:
            stream = gunzipped(stream, name)
        if not is_nrrd(stream.peek(16)):
            raise InputError(f"{name} is no NRRD volume. Export the scan as .nrrd, as 3D Slicer, Fiji and ITK can.")
        header = read_header(stream, name)
        parts = [_within_folder(part, name) for part in header.data_files]
        if parts and alone and not archive:
            raise InputError(f"{name} is a detached header. Upload it in one zip with its data file {parts[0]!r}.")

        def open_parts() -> Iterator[tuple[Stream, str]]:
            if not parts:
                yield stream, name
            for part in parts:
                part_name = f"{part!r} (the data of {name})"
                inside = posixpath.join(posixpath.dirname(member), part)
                if archive and inside not in archive.NameToInfo:
                    raise InputError(f"{name} lacks the data file {part!r}. Zip it together with its header.")
                opened = open_member(archive, inside, name) if archive else open_file(path.parent / part, part_name)
                with opened:
                    yield opened, part_name

        beside = () if archive else tuple(path.parent / part for part in parts)
        plain = beside[0] if len(beside) == 1 else path if is_plain and not parts else None
        yield NrrdFile(name, header, (path, *beside), plain if header.encoding == "raw" else None, open_parts)


def _header_member(members: list[str], name: str) -> str:
    headers = (
        [member for member in members if member.lower().removesuffix(".gz").endswith(".nhdr")]
        or [member for member in members if member.lower().removesuffix(".gz").endswith(".nrrd")]
        or members[: len(members) == 1]
    )
    if len(headers) != 1:
        raise InputError(f"{name} holds {len(headers)} NRRD headers. Zip one .nhdr file with its data, or one .nrrd.")
    return headers[0]


def _within_folder(written: str, name: str) -> str:
    part = posixpath.normpath(written.replace("\\", "/"))
    if PureWindowsPath(part).anchor or part.split("/")[0] == "..":
        raise InputError(
            f"{name} names the data file {written[:200]!r}, which lies outside its folder. "
            "Put the data beside the header, and name it without a path."
        )
    return part


def raw_voxels(file: NrrdFile, scratch: Path) -> RawVoxels:
    """Refuses data that is shorter or longer than the header says."""
    header = file.header
    if not file.plain:
        return _unpacked(file, scratch)
    for stream, name in file.open_parts():
        status = os.fstat(stream.fileno())
        _skip_lines(stream, header.line_skip, name)
        lead_bytes = max(0, status.st_size - stream.tell() - header.data_bytes)
        offset = stream.tell() + (lead_bytes if header.byte_skip < 0 else header.byte_skip)
        stream.seek(offset + header.data_bytes)
        _check_length(min(status.st_size - offset, header.data_bytes), header.data_bytes, stream, name)
    return RawVoxels(file.plain.absolute(), offset, header.dtype, header.shape, file_stamp(status), file.name)


def _check_length(held_bytes: int, data_bytes: int, rest: Stream, name: str) -> None:
    if held_bytes < data_bytes:
        raise damaged(name, f"it holds {max(held_bytes, 0):,} of the {data_bytes:,} bytes that its header announces")
    tail = rest.read(_LINE_END_BYTES + 1)
    if len(tail) > _LINE_END_BYTES or tail.strip(b"\r\n"):
        raise InputError(
            f"{name} holds more than the {data_bytes:,} bytes that its header announces. Check its type and sizes."
        )


def _skip_lines(stream: Stream, count: int, name: str) -> None:
    for _ in range(count):
        if not stream.readline(CHUNK_BYTES).endswith(b"\n"):
            raise damaged(name, "it has fewer lines than its line skip")


def _unpacked(file: NrrdFile, scratch: Path) -> RawVoxels:
    header = file.header
    part_values, rest = divmod(header.data_bytes // header.dtype.itemsize, len(header.data_files) or 1)
    if rest:
        raise damaged(file.name, f"its voxels cannot be shared among {len(header.data_files)} data files")
    try:
        scratch.mkdir(parents=True, exist_ok=True)
        if (free_bytes := shutil.disk_usage(scratch).free) < header.data_bytes:
            raise InputError(
                f"{file.name} announces {size_text(header.data_bytes)} of voxels, and only {size_text(free_bytes)} "
                "are free to unpack them. Check its sizes, or save it with raw encoding."
            )
        descriptor, written = tempfile.mkstemp(".raw", "voxels-", scratch)
        path = Path(written).absolute()
        try:
            with open(descriptor, "w+b") as target:
                for stream, name in file.open_parts():
                    _unpack_part(stream, target, header, part_values, name)
        except BaseException:
            path.unlink()
            raise
        return RawVoxels(path, 0, header.dtype, header.shape, file_stamp(path.stat()), file.name)
    except OSError as error:
        raise ExecutionError(f"{file.name} could not be unpacked to {scratch}: {error.strerror}.") from None


def _unpack_part(stream: Stream, target: BinaryIO, header: Header, values: int, name: str) -> None:
    _skip_lines(stream, header.line_skip, name)
    if header.encoding == "gzip":
        if not stream.peek(2).startswith(GZIP_MAGIC[:1]):
            raise damaged(name, "its header announces gzip data, and none follows")
        stream = checked(gzip.GzipFile(fileobj=stream), name)
    elif header.encoding == "bzip2":
        import bz2

        stream = checked(bz2.BZ2File(stream), name)

    data_bytes = values * header.dtype.itemsize
    if header.byte_skip < 0:
        _copy_end(stream, target, data_bytes, name)
        return
    _copy(stream, None, header.byte_skip)
    if header.encoding == "ascii":
        _copy_text(checked(stream, name, values * _MAX_TEXT_BYTES_PER_VALUE + CHUNK_BYTES), target, values, name)
    else:
        _check_length(_copy(stream, target, data_bytes), data_bytes, stream, name)


def _copy(stream: Stream, target: BinaryIO | None, most_bytes: int) -> int:
    done = 0
    while chunk := stream.read(min(CHUNK_BYTES, most_bytes - done)):
        done += target.write(chunk) if target else len(chunk)
    return done


def _copy_end(stream: Stream, target: BinaryIO, data_bytes: int, name: str) -> None:
    """Copies all, then moves the last bytes to the front: a packed stream does not tell its length."""
    start = target.tell()
    held_bytes = _copy(stream, target, data_bytes + _MAX_LEAD_BYTES)
    _check_length(held_bytes, data_bytes, stream, name)
    for done in range(0, data_bytes, CHUNK_BYTES):
        target.seek(start + held_bytes - data_bytes + done)
        chunk = target.read(CHUNK_BYTES)
        target.seek(start + done)
        target.write(chunk)
    target.truncate()


def _copy_text(stream: Stream, target: BinaryIO, values: int, name: str) -> None:
    seen, unfinished, is_last = 0, b"", False
    while not is_last and seen <= values:
        is_last = not (chunk := stream.read(CHUNK_BYTES))
        words = (unfinished + chunk).split()
        unfinished = words.pop() if chunk[-1:].strip() else b""
        try:
            if len(unfinished) > _MAX_TEXT_BYTES_PER_VALUE:
                raise ValueError(repr(unfinished[:40]))
            numbers = np.array([float(word.removesuffix(b",")) for word in words])
        except ValueError as error:
            raise damaged(name, f"its text holds something that is no number ({str(error)[:80]})") from None
        target.write(numbers.data)
        seen += len(numbers)
    if seen != values:
        raise damaged(name, f"its header announces {values:,} values, and it holds {seen if seen < values else 'more'}")
