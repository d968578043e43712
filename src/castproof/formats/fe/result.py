"""An FE result as its file stores it, and the step from there to the engine's stress model."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from castproof import limits
from castproof.engine.inputs import StressModel
from castproof.errors import InputError
from castproof.formats.streams import listed
from castproof.schemas.job import StressUnits
from castproof.schemas.units import MM_PER, MPA_PER

_BATCH = 1 << 18  # tensors at a time
_AS_MATRIX = [[0, 3, 5], [3, 1, 4], [5, 4, 2]]

PrincipalRange = tuple[float | None, float | None]


@dataclass(frozen=True)
class StoredCase:
    name: str
    stress: NDArray[np.float64]  # (nodes or cells, 6): xx, yy, zz, xy, yz, xz; NaN where the file gives none
    per_cell: bool = False  # then the rows follow FeResult.cells, type by type
    stored_range: PrincipalRange | None = None  # before averaging, where the reader has averaged


@dataclass(frozen=True)
class FeResult:
    """In the file's own units, with all of its nodes."""

    format: str
    nodes: NDArray[np.float64]
    cells: dict[str, NDArray[np.int32]]
    skipped_cells: int  # beams, shells and points
    cases: list[StoredCase]
    notes: list[str]
    headed_units: dict[str, str] = field(default_factory=dict)  # each unit of stress that a table names, and the table


def check_size(name: str, nodes: int = 0, elements: int = 0, cases: int = 0, tensors: int = 0) -> None:
    for limit, count in (
        (limits.NODES, nodes),
        (limits.ELEMENTS, elements),
        (limits.CASES, cases),
        (limits.TENSORS, max(cases * nodes, tensors)),
    ):
        limit.check(count, name, "Export only the casting and the cases in use")


def mode_shapes_refusal(name: str) -> InputError:
    return InputError(
        f"{name} holds the results of a modal, buckling or frequency analysis, and mode shapes are not load cases. "
        "Solve a static step for each load."
    )


def distinct(names: list[str]) -> list[str]:
    """Names by which a job can tell the cases apart."""
    names = [name[:150] for name in names]
    return names if len(set(names)) == len(names) else [f"{name} (case {n})" for n, name in enumerate(names, 1)]


def principal_range(stress: NDArray[np.float64]) -> PrincipalRange:
    """The lowest and the highest principal stress among the finite tensors."""
    finite = stress[np.isfinite(stress).all(axis=1)]
    lows, highs = [], []
    for start in range(0, len(finite), _BATCH):
        principal = np.linalg.eigvalsh(finite[start : start + _BATCH].clip(-1e300, 1e300)[:, _AS_MATRIX])
        lows.append(float(principal.min()))
        highs.append(float(principal.max()))
    return min(lows, default=None), max(highs, default=None)


def to_stress_model(result: FeResult, units: StressUnits, name: str) -> StressModel:
    """Keeps the nodes of solid elements, and converts to mm and MPa."""
    if not result.cells:
        raise InputError(
            f"{name} has no solid elements ({result.skipped_cells:,} beams, shells or points). "
            "Export the volume mesh, not its surface."
        )
    if not result.cases:
        raise InputError(
            f"{name} is a mesh without stress. Name its stress tables under tables, or zip them with it. "
            "From CalculiX, give the .frd file instead."
        )
    for unit, table in result.headed_units.items():
        if unit != units.stress_unit:
            raise InputError(
                f"stress_unit is {units.stress_unit}, but a heading of {table} says {unit}. "
                "Correct one of them, and give all tables in one unit."
            )
    used = np.zeros(len(result.nodes), bool)
    for cells in result.cells.values():
        used[cells] = True
    nodes_mm = result.nodes[used] * MM_PER[units.length_unit]
    if not np.isfinite(nodes_mm).all():
        raise InputError(f"{name} has a node whose coordinates are not finite. Export the mesh again.")

    notes = list(result.notes)
    if result.skipped_cells:
        notes.append(f"Skipped {result.skipped_cells:,} beam, shell or point elements of {name}.")
    if averaged := [case.name for case in result.cases if case.per_cell]:
        notes.append(
            f"The stress {listed(averaged)} of {name} is cell data and was averaged to the nodes, which lowers peaks."
        )

    stress_mpa = np.empty((len(result.cases), len(nodes_mm), 6))
    for case, values in zip(result.cases, stress_mpa, strict=True):
        values[:] = (_average_to_nodes(case.stress, result) if case.per_cell else case.stress)[used]
    with np.errstate(over="ignore"):
        stress_mpa *= MPA_PER[units.stress_unit]
    renumbered = np.cumsum(used, dtype=np.int32) - np.int32(1)
    return StressModel(
        nodes_mm=nodes_mm,
        cells={kind: np.ascontiguousarray(renumbered[cells]) for kind, cells in result.cells.items()},
        stress_mpa=stress_mpa,
        case_names=tuple(case.name for case in result.cases),
        notes=tuple(notes),
    )


def _average_to_nodes(stress: NDArray[np.float64], result: FeResult) -> NDArray[np.float64]:
    nodes = np.concatenate([cells.ravel() for cells in result.cells.values()])
    sizes = np.concatenate([np.full(len(cells), cells.shape[1]) for cells in result.cells.values()])
    sums = [np.bincount(nodes, np.repeat(component, sizes), len(result.nodes)) for component in stress.T]
    return np.stack(sums, axis=1) / np.maximum(np.bincount(nodes, minlength=len(result.nodes)), 1)[:, None]
