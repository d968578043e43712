"""A 3-D dataset of an HDF5 file. Only hard links are followed, so nothing outside the file is ever opened."""

import math
from collections.abc import Iterator
from pathlib import Path

import h5py
import numpy as np

from castproof import limits
from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.isolation import getting_on
from castproof.formats.streams import damaged, library_faults
from castproof.formats.volumes.bare_arrays import array_shape, with_x_fastest
from castproof.formats.volumes.raw_voxels import RawVoxels, file_stamp
from castproof.formats.volumes.volume_file import (
    Request,
    VolumeFile,
    check_held,
    checked_type,
    choose_array,
    finite_numbers,
    not_a_volume,
)
from castproof.formats.volumes.voxel_writer import SLAB_VOXELS, Slab, write_slabs

_SELF_CONTAINED = "Save the values in the file itself."


def read_hdf5(request: Request) -> VolumeFile:
    name, path = request.name, request.bundle.as_file(request.member, request.scratch)
    notes: list[str] = []
    with library_faults(name):
        file = request.stack.enter_context(h5py.File(path, "r", locking=False))
        arrays = _volumes_in(file, request)
        dataset = file[choose_array(request, arrays, notes)]
        dtype = checked_type(dataset.dtype, name)
        labels = "".join(str(label) for label in dataset.attrs.get("DIMENSION_LABELS", ())).lower()
        shape, is_xyz = array_shape(request, dataset.shape, notes, labels)
        _check_storage(dataset, path, name)
        scale, offset, fill = _packing(dataset, name)
    if is_packed := not request.is_mask and ((scale, offset) != (1, 0) or not np.isnan(fill)):
        notes.append(f"The scale_factor, add_offset and _FillValue that {name} states were applied.")

    def stored(sizes: Index) -> RawVoxels:
        if is_packed:
            slabs = ((z, y, np.where(v == fill, np.nan, v * scale + offset)) for z, y, v in _slabs(dataset, name))
            return write_slabs(slabs, sizes, np.dtype(np.float32), request.scratch, name)
        with library_faults(name):
            is_plain = dataset.id.get_type() == h5py.h5t.py_create(dtype) and not file.userblock_size
            if is_plain and (start := dataset.id.get_offset()) is not None:
                check_held(path.stat().st_size - start, sizes, dtype, name)
                return RawVoxels(path.absolute(), start, dtype, sizes, file_stamp(path.stat()), name)
        return write_slabs(_slabs(dataset, name), sizes, dtype, request.scratch, name)

    return VolumeFile(
        "HDF5", shape, dtype.name, lambda: with_x_fastest(request, shape, is_xyz, stored), notes=notes, arrays=arrays
    )


def _packing(dataset: h5py.Dataset, name: str) -> tuple[float, float, float]:
    """netCDF's attributes (CF conventions, 2.5.1 and 8.1): a scale, an offset, and the stored value for no data."""
    scale, offset = (
        float(finite_numbers(np.ravel(dataset.attrs.get(key, neutral)).tolist(), 1, key, name)[0])
        for key, neutral in (("scale_factor", 1), ("add_offset", 0))
    )
    return scale, offset, float(np.ravel(dataset.attrs.get("_FillValue", np.nan))[0])


def _volumes_in(file: h5py.File, request: Request) -> list[str]:
    name, wanted = request.name, (request.stated.array or "").strip("/")
    volumes, leading_out, ranks, seen, groups = [], [], set(), {file["/"].id}, [("", 0)]
    for folder, depth in groups:
        limits.NESTING.check(depth, name, "Save the volume in a file of its own")
        group = file[folder or "/"]
        for key in group:
            getting_on()
            path, link = f"{folder}{key}", group.get(key, getlink=True)
            limits.FILES.check(len(seen), name, "Save the volume in a file of its own")
            if isinstance(link, h5py.ExternalLink):
                leading_out.append(path)
            elif isinstance(link, h5py.HardLink) and (item := group[key]).id not in seen:
                seen.add(item.id)
                if isinstance(item, h5py.Group):
                    groups.append((f"{path}/", depth + 1))
                elif isinstance(item, h5py.Dataset):
                    ranks.add(item.ndim)
                    volumes += [path] * (item.ndim == 3)
    if links := [path for path in leading_out if not volumes or f"{wanted}/".startswith(f"{path}/")]:
        raise InputError(f"{links[0][:200]!r} in {name} links to another file, which is not opened. {_SELF_CONTAINED}")
    if not volumes:
        raise not_a_volume(name, f"{max(ranks)}-D data, and no 3-D dataset" if ranks else "no dataset")
    return volumes


def _check_storage(dataset: h5py.Dataset, path: Path, name: str) -> None:
    properties = dataset.id.get_create_plist()
    if dataset.is_virtual or properties.get_external_count():
        raise InputError(f"{name} keeps its values in other files, which are not opened. {_SELF_CONTAINED}")
    for code, _, _, title in map(properties.get_filter, range(properties.get_nfilters())):
        if not h5py.h5z.filter_avail(code):
            raise InputError(f"{name} is packed with the filter {title[:40].decode('latin-1')!r}. Save it with gzip.")
    if not dataset.chunks:
        check_held(min(dataset.id.get_storage_size(), path.stat().st_size), dataset.shape, dataset.dtype, name)
        return
    limits.PIXELS.check(math.prod(dataset.chunks), name, "Save it in smaller chunks")
    chunks = math.prod(-(-size // chunk) for size, chunk in zip(dataset.shape, dataset.chunks, strict=True))
    # HDF5 would read what was never written as 0, which as a porosity is sound metal.
    is_fill_meant = properties.fill_value_defined() == h5py.h5d.FILL_VALUE_USER_DEFINED
    if (written := dataset.id.get_num_chunks()) < chunks and not is_fill_meant:
        raise damaged(name, f"only {written:,} of its {chunks:,} chunks were written, and it states no fill value")


def _slabs(dataset: h5py.Dataset, name: str) -> Iterator[Slab]:
    """Whole chunks, so that each is unpacked once; fewer of their layers where a row of them is very large."""
    depth, height, width = dataset.shape
    layers, rows, _ = dataset.chunks or (1, 1, 1)
    rows = min(height, rows * max(1, SLAB_VOXELS // (layers * rows * width)), max(1, 16 * SLAB_VOXELS // width))
    layers = min(layers, max(1, 16 * SLAB_VOXELS // (rows * width)))
    for z in range(0, depth, layers):
        for y in range(0, height, rows):
            with library_faults(name):
                values = np.asarray(dataset[z : z + layers, y : y + rows])
            yield z, y, values
