"""The range of each column of a table."""

from pathlib import Path

import numpy as np

from castproof.errors import InputError
from castproof.formats.table import Table
from castproof.formats.tables import read_sheet, read_table
from castproof.schemas.summaries import ChannelSummary, TableSummary


def summarise_load_file(path: Path, name: str) -> TableSummary | None:
    """None where the cells can be read and make no table, as those of a matrix may."""
    try:
        return summarise_table(read_table(path, name))
    except InputError as refusal:
        try:
            read_sheet(path, name)
        except InputError:
            raise refusal from None
    return None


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
