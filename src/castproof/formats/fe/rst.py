"""Ansys results (.rst). This much is known from the header alone; Ansys's own library reads the rest."""

import importlib.util
import os
import shutil
import struct
from pathlib import Path

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.fe.result import FeResult, check_size, mode_shapes_refusal
from castproof.formats.isolation import call_apart
from castproof.formats.streams import damaged

# Words of the result header, which is the second record, as ansys-mapdl-reader names them.
_HEADER_AT = 103 * 4
_HEADER = struct.Struct("<i3xB40i")
_NODES, _ELEMENTS, _ANALYSIS, _SETS, _END, _SECTORS, _LONG_END = 2, 6, 7, 8, 9, 20, 22
_COMPRESSED = 0b111000
_STATIC, _TRANSIENT = 0, 4
_MODE_SHAPES = (1, 2, 3, 8)  # buckling, modal, harmonic, spectrum
_LEAST_RECORD_BYTES = 16


def is_ansys_result(head: bytes) -> bool:
    """Every binary file of Ansys starts with a record of 100 words, and the first says 12 for results."""
    return head[:4] == struct.pack("<i", 100) and head[8:12] == struct.pack("<i", 12)


def read_rst(bundle: Bundle, member: str, scratch: Path) -> FeResult:
    name = bundle.name_of(member)
    announced_bytes = _check_header(bundle.head(member), name)
    if not _has_library():
        raise InputError(
            f"{name} is an Ansys result, which needs the extra castproof[ansys]. In castproof's folder, run "
            'pip install ".[ansys]" on the machine that reads the file. Or export listings: see docs/formats.md.'
        )
    path = bundle.as_file(member, scratch)
    if (size_bytes := path.stat().st_size) < announced_bytes:
        raise damaged(name, f"its header announces {announced_bytes:,} bytes, and it has {size_bytes:,}")
    if not os.access(path, os.W_OK):  # the library opens for writing, and would read nothing
        path = Path(shutil.copyfile(path, scratch / "writable.rst"))
    return call_apart(name, _read_sets, path, name)


def _has_library() -> bool:
    try:
        return importlib.util.find_spec("ansys.mapdl.reader") is not None
    except ImportError:
        return False


def _check_header(head: bytes, name: str) -> int:
    """The least size that the file must have."""
    if len(head) < _HEADER_AT + _HEADER.size:
        raise damaged(name, "it ends within its header")
    _, flags, *words = _HEADER.unpack_from(head, _HEADER_AT)
    if flags & _COMPRESSED:
        raise InputError(f"{name} is compressed in a way that cannot be read. Solve again after /FCOMP,RST,0.")
    if words[_ANALYSIS] in _MODE_SHAPES:
        raise mode_shapes_refusal(name)
    if words[_ANALYSIS] not in (_STATIC, _TRANSIENT):
        raise InputError(
            f"{name} is not the result of a static or transient analysis. Solve a static step for each load."
        )
    if words[_SECTORS] > 1:
        raise InputError(f"{name} is one sector of a cyclic model. Solve the whole casting.")
    if min(words[_NODES], words[_ELEMENTS], words[_SETS]) < 1:
        raise InputError(f"{name} holds no results. Check that the solver finished.")
    check_size(name, nodes=words[_NODES], elements=words[_ELEMENTS], cases=words[_SETS])
    end = (words[_LONG_END] % 2**32 + words[_LONG_END + 1] * 2**32) or words[_END]
    return max(4 * end, _LEAST_RECORD_BYTES * (words[_NODES] + words[_ELEMENTS]))


def _read_sets(path: Path, name: str) -> FeResult:
    from castproof.formats.fe.rst_sets import read_sets  # the library takes seconds to import

    return read_sets(path, name)
