"""What the readers of simulated and measured runs share: they all give a table of numbers."""

import re
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import DTypeLike, NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.streams import CHUNK_BYTES, Stream, damaged
from castproof.formats.tables.sheet import MAX_COLUMNS
from castproof.formats.tables.table import Table
from castproof.formats.text import decode_text
from castproof.formats.text_lines import Lines, check_last_line, numbers

MAX_HEADER_BYTES = 64 << 20

_FEWER = "Write fewer channels, or shorter runs"


def check_shape(name: str, steps: int, channels: int) -> None:
    if steps < 1 or channels < 1:
        raise InputError(f"{name} announces {steps:,} steps of {channels:,} channels. Check that its run finished.")
    if channels > MAX_COLUMNS:
        raise InputError(f"{name} announces more than {MAX_COLUMNS:,} channels. If it is not damaged, write fewer.")
    limits.ROWS.check(steps, name, _FEWER)
    limits.VALUES.check(steps * channels, name, _FEWER)


def read_header(stream: Stream, name: str) -> str:
    if len(content := stream.read(MAX_HEADER_BYTES + 1)) > MAX_HEADER_BYTES:
        raise damaged(name, f"no header has more than {limits.size_text(MAX_HEADER_BYTES)}")
    return decode_text(content, name)


def read_array(stream: Stream, dtype: DTypeLike, count: int, name: str) -> NDArray:
    """Memory grows with what the file holds, never with what its header announces."""
    content, size_bytes = bytearray(), count * np.dtype(dtype).itemsize
    while len(content) < size_bytes:
        if not (chunk := stream.read(min(CHUNK_BYTES, size_bytes - len(content)))):
            raise damaged(name, f"it ends {size_bytes - len(content):,} bytes before what its header announces")
        content += chunk
    return np.frombuffer(content, dtype)


def check_end(stream: Stream, name: str) -> None:
    """With a wrong count, every channel would get another's values."""
    if stream.read(1):
        raise damaged(name, "it holds more than its header announces")


def read_text_values(text: Iterable[Lines], steps: int, channels: int, name: str) -> NDArray[np.float64]:
    """Step by step, however the lines are wrapped."""
    parts, count = [np.empty(0)], 0
    for lines in text:
        check_last_line(lines)
        parts.append(numbers(lines, finite=False).values)
        if (count := count + len(parts[-1])) > steps * channels:
            raise damaged(name, "it holds more than its header announces")
    if count < steps * channels:
        raise damaged(name, f"it holds {count // channels:,} of the {steps:,} steps that its header announces")
    return np.concatenate(parts).reshape(steps, channels)


def header_number(text: str, what: str, name: str) -> float:
    try:
        if np.isfinite(number := float(text.replace("D", "E").replace(",", "."))):
            return number
    except ValueError:
        pass
    raise damaged(name, f"its header gives no number for {what}")


def header_count(text: str, what: str, name: str) -> int:
    if not re.fullmatch(r"\+?[0-9]{1,18}(\.0*)?", text):
        raise damaged(name, f"its header gives no count for {what}")
    return int(text.partition(".")[0])


def words_of(field: bytes) -> str:
    """A name in a field of fixed width."""
    field = field.partition(b"\0")[0]
    try:
        return " ".join(field.decode().split())
    except UnicodeDecodeError:
        return " ".join(field.decode("cp1252", "replace").split())


def channel_table(
    name: str, names: Sequence[str], units: Sequence[str], columns: Sequence[NDArray], other_names: Sequence[str] = ()
) -> Table:
    steps = range(1, len(columns[0]) + 1)
    return Table(name, names, units, columns, steps, other_headings=[other_names] * bool(other_names), is_stepped=True)
