"""The file of --plot."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from castproof.errors import InputError


def check_plot_name(plot: Path | None) -> Path | None:
    """Before the work, which a server would keep."""
    if plot and plot.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise InputError(f"--plot {plot}: the name must end in .png, .svg or .pdf.")
    return plot


def save_plot(plot: Path, draw: Callable[[Any], bytes]) -> None:
    """draw takes the image's format."""
    image = draw(plot.suffix.lower()[1:])
    try:
        plot.write_bytes(image)
    except OSError as error:
        raise InputError(f"--plot {plot} cannot be written: {error.strerror}. Choose another place.") from None
