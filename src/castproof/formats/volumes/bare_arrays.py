"""Arrays without geometry: raw files and NumPy's .npy. The user states where their voxels lie."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.streams import damaged, library_faults
from castproof.formats.volumes.raw_voxels import RawVoxels
from castproof.formats.volumes.volume_file import Request, VolumeFile, checked_shape, checked_type
from castproof.formats.volumes.voxel_data import Packing, stored_voxels
from castproof.formats.volumes.voxel_writer import transposed

_MAX_NPY_HEADER_BYTES = 10_000  # NumPy's own limit


def read_raw(request: Request) -> VolumeFile:
    bundle, stated, name = request.bundle, request.stated, request.name
    if not stated.shape or not (stated.data_type or request.is_mask):
        raise InputError(
            f"{name} has no header. Name its header file (.nhdr, .mhd or .vgi), or state its shape and data_type."
        )
    shape, skip = checked_shape(stated.shape, name), stated.header_bytes or 0
    dtype = np.dtype(stated.data_type) if stated.data_type else _mask_type(request, shape)
    packing = Packing(dtype.newbyteorder(">" if stated.byte_order == "big" else "<"), byte_skip=skip)
    needed_bytes, held_bytes = skip + math.prod(shape) * dtype.itemsize, bundle.stored_bytes(request.member)
    if held_bytes != needed_bytes and not bundle.is_gzipped(request.member):
        raise InputError(
            f"{name} holds {held_bytes:,} bytes, and {' × '.join(map(str, shape))} voxels of {dtype.name} need "
            f"{needed_bytes:,}. Check its shape, data_type and header_bytes, and that the file is complete."
        )
    return _volume(request, "raw", shape, packing, is_z_fastest=stated.axis_order == "xyz", notes=[])


def _mask_type(request: Request, shape: Index) -> np.dtype:
    """Only whether a value is zero counts, so its width is all that must be known."""
    width = request.bundle.stored_bytes(request.member) / math.prod(shape)
    return np.dtype(f"u{width:.0f}" if width in (2, 4, 8) else "u1")


def read_npy(request: Request) -> VolumeFile:
    """Only the header goes through NumPy, which evaluates it as a literal. Objects are refused, not unpickled."""
    from numpy.lib import format as npy

    name = request.name
    with request.bundle.open(request.member) as stream, library_faults(name):
        is_old = npy.read_magic(stream) == (1, 0)
        if int.from_bytes(stream.peek(4)[: 2 if is_old else 4], "little") > _MAX_NPY_HEADER_BYTES:
            raise damaged(name, "its header is too long")
        sizes, is_fortran, dtype = (npy.read_array_header_1_0 if is_old else npy.read_array_header_2_0)(stream)
        packing = Packing(checked_type(dtype, name), header_bytes=stream.tell())
    notes: list[str] = []
    shape, is_xyz = array_shape(request, sizes, notes)
    return _volume(request, "NumPy npy", shape, packing, is_z_fastest=is_xyz != is_fortran, notes=notes)


def array_shape(request: Request, sizes: Sequence[int], notes: list[str], labels: str = "") -> tuple[Index, bool]:
    """Voxels along x, y and z, and whether the array's indices come in that order. Both orders are common."""
    given, stated = checked_shape(sizes, request.name), request.stated
    order = stated.axis_order or (labels if labels in ("xyz", "zyx") else None)
    if not order and given[0] != given[2] and stated.shape in (given, given[::-1]):
        order = "xyz" if stated.shape == given else "zyx"
    if not order:
        if not request.may_guess:
            raise InputError(
                f"{request.name} holds an array of {' × '.join(map(str, given))} and does not say which index is x. "
                "Set axis_order: zyx for a stack of slices indexed [z, y, x], or xyz."
            )
        notes.append(f"{request.name} is shown as indexed [z, y, x]; a scan must state its axis_order.")
    return (given, True) if order == "xyz" else (given[::-1], False)


def with_x_fastest(
    request: Request, shape: Index, is_z_fastest: bool, stored: Callable[[Index], RawVoxels]
) -> RawVoxels:
    return transposed(stored(shape[::-1]), request.scratch) if is_z_fastest else stored(shape)


def _volume(
    request: Request, format: str, shape: Index, packing: Packing, *, is_z_fastest: bool, notes: list[str]
) -> VolumeFile:
    def stored(sizes: Index) -> RawVoxels:
        return stored_voxels(request.bundle, [request.member], sizes, packing, request.scratch)

    return VolumeFile(
        format, shape, packing.dtype.name, lambda: with_x_fastest(request, shape, is_z_fastest, stored), notes=notes
    )
