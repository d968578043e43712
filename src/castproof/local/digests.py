"""The SHA-256 of a job's files, computed beside the work."""

import hashlib
import os
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from castproof.errors import CancelledError, ExecutionError
from castproof.formats.streams import open_file

_CHUNK_BYTES = 32 << 20  # large, since the thread must win the interpreter's lock again after each
_THREADS = 2


def _stamp(status: os.stat_result) -> tuple[int, ...]:
    return status.st_ino, status.st_size, status.st_mtime_ns


class Digests:
    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(_THREADS, thread_name_prefix="castproof-hash")
        self._closed = threading.Event()
        self._started: dict[Path, tuple[tuple[int, ...], Future[str]]] = {}

    def start(self, path: Path, name: str) -> None:
        """Call it before the file is read for its content, so that `sha256` notices any change in between."""
        if path not in self._started:
            self._started[path] = self._stamp_now(path, name), self._pool.submit(self._hash, path, name)

    def sha256(self, path: Path, name: str) -> str:
        """Waits for it, or computes it here if its turn has not come."""
        self.start(path, name)
        stamp, task = self._started[path]
        if task.cancel():
            task = Future()
            task.set_result(self._hash(path, name))
            self._started[path] = stamp, task
        digest = task.result()
        if self._stamp_now(path, name) != stamp:
            raise ExecutionError(f"{name} changed while it was read. Run the job again once it is complete.")
        return digest

    def close(self) -> None:
        self._closed.set()
        self._pool.shutdown(cancel_futures=True)

    @staticmethod
    def _stamp_now(path: Path, name: str) -> tuple[int, ...]:
        with open_file(path, name) as file:
            return _stamp(os.fstat(file.fileno()))

    def _hash(self, path: Path, name: str) -> str:
        digest = hashlib.sha256()
        with open_file(path, name) as file:
            buffer = memoryview(bytearray(min(os.fstat(file.fileno()).st_size, _CHUNK_BYTES)))
            while count := file.readinto(buffer):
                if self._closed.is_set():
                    raise CancelledError("The job has ended.")
                digest.update(buffer[:count])
        return digest.hexdigest()
