"""The plots of fatigue tests."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from castproof.lab.sorting import column
from castproof.lab.strain_curves import plastic_strain_at_life, strain_at_stress, stress_at_life_mpa
from castproof.report.plots.canvas import BLUE, GREEN, GREY, RED, decades, draw_runouts, label, plain_log, power_of_ten
from castproof.schemas.fits import SnFit, StaircaseFit, StrainLifeFit, SurfaceFactorFit


def draw_sn(figure: Figure, fit: SnFit) -> None:
    axes = figure.subplots()
    dashes = iter(["--", "-.", ":", (0, (8, 3)), (0, (5, 2, 1, 2, 1, 2)), (0, (2, 4))])
    for curve in fit.curves:
        cycles, amplitudes_mpa = np.array([(point.cycles, point.amplitude_mpa) for point in curve.points]).T
        name = f"{100 * curve.survival:.8g} % survival"
        if curve.survival == 0.5:
            axes.loglog(cycles, amplitudes_mpa, color="black", label=name)
            band = np.array([point.interval_mpa for point in curve.points]).T
            name = f"its {100 * fit.confidence:g} % confidence interval"
            axes.fill_between(cycles, *band, color=BLUE, alpha=0.13, linewidth=0, label=name)
        else:
            axes.loglog(cycles, amplitudes_mpa, color=GREY, linestyle=next(dashes), linewidth=1, label=name)
    broken, whole = ([test for test in fit.used if test.outcome == outcome] for outcome in ("fracture", "runout"))
    axes.plot(
        column(broken, "cycles"), column(broken, "amplitude_mpa"), "o", color=BLUE, label=f"fracture ({len(broken)})"
    )
    draw_runouts(axes, [test.cycles for test in whole], [test.amplitude_mpa for test in whole])
    ratio = "" if fit.stress_ratio is None else f"R = {fit.stress_ratio:g},  "
    axes.set(xlabel="Cycles N", ylabel="Stress amplitude in MPa", xlim=(cycles[0], 2 * cycles[-1]))
    axes.set_title(
        f"{ratio}k = {fit.slope_k:.2f},  knee at {fit.knee_amplitude_mpa:.1f} MPa and {power_of_ten(fit.knee_cycles)} "
        f"cycles,  k* = {fit.slope_past_knee:g},  Tσ = {fit.scatter_t_sigma:.2f}"
    )
    decades(axes.xaxis)
    plain_log(axes.yaxis)
    axes.legend(loc="upper right")


def draw_staircase(figure: Figure, fit: StaircaseFit) -> None:
    axes = figure.subplots()
    order, amplitudes_mpa = np.arange(1, len(fit.used) + 1), column(fit.used, "amplitude_mpa")
    broke = np.array([test.outcome == "fracture" for test in fit.used])
    axes.plot(order, amplitudes_mpa, color="#bbbbbb", linewidth=1)
    axes.plot(order[broke], amplitudes_mpa[broke], "x", color=RED, markersize=9, markeredgewidth=2, label="fracture")
    axes.plot(
        order[~broke], amplitudes_mpa[~broke], "o", color=BLUE, markersize=9, mfc="white", mew=1.5, label="run-out"
    )
    axes.plot(order[-1] + 1, fit.next_level_mpa, "s", color=GREY, markerfacecolor="white", label="next test")
    axes.axhline(fit.strength_mpa, color="black", label="mean")
    title = f"Mean {fit.strength_mpa:.1f} MPa"
    if deviation_mpa := fit.standard_deviation_mpa:
        band = fit.strength_mpa - deviation_mpa, fit.strength_mpa + deviation_mpa
        axes.axhspan(*band, color=BLUE, alpha=0.1, linewidth=0, label="± standard deviation")
        title += f",  standard deviation {deviation_mpa:.2f} MPa"
    axes.set(xlabel="Test, in order", ylabel="Stress amplitude in MPa", title=title)
    axes.set_yticks(sorted({round(value, 1) for value in [*amplitudes_mpa, fit.next_level_mpa]}))
    axes.xaxis.set_major_locator(MaxNLocator(20, integer=True))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def draw_surface_factor(figure: Figure, fit: SurfaceFactorFit) -> None:
    axes, count = figure.subplots(), len(fit.treatments)
    colours = [GREY] + [BLUE] * (count - 1)
    bars = axes.bar(range(count), [series.strength_mpa for series in fit.treatments], 0.55, color=colours)
    axes.bar_label(bars, [f"× {series.surface_factor:.2f}" for series in fit.treatments], padding=3)
    axes.axhline(fit.treatments[0].strength_mpa, color="black", linestyle="--", linewidth=1)
    axes.set_xticks(range(count), [label(series.treatment, 16) for series in fit.treatments], rotation=90 * (count > 6))
    basis = f"S-N curves at {power_of_ten(fit.cycles)} cycles" if fit.cycles else "staircases"
    axes.set(xlabel="Treatment", ylabel="Mean fatigue strength in MPa", title=f"Surface factor, from {basis}")
    axes.grid(False, axis="x")
    axes.margins(y=0.1)


def _draw_lives(axes: Axes, fit: StrainLifeFit) -> None:
    lives, to_pct = column([*fit.used, *fit.runouts], "cycles"), 0.1 / fit.usual.modulus_gpa
    cycles = np.geomspace(lives.min() / 2, lives.max() * 2, 300)
    plastic_pct = 100 * plastic_strain_at_life(fit.usual, cycles)
    for name, form, style in (("usual", fit.usual, "--"), ("trilinear", fit.trilinear, "-")):
        if form:
            elastic_pct = to_pct * stress_at_life_mpa(form, cycles)
            axes.loglog(cycles, elastic_pct + plastic_pct, style, color=BLUE, label=name)
            axes.loglog(cycles, elastic_pct, style, color=GREEN, linewidth=1)
    axes.loglog(cycles, plastic_pct, color=RED, linewidth=1)
    cracks, yielded = column(fit.used, "cycles"), [test for test in fit.used if test.in_plastic_line]
    total_pct, yielded_pct = column(fit.used, "strain_amplitude_pct"), column(yielded, "plastic_strain_amplitude_pct")
    axes.plot(cracks, total_pct, "o", color=BLUE, label="total strain", zorder=3)
    axes.plot(cracks, to_pct * column(fit.used, "amplitude_mpa"), "^", color=GREEN, markersize=4.5, label="elastic")
    axes.plot(column(yielded, "cycles"), yielded_pct, "s", color=RED, markersize=4.5, label="plastic")
    draw_runouts(axes, [test.cycles for test in fit.runouts], [test.strain_amplitude_pct for test in fit.runouts])
    axes.set(xlabel="Cycles to crack N", ylabel="Strain amplitude in %", title="Strain-life curve")
    axes.set(
        xlim=(cycles[0], 2 * cycles[-1]), ylim=(min(yielded_pct.min(), total_pct.min()) / 2, 2.5 * total_pct.max())
    )
    decades(axes.xaxis)
    plain_log(axes.yaxis)
    axes.legend(loc="upper right", ncols=2)


def draw_strain_life(figure: Figure, fit: StrainLifeFit) -> None:
    figure.set_size_inches(11.5, 5.2)
    lives, axes = figure.subplots(1, 2, width_ratios=(4, 3))
    _draw_lives(lives, fit)
    strains_pct, stresses_mpa = column(fit.used, "strain_amplitude_pct"), column(fit.used, "amplitude_mpa")
    stress_mpa = np.linspace(0, 1.3 * stresses_mpa.max(), 600)
    for name, curve, style in (
        ("usual", fit.usual, "--"),
        ("trilinear", fit.trilinear, "-"),
        ("direct", fit.direct, ":"),
    ):
        if curve:
            with np.errstate(over="ignore"):
                strain_pct = np.minimum(100 * strain_at_stress(curve, fit.usual.modulus_gpa, stress_mpa), 100)
            name = (
                f"{name}: K' {curve.k_prime_mpa:.0f}, n' {curve.n_prime:.3f}, R'p0.2 {curve.cyclic_yield_mpa:.0f} MPa"
            )
            axes.plot(strain_pct, stress_mpa, style, color=GREY if style == ":" else BLUE, label=name)
    axes.plot(strains_pct, stresses_mpa, "o", color=BLUE, label="tests")
    axes.set(xlabel="Strain amplitude in %", ylabel="Stress amplitude in MPa", title="Cyclic stress-strain curve")
    axes.set(xlim=(0, 1.25 * strains_pct.max()), ylim=(0, stress_mpa[-1]))
    axes.legend(loc="lower right")
