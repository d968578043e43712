"""VTK's XML images (.vti), read by VTK itself, a few slices at a time."""

import math
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

from castproof import limits
from castproof.errors import InputError
from castproof.formats.streams import damaged, library_faults
from castproof.formats.volumes.volume_file import (
    MOST_DEFLATED,
    Request,
    VolumeFile,
    check_held,
    checked_shape,
    choose_array,
    finite_numbers,
    not_a_volume,
)
from castproof.formats.volumes.voxel_writer import SLAB_VOXELS, Slab, write_slabs
from castproof.formats.vtk_reading import refusing_errors, start_xml, xml_children

_VALID = "vtkValidPointMask"  # 0 where ParaView's resampling found no data
_NUMBERS = re.compile(r"U?Int(8|16|32|64)|Float(32|64)")
_GROWTH = {None: 1, "vtkZLibDataCompressor": MOST_DEFLATED, "vtkLZ4DataCompressor": MOST_DEFLATED}


def read_vti(request: Request) -> VolumeFile:
    name, path = request.name, request.bundle.as_file(request.member, request.scratch)
    reader = vtkXMLImageDataReader()
    start_xml(reader, path, name)
    notes: list[str] = []
    with library_faults(name):
        root = reader.GetXMLParser().GetRootElement()
        image = root.FindNestedElementWithName("ImageData")
        arrays, active = _arrays(image.FindNestedElementWithName("Piece"))
        if reader.GetNumberOfTimeSteps() > 1:
            raise not_a_volume(name, "several time steps")
        if not (offered := [title for title in arrays if not title.startswith("vtk")]):
            raise not_a_volume(name, "no array with one number for each point or cell")
        title = choose_array(request, offered, notes, active)
        array, per_cell, dtype = arrays[title]
        extent = _extent(image, "WholeExtent", name)
        shape = checked_shape((extent[:, 1] - extent[:, 0] + (not per_cell)).tolist(), name)
        _check_pieces(image, extent, name)
        limits.PIXELS.check(shape[0] * shape[1], name, "Split it into several scans")
        growth = _GROWTH.get(root.GetAttribute("compressor") or None, math.inf)
        check_held(path.stat().st_size * growth, shape, np.dtype("u1"), name)

        direction = _attribute(image, "Direction", "1 0 0 0 1 0 0 0 1", name).reshape(3, 3)
        axes = direction * _attribute(image, "Spacing", "1 1 1", name)
        origin = _attribute(image, "Origin", "0 0 0", name) + axes @ (extent[:, 0] + per_cell / 2)
    has_gaps = _VALID in arrays and not per_cell and not request.is_mask
    for selection, is_used in (
        (reader.GetPointDataArraySelection(), not per_cell),
        (reader.GetCellDataArraySelection(), per_cell),
    ):
        selection.DisableAllArrays()
        for wanted in (array, _VALID)[: is_used * (1 + has_gaps)]:
            selection.EnableArray(wanted)

    def slabs() -> Iterator[Slab]:
        layers = max(1, SLAB_VOXELS // (shape[0] * shape[1]))
        for z in range(0, shape[2], layers):
            count = min(layers, shape[2] - z)
            part = [*extent[:2].ravel().tolist(), *(int(extent[2, 0] + z + n) for n in (0, count - 1 + per_cell))]
            with refusing_errors(reader, path, name):
                reader.UpdateExtent(part)
            with library_faults(name):
                data = reader.GetOutput().GetCellData() if per_cell else reader.GetOutput().GetPointData()
                values = vtk_to_numpy(data.GetArray(array))
                if has_gaps:
                    values = np.where(vtk_to_numpy(data.GetArray(_VALID)), values, np.nan)
                values = values.reshape(count, shape[1], shape[0])
            yield z, 0, values

    kept = np.result_type(dtype, np.float32) if has_gaps else dtype
    return VolumeFile(
        "VTK vti",
        shape,
        dtype.name,
        lambda: write_slabs(slabs(), shape, kept, request.scratch, name),
        axes=axes if image.GetAttribute("Spacing") else None,
        origin=origin if image.GetAttribute("Spacing") else None,
        notes=notes,
        arrays=offered,
    )


def _arrays(piece: Any) -> tuple[dict[str, tuple[str, bool, np.dtype]], str | None]:
    """The scalar arrays by title: name, whether per cell, and type. Then the one that the file marks as active."""
    arrays: dict[str, tuple[str, bool, np.dtype]] = {}
    active = None
    for data in xml_children(piece, "PointData", "CellData"):
        per_cell, active = data.GetName() == "CellData", active or data.GetAttribute("Scalars")
        for array in xml_children(data, "DataArray"):
            name, kind = array.GetAttribute("Name"), array.GetAttribute("type") or ""
            if name and _NUMBERS.fullmatch(kind) and (array.GetAttribute("NumberOfComponents") or "1").strip() == "1":
                arrays[f"{name} (cells)" if name in arrays else name] = name, per_cell, np.dtype(kind.lower())
    return arrays, active


def _attribute(element: Any, key: str, default: str, name: str) -> NDArray[np.float64]:
    return finite_numbers((element.GetAttribute(key) or default).split(), len(default.split()), key, name)


def _extent(element: Any, key: str, name: str) -> NDArray[np.int64]:
    numbers = _attribute(element, key, "0 -1 0 -1 0 -1", name)
    if np.abs(numbers).max() >= 2**31 - 1:
        raise damaged(name, f"its {key} is out of range")
    return numbers.astype(np.int64).reshape(3, 2)


def _check_pieces(image: Any, whole: NDArray[np.int64], name: str) -> None:
    pieces = np.array([_extent(piece, "Extent", name) for piece in xml_children(image, "Piece")])
    if (pieces[..., 0].min(axis=0) != whole[:, 0]).any() or (pieces[..., 1].max(axis=0) != whole[:, 1]).any():
        raise InputError(f"{name} holds only a piece of its image. In ParaView, open the .pvti file and save one .vti.")
