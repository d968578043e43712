"""castproof init"""

import os
import shlex
from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.terminal import show
from castproof.errors import InputError
from castproof.text import visible

STARTER = Path(__file__).with_name("starter")
FILES = ("yoke.vtu", "scan.nrrd", "spectrum.csv", "job.yaml")


def init(folder: Annotated[Path, typer.Argument(metavar="DIR", help="It is made if it is missing.")]) -> None:
    """Write an example to edit: job.yaml and its files."""
    if taken := [name for name in FILES if os.path.lexists(folder / name)]:
        raise InputError(f"{folder} already holds {', '.join(taken)}. Nothing was written. Choose another folder.")
    _copy_starter(folder)
    job, out = (visible(shlex.quote(str(folder / name))) for name in ("job.yaml", "result"))
    show(
        [
            f"Wrote {job}, with a stress model, a synthetic scan and a spectrum.",
            "Assess it, and then edit it for your own part:",
            "",
            f"  castproof assess {job} --out {out}",
        ]
    )


def _copy_starter(folder: Path) -> None:
    """All files or none. Their content alone is copied, since an installation's files may be read-only."""
    written: list[Path] = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in FILES:
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write((STARTER / name).read_bytes())
    except OSError as error:
        for path in written:
            path.unlink()
        cause = "it is a file" if os.path.isfile(folder) else error.strerror
        raise InputError(f"{folder} cannot be written to: {cause}. Choose another folder.") from None
