"""Text for a terminal of 80 columns. Users' text never reaches it as control codes."""

import os
import re
import sys
import textwrap
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from castproof.text import visible

if TYPE_CHECKING:
    from pydantic import BaseModel

WIDTH = 80

_STYLES = {"bold": "1", "release": "1;30;42", "reject": "1;97;41", "review": "1;30;43"}


def styled(text: str, style: str) -> str:
    if not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return f"[{text.strip()}]" if style != "bold" else text
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m"


def wrapped(text: str, first: str = "", rest: str | None = None) -> list[str]:
    rest = " " * len(first) if rest is None else rest
    return textwrap.wrap(visible(text), WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def section(title: str, lines: Sequence[str]) -> list[str]:
    return ["", styled(title, "bold"), *lines] if lines else []


def facts(pairs: Sequence[tuple[str, str]]) -> list[str]:
    width = max(len(label) for label, _ in pairs) + 2
    return [line for label, text in pairs for line in wrapped(text, label.ljust(width))]


def bullets(texts: Sequence[str]) -> list[str]:
    return [line for text in texts for line in wrapped(text, "  - ")]


def table(rows: Sequence[Sequence[str]], text_columns: Sequence[int] = ()) -> list[str]:
    """Numbers stand to the right, and text to the left; text is cut where the table would be too wide."""
    cells = [[visible(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    gap = " " * (2 if text_columns or sum(widths) + 2 * len(widths) <= WIDTH else 1)
    if text_columns:
        widest = max(text_columns, key=widths.__getitem__)
        widths[widest] = max(min(widths[widest], 8), widths[widest] - max(0, sum(widths) + 2 * len(widths) - WIDTH))

    def fitted(cell: str, column: int) -> str:
        width = widths[column]
        return (cell[: width - 3] + "..." if len(cell) > width else cell).ljust(width)

    return [
        "".join(
            gap + (fitted(cell, i) if i in text_columns else cell.rjust(widths[i])) for i, cell in enumerate(row)
        ).rstrip()
        for row in cells
    ]


def point(values: Sequence[float]) -> str:
    return f"({', '.join(f'{value:z.0f}' for value in values)})"


def show(lines: Sequence[str]) -> None:
    print("\n".join(lines).replace("\u00a0", " "), flush=True)  # it has kept a number and its unit on one line


def show_json(text: str) -> None:
    """As UTF-8, whatever the terminal's encoding."""
    sys.stdout.buffer.write(json_bytes(text))
    sys.stdout.buffer.flush()


def show_result(result: "BaseModel", lines: Callable[[], Sequence[str]], as_json: bool, id: str | None = None) -> None:
    """The lines are only made where they are shown. id: the one that a server gave."""
    if as_json:
        show_json(result.model_dump_json(indent=2))
    else:
        show(lines())
    show_stored(id, as_json)


def show_stored(id: str | None, as_json: bool) -> None:
    if id and as_json:
        tell(f"Stored as {id}")
    elif id:
        show(["", f"Stored as {visible(id)}"])


def json_bytes(text: str) -> bytes:
    escaped = re.sub("[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]", lambda c: f"\\u{ord(c[0]):04x}", text)
    return escaped.encode() + b"\n"


def tell(message: str) -> None:
    """On standard error, and unwrapped, so that a log can be searched for it."""
    print("\n".join(map(visible, message.split("\n"))), file=sys.stderr, flush=True)
