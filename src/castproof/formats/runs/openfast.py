"""The output of OpenFAST and FAST, as text (.out) and binary (.outb)."""

import re
import struct
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from castproof.formats.runs.channels import channel_table, check_end, check_shape, read_array, words_of
from castproof.formats.streams import Stream, damaged
from castproof.formats.tables.table import Table
from castproof.formats.text_lines import Lines, as_utf8, check_last_line, numbers, whole_lines

# The kinds of binary file, by its first number.
_WITH_TIME, _WITHOUT_TIME, _UNPACKED, _WITH_NAME_LENGTH = range(1, 5)
_NAME_BYTES = 10
_HEADINGS = re.compile(rb"(?m)^ *(Time[ \t].*)\n *(\((?:s|sec)\)[ \t].*)\n(?=[-+0-9.E \t]{8})(?!.*[,;])")
_UNIT = re.compile(r"\((?:[^()]|\([^()]*\))*\)|\S+")
_GENERATED = re.compile(rb"(?i)predictions were generated")


def is_binary_output(head: bytes) -> bool:
    """Its small first number and the name of its first channel tell: there is no signature."""
    return head[:2] in (b"\1\0", b"\2\0", b"\3\0", b"\4\0") and b"Time  " in head


def is_text_output(head: bytes) -> bool:
    """What a spreadsheet has saved again is an ordinary table."""
    text = as_utf8(head)
    return bool(_GENERATED.search(text) and _HEADINGS.search(text))


def read_text_output(stream: Stream, name: str) -> Table:
    text = whole_lines(stream, name)
    start = next(text, Lines(b"", 1, name))
    if not (headings := _HEADINGS.search(start.text)):
        raise damaged(name, "it lacks the names and units of its channels")
    names, units = words_of(headings[1]).split(), _UNIT.findall(words_of(headings[2]))
    if len(units) != len(names):
        raise damaged(name, f"it has {len(names)} names and {len(units)} units")
    first = Lines(start.text[headings.end() :], start.text.count(b"\n", 0, headings.end()) + 1, name)
    parts, steps = [], 0
    for lines in chain([first], text):
        check_last_line(lines)
        parts.append(numbers(lines, finite=False).rows(len(names)))
        steps += len(parts[-1])
        check_shape(name, max(steps, 1), len(names))
    check_shape(name, steps, len(names))
    return channel_table(name, names, [_bare(unit) for unit in units], list(np.concatenate(parts).T))


def read_binary_output(stream: Stream, name: str) -> Table:
    def unpack(layout: str) -> tuple:
        return struct.unpack(layout, read_array(stream, np.uint8, struct.calcsize(layout), name).tobytes())

    (kind,) = unpack("<h")
    if not _WITH_TIME <= kind <= _WITH_NAME_LENGTH:
        raise damaged(name, "it does not start as OpenFAST's binary output does")
    (name_bytes,) = unpack("<h") if kind == _WITH_NAME_LENGTH else (_NAME_BYTES,)
    channels, steps, *timing = unpack("<iidd")
    check_shape(name, steps, channels)
    slopes, offsets = read_array(stream, "<f4", 2 * channels * (kind != _UNPACKED), name).reshape(2, -1)
    (description_bytes,) = unpack("<i")
    if not (0 <= description_bytes < 1 << 20 and 0 < name_bytes < 1000):
        raise damaged(name, "its header is out of order")
    read_array(stream, np.uint8, description_bytes, name)
    names, units = (
        [words_of(field) for field in read_array(stream, f"S{name_bytes}", channels + 1, name)] for _ in range(2)
    )
    packed_time = read_array(stream, "<i4", steps * (kind == _WITH_TIME), name)
    packed = read_array(stream, "<f8" if kind == _UNPACKED else "<i2", steps * channels, name).reshape(steps, channels)
    check_end(stream, name)
    with np.errstate(all="ignore"):
        time = _unpacked(packed_time, *timing) if kind == _WITH_TIME else timing[0] + timing[1] * np.arange(steps)
        values = packed if kind == _UNPACKED else _unpacked(packed, slopes, offsets)
    return channel_table(name, names, [_bare(unit) for unit in units], [time, *values.T])


def _unpacked(packed: NDArray, slope: NDArray | float, offset: NDArray | float) -> NDArray[np.float64]:
    values = packed.astype(np.float64)
    values -= offset
    values /= slope
    return values


def _bare(unit: str) -> str:
    return unit[1:].removesuffix(")") if unit.startswith("(") else unit
