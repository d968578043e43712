"""castproof inspect"""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.options import AsJson
from castproof.cli.terminal import bullets, facts, section, show, show_json, table
from castproof.cli.waiting import waiting


def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An FE result, a scan, its folder, or a table.")],
    as_json: AsJson = False,
    tables: Annotated[
        list[Path] | None,
        typer.Option("--table", metavar="FILE", help="A listing or stress table of the mesh. Repeat it for several."),
    ] = None,
    array: Annotated[str | None, typer.Option(metavar="NAME", help="Which dataset, column or series.")] = None,
    axis_order: Annotated[str | None, typer.Option(metavar="zyx|xyz", help="Of a .npy, HDF5 or raw array.")] = None,
    shape: Annotated[tuple[int, int, int] | None, typer.Option(metavar="X Y Z", help="Of a raw volume.")] = None,
    data_type: Annotated[str | None, typer.Option(metavar="TYPE", help="Of a raw volume, such as uint16.")] = None,
    byte_order: Annotated[str | None, typer.Option(metavar="little|big", help="Of a raw volume.")] = None,
    header_bytes: Annotated[int | None, typer.Option(metavar="N", help="To skip in a raw volume.")] = None,
) -> None:
    """Show what is read from a file, in its own units."""
    with waiting(on_server=False):
        from castproof.formats.documents import Document
        from castproof.formats.summary import summarise
        from castproof.formats.validation import validated
        from castproof.schemas.volume import VolumeLayout

        stated: dict[str, Any] = {"array": array, "axis_order": axis_order, "shape": shape, "data_type": data_type}
        stated |= {"byte_order": byte_order, "header_bytes": header_bytes}
        summary = summarise(file, validated(Document("An option", stated, {}), VolumeLayout), tables or [])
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
    return [*facts(pairs), *_cases(mesh["cases"])]


def _cases(cases: list[dict[str, Any]]) -> list[str]:
    rows = [
        [
            str(case["number"]),
            case["name"],
            *map(_figure, (case["max_principal"], case["min_principal"])),
            f"{case['missing']:,}",
        ]
        for case in cases
    ]
    heading = ["Case", "Name", "Max principal", "Min principal", "No stress"]
    return ["", *table([heading, *rows], (1,))] if rows else []


def _volume(volume: dict[str, Any]) -> list[str]:
    return facts(
        [
            ("Volume", f"{volume['format']}, {volume['data_type']}"),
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
    return [
        f"Table of {summary['rows']:,} rows",
        "",
        *table([heading, *rows], (1, 2)),
        *_cases(summary.get("cases", [])),
    ]
