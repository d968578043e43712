"""Three sections through a spot: its density above, its utilisation below.

Both colour scales grow darker towards the worse, so that they read the same in grey and to any colour vision.
"""

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from castproof.engine.exhibits.exhibit import State, Surroundings
from castproof.report.document import INK, MUTED
from castproof.report.figures import TEXT_WIDTH_MM, figure, png_of

_HEIGHT_MM, _SIDE_MM, _LEFT_MM, _PITCH_MM, _BOTTOMS_MM = 102, 41, 12, 52.5, (56.5, 7.5)
_PLANES = (2, 0, 1), (1, 0, 2), (0, 1, 2)  # the normal, then the axes to the right and upwards
_HATCHES = {State.NO_DATA: "xxxxx", State.EXCLUDED: "/////", State.EXCLUDED_INDICATED: "/////"}
_HALO = [withStroke(linewidth=1.6, foreground="white")]

Edges = tuple[NDArray[np.float64], NDArray[np.float64]]


def _border(chosen: NDArray[np.bool_], edges: Edges) -> list[list[tuple[float, float]]]:
    """The lines between chosen cells and the others."""
    xs, ys = edges
    upright = [[(xs[i + 1], ys[j]), (xs[i + 1], ys[j + 1])] for j, i in np.argwhere(chosen[:, 1:] != chosen[:, :-1])]
    level = [[(xs[i], ys[j + 1]), (xs[i + 1], ys[j + 1])] for j, i in np.argwhere(chosen[1:] != chosen[:-1])]
    return upright + level


def _mark_states(axes: Axes, states: NDArray[np.uint8], edges: Edges) -> None:
    xs, ys = edges
    for state, hatch in _HATCHES.items():
        corners = (0, 0), (1, 0), (1, 1), (0, 1)
        if cells := [[(xs[i + u], ys[j + v]) for u, v in corners] for j, i in np.argwhere(states == state)]:
            hatched = PolyCollection(cells, facecolor="none", edgecolor=MUTED, lw=0, hatch=hatch, hatch_linewidth=0.3)
            axes.add_collection(hatched)
    axes.add_collection(LineCollection(_border(states == State.OUTSIDE, edges), color=MUTED, lw=0.6))
    indicated = _border(states >= State.INDICATED, edges)
    for colour, width in (("white", 1.3), (INK, 0.5)):
        axes.add_collection(LineCollection(indicated, color=colour, lw=width, capstyle="projecting"))


def _axes_at(drawn: Figure, left_mm: float, bottom_mm: float, width_mm: float) -> Axes:
    return drawn.add_axes(
        (left_mm / TEXT_WIDTH_MM, bottom_mm / _HEIGHT_MM, width_mm / TEXT_WIDTH_MM, _SIDE_MM / _HEIGHT_MM)
    )


def _section(
    axes: Axes, around: Surroundings, values: NDArray[np.float32], plane: tuple[int, int, int], scale: ScalarMappable
) -> None:
    normal, right, up = plane
    spot_mm = around.origin_mm + around.centre * around.spacing_mm
    xs, ys = (
        around.origin_mm[axis] + (np.arange(values.shape[2 - axis] + 1) - 0.5) * around.spacing_mm[axis]
        for axis in (right, up)
    )
    cut, states = (np.take(array, around.centre[normal], axis=2 - normal) for array in (values, around.state))
    axes.pcolormesh(xs, ys, cut, cmap=scale.get_cmap()).set_norm(scale.norm)
    _mark_states(axes, states, (xs, ys))
    axes.plot(spot_mm[right], spot_mm[up], "+", color=INK, ms=6, mew=0.7, path_effects=_HALO)
    half_mm = min(xs[-1] - xs[0], ys[-1] - ys[0]) / 2
    for set_limits, axis in ((axes.set_xlim, right), (axes.set_ylim, up)):
        set_limits(spot_mm[axis] - half_mm, spot_mm[axis] + half_mm)
    for ruler in (axes.xaxis, axes.yaxis):
        ruler.set_major_locator(MaxNLocator(5, steps=[1, 2, 5, 10]))
    axes.set(xlabel=f"{'xyz'[right]} in mm", ylabel=f"{'xyz'[up]} in mm")


def section_png(around: Surroundings, nominal_g_cm3: float, threshold_g_cm3: float, lowest_g_cm3: float) -> bytes:
    """The scales are those of every other finding, unless a utilisation above 1 needs more."""
    highest = max(1.0, float(np.nan_to_num(around.utilisation[tuple(around.centre[::-1])])))
    densities, utilisations = Normalize(lowest_g_cm3, nominal_g_cm3), Normalize(0, highest)
    rows = (
        (around.density_g_cm3, "cividis", densities, "Density in g/cm³", threshold_g_cm3, "min"),
        (around.utilisation, "magma_r", utilisations, "Utilisation", 1.0, "max"),
    )
    spot_mm = around.origin_mm + around.centre * around.spacing_mm
    with figure(TEXT_WIDTH_MM, _HEIGHT_MM) as drawn:
        for bottom_mm, (values, colours, norm, label, limit, open_end) in zip(_BOTTOMS_MM, rows, strict=True):
            scale = ScalarMappable(norm, matplotlib.colormaps[colours])
            for column, plane in enumerate(_PLANES):
                axes = _axes_at(drawn, _LEFT_MM + column * _PITCH_MM, bottom_mm, _SIDE_MM)
                _section(axes, around, values, plane, scale)
                if values is around.density_g_cm3:
                    axes.set_title(f"{'xyz'[plane[0]]} = {spot_mm[plane[0]]:z.1f} mm".replace("-", "−"), pad=3)
            bar = drawn.colorbar(scale, _axes_at(drawn, 162, bottom_mm, 3), label=label, extend=open_end)
            bar.ax.axhline(limit, color=INK, lw=0.7, path_effects=_HALO)
        return png_of(drawn)
