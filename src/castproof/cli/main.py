"""The castproof command. Each subcommand imports what it needs when it runs, so that --help comes at once."""

import os
import sys
from typing import Annotated

import typer

from castproof.cli.assess import assess
from castproof.cli.deferred import add_deferred_commands
from castproof.cli.export import export
from castproof.cli.init import init
from castproof.cli.inspect import inspect
from castproof.cli.map import map_component
from castproof.cli.migrate import migrate
from castproof.cli.options import new_app
from castproof.cli.serve import serve
from castproof.cli.terminal import tell
from castproof.errors import CastproofError, InputError
from castproof.version import __version__

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2

app = new_app()
app.command()(init)
app.command()(assess)
app.command("map")(map_component)
app.command()(inspect)
app.command()(export)
add_deferred_commands(app)
app.command()(serve)
app.command()(migrate)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"castproof {__version__}")
        raise typer.Exit


@app.callback()
def _castproof(
    version: Annotated[
        bool, typer.Option("--version", is_eager=True, callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Decide from a density scan and FE stresses whether a nodular iron casting is fit for service.

    To try it, run `castproof init DIR`. Each command has its own --help.
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="castproof")
    except Exception as error:
        if os.environ.get("CASTPROOF_TRACEBACK"):
            raise
        tell(f"Error: {_cause(error)}")
        sys.exit(EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED)


def _cause(error: Exception) -> str:
    match error:
        case CastproofError():
            return str(error)
        case MemoryError():
            return "There is not enough memory for this job. Close other programs, or use a larger machine."
        case OSError(strerror=str()):
            return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    return (
        f"castproof met an unexpected {type(error).__name__}: {str(error)[:500]}\n"
        "Run it again with CASTPROOF_TRACEBACK=1, and report what that shows."
    )
