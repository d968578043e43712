"""Decides from a density scan and FE stresses whether a nodular iron casting is fit for service.

The names in __all__ are public, with the fields of what they take and return. Every submodule is private, and so are
the packages castproof_*: they may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from castproof.errors import CancelledError, CastproofError, ExecutionError, InputError
from castproof.version import __version__

if TYPE_CHECKING:
    from castproof.client import Client
    from castproof.formats.job_file import read_job
    from castproof.local import assess, inspection_map
    from castproof.schemas.job import Job

__all__ = [
    "CancelledError",
    "CastproofError",
    "Client",
    "ExecutionError",
    "InputError",
    "Job",
    "__version__",
    "assess",
    "inspection_map",
    "read_job",
]

# Imported on first use, so that the command line starts at once.
_HOMES = {
    "Client": "client",
    "Job": "schemas.job",
    "assess": "local",
    "inspection_map": "local",
    "read_job": "formats.job_file",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'castproof' has no attribute {name!r}")
    return getattr(import_module(f"castproof.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
