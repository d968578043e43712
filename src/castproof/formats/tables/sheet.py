"""The cells of a delimited text file, each row with its line."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from castproof import limits
from castproof.errors import InputError
from castproof.formats.tables.numbers import is_failed_number, is_number

MAX_COLUMNS = 20_000
MAX_LINE_CHARACTERS = 1_000_000
SAMPLE_ROWS = 500  # in which the delimiter and the headings are sought

_FEWER_COLUMNS = "Export only the columns in use"
_SPACES, _ONE_COLUMN = " ", "\x00"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)
_WORD = re.compile(r'"([^"]*)"|(\S+(?<![\])]) ?(?:\[[^\]]*\]|\([^)]*\))(?!\S)|\S+)')  # a name keeps its unit
_QUOTED = re.compile(r'"[^"]*"')
_COMMENT = re.compile(r"(#+|%|//|!)\s*")
_TOTAL = re.compile(r"((grand )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|Σ|∑):?", re.IGNORECASE)
_TWO_OR_ONE = re.compile(r"[-+\u2212]?[0-9]+,[0-9]+([eE][-+]?[0-9]+)?")
# What 1.234 and 1,234 mean where no other number tells. A semicolon is the delimiter of decimal commas.
_USUAL_MARK = {",": ".", _SPACES: ".", _ONE_COLUMN: ".", ";": ","}


@dataclass(frozen=True)
class Sheet:
    """The rows that hold anything, with their cells trimmed."""

    name: str
    rows: list[list[str]]
    lines: list[int]
    usual_mark: str | None = None  # the decimal mark that needs no proof


def without_comment_sign(cell: str) -> str | None:
    """The text of a comment; None if the cell starts none."""
    sign = _COMMENT.match(cell)
    return cell[sign.end() :] if sign and not is_failed_number(cell) else None


def is_total(cell: str) -> bool:
    """Whether it labels a row or column of sums."""
    return bool(_TOTAL.fullmatch(cell))


def split_text(text: str, name: str) -> Sheet:
    """Cuts at semicolons, tabs, commas, bars or spaces, whichever the rows of numbers use."""
    limits.ROWS.check(text.count("\n") - 1, name, "Split it into several files")
    if text.count("\n") > (most_cells := limits.CELLS.value):
        raise limits.CELLS.refusal(name, _FEWER_COLUMNS)
    lines = text.split("\n")
    if max(map(len, lines)) > MAX_LINE_CHARACTERS:
        raise InputError(f"{name} has a line of over {MAX_LINE_CHARACTERS:,} characters. Put each step in a row.")
    if declared := _DECLARED.fullmatch(lines[0]):
        lines[0] = ""
    delimiter = declared[1] if declared else _delimiter(lines, name)
    sheet, cells = Sheet(name, [], [], _USUAL_MARK.get(delimiter)), 0
    for line, row in _rows(lines, delimiter, name):
        if (cells := cells + len(row)) > most_cells:
            raise limits.CELLS.refusal(name, _FEWER_COLUMNS)
        if len(row) > MAX_COLUMNS:
            raise InputError(f"{name} has more than {MAX_COLUMNS:,} columns. {_FEWER_COLUMNS}.")
        if any(row := [cell.strip() for cell in row]):
            sheet.rows.append(row)
            sheet.lines.append(line)
    return sheet


def _rows(lines: list[str], delimiter: str, name: str) -> Iterator[tuple[int, list[str]]]:
    if delimiter == _SPACES:
        for number, line in enumerate(lines, 1):
            is_plain = not any(sign in line for sign in '"[(')
            words = line.split() if is_plain else [quoted or word for quoted, word in _WORD.findall(line)]
            yield number, [" ".join(words[:2]), *words[2:]] if words and _COMMENT.fullmatch(words[0]) else words
        return
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            # An open quote would swallow the rows that follow. The reader then ends on our own last line end.
            if reader.line_num > start and (reader.line_num - start > 20 or reader.line_num == len(lines)):
                _check_quotes(lines[start - 1 : reader.line_num])
            yield start, row
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(f"{name}, line {start}: a quotation mark is not closed. Close or remove it.") from None


def _check_quotes(lines: list[str]) -> None:
    if len(lines) > 21 or sum(line.count('"') for line in lines) % 2:
        raise csv.Error


def _delimiter(lines: list[str], name: str) -> str:
    sample: list[str] = []
    for line in lines:
        if line.strip(' \t;,"') and without_comment_sign(line.strip()) is None:
            sample.append(line)
        if len(sample) == SAMPLE_ROWS:
            break
    body = [line for line in sample[len(sample) // 2 :] if re.search(r"\d", line)] or sample[-1:]
    if not body:
        return ","
    bare = [_QUOTED.sub("0", line) for line in body]
    used = Counter(sign for line in bare for sign in ";\t|," if sign in line)
    for sign in ";\t|":
        if used[sign] > len(body) / 2:
            return sign
    words = [line.split() for line in bare]
    if sum(len(row) > 1 and all(is_number(word) and word[-1] != "," for word in row) for row in words) > len(body) / 2:
        return _SPACES
    if all(is_number(line.strip()) or is_failed_number(line.strip()) for line in bare):
        return _one_or_two_columns(sample, name) if used[","] else _ONE_COLUMN
    return "," if used[","] else _SPACES if all(len(row) > 1 for row in words) else _ONE_COLUMN


def _one_or_two_columns(sample: list[str], name: str) -> str:
    """Rows such as 12,5 are one column of decimal commas, or two of whole numbers. The headings tell."""
    headings = []
    for line in sample:
        if is_number(line.strip()) or _TWO_OR_ONE.match(line):
            break
        headings.append(_QUOTED.sub("0", line))
    if headings and "," in headings[-1]:
        return ","
    rows = [line.strip() for line in sample[len(headings) :]]
    if not all(is_number(row) or is_failed_number(row) for row in rows) and all("," in row for row in rows):
        return ","
    if headings or not all("," in row for row in rows):
        return _ONE_COLUMN
    if any(row.count(",") > 1 for row in rows):
        return ","
    raise InputError(
        f"{name}: a row such as {rows[0][:40]!r} may be one number with a decimal comma, or two numbers. "
        "Add a first line that names the columns."
    )
