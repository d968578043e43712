"""Numbers as German and English spreadsheets write them: 1.580.000, 1,580,000, 2,5 and 2.5."""

import re
from collections.abc import Iterable

_SPACES = r"[ \u00a0\u2009\u202f'’]"
_PLAIN_SIGNS = str.maketrans({"\u2212": "-", "\u2013": "-", "D": "e", "d": "e"})
_GROUPING = re.compile(_SPACES)


def _written_with(mark: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:(?:[{thousands}][0-9]{{3}})+|(?:{_SPACES}[0-9]{{3}})+))"
    return re.compile(rf"[-+\u2212\u2013]?(?:{whole}(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eEdD][-+\u2212]?[0-9]+)?")


_BY_MARK = {".": _written_with(".", ","), ",": _written_with(",", ".")}
_EITHER = re.compile(r"[-+\u2212\u2013]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FAILED = re.compile(r"[-+]?(nan|inf(inity)?)|n/?a|null|none|#[A-Z/0]+[!?]|#N/?[AV]|#{3,}|\*{3,}", re.IGNORECASE)


def is_number(cell: str) -> bool:
    return any(pattern.fullmatch(cell) for pattern in _BY_MARK.values())


def is_failed_number(cell: str) -> bool:
    """What programs write where a number should have been: NaN, #DIV/0!, ####."""
    return bool(_FAILED.fullmatch(cell))


def is_ambiguous(cell: str) -> bool:
    """1.234 and 1,234 are each a fraction in one language and a thousand times as much in the other."""
    return bool(_EITHER.fullmatch(cell))


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks that these cells prove to be in use."""
    proofs = (_marks(cell) for cell in cells if "." in cell or "," in cell)
    return {marks[0] for marks in proofs if len(marks) == 1}


def parse_number(cell: str, mark: str) -> float:
    """NaN for what is no number. `mark` is the decimal mark of an ambiguous cell."""
    if not (marks := _marks(cell)):
        return float("nan")
    mark = marks[0] if len(marks) == 1 else mark
    digits = _GROUPING.sub("", cell).replace("," if mark == "." else ".", "")
    return float(digits.replace(",", ".").translate(_PLAIN_SIGNS))


def _marks(cell: str) -> list[str]:
    marks = [mark for mark, pattern in _BY_MARK.items() if pattern.fullmatch(cell)]
    if len(marks) == 2 and not is_ambiguous(cell):
        # No number with an exponent or a trailing mark has thousands separators.
        return [mark for mark in marks if mark in cell] or marks
    return marks
