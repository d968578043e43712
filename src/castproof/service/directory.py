"""The store as a directory."""

import os
import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from castproof.service.write_back import start_write_back

PIECE_BYTES = 2**22
# A larger write takes huge pages for its cache, which a virtual machine must first get from its host.
WRITE_BYTES = 2**18


def _sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


class Directory:
    def __init__(self, root: str) -> None:
        self.root = Path(root)

    def read(self, path: str) -> bytes:
        return (self.root / path).read_bytes()

    def read_ranges(self, path: str, starts: Sequence[int], length: int) -> Iterator[memoryview]:
        buffer = memoryview(bytearray(length))  # used again and again, so that it stays in the processor's cache
        with (self.root / path).open("rb", buffering=0) as file:
            for start in starts:
                if os.preadv(file.fileno(), [buffer], start) < length:
                    raise EOFError(path)
                yield buffer

    def size(self, path: str) -> int:
        return (self.root / path).stat().st_size

    def stream(self, path: str) -> Iterator[bytes]:
        def pieces(file: IO[bytes]) -> Iterator[bytes]:
            with file:
                yield from iter(lambda: file.read(PIECE_BYTES), b"")

        return pieces((self.root / path).open("rb"))

    def write(self, path: str, content: bytes | memoryview) -> None:
        with self._new(path) as new:
            new.writelines(content[start : start + WRITE_BYTES] for start in range(0, len(content), WRITE_BYTES))

    def write_file(self, path: str, file: IO[bytes]) -> None:
        file.seek(0)
        with self._new(path) as new:
            shutil.copyfileobj(file, new, WRITE_BYTES)

    def link(self, path: str, file: Path) -> bool:
        """False where the file lies on another disk."""
        target = self._room_for(path)
        _sync(file)  # or a power cut could leave the name with an empty file
        with suppress(OSError):
            os.link(file, target)
            return True
        return False

    def _room_for(self, path: str) -> Path:
        self.check()  # a share that is away must not be made anew, empty
        target = self.root / path
        target.parent.mkdir(parents=True, exist_ok=True)
        return target

    @contextmanager
    def _new(self, path: str) -> Iterator[IO[bytes]]:
        target = self._room_for(path)
        partial = target.with_name(f".{secrets.token_hex(8)}.part")
        try:
            with partial.open("wb") as file:
                yield file
                if file.tell() >= WRITE_BYTES:
                    start_write_back(file)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)

    def names(self, folder: str) -> list[str]:
        return os.listdir(self.root / folder)

    def delete_folder(self, folder: str) -> None:
        self.check()
        shutil.rmtree(self.root / folder, ignore_errors=True)

    def flush(self, folder: str) -> None:
        self.check()
        if (top := self.root / folder).is_dir():
            for path in (*top.rglob("*"), top, *(self.root / above for above in Path(folder).parents)):
                _sync(path)

    def check(self) -> None:
        self.root.stat()
