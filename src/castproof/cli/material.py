"""castproof material"""

from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.flags import from_flags, with_flags
from castproof.cli.options import AsJson
from castproof.cli.result_text import material_name
from castproof.cli.terminal import bullets, section, show, show_json, wrapped
from castproof.local.lab import find_sheet, make_material
from castproof.schemas.built_in import built_in_materials
from castproof.schemas.material import DataSheet, NewMaterial

_TYPED = ("density_g_cm3", "yield_strength_mpa", "tensile_strength_mpa", "modulus_gpa", "mean_stress_sensitivity")


def _figures(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{name} {_figures(part)}" for name, part in value.items())
    if isinstance(value, list | tuple):
        return f"({'; '.join(map(_figures, value))})"
    return f"{value:.5g}"


def _lines(sheet: DataSheet) -> list[str]:
    lines, values = wrapped(material_name(sheet)), sheet.model_dump()
    for source in dict.fromkeys(sheet.sources.get(name) for name in sheet.given_values()):
        lines += ["", *wrapped(source or "No source given")]
        for name in sheet.given_values():
            if sheet.sources.get(name) == source:
                lines += wrapped(f"{name}: {_figures(values[name])}", "  ", "    ")
    return [*lines, *section("To assess a casting, it lacks", bullets(sheet.lacks()))]


def _material(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A built-in name, a material's file, or a new name.")],
    based_on: Annotated[str | None, typer.Option(metavar="NAME", help="Inherit from this material or file.")] = None,
    fit: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="From fit --json. Repeat it for several.")
    ] = None,
    as_json: AsJson = False,
    **flags: Any,
) -> None:
    if based_on or fit or flags:
        sheet = make_material(from_flags(NewMaterial, flags | {"name": name, "based_on": based_on}), fit or [])
    else:
        sheet = find_sheet(name)
    if as_json:
        show_json(sheet.model_dump_json(indent=2, exclude_none=True))
    else:
        show(_lines(sheet))


def add_commands(app: typer.Typer) -> None:
    help = (
        "Show a material, or make your own from fits and values. What --json prints can stand as a job's material.\n\n"
        "\b\nBuilt in:\n" + "\n".join(f"  {sheet.name}" for sheet in built_in_materials())
    )
    fields = {name: NewMaterial.model_fields[name] for name in (*_TYPED, "source")}
    app.command(help=help, no_args_is_help=True)(with_flags(_material, fields))
