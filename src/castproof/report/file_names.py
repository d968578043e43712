"""Names for downloads, made from users' text."""

import re
import unicodedata
from typing import Literal
from urllib.parse import quote

_WORD_BYTES = 70  # file systems allow 255 for the whole name
_PATH_OR_SHELL = re.compile(r"[^\w.+=-]+")


def file_name(suffix: str, *words: str) -> str:
    """Letters of any script stay. The first word is ours, so that no name begins with a dot, a dash or a device."""
    parts = (_PATH_OR_SHELL.sub("_", unicodedata.normalize("NFC", word)).strip("_.") for word in words)
    return "-".join(part.encode()[:_WORD_BYTES].decode(errors="ignore") for part in parts if part) + f".{suffix}"


def disposition(kind: Literal["inline", "attachment"], suffix: str, *words: str) -> str:
    """A Content-Disposition header (RFC 6266), with a name in ASCII for clients that know no other."""
    name = file_name(suffix, *words)
    return f"{kind}; filename=\"{re.sub('[^ -~]', '_', name)}\"; filename*=UTF-8''{quote(name)}"
