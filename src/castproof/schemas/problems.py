"""Turns pydantic's errors into plain sentences that name the field and the mend."""

import difflib
import json
import re
from collections.abc import Mapping, Sequence
from typing import Any, get_args

from castproof.schemas.base import Model
from castproof.schemas.fields import field_types, models

Place = tuple[str | int, ...]
Error = Mapping[str, Any]

MAX_LISTED = 10

_NEEDED = {
    "string_type": "text",
    "float_type": "a number",
    "float_parsing": "a number",
    "finite_number": "a finite number",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "int_from_float": "a whole number",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "list_type": "a list",
    "tuple_type": "a list",
    "dict_type": "a group of fields",
    "model_type": "a group of fields",
    "model_attributes_type": "a group of fields",
}
_BOUNDS = {
    "greater_than": "above",
    "greater_than_equal": "at least",
    "less_than": "below",
    "less_than_equal": "at most",
}
_UNION_MEMBER = re.compile(r"[a-z-]+\[.*\]|\[key\]|(constrained-)?(str|int|float|bool)")


def describe(errors: Sequence[Error], lines: Mapping[Place, int] | None = None) -> str:
    """One line for each fault in a ValidationError's errors(). `lines` tells where in a file each field stands."""
    types = field_types()
    class_names = {model.__name__ for model in models()}
    faults: dict[Place, list[Error]] = {}
    for error in errors[:1000]:
        faults.setdefault(_place(error, types, class_names), []).append(error)
    parents = {place[:length] for place in faults for length in range(len(place))}

    sentences = []
    for place, found in faults.items():
        # A union reports on each of its members. The member that took the value's type is the one that was meant.
        telling = [error for error in found if error["type"] not in _NEEDED]
        if telling:
            cause = _cause(telling[0], place, types)
        elif place not in parents:
            cause = _wrong_type(found)
        else:
            continue
        sentences.append(f"{_where(place, lines or {})}{cause}")
    more = ["There are more faults: mend these first."] if len(sentences) > MAX_LISTED else []
    return "\n".join(sentences[:MAX_LISTED] + more)


def field_name(place: Place) -> str:
    """As casting.scans[0].unit: the entries of a list count from 0, as in JSON tools."""
    parts = (f"[{part}]" if isinstance(part, int) else f".{_shown(part)[1:-1]}" for part in place)
    return "".join(parts).removeprefix(".")


def _place(error: Error, types: dict[str, set[Any]], class_names: set[str]) -> Place:
    """The error's location without the names that pydantic gives to the members of a union."""
    place: list[str | int] = []
    for number, part in enumerate(error["loc"], 1):
        is_field = number == len(error["loc"]) and error["type"] in ("extra_forbidden", "missing")
        is_member = isinstance(part, str) and (
            _UNION_MEMBER.fullmatch(part)
            or part in class_names
            or any(_is_tag(part, model) for model in _models_at(tuple(place), types))
        )
        if is_field or not is_member:
            place.append(part)
    return tuple(place)


def _models_at(place: Place, types: dict[str, set[Any]]) -> list[type[Model]]:
    field = next((part for part in reversed(place) if isinstance(part, str)), "")
    return [held for held in types.get(field, ()) if isinstance(held, type) and issubclass(held, Model)]


def _is_tag(part: str, model: type[Model]) -> bool:
    return any(get_args(field.annotation) == (part,) for field in model.model_fields.values())


def _where(place: Place, lines: Mapping[Place, int]) -> str:
    line = next((lines[place[:length]] for length in range(len(place), 0, -1) if place[:length] in lines), None)
    return field_name(place) + (f" (line {line})" if line else "") + (": " if place else "")


def _shown(value: Any) -> str:
    if isinstance(value, str):
        return repr(value if len(value) <= 60 else value[:57] + "...")
    if value is None or isinstance(value, bool):
        return json.dumps(value).replace("null", "nothing")
    if isinstance(value, float | int):
        return f"{value:.12g}" if not abs(value) > 1e300 else "a number this large"
    return "a group of fields" if isinstance(value, Mapping) else "a list" if isinstance(value, Sequence) else "this"


def _wrong_type(errors: list[Error]) -> str:
    needed = " or ".join(dict.fromkeys(_NEEDED[error["type"]] for error in errors))
    value = errors[0].get("input")
    cause = f"give {needed}, not {_shown(value)}."
    if errors[0]["type"] == "float_parsing" and re.search(r"\d", str(value)):
        return f"{cause} Write it as 2.5 or 1e7: with a decimal point, and no thousands separator or unit."
    return cause


def _cause(error: Error, place: Place, types: dict[str, set[Any]]) -> str:
    context, value = error.get("ctx", {}), _shown(error.get("input"))
    match error["type"]:
        case "missing":
            choices = sorted(held for held in types.get(str(place[-1]) if place else "", ()) if isinstance(held, str))
            return f"this is missing. Add it{': ' + ' or '.join(choices) if 0 < len(choices) < 7 else ''}."
        case "extra_forbidden":
            return f"this field is not known. {_nearest_field(error, place, types)}"
        case "literal_error" if error.get("input") is None:
            return f"this is empty. Use {context['expected']}."
        case "literal_error" | "enum":
            return f"{value} is not known. Use {context['expected']}."
        case "union_tag_invalid":
            tag = _shown(context["tag"])
            return f"the {context['discriminator'][1:-1]} {tag} is not known. Use one of {context['expected_tags']}."
        case "union_tag_not_found":
            tag = context["discriminator"][1:-1]
            fields = [model.model_fields.get(tag) for model in _models_at(place, types)]
            choices = sorted(choice for field in fields if field for choice in get_args(field.annotation))
            return f"{tag} is missing. Add it: {' or '.join(choices)}."
        case kind if kind in _BOUNDS:
            return f"{value} is out of range. It must be {_BOUNDS[kind]} {_shown(next(iter(context.values())))}."
        case "too_short":
            return f"this list is too short. Give at least {context['min_length']:,}."
        case "too_long":
            return f"this list is too long. Give at most {context['max_length']:,}."
        case "string_too_short" if context["min_length"] == 1:
            return "this is empty. Fill it in."
        case "string_too_long":
            return f"this text is too long. Use at most {context['max_length']:,} characters."
        case "string_pattern_mismatch" if not str(error["input"]).isprintable():
            return f"{value} holds a line break or another control character. Remove it."
    message = str(error["msg"]).removeprefix("Value error, ")
    return f"{message[:1].lower()}{message[1:]}."


def _nearest_field(error: Error, place: Place, types: dict[str, set[Any]]) -> str:
    typed = str(place[-1])[:100]
    if typed.isdigit() and error.get("input") is None:
        return "If it is the end of a number, write that with a decimal point."
    holders = _models_at(place[:-1], types)
    holders = [model for model in holders if _is_tag(str(error["loc"][-2]), model)] or holders
    known = sorted({field for model in holders for field in model.model_fields} or types)
    longer = [field for field in known if field.startswith(f"{typed.lower()}_")]
    if near := longer or difflib.get_close_matches(typed.lower(), [field for field in known if field != typed], 1, 0.7):
        return f"Did you mean {' or '.join(near[:3])}?"
    return f"Known here: {', '.join(known)}." if holders else "Check its spelling and its place."
