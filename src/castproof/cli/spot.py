"""castproof spot"""

from pathlib import Path
from typing import Annotated, Any

import typer
from pydantic import Field

from castproof.cli.flags import from_flags, with_flags
from castproof.cli.options import EXIT_CODES, AsJson, Server
from castproof.cli.result_text import life_text
from castproof.cli.server import connected
from castproof.cli.terminal import bullets, facts, section, show_result, styled, table
from castproof.errors import InputError
from castproof.formats.documents import read_document
from castproof.formats.validation import validated
from castproof.local.lab import assess_spot_file, find_sheet, names_a_file
from castproof.report.numbers import utilisation
from castproof.schemas.spot import Spot, SpotFile, SpotResult

_METHODS = {"density": "Density", "cc_class": "Cc class", "h_class": "H class", "gl_level": "GL level"}


def _lines(result: SpotResult) -> list[str]:
    stress = f"amplitude {result.amplitude_mpa:g} MPa, mean {result.mean_mpa:z.4g} MPa, {result.cycles:g} cycles"
    pairs = [("Material", result.material.full_name), ("Stress", stress)]
    if result.density_g_cm3 is not None:
        factors = result.methods[0].factors
        origin = " from the radiograph" if result.radiograph else ""
        pairs += [
            ("Density", f"{result.density_g_cm3:.3f} g/cm³{origin}, {'' if result.indicated else 'not '}indicated"),
            ("Factors", f"notch {factors['notch_factor']:.3f}, safety {factors['safety_factor']:g}"),
        ]
    rows = [
        [
            _METHODS[m.method],
            f"{m.allowable_amplitude_mpa:.1f}",
            utilisation(m.utilisation),
            life_text(m.life_cycles),
        ]
        for m in result.methods
    ]
    return [
        styled(f" {result.verdict.upper()} ", result.verdict),
        "",
        *facts(pairs),
        *section("Reasons", bullets([f"{reason.code}: {reason.detail}" for reason in result.reasons])),
        *section("Methods", table([["", "Allowable amplitude in MPa", "Utilisation", "Life in cycles"], *rows], (0,))),
        *section("Not applied", bullets([f"{_METHODS[m.method]}: needs {m.needs}" for m in result.skipped])),
        *section("Notes", bullets(result.notes)),
    ]


def _assessed(spot: SpotFile, folder: Path, server: str | None) -> tuple[SpotResult, str | None]:
    """The result, and its id on the server."""
    if server is None:
        return assess_spot_file(spot, folder), None
    from castproof.client.lab import store_spot

    if isinstance(spot.material, str) and names_a_file(spot.material):
        spot = spot.model_copy(update={"material": find_sheet(spot.material, folder).for_release()})
    with connected(server) as api:
        record = store_spot(api, spot, folder)
    return record.result, record.id


def _spot(
    file: Annotated[
        Path | None, typer.Argument(metavar="FILE", help="The spot as JSON or YAML, in place of flags.")
    ] = None,
    film: Annotated[
        list[Path] | None, typer.Option(metavar="IMAGE", help="A radiograph of a round gauge; twice for two views.")
    ] = None,
    diameter_mm: Annotated[str | None, typer.Option(metavar="NUMBER", help="Of that gauge.")] = None,
    server: Server = None,
    as_json: AsJson = False,
    **flags: Any,
) -> None:
    """Assess one point by the density method, beside the class curves and the GL quality level.

    It needs --material, --amplitude-mpa, --cycles, and --stress-ratio or --mean-mpa. The density, or a film, gives
    the verdict.

    The exit code is 0 for release, 10 for reject, 11 for review, 2 for bad input, and 1 for any other failure.
    """
    if film or diameter_mm:
        if not (film and diameter_mm):
            raise InputError("Give --film and --diameter-mm together. For a rectangular gauge, use a file.")
        flags["radiograph"] = {"files": list(map(str, film)), "diameter_mm": diameter_mm}
    if file and flags:
        raise InputError("Give the spot either as a file or by flags.")
    spot = validated(read_document(file), SpotFile) if file else from_flags(SpotFile, flags)
    result, id = _assessed(spot, file.parent if file else Path(), server)
    show_result(result, lambda: _lines(result), as_json, id)
    raise typer.Exit(EXIT_CODES[result.verdict])


def add_commands(app: typer.Typer) -> None:
    fields = {name: field for name, field in Spot.model_fields.items() if name != "policy"}
    fields["material"] = Field(description="A material's name or file. `castproof material --help` lists the names.")
    app.command(no_args_is_help=True)(with_flags(_spot, fields))
