"""Voxels as sharded Zarr 3 arrays in the store.

A chunk is a bar of 4 × 4 voxels across and up to 256 along x, so a tile's halo costs little. Chunks are not
compressed (scan noise hardly shrinks) and each ends in a CRC-32C. All chunks are written, at fixed offsets.
zarr-python reads these arrays, but is not used here: it takes a missing chunk for the fill value.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import ceil
from typing import Any

import google_crc32c
import numpy as np
from numpy.typing import NDArray

from castproof.engine.executor import Threads
from castproof.engine.inputs import Index, Voxels
from castproof.errors import ExecutionError
from castproof.service.store import Store

FORMAT_VERSION = 1
BAR = 4
LARGEST_SHARD = (32, 256, 256)  # z, y, x
SHARDS_PER_READ = 4  # along x, so that the source is read in long rows
WRITING_THREADS = 4
CHECKSUM = np.dtype("<u4")
DATA_TYPES = {"float32": np.dtype("<f4"), "uint8": np.dtype("u1")}


@dataclass(frozen=True)
class StoredVoxels:
    """Voxels in the store. Shapes here are z, y, x, as Zarr has them."""

    store: Store
    path: str
    name: str
    shape: Index
    shard: Index
    data_type: str

    def read(self, start: Index, stop: Index) -> NDArray[np.float32]:
        low, high = np.array(start[::-1]), np.array(stop[::-1])
        if (low < 0).any() or (high > self.shape).any():
            raise IndexError(f"The box from {start} to {stop} leaves {self.name}.")
        box = np.empty(high - low, np.float32)
        if box.size:
            for place in product(*map(range, low // self.shard, (high - 1) // self.shard + 1)):
                corner = np.multiply(place, self.shard)
                first, last = np.maximum(low, corner), np.minimum(high, corner + self.shard)
                self._read_shard(place, first - corner, box[tuple(map(slice, first - low, last - low))])
        return box

    def _read_shard(self, place: tuple[int, ...], first: NDArray[np.int64], box: NDArray[np.float32]) -> None:
        (z, y, x), (depth, height, width) = first.tolist(), box.shape
        size = self._chunk.itemsize
        layers = range(z // BAR, ceil((z + depth) / BAR))
        bars = ceil((y + height) / BAR) - y // BAR
        starts = [(layer * (self.shard[1] // BAR) + y // BAR) * size for layer in layers]
        for layer, row in zip(layers, self._rows(place, starts, bars * size), strict=True):
            chunks = np.frombuffer(row, self._chunk)
            if _checksums(row, size) != chunks["checksum"].tolist():
                raise self._lost(place, "is damaged")
            for level in range(max(z, layer * BAR), min(z + depth, (layer + 1) * BAR)):
                _copy_lines(chunks["values"][:, level % BAR, :, x : x + width], y % BAR, box[level - z])

    def _rows(self, place: tuple[int, ...], starts: list[int], length: int) -> Iterator[memoryview]:
        try:
            yield from self.store.read_ranges(self._key(place), starts, length)
        except FileNotFoundError:
            raise self._lost(place, "is missing") from None
        except EOFError:
            raise self._lost(place, "is cut short") from None

    @property
    def _chunk(self) -> np.dtype[np.void]:
        return np.dtype([("values", DATA_TYPES[self.data_type], (BAR, BAR, self.shard[2])), ("checksum", CHECKSUM)])

    def _key(self, place: tuple[int, ...]) -> str:
        return f"{self.path}/c." + ".".join(map(str, place))

    def _lost(self, place: tuple[int, ...], fault: str) -> ExecutionError:
        return ExecutionError(
            f"A part of {self.name} is lost: the chunk {self._key(place)} in the store {fault}. Upload the scan again."
        )


def _copy_lines(bars: NDArray[Any], skip: int, plane: NDArray[np.float32]) -> None:
    plane[:] = bars.reshape(-1, plane.shape[1])[skip : skip + len(plane)]


def _checksums(chunks: memoryview, size: int) -> list[int]:
    length = size - CHECKSUM.itemsize
    return [google_crc32c.value(chunks[start : start + length]) for start in range(0, len(chunks), size)]


def _metadata(array: StoredVoxels) -> dict[str, Any]:
    codecs = [{"name": "bytes", "configuration": {"endian": "little"}}, {"name": "crc32c"}]
    sharding = {"chunk_shape": [BAR, BAR, array.shard[2]], "codecs": codecs, "index_codecs": codecs}
    return {
        "zarr_format": 3,
        "node_type": "array",
        "attributes": {"castproof_format_version": FORMAT_VERSION},
        "shape": list(array.shape),
        "dimension_names": ["z", "y", "x"],
        "data_type": array.data_type,
        "fill_value": "NaN" if array.data_type == "float32" else 0,
        "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": list(array.shard)}},
        "chunk_key_encoding": {"name": "default", "configuration": {"separator": "."}},
        "codecs": [{"name": "sharding_indexed", "configuration": {**sharding, "index_location": "end"}}],
    }


def open_array(store: Store, path: str, shape: Index, name: str) -> StoredVoxels:
    """The array that write_array left at path. The shape is x, y, z; messages call the array by name."""
    try:
        metadata = json.loads(store.read(f"{path}/zarr.json") or b"")
        if metadata["attributes"]["castproof_format_version"] > FORMAT_VERSION:
            raise ExecutionError(f"{name} was stored by a later release of castproof. Upgrade to it.")
        shard = tuple(metadata["chunk_grid"]["configuration"]["chunk_shape"])
        array = StoredVoxels(store, path, name, shape[::-1], shard, metadata["data_type"])
        if metadata == _metadata(array):
            return array
    except (ValueError, LookupError, TypeError):
        pass
    raise ExecutionError(f"{name} is lost: {path}/zarr.json in the store is missing or damaged. Upload the scan again.")


class _NotBytesError(Exception):
    """A value does not fit into uint8."""


def write_array(store: Store, path: str, source: Voxels, shape: Index, *, try_bytes: bool = False) -> None:
    """Copies the voxels a few shards at a time. With try_bytes, they take a byte each if that loses nothing."""
    z, y, x = (
        BAR * ceil(length / ceil(length / largest) / BAR)  # equal shards leave the least padding
        for length, largest in zip(shape[::-1], LARGEST_SHARD, strict=True)
    )
    array = StoredVoxels(store, path, path, shape[::-1], (z, y, x), "uint8" if try_bytes else "float32")
    corners = product(range(0, shape[2], z), range(0, shape[1], y), range(0, shape[0], x * SHARDS_PER_READ))
    threads = Threads(min(Threads().workers, WRITING_THREADS))
    try:
        for _ in threads.map(_write_shards, (array, source), corners):
            pass
    except _NotBytesError:
        return write_array(store, path, source, shape)
    store.write(f"{path}/zarr.json", json.dumps(_metadata(array)).encode())


def _write_shards(task: tuple[StoredVoxels, Voxels], corner: Index) -> None:
    """One layer of bars at a time, which is copied and summed while it is in the processor's cache."""
    array, source = task
    (z, y, x), (depth, height, width) = corner, array.shard
    stop_z, stop_y, stop_x = np.minimum((z + depth, y + height, x + width * SHARDS_PER_READ), array.shape).tolist()
    layers, bars, size = depth // BAR, height // BAR, array._chunk.itemsize
    index = _index(layers * bars, size)
    shards = {left: np.empty(layers * bars * size + len(index), np.uint8).data for left in range(x, stop_x, width)}
    padded = np.zeros((BAR, height, len(shards) * width), np.float32)
    for layer in range(layers):
        planes = int(np.clip(stop_z - z - layer * BAR, 0, BAR))
        if planes:
            bottom = z + layer * BAR
            padded[:planes, : stop_y - y, : stop_x - x] = source.read((x, y, bottom), (stop_x, stop_y, bottom + planes))
        padded[planes:] = 0
        if array.data_type == "uint8" and not np.array_equal(padded, np.clip(np.rint(padded), 0, 255)):
            raise _NotBytesError
        for left, shard in shards.items():
            row = shard[layer * bars * size :][: bars * size]
            chunks = np.frombuffer(row, array._chunk)
            chunks["values"] = padded[:, :, left - x :][:, :, :width].reshape(BAR, bars, BAR, width).swapaxes(0, 1)
            chunks["checksum"] = _checksums(row, size)
    for left, shard in shards.items():
        shard[-len(index) :] = index
        array.store.write(array._key((z // depth, y // height, left // width)), shard)


def _index(count: int, size: int) -> bytes:
    """The end of a shard: each chunk's offset and length."""
    index = np.column_stack([np.arange(count) * size, np.full(count, size)]).astype("<u8").tobytes()
    return index + google_crc32c.value(index).to_bytes(CHECKSUM.itemsize, "little")
