"""Lets the disk work while we do. Linux would leave new data in memory, and the fsync would wait for it all."""

import ctypes
from typing import IO

SYNC_FILE_RANGE_WRITE = 2

_sync_file_range = getattr(ctypes.CDLL(None), "sync_file_range", None)


def start_write_back(file: IO[bytes]) -> None:
    """A hint, which makes nothing durable: the fsync must still follow, and it reports any fault."""
    if _sync_file_range:
        file.flush()
        from_start = to_end = ctypes.c_int64(0)
        _sync_file_range(file.fileno(), from_start, to_end, SYNC_FILE_RANGE_WRITE)
