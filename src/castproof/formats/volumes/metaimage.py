"""MetaImage volumes (.mha, .mhd). ITK's own reader would hold a compressed volume in memory as a whole."""

import re

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.streams import damaged
from castproof.formats.volumes.text_headers import header_lines
from castproof.formats.volumes.volume_file import Request, VolumeFile, checked_shape, finite_numbers, not_a_volume
from castproof.formats.volumes.voxel_data import MAX_SKIP, Packing, numbered_files, stored_voxels

_TYPES = {
    **{"CHAR": "i1", "SHORT": "i2", "INT": "i4", "LONG": "i4", "LONG_LONG": "i8", "FLOAT": "f4", "DOUBLE": "f8"},
    **{"UCHAR": "u1", "USHORT": "u2", "UINT": "u4", "ULONG": "u4", "ULONG_LONG": "u8"},
}
_SYNONYMS = {
    "position": "offset",
    "origin": "offset",
    "rotation": "transformmatrix",
    "orientation": "transformmatrix",
    "elementbyteordermsb": "binarydatabyteordermsb",
}
_USED = {
    *("objecttype", "ndims", "dimsize", "elementtype", "elementnumberofchannels", "elementspacing", "elementsize"),
    *("binarydata", "compresseddata", "headersize", "distanceunits", *_SYNONYMS.values()),
}


class _Fields:
    def __init__(self, name: str) -> None:
        self.name = name
        self.written: dict[str, str] = {}

    def add(self, key: str, value: str) -> None:
        field = _SYNONYMS.get(key.lower(), key.lower())
        if self.written.setdefault(field, value) != value and field in _USED:
            raise InputError(f"The header of {self.name} gives {key} twice, under this or another name. Keep one.")

    def text(self, key: str, default: str | None = None) -> str:
        if (value := self.written.get(key.lower(), default)) is None:
            raise damaged(self.name, f"its header lacks the field {key}")
        return value

    def numbers(self, key: str, count: int) -> NDArray[np.float64] | None:
        return finite_numbers(self.text(key).split(), count, key, self.name) if key.lower() in self.written else None

    def integers(self, key: str, default: str | None = None) -> list[int]:
        if not re.fullmatch(r"(-?[0-9]{1,18}(\s+|$))+", value := self.text(key, default)):
            raise damaged(self.name, f"its {key} must be whole numbers")
        return [int(word) for word in value.split()]

    def flag(self, key: str, default: str) -> bool:
        if (value := self.text(key, default).lower()) not in ("true", "t", "1", "false", "f", "0"):
            raise damaged(self.name, f"its {key} is neither True nor False")
        return value in ("true", "t", "1")


def read_metaimage(request: Request) -> VolumeFile:
    bundle, name = request.bundle, request.name
    fields, listed, header_bytes = _header(request)
    if fields.text("ObjectType", "Image").lower() != "image":
        raise not_a_volume(name, "another object than an image")
    if (channels := fields.integers("ElementNumberOfChannels", "1")[0]) != 1:
        raise not_a_volume(name, f"{channels} values for each voxel")
    shape = checked_shape(fields.integers("DimSize"), name)
    if fields.integers("NDims") != [3]:
        raise damaged(name, "its NDims does not fit its DimSize")

    data_file = fields.text("ElementDataFile")
    is_attached = data_file.upper() == "LOCAL"
    names = [] if is_attached else listed or numbered_files(data_file, name) or [data_file]
    parts = [bundle.beside(request.member, part.strip('"')) for part in names] or [request.member]
    packing = _packing(fields, header_bytes if is_attached else 0)

    spacing = fields.numbers("ElementSpacing" if "elementspacing" in fields.written else "ElementSize", 3)
    matrix = fields.numbers("TransformMatrix", 9)
    directions = np.eye(3) if matrix is None else matrix.reshape(3, 3).T  # each three numbers are one axis
    if spacing is None and not np.allclose(directions, np.eye(3)):
        raise damaged(name, "its header has a TransformMatrix and no ElementSpacing")
    unit, notes = fields.text("DistanceUnits", "?"), []
    slope, offset = (fields.numbers(f"ElementToIntensityFunction{key}", 1) for key in ("Slope", "Offset"))
    if slope not in (None, 1) or offset not in (None, 0):
        notes.append(f"{name} states an intensity function. As in ITK, it is not applied: the stored values count.")
    return VolumeFile(
        "MetaImage",
        shape,
        packing.dtype.name,
        lambda: stored_voxels(bundle, parts, shape, packing, request.scratch),
        axes=None if spacing is None else directions * spacing,
        origin=fields.numbers("Offset", 3),
        units=None if unit == "?" else [unit],
        notes=notes,
    )


def _header(request: Request) -> tuple[_Fields, list[str], int]:
    """The fields, any list of data files, and the header's length. ElementDataFile is its last field."""
    fields = _Fields(request.name)
    with request.bundle.open(request.member) as stream:
        lines = filter(None, header_lines(stream, request.name))
        for line in lines:
            key, equals, value = (part.strip() for part in line.partition("="))
            if equals:
                fields.add(key, value)
            if key.lower() == "elementdatafile":
                is_list = re.fullmatch(r"(?i)LIST(\s+\dD?)?", value)
                return fields, list(lines) if is_list else [], stream.tell()
    raise damaged(request.name, "its header lacks the field ElementDataFile")


def _packing(fields: _Fields, header_bytes: int) -> Packing:
    written = fields.text("ElementType")
    if not (code := _TYPES.get(written.upper().removeprefix("MET_").removesuffix("_ARRAY"))):
        raise InputError(f"{fields.name} has the ElementType {written[:40]!r}. Save it as MET_FLOAT or MET_USHORT.")
    skip = fields.integers("HeaderSize", "0")[0]
    if not -1 <= skip <= MAX_SKIP:
        raise damaged(fields.name, "its HeaderSize is out of range")
    start = max(skip, header_bytes)  # HeaderSize counts from the start of the file
    if not fields.flag("BinaryData", "True"):
        return Packing(np.dtype(np.float64), "ascii", start)
    dtype = np.dtype(code).newbyteorder(">" if fields.flag("BinaryDataByteOrderMSB", "False") else "<")
    if fields.flag("CompressedData", "False"):
        return Packing(dtype, "zlib", start)
    return Packing(dtype, "raw", header_bytes, byte_skip=-1 if skip < 0 else start - header_bytes)
