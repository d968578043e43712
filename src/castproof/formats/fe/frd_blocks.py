"""Reads the blocks of a CalculiX result one after another, text or binary."""

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.fe.frd_text import MAX_LINE_BYTES, Integers, LineError, parse_elements, parse_values
from castproof.formats.streams import CHUNK_BYTES, Stream, damaged

# By the format's element type: our name, or None for shells and beams, and the number of nodes.
ELEMENT_TYPES: dict[int, tuple[str | None, int]] = {
    1: ("hex8", 8),
    2: ("wedge6", 6),
    3: ("tet4", 4),
    4: ("hex20", 20),
    5: ("wedge15", 15),
    6: ("tet10", 10),
    7: (None, 3),
    8: (None, 6),
    9: (None, 4),
    10: (None, 8),
    11: (None, 2),
    12: (None, 3),
    15: ("pyramid5", 5),
    16: ("pyramid13", 13),
}
# By a block's format indicator.
_ID_WIDTH = {0: 5, 1: 10}
_BINARY_TYPE = {2: "<f4", 3: "<f8"}

_END_OF_BLOCK = b"\n -3"

Parsed = TypeVar("Parsed")


class BlockReader:
    """Holds about a megabyte of the file at a time."""

    def __init__(self, stream: Stream, name: str) -> None:
        self.name = name
        self._stream = stream
        self._buffer = b""
        self._at = 0
        self._lines: int | None = 0  # None once binary data has made counting meaningless

    def damaged(self, cause: str) -> InputError:
        return damaged(self.name, f"{cause} (line {self._lines:,})" if self._lines else cause)

    def line(self) -> bytes:
        self._have(MAX_LINE_BYTES)
        if self._at == len(self._buffer):
            raise self.damaged("it ends without the closing record 9999, as when the solver did not finish")
        end = self._buffer.find(b"\n", self._at, self._at + MAX_LINE_BYTES) + 1
        if not end and len(self._buffer) - self._at >= MAX_LINE_BYTES:
            raise self.damaged("data stands where a header line belongs")
        self._count_lines(1)
        return self._take((end or len(self._buffer)) - self._at).rstrip()

    def finish(self) -> None:
        """Reads to the end, where a compressed file keeps its checksum."""
        while self._stream.read(CHUNK_BYTES):
            pass

    def values(self, count: int, components: int, coding: int) -> tuple[Integers, NDArray[np.float64]]:
        """The node ids of a block, and each node's values."""
        ids, values = [np.empty(0, np.int64)], [np.empty((0, components))]
        if coding in _BINARY_TYPE:
            record = np.dtype([("id", "<i4"), ("values", _BINARY_TYPE[coding], (components,))])
            for chunk in self._records(count, record.itemsize):
                records = np.frombuffer(chunk, record)
                ids.append(records["id"])
                values.append(records["values"])
        else:
            width, seen = self._id_width(coding), 0
            for some_ids, some_values in self._parsed(lambda lines: parse_values(lines, width, components)):
                ids.append(some_ids)
                values.append(some_values)
                if (seen := seen + len(some_ids)) > count:
                    break
            self._check_count(seen, count)
        with np.errstate(invalid="ignore"):
            return np.concatenate(ids), np.concatenate(values)

    def skip_values(self, count: int, components: int, coding: int) -> None:
        if coding in _BINARY_TYPE:
            for _ in self._records(count, 4 + components * np.dtype(_BINARY_TYPE[coding]).itemsize):
                pass
        else:
            for _ in self._parsed(self._check_within_block):
                pass

    def elements(self, count: int, coding: int) -> tuple[Integers, Integers, Integers]:
        """Each element's type and the place of its first node id, and all node ids."""
        if coding in _BINARY_TYPE:
            chunks = self._binary_elements(count)
        else:
            width = self._id_width(coding)
            chunks = self._parsed(lambda lines: parse_elements(lines, width))
        parts = [(np.empty(0, np.int64),) * 3]
        seen = seen_ids = 0
        for some_types, some_firsts, some_ids in chunks:
            parts.append((some_types, some_firsts + seen_ids, some_ids))
            seen, seen_ids = seen + len(some_types), seen_ids + len(some_ids)
            if seen > count or seen_ids > 20 * count:
                break
        self._check_count(seen, count)
        types, firsts, ids = (np.concatenate(part) for part in zip(*parts, strict=True))
        sizes = np.diff(firsts, append=len(ids))
        for kind in np.flatnonzero(np.bincount(types)):
            if firsts[0] != 0 or (sizes[types == kind] != self._node_count(int(kind))).any():
                raise self.damaged("an element has the wrong number of nodes for its type")
        return types, firsts, ids

    def _binary_elements(self, count: int) -> Iterator[tuple[Integers, Integers, Integers]]:
        self._lines = None
        while count:
            self._have(CHUNK_BYTES)
            words = np.frombuffer(self._buffer, "<i4", (len(self._buffer) - self._at) // 4, self._at)
            numbers, end = words.tolist(), 0
            heads: list[int] = []
            # A record is the element's id, type, group and material, then its nodes.
            while len(heads) < count and end + 4 < len(numbers):
                following = end + 4 + self._node_count(numbers[end + 1])
                if following > len(numbers):
                    break
                heads.append(end)
                end = following
            if not heads:
                raise self.damaged("it ends among its elements")
            starts = np.array(heads)
            ids = np.delete(words[:end], (starts[:, None] + np.arange(4)).ravel())
            yield words[starts + 1].astype(np.int64), starts - 4 * np.arange(len(starts)), ids.astype(np.int64)
            self._at += 4 * end
            count -= len(heads)

    def _node_count(self, kind: int) -> int:
        if kind not in ELEMENT_TYPES:
            raise InputError(
                f"{self.name} is damaged, or holds elements of the unknown type {kind}. "
                "Mesh the part with tetrahedra, hexahedra, wedges or pyramids."
            )
        return ELEMENT_TYPES[kind][1]

    def _id_width(self, coding: int) -> int:
        if coding not in _ID_WIDTH:
            raise self.damaged(f"a block has the unknown format {coding}")
        return _ID_WIDTH[coding]

    def _check_count(self, seen: int, count: int) -> None:
        if seen != count:
            held = f"{seen:,}" if seen < count else "more"
            raise self.damaged(f"a block announces {count:,} entries and holds {held}")

    @staticmethod
    def _check_within_block(lines: bytes) -> None:
        """A skipped block that has lost its end would swallow the next, and shift the numbers of the cases."""
        if (at := lines.find(b"C")) >= 0:
            raise LineError(lines.count(b"\n", 0, at))

    def _records(self, count: int, size: int) -> Iterator[bytes]:
        self._lines = None
        while count:
            some = min(count, CHUNK_BYTES // size)
            if not self._have(some * size):
                raise self.damaged("it ends within a block")
            yield self._take(some * size)
            count -= some

    def _parsed(self, parse: Callable[[bytes], Parsed]) -> Iterator[Parsed]:
        """Parses whole lines, a chunk at a time, up to and without the block's terminator."""
        while True:
            self._have(MAX_LINE_BYTES)
            if self._buffer.startswith(_END_OF_BLOCK[1:], self._at):
                self.line()
                return
            end = self._buffer.find(_END_OF_BLOCK, self._at) + 1 or self._buffer.rfind(b"\n", self._at) + 1
            if not end:
                raise self.damaged("it ends within a block")
            lines = self._take(end - self._at)
            try:
                parsed = parse(lines)
            except LineError as error:
                self._count_lines(error.index + 1)
                shown = lines.split(b"\n")[error.index][:100].decode("latin-1").rstrip()
                raise self.damaged(f"{shown!r} is no data line") from None
            self._count_lines(lines.count(b"\n"))
            yield parsed

    def _count_lines(self, count: int) -> None:
        if self._lines is not None:
            self._lines += count

    def _have(self, size: int) -> bool:
        if len(self._buffer) - self._at < size:
            self._buffer, self._at = self._buffer[self._at :] + self._stream.read(CHUNK_BYTES), 0
        return len(self._buffer) - self._at >= size

    def _take(self, size: int) -> bytes:
        self._at += size
        return self._buffer[self._at - size : self._at]
