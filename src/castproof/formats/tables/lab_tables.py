"""From a lab's table to the rows of one kind of fit."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import ValidationError

from castproof.errors import InputError
from castproof.formats.tables.lab_columns import ROLES, heading_of, is_unit
from castproof.formats.tables.lab_outcomes import EMPTY, outcome_columns, read_flag, read_outcomes
from castproof.formats.tables.numbers import parse_number
from castproof.formats.tables.table import Table, split_unit
from castproof.schemas.fit_kinds import KINDS, Selection
from castproof.schemas.fits import FitKind
from castproof.schemas.names import name_key
from castproof.schemas.problems import describe
from castproof.schemas.specimens import Specimen

_FLAGS = ("excluded", "fracture_in_gauge")


class Series(NamedTuple):
    rows: list[Specimen]
    notes: list[str]


def _headed(table: Table, pattern: str | None) -> list[int]:
    for names in (table.names, *table.other_headings) if pattern else ():
        words = (heading_of(table, column, name)[0] for column, name in enumerate(names))
        if found := [column for column, text in enumerate(words) if re.fullmatch(str(pattern), text)]:
            return found
    return []


def _find(table: Table, field: str) -> list[int]:
    """One column, or one for each side of the specimen, or none."""
    role = ROLES[field]
    found = [column for column, name in enumerate(table.names) if name.lower() == field] or _headed(table, role.words)
    found = found or _headed(table, role.ranges) or (outcome_columns(table) if field == "outcome" else [])
    if len(found) > 1 and field not in ("specimen", "series"):
        titles = " and ".join(map(table.title, found[:5]))
        raise table.heading_refusal(f"{titles} may each be {field}. Choose one with `columns`: {field}=NAME.")
    return found[:1] or _headed(table, role.sides)


def _columns(table: Table, kind: FitKind, stated: Sequence[str]) -> dict[str, list[int]]:
    fields = [field for field in KINDS[kind].row.model_fields if field != "row"]
    chosen = {
        field.strip(): [table.column(name.strip())] for field, _, name in (pair.partition("=") for pair in stated)
    }
    if stray := [field for field in chosen if field not in fields]:
        raise InputError(f"columns: a fit of the kind {kind} has no {stray[0]!r}. It takes {', '.join(fields)}.")
    columns = {field: found for field in fields if (found := chosen.get(field) or _find(table, field))}
    if missing := [need for need in KINDS[kind].needs if not columns.keys() & need.split(" or ")]:
        raise table.heading_refusal(
            f"there is no column for {' and none for '.join(missing)}. {table.offer()} "
            f"Rename one, or name it with `columns`: {missing[0].split()[0]}=NAME."
        )
    return columns


def _selected(table: Table, where: Sequence[str]) -> list[int]:
    """Several values for one column are alternatives."""
    wanted: dict[int, list[str]] = {}
    for name, _, value in (pair.partition("=") for pair in where):
        wanted.setdefault(table.column(name.strip()), []).append(value.strip())
    chosen = np.ones(len(table.lines), bool)
    for column, values in wanted.items():
        numbers, cells = [parse_number(value, ".") for value in values], table.texts(column)
        if np.isnan(numbers).any():
            keys = set(map(name_key, values))
            chosen &= [name_key(cell) in keys for cell in cells]
        else:
            chosen &= np.isin(table.numbers_or_nan(column), numbers)
        if not chosen.any():
            held = ", ".join(repr(cell[:30]) for cell in list(dict.fromkeys(cells))[:30])
            raise InputError(f"where: no row of {table.name} is left. Its {table.title(column)} holds {held}.")
    return np.flatnonzero(chosen).tolist()


def _numbers(table: Table, column: int, field: str) -> NDArray[np.float64]:
    """In the field's unit, with NaN for an empty cell."""
    role, (words, unit) = ROLES[field], heading_of(table, column, table.names[column])
    assert role.units is not None
    scale = role.units.get(unit) or (None if is_unit(unit) else role.units.get(""))
    if scale is None:
        found = f"the unit {unit[:30]!r}" if unit else "no unit"
        known = ", ".join(name for name in role.units if name and " " not in name)
        raise table.heading_refusal(f"{table.title(column)} has {found}. Give one of these in brackets: {known}.")
    if not isinstance(cells := table.columns[column], np.ndarray):
        # A run-out's life is often written as >10000000.
        cleaned = ["" if cell.lower() in EMPTY else cell.lstrip(">≥ " if field == "cycles" else "") for cell in cells]
        table = replace(table, columns=[*table.columns[:column], cleaned, *table.columns[column + 1 :]])
    is_range = role.ranges and re.fullmatch(role.ranges, words)
    return table.numbers(column, empty=np.nan) * scale[0] / (2 if is_range else 1) + scale[1]


def _values(table: Table, field: str, columns: list[int], rows: list[int]) -> Sequence[Any]:
    if field == "outcome":
        return read_outcomes(table, columns[0], rows)
    if field in _FLAGS:
        return [read_flag(table, row, columns[0]) for row in rows]
    if ROLES[field].units is None:
        cells = table.texts(columns[0])
        return [" ".join(cells[row].split()) or None for row in rows]
    mean = np.mean([_numbers(table, column, field)[rows] for column in columns], axis=0)
    return [None if np.isnan(value) else value for value in mean.tolist()]


def _row(table: Table, kind: FitKind, columns: dict[str, list[int]], row: int, values: dict[str, Any]) -> Specimen:
    try:
        return KINDS[kind].row(row=row + 1, **values)
    except ValidationError as error:
        faults = error.errors()
    field = str(faults[0]["loc"][0])
    if values.get("excluded") or values.get("outcome") == "invalid":
        return _row(table, kind, columns, row, values | {field: None})
    cause = describe([{**faults[0], "loc": ()}])
    if field == "cycles" and values[field] <= 0:
        cause = f"a life must be above 0, but is {values[field]:g}."
    raise table.refusal(row, columns[field][0], f"{cause} Correct it, or remove the row.")


def _rows(table: Table, kind: FitKind, columns: dict[str, list[int]], rows: list[int], **same: str) -> list[Specimen]:
    values = {field: _values(table, field, found, rows) for field, found in columns.items()}
    for row, outcome in zip(rows, values["outcome"] if {"outcome", "cycles"} <= values.keys() else (), strict=False):
        if outcome == "fracture" and str(table.columns[columns["cycles"][0]][row]).startswith((">", "≥")):
            raise table.refusal(
                row, columns["cycles"][0], "only a run-out has a life of more than a figure. Correct one."
            )
    return [
        _row(table, kind, columns, row, {field: cells[place] for field, cells in values.items()} | same)
        for place, row in enumerate(rows)
    ]


def read_series(table: Table, kind: FitKind, selection: Selection) -> Series:
    columns, rows = _columns(table, kind, selection.columns), _selected(table, selection.where)
    sides = columns.get("strain_pct", [])
    if (count := len(rows) * max(len(sides), 1)) > (most := KINDS[kind].most_rows):
        raise InputError(
            f"{table.name} has {count:,} rows, over the limit of {most:,} for this fit. Select some with `where`."
        )
    notes = [f"{len(rows)} of the table's {len(table.lines)} rows were selected."] if selection.where else []
    for field in columns.keys() & {"amplitude_mpa", "strain_amplitude_pct"}:
        words = heading_of(table, columns[field][0], table.names[columns[field][0]])[0]
        if re.fullmatch(str(ROLES[field].ranges), words):
            notes.append(f"The {table.title(columns[field][0])} holds ranges, and was halved.")
        elif not re.search(r"amplitude|ausschlag|(s|σ|sigma|ε|eps) ?a\b", words):
            notes.append(
                f"The {table.title(columns[field][0])} is taken as the amplitude, not as a range or a maximum."
            )
    if len(sides) > 1:
        positions = {column: split_unit(table.names[column])[0][:200] for column in sides}
        ramps = (_rows(table, kind, columns | {"strain_pct": [c]}, rows, position=positions[c]) for c in sides)
        return Series([sample for ramp in ramps for sample in ramp], notes)
    return Series(_rows(table, kind, columns, rows), sorted(notes))
