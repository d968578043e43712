"""NRRD volumes, attached or detached."""

import re

from castproof.formats.volumes.nrrd_header import read_header
from castproof.formats.volumes.volume_file import Request, VolumeFile
from castproof.formats.volumes.voxel_data import Packing, stored_voxels

_ANATOMICAL = re.compile(r"(left|right)-.*|ras|las|lps", re.IGNORECASE)


def read_nrrd(request: Request) -> VolumeFile:
    bundle, name = request.bundle, request.name
    with bundle.open(request.member) as stream:
        header = read_header(stream, name)
        header_bytes = 0 if header.data_files else stream.tell()
    parts = [bundle.beside(request.member, part) for part in header.data_files] or [request.member]
    packing = Packing(header.dtype, header.encoding, header_bytes, header.line_skip, header.byte_skip)
    notes = []
    if header.space and _ANATOMICAL.fullmatch(header.space):
        notes.append(f"{name} names the anatomical space {header.space[:40]}; its coordinates are taken as written.")
    return VolumeFile(
        "NRRD",
        header.shape,
        header.dtype.name,
        lambda: stored_voxels(bundle, parts, header.shape, packing, request.scratch),
        header.axes,
        header.origin,
        header.units,
        notes,
    )
