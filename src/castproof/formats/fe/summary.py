"""What a reader sees in an FE result, or in one of the listings and reports that make one up."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from castproof.formats.fe.ansys_listings import Listings
from castproof.formats.fe.numbered_meshes import KIND_OF
from castproof.formats.fe.result import FeResult, principal_range
from castproof.formats.fe.stress_columns import COMPONENTS, TabledCase
from castproof.formats.fe.tabled_files import Member, read_cases
from castproof.formats.fe.tabled_results import StressTable, case_names, join, range_of, without_mode_shapes
from castproof.formats.runs.channels import channel_table
from castproof.formats.tables.summary import summarise_table
from castproof.schemas.summaries import CaseSummary, Extent, MeshSummary

_WITH_MESH = "For an assessment, give it with the mesh and the stress: under tables, or all in one zip."


def summarise_result(result: FeResult) -> MeshSummary:
    finite = result.nodes[np.isfinite(result.nodes).all(axis=1)]
    cases = []
    for number, case in enumerate(result.cases, 1):
        low, high = case.stored_range or principal_range(case.stress)
        missing = int((~np.isfinite(case.stress).all(axis=1)).sum())
        cases.append(CaseSummary(number=number, name=case.name, max_principal=high, min_principal=low, missing=missing))
    return MeshSummary(
        format=result.format,
        nodes=len(result.nodes),
        cells={kind: len(cells) for kind, cells in result.cells.items()},
        skipped_cells=result.skipped_cells,
        bounds=Extent(min=finite.min(axis=0).tolist(), max=finite.max(axis=0).tolist()) if len(finite) else None,
        cases=cases,
        notes=result.notes + [f"This mesh has no stress. {_WITH_MESH}"] * (not result.cases),
    )


def summarise_listing(member: Member) -> dict[str, Any]:
    """A listing or a report by itself is a table, unless it lists a whole mesh."""
    listings = Listings()
    cases = read_cases(member, listings)
    tables, notes = without_mode_shapes([StressTable(member.name, member.stem, cases)] * bool(cases))
    if listings.node_count and listings.element_count:
        mesh = listings.mesh(member.name)
        mesh.notes += notes
        return summarise_result(join(mesh, tables, "Ansys listings", member.name)).model_dump(mode="json")
    figures: dict[str, Any]
    if tables:
        names, columns = _stress_columns(tables[0].cases)
        figures = {"cases": summarise_cases(tables[0])}
    elif listings.node_count:
        names, columns = ["node", *"xyz"], [np.concatenate(listings.ids), *np.concatenate(listings.nodes).T]
        figures = {"nodes": listings.node_count}
    else:
        counts = {key: sum(map(len, arrays)) for key, arrays in listings.elements.items()}
        names, columns = ["type", "nodes"], list(np.repeat(list(counts), list(counts.values()), axis=0).T)
        kinds = Counter(KIND_OF.get(size, f"{size} nodes") for size in columns[1].tolist())
        figures = {"cells": dict(kinds)}
        notes.append("The elements are named by their number of nodes: only their coordinates tell solids from shells.")
    table = summarise_table(channel_table(member.name, names, [""] * len(names), columns))
    return table.model_dump(mode="json") | figures | {"notes": [*notes, f"This is a part of a result. {_WITH_MESH}"]}


def summarise_cases(table: StressTable) -> list[dict[str, Any]]:
    ranges = (range_of(case) or (None, None) for case in table.cases)
    return [
        CaseSummary(number=number, name=name, max_principal=high, min_principal=low, missing=0).model_dump()
        for number, (name, (low, high)) in enumerate(zip(case_names([table]), ranges, strict=True), 1)
    ]


def _stress_columns(cases: Sequence[TabledCase]) -> tuple[list[str], list[np.ndarray]]:
    blocks = []
    for rows in (rows for case in cases for rows in case.rows):
        blocks.append(np.full((len(rows.ids), 7), np.nan))
        blocks[-1][:, 0], blocks[-1][:, np.add(rows.components, 1)] = rows.ids, rows.values
    return ["node", *(f"s{component}" for component in COMPONENTS)], list(np.concatenate(blocks).T)
