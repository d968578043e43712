"""A scan's fields as a VTK image, in part coordinates. VTK's own writer would need all of them in memory."""

import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import IO

import numpy as np

from castproof.compiled import Array
from castproof.engine.executor import Executor, Progress
from castproof.engine.exhibits.scan_field import ScanField
from castproof.engine.inputs import Grid
from castproof.engine.kernels.block import Box

_ARRAYS = {"density_g_cm3": "<f4", "utilisation": "<f4", "finding": "<i4", "state": "u1"}
_VTK_TYPES = {"<f4": "Float32", "<i4": "Int32", "u1": "UInt8"}
_BLOCK_BYTES = 2**20


def write_field(field: ScanField, path: Path, executor: Executor, progress: Progress) -> None:
    """Tiles come in any order, so they are gathered in scratch files, and those are compressed block by block."""
    with ExitStack() as stack:
        gathered = {name: stack.enter_context(tempfile.TemporaryFile(buffering=0)) for name in _ARRAYS}
        for points, values, labels in field.tiles(executor, progress):
            # ParaView draws no contour beside NaN.
            arrays = values.density_g_cm3, np.nan_to_num(values.utilisation), labels, values.state
            for (name, kind), array in zip(_ARRAYS.items(), arrays, strict=True):
                _put(gathered[name], field.grid, points, array.astype(kind, copy=False))
        numbers = field.numbers_by_label().astype("<i4")
        with path.open("wb") as file:
            file.write(_head(field, [0] * len(_ARRAYS)))
            start, offsets = file.tell(), list[int]()
            for name, raw in gathered.items():
                progress("packing the fields", len(offsets), len(_ARRAYS))
                offsets.append(file.tell() - start)
                _append(file, raw, numbers if name == "finding" else None)
            file.write(b"\n</AppendedData>\n</VTKFile>\n")
            file.seek(0)
            file.write(_head(field, offsets))


def _put(file: IO[bytes], grid: Grid, points: Box, values: Array) -> None:
    (width, height, _), (x, y, z) = grid.shape, points.start
    planes = values.reshape(points.shape_zyx)
    if planes.shape[2] == width:  # its rows follow each other in the file
        planes = planes.reshape(len(planes), 1, -1)
    for k, plane in enumerate(planes, z):
        for j, row in enumerate(plane, y):
            left, offset = row.data.cast("B"), ((k * height + j) * width + x) * values.itemsize
            while left:
                written = os.pwrite(file.fileno(), left, offset)
                left, offset = left[written:], offset + written


def _blocks(raw: IO[bytes], numbers: Array | None) -> Iterator[bytes]:
    while block := raw.read(_BLOCK_BYTES):
        yield block if numbers is None else numbers[np.frombuffer(block, "<i4")].tobytes()


def _append(file: IO[bytes], raw: IO[bytes], numbers: Array | None) -> None:
    """The number of blocks, their size, that of a shorter last one, and each one's packed size; then the blocks."""
    size, start = os.fstat(raw.fileno()).st_size, file.tell()
    head = [-(-size // _BLOCK_BYTES), _BLOCK_BYTES, size % _BLOCK_BYTES]
    file.seek(8 * (len(head) + head[0]), os.SEEK_CUR)
    head += [file.write(zlib.compress(block, 1)) for block in _blocks(raw, numbers)]
    file.seek(start)
    file.write(np.array(head, "<u8").tobytes())
    file.seek(0, os.SEEK_END)


def _listed(numbers: Array) -> str:
    return " ".join(map(repr, numbers.ravel().tolist()))


def _head(field: ScanField, offsets: list[int]) -> bytes:
    """Of the same length for any offsets, so that it can be written again once they are known."""
    grid = field.grid
    extent = " ".join(f"0 {length - 1}" for length in grid.shape)
    arrays = "".join(
        f'<DataArray type="{_VTK_TYPES[kind]}" Name="{name}" format="appended" offset="{offset}"'.ljust(110) + "/>\n"
        for (name, kind), offset in zip(_ARRAYS.items(), offsets, strict=True)
    )
    return (
        '<?xml version="1.0"?>\n<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" '
        'header_type="UInt64" compressor="vtkZLibDataCompressor">\n'
        f'<ImageData WholeExtent="{extent}" Origin="{_listed(grid.origin_mm)}" Spacing="{_listed(grid.spacing_mm)}" '
        f'Direction="{_listed(grid.axes_mm / grid.spacing_mm)}">\n'
        '<FieldData><DataArray type="Int32" Name="voxels_per_step" NumberOfTuples="1" format="ascii">'
        f"{field.stride}</DataArray></FieldData>\n"
        f'<Piece Extent="{extent}">\n<PointData Scalars="utilisation">\n{arrays}</PointData>\n</Piece>\n'
        '</ImageData>\n<AppendedData encoding="raw">\n_'
    ).encode()
