"""Bladed and HAWC2 keep a run in two files of one name: a header, and the values. Either may be named."""

import os
import posixpath
import re

from castproof.errors import InputError
from castproof.formats.bundles import Bundle

HAWC2_HEADER = ".sel"

_BLADED = re.compile(r"\.([%$])(\d+)")


def header_pairs(bundle: Bundle) -> list[tuple[str, str]]:
    """Each header with its values; none for a file of another kind."""
    pairs = []
    for member in bundle.members:
        suffix = bundle.suffix_of(member)
        bladed = _BLADED.fullmatch(suffix)
        if suffix == HAWC2_HEADER:
            pairs.append((member, _partner(bundle, member, ".dat")))
        elif bladed:
            partner = _partner(bundle, member, f".{'$' if bladed[1] == '%' else '%'}{bladed[2]}")
            pairs.append((member, partner) if bladed[1] == "%" else (partner, member))
        elif suffix == ".dat" and bundle.is_single and (path := bundle.on_disk(member)):
            stem = path.with_name(_stem(member))
            if any(os.path.exists(f"{stem}{ending}") for ending in (".sel", ".SEL", ".sel.gz")):
                pairs.append((_partner(bundle, member, HAWC2_HEADER), member))
    return list(dict.fromkeys(pairs))


def _stem(member: str) -> str:
    return re.sub(r"(?i)\.[^.]*(\.gz)?$", "", posixpath.basename(member))


def _partner(bundle: Bundle, member: str, suffix: str) -> str:
    try:
        return bundle.beside(member, _stem(member) + suffix)
    except InputError as error:
        error.args = (
            f"{bundle.name_of(member)} is one half of a run, and {_stem(member)[:200] + suffix!r} is missing. "
            "Keep both in one folder, or in one zip.",
        )
        raise
