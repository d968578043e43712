"""A table of named columns. Every value that it refuses is named with its file and line."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.tables.numbers import decimal_marks, is_ambiguous, parse_number

MAX_MAGNITUDE = 1e15
PERCENT_MEND = "5% may be meant as 5 or as 0.05: give the number alone, and format it as a number."

_PROOF_CELLS = 5_000  # the first of the table, which are searched for its decimal mark
# The load case 1.2 and the day 21.12 are no numbers, and so prove no decimal point.
_LABELS = re.compile(
    r"(?i)(?<![a-z])(dlc|lc|lf|case|lastfall|fall|date|datum|version|rev|id|no|nr|name|label|bezeichnung|pos|specimen"
    r"|sample|proben?(nr|nummer)?|series?|versuch|charge)[\s.:#]*$"
)
_COUNTS = re.compile(r"(?i)cycle|count|zyklen|spiel|wechsel|anzahl|häufigkeit|^n$")
_UNIT = re.compile(r"(.*?)[\s_]{0,9}(?:\[([^\[\]]*)\]|\(([^()]*)\))", re.DOTALL)

Column = Sequence[str] | NDArray[np.floating]


def split_unit(heading: str) -> tuple[str, str]:
    """'Mx [kN m]' as ('Mx', 'kN m')."""
    match = _UNIT.fullmatch(heading)
    return (match[1], match[2] or match[3] or "") if match else (heading, "")


def comparable(text: str) -> str:
    """Without the case, spaces and joining signs in which spellings of one name differ."""
    return re.sub(r"[\s_·⋅*]|(?<=\w)-(?=\w)", "", unicodedata.normalize("NFKC", text).casefold())


@dataclass(frozen=True)
class Table:
    """Columns hold cells as written, or numbers where the format is binary. Rows and columns count from 0."""

    name: str
    names: Sequence[str]  # empty where a column has no heading
    units: Sequence[str]  # from a row of units; empty where there is none
    columns: Sequence[Column]
    lines: Sequence[int]  # of each row
    heading_line: int | None = None
    other_headings: Sequence[Sequence[str]] = ()  # further rows above the values that may hold the names
    usual_mark: str | None = "."
    is_stepped: bool = False  # then `lines` counts a run's time steps

    def unit(self, column: int) -> str:
        return self.units[column] or split_unit(self.names[column])[1]

    def title(self, column: int) -> str:
        return f"column {self.names[column][:60]!r}" if self.names[column] else f"column {column + 1}"

    def column(self, wanted: str | int) -> int:
        """The column of this name or 1-based number. The name's case and its unit in brackets may be left out."""
        if isinstance(wanted, int):
            if not 1 <= wanted <= len(self.columns):
                raise self.heading_refusal(f"there is no column {wanted}. The last is column {len(self.columns)}.")
            return wanted - 1
        for names in (self.names, *self.other_headings):
            found = self._named(wanted, names)
            if len(found) > 1:
                numbers = ", ".join(str(column + 1) for column in found[:20])
                raise self.heading_refusal(f"the columns {numbers} are all named {wanted!r}. Give the number of one.")
            if found:
                return found[0]
        if re.fullmatch("[0-9]{1,9}", wanted):
            return self.column(int(wanted))
        raise self.heading_refusal(f"there is no column {wanted!r}. {self.offer()}")

    def matching(self, pattern: str) -> list[int]:
        """The columns in whose name, as lower-case words without a unit, this pattern is found."""
        for names in (self.names, *self.other_headings):
            words = (re.sub(r"[\W_]+", " ", unicodedata.normalize("NFKC", split_unit(name)[0])) for name in names)
            if found := [column for column, text in enumerate(words) if re.search(pattern, text.lower().strip())]:
                return found
        return []

    def offer(self) -> str:
        """A sentence on the columns that there are."""
        if not (names := [repr(name[:60]) for name in self.names if name]):
            return "The file has no headings: give the column's number, counted from 1."
        return f"The columns are {', '.join(names[:30])}{' and more' if len(names) > 30 else ''}."

    def texts(self, column: int) -> list[str]:
        return [str(cell) for cell in self.columns[column]]

    def numbers(self, column: int, empty: float | None = None) -> NDArray[np.float64]:
        """All finite. An empty cell is refused, unless `empty` gives its value."""
        cells = self.columns[column]
        values = self.numbers_or_nan(column)
        is_bad = ~(np.abs(values) <= MAX_MAGNITUDE)
        if empty is not None and not isinstance(cells, np.ndarray):
            is_empty = np.array([not cell for cell in cells], bool)
            values[is_empty], is_bad[is_empty] = empty, False
        if is_bad.any():
            row = int(np.argmax(is_bad))
            if not (cell := str(cells[row])):
                raise self.refusal(row, column, "the cell is empty. Fill it in, or remove the row.")
            mend = "Check the run." if self.is_stepped else "Correct it, or remove the row."
            mend = PERCENT_MEND if cell.endswith("%") else mend
            cause = f"is beyond ±{MAX_MAGNITUDE:g}" if np.isfinite(values[row]) else "is not a finite number"
            raise self.refusal(row, column, f"{cell[:60]!r} {cause}. {mend}")
        return values

    def numbers_or_nan(self, column: int) -> NDArray[np.float64]:
        cells = self.columns[column]
        if isinstance(cells, np.ndarray):
            return cells.astype(np.float64)
        mark = self._decimal_mark(column, cells)
        text = "\n".join(cells)
        if ("," if mark == "." else ".") not in text and "_" not in text:
            try:
                return np.array(text.replace(",", ".").split("\n"), np.float64).reshape(len(cells))
            except ValueError:
                pass
        return np.array([parse_number(cell, mark) for cell in cells])

    def refusal(self, row: int, column: int, cause: str) -> InputError:
        return InputError(f"{self.place(row)}, {self.title(column)}: {cause}")

    def place(self, row: int) -> str:
        return f"{self.name}, {'step' if self.is_stepped else 'line'} {self.lines[row]}"

    def heading_refusal(self, cause: str) -> InputError:
        where = "" if self.is_stepped else f", line {self.heading_line or self.lines[0]}"
        return InputError(f"{self.name}{where}: {cause}")

    def _named(self, wanted: str, names: Sequence[str]) -> list[int]:
        if exact := [column for column, name in enumerate(names) if name == wanted]:
            return exact
        key = comparable(wanted)
        spellings = (
            [stem + unit for stem in (name, split_unit(name)[0]) for unit in ("", *_bracketed(self.unit(column)))]
            for column, name in enumerate(names)
        )
        return [column for column, known in enumerate(spellings) if known[0] and key in map(comparable, known)]

    @cached_property
    def _proven_marks(self) -> set[str]:
        rows = _PROOF_CELLS // len(self.columns) + 1
        proving = (cells for name, cells in zip(self.names, self.columns, strict=True) if not _LABELS.search(name))
        return decimal_marks(cell for cells in proving if not isinstance(cells, np.ndarray) for cell in cells[:rows])

    def _decimal_mark(self, column: int, cells: Sequence[str]) -> str:
        """What 1.234 means is told by the table's other numbers, or by its delimiter, and is never guessed."""
        marks = self._proven_marks or decimal_marks(cells)
        if marks != {self.usual_mark} and _COUNTS.search(self.names[column]):
            # No other column makes a fraction of 250.000 cycles: it may hold labels under any heading.
            marks = decimal_marks(cells) or {mark for mark in marks if not any(mark in cell for cell in cells)}
        if len(marks) == 1:
            return next(iter(marks))
        for row, cell in enumerate(cells):
            if is_ambiguous(cell) and (marks or not self.usual_mark or self.usual_mark not in cell):
                other = "," if "." in cell else "."
                whole = re.sub("[.,]", "", cell)
                mend = (
                    "The file mixes decimal points and commas: save it with one kind."
                    if marks
                    else f"Write it as {cell}0 if it is the first, or as {whole}{other}0 if it is the second."
                )
                raise self.refusal(row, column, f"{cell} may be a decimal fraction, or {whole}. {mend}")
        return self.usual_mark or "."


def _bracketed(unit: str) -> tuple[str, ...]:
    return (f"[{unit}]", f"({unit})", unit) if unit else ()
