"""A text file in whichever encoding an editor or a spreadsheet saved it."""

import codecs
import re

from castproof.errors import InputError
from castproof.formats.streams import damaged

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_STRAY = re.compile(r"[\udc80-\udcff]")
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode_text(content: bytes, name: str) -> str:
    """With \\n for every line end. What is neither marked, UTF-16 nor UTF-8 is taken as Windows-1252."""
    encoding = shown_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise damaged(name, f"it starts as {encoding.upper()} text and does not go on so") from None
        text = _legacy(content)
    if "\x00" in text or _BINARY.search(text, 0, 4096):
        raise InputError(f"{name} is no text file, or is damaged. Save it again as plain text; a table as CSV.")
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def _legacy(content: bytes) -> str:
    """Windows-1252, unless it is UTF-8 with a few bytes of that pasted in."""
    text = content.decode("utf-8", "surrogateescape")
    if 2 * len(_STRAY.findall(text)) >= len(text) - len(text.encode("ascii", "ignore")):
        return content.decode("cp1252", "replace")
    return _STRAY.sub(lambda stray: stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace"), text)


def shown_encoding(head: bytes) -> str | None:
    """The encoding that the start of a text gives away, if any."""
    return next((encoding for mark, encoding in _MARKS if head.startswith(mark)), None) or _unmarked(head)


def _unmarked(content: bytes) -> str | None:
    """UTF-16 without a mark shows in Latin text as a zero in every other byte."""
    even, odd = content[:400:2], content[1:400:2]
    for zeros, others, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2 and others.count(0) < len(others) / 10:
            return encoding
    return None
