"""Reads an FE result in whichever format it has."""

import re
from pathlib import Path

from castproof.engine.inputs import StressModel
from castproof.errors import InputError
from castproof.formats.fe_result import FeResult, to_stress_model
from castproof.formats.frd import read_frd
from castproof.formats.streams import open_content
from castproof.schemas.job import StressUnits

MAX_FILE_BYTES = 32e9  # unpacked

_FRD = re.compile(rb"(\xef\xbb\xbf)?(\r?\n)*    [12][CU]")
_VTU = re.compile(rb"<VTKFile[^>]*type\s*=\s*.UnstructuredGrid")
_EXPORT_STEPS = {
    rb"# vtk DataFile": "It is a legacy VTK file: open it in ParaView and save it as .vtu.",
    rb"<VTKFile": "It is another kind of VTK file: in ParaView, apply Merge Blocks and save it as .vtu.",
    rb"NRRD": "It is a scan, which belongs under casting.scans.",
    rb"(?im)^\*(node|heading|include)": "It is a solver's input: give the .frd file that CalculiX writes from it.",
}
_ODB_STEPS = "An Abaqus .odb can be read by Abaqus alone: export the mesh and the nodal stress S to .vtu there."


def is_fe_result(head: bytes) -> bool:
    """Whether a file that starts so is meant as an FE result, readable or not."""
    return bool(_FRD.match(head)) or b"<VTKFile" in head or head.startswith(b"# vtk DataFile")


def read_fe_result(path: Path, name: str) -> FeResult:
    """The result as stored. Its content tells the format."""
    with open_content(path, name, MAX_FILE_BYTES) as stream:
        head = stream.peek(4096)[:4096]
        if _FRD.match(head):
            return read_frd(stream, name)
        if _VTU.search(head):
            from castproof.formats.vtu import read_vtu

            return read_vtu(stream, name)
    steps = (steps for mark, steps in _EXPORT_STEPS.items() if re.search(mark, head))
    mend = _ODB_STEPS if name.lower().endswith(".odb") else next(steps, "Export the result in one of these formats.")
    raise InputError(f"{name} is neither a CalculiX .frd nor a VTK .vtu result. {mend}")


def read_stress_model(path: Path, units: StressUnits, name: str | None = None) -> StressModel:
    """The solid elements and load cases of a .frd or .vtu file, in mm and MPa. Messages call the file `name`."""
    name = name or path.name
    return to_stress_model(read_fe_result(path, name), units, name)
