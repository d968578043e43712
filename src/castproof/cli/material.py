"""castproof material"""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.flags import from_flags, with_flags
from castproof.cli.options import AsJson, Server
from castproof.cli.server import connected
from castproof.cli.terminal import bullets, section, show, show_json, show_stored, wrapped
from castproof.errors import InputError
from castproof.local.lab import find_sheet, make_material, names_a_file, read_fit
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
    lines, values = wrapped(sheet.full_name), sheet.model_dump()
    for source in dict.fromkeys(sheet.sources.get(name) for name in sheet.given_values()):
        lines += ["", *wrapped(source or "No source given")]
        for name in sheet.given_values():
            if sheet.sources.get(name) == source:
                lines += wrapped(f"{name}: {_figures(values[name])}", "  ", "    ")
    return [*lines, *section("To assess a casting, it lacks", bullets(sheet.lacks()))]


def _for_server(new: NewMaterial, fits: list[str], find_base: Callable[[str], DataSheet]) -> NewMaterial:
    """What files give is read here, and sent as values with their sources."""
    from castproof.lab.revisions import revise  # slow to import

    ids = [fit for fit in fits if re.fullmatch("fit_[0-9a-f]{26}", fit)]
    own_base = bool(new.based_on and names_a_file(new.based_on))
    if ids == fits and not own_base:
        return new.model_copy(update={"fits": ids})
    if ids:
        raise InputError(
            "--fit: ids cannot be mixed with files. Store the other fits, or the base, on the server first."
        )
    if new.based_on and not own_base:  # the server sees no fit, so it cannot check one against its base
        revise(new, find_base(new.based_on), dict(read_fit(Path(fit)) for fit in fits), 1)
    sheet = make_material(new if own_base else new.model_copy(update={"based_on": None}), list(map(Path, fits)))
    return NewMaterial(**sheet.model_dump(exclude={"revision"}), based_on=None if own_base else new.based_on)


def _on_server(server: str, name: str, new: NewMaterial | None, fits: list[str]) -> tuple[DataSheet, str]:
    from castproof.client import lab

    with connected(server) as api:
        if new:
            record = lab.store_material(api, _for_server(new, fits, lambda base: lab.find_material(api, base).sheet()))
        else:
            record = lab.store_sheet(api, find_sheet(name)) if names_a_file(name) else lab.find_material(api, name)
    return record.sheet(), record.id


def _material(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A material's name or file, or a new name.")],
    based_on: Annotated[str | None, typer.Option(metavar="NAME", help="Inherit from this material or file.")] = None,
    fit: Annotated[
        list[str] | None,
        typer.Option(metavar="FILE", help="From fit --json, or a fit's id on the server. Repeat it for several."),
    ] = None,
    source: Annotated[str | None, typer.Option(metavar="TEXT", help="Where the typed values come from.")] = None,
    server: Server = None,
    as_json: AsJson = False,
    **flags: Any,
) -> None:
    fits, new, id = fit or [], None, None
    if based_on or fits or source or flags:
        if names_a_file(name):
            raise InputError(f"To change {name}, give the material's name, and the file as --based-on.")
        new = from_flags(NewMaterial, flags | {"name": name, "based_on": based_on, "source": source})
    if server is not None:
        sheet, id = _on_server(server, name, new, fits)
    else:
        sheet = make_material(new, list(map(Path, fits))) if new else find_sheet(name)
    if as_json:
        show_json(sheet.model_dump_json(indent=2, exclude_none=True))
    else:
        show(_lines(sheet))
    show_stored(id, as_json)


def add_commands(app: typer.Typer) -> None:
    help = (
        "Show a material, or make your own from fits and values.\n\n"
        "What --json prints can be saved as a file, and stand as a job's material. With --server, a new material or a "
        "material's file is stored there as the next revision of its name, which jobs can then give.\n\n"
        "\b\nBuilt in:\n" + "\n".join(f"  {sheet.name}" for sheet in built_in_materials())
    )
    fields = {name: NewMaterial.model_fields[name] for name in _TYPED}
    app.command(help=help, no_args_is_help=True)(with_flags(_material, fields))
