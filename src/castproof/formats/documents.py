"""JSON and YAML as plain lists and mappings, with each number and word left as it was typed."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from castproof import limits
from castproof.errors import InputError
from castproof.formats.streams import open_content
from castproof.formats.text import decode_text

Place = tuple[str | int, ...]

MAX_BYTES = 20e6
MAX_VALUES = 1_000_000

_BACKSLASH_MEND = "Write a path with / between its folders."


class Bare(str):
    """A value without quotes. Its field decides what it is: the serial 1e7 is text, and 1e7 cycles are a number."""


class Document(NamedTuple):
    name: str
    content: Any
    lines: dict[Place, int]  # of each field, where the parser tells


def read_document(path: Path) -> Document:
    name = str(path)
    with open_content(path, name, MAX_BYTES) as stream:
        text = decode_text(stream.read(), name)
    suffix = path.suffix.lower()
    if suffix == ".json" or (suffix not in (".yaml", ".yml") and text.lstrip().startswith(("{", "["))):
        return Document(name, _parse_json(text, name), {})
    return Document(name, *_parse_yaml(text, name))


def too_deep(name: str) -> InputError:
    return InputError(
        f"{name} is nested more than {limits.NESTING.value} levels deep. Check its brackets and indentation."
    )


def _parse_json(text: str, name: str) -> Any:
    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for key, value in pairs:
            if key in fields:
                raise InputError(f"{name} gives {key[:60]!r} twice in one place. Keep one.")
            fields[key] = value
        return fields

    try:
        return json.loads(text, object_pairs_hook=mapping, parse_int=Bare, parse_float=Bare, parse_constant=Bare)
    except RecursionError:
        raise too_deep(name) from None
    except json.JSONDecodeError as error:
        rest = text[error.pos :].strip()
        if "escape" in error.msg:
            mend = _BACKSLASH_MEND
        elif not rest or "Unterminated" in error.msg:
            mend = "The file ends early, or a quote or bracket is not closed."
        else:
            mend = "JSON needs straight double quotes, and allows no comment and no comma before a closing bracket."
        raise InputError(
            f"{name}, line {error.lineno}, column {error.colno}: this is not valid JSON ({error.msg}). {mend}"
        ) from None


def _parse_yaml(text: str, name: str) -> tuple[Any, dict[Place, int]]:
    import yaml

    try:
        builder = _YamlBuilder(yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)), name)
        return builder.document(), builder.lines
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if "escape" in str(error.problem) or "hex" in str(error.problem):
            mend = _BACKSLASH_MEND
        elif "\t" in "".join(text.split("\n")[line - 1 : line]):
            mend = "Indent with spaces, not tabs."
        else:
            mend = "Check the indentation, colons, quotes and brackets there and in the line before."
        raise InputError(f"{name}, line {line}: this is not valid YAML ({error.problem}). {mend}") from None
    except yaml.YAMLError:
        raise InputError(f"{name} holds a control character. Save it again as plain text.") from None


class _YamlBuilder:
    """PyYAML's own builder reads 007 as 7 and 1e7 as text, and keeps the last of two equal keys without a word."""

    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events, self.name = events, name
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, Any] = {}
        self.count = 0

    def document(self) -> Any:
        documents = [self._value(next(self.events), ()) for event in self.events if _is(event, "DocumentStart")]
        documents = [document for document in documents if document != ""]
        if len(documents) > 1:
            raise InputError(f"{self.name} holds several YAML documents. Keep one job in a file.")
        return documents[0] if documents else None

    def _refusal(self, event: Any, cause: str) -> InputError:
        return InputError(f"{self.name}, line {event.start_mark.line + 1}: {cause}")

    def _value(self, event: Any, place: Place) -> Any:
        self.count += 1
        if len(place) > limits.NESTING.value:
            raise too_deep(self.name)
        if self.count > MAX_VALUES:
            raise self._refusal(event, f"the file holds more than {MAX_VALUES:,} values. Put long spectra in a table.")
        self.lines.setdefault(place, event.start_mark.line + 1)
        if _is(event, "Alias"):
            if event.anchor not in self.anchors:
                raise self._refusal(event, f"*{event.anchor[:60]} has no anchor before it. Put text in quotes.")
            return self.anchors[event.anchor]
        is_text = event.tag == "tag:yaml.org,2002:str"
        if event.tag and not is_text and event.tag.rpartition(":")[2] not in ("int", "float", "bool", "map", "seq"):
            raise self._refusal(event, f"the tag {event.tag[:60]!r} is not read. Remove it, or put text in quotes.")
        value: Any
        if _is(event, "Scalar"):
            value = event.value if event.style or is_text else Bare(event.value)
        elif _is(event, "SequenceStart"):
            value = [self._value(item, (*place, index)) for index, item in enumerate(self._until("SequenceEnd"))]
        else:
            value = self._mapping(place)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def _mapping(self, place: Place) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for event in self._until("MappingEnd"):
            if not _is(event, "Scalar"):
                raise self._refusal(event, "a field's name must be a word. Check the brackets and colons.")
            if event.value in fields:
                raise self._refusal(event, f"{event.value[:60]!r} is given twice. Keep one.")
            self.lines[(*place, event.value)] = event.start_mark.line + 1
            fields[event.value] = self._value(next(self.events), (*place, event.value))
        merged = fields.pop("<<", [])
        for others in merged if isinstance(merged, list) else [merged]:
            if not isinstance(others, dict):
                raise self._refusal(event, "<< merges groups of fields only. Name an anchor of one.")
            self.count += len(others) + len(fields)
            if self.count > MAX_VALUES:
                raise self._refusal(event, f"the file holds more than {MAX_VALUES:,} values. Use fewer anchors.")
            fields = others | fields
        return fields

    def _until(self, end: str) -> Iterator[Any]:
        while not _is(event := next(self.events), end):
            yield event


def _is(event: Any, kind: str) -> bool:
    return type(event).__name__ == f"{kind}Event"
