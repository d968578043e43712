"""How labs write down whether a specimen broke."""

import re

from castproof.formats.tables.lab_columns import heading_of, plain_words
from castproof.formats.tables.table import Table
from castproof.schemas.specimens import Outcome

_WORDS: dict[Outcome, str] = {
    "fracture": r"fractured?|fail(ure|ed)?|broken?|crack(ed)?|ruptured?|(proben)?bruch|gebrochen|(an)?riss|ausfall",
    "runout": r"run ?out|durchl.{1,2}ufer|survived|suspended|censored|unbroken|no (failure|fracture|crack)|not broken"
    r"|nicht gebrochen|(kein|ohne) bruch",
    "invalid": r"invalid|void|ung.{1,2}ltig",
}
_SIGNS: dict[Outcome, str] = {"fracture": "x|×|b|f", "runout": "o|○|dl?|ro?"}
_YES, _NO = (
    ("true", "yes", "y", "1", "1.0", "x", "ja", "j", "wahr"),
    ("false", "no", "n", "0", "0.0", "o", "nein", "falsch"),
)
EMPTY = ("", "-", "–", "—", "n/a")


def _meaning(text: str, *vocabularies: dict[Outcome, str]) -> Outcome | None:
    word = re.sub(r"[-.\s]+", " ", plain_words(text)).strip()
    return next((key for words in vocabularies for key, pattern in words.items() if re.fullmatch(pattern, word)), None)


def outcome_columns(table: Table) -> list[int]:
    """Those headed by an outcome, such as Durchläufer, or else those that hold nothing but outcomes."""
    columns = range(len(table.names))
    if headed := [c for c in columns if _meaning(heading_of(table, c, table.names[c])[0], _WORDS) in _SIGNS]:
        return headed[:1]
    cells = [set(table.texts(column)) - set(EMPTY) for column in columns]
    return [c for c in columns if 0 < len(cells[c]) < 50 and all(_meaning(cell, _WORDS) for cell in cells[c])]


def read_flag(table: Table, row: int, column: int) -> bool | None:
    word = plain_words(str(table.columns[column][row]))
    if word not in (*_YES, *_NO, *EMPTY):
        raise table.refusal(row, column, f"{word[:60]!r} is not understood. Write yes or no.")
    return None if word in EMPTY else word in _YES


def read_outcomes(table: Table, column: int, rows: list[int]) -> list[Outcome | None]:
    cells = table.texts(column)
    asked = _meaning(heading_of(table, column, table.names[column])[0], _WORDS)
    # Under a heading such as Durchläufer, cells answer yes or no. Where none says no, an empty one does.
    empty_is_no = not any(plain_words(cell) in _NO for cell in cells)
    outcomes: list[Outcome | None] = []
    for row in rows:
        outcome = _meaning(cells[row], _WORDS, *([] if asked else [_SIGNS]))
        if asked and not outcome:
            flag = read_flag(table, row, column)
            other: Outcome = "fracture" if asked == "runout" else "runout"
            outcome = asked if flag else other if flag is False or empty_is_no else None
        elif not outcome and plain_words(cells[row]) not in EMPTY:
            mend = "Write fracture, runout or invalid (or Bruch, Durchläufer, ungültig)."
            raise table.refusal(row, column, f"the outcome {cells[row][:60]!r} is not understood. {mend}")
        outcomes.append(outcome)
    return outcomes
