"""Stress by node number, as listings, reports and tables give it: the columns are known by their names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray
from pydantic import TypeAdapter

from castproof.errors import InputError
from castproof.formats.fe.result import check_size
from castproof.formats.tables.table import Table, split_unit
from castproof.formats.text_lines import is_id
from castproof.schemas.units import StressUnit

COMPONENTS = ("xx", "yy", "zz", "xy", "yz", "xz")
COMPONENT_NAMES = "S11, S22, S33, S12, S13 and S23, or SX, SY, SZ, SXY, SYZ and SXZ"

_COMPONENT = re.compile(
    r"(?:(?:s|sig|sigma|stress|spannung|tau|σ|τ)[ ._:-]*){1,2}([123]{2}|[xyz]{1,2})(?:[ _]+(?:in )?(m?pa|[pk]si))?"
)
_STRESS_UNIT = TypeAdapter[str](StressUnit)
_AXES = str.maketrans("123", "xyz")
_MODE_FRAME = re.compile(r"mode\s*\d|increment\s+\d+: frequency", re.IGNORECASE)
_NODE = r"^(node|knoten) ?(label|number|num|id|no|nr|nummer)?$"
_CASE = r"^(step|frame|(load ?)?case|lastfall|mode)$"


@dataclass(frozen=True)
class StressRows:
    part: str  # in upper case; empty where the file names none
    ids: NDArray[np.int64]
    components: Sequence[int]  # of each column, as places in COMPONENTS
    values: NDArray[np.float64]


@dataclass
class TabledCase:
    label: str = ""  # what the file calls it
    is_mode_shape: bool = False
    may_repeat: bool = False  # a node may have a value from each of its elements or regions
    rows: list[StressRows] = field(default_factory=list)
    units: frozenset[str] = frozenset()  # that its headings name


def stress_columns(headings: Sequence[str], name: str) -> dict[int, int]:
    """The column of each component that there is."""
    columns: dict[int, int] = {}
    for column, heading in enumerate(headings):
        if match := _COMPONENT.fullmatch(split_unit(heading)[0].strip().lower()):
            axes = match[1].translate(_AXES)
            component = COMPONENTS.index("".join(sorted(axes[0] + axes[-1])))
            if component in columns:
                raise InputError(
                    f"{name} has the columns {headings[columns[component]]!r} and {heading!r} for one stress "
                    "component. Give each component once, and each load case a file of its own."
                )
            columns[component] = column
    return columns


def _unit(below: str, heading: str) -> str | None:
    """As a job would state it; None unless the heading, or the cell below it, names a unit of stress."""
    title, bracketed = split_unit(heading)
    match = _COMPONENT.fullmatch(title.strip().lower())
    written = (below or bracketed or (match and match[2]) or "").removeprefix("in ")
    try:
        return _STRESS_UNIT.validate_python(written)
    except ValueError:
        return written if written.lower() in ("kpa", "gpa", "bar") else None


def abaqus_case(step: str, frame: str) -> TabledCase:
    """From the names that Abaqus gives a step and a frame."""
    label = ", ".join(filter(None, (" ".join(text.split()) for text in (step, frame))))
    return TabledCase(label, bool(_MODE_FRAME.match(frame.strip())), may_repeat=True)


def cases_of_table(table: Table) -> list[TabledCase]:
    """A CSV file or a workbook. Columns for the step, the frame or the case tell several cases apart."""
    headings = next((row for row in (table.names, *table.other_headings) if stress_columns(row, table.name)), ())
    columns = stress_columns(headings, table.name)
    if len(columns) < len(COMPONENTS):
        raise table.heading_refusal(f"a stress table needs the columns {COMPONENT_NAMES}. {table.offer()}")
    if not (nodes := table.matching(_NODE) or table.matching(r"^(label|n?id|nr|no)$")):
        raise table.heading_refusal(f"a stress table needs nodal values and a column named Node. {table.offer()}")
    ids = table.numbers(nodes[0])
    if not (is_whole := is_id(ids)).all():
        raise table.refusal(int(np.argmin(is_whole)), nodes[0], "this is no node number. Correct it.")
    values = np.stack([table.numbers(column) for column in columns.values()], axis=1)

    units = frozenset(filter(None, (_unit(table.units[column], headings[column]) for column in columns.values())))
    parts, marks = table.matching(r"^(part )?instance( name)?$")[:1], table.matching(_CASE)
    frames, modes = table.matching("^frame$"), table.matching("^mode$")
    may_repeat = bool((frames and parts) or table.matching(r"^element( label| number| id)?$"))
    rows_of: dict[tuple[str, ...], list[int]] = {}
    for row, key in enumerate(zip(*map(table.texts, parts + marks), strict=True)):
        rows_of.setdefault(key, []).append(row)
    cases: dict[tuple[str, ...], TabledCase] = {}
    for key, rows in (rows_of or {(): list(range(len(ids)))}).items():
        if (mark := key[len(parts) :]) not in cases:
            check_size(table.name, cases=len(cases) + 1)
            is_mode = bool(modes) or any(_MODE_FRAME.match(text) for text in mark)
            cases[mark] = TabledCase(", ".join(" ".join(text.split()) for text in mark), is_mode, may_repeat, [], units)
        part = key[0].upper() if parts else ""
        cases[mark].rows.append(StressRows(part, ids[rows].astype(np.int64), list(columns), values[rows]))
    return list(cases.values())
