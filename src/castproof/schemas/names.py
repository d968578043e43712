"""The names of materials, as people type them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

_SEPARATORS = r"[\s\-‐-―−_./,]+"
# A "U" says only that the grade was proven on a cast-on sample.
_NODULAR_GRADE = re.compile(r"(?:din)?(?:en)?gjs(\d{1,2}[05]0)-?(\d{1,2})u?(lt|rt)?")


def name_key(name: str) -> str:
    """The same for all spellings of a name: case, spaces and dashes do not count, except between two digits."""
    parted = re.sub(_SEPARATORS, "-", unicodedata.normalize("NFKC", name).casefold())
    key = re.sub(r"(?<!\d)-|-(?!\d)", "", parted)
    grade = _NODULAR_GRADE.fullmatch(key)
    return "gjs{}-{}{}".format(*grade.groups("")) if grade else key or name


def nearest_names(name: str, known: Iterable[str]) -> list[str]:
    names = {name_key(spelling): spelling for spelling in known}
    return [names[key] for key in difflib.get_close_matches(name_key(name[:200]), names, n=3, cutoff=0.5)]
