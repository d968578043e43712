"""The folder of --out. It holds this run's whole result, or none: never an earlier one."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from castproof.errors import ExecutionError, InputError


@contextmanager
def out_folder(folder: Path | None, names: Sequence[str], job: Path) -> Iterator[Path | None]:
    """Gives a folder for drafts of these files. They take their places in this order if the block succeeds."""
    if folder is None:
        yield None
        return
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in reversed(names):
            if (folder / name).resolve() == job.resolve():
                raise InputError(f"--out would replace the job {job} with the result. Choose another folder.")
            (folder / name).unlink(missing_ok=True)
        drafts = tempfile.TemporaryDirectory(prefix=".castproof-", dir=folder)
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"--out {folder} cannot be written to: {cause}. Choose another folder.") from None
    with drafts:
        yield Path(drafts.name)
        try:
            for name in names:
                os.replace(Path(drafts.name, name), folder / name)
        except OSError as error:
            raise ExecutionError(f"The result could not be written to {folder}: {error.strerror}.") from None
