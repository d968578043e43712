"""The object store: a directory, or a bucket. It tells an object that is missing from a store that is away."""

import errno
import logging
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import IO

from obstore.exceptions import BaseError

from castproof.errors import ExecutionError
from castproof.service.bucket import Bucket
from castproof.service.directory import Directory

DISK_FULL = (errno.ENOSPC, errno.EDQUOT)

log = logging.getLogger("castproof")


class StoreOutageError(ExecutionError):
    """The store does not answer. That says nothing about what it holds."""


def is_passing(error: BaseException) -> bool:
    """Whether the same step may well succeed later."""
    return isinstance(error, StoreOutageError) or (isinstance(error, OSError) and error.errno in DISK_FULL)


@cache
def _connect(location: str) -> Bucket | Directory:
    return Bucket(location) if "://" in location else Directory(location)


def _in_brief(cause: Exception) -> str:
    """The rest of S3's answer may quote the signed request."""
    if told := re.findall("<(?:Code|Message)>([^<]*)", str(cause)):
        return ": ".join(told[:2]).removesuffix(".")
    return str(cause).partition("\n")[0]


def _outage(cause: Exception) -> StoreOutageError:
    log.warning("The store does not answer: %s", _in_brief(cause))
    return StoreOutageError("The store does not answer. The server's log has the cause.")


@dataclass(frozen=True)
class Store:
    """Small when pickled, so that a worker elsewhere can read for itself. A write is whole or absent."""

    location: str  # an absolute directory, or s3://bucket/prefix

    def connect(self) -> Bucket | Directory:
        """Checks the settings, and sends nothing."""
        return _connect(self.location)

    @contextmanager
    def _asking(self, for_object: bool = True) -> Iterator[Bucket | Directory]:
        place = self.connect()
        try:
            yield place
        except FileNotFoundError as error:
            if not for_object:
                raise _outage(error) from error
            if isinstance(place, Directory) or "NoSuchBucket" in str(error):
                self.check()
            raise
        except (BaseError, OSError) as error:
            if is_passing(error):
                raise
            raise _outage(error) from error

    def check(self) -> None:
        with self._asking(for_object=False) as place:
            place.check()

    def check_at_start(self) -> None:
        try:
            self.connect().check()
        except (BaseError, OSError) as error:
            raise ExecutionError(
                f"The store {self.location} cannot be used: {_in_brief(error)}. "
                "Check CASTPROOF_STORE_URL, and for a bucket the AWS_ variables."
            ) from error

    def read(self, path: str) -> bytes | None:
        with suppress(FileNotFoundError), self._asking() as place:
            return place.read(path)
        return None

    def read_ranges(self, path: str, starts: Sequence[int], length: int) -> Iterator[memoryview]:
        """Each range is valid until the next is drawn. Raises EOFError if the object ends too soon."""
        with self._asking() as place:
            yield from place.read_ranges(path, starts, length)

    def has(self, path: str) -> bool:
        with suppress(FileNotFoundError), self._asking() as place:
            place.size(path)
            return True
        return False

    def names(self, folder: str) -> list[str]:
        """Of the objects and folders directly in it."""
        with suppress(FileNotFoundError), self._asking() as place:
            return place.names(folder)
        return []

    def stream(self, path: str) -> Iterator[bytes]:
        """Raises FileNotFoundError at once, before a piece is drawn."""

        def watched(pieces: Iterator[bytes]) -> Iterator[bytes]:
            with self._asking():
                yield from pieces

        with self._asking() as place:
            return watched(place.stream(path))

    def write(self, path: str, content: bytes | memoryview) -> None:
        with self._asking(for_object=False) as place:
            place.write(path, content)

    def write_file(self, path: str, file: Path | IO[bytes]) -> None:
        opened = file.open("rb") if isinstance(file, Path) else nullcontext(file)
        with opened as source, self._asking(for_object=False) as place:
            place.write_file(path, source)

    def keep(self, path: str, file: Path) -> None:
        """Stores a file that nobody will change. On the same disk, that needs no copy."""
        with self._asking(for_object=False) as place:
            if isinstance(place, Directory) and place.link(path, file):
                return
        self.write_file(path, file)

    def flush(self, folder: str) -> None:
        """Makes its objects outlast a power cut. This comes before the record that names them."""
        with self._asking() as place:
            place.flush(folder)

    @contextmanager
    def as_file(self, path: str) -> Iterator[Path]:
        """The object as a file to read. Raises FileNotFoundError if there is none."""
        if isinstance(place := self.connect(), Directory):
            with self._asking():
                file = (place.root / path).resolve(strict=True)
            yield file
            return
        with tempfile.NamedTemporaryFile() as copy:
            copy.writelines(self.stream(path))
            copy.flush()
            yield Path(copy.name)

    def delete_folder(self, folder: str) -> None:
        with self._asking(for_object=False) as place:
            place.delete_folder(folder)
