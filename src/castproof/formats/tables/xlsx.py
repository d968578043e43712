"""The cells of an Excel workbook (.xlsx, .xlsm), through openpyxl."""

import io
import re
import zipfile
from typing import Any

from castproof import limits
from castproof.errors import InputError
from castproof.formats.streams import library_faults, listed
from castproof.formats.tables.numbers import decimal_marks, is_ambiguous, is_number
from castproof.formats.tables.sheet import Sheet

_BYTES_PER_CELL = 50  # of XML, so that the size in bytes grows with the limit on cells
_FEWER = "Save only the sheet and the columns in use"

_FORMULA = object()
_LITERAL = re.compile(r'"[^"]*"|[\\_*].')  # in a number format
_TO_CALCULATE = re.compile(rb"""fullCalcOnLoad=["'](1|true)""")

Rows = dict[int, list[Any]]  # those that hold anything, by their number


def read_workbook(content: bytes, name: str) -> Sheet:
    """The one visible sheet that holds a table."""
    with library_faults(name):
        _check_size(content, name)
        title, rows = _chosen(_visible_sheets(content, name), name)
    return _as_text(rows, f"{name} (sheet {title[:60]!r})")


def _check_size(content: bytes, name: str) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            raise InputError(f"{name} is an office file, but no .xlsx workbook. Save the sheet as .xlsx or CSV.")
        size_bytes = sum(member.file_size for member in archive.infolist())
    limits.UNPACKED_BYTES.check(size_bytes, name, _FEWER)
    limits.CELLS.check((size_bytes - 1e6) / _BYTES_PER_CELL, name, _FEWER)  # styles and themes take up to a megabyte


def _visible_sheets(content: bytes, name: str) -> dict[str, Rows]:
    sheets = _cells(content, name, results=False)
    formulas = [
        (title, number, column)
        for title, rows in sheets.items()
        for number, row in rows.items()
        for column, cell in enumerate(row)
        if cell is _FORMULA
    ]
    if formulas:
        results = _cells(content, name, results=True)
        for title, number, column in formulas:
            row = results[title].get(number, [])
            # Only a spreadsheet program stores results. Without one, the cell must not pass as empty.
            sheets[title][number][column] = row[column] if column < len(row) and row[column] is not None else _FORMULA
        # XlsxWriter, and pandas with it, store 0 for every result and leave the rest to Excel.
        if all(sheets[title][number][column] in (0, "0%") for title, number, column in formulas) and _is_stale(content):
            for title, number, column in formulas:
                sheets[title][number][column] = _FORMULA
    return sheets


def _is_stale(content: bytes) -> bool:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return bool(_TO_CALCULATE.search(archive.read("xl/workbook.xml")))


def _cells(content: bytes, name: str, *, results: bool) -> dict[str, Rows]:
    import openpyxl

    workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)
    sheets: dict[str, Rows] = {}
    count, most_cells, most_rows = 0, limits.CELLS.value, limits.ROWS.value
    for sheet in workbook.worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # the size that a sheet states may be wrong
        rows = sheets[sheet.title] = {}
        for number, cells in enumerate(sheet.iter_rows(), 1):
            if (count := count + max(len(cells), 1)) > most_cells:
                raise limits.CELLS.refusal(name, _FEWER)
            row = [_value(cell) for cell in cells]
            while row and row[-1] is None:
                row.pop()
            if row:
                rows[number] = row
            if len(rows) > most_rows:
                raise limits.ROWS.refusal(name, "Split it into several files")
    return sheets


def _value(cell: Any) -> Any:
    if cell.data_type == "f":
        return _FORMULA
    if type(cell.value) in (int, float) and "%" in (form := cell.number_format) and "%" in _LITERAL.sub("", form):
        return f"{100 * cell.value:g}%"  # as it is shown
    return "" if cell.value is None and cell.data_type == "str" else cell.value  # a formula's empty text


def _chosen(sheets: dict[str, Rows], name: str) -> tuple[str, Rows]:
    """A cover sheet has a few numbers too, but not in a column of three."""
    heights = {title: _longest_column(rows) for title, rows in sheets.items()}
    least = min(3, max(heights.values(), default=0))
    tables = [title for title, height in heights.items() if height >= least and sheets[title]]
    if not tables:
        raise InputError(f"{name} holds no rows. Save it again with its values.")
    if len(tables) > 1:
        raise InputError(f"{name} has tables in the sheets {listed(tables)}. Hide or delete all but the one in use.")
    return tables[0], sheets[tables[0]]


def _longest_column(rows: Rows) -> int:
    heights: dict[int, int] = {}
    for row in list(rows.values())[:1000]:
        for column, cell in enumerate(row):
            if type(cell) in (int, float) or cell is _FORMULA or (isinstance(cell, str) and is_number(cell.strip())):
                heights[column] = heights.get(column, 0) + 1
    return max(heights.values(), default=0)


def _as_text(rows: Rows, name: str) -> Sheet:
    """As a CSV file would hold the cells, with every stored number written so that it has one meaning."""
    texts = {cell.strip(): number for number, row in rows.items() for cell in row if isinstance(cell, str)}
    marks = decimal_marks(texts)
    if not marks and (ambiguous := next(filter(is_ambiguous, texts), None)):
        raise InputError(
            f"{name}, line {texts[ambiguous]}: {ambiguous} is stored as text, and may be a decimal fraction or "
            "a thousand times as much. Convert the cell to a number."
        )
    mark, width = "," if marks == {","} else ".", max(map(len, rows.values()))
    limits.CELLS.check(len(rows) * width, name, _FEWER)
    sheet = Sheet(name, [], [])
    for number, row in rows.items():
        if any(cell is _FORMULA for cell in row):
            raise InputError(f"{name}, line {number}: a formula has no stored result. Open it in Excel and save it.")
        if any(cells := [_text(cell, mark) for cell in row]):
            sheet.rows.append(cells + [""] * (width - len(cells)))
            sheet.lines.append(number)
    return sheet


def _text(cell: Any, mark: str) -> str:
    if not isinstance(cell, float):
        return "" if cell is None else str(cell).strip()
    written = repr(cell).removesuffix(".0")
    return (written + "0" * is_ambiguous(written)).replace(".", mark)
