"""castproof fit"""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.fit_text import fit_lines
from castproof.cli.flags import from_flags, with_flags
from castproof.cli.options import EXIT_CODES, AsJson, Plot, Server
from castproof.cli.plot_file import save_plot
from castproof.cli.server import connected
from castproof.cli.terminal import show_result
from castproof.errors import InputError
from castproof.local.lab import fit_table, names_a_file
from castproof.schemas.fit_kinds import KINDS, Selection
from castproof.schemas.fits import Fit, FitKind

TableFile = Annotated[Path, typer.Argument(metavar="FILE", help="CSV, text or .xlsx, with one row for each test.")]


def _fitted(kind: FitKind, file: Path, server: str | None, flags: dict[str, Any]) -> tuple[Fit, str | None]:
    """The fit, and its id on the server."""
    selection, settings = from_flags(Selection, flags), from_flags(KINDS[kind].settings, flags)
    if server is None:
        return fit_table(kind, file, selection, settings), None
    from castproof.client.lab import store_fit

    if names_a_file(material := flags.get("material", "")):
        raise InputError(
            f"--material: a server takes a name. Store it with: castproof material {material} --server URL"
        )
    with connected(server) as api:
        record = store_fit(api, kind, file, selection, settings)
    return record.result, record.id


def _command(kind: FitKind) -> Callable[..., None]:
    def fit(file: TableFile, server: Server = None, plot: Plot = None, as_json: AsJson = False, **flags: Any) -> None:
        result, id = _fitted(kind, file, server, flags)
        if plot:
            from castproof.report.plots import plot_fit

            save_plot(plot, lambda image_format: plot_fit(result, file.name, image_format))
        show_result(result, lambda: fit_lines(result), as_json, id)
        if result.kind == "impact" and result.check and not result.check.passed:
            raise typer.Exit(EXIT_CODES["review"])  # as for a casting with this test

    settings, needs = KINDS[kind].settings, KINDS[kind].needs
    fit.__doc__ = f"{settings.__doc__}\n\nThe table needs the columns {', '.join(needs)}."
    if "outcome" in needs:
        fit.__doc__ += " An outcome is fracture, runout or invalid."
    if kind == "impact":
        fit.__doc__ += "\n\nThe exit code is 11 if the requirement is missed."
    return with_flags(fit, settings.model_fields | Selection.model_fields)


def add_commands(app: typer.Typer) -> None:
    app.info.help = "Evaluate a table of material tests."
    app.info.subcommand_metavar = "KIND FILE"
    for kind in KINDS:
        app.command(kind, short_help=KINDS[kind].settings.__doc__)(_command(kind))
