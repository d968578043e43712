"""Block spectra and Markov matrices, as a list or as a grid."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Blocks
from castproof.errors import InputError
from castproof.formats.tables.matrices import Matrix, bare_matrix, headed_matrix
from castproof.formats.tables.numbers import is_number
from castproof.formats.tables.reading import read_sheet, read_table
from castproof.formats.tables.table import Table, comparable
from castproof.schemas.loads import AXES_HELD, MAX_BLOCKS, SpectrumLoad

Values = NDArray[np.float64]

_HEADINGS = {
    "amplitude": r"amplitude|\bampl?\b|ausschlag|^(s|σ|sigma) ?a\b",
    "range": r"range|schwingbreite|spannweite|doppelamplitude|peak to peak|^(δ|delta)",
    "mean": r"mean|mittel|^(s|σ|sigma) ?m\b",
    "from": r"\b(from|von|start)\b",
    "to": r"\b(to|nach|bis|ziel|target)\b",
    "cycles": r"cycles?\b|\bcounts?\b|zyklen|spiele?\b|spielzahl|lastwechsel|anzahl|häufigkeit|haeufigkeit|^n( ?i)?$",
}
_NOT_MEANT = {
    "amplitude": r"doppel|double|peak to peak",
    "range": r"half|halb|semi",
    "mean": r"wind ?(vel|dir|richt)|\bwind$|speed(?! shaft)|geschwindigkeit|drehzahl|\btemp|temperatur",
    "cycles": r"[ck]umul|\b[ck]um\b|summe|exceed|überschreit|fail|bruch|allow",
}
_CONDITION = (  # of operation, and surely no load
    r"^((mean|mitt\w+|wind|rotor|generator|ambient) ){0,3}"
    r"(wind|(wind)?speed|velocity|direction|temp|\w*(geschwindigkeit|drehzahl|temperature?))( mean| mittel\w*)?$"
)
_SCALED_COUNT = re.compile(
    r"%|10|1e|mio|mill|tsd|tausend|thousand|kilo|mega|\b[km](cycle|zyklen|\b)|\blo?g(?!ge)|\bln\b|half|halb"
    r"|/|\b(per|pro|a year|(im|je) jahr)\b|annual|yearly|jährlich|percent|prozent|\brel(ativ|\b)|share|anteil|fraction",
    re.IGNORECASE,
)
_NUMBERING = r"^(block|stufe|step|level|class|klasse|bin|index|id|no|nr|number|nummer|lfd)( (no|nr|number|id))?$"


def read_spectrum(load: SpectrumLoad, path: Path, name: str) -> Blocks:
    """The blocks that have cycles. Each count is of whole cycles."""
    axes = AXES_HELD[load.holds or ""]
    if load.matrix_rows:
        sheet = read_sheet(path, name)
        matrix = bare_matrix(sheet, load.classes) if load.classes else headed_matrix(sheet)
        first, second, cycles = _from_matrix(matrix, load, axes)
    else:
        first, second, cycles = _from_list(_read_list(path, name), load, axes)
    used = np.flatnonzero(cycles)
    if not len(used):
        raise InputError(f"{name} holds no cycles: every count is 0. Export the spectrum again.")
    if len(used) > MAX_BLOCKS:
        raise InputError(f"{name} holds {len(used):,} blocks. Count it into at most {MAX_BLOCKS:,} classes.")
    first, second = first[used], second[used]
    if load.matrix_rows:
        labels = tuple(f"{axes[0]} {a:g}, {axes[1]} {b:g}" for a, b in zip(first, second, strict=True))
    else:
        labels = tuple(f"block {row + 1}" for row in used)
    if load.holds == "from_to":
        return Blocks(np.abs(second - first) / 2, (first + second) / 2, cycles[used], labels)
    return Blocks(first / 2 if load.holds == "ranges" else first, second, cycles[used], labels)


def _read_list(path: Path, name: str) -> Table:
    try:
        return read_table(path, name)
    except InputError as refusal:
        try:
            headed_matrix(read_sheet(path, name))
        except InputError:
            raise refusal from None
        raise InputError(f"{refusal} If the file is a matrix, say what its rows are with matrix_rows.") from None


def _not_negative(table: Table, column: int, what: str, empty: float | None = None) -> Values:
    values = table.numbers(column, empty)
    if (values < 0).any():
        row = int(np.argmax(values < 0))
        raise table.refusal(row, column, f"the {what} {values[row]:g} is negative. Correct it.")
    return values


def _from_list(table: Table, load: SpectrumLoad, axes: tuple[str, str]) -> tuple[Values, Values, Values]:
    stated = {str(role): column for role, column in (load.columns or {}).items()}
    columns = {}
    for role in (axes[0], "cycles", axes[1]):
        if wanted := stated.get(role):
            columns[role] = table.column(wanted)
        elif role not in stated and (column := _find(table, role, load)) is not None:
            columns[role] = column
    if len(set(columns.values())) < len(columns):
        raise table.heading_refusal(f"one column stands for two of {', '.join(columns)}. Name each under columns.")
    _check_units(table, columns, is_count_stated="cycles" in stated)
    if "mean" in axes and "mean" not in columns and "mean" not in stated:
        _check_no_mean(table, set(columns.values()))
    first = table.numbers(columns["from"]) if "from" in axes else _not_negative(table, columns[axes[0]], axes[0])
    second = table.numbers(columns[axes[1]]) if axes[1] in columns else np.zeros(len(first))
    return first, second, _not_negative(table, columns["cycles"], "count")


def _headed(table: Table, role: str) -> list[int]:
    not_meant = table.matching(_NOT_MEANT[role]) if role in _NOT_MEANT else []
    return [column for column in table.matching(_HEADINGS[role]) if column not in not_meant]


def _find(table: Table, role: str, load: SpectrumLoad) -> int | None:
    found = _headed(table, role)
    if len(found) == 1 or (not found and role == "mean"):
        return found[0] if found else None
    opposite = {"amplitude": "range", "range": "amplitude"}.get(role)
    if not found and opposite and (others := _headed(table, opposite)):
        raise table.heading_refusal(
            f"the job says that the file holds {load.holds}, but it has the {table.title(others[0])}. Correct holds."
        )
    raise table.heading_refusal(
        f"{'several columns' if found else 'no column'} could be the {role}. {table.offer()} "
        f"Name it in the job, as in columns: {{{role}: 2}}. If the file is a matrix, give matrix_rows."
    )


def _check_units(table: Table, columns: dict[str, int], is_count_stated: bool) -> None:
    units = [unit for role, column in columns.items() if role != "cycles" and (unit := table.unit(column))]
    if len(set(map(comparable, units))) > 1:
        raise table.heading_refusal(f"one load is in {units[0]!r} and the other in {units[1]!r}. Use one unit.")
    count = columns["cycles"]
    if not is_count_stated and _SCALED_COUNT.search(f"{table.names[count]} {table.units[count]}".replace("_", " ")):
        raise table.heading_refusal(
            f"{table.title(count)} seems to hold a share, a rate or a multiple of the cycles. Set repeats to the "
            f"factor that makes it the whole life's, and confirm it with columns: {{cycles: {count + 1}}}."
        )


def _check_no_mean(table: Table, used: set[int]) -> None:
    """A mean under a heading that is not known must not silently count as 0."""
    others = (pattern for role, pattern in _HEADINGS.items() if role != "mean")
    known = used.union(*map(table.matching, (_NUMBERING, _CONDITION, _NOT_MEANT["cycles"], *others)))
    for column in sorted(set(range(len(table.columns))) - known):
        if any(map(is_number, table.texts(column))):
            raise table.heading_refusal(
                f"no heading names the mean, and {table.title(column)} may hold it. Say so in the job with "
                f"columns: {{mean: {column + 1}}}, or with columns: {{mean: null}} that all means are 0."
            )


def _from_matrix(matrix: Matrix, load: SpectrumLoad, axes: tuple[str, str]) -> tuple[Values, Values, Values]:
    _check_corner(matrix, load)
    table = matrix.counts
    counts = np.stack([_not_negative(table, column, "count", 0) for column in matrix.count_columns], axis=1)
    first, second = matrix.row_classes, matrix.column_classes
    if load.matrix_rows != axes[0]:
        first, second, counts = second, first, counts.T
    if load.holds != "from_to" and first.min() < 0:
        raise table.heading_refusal(
            f"with matrix_rows: {load.matrix_rows}, the {axes[0]} {first.min():g} would be negative. "
            "Check what the rows are."
        )
    return np.repeat(first, len(second)), np.tile(second, len(first)), counts.ravel()


def _check_corner(matrix: Matrix, load: SpectrumLoad) -> None:
    """A corner such as 'mean \\ range' must agree with the job."""
    corner = matrix.corner.lower()
    named = {role for role in ("amplitude", "range") if re.search(_HEADINGS[role], corner)}
    if len(named) == 1 and not named & set(AXES_HELD[load.holds or ""]):
        raise matrix.counts.heading_refusal(
            f"the job says that the file holds {load.holds}, but it is headed {matrix.corner[:60]!r}. Correct holds."
        )
    rows, backslash, _ = corner.partition("\\")
    if backslash and load.holds != "from_to":
        said = [role for role in AXES_HELD[load.holds or ""] if re.search(_HEADINGS[role], rows)]
        if said and load.matrix_rows not in said:
            raise matrix.counts.heading_refusal(
                f"by {matrix.corner[:60]!r} the rows are the {said[0]}. Correct matrix_rows."
            )
