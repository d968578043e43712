"""Room on disk for uploads in progress, and the clean-up after a crash."""

import fcntl
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path


class Scratch:
    """A directory of this process alone. Its lock tells other processes that the owner is alive."""

    def __init__(self, root: Path) -> None:
        root.mkdir(parents=True, exist_ok=True)
        self.root = root
        turn = _lock(root, fcntl.LOCK_EX)  # a directory must not be swept between its making and its locking
        self.path = Path(tempfile.mkdtemp(dir=root))
        self._held = _lock(self.path, fcntl.LOCK_EX)
        os.close(turn)

    def sweep(self) -> Iterator[str]:
        """Yields the name of everything that ended processes left behind, and then deletes it."""
        turn = _lock(self.root, fcntl.LOCK_EX)
        try:
            for directory in filter(Path.is_dir, self.root.iterdir()):
                try:
                    os.close(_lock(directory, fcntl.LOCK_EX | fcntl.LOCK_NB))
                except BlockingIOError:
                    continue
                yield from os.listdir(directory)
                shutil.rmtree(directory, ignore_errors=True)
        finally:
            os.close(turn)

    def close(self) -> None:
        os.close(self._held)


def _lock(directory: Path, how: int) -> int:
    descriptor = os.open(directory, os.O_RDONLY)
    try:
        fcntl.flock(descriptor, how)
    except OSError:
        os.close(descriptor)
        raise
    return descriptor
