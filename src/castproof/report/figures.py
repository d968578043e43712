"""Matplotlib in the documents' style, whatever the user's own settings are."""

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from castproof.report.document import INK, MUTED, RULE

TEXT_WIDTH_MM = 178
_DOTS_PER_INCH, _MM_PER_INCH = 220, 25.4
_turn = threading.Lock()  # its settings and fonts belong to the whole process
_STYLE: dict[Any, Any] = {
    "font.family": "DejaVu Sans",
    "font.size": 7,
    "text.color": INK,
    "axes.titlesize": 7.5,
    "axes.labelcolor": INK,
    "axes.labelpad": 2,
    "axes.edgecolor": MUTED,
    "axes.linewidth": 0.5,
    "axes.formatter.useoffset": False,
    "grid.color": RULE,
    "grid.linewidth": 0.4,
    "legend.frameon": False,
    **{f"{axis}tick.{name}": value for axis in "xy" for name, value in {"color": MUTED, "labelsize": 6.3}.items()},
    **{f"{axis}tick.major.{name}": value for axis in "xy" for name, value in {"size": 2, "pad": 1.5}.items()},
}


@contextmanager
def in_style(style: dict[Any, Any]) -> Iterator[None]:
    """All drawing happens within this block, one thread at a time."""
    with _turn, matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(style)
        yield


@contextmanager
def figure(width_mm: float, height_mm: float) -> Iterator[Figure]:
    with in_style(_STYLE):
        yield Figure((width_mm / _MM_PER_INCH, height_mm / _MM_PER_INCH), _DOTS_PER_INCH)


def png_of(drawn: Figure) -> bytes:
    """To be called within the figure's block."""
    canvas, file = FigureCanvasAgg(drawn), io.BytesIO()
    canvas.draw()
    Image.frombuffer("RGBA", canvas.get_width_height(), bytes(canvas.buffer_rgba())).convert("RGB").save(file, "png")
    return file.getvalue()
