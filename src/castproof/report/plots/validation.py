"""Tested against allowable amplitude, one panel for each method."""

from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from castproof.report.plots.canvas import COLOURS, MARKERS, RED, plain_log
from castproof.schemas.built_in import REFERENCE_NAMES
from castproof.schemas.validation import Prediction, Validation

_RANGE_MPA = 18, 260


def _panel(axes: Axes, title: str, predictions: Sequence[Prediction]) -> None:
    axes.fill_between(_RANGE_MPA, _RANGE_MPA[0], _RANGE_MPA, color=RED, alpha=0.1, linewidth=0)
    axes.loglog(_RANGE_MPA, _RANGE_MPA, color="black", linewidth=1)
    for material, colour, marker in zip(REFERENCE_NAMES, (COLOURS[0], *COLOURS[2:]), MARKERS, strict=False):
        points = [(p.allowable_amplitude_mpa, p.tested_amplitude_mpa) for p in predictions if p.material == material]
        axes.plot(*zip(*points, strict=True), marker, color=colour, markersize=4.5, alpha=0.85, mew=0, label=material)
    unsafe, lowest = sum(p.reserve < 1 for p in predictions), min(p.reserve for p in predictions)
    title = f"{title}\n{unsafe} of {len(predictions)} unsafe, lowest reserve {lowest:.2f}"
    axes.set(xlim=_RANGE_MPA, ylim=(40, _RANGE_MPA[1]), title=title)
    plain_log(axes.xaxis)
    plain_log(axes.yaxis)


def draw_validation(figure: Figure, validation: Validation) -> None:
    panels = [(score.method, score.predictions) for score in validation.methods]
    for scores in zip(*(held.scores for held in validation.held_out), strict=True):
        title = scores[0].method.replace("Density", "Material left out")
        panels.append((title, [prediction for score in scores for prediction in score.predictions]))
    figure.set_size_inches(11.5, 9.5)
    *grid, spare = figure.subplots(3, 3).ravel()
    for axes, (title, predictions) in zip(grid, panels, strict=True):
        _panel(axes, title, predictions)
        axes.set_xlabel("Allowable amplitude in MPa")
    for axes in grid[::3]:
        axes.set_ylabel("Tested amplitude in MPa")
    spare.axis("off")
    spare.legend(*grid[0].get_legend_handles_labels(), loc="center", frameon=False, fontsize=11, markerscale=1.6)
