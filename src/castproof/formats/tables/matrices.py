"""A grid of counts, with the class of each row and column."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.tables.numbers import is_failed_number, is_number
from castproof.formats.tables.sheet import Sheet, is_total, without_comment_sign
from castproof.formats.tables.table import Table
from castproof.schemas.loads import Classes

_HEADED = "A matrix has its class centres in its first row and column; a from-to matrix without them needs classes."


@dataclass(frozen=True)
class Matrix:
    counts: Table
    count_columns: range
    row_classes: NDArray[np.float64]
    column_classes: NDArray[np.float64]
    corner: str = ""


def bare_matrix(sheet: Sheet, classes: Classes) -> Matrix:
    rows, lines = _grid(sheet, 0)
    if len(rows) != len(rows[0]):
        raise InputError(
            f"{sheet.name}, line {lines[-1]}: the matrix ends with {len(rows)} rows of {len(rows[0])} counts. "
            "With classes it must be square, and have a number in every row and no headings."
        )
    table = _table(sheet, rows, lines)
    if rows[0][0] in ("", "0") and len(rows) > 3 and [row[0] for row in rows[1:]] == rows[0][1:]:
        edge = table.numbers(0, 0)[1:]
        if _is_ordered(edge):
            raise table.heading_refusal("the matrix has headings, which would be read as counts. Leave classes out.")
    centres = classes.lower_edge + classes.width * (np.arange(len(rows)) + 0.5)
    return Matrix(table, range(len(rows)), centres, centres)


def headed_matrix(sheet: Sheet) -> Matrix:
    (head, *rows), (head_line, *lines) = _grid(sheet, 1)
    if rows and is_total(rows[-1][0]):
        rows, lines = rows[:-1], lines[:-1]
    if is_total(head[-1]):
        head, rows = head[:-1], [row[:-1] for row in rows]
    if not rows or len(head) < 2 or (is_number(head[0]) and head[0].strip("0.,eE+")):
        raise InputError(f"{sheet.name}, line {head_line}: this is no heading of a matrix. {_HEADED}")
    # As one table, so that every number helps to tell the decimal mark.
    whole = _table(sheet, [["0", *head[1:]], *rows], [head_line, *lines])
    column_classes = np.array([whole.numbers(column, np.nan)[0] for column in range(1, len(head))])
    row_classes = whole.numbers(0)[1:]
    if not (_is_ordered(column_classes) and _is_ordered(row_classes)):
        raise whole.heading_refusal(f"the classes do not rise or fall from each to the next. {_HEADED}")
    numbers = [whole.numbers(column, 0)[1:] for column in range(len(head))]
    counts = Table(sheet.name, whole.names, whole.units, numbers, lines, head_line)
    return Matrix(counts, range(1, len(head)), row_classes, column_classes, head[0])


def _is_ordered(classes: NDArray[np.float64]) -> bool:
    steps = np.diff(classes)
    return bool(np.isfinite(classes).all() and ((steps > 0).all() or (steps < 0).all()))


def _table(sheet: Sheet, rows: list[list[str]], lines: list[int]) -> Table:
    unnamed = [""] * len(rows[0])
    return Table(sheet.name, unnamed, unnamed, list(zip(*rows, strict=True)), lines, usual_mark=sheet.usual_mark)


def _grid(sheet: Sheet, corner_cells: int) -> tuple[list[list[str]], list[int]]:
    """The rows below the titles, without the empty columns around them."""
    numbered = [
        (row, line)
        for row, line in zip(sheet.rows, sheet.lines, strict=True)
        if without_comment_sign(row[0]) is None
        if any(is_number(cell) or is_failed_number(cell) for cell in row) or sum(map(bool, row)) > 2
    ]
    if not numbered:
        raise InputError(f"{sheet.name} holds no rows of numbers. Export the matrix again.")
    spans = [[column for column, cell in enumerate(row) if cell] for row, _ in numbered]
    left, right = min(span[0] for span in spans), max(span[-1] for span in spans) + 1
    if not corner_cells:  # the outer classes may be empty
        left, right = 0, max(right, min(len(numbered), len(numbered[0][0])))
    # A title such as 'Classes; 64' does not reach the last column, as the headings do.
    first = next(place for place, span in enumerate(spans) if not corner_cells or span[-1] + 1 == right)
    for row, line in numbered[:first]:
        if sum(map(is_number, row)) > 1 or any(is_number(cell) for cell in row[: left + 1]):
            raise InputError(f"{sheet.name}, line {line}: this row is shorter than those below it. {_HEADED}")
    for row, line in numbered[first:]:
        if len(row) < right:
            raise InputError(
                f"{sheet.name}, line {line}: the row has {len(row)} cells, and the matrix {right} columns. Complete it."
            )
    return [row[left:right] for row, _ in numbered[first:]], [line for _, line in numbered[first:]]
