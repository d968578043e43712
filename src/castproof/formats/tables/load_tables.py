"""Reads the files of a component's loads."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from castproof import limits
from castproof.engine.inputs import LoadTable, Runs
from castproof.errors import InputError
from castproof.formats.paths import base_name
from castproof.formats.tables.reading import read_table
from castproof.formats.tables.spectra import read_spectrum
from castproof.formats.tables.table import Table, comparable
from castproof.schemas.job import Design
from castproof.schemas.loads import SeriesLoad, SpectrumLoad

Locate = Callable[[str], tuple[Path, str]]
"""From a load's `file` to its path, and to its name in messages."""

_CLOCK = r"^(time|zeit)"
_LONGEST_RAMP = 50  # steps; a longer one without a heading is taken for the time


def read_load_tables(design: Design, locate: Locate) -> dict[str, LoadTable]:
    """By the load's name, for the loads that have files."""
    tables: dict[str, LoadTable] = {}
    for name, load in design.named_loads().items():
        if isinstance(load, SeriesLoad):
            tables[name] = _read_runs(load, locate)
        elif isinstance(load, SpectrumLoad) and load.file:
            tables[name] = read_spectrum(load, *locate(load.file))
    return tables


def _read_runs(load: SeriesLoad, locate: Locate) -> Runs:
    values, labels, count = [], [], 0
    units: dict[int, tuple[str, str]] = {}
    first_names: list[str] = []  # of the channels in the first run
    for number, run in enumerate(load.runs, 1):
        path, name = locate(run.file)
        table = read_table(path, name)
        columns = [table.column(channel.column) for channel in load.channels]
        _check_units(table, columns, units)
        _check_order(table)
        first_names = first_names or [table.names[column] for column in columns]
        for channel, column, first_name in zip(load.channels, columns, first_names, strict=True):
            if str(channel.column) == str(column + 1):
                _check_is_no_clock(table, column)
                _check_has_not_moved(table, column, first_name)
        count += len(table.lines) * len(columns)
        limits.VALUES.check(count, f"With {name}, the series", "Use fewer or shorter runs")
        values.append(np.stack([table.numbers(column) for column in columns], axis=1))
        if len(table.lines) < 2:
            raise InputError(f"{table.place(0)}: this is the run's only step. A cycle needs at least two.")
        labels.append(f"run {number} ({base_name(name)})")
    return Runs(tuple(values), tuple(labels))


def _check_is_no_clock(table: Table, column: int) -> None:
    """Whoever counts the channels without the time gets one slow ramp, which does almost no damage."""
    if table.names[column]:
        may_be = column in table.matching(_CLOCK) or comparable(table.unit(column)) in ("s", "sec")
    else:
        may_be = column == 0 and len(table.columns) > 1 and len(table.lines) > _LONGEST_RAMP
    if may_be and (np.diff(table.numbers(column)) > 0).all():
        raise table.heading_refusal(
            f"{table.title(column)} rises in every step, so it seems to be the time. Columns count from 1, and the "
            "time counts too. If it is a load, choose it by a name in its heading."
        )


def _check_has_not_moved(table: Table, column: int, first_name: str) -> None:
    if first_name and table.names[column] != first_name and first_name in table.names:
        raise table.heading_refusal(
            f"column {column + 1} is {table.names[column][:60]!r}, but {first_name[:60]!r} in the first run. "
            "Choose the channel by its name."
        )


def _check_order(table: Table) -> None:
    """Sorted by its load, a run has one cycle. Runs that were joined start their time again, but seldom."""
    for column in table.matching(r"^(time|zeit)( in)?( s| sec)?$")[:1]:
        try:
            steps = np.diff(table.numbers(column))
        except InputError:  # dates, or times of day
            return
        if min((steps < 0).sum(), (steps > 0).sum()) > max(2, len(steps) / 4):
            raise table.refusal(
                int(np.argmax(steps < 0)) + 1, column, "the time runs back and forth. Sort the rows by it."
            )


def _check_units(table: Table, columns: list[int], seen: dict[int, tuple[str, str]]) -> None:
    """A channel has one scale, so a run in N m beside runs in kN m would be a thousand times off."""
    for channel, column in enumerate(columns):
        if (unit := table.unit(column)) == "INVALID":
            raise table.heading_refusal(
                f"{table.title(column)} is marked INVALID: OpenFAST writes zeros for an output that the model lacks. "
                "Check its OutList."
            )
        if unit:
            first_unit, first_name = seen.setdefault(channel, (unit, table.name))
            if comparable(unit) != comparable(first_unit):
                raise table.heading_refusal(
                    f"{table.title(column)} is in {unit!r}, but in {first_unit!r} in {first_name}. "
                    "Export all runs in the same unit."
                )
