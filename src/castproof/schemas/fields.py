"""What the schemas say about a field, looked up by its name alone."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, get_args, get_origin

from castproof.schemas.base import Model


def models(base: type[Model] = Model) -> list[type[Model]]:
    """All models that are imported."""
    return [model for child in base.__subclasses__() for model in (child, *models(child))]


def _within(root: type[Model]) -> list[type[Model]]:
    found = [root]
    for model in found:
        held = {leaf for field in model.model_fields.values() for leaf in _leaves(field.annotation)}
        found += [leaf for leaf in held if isinstance(leaf, type) and issubclass(leaf, Model) and leaf not in found]
    return found


def field_types(root: type[Model] | None = None) -> dict[str, set[Any]]:
    """For each field name: the classes and literal values that it may hold, within lists too.

    In a root and the models that it holds; without one, in all that happen to be imported.
    """
    types: dict[str, set[Any]] = {}
    for model in _within(root) if root else models():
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
