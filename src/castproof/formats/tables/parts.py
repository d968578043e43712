"""A long text table, a block of rows at a time, through the one table reader."""

import io
from collections.abc import Iterator
from dataclasses import replace

from castproof import limits
from castproof.formats.streams import Stream, damaged
from castproof.formats.tables.headings import to_table
from castproof.formats.tables.numbers import decimal_marks
from castproof.formats.tables.sheet import MAX_LINE_CHARACTERS, split_text
from castproof.formats.tables.table import Table
from castproof.formats.text import decode_text, shown_encoding

BLOCK_CHARACTERS = 1 << 21


def read_table_parts(stream: Stream, name: str) -> Iterator[Table]:
    """Each later block is read below the headings and the first row, so that all are understood alike."""
    blocks = _blocks(stream, name)
    text = next(blocks, "")
    first = to_table(split_text(text, name))
    yield first

    lead = text.split("\n", first.lines[0])[: first.lines[0]]
    marks = decimal_marks(str(cell) for column in first.columns for cell in column[:5000])
    lines_before, rows = text.count("\n"), len(first.lines)
    for text in blocks:
        sheet = split_text("\n".join([*lead, text]), name)
        shift = lines_before - len(lead)
        table = to_table(replace(sheet, lines=[line + shift * (line > len(lead)) for line in sheet.lines]))
        if (table.names, table.lines[0]) != (first.names, first.lines[0]):
            raise damaged(name, f"the rows from line {lines_before + 1} on do not continue its table")
        lines_before, rows = lines_before + text.count("\n"), rows + len(table.lines) - 1
        limits.ROWS.check(rows, name, "Save it as a volume, such as NRRD")
        if len(table.lines) > 1:
            columns, mark = [column[1:] for column in table.columns], min(marks) if len(marks) == 1 else None
            yield replace(table, columns=columns, lines=table.lines[1:], usual_mark=mark or table.usual_mark)


def _blocks(stream: Stream, name: str) -> Iterator[str]:
    encoding = shown_encoding(stream.peek(400))
    text = io.TextIOWrapper(stream, encoding or "latin-1")
    try:
        while block := text.read(BLOCK_CHARACTERS) + text.readline(MAX_LINE_CHARACTERS + 1):
            yield decode_text(block.encode("utf-8" if encoding else "latin-1"), name)
    except UnicodeError:
        raise damaged(name, f"it starts as {str(encoding).upper()} text and does not go on so") from None
