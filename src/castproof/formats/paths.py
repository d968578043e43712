"""The paths that a job names."""

import os
import re
import unicodedata
from pathlib import Path, PureWindowsPath

from castproof.errors import InputError

AnyPath = str | os.PathLike[str]


def locate(folder: Path, written: str) -> Path:
    """The file that a job in `folder` names, also if the job was written on Windows or macOS."""
    if re.search(r"[\x00-\x1f\ud800-\udfff]", written):
        raise InputError(f"The path {written[:200]!r} holds a control character. Write it with / between its folders.")
    forward = os.path.expanduser(written.replace("\\", "/"))
    spellings = (written, forward, unicodedata.normalize("NFC", forward), unicodedata.normalize("NFD", forward))
    return next((folder / spelling for spelling in spellings if os.path.exists(folder / spelling)), folder / forward)


def base_name(written: str) -> str:
    """What a result calls the file: a server never learns its folder."""
    return PureWindowsPath(written).name or written
