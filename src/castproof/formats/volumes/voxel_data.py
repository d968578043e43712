"""Finds the values that a text header describes, and unpacks them to a raw file where they are not one already."""

import gzip
import math
import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import numpy as np

from castproof import limits
from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.scratch_files import scratch_file
from castproof.formats.streams import CHUNK_BYTES, GZIP_MAGIC, MOST_DEFLATED, Stream, checked, damaged, inflated
from castproof.formats.volumes.raw_voxels import RawVoxels, file_stamp
from castproof.formats.volumes.volume_file import check_held

MAX_SKIP = 1_000_000_000

_MAX_LEAD_BYTES = 1 << 20  # before packed data that is found from its end
_MAX_TEXT_BYTES_PER_VALUE = 64
_LINE_END_BYTES = 2  # some writers add one after the data


@dataclass(frozen=True)
class Packing:
    """How values follow each other, x fastest, in one file or in equal shares of several."""

    dtype: np.dtype  # float64 for text
    encoding: str = "raw"  # or gzip, zlib, bzip2, ascii
    header_bytes: int = 0  # of a header in the same file
    line_skip: int = 0
    byte_skip: int = 0  # counted after unpacking; -1: the data is the end of the file


def numbered_files(written: str, name: str) -> list[str] | None:
    """The files of a series such as `slice%03d.raw 1 40 1`; None where the text is no series."""
    if not (series := re.fullmatch(r"([^%]*%\d{0,2}d[^%\s]*) +(-?\d{1,9}) +(-?\d{1,9})( +-?\d{1,9})?( +\d)?", written)):
        return None
    first, last, step = int(series[2]), int(series[3]), int(series[4] or 1)
    numbers = range(first, last + (1 if step > 0 else -1), step or 1)
    if not step or not numbers:
        raise damaged(name, "the numbers of its data files form no series")
    limits.FILES.check(len(numbers), name, "Save the data in one file")
    return [series[1] % number for number in numbers]


def stored_voxels(bundle: Bundle, parts: list[str], shape: Index, packing: Packing, scratch: Path) -> RawVoxels:
    """Refuses data that is shorter or longer than the header says."""
    part_values, rest = divmod(math.prod(shape), len(parts))
    if rest:
        raise damaged(bundle.name, f"its voxels cannot be shared among {len(parts)} data files")
    part_bytes = part_values * packing.dtype.itemsize
    wrapped = [_is_wrapped(bundle, part, packing, part_bytes) for part in parts]
    if packing.encoding == "raw" and wrapped == [False] and (path := bundle.on_disk(parts[0])):
        with bundle.open(parts[0], gunzip=False) as stream:
            offset = _offset_in_place(stream, packing, part_bytes, bundle.name_of(parts[0]))
            stamp = file_stamp(os.fstat(stream.fileno()))
        return RawVoxels(path.absolute(), offset, packing.dtype, shape, stamp, bundle.name)

    for part, is_wrapped in zip(parts, wrapped, strict=True):
        growth = {"raw": 1, "ascii": 8, "bzip2": math.inf}.get(packing.encoding, MOST_DEFLATED)
        most_bytes = bundle.stored_bytes(part) * growth * (MOST_DEFLATED if is_wrapped else 1)
        check_held(most_bytes, [part_values], packing.dtype, bundle.name_of(part))
    with scratch_file(scratch, part_bytes * len(parts), bundle.name) as (target, path):
        for part, is_wrapped in zip(parts, wrapped, strict=True):
            with bundle.open(part, gunzip=is_wrapped) as stream:
                _unpack_part(stream, target, packing, part_values, bundle.name_of(part))
    return RawVoxels(path, 0, packing.dtype, shape, file_stamp(path.stat()), bundle.name)


def _is_wrapped(bundle: Bundle, part: str, packing: Packing, data_bytes: int) -> bool:
    """Whether the whole file was gzipped afterwards. Raw data may start like a gzip file by chance."""
    if not bundle.is_gzipped(part):
        return False
    if packing.header_bytes:
        return True
    return packing.encoding != "gzip" and bundle.stored_bytes(part) != packing.byte_skip + data_bytes


def _offset_in_place(stream: Stream, packing: Packing, data_bytes: int, name: str) -> int:
    size_bytes = os.fstat(stream.fileno()).st_size
    stream.seek(packing.header_bytes)
    _skip_lines(stream, packing.line_skip, name)
    lead_bytes = max(0, size_bytes - stream.tell() - data_bytes)
    offset = stream.tell() + (lead_bytes if packing.byte_skip < 0 else packing.byte_skip)
    stream.seek(min(offset + data_bytes, size_bytes))
    _check_length(min(size_bytes - offset, data_bytes), data_bytes, stream, name)
    return offset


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


def _unpack_part(stream: Stream, target: BinaryIO, packing: Packing, values: int, name: str) -> None:
    _copy(stream, None, packing.header_bytes)
    _skip_lines(stream, packing.line_skip, name)
    if packing.encoding == "gzip":
        if not stream.peek(2).startswith(GZIP_MAGIC[:1]):
            raise damaged(name, "its header announces gzip data, and none follows")
        stream = checked(gzip.GzipFile(fileobj=stream), name)
    elif packing.encoding == "zlib":
        stream = inflated(stream, name)
    elif packing.encoding == "bzip2":
        import bz2

        stream = checked(bz2.BZ2File(stream), name)

    data_bytes = values * packing.dtype.itemsize
    if packing.byte_skip < 0:
        _copy_end(stream, target, data_bytes, name)
        return
    _copy(stream, None, packing.byte_skip)
    if packing.encoding == "ascii":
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
