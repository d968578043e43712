"""Each fit as a lab engineer reads it."""

from collections.abc import Callable
from typing import Any

from castproof.cli.terminal import bullets, facts, section, table, wrapped
from castproof.engine.words import counted
from castproof.schemas import fits

SHOWN_ROWS = 12


def _sn(fit: fits.SnFit) -> list[str]:
    def row(name: str, value: float, interval: fits.Interval | None, form: str) -> list[str]:
        return [name, f"{value:{form}}", "{0:{2}} to {1:{2}}".format(*interval, form) if interval else ""]

    ratio, within = "" if fit.stress_ratio is None else f" at R = {fit.stress_ratio:g}", fit.intervals
    fractures = sum(test.outcome == "fracture" for test in fit.used)
    parameters = [
        ["", "", f"{100 * fit.confidence:g} % confidence"],
        row("Slope k", fit.slope_k, within.slope_k, ".2f"),
        row("Knee amplitude in MPa", fit.knee_amplitude_mpa, within.knee_amplitude_mpa, ".1f"),
        row("Knee cycles", fit.knee_cycles, within.knee_cycles, ".3g"),
        row("Amplitude at 1e7 in MPa", fit.amplitude_at_1e7_mpa, within.amplitude_at_1e7_mpa, ".1f"),
        row("Scatter T_σ", fit.scatter_t_sigma, within.scatter_t_sigma, ".3f"),
        row("Scatter T_N", fit.scatter_t_n, None, ".2f"),
    ]
    lives = (1e5, 1e6, 1e7)
    curves = [["Survival", "at 1e5", "at 1e6", "at 1e7"]]
    for curve in fit.curves:
        points = {
            point.cycles: "{:.1f} ({:.0f} to {:.0f})".format(point.amplitude_mpa, *point.interval_mpa)
            for point in curve.points
        }
        curves.append([f"{100 * curve.survival:.8g} %", *(points.get(cycles, "-") for cycles in lives)])
    return [
        f"S-N curve{ratio}, from {fractures} fractures and {counted(len(fit.used) - fractures, 'run-out')}",
        *table(parameters, (0,)),
        *section("Amplitudes in MPa, with their intervals", table(curves)),
    ]


def _staircase(fit: fits.StaircaseFit) -> list[str]:
    deviation_mpa = fit.standard_deviation_mpa
    levels = [[f"{level.amplitude_mpa:g}", str(level.fractures), str(level.runouts)] for level in reversed(fit.levels)]
    pairs = [
        ("Mean strength", f"{fit.strength_mpa:.1f} MPa, from the {fit.counted.replace('runout', 'run-out')}s"),
        ("Standard deviation", f"{deviation_mpa:.2f} MPa" if deviation_mpa else "not known"),
        ("Next level", f"{fit.next_level_mpa:.5g} MPa"),
    ]
    return [*facts(pairs), "", *table([["MPa", "Fractures", "Run-outs"], *levels])]


def _surface_factor(fit: fits.SurfaceFactorFit) -> list[str]:
    rows = [[t.treatment, str(t.tests), f"{t.strength_mpa:.1f}", f"{t.surface_factor:.3f}"] for t in fit.treatments]
    basis = f"S-N curves at {fit.cycles:g} cycles" if fit.cycles else "staircases"
    return [f"Surface factor, from {basis}", *table([["Treatment", "Tests", "MPa", "K_V"], *rows], (0,))]


def _strain_life(fit: fits.StrainLifeFit) -> list[str]:
    forms = {"usual": fit.usual, "trilinear": fit.trilinear}
    elastic = [
        [name, f"{part.from_cycles:,.0f}", f"{part.sigma_f_mpa:.1f}", f"{part.b:.4f}"]
        for name, form in forms.items()
        for part in (form.elastic_parts if form else [])
    ]
    cyclic = [
        [name, f"{c.k_prime_mpa:.1f}", f"{c.n_prime:.4f}", f"{c.cyclic_yield_mpa:.0f}", f"{100 * c.stress_error:.1f} %"]
        for name, c in {**forms, "direct": fit.direct}.items()
        if c
    ]
    yielded = sum(test.in_plastic_line for test in fit.used)
    return [
        f"Strain-life curve from {len(fit.used)} cracks, with E = {fit.usual.modulus_gpa:.1f} GPa",
        *section("Plastic line", [f"  ε'_f = {fit.usual.epsilon_f:.4g}, c = {fit.usual.c:.4f}, from {yielded} cracks"]),
        *section("Elastic line", table([["", "From cycles", "σ'_f in MPa", "b"], *elastic], (0,))),
        *section("Cyclic stress-strain curve", table([["", "K' in MPa", "n'", "R'p0.2", "Misses by"], *cyclic], (0,))),
    ]


def _modulus(fit: fits.ModulusFit) -> list[str]:
    rows = [
        [
            specimen.specimen or "-",
            f"{specimen.modulus_gpa:.1f}",
            " ".join(f"{r.modulus_gpa:.1f}" for r in specimen.ramps),
        ]
        for specimen in fit.used
    ]
    return ["Fictive modulus in GPa", *table([["Specimen", "Mean", "Positions"], *rows], (0, 2))]


def _modulus_line(fit: fits.ModulusLineFit) -> list[str]:
    line = f"E_f = {fit.slope_gpa_per_g_cm3:.2f} ρ {'+-'[fit.intercept_gpa < 0]} {abs(fit.intercept_gpa):.1f} GPa"
    valid = "{:g} to {:g} g/cm³".format(*fit.valid_density_g_cm3)
    return facts([("Line", line), ("Valid", valid), ("R²", f"{fit.r_squared:.3f}, of {len(fit.used)} specimens")])


def _notch_line(fit: fits.NotchLineFit) -> list[str]:
    return facts(
        [
            ("Line", f"K_fs = {fit.intercept:.3f} - {-fit.slope_per_gpa:.5f} E_f"),
            ("Valid", "{:.1f} to {:.1f} GPa".format(*fit.valid_modulus_gpa)),
            ("R²", f"{fit.r_squared:.3f}, of {len(fit.used)} specimens"),
            ("Worst", f"one specimen's notch factor is {fit.largest_ratio:.2f} times the line's"),
        ]
    )


def _size_effect(fit: fits.SizeEffectFit) -> list[str]:
    lines = ["Size effect" + (f" at {fit.cycles:g} cycles" if fit.cycles else "")]
    for curve in fit.used:
        name = [curve.material, None if curve.stress_ratio is None else f"R = {curve.stress_ratio:g}"]
        rows = [["Volume in mm³", "Local MPa", "ν to the next"]]
        for point, exponent in zip(curve.points, [*(f"{value:z.3f}" for value in curve.exponents), ""], strict=True):
            rows.append([f"{point.volume_mm3:g}", f"{point.local_amplitude_mpa:.1f}", exponent])
        if curve.local_amplitude_mpa:
            rows.append([f"asked: {fit.volume_mm3:g}", f"{curve.local_amplitude_mpa:.1f}", ""])
        lines += ["", *wrapped(", ".join(filter(None, name))), *table(rows)]
    return lines


def _impact(fit: fits.ImpactFit) -> list[str]:
    pairs = [("Ligament", f"{fit.ligament_mm2:g} mm²")]
    if curve := fit.transition:
        shelves = f"between shelves of {curve.lower_shelf_j:.1f} and {curve.upper_shelf_j:.1f} J"
        pairs.append(("Transition", f"{curve.temperature_c:z.1f} °C, {shelves}"))
    if check := fit.check:
        met = f"met, with a mean of {check.mean_j:.1f} J at {check.temperature_c:g} °C"
        pairs.append(("Requirement", met if check.passed else f"NOT met: {'; '.join(check.shortfalls)}"))
    rows = [
        [
            blow.specimen or str(blow.row),
            "-" if blow.temperature_c is None else f"{blow.temperature_c:.4g}",
            f"{blow.energy_j:.1f}",
            f"{blow.toughness_j_cm2:.1f}",
        ]
        for blow in fit.used
    ]
    return [*facts(pairs), "", *table([["Specimen", "°C", "J", "J/cm²"], *rows], (0,))]


_TEXTS: dict[fits.FitKind, Callable[[Any], list[str]]] = {
    "sn": _sn,
    "staircase": _staircase,
    "surface-factor": _surface_factor,
    "strain-life": _strain_life,
    "modulus": _modulus,
    "modulus-line": _modulus_line,
    "notch-line": _notch_line,
    "size-effect": _size_effect,
    "impact": _impact,
}


def fit_lines(fit: fits.Fit) -> list[str]:
    by_reason: dict[str, list[int]] = {}
    for entry in fit.left_out:
        by_reason.setdefault(entry.reason, []).append(entry.row)
    left_out = [
        f"{reason}: {', '.join(map(str, rows[:SHOWN_ROWS]))}"
        + (f" and {len(rows) - SHOWN_ROWS} more" if len(rows) > SHOWN_ROWS else "")
        for reason, rows in by_reason.items()
    ]
    return [
        *_TEXTS[fit.kind](fit),
        *section("Rows left out, counted from the first row of data", bullets(left_out)),
        *section("Notes", bullets(fit.notes)),
    ]
