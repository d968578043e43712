"""VGSTUDIO's .vgi header with its .vol data. No specification is public: what is not understood is refused."""

import math
import re
from pathlib import PureWindowsPath

import numpy as np

from castproof.engine.inputs import Index
from castproof.errors import InputError
from castproof.formats.streams import CHUNK_BYTES, damaged
from castproof.formats.volumes.text_headers import header_lines
from castproof.formats.volumes.volume_file import Request, VolumeFile, checked_shape, finite_numbers
from castproof.formats.volumes.voxel_data import MAX_SKIP, Packing, stored_voxels

Section = dict[str, str]

_KINDS = {"unsigned integer": "u", "signed integer": "i", "integer": "i", "float": "f"}
_AS_RAW = "Name the .vol file, with its shape, data_type and spacing_mm."
_UNMOVED = {"position": [0] * 3, "relativeposition": [0] * 3, "rotate": [1, 0, 0, 0, 1, 0, 0, 0, 1]}


def read_vgi(request: Request) -> VolumeFile:
    name, sections = request.name, _sections(request)
    shown, geometry = sections.get("representation", {}), sections.get("geometry", {})
    files = [section for title, section in sections.items() if re.fullmatch(r"file\d*", title)]
    if not files or not all(file.get("name") for file in files):
        raise damaged(name, "it names no data file")
    if other := next((kind for file in files if (kind := file.get("fileformat", "raw")).lower() != "raw"), None):
        raise InputError(f"{name} describes {other[:40]!r} files. Name their folder or zip, without the .vgi file.")
    if set(shown.get("mirror", "").split()) - {"0"}:
        raise InputError(f"{name} mirrors its volume, which is not read. Export the volume from VGSTUDIO again.")

    # The name is often a path on the scanner's computer. The data is looked for beside the header alone.
    parts = [request.bundle.beside(request.member, _within_reach(file["name"])) for file in files]
    sizes = {_size(file if "size" in file else shown, name) for file in files}
    if len(sizes) > 1:
        raise InputError(f"The data files of {name} differ in size. Export the volume as one .vol file.")
    x, y, z = part_shape = sizes.pop()
    shape = checked_shape((x, y, z * len(files)), name)
    if "size" in shown and _size(shown, name) != shape:
        raise InputError(f"{name} shows a part or a resampling of its data, so its voxel size is unclear. {_AS_RAW}")
    packing = _packing(request, parts[0], files[0], shown, part_shape)

    notes, axes = [], None
    if "resolution" in geometry:
        axes = np.diag(finite_numbers(geometry["resolution"].split(), 3, "resolution", name))
    if not _reads(geometry, "scale", [1] * 3, name):
        raise InputError(f"{name} scales its volume, so its voxel size is unclear. {_AS_RAW}")
    if not all(_reads(geometry, key, unmoved, name) for key, unmoved in _UNMOVED.items()):
        notes.append(f"The position and rotation in {name} belong to VGSTUDIO's scene, and are not applied.")
    return VolumeFile(
        "VGSTUDIO vgi",
        shape,
        packing.dtype.name,
        lambda: stored_voxels(request.bundle, parts, shape, packing, request.scratch),
        axes=axes,
        units=[geometry["unit"]] if geometry.get("unit") else None,
        notes=notes,
    )


def _sections(request: Request) -> dict[str, Section]:
    """The sections of the volume and of its place in the scene."""
    sections: dict[str, Section] = {}
    group, section = "", Section()
    with request.bundle.open(request.member) as stream:
        for line in header_lines(stream, request.name):
            if line.startswith("{"):
                group, section = line.lower(), {}
            elif line.startswith("["):
                title, section = line.strip("[] ").lower(), {}
                is_second = sections.setdefault(title, section) is not section if group.startswith("{volume") else False
                if is_second and title in ("representation", "geometry", "file1"):
                    raise InputError(f"{request.name} describes several volumes. Export one volume alone.")
            else:
                key, _, value = line.partition("=")
                section[key.strip().lower()] = value.strip()
    return sections


def _within_reach(written: str) -> str:
    path = PureWindowsPath(written.strip('"'))
    return path.name if path.anchor else str(path)


def _reads(section: Section, key: str, expected: list[int], name: str) -> bool:
    return key not in section or np.allclose(finite_numbers(section[key].split(), len(expected), key, name), expected)


def _size(section: Section, name: str) -> Index:
    if not re.fullmatch(r"[0-9]{1,18}(\s+[0-9]{1,18}){2}", section.get("size", "")):
        raise damaged(name, "its size is not three whole numbers")
    return checked_shape([int(word) for word in section["size"].split()], name)


def _dtype(section: Section) -> np.dtype | None:
    kind, bits = _KINDS.get(section.get("datatype", "").lower()), section.get("bitsperelement")
    if not kind or bits not in ("8", "16", "32", "64") or (kind, bits) == ("f", "8"):
        return None
    return np.dtype(f"<{kind}{int(bits) // 8}")


def _packing(request: Request, part: str, file: Section, shown: Section, shape: Index) -> Packing:
    """The file's section tells how it is stored, and the other how VGSTUDIO holds it. Writers mix them up."""
    skip = file.get("skipheader", "0")
    if not re.fullmatch(r"[0-9]{1,10}", skip) or int(skip) > MAX_SKIP:
        raise damaged(request.name, "its SkipHeader is out of range")
    named = [dtype for section in (file, shown) if (dtype := _dtype(section))]
    if not named:
        raise InputError(f"{request.name} names no data type that is read. {_AS_RAW}")
    if len({dtype.itemsize for dtype in named}) > 1:
        needed_bytes = [int(skip) + math.prod(shape) * dtype.itemsize for dtype in named]
        held_bytes = _content_bytes(request, part, max(needed_bytes))
        if held_bytes not in needed_bytes:
            raise damaged(
                request.bundle.name_of(part),
                f"it holds {held_bytes:,} bytes, and its header announces {needed_bytes[0]:,} ({named[0].name}) "
                f"or {needed_bytes[1]:,} ({named[1].name})",
            )
        named = [named[needed_bytes.index(held_bytes)]]
    is_big = any("big" in value.lower() for key, value in file.items() if key in ("byteorder", "endian", "endianness"))
    return Packing(named[0].newbyteorder(">" if is_big else "<"), byte_skip=int(skip))


def _content_bytes(request: Request, part: str, most_bytes: int) -> int:
    if not request.bundle.is_gzipped(part):
        return request.bundle.stored_bytes(part)
    with request.bundle.open(part) as stream:
        while stream.tell() <= most_bytes and stream.read(CHUNK_BYTES):
            pass
        return stream.tell()
