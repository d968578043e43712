"""One run of the benchmarks: its size, its folders, and what it prints."""

import math
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Bench:
    """Figures go to standard output as Markdown, in the layout of docs/performance.md."""

    folder: Path  # empty at the start of each run
    inputs: Path  # may hold the generated files of an earlier run
    quick: bool
    failures: list[str] = field(default_factory=list)

    def status(self, text: str) -> None:
        print(f"... {text}", file=sys.stderr, flush=True)

    def table(self, columns: Mapping[str, Mapping[str, str]], corner: str = "") -> None:
        """Columns by their heading, each holding its cells by the row's name."""
        names = next(iter(columns.values()))
        _print_table([[corner, *columns], *([name, *(cells[name] for cells in columns.values())] for name in names)])

    def rows(self, rows: Sequence[Mapping[str, str]]) -> None:
        """Rows, each holding its cells by the column's heading."""
        _print_table([list(rows[0]), *(list(row.values()) for row in rows)])

    def agree(self, what: str, found: float, expected: float, tolerance: float = 0.0) -> float:
        """Gives the relative difference."""
        if not math.isclose(found, expected, rel_tol=tolerance):
            self.failures.append(f"{what}: {found:.6g}, but {expected:.6g} was expected")
        return abs(found / expected - 1) if expected else abs(found)

    def require(self, met: bool, missed: str) -> None:
        """A target. Quick sizes measure little but start-up, so they are not held to it."""
        if not met and not self.quick:
            self.failures.append(missed)


def _print_table(rows: list[list[str]]) -> None:
    first, *widths = (max(2, *map(len, column)) for column in zip(*rows, strict=True))
    rows.insert(1, ["-" * first, *("-" * (width - 1) + ":" for width in widths)])
    for name, *cells in rows:
        print("|", " | ".join([name.ljust(first), *map(str.rjust, cells, widths)]), "|")
    print(flush=True)


def millions(count: float) -> str:
    return f"{count / 1e6:.3g} million"


def megabytes(count: float) -> str:
    return f"{count / 1e6:,.0f} MB"
