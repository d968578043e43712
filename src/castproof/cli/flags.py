"""Commands whose flags are the fields of a model, so that a setting is named and described once."""

import inspect
import re
from collections.abc import Callable, Container, Mapping
from typing import Annotated, Any, Literal, TypeVar, get_args, get_origin

import typer
from pydantic import ValidationError
from pydantic.fields import FieldInfo

from castproof.errors import InputError
from castproof.schemas.base import Model
from castproof.schemas.fields import field_types
from castproof.schemas.problems import describe

Schema = TypeVar("Schema", bound=Model)


def flag_of(field: str) -> str:
    return "--" + field.replace("_", "-")


def _parameter(name: str, field: FieldInfo, types: set[Any], siblings: Container[str]) -> inspect.Parameter:
    """Values stay text: the model checks them, as it does those of a file or a request."""
    is_list, default = get_origin(field.annotation) is list, field.default
    usual = " ".join(map(str, default)) if is_list else f"{default:g}" if isinstance(default, float | int) else default
    help = (field.description or "") + (" Repeat it for several." if is_list else "")
    help = re.sub(r"\b[a-z]+(_[a-z0-9]+)+\b", lambda word: flag_of(word[0]) if word[0] in siblings else word[0], help)
    if default and not field.is_required():
        help += f" [default: {usual}]"
    choices = get_args(field.annotation) if get_origin(field.annotation) is Literal else ()
    metavar = "|".join(choices) or ("TEXT" if str in types else "NUMBER")
    kind: Any = bool if field.annotation is bool else list[str] | None if is_list else str | None
    option = typer.Option(flag_of(name), help=help, metavar=None if kind is bool else metavar, show_default=False)
    return inspect.Parameter(
        name,
        inspect.Parameter.KEYWORD_ONLY,
        default=False if kind is bool else None,
        annotation=Annotated[kind, option],
    )


def with_flags(command: Callable[..., None], fields: Mapping[str, FieldInfo]) -> Callable[..., None]:
    """Adds a flag for each field. The command gets those that were given, as its **flags."""

    def run(**values: Any) -> None:
        command(**{name: value for name, value in values.items() if name not in fields or value})

    *own, _ = inspect.signature(command).parameters.values()
    types = field_types()
    flags = [_parameter(name, field, types[name], fields) for name, field in fields.items()]
    parameters = [*flags, *(parameter.replace(kind=parameter.KEYWORD_ONLY) for parameter in own)]
    run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    run.__doc__ = command.__doc__
    return run


def from_flags(model: type[Schema], flags: Mapping[str, Any]) -> Schema:
    """The model of those flags that are its fields."""
    try:
        return model.model_validate({name: value for name, value in flags.items() if name in model.model_fields})
    except ValidationError as error:
        fields = "|".join(model.model_fields)
        message = re.sub(
            rf"(?m)^({fields})(\[\d+\])?:", lambda found: flag_of(found[1]) + ":", describe(error.errors())
        )
        raise InputError(message) from None
