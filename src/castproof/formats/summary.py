"""What a reader sees in a file, in the file's own units."""

import math
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from castproof.errors import InputError
from castproof.formats.bundles import Bundle, open_files
from castproof.formats.fe.kinds import FeKind, fe_kind
from castproof.formats.fe.reading import read_fe_result
from castproof.formats.fe.stress_columns import cases_of_table
from castproof.formats.fe.summary import summarise_cases, summarise_listing, summarise_result
from castproof.formats.fe.tabled_files import Member
from castproof.formats.fe.tabled_results import StressTable
from castproof.formats.tables.reading import is_run, read_table
from castproof.formats.tables.summary import summarise_matrix, summarise_table
from castproof.formats.volumes.point_tables import is_point_table
from castproof.formats.volumes.reading import is_volume, summarise_volume
from castproof.schemas.volume import VolumeLayout

Summary = dict[str, Any]

_MOST_POINTS = 1 << 19  # that are shown as a table too
_FE_SUFFIXES = (".frd", ".vtu", ".pvtu", ".vtm", ".vtp", ".rst", ".vmap", ".inp", ".cdb")
_MOST_PROBED = 50  # files of a zip


def summarise(path: Path, stated: VolumeLayout | None = None, tables: Sequence[Path] = ()) -> Summary:
    """Its `kind` is mesh, volume or table. `stated` tells what a volume's file does not; `tables` go with a mesh."""
    name, stated = str(path), stated or VolumeLayout()
    if path.suffix.lower() in (".json", ".yaml", ".yml"):
        raise InputError(f"{name} looks like a job. Inspect a file that it names, or run it with castproof assess.")
    if path.is_dir() or stated.data_type:
        return summarise_volume(path, stated).model_dump(mode="json")
    with open_files(path, name) as bundle:
        first, is_one = bundle.members[0], len(bundle.members) == 1
        if is_run(bundle):
            return summarise_table(read_table(path, name)).model_dump(mode="json")
        if is_one and not tables and (kind := fe_kind(bundle, first)) in (FeKind.LISTING, FeKind.REPORT):
            return summarise_listing(Member(bundle, first, kind))
        if tables or _is_fe_result(bundle):
            return summarise_result(read_fe_result(path, name, tables)).model_dump(mode="json")
        is_workbook = bundle.is_single and bundle.head(first, 2) == b"PK"
    if not is_workbook and (not is_one or is_volume(path, stated)):
        return summarise_volume(path, stated).model_dump(mode="json")
    return _table_or_points(path, name, stated)


def _is_fe_result(bundle: Bundle) -> bool:
    """Whether it is meant as one, readable or not."""
    return bool(bundle.having(*_FE_SUFFIXES)) or any(fe_kind(bundle, file) for file in bundle.members[:_MOST_PROBED])


def _table_or_points(path: Path, name: str, stated: VolumeLayout) -> Summary:
    """Points on a regular grid are a volume, and a table too unless they are too many for one."""
    volume, notes = {}, []
    if is_point_table(path, name):
        try:
            volume = summarise_volume(path, stated).model_dump(mode="json")
        except InputError as refusal:
            notes = [f"This table is no scan: {refusal}"]
    if volume and math.prod(volume["shape"]) > _MOST_POINTS:
        return volume
    try:
        table = read_table(path, name)
    except InputError:
        with suppress(InputError):
            return summarise_matrix(path, name).model_dump(mode="json")
        raise
    summary = summarise_table(table).model_dump(mode="json")
    with suppress(InputError):  # few tables hold stress
        return summary | {"cases": summarise_cases(StressTable(name, path.stem, cases_of_table(table)))}
    return summary | {"notes": notes} | volume
