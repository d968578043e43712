"""Prepared components on disk. Whatever goes wrong here costs time and nothing else."""

import hashlib
import os
import tempfile
from contextlib import suppress
from pathlib import Path

from castproof.engine.component.packing import load_component, save_component
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.fingerprint import program_digest
from castproof.version import __version__

MAX_CACHE_BYTES = 10e9

_SUFFIX = ".component"


def _folder() -> Path:
    if stated := os.environ.get("CASTPROOF_CACHE_DIR"):
        return Path(stated).expanduser() / "components"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "castproof" / "components"


def _path(sources: str) -> Path:
    key = f"{__version__} {program_digest()} {sources}"
    return _folder() / (hashlib.sha256(key.encode(errors="backslashreplace")).hexdigest() + _SUFFIX)


def recall(sources: str) -> PreparedComponent | None:
    """`sources` is a text that holds all that the component rests on."""
    with suppress(OSError, ValueError, RuntimeError), (path := _path(sources)).open("rb") as file:
        with suppress(OSError):
            path.touch()
        return load_component(file)
    return None


def keep(sources: str, component: PreparedComponent) -> None:
    with suppress(OSError, RuntimeError):
        path = _path(sources)
        path.parent.mkdir(parents=True, exist_ok=True)
        descriptor, draft = tempfile.mkstemp(_SUFFIX, "draft-", path.parent)
        try:
            with open(descriptor, "w+b") as file:
                save_component(component, file)
            os.replace(draft, path)
        finally:
            Path(draft).unlink(missing_ok=True)
        _drop_least_used(path.parent)


def _drop_least_used(folder: Path) -> None:
    entries = sorted(((path.stat(), path) for path in folder.glob(f"*{_SUFFIX}")), key=lambda e: -e[0].st_mtime_ns)
    held_bytes = 0
    for place, (status, path) in enumerate(entries):
        held_bytes += status.st_size
        if place and held_bytes > MAX_CACHE_BYTES:
            path.unlink(missing_ok=True)
