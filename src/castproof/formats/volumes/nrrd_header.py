"""The header of an NRRD volume: how its values are stored, and where its voxels lie."""

import re
import warnings
from dataclasses import dataclass
from itertools import takewhile
from typing import Any

import nrrd
import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.streams import Stream, damaged
from castproof.formats.volumes.text_headers import header_lines
from castproof.formats.volumes.volume_file import checked_shape, not_a_volume
from castproof.formats.volumes.voxel_data import MAX_SKIP, numbered_files

_TYPES = {
    "i1": "signed char|int8",
    "u1": "uchar|unsigned char|uint8",
    "i2": "short|signed short|int16",
    "u2": "ushort|unsigned short|uint16",
    "i4": "int|signed int|int32",
    "u4": "uint|unsigned int|uint32",
    "i8": "longlong|long long|signed long long|int64",
    "u8": "ulonglong|unsigned long long|uint64",
    "f4": "float|float32",
    "f8": "double|float64",
}
_ENCODINGS = {"raw": "raw", "gzip": "gzip|gz", "bzip2": "bzip2|bz2", "ascii": "ascii|text|txt"}
_FIELDS = {
    field.replace(" ", ""): field
    for field in (
        *("type", "dimension", "sizes", "endian", "encoding", "data file", "line skip", "byte skip", "kinds"),
        *("space", "space units", "space origin", "space directions"),
        *("spacings", "units", "axis mins", "axis maxs", "centerings"),
    )
} | {"centers": "centerings"}
_UNUSED_FIELDS = re.compile(
    "content|number|blocksize|(old)?(min|max)|sampleunits|thicknesses|labels|spacedimension|measurementframe"
)
_SPATIAL_KINDS = {"domain", "space", "none", "???"}


@dataclass(frozen=True)
class Header:
    """Lengths are in the file's own units."""

    shape: Index
    dtype: np.dtype
    encoding: str
    line_skip: int
    byte_skip: int  # -1: the data is the end of the file
    data_files: list[str]  # empty where the data follows the header
    axes: NDArray[np.float64] | None  # one step along each index, as columns
    origin: NDArray[np.float64] | None  # the first voxel's centre
    units: list[str] | None  # along the three axes of space
    space: str | None


def read_header(stream: Stream, name: str) -> Header:
    """Leaves the stream at the first byte after the header."""
    fields, listed_files = _fields(list(takewhile(bool, header_lines(stream, name))), name)
    for field in ("type", "dimension", "sizes", "encoding"):
        if field not in fields:
            raise damaged(name, f"its header lacks the field {field!r}")
    shape = _shape(fields, name)
    encoding = _one_of(_ENCODINGS, fields["encoding"], "encoding", name)
    line_skip, byte_skip = fields.get("line skip", 0), fields.get("byte skip", 0)
    if not (0 <= line_skip <= MAX_SKIP and (0 if encoding == "ascii" else -1) <= byte_skip <= MAX_SKIP):
        raise damaged(name, "its line skip or byte skip is out of range")
    axes, origin, units = _geometry(fields, shape, name)
    return Header(
        shape=shape,
        dtype=_dtype(fields, encoding, name),
        encoding=encoding,
        line_skip=line_skip,
        byte_skip=byte_skip,
        data_files=_data_files(fields.get("data file"), listed_files, name),
        axes=axes,
        origin=origin,
        units=units if units and any(unit not in ("", "???") for unit in units) else None,
        space=fields.get("space"),
    )


def _fields(lines: list[str], name: str) -> tuple[dict[str, Any], list[str]]:
    fields: dict[str, Any] = {}
    for number, line in enumerate(lines[1:], 2):
        written, colon, value = line.partition(":")
        key = written.lower().replace(" ", "")
        is_pair = ":=" in line and (key not in _FIELDS or value.startswith("="))  # its key may hold a colon
        if line.startswith("#") or is_pair or _UNUSED_FIELDS.fullmatch(key):
            continue
        if not colon or key not in _FIELDS:
            raise InputError(f"{name}, line {number}: {line[:80]!r} is no field of an NRRD header. Check its spelling.")
        if (field := _FIELDS[key]) in fields:
            raise InputError(f"{name}, line {number}: the header gives {field!r} twice. Keep one.")
        if field in ("space origin", "space directions"):
            value = re.sub(r"\([^()]*\)", lambda vector: "".join(vector[0].split()) + " ", value)
        try:
            with warnings.catch_warnings(action="ignore"):
                fields[field] = nrrd.read_header([lines[0], f"{field}: {value}"])[field]
        except (nrrd.NRRDError, ValueError, IndexError, TypeError, OverflowError) as error:
            raise damaged(name, f"line {number}, {line[:80]!r}, cannot be read ({str(error)[:100]})") from None
        if field == "data file" and value.split()[:1] == ["LIST"]:
            return fields, lines[number:]
    return fields, []


def _one_of(spellings: dict[str, str], written: str, field: str, name: str) -> str:
    for meaning, known in spellings.items():
        if written.lower() in known.split("|"):
            return meaning
    usual = ", ".join(known.split("|")[0] for known in spellings.values())
    raise InputError(f"{name} has the {field} {written[:40]!r}, which is not read. Save it with one of: {usual}.")


def _shape(fields: dict[str, Any], name: str) -> Index:
    if fields["dimension"] != 3:
        raise not_a_volume(name, f"{fields['dimension']}-D data")
    kinds = [kind.lower() for kind in fields.get("kinds", [])]
    if kinds[2:] == ["list"]:  # as some writers mark the slices of a stack
        kinds.pop()
    if not _SPATIAL_KINDS.issuperset(kinds):
        raise not_a_volume(name, "an axis that is not one of space")
    if len(fields["sizes"]) != 3:
        raise damaged(name, "its sizes are not three positive numbers")
    return checked_shape(fields["sizes"], name)


def _dtype(fields: dict[str, Any], encoding: str, name: str) -> np.dtype:
    dtype = np.dtype(
        _one_of(_TYPES, re.sub(r"(?i)_t$|(?<=short) int$|(?<=long) int$", "", fields["type"]), "type", name)
    )
    if encoding == "ascii":
        return np.dtype(np.float64)  # as it is unpacked
    if dtype.itemsize == 1:
        return dtype
    if (endian := fields.get("endian", "").lower()) not in ("little", "big"):
        raise InputError(f"{name} does not state its byte order. Add 'endian: little' or 'endian: big' to its header.")
    return dtype.newbyteorder("<" if endian == "little" else ">")


def _numbers(fields: dict[str, Any], field: str, shape: tuple[int, ...], name: str) -> NDArray[np.float64] | None:
    """The field's numbers; None where it is absent, or NaN throughout."""
    if field not in fields:
        return None
    try:
        numbers = np.array(fields[field], np.float64)
    except ValueError:
        numbers = np.zeros(0)
    if numbers.size and np.isnan(numbers).all():
        return None
    if numbers.shape != shape or not (np.abs(numbers) < 1e30).all():
        raise InputError(f"The {field} of {name} must give finite numbers for three axes. Export the volume again.")
    return numbers


def _geometry(
    fields: dict[str, Any], shape: Index, name: str
) -> tuple[NDArray[np.float64] | None, NDArray[np.float64] | None, list[str] | None]:
    origin = _numbers(fields, "space origin", (3,), name)
    units = fields.get("space units") or fields.get("units")
    if (directions := _numbers(fields, "space directions", (3, 3), name)) is not None:
        return directions.T, origin, units

    spacings, lows, highs = (_numbers(fields, field, (3,), name) for field in ("spacings", "axis mins", "axis maxs"))
    # An axis's ends are the outer faces of its end voxels, unless it is centred on nodes.
    centerings = [*fields.get("centerings", []), "cell", "cell", "cell"][:3]
    is_node = np.array([centering.lower() == "node" for centering in centerings])
    if spacings is None and lows is not None and highs is not None:
        spacings = (highs - lows) / np.maximum(np.array(shape) - is_node, 1)
    if spacings is None:
        return None, origin, units
    if lows is not None and highs is not None and ((highs - lows) * spacings < 0).any():
        raise InputError(f"The spacings of {name} run against its axis mins and maxs. Correct their signs.")
    if origin is None and lows is not None:
        origin = lows + np.where(is_node, 0, spacings / 2)
    return np.diag(spacings), origin, units


def _data_files(written: str | None, listed: list[str], name: str) -> list[str]:
    if written is None:
        return []
    return listed or numbered_files(written, name) or [written]
