"""The operating point on the S-N curve."""

import numpy as np
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from castproof.engine.exhibits.exhibit import Working
from castproof.fatigue.curves import Curve, damage_per_cycle, strength_mpa
from castproof.report.document import INK, MUTED, Formula, Picture
from castproof.report.figures import TEXT_WIDTH_MM, figure, png_of
from castproof.report.numbers import figures

_ALLOWED, _LOAD = "#0072b2", "#d55e00"  # Okabe and Ito's blue and vermilion; the lines' styles differ too
_LOWEST_SHARE = 0.1  # of the largest cycle: smaller ones would only stretch the axis


def _operating_point(working: Working, curve: Curve) -> tuple[float, float]:
    """The cycles of the largest amplitude that use up the curve as the whole load does, and that amplitude."""
    amplitude_mpa = working.classes[0].equivalent_mpa
    if working.kind == "constant":
        return working.classes[0].count, amplitude_mpa
    raised_mpa = amplitude_mpa / working.base_utilisation
    return 1 / damage_per_cycle(curve, raised_mpa), amplitude_mpa


def curve_picture(working: Working, curve: Curve) -> Picture:
    notch, safety = working.notch_factor, working.safety_factor
    point_cycles, point_mpa = _operating_point(working, curve)
    # Where the interpolated base utilisation counts, the point rises with it.
    scale = working.spot.utilisation / (working.base_utilisation * notch * safety)
    point_mpa *= scale
    sums = np.cumsum([each.count for each in working.classes])
    first, last = min(1e4, max(min(sums[0], point_cycles) / 3, 0.1)), max(1e9, 3 * sums[-1], 3 * point_cycles)
    cycles = np.array([first, curve.knee_cycles, last])
    sound_mpa = np.array([strength_mpa(curve, count) for count in cycles])
    allowed_mpa = strength_mpa(curve, point_cycles) / (notch * safety)
    with figure(TEXT_WIDTH_MM, 68) as drawn:
        axes = drawn.add_axes((0.065, 0.125, 0.65, 0.86), xscale="log", yscale="log", xlim=(first, last))
        axes.plot(cycles, sound_mpa, color=INK, lw=1, label="Sound iron, 50 % survival")
        if working.spot.finding:
            axes.plot(cycles, sound_mpa / notch, "--", color=MUTED, lw=1, label=f"With the notch factor {notch:.3f}")
        label = f"Allowable, with the\nsafety factor {safety:g}"
        axes.plot(cycles, sound_mpa / (notch * safety), color=_ALLOWED, lw=2, label=label)
        lowest_mpa = min(point_mpa, sound_mpa[-1] / (notch * safety))
        if working.kind != "constant":
            levels_mpa = [scale * each.equivalent_mpa for each in working.classes]
            label = "The load: cycles of\nat least this amplitude"
            axes.stairs(levels_mpa, [min(first, sums[0]), *sums], baseline=1e-30, color=_LOAD, lw=0.9, label=label)
            lowest_mpa = min(lowest_mpa, max(levels_mpa[-1], _LOWEST_SHARE * point_mpa))
        axes.plot([point_cycles] * 2, [point_mpa, allowed_mpa], ":", color=INK, lw=0.8)
        label = f"Operating point:\n{point_mpa:.4g} MPa, where\n{allowed_mpa:.4g} MPa is allowed"
        axes.plot(point_cycles, point_mpa, "o", color=_LOAD, mec=INK, mew=0.7, ms=6, label=label)
        low, high = 0.7 * lowest_mpa, 1.3 * max(sound_mpa[0], point_mpa)
        axes.set(ylim=(low, high), xlabel="Cycles", ylabel="Equivalent amplitude at R = −1 in MPa")
        axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 2000 * low else (1,)))
        axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axes.yaxis.set_minor_formatter(NullFormatter())
        axes.grid()
        axes.legend(loc="center left", bbox_to_anchor=(1.015, 0.5), labelspacing=1)
        png = png_of(drawn)
    caption = "The utilisation is the operating point's amplitude over the allowable one at the same cycles."
    if working.kind != "constant":
        caption += (
            f" The point is the largest cycle, at the {figures(point_cycles, 3)} cycles at which it alone has the"
            " utilisation of the whole load."
        )
    return Picture(png, Formula(caption))
