"""The plots of load ramps and impact tests."""

from itertools import cycle

import numpy as np
from matplotlib.figure import Figure

from castproof.lab.impact import transition_energy_j
from castproof.lab.sorting import column
from castproof.report.plots.canvas import BLUE, COLOURS, GREEN, GREY, RED, label
from castproof.schemas.fits import ImpactFit, ModulusFit

MOST_PANELS = 6


def draw_modulus(figure: Figure, fit: ModulusFit) -> None:
    shown = fit.used[:MOST_PANELS]
    across = min(len(shown), 2)
    down = -(-len(shown) // across)
    figure.set_size_inches(8 if across == 1 else 11, 5.2 if down == 1 else 3.6 * down)
    for place, specimen in enumerate(shown, 1):
        axes = figure.add_subplot(down, across, place)
        for ramp, colour in zip(specimen.ramps, cycle(COLOURS)):
            strain_pct, stress_mpa = np.array(ramp.trace).T
            axes.plot(strain_pct, 1e4 * strain_pct / stress_mpa, ".", color=colour, markersize=3, alpha=0.6)
            name = f"{label(ramp.position, 20)}  {ramp.modulus_gpa:.1f} GPa".strip()
            axes.plot(ramp.plateau_strain_pct, [1e3 / ramp.modulus_gpa] * 2, color=colour, linewidth=2.5, label=name)
        plateaus = [1e3 / ramp.modulus_gpa for ramp in specimen.ramps]
        axes.set(xlabel="Strain in %", ylabel="Strain / stress in 10⁻⁶ per MPa", xlim=(0, None))
        axes.set_ylim(0.9 * min(plateaus), 1.2 * max(plateaus))
        count = f" ({place} of {len(fit.used)})" if len(fit.used) > MOST_PANELS else ""
        axes.set_title(f"{label(specimen.specimen, 24) or 'Fictive modulus'}: {specimen.modulus_gpa:.1f} GPa{count}")
        if len(specimen.ramps) <= 8:
            axes.legend(loc="upper left", ncols=2, title="Plateaus", alignment="left")


def draw_impact(figure: Figure, fit: ImpactFit) -> None:
    axes, energy_j, temperature_c = figure.subplots(), column(fit.used, "energy_j"), column(fit.used, "temperature_c")
    has_temperatures = not np.isnan(temperature_c).any()
    axes.plot(temperature_c if has_temperatures else column(fit.used, "row"), energy_j, "o", color=BLUE, label="blows")
    titles = []
    if curve := fit.transition:
        at_c = np.linspace(temperature_c.min() - 10, temperature_c.max() + 10, 200)
        shape = curve.lower_shelf_j, curve.upper_shelf_j, curve.temperature_c, curve.half_width_c
        axes.plot(at_c, transition_energy_j(*shape, at_c), color="black", label="tanh curve", zorder=1.9)
        axes.axvline(curve.temperature_c, color=GREY, linestyle="--", linewidth=1, label="transition")
        titles.append(f"Transition at {curve.temperature_c:z.1f} °C,  shelves {shape[0]:.1f} and {shape[1]:.1f} J")
    if check := fit.check:
        required, colour = check.requirement, GREEN if check.passed else RED
        name = f"required mean: {required.mean_j:g} J at {required.temperature_c:g} °C"
        axes.plot(required.temperature_c, required.mean_j, "_", color=colour, markersize=30, mew=2.5, label=name)
        titles.append(f"requirement {'met' if check.passed else 'NOT met'}")
    axes.set(xlabel="Temperature in °C" if has_temperatures else "Row", ylabel="Absorbed energy in J", ylim=(0, None))
    axes.set_title(",  ".join(titles))
    axes.legend(loc="lower right", markerscale=0.8)
