"""The range of each column of a table."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np

from castproof.errors import InputError
from castproof.formats.tables.matrices import headed_matrix
from castproof.formats.tables.reading import read_sheet, read_table
from castproof.formats.tables.table import Table
from castproof.schemas.summaries import ChannelSummary, TableSummary


def summarise_load_file(path: Path, name: str) -> TableSummary | None:
    """None where the cells can be read and make neither a table nor a matrix with headings."""
    try:
        return summarise_table(read_table(path, name))
    except InputError as refusal:
        try:
            read_sheet(path, name)
        except InputError:
            raise refusal from None
    with suppress(InputError):
        return summarise_matrix(path, name)
    return None


def summarise_matrix(path: Path, name: str) -> TableSummary:
    """Each column of counts is named by its class."""
    matrix = headed_matrix(read_sheet(path, name))
    rows, columns = matrix.row_classes, matrix.column_classes
    counts = [matrix.counts.numbers(column) for column in matrix.count_columns]
    names = [matrix.corner, *(f"{centre:g}" for centre in columns)]
    table = replace(matrix.counts, names=names, columns=[rows, *counts])
    note = (
        f"Read as a matrix of {np.sum(counts):,.10g} cycles, with rows from {rows[0]:g} to {rows[-1]:g} and columns "
        f"from {columns[0]:g} to {columns[-1]:g}. A job says what they are, with holds and matrix_rows."
    )
    return summarise_table(table).model_copy(update={"notes": [note]})


def summarise_table(table: Table) -> TableSummary:
    channels = []
    for column, name in enumerate(table.names):
        values = table.numbers_or_nan(column)
        finite = values[np.isfinite(values)]
        channels.append(
            ChannelSummary(
                number=column + 1,
                name=name,
                unit=table.unit(column) or None,
                min=float(finite.min()) if len(finite) else None,
                max=float(finite.max()) if len(finite) else None,
                missing=len(values) - len(finite),
            )
        )
    return TableSummary(rows=len(table.lines), channels=channels, notes=[])
