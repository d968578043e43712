"""What the schemas say about a field, looked up by its name alone."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, get_args, get_origin

from castproof.schemas.base import Model


def models(base: type[Model] = Model) -> list[type[Model]]:
    """All models that are imported."""
    return [model for child in base.__subclasses__() for model in (child, *models(child))]


def field_types() -> dict[str, set[Any]]:
    """For each field name: the classes and literal values that it may hold in any model, within lists too."""
    types: dict[str, set[Any]] = {}
    for model in models():
        for name, field in model.model_fields.items():
            types.setdefault(name, set()).update(_leaves(field.annotation))
    return types


def _leaves(annotation: Any) -> Iterator[Any]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is None:
        yield annotation
    elif origin is Literal:
        yield from arguments
    else:
        for argument in arguments[:1] if origin is Annotated else arguments:
            yield from _leaves(argument)
