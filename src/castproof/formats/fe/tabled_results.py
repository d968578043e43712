"""Joins a mesh with the tables that give its stress by node number."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from castproof.errors import InputError
from castproof.formats.fe.nodal_stress import NodalStress, interpolation_note
from castproof.formats.fe.numbered_meshes import PART_STEP, Keys, NumberedMesh
from castproof.formats.fe.result import (
    FeResult,
    PrincipalRange,
    StoredCase,
    check_size,
    distinct,
    mode_shapes_refusal,
    principal_range,
)
from castproof.formats.fe.stress_columns import COMPONENT_NAMES, COMPONENTS, StressRows, TabledCase
from castproof.formats.streams import listed

_LEAST_NODES = 4  # of a solid
_ALL_NODES = (
    "Export it for all nodes of this mesh (in Ansys after /GRAPHICS,FULL), and leave other bodies out of the mesh."
)


@dataclass(frozen=True)
class StressTable:
    name: str  # in messages
    stem: str  # names its case
    cases: list[TabledCase]


def without_mode_shapes(tables: Sequence[StressTable]) -> tuple[list[StressTable], list[str]]:
    """The tables with their load cases alone, and a note on each that held more."""
    kept, notes = [], []
    for table in tables:
        cases = table.cases
        if modes := sum(case.is_mode_shape for case in cases):
            cases = [case for case in cases if not case.is_mode_shape and not case.label.endswith("Base State")]
            notes.append(f"Skipped {modes:,} mode shapes of {table.name}: the load cases are numbered without them.")
        if not cases:
            raise mode_shapes_refusal(table.name)
        kept.append(StressTable(table.name, table.stem, cases))
    return kept, notes


def join(mesh: NumberedMesh, tables: Sequence[StressTable], format: str, name: str) -> FeResult:
    check_size(name, nodes=len(mesh.nodes), cases=sum(len(table.cases) for table in tables))
    names, notes = case_names(tables), list(mesh.notes)
    stored: list[StoredCase] = []
    for table in tables:
        for case in table.cases:
            title = f"{table.name} ({case.label[:100]})" if len(table.cases) > 1 and case.label else table.name
            stress, stored_range = _gather(mesh, case, title, table.name, notes)
            stored.append(StoredCase(names[len(stored)], stress.averaged(title, _ALL_NODES), stored_range=stored_range))
            notes += [interpolation_note(table.name)] * stress.is_interpolated
    units = {unit: table.name for table in tables for case in table.cases for unit in sorted(case.units)}
    return FeResult(format, mesh.nodes, mesh.cells, mesh.skipped_cells, stored, list(dict.fromkeys(notes)), units)


def case_names(tables: Sequence[StressTable]) -> list[str]:
    """A file's only case has the file's name."""
    return distinct([_case_name(table, case, len(tables) > 1) for table in tables for case in table.cases])


def range_of(case: TabledCase) -> PrincipalRange | None:
    """Of the rows as they are listed, if each holds a whole tensor."""
    if any(len(rows.components) < len(COMPONENTS) for rows in case.rows):
        return None
    return principal_range(np.concatenate([rows.values[:, np.argsort(rows.components)] for rows in case.rows]))


def _case_name(table: StressTable, case: TabledCase, has_others: bool) -> str:
    if len(table.cases) == 1 or not case.label:
        return table.stem
    return f"{table.stem}: {case.label}" if has_others else case.label


def _gather(
    mesh: NumberedMesh, case: TabledCase, title: str, name: str, notes: list[str]
) -> tuple[NodalStress, PrincipalRange | None]:
    if len({component for rows in case.rows for component in rows.components}) < len(COMPONENTS):
        raise InputError(f"{title} lacks some stress components. Export {COMPONENT_NAMES}.")
    stress, placed = NodalStress(mesh), []
    is_one_part = len({rows.part for rows in case.rows}) == 1
    for rows in _merged(case.rows):
        at = mesh.rows(_keys(mesh, rows, is_one_part, title))
        placed.append((at[at >= 0], rows.values[at >= 0], rows.components))
        stress.add(*placed[-1])
        if (at < 0).any():
            notes.append(f"{name} holds nodes that the mesh lacks. Check that both are of the same model.")
    # A mesh that was cut off between two elements shows in nothing else. Fewer nodes are reference points.
    if not mesh.skipped_cells and (is_loose := (stress.counts[0] > 0) & ~mesh.in_solids()).sum() >= _LEAST_NODES:
        raise InputError(
            f"{title} gives stress at {mesh.some_nodes(is_loose)}, which belong to no element. The mesh may be "
            "truncated: export its nodes, its elements and the stress again, all for the same bodies."
        )
    if stress.counts.max() <= 1:
        return stress, None
    if case.may_repeat:
        notes.append(f"{name} holds several values for a node. They were averaged, which lowers peaks.")
        return stress, range_of(case)
    for at, values, components in placed:
        if len(twice := at[~np.isclose(stress.means()[at][:, components], values, rtol=1e-9, atol=0).all(axis=1)]):
            raise InputError(
                f"{title} gives different stresses for {mesh.node_name(mesh.keys[twice[0]])}. "
                "List each node once, and give each load case a file of its own."
            )
    return stress, None


def _merged(pages: list[StressRows]) -> list[StressRows]:
    alike: dict[tuple[str, tuple[int, ...]], list[StressRows]] = {}
    for page in pages:
        alike.setdefault((page.part, tuple(page.components)), []).append(page)
    return [
        StressRows(part, np.concatenate([p.ids for p in some]), components, np.concatenate([p.values for p in some]))
        for (part, components), some in alike.items()
    ]


def _keys(mesh: NumberedMesh, rows: StressRows, is_one_part: bool, title: str) -> Keys:
    """Each instance numbers its nodes from 1, so a row means nothing without its instance."""
    if rows.part and rows.part in mesh.parts:
        return rows.ids + mesh.parts.index(rows.part) * PART_STEP
    if rows.part and any(mesh.parts) and not is_one_part:  # another body of the assembly
        return np.full_like(rows.ids, -1)
    if rows.part and any(mesh.parts):
        raise InputError(
            f"{title} is for the instance {rows.part[:80]!r}, and the mesh has {listed(mesh.parts[1:])}. "
            "Use the input file of the same job."
        )
    if not is_one_part:
        raise InputError(f"{title} holds several instances, and the mesh has none. Use the input file of the same job.")
    keys = mesh.keys[mesh.in_solids()[: len(mesh.keys)]]
    places = np.unique(keys // PART_STEP).tolist() or [0]
    if len(places) == 1:
        return rows.ids + places[0] * PART_STEP
    numbers = keys % PART_STEP
    if len(np.unique(numbers)) < len(numbers):
        raise InputError(
            f"{title} does not say to which of the instances {listed([mesh.parts[place] for place in places])} its "
            "nodes belong. Keep the report's annotations, or add a column named Part Instance Name."
        )
    order = np.argsort(numbers)
    found = keys[order].take(np.searchsorted(numbers[order], rows.ids), mode="clip")
    return np.where(found % PART_STEP == rows.ids, found, -1)
