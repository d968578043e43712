"""Reads a table in whichever format it has. Every table of the program comes through here."""

from pathlib import Path

from castproof import limits
from castproof.formats.headings import to_table
from castproof.formats.sheet import Sheet, split_text
from castproof.formats.streams import open_content
from castproof.formats.table import Table
from castproof.formats.text import decode_text

_BYTES_PER_CELL = 12.5  # so that the size in bytes grows with the limit on cells


def read_sheet(path: Path, name: str | None = None) -> Sheet:
    """The cells alone, for what is no list of rows, such as a matrix."""
    name = name or path.name
    with open_content(path, name, _BYTES_PER_CELL * limits.CELLS.value) as stream:
        return split_text(decode_text(stream.read(), name), name)


def read_table(path: Path, name: str | None = None) -> Table:
    """The columns with their names; at least one row. Messages call the file `name`."""
    return to_table(read_sheet(path, name))
