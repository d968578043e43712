"""A table of x, y, z and a value, on a regular grid. Its rows come in any order; a missing point has no data."""

import math
import re
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import BinaryIO

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.bundles import open_bundle
from castproof.formats.scratch_files import scratch_file
from castproof.formats.streams import ZIP_MAGIC
from castproof.formats.tables.numbers import is_failed_number, is_number
from castproof.formats.tables.parts import read_table_parts
from castproof.formats.tables.reading import read_table
from castproof.formats.tables.table import PERCENT_MEND, Table, split_unit
from castproof.formats.volumes.raw_voxels import RawVoxels, file_stamp
from castproof.formats.volumes.regular_axes import regular_axis
from castproof.formats.volumes.volume_file import MAX_AXIS_VOXELS, Request, VolumeFile, checked_shape, choose_array
from castproof.schemas.volume import VolumeLayout

_WORDS = r"(pos(ition)?|coord(inate)?s?|koord(inate)?)"
_UNITS = r"mm|cm|m|[uµμ]m|in|inch"
_COUNTERS = r"^(id|nr|no|n|index|point|punkt|point ?id|number|nummer|vtk.*)$"
_MOST_VOXELS_PER_ROW = 1000
_BATCH = 1 << 20  # points, and voxels, at a time


def _coordinate_columns(table: Table) -> list[int] | None:
    """The columns that are headed x, y and z; None unless there is one of each."""
    found = [
        table.matching(rf"^(({_WORDS} ?)?{axis}( ?{_WORDS})?|points {number})( (in )?({_UNITS}))?$")
        for number, axis in enumerate("xyz")
    ]
    return [columns[0] for columns in found] if all(len(columns) == 1 for columns in found) else None


def is_point_table(path: Path, name: str) -> bool:
    """Whether the file starts as a table whose headings name x, y and z."""
    with suppress(InputError), open_bundle(path, name) as bundle, ExitStack() as stack:
        request = Request(
            bundle, bundle.members[0], VolumeLayout(), Path(stack.enter_context(TemporaryDirectory())), stack
        )
        return _coordinate_columns(next(_parts(request))) is not None
    return False


def read_point_table(request: Request) -> VolumeFile:
    name, notes = request.name, list[str]()
    parts = _parts(request)
    first = next(parts)
    coordinates, offered = _columns(first)
    if request.stated.array and request.stated.array not in offered:
        column = first.column(request.stated.array)
    else:
        column = offered[choose_array(request, list(offered), notes)]

    rows, seen = 0, [np.empty(0)] * 3
    with scratch_file(request.scratch, 0, name) as (file, spooled):
        for table in chain([first], parts):
            points = np.column_stack([*map(table.numbers, coordinates), _values(table, column)])
            seen = [np.union1d(before, new) for before, new in zip(seen, points.T, strict=False)]
            if max(map(len, seen)) > MAX_AXIS_VOXELS:
                raise _irregular(name, "xyz"[int(np.argmax([len(values) for values in seen]))])
            rows += len(points)
            file.write(points.data)

    axes = []
    for axis, values in zip("xyz", seen, strict=True):
        if len(values) == 1:
            raise InputError(f"All points of {name} have the same {axis}. A scan is a volume: give all its layers.")
        if not (regular := regular_axis(values)):
            raise _irregular(name, axis)
        axes.append(regular)
    origin, steps, sizes = (np.array(figures) for figures in zip(*axes, strict=True))
    if math.prod(sizes.tolist()) > _MOST_VOXELS_PER_ROW * rows:
        raise _irregular(name, "x, y and z")
    shape = checked_shape(sizes.tolist(), name)
    if (lacking := math.prod(shape) - rows) > 0:
        notes.append(f"{name} lacks {lacking:,} of the {math.prod(shape):,} points of its grid: they have no data.")
    units = [_length_unit(first, column) for column in coordinates]
    return VolumeFile(
        "point table",
        shape,
        "float64",
        lambda: _gridded(spooled, shape, origin, steps, request),
        np.diag(steps),
        origin,
        [unit or max(units) for unit in units] if any(units) else None,
        notes,
        list(offered),
    )


def _irregular(name: str, axis: str) -> InputError:
    return InputError(f"The {axis} of {name} lie on no regular grid. Export the points in even steps along x, y and z.")


def _parts(request: Request) -> Iterator[Table]:
    stream = request.stack.enter_context(request.bundle.open(request.member))
    if stream.peek(4).startswith(ZIP_MAGIC):  # a workbook
        return iter([read_table(request.bundle.as_file(request.member, request.scratch), request.name)])
    return read_table_parts(stream, request.name)


def _columns(table: Table) -> tuple[list[int], dict[str, int]]:
    """Those of the coordinates, and by their names those that may hold the values."""
    if not any(table.names) and len(table.names) == 4:
        return [0, 1, 2], {"column 4": 3}
    if not (coordinates := _coordinate_columns(table)):
        raise table.heading_refusal("a scan's table needs the columns x, y, z and one of values. Name them so.")
    taken = {*coordinates, *table.matching(_COUNTERS), *filter(partial(_holds_words, table), range(len(table.names)))}
    offered = {title: column for column, title in enumerate(table.names) if title and column not in taken}
    if not offered:
        raise table.heading_refusal("there is no column of values beside x, y and z. Add it, with a heading.")
    if len(offered) < sum(bool(title) for column, title in enumerate(table.names) if column not in taken):
        raise table.heading_refusal("two columns of values have the same name. Rename one.")
    return coordinates, offered


def _holds_words(table: Table, column: int) -> bool:
    cells = [str(cell).rstrip(" %") for cell in table.columns[column][:1000]]
    return not any(map(is_number, cells)) and not all(map(_marks_no_data, cells))


def _marks_no_data(cell: str) -> bool:
    return cell in ("", "-") or is_failed_number(cell)


def _length_unit(table: Table, column: int) -> str:
    in_name = re.search(rf"[\W_]({_UNITS})$", split_unit(table.names[column])[0], re.IGNORECASE)
    return table.unit(column).removeprefix("in ") or (in_name[1] if in_name else "")


def _values(table: Table, column: int) -> NDArray[np.float64]:
    values = table.numbers_or_nan(column)
    for row in np.flatnonzero(np.isnan(values)).tolist():
        if not _marks_no_data(cell := str(table.columns[column][row])):
            mend = PERCENT_MEND if cell.endswith("%") else "Leave the cell empty where there is no data."
            raise table.refusal(row, column, f"{cell[:60]!r} is no number. {mend}")
    for is_valid in table.matching("^vtkvalidpointmask$"):  # ParaView writes zeros where it found no data
        values[table.numbers(is_valid) == 0] = np.nan
    return values


def _gridded(spooled: Path, shape: Index, origin: NDArray, steps: NDArray, request: Request) -> RawVoxels:
    count = math.prod(shape)
    with scratch_file(request.scratch, 8 * count, request.name) as (file, path), spooled.open("rb") as source:
        for start in range(0, count, _BATCH):
            file.write(np.full(min(_BATCH, count - start), np.nan).data)
        while len(points := np.frombuffer(source.read(32 * _BATCH)).reshape(-1, 4)):
            points = points[~np.isnan(points[:, 3])]
            indices = np.rint((points[:, :3] - origin) / steps).astype(np.int64)
            places = indices @ (1, shape[0], shape[0] * shape[1])
            order = np.argsort(places)
            for run in np.split(order, np.flatnonzero(np.diff(places[order] // _BATCH)) + 1) if len(order) else ():
                _place(file, places[run], points[run], request.name)
    spooled.unlink()
    return RawVoxels(path, 0, np.dtype(np.float64), shape, file_stamp(path.stat()), request.name)


def _place(file: BinaryIO, places: NDArray[np.int64], points: NDArray[np.float64], name: str) -> None:
    """Writes points whose places rise, and lie within one batch of voxels."""
    start, values = int(places[0]), points[:, 3]
    file.seek(8 * start)
    stretch = np.frombuffer(file.read(8 * (int(places[-1]) - start + 1))).copy()
    before = stretch[places - start]
    stretch[places - start] = values
    if (differs := (stretch[places - start] != values) | (~np.isnan(before) & (before != values))).any():
        point = ", ".join(f"{value:g}" for value in points[differs.argmax(), :3])
        raise InputError(f"{name} gives two values for the point ({point}). Keep one, or make them two scans.")
    file.seek(8 * start)
    file.write(stretch.data)
