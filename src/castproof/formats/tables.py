"""Reads a table in whichever format it has. Every table of the program comes through here."""

from pathlib import Path

from castproof.formats.headings import to_table
from castproof.formats.sheet import Sheet, split_text
from castproof.formats.streams import open_content
from castproof.formats.table import Table
from castproof.formats.text import decode_text

MAX_TABLE_BYTES = 250e6  # unpacked


def read_sheet(path: Path, name: str | None = None) -> Sheet:
    """The cells alone, for what is no list of rows, such as a matrix."""
    name = name or path.name
    with open_content(path, name, MAX_TABLE_BYTES) as stream:
        return split_text(decode_text(stream.read(), name), name)


def read_table(path: Path, name: str | None = None) -> Table:
    """The columns with their names; at least one row. Messages call the file `name`."""
    return to_table(read_sheet(path, name))
