"""Tells a volume's format by its content, and finds the file to start from in a zip or a folder."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import PurePosixPath

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.streams import damaged
from castproof.formats.text import shown_encoding
from castproof.formats.volumes.volume_file import Request, VolumeFile, choose_array


@dataclass(frozen=True)
class Kind:
    title: str
    reader: str  # module and function; imported when it is needed, since some libraries take long
    mark: bytes  # matches the start of such a file
    suffixes: tuple[str, ...]
    is_native: bool = False  # whether a compiled library parses it

    def read(self, request: Request) -> VolumeFile:
        module, function = self.reader.split(".")
        reader: Callable[[Request], VolumeFile] = getattr(
            import_module(f"castproof.formats.volumes.{module}"), function
        )
        return reader(request)

    def marks(self, head: bytes) -> bool:
        return bool(re.match(self.mark, head.removeprefix(b"\xef\xbb\xbf"), re.DOTALL))


_HDF5_MARK = rb"(|.{512}|.{1024}|.{2048})\x89HDF\r\n\x1a\n"  # MATLAB puts a block of its own first
_META_MARK = rb"(\s*\w+[ \t]*=[^\n]*\n)*?\s*(ObjectType|NDims)[ \t]*="

NRRD = Kind("NRRD", "nrrd_volume.read_nrrd", rb"NRRD000", (".nhdr", ".nrrd"))
METAIMAGE = Kind("MetaImage", "metaimage.read_metaimage", _META_MARK, (".mhd", ".mha"))
VGI = Kind("VGSTUDIO", "vgi.read_vgi", rb"(?i)\s*\{(volume|default|scene)\d*\}", (".vgi",))
VTI = Kind("VTK image", "vti.read_vti", rb"\s*(<[?!].*?)?<VTKFile[^>]*type\s*=\s*.ImageData", (".vti",), True)
NPY = Kind("NumPy", "bare_arrays.read_npy", rb"\x93NUMPY", (".npy",))
HDF5 = Kind("HDF5", "hdf5.read_hdf5", _HDF5_MARK, (".h5", ".hdf5", ".hdf", ".nxs"), True)
DICOM = Kind("DICOM", "dicom_series.read_dicom", rb".{128}DICM", (".dcm", ".dicom", ".diconde"), True)
TIFF = Kind("TIFF", "tiff_volume.read_tiff", rb"II[*+]\x00|MM\x00[*+]", (".tif", ".tiff"), True)
RAW = Kind("raw", "bare_arrays.read_raw", rb"(?!)", (".raw", ".vol", ".zraw", ".bin", ".img"))
POINTS = Kind("point table", "point_tables.read_point_table", rb"(?!)", (".csv", ".txt", ".tsv", ".xyz", ".xlsx"))

KINDS = (NRRD, METAIMAGE, VGI, VTI, NPY, HDF5, DICOM, TIFF, RAW, POINTS)  # in a bundle, the first that is there counts

_HEADERS = (".nhdr", ".mhd", ".vgi")
_EXPORT_STEPS = {
    ".vgl": "A VGSTUDIO project holds no voxels: export the volume as a raw volume, a TIFF stack or DICOM.",
    ".vtk": "Open it in ParaView and save the image as .vti.",
    ".pvti": "Open it in ParaView and save it as one .vti.",
    ".nii": "Open it in 3D Slicer or Fiji and save it as .nrrd.",
    **dict.fromkeys((".tar", ".tgz", ".7z", ".rar", ".zip"), "Unpack it, or pack the files into one zip."),
}


def is_dicom(bundle: Bundle, member: str) -> bool:
    if bundle.suffix_of(member) in DICOM.suffixes:
        return True
    with suppress(InputError):  # an unrelated file may be empty
        return DICOM.marks(bundle.head(member, 132))
    return False


def find_volume(request: Request, notes: list[str]) -> tuple[Kind | None, Request]:
    """The format, or None for a file that is no volume, and the request for the file to start from."""
    bundle = request.bundle
    if len(bundle.members) > 1:
        request = _start(request, notes)
    suffix, stated = bundle.suffix_of(request.member), request.stated
    if suffix in RAW.suffixes:
        if bundle.is_single and not stated.data_type and (header := _header_beside(request, notes)):
            return header
        return RAW, request
    head = bundle.head(request.member)
    if marked := next((kind for kind in KINDS if kind.marks(head)), None):
        return marked, request
    named = next((kind for kind in KINDS if suffix in kind.suffixes), None)
    if named and named is not POINTS:
        raise damaged(request.name, f"it does not start as a {named.title} file does")
    is_text = bool(shown_encoding(head)) or not re.search(rb"[\x00-\x08]|^\s*<|^# vtk", head)
    return RAW if stated.data_type else named or (POINTS if is_text else None), request


def unknown_volume(request: Request) -> InputError:
    mend = _EXPORT_STEPS.get(request.bundle.suffix_of(request.member), "For a raw file, state its shape and data_type.")
    return InputError(
        f"{request.name} is no volume in a format that is read: NRRD, MetaImage, .vti, TIFF, DICOM, .vgi, .npy, HDF5, "
        f"or a table of x, y, z and value. {mend}"
    )


def _start(request: Request, notes: list[str]) -> Request:
    bundle = request.bundle
    for kind in KINDS:
        if kind is DICOM:
            found = next(([member] for member in bundle.members if is_dicom(bundle, member)), [])
        else:
            found = bundle.having(*set(kind.suffixes) & set(_HEADERS)) or bundle.having(*kind.suffixes)
        if len(found) == 1 or (found and kind is TIFF):
            return replace(request, member=found[0])
        if found and kind is NPY:  # the arrays of an .npz
            chosen = choose_array(request, [member.removesuffix(".npy") for member in found], notes)
            return replace(request, member=next(member for member in found if member.removesuffix(".npy") == chosen))
        if found:
            raise InputError(
                f"{bundle.name} holds {len(found)} {kind.title} files, such as {found[0][:100]!r} and "
                f"{found[1][:100]!r}. Give one volume, with its data, in a zip or a folder of its own."
            )
    return request


def _header_beside(request: Request, notes: list[str]) -> tuple[Kind, Request] | None:
    """People name the large file as often as the header that describes it."""
    bundle, stem = request.bundle, PurePosixPath(request.member.removesuffix(".gz")).stem
    for other in bundle.neighbours():
        if PurePosixPath(other).stem == stem and (suffix := bundle.suffix_of(other)) in _HEADERS:
            kind = next(kind for kind in KINDS if suffix in kind.suffixes)
            bundle.rests_on([other])
            notes.append(f"{bundle.name} has no header, so the volume that {other!r} beside it describes is read.")
            return kind, replace(request, member=other)
    return None
