"""A solver's text output as marked lines and the runs of numbers between them, a megabyte at a time."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.streams import CHUNK_BYTES, Stream, damaged

MAX_ID = 2**31 - 1

_UTF16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_FORTRAN_EXPONENT = bytes.maketrans(b"Dd", b"EE")
_EXPONENT_WITHOUT_E = re.compile(rb"(?<=\d)(?=[-+]\d{3}(?![\d.]))")
_TOUCHING = re.compile(rb"(?<=[\d.])-")


@dataclass(frozen=True)
class Lines:
    """Whole lines of a file. Only the file's last one can lack its line feed."""

    text: bytes
    first: int  # counted from 1
    name: str

    @property
    def words(self) -> str:
        try:
            return self.text.decode().strip()
        except UnicodeDecodeError:
            return self.text.decode("cp1252", "replace").strip()

    def refusal(self, index: int, cause: str) -> InputError:
        shown = self.text.split(b"\n")[index].strip()[:100].decode("latin-1")
        return damaged(self.name, f"line {self.first + index:,}, {shown!r}, {cause}")


@dataclass(frozen=True)
class Numbers:
    """The numbers in some lines, and for each line that holds any, its place and its share of them."""

    lines: Lines
    values: NDArray[np.float64]
    places: NDArray[np.int64]
    counts: NDArray[np.int64]

    @property
    def starts(self) -> NDArray[np.int64]:
        return np.cumsum(self.counts) - self.counts

    def require(self, good: NDArray[np.bool_], cause: str) -> None:
        """`good` holds one answer for each line."""
        if not good.all():
            raise self.lines.refusal(int(self.places[np.argmin(good)]), cause)

    def rows(self, width: int) -> NDArray[np.float64]:
        self.require(self.counts == width, f"does not hold {width} numbers")
        return self.values.reshape(-1, width)

    def first_ids(self, column: int = 0) -> NDArray[np.int64]:
        """The node or element number in each line."""
        ids = self.values[self.starts + column]
        self.require(is_id(ids) & (ids > 0), "does not start with the number of a node or an element")
        return ids.astype(np.int64)

    def all_ids(self) -> NDArray[np.int64]:
        if len(self.counts):
            self.require(np.logical_and.reduceat(is_id(self.values), self.starts), "holds more than whole numbers")
        return self.values.astype(np.int64)


def is_id(values: NDArray[np.float64]) -> NDArray[np.bool_]:
    return (values >= 0) & (values <= MAX_ID) & (values == np.floor(values))


def as_utf8(head: bytes) -> bytes:
    """The start of a text file as `whole_lines` would give it."""
    if head.startswith(_UTF16_MARKS):
        head = head.decode("utf-16", "replace").encode()
    return _line_feeds(head.removeprefix(codecs.BOM_UTF8))


def whole_lines(stream: Stream, name: str) -> Iterator[Lines]:
    decoder = codecs.getincrementaldecoder("utf-16")("replace") if stream.peek(2).startswith(_UTF16_MARKS) else None
    if stream.peek(3).startswith(codecs.BOM_UTF8):
        stream.read(3)
    text, first = b"", 1
    while chunk := stream.read(CHUNK_BYTES):
        # The lines before wait for this chunk, so that a last line without an end stays with them.
        # A carriage return at their very end may still get its line feed.
        if end := max(text.rfind(b"\n"), text.rfind(b"\r", 0, -1)) + 1:
            yield (lines := Lines(_line_feeds(text[:end]), first, name))
            first += lines.text.count(b"\n")
        if len(text) - end > CHUNK_BYTES:
            raise damaged(name, f"line {first:,} has no end")
        text = text[end:] + (decoder.decode(chunk).encode() if decoder else chunk)
    yield Lines(_line_feeds(text.removesuffix(b"\x1a")), first, name)


def sections(stream: Stream, name: str, marked: re.Pattern[bytes]) -> Iterator[tuple[bool, Lines]]:
    """Each line that `marked` matches, with True, and the lines between them, with False."""
    for lines in whole_lines(stream, name):
        at, number = 0, lines.first
        for match in marked.finditer(lines.text):
            between = lines.text[at : match.start()]
            if between.strip():
                yield False, Lines(between, number, name)
            number += between.count(b"\n")
            yield True, Lines(match[0], number, name)
            at, number = match.end() + 1, number + 1
        if lines.text[at:].strip():
            yield False, Lines(lines.text[at:], number, name)


def numbers(lines: Lines, text: bytes | None = None, *, finite: bool = True) -> Numbers:
    """Numbers between blanks, as Fortran writes them. `text` is the same lines with other separators."""
    text = lines.text if text is None else text
    try:
        values = np.array(text.split(), np.float64)
    except ValueError:
        text = _TOUCHING.sub(b" -", _EXPONENT_WITHOUT_E.sub(b"E", text.translate(_FORTRAN_EXPONENT)))
        values = np.array([_number(word) for word in text.split()])
    characters = np.frombuffer(b" " + text, np.uint8)
    is_blank = (characters == ord(" ")) | (characters - 9 < 5)  # what bytes.split takes as blank
    firsts = np.flatnonzero(is_blank[:-1] & ~is_blank[1:]) + 1
    counts = np.bincount(np.searchsorted(np.flatnonzero(characters == ord("\n")), firsts))
    found = Numbers(lines, values, np.flatnonzero(counts), counts[counts > 0])
    if finite and not np.isfinite(values).all():
        found.require(np.logical_and.reduceat(np.isfinite(values), found.starts), "holds something that is no number")
    return found


def check_last_line(lines: Lines) -> None:
    """In columns of fixed width, a file that was cut within its last number still shows it."""
    *whole, last = lines.text.rsplit(b"\n", 50)[-50:]
    widths, trimmed = {len(line) for line in whole}, {len(line.rstrip()) for line in whole}
    is_fixed = 0 < len(widths) <= min(2, len(whole) // 2)  # an element's second line is shorter than its first
    if is_fixed and last.strip() and len(last) < max(widths) and len(last) not in widths | trimmed:
        raise lines.refusal(lines.text.count(b"\n"), "is cut short")


def _number(word: bytes) -> float:
    try:
        return float(word)
    except ValueError:
        return np.nan


def _line_feeds(text: bytes) -> bytes:
    return text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
