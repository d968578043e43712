"""A document as blocks, from which both the HTML page and the PDF are set, so that the two cannot differ."""

import html
import re
from collections.abc import Sequence
from typing import NamedTuple

from castproof.text import visible

INK, MUTED, RULE, SHADE = "#1b2430", "#56616f", "#c9cfd6", "#f1f3f5"
TONES = {"release": "#14663f", "reject": "#a8201a", "review": "#8a5a00"}


class Formula(str):
    """Our own text, in which _{...} is a subscript and ^{...} a superscript. Any other str is shown as it is."""


class Banner(NamedTuple):
    word: str
    line: str
    tone: str  # one of TONES


class Heading(NamedTuple):
    text: str
    new_page: bool = False
    room_mm: float = 32  # with less of the page left, it starts the next


class Text(NamedTuple):
    text: str
    small: bool = False
    lead: str = ""  # in bold, before the text


class Bullets(NamedTuple):
    items: Sequence[str]


class Facts(NamedTuple):
    """Labels with their values."""

    pairs: Sequence[tuple[str, str]]


class Table(NamedTuple):
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]  # relative to each other
    numeric: Sequence[int] = ()  # the columns that stand to the right
    code: Sequence[int] = ()  # the columns in a fixed-width font
    total: bool = False  # whether the last row is set off


class Picture(NamedTuple):
    png: bytes  # as wide as the text
    caption: str


class Signatures(NamedTuple):
    """Lines to fill in by hand."""

    labels: Sequence[str]


Block = Banner | Heading | Text | Bullets | Facts | Table | Picture | Signatures


class Document(NamedTuple):
    title: str
    subject: str  # below the title, and at the foot of each page
    blocks: Sequence[Block]


def markup(text: str) -> str:
    """In the tags that HTML and ReportLab share."""
    escaped = html.escape(visible(text))
    if isinstance(text, Formula):
        escaped = re.sub(r"_\{(.*?)\}", r"<sub>\1</sub>", re.sub(r"\^\{(.*?)\}", r"<sup>\1</sup>", escaped))
    return escaped
