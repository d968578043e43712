"""The plots of the shrinkage lines and of the size effect."""

from itertools import cycle

import numpy as np
from matplotlib.figure import Figure

from castproof.engine.strength import PUBLISHED_MODULI_GPA
from castproof.fatigue.shrinkage import ShrinkageLines
from castproof.lab.sorting import column
from castproof.report.plots.canvas import BLUE, COLOURS, GREY, MARKERS, decades, label, plain_log, power_of_ten
from castproof.schemas.fits import ModulusLineFit, NotchLineFit, SizeEffectFit

_PUBLISHED = ShrinkageLines()
_PUBLISHED_NAME = "published line (Bleicher 2016)"


def draw_modulus_line(figure: Figure, fit: ModulusLineFit) -> None:
    axes, ends = figure.subplots(), np.array(fit.valid_density_g_cm3)
    points = column(fit.used, "density_g_cm3"), column(fit.used, "modulus_gpa")
    axes.plot(*points, "o", color=BLUE, alpha=0.6, markeredgewidth=0, label=f"specimens ({len(fit.used)})")
    axes.plot(
        ends, fit.slope_gpa_per_g_cm3 * ends + fit.intercept_gpa, color="black", label="fit, over its valid range"
    )
    axes.plot(ends, _PUBLISHED.modulus_gpa(ends, np.inf), "--", color=GREY, linewidth=1, label=_PUBLISHED_NAME)
    axes.set(xlabel="Density in g/cm³", ylabel="Fictive modulus in GPa")
    intercept = f"{'−' if fit.intercept_gpa < 0 else '+'} {abs(fit.intercept_gpa):.1f}"
    axes.set_title(f"E = {fit.slope_gpa_per_g_cm3:.2f} ρ {intercept},  R² = {fit.r_squared:.2f}")
    axes.legend(loc="upper left")


def draw_notch_line(figure: Figure, fit: NotchLineFit) -> None:
    axes, materials = figure.subplots(), dict.fromkeys(point.material for point in fit.used)
    for material, colour, marker in zip(materials, cycle(COLOURS), cycle(MARKERS)):
        points = [point for point in fit.used if point.material == material]
        name = f"{label(material, 30)} ({len(points)})"
        axes.plot(column(points, "modulus_gpa"), column(points, "notch_factor"), marker, color=colour, label=name)
    moduli_gpa = np.linspace(*fit.valid_modulus_gpa, 200)
    line = np.maximum(1, fit.slope_per_gpa * moduli_gpa + fit.intercept)
    axes.plot(moduli_gpa, line, color="black", label="fit, over its valid range")
    ends = np.array(PUBLISHED_MODULI_GPA)
    published = ends, _PUBLISHED.notch_intercept - _PUBLISHED.notch_drop_per_gpa * ends
    axes.plot(*published, "--", color=GREY, linewidth=1, label=_PUBLISHED_NAME)
    axes.set(xlabel="Fictive modulus in GPa", ylabel="Notch factor of shrinkage")
    axes.set_title(f"K = {fit.intercept:.3f} − {-fit.slope_per_gpa:.5f} E,  R² = {fit.r_squared:.2f}")
    figure.set_size_inches(10, 5.2)
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def draw_size_effect(figure: Figure, fit: SizeEffectFit) -> None:
    axes = figure.subplots()
    materials = list(dict.fromkeys(curve.material for curve in fit.used))
    ratios = list(dict.fromkeys(curve.stress_ratio for curve in fit.used))
    for curve in fit.used:
        points = np.array([(point.volume_mm3, point.local_amplitude_mpa) for point in curve.points])
        colour, kind = COLOURS[materials.index(curve.material) % len(COLOURS)], ratios.index(curve.stress_ratio)
        parts = [label(curve.material, 24), "" if curve.stress_ratio is None else f"R = {curve.stress_ratio:g}"]
        name = f"{', '.join(filter(None, parts))}\nν = {', '.join(f'{value:z.3f}' for value in curve.exponents[:4])}"
        style = MARKERS[kind % len(MARKERS)] + ("--" if kind % 2 else "-")
        axes.loglog(*points.T, style, color=colour, label=name.strip() + (", …" if len(points) > 5 else ""))
        if fit.volume_mm3 and curve.local_amplitude_mpa:
            axes.plot(fit.volume_mm3, curve.local_amplitude_mpa, "x", color=colour, markersize=8, markeredgewidth=2)
    if fit.volume_mm3:
        axes.axvline(fit.volume_mm3, color=GREY, linestyle=":", linewidth=1, label=f"asked: {fit.volume_mm3:g} mm³")
    axes.set(xlabel="Volume above 90 % of the peak stress, in mm³", ylabel="Local stress amplitude in MPa")
    axes.set_title("Size effect" + (f" at {power_of_ten(fit.cycles)} cycles" if fit.cycles else ""))
    low, high = axes.get_xlim()
    (decades if high > 100 * low else plain_log)(axes.xaxis)
    plain_log(axes.yaxis)
    figure.set_size_inches(9.5, max(5.2, 0.45 * len(fit.used)))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
