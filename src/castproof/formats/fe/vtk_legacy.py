"""VTK's legacy unstructured grids (.vtk), text and binary, read by VTK itself."""

import mmap
import re
import shutil
import tempfile
from pathlib import Path

from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader

from castproof.errors import InputError
from castproof.formats.fe.result import FeResult, check_size
from castproof.formats.fe.vtu import result_of_grid
from castproof.formats.isolation import getting_on
from castproof.formats.streams import CHUNK_BYTES, damaged
from castproof.formats.vtk_reading import vtk_messages

_DATASET = re.compile(rb"(?im)^[ \t]*DATASET\s+(\w+)")
# The lines that announce values: a keyword and its counts, or an array's name, its counts and its type.
_ANNOUNCED = re.compile(
    rb"(?i)\n[ \t]*+(?:(POINTS|CELL_TYPES|POINT_DATA|CELL_DATA)[ \t]+(\d{1,30})|(CELLS)[ \t]+(\d{1,30})[ \t]+(\d{1,30})"
    rb"|[!-~]{1,255}+[ \t]+(\d{1,30})[ \t]+(\d{1,30})[ \t]+"
    rb"(?:float|double|(?:unsigned_)?(?:char|short|int|long)|vtk\w+)\s)"
)
_FAULT = re.compile(r"(?:ERROR|Warning).*\n(?:\w+ \(\w+\): )?(.*)")


def read_legacy_vtk(path: Path, name: str) -> FeResult:
    _check_announced(path, name)
    with tempfile.NamedTemporaryFile(prefix="castproof-", suffix=".vtk") as copy, path.open("rb") as file:
        # Where a text file ends on a digit, VTK misses that values are lacking, and leaves them unset.
        shutil.copyfileobj(file, copy, CHUNK_BYTES)
        copy.write(b"\n" * _is_text(path))
        copy.flush()
        return _read(Path(copy.name), name)


def _is_text(path: Path) -> bool:
    with path.open("rb") as file:
        return bool(re.search(rb"(?im)^\s*ASCII\b", file.read(1024)))


def _read(path: Path, name: str) -> FeResult:
    reader = vtkUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.AddObserver("ProgressEvent", lambda *_: getting_on())
    for kind in ("Scalars", "Vectors", "Tensors", "Fields"):  # or it would read the first of each
        getattr(reader, f"ReadAll{kind}On")()
    with vtk_messages() as messages:
        reader.Update()
        # Some faults get a mere warning.
        faults = [fault for fault in _FAULT.findall(messages()) if "file version" not in fault]
    if faults:
        raise damaged(name, f"VTK reports {faults[0].replace(str(path), name)[:200]!r}")
    return result_of_grid(reader.GetOutput(), "VTK legacy", name)


def _check_announced(path: Path, name: str) -> None:
    """VTK allocates what the file announces before it reads any data."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        dataset = _DATASET.search(content[:4096])
        if dataset and dataset[1].upper() != b"UNSTRUCTURED_GRID":
            raise InputError(
                f"{name} holds {dataset[1][:40].decode()}, and no mesh of solid elements. "
                "In ParaView, apply Append Datasets to the volume mesh, and save that."
            )
        for line in _ANNOUNCED.findall(content):
            keyword, (first, *others) = (line[0] + line[2]).upper(), [int(word) for word in line if word.isdigit()]
            values = 3 * first if keyword == b"POINTS" else max([first, *others]) if keyword else first * others[0]
            if values > len(content):
                raise damaged(name, f"it announces {values:,} values in {len(content):,} bytes")
            check_size(name, nodes=first * (keyword == b"POINTS"), elements=first * (keyword == b"CELL_TYPES"))
