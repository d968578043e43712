"""Voxels in an uncompressed file, read box by box."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Index
from castproof.errors import ExecutionError

_CALL_COST_BYTES = 16_384  # copying this much costs about as much as one more read call
_BAND_BYTES = 1 << 20  # stays in the processor's cache


def file_stamp(status: os.stat_result) -> tuple[int, int]:
    """Changes when the file does."""
    return status.st_size, status.st_mtime_ns


@dataclass(frozen=True)
class RawVoxels:
    """x runs fastest. The file is never mapped: mapped pages would count as the process's memory."""

    path: Path
    offset: int
    dtype: np.dtype
    shape: Index
    stamp: tuple[int, int]
    name: str

    def read(self, start: Index, stop: Index) -> NDArray[np.float32]:
        return self.read_as(start, stop, np.float32)

    def read_as(self, start: Index, stop: Index, dtype: type[np.generic]) -> NDArray:
        """The box from start up to stop (both x, y, z), indexed [z, y, x]."""
        if not all(0 <= low <= high <= size for low, high, size in zip(start, stop, self.shape, strict=True)):
            raise ValueError(f"the box from {start} to {stop} does not lie in a grid of {self.shape}")
        box = np.empty([high - low for low, high in zip(start, stop, strict=True)][::-1], dtype)
        try:
            with open(self.path, "rb", buffering=0) as file, np.errstate(over="ignore", invalid="ignore"):
                if box.size:
                    for z, plane in enumerate(box, start[2]):
                        self._read_plane(file.fileno(), plane, start[0], start[1], z)
                if file_stamp(os.fstat(file.fileno())) != self.stamp:
                    raise self._changed()
        except OSError as error:
            raise ExecutionError(f"{self.name} can no longer be read: {error.strerror}. Run the job again.") from None
        return box

    def _read_plane(self, descriptor: int, plane: NDArray, x: int, y: int, z: int) -> None:
        rows, width = plane.shape
        size, row_bytes = self.dtype.itemsize, self.shape[0] * self.dtype.itemsize
        offset = self.offset + (z * self.shape[1] + y) * row_bytes
        if width == self.shape[0] and plane.dtype == self.dtype:
            self._fill(descriptor, plane, offset)
        elif row_bytes - width * size > _CALL_COST_BYTES:
            stored = plane if plane.dtype == self.dtype else np.empty(plane.shape, self.dtype)
            for number, row in enumerate(stored):
                self._fill(descriptor, row, offset + number * row_bytes + x * size)
            plane[:] = stored
        else:
            band = np.empty((min(rows, max(1, _BAND_BYTES // row_bytes)), self.shape[0]), self.dtype)
            for first in range(0, rows, len(band)):
                stored = band[: rows - first]
                self._fill(descriptor, stored, offset + first * row_bytes)
                plane[first : first + len(stored)] = stored[:, x : x + width]

    def _fill(self, descriptor: int, target: NDArray, offset: int) -> None:
        done = os.preadv(descriptor, [target.data], offset)
        while done < target.nbytes:
            if not (count := os.preadv(descriptor, [target.reshape(-1).view(np.uint8)[done:].data], offset + done)):
                raise self._changed()
            done += count

    def _changed(self) -> ExecutionError:
        return ExecutionError(f"{self.name} changed while it was read. Run the job again once it is complete.")
