"""castproof fit"""

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from castproof.cli.fit_text import fit_lines
from castproof.cli.flags import from_flags, with_flags
from castproof.cli.options import AsJson, Plot
from castproof.cli.plot_file import save_plot
from castproof.cli.terminal import show, show_json
from castproof.local.lab import fit_table
from castproof.schemas.fit_kinds import KINDS, Selection
from castproof.schemas.fits import FitKind

TableFile = Annotated[Path, typer.Argument(metavar="FILE", help="A table with one row for each test.")]


def _command(kind: FitKind) -> Callable[..., None]:
    settings = KINDS[kind].settings

    def fit(file: TableFile, plot: Plot = None, as_json: AsJson = False, **flags: Any) -> None:
        result = fit_table(kind, file, from_flags(Selection, flags), from_flags(settings, flags))
        if plot:
            from castproof.report.plots import plot_fit

            save_plot(plot, lambda image_format: plot_fit(result, file.name, image_format))
        if as_json:
            show_json(result.model_dump_json(indent=2))
        else:
            show(fit_lines(result))

    fit.__doc__ = f"{settings.__doc__}\n\nThe table needs the columns {', '.join(KINDS[kind].needs)}."
    return with_flags(fit, settings.model_fields | Selection.model_fields)


def add_commands(app: typer.Typer) -> None:
    app.info.help = "Evaluate a table of material tests."
    app.info.subcommand_metavar = "KIND FILE"
    for kind in KINDS:
        app.command(kind, short_help=KINDS[kind].settings.__doc__)(_command(kind))
