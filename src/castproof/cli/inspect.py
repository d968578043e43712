"""castproof inspect"""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.options import AsJson
from castproof.cli.terminal import bullets, facts, section, show, show_json, table
from castproof.cli.waiting import waiting


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An FE result, a scan or a table.")],
    as_json: AsJson = False,
) -> None:
    """Show what is read from a file, in its own units."""
    with waiting(on_server=False):
        from castproof.formats.summary import summarise

        summary = summarise(file)
    if as_json:
        show_json(json.dumps(summary, indent=2, ensure_ascii=False, allow_nan=False))
    else:
        lines = {"mesh": _mesh, "volume": _volume, "table": _table}[summary["kind"]](summary)
        show([*lines, *section("Notes", bullets(summary.get("notes", [])))])


def _figure(value: float | None) -> str:
    return "-" if value is None else f"{value:z.6g}"


def _figures(values: list[float] | None, between: str = ", ") -> str:
    return between.join(map(_figure, values)) if values else "not stated"


def _mesh(mesh: dict[str, Any]) -> list[str]:
    pairs = [
        ("FE result", mesh["format"]),
        ("Nodes", f"{mesh['nodes']:,}"),
        ("Elements", ", ".join(f"{count:,} {kind}" for kind, count in mesh["cells"].items()) or "no solid ones"),
    ]
    if mesh["skipped_cells"]:
        pairs.append(("Skipped", f"{mesh['skipped_cells']:,} beams, shells or points"))
    if bounds := mesh["bounds"]:
        pairs.append(("Bounds", f"({_figures(bounds['min'])}) to ({_figures(bounds['max'])})"))
    rows = [
        [
            str(case["number"]),
            case["name"],
            *map(_figure, (case["max_principal"], case["min_principal"])),
            f"{case['missing']:,}",
        ]
        for case in mesh["cases"]
    ]
    return [*facts(pairs), "", *table([["Case", "Name", "Max principal", "Min principal", "No stress"], *rows], (1,))]


def _volume(volume: dict[str, Any]) -> list[str]:
    return facts(
        [
            ("Volume", volume["format"]),
            ("Voxels", " × ".join(map(str, volume["shape"]))),
            ("Spacing", _figures(volume["spacing"], " × ")),
            ("Origin", _figures(volume["origin"])),
            ("Length unit", volume["length_unit"] or "not stated"),
            ("Values", f"{_figure(volume['min'])} to {_figure(volume['max'])}, mean {_figure(volume['mean'])}"),
            ("No data", f"{volume['missing']:,} voxels"),
        ]
    )


def _table(summary: dict[str, Any]) -> list[str]:
    rows = [
        [str(c["number"]), c["name"], c["unit"] or "", _figure(c["min"]), _figure(c["max"]), f"{c['missing']:,}"]
        for c in summary["channels"]
    ]
    heading = ["Column", "Name", "Unit", "Min", "Max", "No number"]
    return [f"Table of {summary['rows']:,} rows", "", *table([heading, *rows], (1, 2))]
