"""Which rows of a test table enter a fit, and why the others do not."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar

import numpy as np

from castproof.errors import InputError
from castproof.regression import Floats
from castproof.schemas.fits import LeftOut
from castproof.schemas.specimens import Specimen

Row = TypeVar("Row", bound=Specimen)


class Sorted(Generic[Row]):
    """A row is left out for what the lab wrote or did not write, never for lying far from the others."""

    def __init__(self, rows: Sequence[Row], *needed: str) -> None:
        self.used = list(rows)
        self.left_out: list[LeftOut] = []
        self.leave_out("marked as excluded", lambda row: bool(row.excluded))
        self.leave_out("an invalid test", lambda row: getattr(row, "outcome", None) == "invalid")
        self.need(*needed)

    def leave_out(self, reason: str, applies: Callable[[Row], bool]) -> None:
        self.left_out += [
            LeftOut(row=row.row, specimen=row.specimen, reason=reason) for row in self.used if applies(row)
        ]
        self.left_out.sort(key=lambda entry: entry.row)
        self.used = [row for row in self.used if not applies(row)]

    def need(self, *names: str) -> None:
        for name in names:
            self.leave_out(f"no {name}", lambda row, name=name: getattr(row, name) is None)  # type: ignore[misc]

    def refusal(self, message: str) -> InputError:
        """What is missing may be among the rows that were left out."""
        if not self.left_out:
            return InputError(message)
        reasons = ", ".join(dict.fromkeys(entry.reason for entry in self.left_out))
        return InputError(f"{message} Rows left out: {len(self.left_out)} ({reasons}).")


def column(rows: Iterable[Specimen], name: str) -> Floats:
    return np.array([getattr(row, name) for row in rows], dtype=float)


def pooling_notes(rows: Iterable[Specimen]) -> list[str]:
    names = list(dict.fromkeys(name for row in rows if (name := getattr(row, "series", None))))
    if len(names) < 2:
        return []
    shown = ", ".join(names[:5]) + (", ..." if len(names) > 5 else "")
    return [f"{len(names)} series are pooled: {shown}. To fit one alone, select its rows with `where`."]
