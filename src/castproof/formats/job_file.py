"""Reads a job from JSON or YAML, and finds the files that it names."""

import os
import re
import unicodedata
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import ValidationError

from castproof.errors import InputError
from castproof.formats.documents import MAX_DEPTH, MAX_VALUES, Bare, parse_json, parse_yaml, too_deep
from castproof.formats.streams import open_content
from castproof.formats.text import decode_text
from castproof.schemas.fields import field_types
from castproof.schemas.job import Job
from castproof.schemas.problems import Place, describe

MAX_JOB_BYTES = 20e6

_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_NUMBER = re.compile(r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?")
_NULL = {"", "~", "null", "Null", "NULL"}
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def read_job(path: Path) -> Job:
    name = str(path)
    with open_content(path, name, MAX_JOB_BYTES) as stream:
        text = decode_text(stream.read(), name)
    document, lines = _parse(text, path.suffix.lower(), name)
    if not isinstance(document, dict):
        raise InputError(f"{name} is no job. A job is a JSON or YAML file with the fields component and casting.")
    try:
        return Job.model_validate(_Typing(name).typed(document))
    except ValidationError as error:
        raise InputError(f"{name} is not a valid job.\n{describe(error.errors(), lines)}") from None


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


def _parse(text: str, suffix: str, name: str) -> tuple[Any, dict[Place, int]]:
    if text.lstrip().startswith(("{", "[")) and suffix not in (".yaml", ".yml"):
        return parse_json(text, name), {}
    return parse_yaml(text, name)


class _Typing:
    """Gives each bare value the type that its field asks for."""

    def __init__(self, name: str) -> None:
        self.name, self.types, self.count = name, field_types(), 0

    def typed(self, value: Any, field: str = "", depth: int = 0) -> Any:
        self.count += 1
        if depth > MAX_DEPTH:
            raise too_deep(self.name)
        if self.count > MAX_VALUES:
            raise InputError(f"{self.name} holds more than {MAX_VALUES:,} values. Put long spectra in a table.")
        if isinstance(value, dict):
            inherited = field if field == "columns" else None  # its keys are roles, not fields
            return {key.strip(): self.typed(item, inherited or key, depth + 1) for key, item in self._fields(value)}
        if isinstance(value, list):
            return [self.typed(item, field, depth + 1) for item in value]
        if isinstance(value, Bare):
            return _meaning(str(value), self.types.get(field, set()))
        return value.strip(" \u00a0") if isinstance(value, str) else value

    def _fields(self, group: dict[str, Any]) -> list[tuple[str, Any]]:
        if len({key.strip() for key in group}) < len(group):
            raise InputError(f"{self.name} gives a field twice, once with spaces around its name. Keep one.")
        return list(group.items())


def _meaning(word: str, types: set[Any]) -> Any:
    word = word.strip()
    if word in _NULL:
        return None
    if str not in types and word.lower() in _BOOLEANS:
        return _BOOLEANS[word.lower()]
    if str in types and not types & {int, float}:
        return word
    number = word.replace("\u2212", "-")
    return int(number) if _WHOLE.fullmatch(number) else float(number) if _NUMBER.fullmatch(number) else word
