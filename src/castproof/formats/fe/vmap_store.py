"""The groups and datasets of a VMAP file. Only hard links are followed, so no other file is ever opened."""

import math
from typing import Any

import h5py
from numpy.typing import NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.bundles import natural_order
from castproof.formats.isolation import getting_on
from castproof.formats.streams import MOST_DEFLATED, damaged

_SELF_CONTAINED = "Export one file that holds everything."


class Group:
    def __init__(self, group: Any, name: str, file_bytes: int) -> None:
        self._group, self._name, self._file_bytes = group, name, file_bytes

    def __contains__(self, key: str) -> bool:
        return bool(self._group.id.links.exists(key.encode()))

    def members(self) -> list[str]:
        """STATE-10 follows STATE-9."""
        limits.FILES.check(len(self._group), self._name, "Export only the casting and the states in use")
        return sorted(self._group, key=natural_order)

    def attribute(self, key: str, default: Any = None) -> Any:
        value = self._group.attrs.get(key, default)
        value = value.item() if getattr(value, "size", 0) == 1 else value
        return value.decode(errors="replace") if isinstance(value, bytes) else value

    def group(self, *keys: str) -> "Group":
        group = self
        for key in keys:
            group = Group(group._item(key, h5py.Group), self._name, self._file_bytes)
        return group

    def length(self, key: str) -> int:
        return int(max(self._item(key, h5py.Dataset).shape or (0,)))

    def array(self, key: str) -> NDArray:
        dataset = self._item(key, h5py.Dataset)
        if dataset.id.get_create_plist().get_external_count() or dataset.is_virtual:
            raise InputError(f"{self._name} keeps {key} in another file, which is not opened. {_SELF_CONTAINED}")
        held_bytes = min(dataset.id.get_storage_size(), self._file_bytes)
        is_packed = dataset.id.get_create_plist().get_nfilters()
        # On disk, a record has no padding: each takes at least a quarter of its size in memory.
        needed_bytes = dataset.size * dataset.dtype.itemsize // (4 if dataset.dtype.names else 1)
        # What was never written would read as 0.
        chunks = math.prod(-(-size // chunk) for size, chunk in zip(dataset.shape, dataset.chunks or (), strict=False))
        is_whole = not dataset.chunks or dataset.id.get_num_chunks() >= chunks
        if needed_bytes > held_bytes * (MOST_DEFLATED if is_packed else 1) or not is_whole:
            raise damaged(self._name, f"{dataset.name[:200]} announces more values than it holds")
        return dataset[()]

    def _item(self, key: str, kind: type) -> Any:
        getting_on()
        path = f"{self._group.name.rstrip('/')}/{key}"[:200]
        if key not in self:
            raise damaged(self._name, f"it lacks {path}")
        if not isinstance(self._group.get(key, getlink=True), h5py.HardLink):
            raise InputError(f"{path} in {self._name} is a link, which is not followed. {_SELF_CONTAINED}")
        if not isinstance(item := self._group[key], kind):
            raise damaged(self._name, f"{path} is no {kind.__name__.lower()}")
        return item
