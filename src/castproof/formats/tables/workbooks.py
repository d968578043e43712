"""A workbook is a zip, and yet one file."""

import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from castproof.errors import InputError
from castproof.formats.bundles import Bundle, open_bundle
from castproof.formats.streams import ZIP_MAGIC, open_file


@contextmanager
def open_files(path: Path, name: str) -> Iterator[Bundle]:
    """One file, which may be a workbook, or the files of a zip."""
    if os.path.isdir(path):
        raise InputError(f"{name} is a folder. Name a file, or zip the files that belong together.")
    if is_office_file(path, name):
        yield Bundle(path, name, [path.name], None, alone=True)
    else:
        with open_bundle(path, name) as bundle:
            yield bundle


def is_office_file(path: Path, name: str) -> bool:
    with open_file(path, name) as file, suppress(zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        if file.peek(4).startswith(ZIP_MAGIC):
            return not {"[Content_Types].xml", "mimetype"}.isdisjoint(zipfile.ZipFile(file).namelist())
    return False
