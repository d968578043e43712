"""The arguments that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

JobFile = Annotated[Path, typer.Argument(metavar="JOB", help="A JSON or YAML file. Its paths are relative to it.")]
Server = Annotated[
    str | None, typer.Option(metavar="URL", help="Work on this server, with the key in CASTPROOF_API_KEY.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on standard output.")]
Plot = Annotated[Path | None, typer.Option(metavar="FILE", help="Save the plot, as .png, .svg or .pdf.")]
