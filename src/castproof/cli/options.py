"""The settings and arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.plot_file import check_plot_name

EXIT_CODES = {"release": 0, "reject": 10, "review": 11}

JobFile = Annotated[Path, typer.Argument(metavar="JOB", help="A JSON or YAML file. Its paths are relative to it.")]
Server = Annotated[
    str | None, typer.Option(metavar="URL", help="Work on this server, with the key in CASTPROOF_API_KEY.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]
Plot = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Save the plot, as .png, .svg or .pdf.", callback=check_plot_name)
]
ServiceName = Annotated[
    str | None,
    typer.Argument(metavar="SERVICE", help="gateway, materials-svc, ndt-svc or assessment-svc. Without one, all four."),
]


def new_app() -> typer.Typer:
    """With help and errors in plain text."""
    return typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
