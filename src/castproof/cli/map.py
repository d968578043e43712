"""castproof map"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from castproof.cli.options import AsJson, JobFile, Server
from castproof.cli.out_folder import out_folder
from castproof.cli.terminal import bullets, facts, json_bytes, section, show_result, table, wrapped
from castproof.cli.waiting import waiting
from castproof.engine.executor import Progress

if TYPE_CHECKING:
    from castproof.schemas.inspection import InspectionMap

SUMMARY, FIELD = "inspection-map.json", "inspection-map.vtu"


def map_component(
    job: JobFile,
    server: Server = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=f"Write {SUMMARY} and {FIELD} here.")] = None,
    as_json: AsJson = False,
) -> None:
    """Map where a component tolerates how much shrinkage.

    It needs no casting. The .vtu file opens in ParaView.
    """
    with waiting(server is not None) as progress, out_folder(out, (FIELD, SUMMARY), job) as drafts:
        summary, id, component = _mapped(job, server, drafts and drafts / FIELD, progress)
        if drafts:
            (drafts / SUMMARY).write_bytes(json_bytes(summary.model_dump_json(indent=2)))
    show_result(summary, lambda: _lines(summary, out and out / FIELD, component), as_json, id)


def _mapped(
    job: Path, server: str | None, field: Path | None, progress: Progress
) -> "tuple[InspectionMap, str | None, str | None]":
    """With the ids that a server gave the map and the component."""
    if server is None:
        from castproof import local

        return local.inspection_map(job, field=field, progress=progress), None, None
    from castproof.client import Client

    with Client(server, progress=progress) as client:
        record = client.inspection_map(job, field=field)
    assert record.result
    return record.result, record.id, record.component


def _lines(summary: "InspectionMap", field: Path | None, component: str | None) -> list[str]:
    from castproof.report.numbers import volume

    def share(volume_mm3: float) -> str:
        percent = 100 * volume_mm3 / summary.volume_mm3
        return "< 0.1 %" if 0 < percent < 0.1 else f"{percent:.1f} %"

    rows = [["Zone", "", "Volume", "Share", "Tolerable density"]]
    for zone in summary.zones:
        density = f"from {zone.min_density_g_cm3:.3f} g/cm³" if zone.min_density_g_cm3 else ""
        rows.append([str(zone.number), zone.name, volume(zone.volume_mm3), share(zone.volume_mm3), density])
        for step in zone.steps:
            density = f"from {step.min_density_g_cm3:.3f} g/cm³"
            rows.append(["", "  of which", volume(step.volume_mm3), share(step.volume_mm3), density])
    critical = summary.critical_volume_mm3
    return [
        *facts(
            [
                ("Inspection map", f"{summary.part_number} in {summary.material.full_name}"),
                *([("Component", component)] if component else []),
                ("Governing load", summary.governing_load),
                ("Part", volume(summary.volume_mm3)),
                ("To inspect", f"{volume(critical)} ({share(critical)}), the critical volume"),
                ("For ParaView", str(field) if field else "add --out DIR"),
            ]
        ),
        "",
        *table(rows, text_columns=(1, 4)),
        *section("Zones", [line for zone in summary.zones for line in wrapped(zone.meaning, f"  {zone.number}  ")]),
        *section("Notes", bullets(summary.notes)),
    ]
