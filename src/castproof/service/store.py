"""The object store: a directory, or a bucket."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import IO

from obstore.store import LocalStore, ObjectStore, from_url

PIECE_BYTES = 2**22


@cache
def _connect(location: str) -> ObjectStore:
    return from_url(location) if "://" in location else LocalStore(location)


@dataclass(frozen=True)
class Store:
    """Small when pickled, so that a worker elsewhere can read for itself. A write is whole or absent."""

    location: str  # an absolute directory, or a URL

    @property
    def objects(self) -> ObjectStore:
        return _connect(self.location)

    def read(self, path: str) -> bytes | None:
        try:
            return bytes(self.objects.get(path).bytes())
        except FileNotFoundError:
            return None

    def read_ranges(self, path: str, starts: Sequence[int], length: int) -> Iterator[memoryview]:
        """Each range is valid until the next is drawn. Raises EOFError if the object ends too soon."""
        if (on_disk := self._on_disk(path)) is None:
            if self.objects.head(path)["size"] < max(starts) + length:  # obstore would panic
                raise EOFError(path)
            ranges = self.objects.get_ranges(path, starts=starts, lengths=[length] * len(starts), coalesce=0)
            yield from (memoryview(content) for content in ranges)
            return
        buffer = memoryview(bytearray(length))  # used again and again, so that it stays in the processor's cache
        with on_disk.open("rb", buffering=0) as file:
            for start in starts:
                if os.preadv(file.fileno(), [buffer], start) < length:
                    raise EOFError(path)
                yield buffer

    def has(self, path: str) -> bool:
        try:
            self.objects.head(path)
        except FileNotFoundError:
            return False
        return True

    def stream(self, path: str) -> Iterator[bytes]:
        return (bytes(piece) for piece in self.objects.get(path).stream(PIECE_BYTES))

    def write(self, path: str, content: bytes | memoryview) -> None:
        self.objects.put(path, content, use_multipart=False)

    def write_file(self, path: str, file: Path | IO[bytes]) -> None:
        self.objects.put(path, file, max_concurrency=2)

    def keep(self, path: str, file: Path) -> None:
        """Stores a file that nobody will change. On the same disk, that needs no copy."""
        if target := self._on_disk(path):
            target.parent.mkdir(parents=True, exist_ok=True)
            with suppress(OSError):
                return os.link(file, target)
        self.write_file(path, file)

    @contextmanager
    def as_file(self, path: str) -> Iterator[Path]:
        """The object as a file to read. Raises FileNotFoundError if there is none."""
        if file := self._on_disk(path):
            yield file.resolve(strict=True)
            return
        with tempfile.NamedTemporaryFile() as copy:
            copy.writelines(self.stream(path))
            copy.flush()
            yield Path(copy.name)

    def delete_folder(self, folder: str) -> None:
        if directory := self._on_disk(folder):
            shutil.rmtree(directory, ignore_errors=True)
            return
        for batch in self.objects.list(folder):
            self.objects.delete([entry["path"] for entry in batch])

    def _on_disk(self, path: str) -> Path | None:
        return None if "://" in self.location else Path(self.location, path)
