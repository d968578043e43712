"""Tells by its content what an FE file is."""

import re
from enum import Enum

from castproof.formats.bundles import Bundle
from castproof.formats.fe.abaqus_reports import REPORT
from castproof.formats.fe.ansys_listings import LISTING
from castproof.formats.fe.rst import is_ansys_result
from castproof.formats.text_lines import as_utf8

HEAD_BYTES = 1 << 16


class FeKind(Enum):
    FRD = "CalculiX .frd"
    VTU = "VTK .vtu"
    VTK = "VTK .vtk"
    RST = "Ansys .rst"
    VMAP = "VMAP"
    INP = ".inp mesh"
    LISTING = "Ansys listing"
    REPORT = "Abaqus report"
    ODB = "Abaqus .odb"


WHOLE_RESULTS = (FeKind.FRD, FeKind.VTU, FeKind.VTK, FeKind.RST, FeKind.VMAP)

_FRD = re.compile(rb"(\xef\xbb\xbf)?(\r?\n)*    [12][CU]")
_VTU = re.compile(rb"<VTKFile[^>]*type\s*=\s*.UnstructuredGrid")
_HDF5 = b"\x89HDF\r\n\x1a\n"
_KEYWORD = re.compile(rb"(?im)^[ \t]*\*(node|element|heading|include|part)[ \t]*(,|$)")


def fe_kind(bundle: Bundle, member: str) -> FeKind | None:
    head, suffix = bundle.head(member, HEAD_BYTES), bundle.suffix_of(member)
    if suffix == ".odb":
        return FeKind.ODB
    if _FRD.match(head):
        return FeKind.FRD
    if _VTU.search(head, 0, 4096):
        return FeKind.VTU
    if head.lstrip()[:14].lower() == b"# vtk datafile":
        return FeKind.VTK
    if is_ansys_result(head):
        return FeKind.RST
    if head.startswith(_HDF5):  # the root group's names stand near the start
        return FeKind.VMAP if suffix == ".vmap" or b"VMAP\0" in head or b"\4VMAP" in head else None
    text = as_utf8(head)
    if _KEYWORD.search(text) or (suffix == ".inp" and text.lstrip().startswith(b"*")):
        return FeKind.INP
    return FeKind.REPORT if REPORT.search(text) else FeKind.LISTING if LISTING.search(text) else None
