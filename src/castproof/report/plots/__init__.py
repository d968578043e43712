"""The plot of each fit and of the validation, as PNG, SVG or PDF."""

from castproof.report.plots import fatigue, lines, specimens
from castproof.report.plots.canvas import ImageFormat, render
from castproof.report.plots.validation import draw_validation
from castproof.schemas.fits import Fit
from castproof.schemas.validation import Validation

__all__ = ["plot_fit", "plot_validation"]

_DRAW = {
    "sn": fatigue.draw_sn,
    "staircase": fatigue.draw_staircase,
    "surface-factor": fatigue.draw_surface_factor,
    "strain-life": fatigue.draw_strain_life,
    "modulus": specimens.draw_modulus,
    "impact": specimens.draw_impact,
    "modulus-line": lines.draw_modulus_line,
    "notch-line": lines.draw_notch_line,
    "size-effect": lines.draw_size_effect,
}


def plot_fit(fit: Fit, title: str, image_format: ImageFormat) -> bytes:
    left_out = f"Rows left out: {len(fit.left_out)}" if fit.left_out else ""
    return render(lambda figure: _DRAW[fit.kind](figure, fit), title, left_out, image_format)  # type: ignore[operator]


def plot_validation(validation: Validation, image_format: ImageFormat) -> bytes:
    title = "Tested against allowable amplitude. A point in the red area is unsafe"
    return render(lambda figure: draw_validation(figure, validation), title, validation.credit, image_format)
