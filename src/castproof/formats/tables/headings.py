"""Finds the titles, names and units above a sheet's values. A row of values is never passed over."""

import re
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from castproof.errors import InputError
from castproof.formats.tables.numbers import is_failed_number, is_number
from castproof.formats.tables.sheet import SAMPLE_ROWS, Sheet, is_total, without_comment_sign
from castproof.formats.tables.table import Table, split_unit

_UNIT = re.compile(
    r"\[.*\]|\(.*\)|[-–%°]|(in )?([kMG]?(N|Pa|W|Hz)([ ·*-]?m{1,2})?|[mµ]?[ms]|sec|min|h|deg|rad|rpm|k?g|[kp]si|bar"
    r"|°C|1)(/\S+)?"
)
_MISTYPED_NUMBER = re.compile(r"[-+\u2212]?[0-9][-+0-9.,:eE]*( ?[a-zA-Z%]{1,3})?")


def to_table(sheet: Sheet) -> Table:
    numeric = _numeric_columns(sheet)
    headings = _heading_rows(sheet, numeric)
    first = headings[-1] + 1 if headings else 0
    body = [row for row in range(first, len(sheet.rows)) if not _is_comment(sheet.rows[row], numeric)]
    if not body:
        where = f", line {sheet.lines[-1]}: no rows of numbers follow" if sheet.rows else " holds no rows"
        raise InputError(f"{sheet.name}{where}. Export it again with its values.")

    texts = {row: _uncommented(sheet.rows[row]) for row in headings}
    filled = {row: sum(bool(cell) for cell in texts[row]) for row in headings}
    covered = {row: sum(map(bool, _cells(texts[row], numeric))) for row in texts}
    unit_rows = [row for row in headings[1:] if _are_units(texts[row], numeric)]
    # A title covers fewer columns than the names do. Of equals, the lowest that is no comment holds the names.
    candidates = [row for row in headings if row not in unit_rows and 2 * covered[row] >= len(numeric)]
    candidates.sort(key=lambda row: (covered[row], texts[row] == sheet.rows[row], row), reverse=True)
    if candidates and filled[candidates[0]] == 1 and len(numeric) > 1 and texts[candidates[0]][0]:
        candidates = []

    if not candidates and any(cell and not _is_value(cell) for cell in _cells(sheet.rows[body[0]], numeric)):
        raise InputError(
            f"{sheet.name}, line {sheet.lines[body[0]]}: the row mixes words and numbers, so it may hold names or "
            "values. Start each column's name with a letter."
        )
    width = len(sheet.rows[candidates[0]]) if candidates else len(sheet.rows[body[0]])
    _check_widths(sheet, body, width, numeric)
    columns = list(zip_longest(*(sheet.rows[row] for row in body), fillvalue=""))[:width]
    columns += [("",) * len(body)] * (width - len(columns))
    names, *others = [_padded(texts[row], width) for row in candidates] or [[""] * width]
    units = _padded(texts[unit_rows[-1]] if unit_rows else [], width)
    table = Table(
        name=sheet.name,
        names=names,
        units=[split_unit(unit)[1] or unit for unit in units],
        columns=columns,
        lines=[sheet.lines[row] for row in body],
        heading_line=sheet.lines[candidates[0]] if candidates else None,
        other_headings=others,
        usual_mark=sheet.usual_mark,
    )
    return _without_sums(table, numeric) if len(body) > 1 and any(map(is_total, sheet.rows[body[-1]])) else table


def _without_sums(table: Table, numeric: list[int]) -> Table:
    """Drops a last row that is labelled as a total, if it is one."""
    columns = (table.numbers_or_nan(column) for column in numeric if column < len(table.columns))
    if not any(np.isclose(np.nansum(values[:-1]), values[-1], rtol=1e-2) for values in columns):
        raise InputError(
            f"{table.name}, line {table.lines[-1]}: the row is labelled as a total, but holds no column's sum. "
            "Remove or rename it."
        )
    return replace(table, columns=[cells[:-1] for cells in table.columns], lines=table.lines[:-1])


def _is_value(cell: str) -> bool:
    return is_number(cell) or is_failed_number(cell) or bool(_MISTYPED_NUMBER.fullmatch(cell))


def _cells(row: list[str], columns: list[int]) -> list[str]:
    return [row[column] for column in columns if column < len(row)]


def _is_comment(row: list[str], numeric: list[int]) -> bool:
    """A label such as #3 in a column of text starts no comment."""
    if row[0][:1] not in ("#", "%", "/", "!") or without_comment_sign(row[0]) is None:
        return False
    return 0 in numeric or not any(map(_is_value, _cells(row, numeric)))


def _numeric_columns(sheet: Sheet) -> list[int]:
    """Those that mostly hold numbers, in the lower half of the first rows that hold any."""
    sample = sheet.rows[: min(SAMPLE_ROWS, max(20, 50_000 // len(sheet.rows[-1])))] if sheet.rows else []
    valued = [marks for marks in ([_is_value(cell) for cell in row] for row in sample) if any(marks)]
    lower = valued[len(valued) // 2 :]
    return [column for column, marks in enumerate(zip_longest(*lower, fillvalue=0)) if 2 * sum(marks) >= len(lower)]


def _heading_rows(sheet: Sheet, numeric: list[int]) -> list[int]:
    """The rows of words before the first whole row of values."""
    headings = []
    for number, row in enumerate(sheet.rows if not numeric else sheet.rows[:SAMPLE_ROWS]):
        values = sum(map(_is_value, _cells(_uncommented(row), numeric)))
        if not values:
            headings.append(number)
        elif values == len(numeric) and not _is_comment(row, numeric):
            break
    if not numeric:
        return headings[-1:]
    # Words below a row that lacks a value are a fault among the values, unless they are its first full headings.
    widths = [sum(map(bool, sheet.rows[row])) for row in headings]
    widest = widths.index(max(widths)) if headings else 0
    below = [row for place, row in enumerate(headings[widest:]) if row == headings[widest] + place]
    return headings[:widest] + below


def _uncommented(row: list[str]) -> list[str]:
    first = without_comment_sign(row[0])
    return row if not first else [first, *row[1:]]


def _are_units(row: list[str], numeric: list[int]) -> bool:
    cells = [cell for cell in _cells(row, numeric) if cell]
    return 2 * sum(bool(_UNIT.fullmatch(cell)) for cell in cells) > len(cells)


def _padded(row: list[str], width: int) -> list[str]:
    return [" ".join(cell[:1000].split()) for cell in row[:width]] + [""] * (width - len(row))


def _check_widths(sheet: Sheet, body: list[int], width: int, numeric: list[int]) -> None:
    """A cell too many or too few moves its neighbours into the wrong columns."""
    needed = min(width, max(numeric, default=0) + 1)
    for number in body:
        row = sheet.rows[number]
        if len(row) < needed or (len(row) > width and any(row[width:])):
            mend = (
                "Complete or remove it." if len(row) < width else "With decimal commas, use semicolons between cells."
            )
            raise InputError(
                f"{sheet.name}, line {sheet.lines[number]}: the row has {len(row)} cells, and the table "
                f"{width} columns. {mend}"
            )
