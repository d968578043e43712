"""The folder of --out. It holds whole files of this run, or none: never those of an earlier one."""

import os
import shutil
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
    clear_folder(folder, names, job)
    with drafted(folder, names) as drafts:
        yield drafts


def clear_folder(folder: Path, names: Sequence[str], job: Path) -> None:
    """Makes sure that it can be written to, and removes these files, the last first."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in reversed(names):
            if (folder / name).resolve() == job.resolve():
                raise InputError(f"--out would replace the job {job} with the result. Choose another folder.")
            (folder / name).unlink(missing_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        cause = "it is a file" if folder.is_file() else error.strerror
        raise InputError(f"--out {folder} cannot be written to: {cause}. Choose another folder.") from None


@contextmanager
def drafted(folder: Path, names: Sequence[str]) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as drafts:
        yield Path(drafts)
        for name in names:
            _publish(Path(drafts, name), folder / name)


def _publish(draft: Path, target: Path) -> None:
    """In two steps, since a move to another disk is a copy, which a reader could see half done."""
    beside = target.with_name(f".{target.name}.{os.getpid()}")
    try:
        shutil.move(draft, beside)
        os.replace(beside, target)
    except OSError as error:
        raise ExecutionError(f"{target} could not be written: {error.strerror}.") from None
    finally:
        beside.unlink(missing_ok=True)
