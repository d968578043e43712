"""From a JSON or YAML document to a model: a job, a check, a spot or a material."""

import re
from typing import Any, TypeVar

from pydantic import ValidationError

from castproof import limits
from castproof.errors import InputError
from castproof.formats.documents import MAX_VALUES, Bare, Document, too_deep
from castproof.schemas.base import Model
from castproof.schemas.fields import field_types
from castproof.schemas.problems import describe

Schema = TypeVar("Schema", bound=Model)


_WHOLE = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})(\.0)?")
_NUMBER = re.compile(r"[-+]?([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?")
_NULL = {"", "~", "null", "Null", "NULL"}
_BOOLEANS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


def validated(document: Document, model: type[Schema]) -> Schema:
    try:
        return model.model_validate(_Typing(document.name, model).typed(document.content))
    except ValidationError as error:
        raise InputError(f"{document.name} is not valid.\n{describe(error.errors(), document.lines)}") from None


class _Typing:
    """Gives each bare value the type that its field asks for."""

    def __init__(self, name: str, model: type[Model]) -> None:
        self.name, self.types, self.count = name, field_types(model), 0

    def typed(self, value: Any, field: str = "", depth: int = 0) -> Any:
        self.count += 1
        if depth > limits.NESTING.value:
            raise too_deep(self.name)
        if self.count > MAX_VALUES:
            raise InputError(f"{self.name} holds more than {MAX_VALUES:,} values. Put long spectra in a table.")
        if isinstance(value, dict):
            inherited = field if field in ("columns", "sources") else None  # their keys do not tell the values' type
            return {key.strip(): self.typed(item, inherited or key, depth + 1) for key, item in self._fields(value)}
        if isinstance(value, list):
            return [self.typed(item, field, depth + 1) for item in value]
        if not isinstance(value, str):
            return value
        types, text = self.types.get(field, set()), value.strip(" \u00a0")
        if str not in types and text.lower() in types:  # one of a field's fixed words
            return text.lower()
        return _meaning(text, types) if isinstance(value, Bare) else text

    def _fields(self, group: dict[str, Any]) -> list[tuple[str, Any]]:
        if len({key.strip() for key in group}) < len(group):
            raise InputError(f"{self.name} gives a field twice, once with spaces around its name. Keep one.")
        return list(group.items())


def _meaning(word: str, types: set[Any]) -> Any:
    if word in _NULL:
        return None
    if str not in types and word.lower() in _BOOLEANS:
        return _BOOLEANS[word.lower()]
    if str in types and not types & {int, float}:
        return word
    number = word.replace("\u2212", "-")
    if _WHOLE.fullmatch(number):
        return int(number.removesuffix(".0"))
    return float(number) if _NUMBER.fullmatch(number) else word
