"""The load cases that a design names, and the refusals that need no computing."""

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Blocks, LoadTable, Runs, StressModel
from castproof.errors import InputError
from castproof.schemas.loads import Load, SeriesLoad, SpectrumLoad

_LISTED_CASES = 20


def case_index(model: StressModel, case: int | str) -> int:
    names = model.case_names
    if isinstance(case, int):
        matches = [case - 1] if case <= len(names) else []
    else:
        matches = [index for index, name in enumerate(names) if name == case]
        if not matches and case.isdecimal() and 1 <= int(case) <= len(names):  # a number in quotes
            matches = [int(case) - 1]
    if len(matches) > 1:
        raise InputError(f"The stress model has {len(matches)} load cases named {case!r}. Give the case's number.")
    if not matches:
        listed = ", ".join(f"{number} ({name!r})" for number, name in enumerate(names[:_LISTED_CASES], start=1))
        more = f" and {len(names) - _LISTED_CASES} more" if len(names) > _LISTED_CASES else ""
        raise InputError(f"The stress model has no load case {case!r}. Use a number or a name of: {listed}{more}.")
    return matches[0]


def case_stress_mpa(model: StressModel, case: int | str) -> NDArray[np.float64]:
    stress_mpa = model.stress_mpa[case_index(model, case)]
    # Past this size the products in the kernels could overflow.
    if len(bad := np.flatnonzero(~(np.abs(stress_mpa) < 1e30).all(axis=1))):
        place = ", ".join(f"{coordinate:.1f}" for coordinate in model.nodes_mm[bad[0]])
        raise InputError(
            f"Load case {case!r} has non-finite or missing stress at {len(bad):,} of {len(stress_mpa):,} nodes, "
            f"the first at ({place}) mm. Check that the solution converged, and export stress for all solid elements."
        )
    return stress_mpa


def blocks_of(name: str, load: SpectrumLoad, table: LoadTable | None) -> Blocks:
    """A spectrum's blocks, from the load itself or from its file."""
    if load.blocks is not None:
        rows = [(block.amplitude or (block.range or 0.0) / 2, block.mean, block.cycles) for block in load.blocks]
        amplitude, mean, cycles = np.array(rows, dtype=float).T
        table = Blocks(amplitude, mean, cycles, tuple(f"block {number}" for number in range(1, len(rows) + 1)))
    if not isinstance(table, Blocks):
        raise InputError(f"The file of the spectrum {name!r} was not read. Give its blocks.")
    _check_sizes(name, table.amplitude, table.mean, table.cycles)
    if (table.cycles < 0).any() or (table.amplitude < 0).any() or not table.cycles.any():
        raise InputError(f"The spectrum {name!r} needs a block with cycles, and no negative amplitude or count.")
    return table


def runs_of(name: str, load: SeriesLoad, table: LoadTable | None) -> Runs:
    if not isinstance(table, Runs) or len(table.values) != len(load.runs):
        raise InputError(f"The runs of the series {name!r} were not read. Give a file for each.")
    if any(len(values) == 0 or values.shape[1] != len(load.channels) for values in table.values):
        raise InputError(f"A run of the series {name!r} is empty or lacks a channel. Give each run all channels.")
    _check_sizes(name, *table.values)
    return table


def _check_sizes(name: str, *tables: NDArray[np.float64]) -> None:
    if not all((np.abs(values) < 1e30).all() for values in tables):
        raise InputError(f"The load {name!r} holds a value that is not finite, or beyond 1e30. Mend its table.")


def check_load(name: str, load: Load, model: StressModel, table: LoadTable | None) -> None:
    varying = [channel.case for channel in load.channels] if isinstance(load, SeriesLoad) else [load.case]
    for case in dict.fromkeys([*varying, *(static.case for static in load.static)]):
        case_stress_mpa(model, case)
    if isinstance(load, SpectrumLoad):
        blocks_of(name, load, table)
    elif isinstance(load, SeriesLoad):
        runs_of(name, load, table)
