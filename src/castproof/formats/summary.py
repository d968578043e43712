"""What a reader sees in a file, in the file's own units."""

import math
from pathlib import Path
from typing import Any

import numpy as np

from castproof.errors import InputError
from castproof.formats.bundles import open_bundle
from castproof.formats.fe_result import FeResult
from castproof.formats.point_tables import is_point_table
from castproof.formats.stress_models import is_fe_result, read_fe_result
from castproof.formats.table import Table
from castproof.formats.tables import read_table
from castproof.formats.volumes import is_volume, summarise_volume
from castproof.schemas.volume import VolumeLayout

Summary = dict[str, Any]

_BATCH = 1 << 21  # values at a time
_AS_MATRIX = [[0, 3, 5], [3, 1, 4], [5, 4, 2]]


def summarise(path: Path, stated: VolumeLayout | None = None) -> Summary:
    """Its `kind` is mesh, volume or table. `stated` tells what a volume's file does not."""
    name, stated = str(path), stated or VolumeLayout()
    if path.suffix.lower() in (".json", ".yaml", ".yml"):
        raise InputError(f"{name} looks like a job. Inspect a file that it names, or run it with castproof assess.")
    if is_volume(path, stated) or (head := _head(path, name)) is None:
        return summarise_volume(path, stated).model_dump(mode="json")
    if is_fe_result(head) or path.name.lower().removesuffix(".gz").endswith((".frd", ".vtu", ".odb", ".inp")):
        return _mesh(read_fe_result(path, name))
    return _table_or_points(path, name, stated)


def _head(path: Path, name: str) -> bytes | None:
    """None for a folder, or a zip of several files."""
    with open_bundle(path, name) as bundle:
        return bundle.head(bundle.members[0]) if len(bundle.members) == 1 and not path.is_dir() else None


def _table_or_points(path: Path, name: str, stated: VolumeLayout) -> Summary:
    """Points on a regular grid are a volume, and a table too unless they are too many for one."""
    volume, notes = {}, []
    if is_point_table(path, name):
        try:
            volume = summarise_volume(path, stated).model_dump(mode="json")
        except InputError as refusal:
            notes = [f"This table is no scan: {refusal}"]
    if volume and math.prod(volume["shape"]) > _BATCH // 4:
        return volume
    return _table(read_table(path, name)) | {"notes": notes} | volume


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
