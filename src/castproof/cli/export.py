"""castproof export"""

import os
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.terminal import facts, show
from castproof.cli.waiting import waiting
from castproof.errors import InputError


def export(
    assessment: Annotated[str, typer.Argument(metavar="ID", help="An assessment's id, which begins with asmt_.")],
    server: Annotated[str, typer.Option(metavar="URL", help="The server, with the key in CASTPROOF_API_KEY.")],
    out: Annotated[Path, typer.Option(metavar="PATH", help="A new or empty folder, or a new file ending in .zip.")],
) -> None:
    """Export an assessment as a job, with all its inputs.

    Assessing that job gives the same result.
    """
    from zipfile import ZipFile

    from castproof.client import Client

    as_zip, target = out.suffix.lower() == ".zip", out.resolve()
    if target.exists() and (as_zip or not target.is_dir() or any(target.iterdir())):
        raise InputError(f"--out {out} is taken, and an export replaces nothing. Choose a new name.")
    # On the same disk, so that the export appears whole or not at all.
    with waiting(True) as progress, _drafts(target, out) as drafts, Client(server, progress=progress) as client:
        archive, unpacked = Path(drafts, "record.zip"), Path(drafts, "record")
        client.save_export(assessment, archive)
        if as_zip:
            archive.replace(target)
        else:
            with ZipFile(archive) as members:
                members.extractall(unpacked)  # zipfile keeps every member inside the folder
            target.mkdir(exist_ok=True)
            for entry in sorted(unpacked.iterdir(), key=lambda entry: entry.name == "job.json"):
                entry.replace(target / entry.name)
    show(facts([("Exported", assessment), ("Archive", str(out)) if as_zip else ("Job", os.path.join(out, "job.json"))]))


def _drafts(target: Path, out: Path) -> "tempfile.TemporaryDirectory[str]":
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        return tempfile.TemporaryDirectory(prefix=".castproof-", dir=target if target.is_dir() else target.parent)
    except OSError as error:
        raise InputError(f"--out {out} cannot be written to: {error.strerror}. Choose another place.") from None
