"""What a cached result depends on, besides its inputs."""

import hashlib
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]


@cache
def program_digest() -> str:
    """Changes with any source that reads or prepares a component, so that a mended fault is never served again."""
    digest = hashlib.sha256()
    for folder in ("engine", "fatigue", "formats", "schemas"):
        for path in sorted((_PACKAGE / folder).rglob("*.py")):
            digest.update(path.read_bytes())
    return digest.hexdigest()
