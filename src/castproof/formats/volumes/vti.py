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
from castproof.formats.streams import MOST_DEFLATED, damaged, library_faults
from castproof.formats.volumes.volume_file import (
    Request,
    VolumeFile,
    check_held,
    checked_shape,
    choose_array,
    finite_numbers,
    not_a_volume,
)
from castproof.formats.volumes.voxel_writer import SLAB_VOXELS, Slab, write_slabs
from castproof.formats.vtk_reading import VALID_POINTS, refusing_errors, start_xml, xml_children

MAX_TEXT_VOXELS = 50_000_000  # VTK parses an array of text as a whole

_MAX_BLOCKS = 10_000_000  # into which the pieces cut the image
_HIDDEN_POINT, _HIDDEN_CELL = 2, 32  # bits of vtkGhostType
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
        _check_pieces(image, extent, per_cell, name)
        limits.PIXELS.check(shape[0] * shape[1], name, "Split it into several scans")
        is_text = _is_text(image, array)
        growth = 1 if is_text else _GROWTH.get(root.GetAttribute("compressor") or None, math.inf)
        check_held(path.stat().st_size * growth, shape, np.dtype("u1"), name)
        if is_text and math.prod(shape) > MAX_TEXT_VOXELS:
            raise InputError(
                f"{name} holds more than {MAX_TEXT_VOXELS:,} values as text, which is the limit. "
                "In ParaView, save it with the data mode Appended or Binary."
            )

        direction = _attribute(image, "Direction", "1 0 0 0 1 0 0 0 1", name).reshape(3, 3)
        axes = direction * _attribute(image, "Spacing", "1 1 1", name)
        origin = _attribute(image, "Origin", "0 0 0", name) + axes @ (extent[:, 0] + per_cell / 2)
    beside = {other for other, of_cells, _ in arrays.values() if of_cells == per_cell and not request.is_mask}
    flags = beside & {VALID_POINTS, "vtkGhostType"}
    for selection, is_used in (
        (reader.GetPointDataArraySelection(), not per_cell),
        (reader.GetCellDataArraySelection(), per_cell),
    ):
        selection.DisableAllArrays()
        for wanted in (array, *flags) if is_used else ():
            selection.EnableArray(wanted)

    def slabs() -> Iterator[Slab]:
        layers = shape[2] if is_text else max(1, SLAB_VOXELS // (shape[0] * shape[1]))
        for z in range(0, shape[2], layers):
            count = min(layers, shape[2] - z)
            part = [*extent[:2].ravel().tolist(), *(int(extent[2, 0] + z + n) for n in (0, count - 1 + per_cell))]
            with refusing_errors(reader, path, name):
                reader.UpdateExtent(part)
            with library_faults(name):
                data = reader.GetOutput().GetCellData() if per_cell else reader.GetOutput().GetPointData()
                values = vtk_to_numpy(data.GetArray(array))
                for flag in flags:
                    values = np.where(_has_data(flag, vtk_to_numpy(data.GetArray(flag)), per_cell), values, np.nan)
                values = values.reshape(count, shape[1], shape[0])
            yield z, 0, values

    kept = np.result_type(dtype, np.float32) if flags else dtype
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


def _is_text(image: Any, array: str) -> bool:
    data = (data for piece in xml_children(image, "Piece") for data in xml_children(piece, "PointData", "CellData"))
    stored = (element for some in data for element in xml_children(some, "DataArray"))
    return any((each.GetAttribute("Name"), each.GetAttribute("format")) == (array, "ascii") for each in stored)


def _has_data(flag: str, marks: NDArray, per_cell: bool) -> NDArray[np.bool_]:
    return marks != 0 if flag == VALID_POINTS else marks & (_HIDDEN_CELL if per_cell else _HIDDEN_POINT) == 0


def _attribute(element: Any, key: str, default: str, name: str) -> NDArray[np.float64]:
    return finite_numbers((element.GetAttribute(key) or default).split(), len(default.split()), key, name)


def _extent(element: Any, key: str, name: str) -> NDArray[np.int64]:
    numbers = _attribute(element, key, "0 -1 0 -1 0 -1", name)
    if np.abs(numbers).max() >= 2**31 - 1:
        raise damaged(name, f"its {key} is out of range")
    return numbers.astype(np.int64).reshape(3, 2)


def _check_pieces(image: Any, whole: NDArray[np.int64], per_cell: bool, name: str) -> None:
    """What no piece covers, VTK leaves as it finds it in memory."""
    pieces = np.array([_extent(piece, "Extent", name) for piece in xml_children(image, "Piece")])
    if (pieces[..., 0].min(axis=0) != whole[:, 0]).any() or (pieces[..., 1].max(axis=0) != whole[:, 1]).any():
        raise InputError(f"{name} holds only a piece of its image. In ParaView, open the .pvti file and save one .vti.")
    pieces[..., 1] += not per_cell
    cuts = [np.unique(pieces[:, axis]) for axis in range(3)]
    if math.prod(map(len, cuts)) > _MAX_BLOCKS:
        raise InputError(f"{name} has too many pieces. In ParaView, open it and save it again.")
    is_covered = np.zeros([len(along) - 1 for along in cuts], bool)
    for piece in pieces:
        is_covered[tuple(slice(*np.searchsorted(*pair)) for pair in zip(cuts, piece, strict=True))] = True
    if not is_covered.all():
        raise damaged(name, "a piece of its image is missing")
