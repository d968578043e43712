"""The look that all plots share."""

import io
import warnings
from collections import Counter
from collections.abc import Callable
from typing import Any, Literal

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter, NullLocator

from castproof.report.figures import in_style

ImageFormat = Literal["png", "svg", "pdf"]

# Okabe and Ito's colours, which stay apart for the colour-blind.
BLUE, RED, GREEN = "#0072b2", "#d55e00", "#009e73"
COLOURS = (BLUE, RED, GREEN, "#e69f00", "#cc79a7", "#56b4e9")
GREY = "#555555"
MARKERS = "os^Dv<"
LONGEST_LABEL = 70

_STYLE: Any = {
    "text.parse_math": False,  # a $ in a user's text stays a $
    "font.size": 10,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": "#e4e4e4",
    "legend.fontsize": 9,
    "legend.edgecolor": "#cccccc",
    "lines.markersize": 5.5,
    "svg.hashsalt": "castproof",
}
_UNDATED: dict[str, Any] = {"png": None, "svg": {"Date": None}, "pdf": {"CreationDate": None}}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def render(draw: Callable[[Figure], None], title: str, footnote: str, image_format: ImageFormat) -> bytes:
    with in_style(_STYLE), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)  # of letters that the font lacks
        figure, image = Figure((8, 5.2), layout="constrained"), io.BytesIO()
        draw(figure)
        figure.suptitle(label(title), x=0.01, ha="left", fontweight="bold")
        if footnote:
            figure.supxlabel(footnote, x=0.99, ha="right", fontsize=8, color=GREY)
        figure.savefig(image, format=image_format, dpi=120, metadata=_UNDATED[image_format])
    return image.getvalue()


def label(text: str | None, longest: int = LONGEST_LABEL) -> str:
    """A user's text, short enough for a plot. A legend would hide what starts with an underscore."""
    shown = "".join(letter if letter.isprintable() else " " for letter in text or "").lstrip("_")
    return shown if len(shown) <= longest else shown[: longest - 1] + "…"


def power_of_ten(value: float) -> str:
    """1580000 as 1.58·10⁶."""
    digits, exponent = f"{value:.2e}".split("e")
    return f"{float(digits):g}·".removeprefix("1·") + "10" + str(int(exponent)).translate(_SUPERSCRIPTS)


def decades(axis: Axis) -> None:
    axis.set_major_formatter(FuncFormatter(lambda value, _: power_of_ten(value)))
    axis.set_minor_formatter(NullFormatter())


def plain_log(axis: Axis) -> None:
    """Plain numbers on a logarithmic axis. Call it once the limits are set."""
    low, high = axis.get_view_interval()
    if high < 4 * low:
        axis.set_major_locator(MaxNLocator(8, steps=[1, 2, 2.5, 5, 10]))
    else:
        axis.set_major_locator(
            LogLocator(subs=(1, 2, 3, 5) if high < 200 * low else (1, 3) if high < 3e3 * low else (1,))
        )
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_locator(NullLocator())


def draw_runouts(axes: Axes, cycles: list[Any], values: list[Any], name: str = "run-out") -> None:
    """Hollow, with the arrow of a test that would have gone on."""
    if cycles:
        axes.plot(cycles, values, "o", color=BLUE, markerfacecolor="white", label=f"{name} ({len(cycles)})")
    for point, count in Counter(zip(cycles, values, strict=True)).items():
        arrow = {"arrowstyle": "<-", "color": BLUE, "shrinkB": 3}
        several = f"{count}×" if count > 1 else ""
        axes.annotate(several, point, (18, 0), textcoords="offset points", va="center", color=BLUE, arrowprops=arrow)
