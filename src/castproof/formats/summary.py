"""What a reader sees in a file, in the file's own units."""

import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from castproof.errors import InputError
from castproof.formats.fe_result import FeResult
from castproof.formats.nrrd_data import open_nrrd, raw_voxels
from castproof.formats.nrrd_header import is_nrrd
from castproof.formats.raw_voxels import RawVoxels
from castproof.formats.streams import ZIP_MAGIC, open_content, open_file, open_zip
from castproof.formats.stress_models import is_fe_result, read_fe_result
from castproof.formats.table import Table
from castproof.formats.tables import read_table

Summary = dict[str, Any]

_BATCH = 1 << 21  # values at a time
_AS_MATRIX = [[0, 3, 5], [3, 1, 4], [5, 4, 2]]


def summarise(path: Path) -> Summary:
    """Its `kind` is mesh, volume or table."""
    name = str(path)
    if path.suffix.lower() in (".json", ".yaml", ".yml"):
        raise InputError(f"{name} looks like a job. Inspect a file that it names, or run it with castproof assess.")
    head = _head(path, name)
    if head is None or is_nrrd(head):
        return _volume(path, name)
    if is_fe_result(head) or path.name.lower().removesuffix(".gz").endswith((".frd", ".vtu", ".odb", ".inp")):
        return _mesh(read_fe_result(path, name))
    if path.name.lower().removesuffix(".gz").endswith((".nrrd", ".nhdr")):
        return _volume(path, name)
    return _table(read_table(path, name))


def _head(path: Path, name: str) -> bytes | None:
    """None for a zip of several files, as a detached header and its data are."""
    with open_file(path, name) as file:
        if file.peek(4).startswith(ZIP_MAGIC) and len(open_zip(file, name)[1]) > 1:
            return None
    with open_content(path, name, float("inf")) as stream:
        return stream.read(4096)


def _mesh(result: FeResult) -> Summary:
    finite = result.nodes[np.isfinite(result.nodes).all(axis=1)]
    return {
        "kind": "mesh",
        "format": result.format,
        "nodes": len(result.nodes),
        "cells": {kind: len(cells) for kind, cells in result.cells.items()},
        "skipped_cells": result.skipped_cells,
        "bounds": {"min": finite.min(axis=0).tolist(), "max": finite.max(axis=0).tolist()} if len(finite) else None,
        "cases": [
            {"number": number, "name": case.name, **_principal_range(case.stress)}
            for number, case in enumerate(result.cases, 1)
        ],
        "notes": result.notes,
    }


def _principal_range(stress: np.ndarray) -> Summary:
    finite = stress[np.isfinite(stress).all(axis=1)]
    lows, highs = [], []
    for start in range(0, len(finite), _BATCH // 9):
        principal = np.linalg.eigvalsh(finite[start : start + _BATCH // 9][:, _AS_MATRIX])
        lows.append(float(principal.min()))
        highs.append(float(principal.max()))
    return {
        "max_principal": max(highs, default=None),
        "min_principal": min(lows, default=None),
        "missing": len(stress) - len(finite),
    }


def _volume(path: Path, name: str) -> Summary:
    with open_nrrd(path, name) as file, tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
        header = file.header
        return {
            "kind": "volume",
            "format": "NRRD",
            "shape": list(header.shape),
            "spacing": None if header.axes is None else np.linalg.norm(header.axes, axis=0).tolist(),
            "origin": [0.0, 0.0, 0.0] if header.origin is None else header.origin.tolist(),
            "steps": None if header.axes is None else header.axes.T.tolist(),
            "length_unit": ", ".join(dict.fromkeys(header.units)) if header.units else None,
            **_voxel_statistics(raw_voxels(file, Path(scratch))),
        }


def _voxel_statistics(voxels: RawVoxels) -> Summary:
    width, height, depth = voxels.shape
    rows = min(height, max(1, _BATCH // width))
    planes = max(1, _BATCH // (width * height))
    low, high, total, count = np.inf, -np.inf, 0.0, 0
    for z in range(0, depth, planes):
        for y in range(0, height, rows):
            box = voxels.read_as((0, y, z), (width, min(y + rows, height), min(z + planes, depth)), np.float64)
            values = box if (is_finite := np.isfinite(box)).all() else box[is_finite]
            if values.size:
                low, high = min(low, values.min()), max(high, values.max())
                total, count = total + (values / (width * height * depth)).sum(), count + values.size
    figures = map(float, (low, high, total * (width * height * depth / count))) if count else (None, None, None)
    return dict(zip(("min", "max", "mean"), figures, strict=True)) | {"missing": width * height * depth - count}


def _table(table: Table) -> Summary:
    channels = []
    for column, name in enumerate(table.names):
        values = table.numbers_or_nan(column)
        finite = values[np.isfinite(values)]
        channels.append(
            {
                "number": column + 1,
                "name": name,
                "unit": table.unit(column) or None,
                "min": float(finite.min()) if len(finite) else None,
                "max": float(finite.max()) if len(finite) else None,
                "missing": len(values) - len(finite),
            }
        )
    return {"kind": "table", "rows": len(table.lines), "channels": channels}
