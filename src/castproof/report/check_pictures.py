"""The pictures of a calculation sheet."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from castproof.checks.combination import mixed
from castproof.checks.notch_strain import LIVES, tolerable_p_swt_mpa
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.lab.strain_curves import strain_at_stress
from castproof.report.document import INK, MUTED, Picture
from castproof.report.figures import TEXT_WIDTH_MM, figure, png_of
from castproof.report.plots.canvas import BLUE, COLOURS, GREEN, RED, label, plain_log
from castproof.schemas.check_results import (
    CheckResult,
    FkmResult,
    FkmStress,
    HotSpotResult,
    NotchStrainResult,
    SectionResult,
    ShaftResult,
)

_LONGEST_NAME = 28


def _finish(axes: Axes, x: str, y: str, legend: bool = True) -> None:
    axes.set(xlabel=x, ylabel=y)
    axes.grid()
    axes.set_axisbelow(True)
    if legend:
        axes.legend(fontsize=6.5)


def _haigh(axes: Axes, stresses: list[FkmStress]) -> None:
    ratios = np.array([-1.6, -1, 1, 3])  # mean over amplitude, at the diagram's corners
    right_mpa = max(max(2 * each.strength_mpa, 1.1 * (each.equivalent_mean_mpa or 0)) for each in stresses)
    for each, colour in zip(stresses, COLOURS, strict=False):
        limits = each.strength_mpa / np.array(
            [equivalent_amplitude_mpa(1, r, each.mean_stress_sensitivity) for r in ratios]
        )
        means = np.append(ratios * limits, max(right_mpa, 3.2 * limits[-1]))
        shown = slice(2 if each.stress in ("shear", "torsion") else 0, None)
        points = np.insert(np.array([means, np.append(limits, limits[-1])]), 2, (0, each.strength_mpa), axis=1)
        axes.plot(*points[:, shown], color=colour, linewidth=1.2, label=each.stress)
        if each.amplitude_mpa is not None:
            axes.plot(each.equivalent_mean_mpa or 0, each.amplitude_mpa, "o", color=colour, markersize=4, clip_on=False)
    axes.axvline(0, color=MUTED, linewidth=0.5)
    axes.set_ylim(bottom=0)
    _finish(axes, "Equivalent mean stress in MPa", "Amplitude in MPa")


def _profile(axes: Axes, spot: HotSpotResult) -> None:
    axes.plot(*zip(*spot.profile, strict=True), color=BLUE, linewidth=1.2, label="the model's stress")
    axes.plot([0, spot.depth_mm], [spot.stress_mpa, spot.stress_below_mpa], "o-", color=RED, markersize=3, label="G")
    axes.axhline(0, color=MUTED, linewidth=0.5)
    _finish(axes, "Depth in mm", "Stress in MPa")


def _fkm(result: FkmResult) -> Iterator[Picture]:
    with figure(TEXT_WIDTH_MM, 62) as drawn:
        drawn.set_layout_engine("constrained")
        [axes] = drawn.subplots(1, 2 if result.hot_spot else 1, squeeze=False)
        _haigh(axes[0], result.stresses)
        caption = "The component's Haigh diagram, without a safety factor."
        caption += "" if result.stresses[0].amplitude_mpa is None else " Each dot is a stress that it bears."
        if result.hot_spot:
            _profile(axes[1], result.hot_spot)
            caption += " Right: the stress below the surface."
        png = png_of(drawn)
    yield Picture(png, caption)


def _notch_strain(result: NotchStrainResult) -> Iterator[Picture]:
    curve, shares = result.curve, np.linspace(0, 1, 120)
    with figure(TEXT_WIDTH_MM, 72) as drawn:
        drawn.set_layout_engine("constrained")
        left, right = drawn.subplots(1, 2)
        lives = np.geomspace(100, 1e7, 200)
        for loop, colour in zip(result.loops, (BLUE, RED), strict=True):
            name = "Neuber" if loop.rule == "neuber" else "averaged"
            sign, first = np.sign(loop.first_peak_mpa), abs(loop.first_peak_mpa) * shares
            left.plot(sign * 100 * strain_at_stress(curve, curve.modulus_gpa, first), sign * first, ":", color=colour)
            rise_mpa = 2 * loop.amplitude_mpa * shares
            rise_pct = 200 * strain_at_stress(curve, curve.modulus_gpa, rise_mpa / 2)
            strains = loop.first_peak_strain_pct - sign * np.append(rise_pct, rise_pct[-1] - rise_pct)
            stresses = loop.first_peak_mpa - sign * np.append(rise_mpa, rise_mpa[-1] - rise_mpa)
            left.plot(strains, stresses, color=colour, linewidth=1.2, label=name)
            if isinstance(loop.life_cycles, float):
                right.plot(loop.life_cycles, loop.p_swt_mpa, "o", color=colour, markersize=4, label=name, zorder=3)
                lives = np.geomspace(
                    max(min(lives[0], loop.life_cycles / 2), LIVES[0]), max(lives[-1], 2 * loop.life_cycles), 200
                )
        right.loglog(lives, tolerable_p_swt_mpa(curve, lives), color=INK, linewidth=1.2, label="the material's curve")
        plain_log(right.yaxis)
        _finish(left, "Local strain in %", "Local stress in MPa")
        _finish(right, "Cycles to a crack", "$P_\\mathrm{SWT}$ in MPa")
        png = png_of(drawn)
    yield Picture(png, "First loading (dotted) and the stable loop in the notch root, and the life that follows.")


def _mark(axes: Axes, position_mm: float, name: str, height: float) -> None:
    place = axes.get_xaxis_transform()
    axes.text(position_mm, height, label(name, _LONGEST_NAME), transform=place, ha="center", parse_math=False)


def _diagrams(result: ShaftResult) -> Picture:
    fields = ("position_mm", "moment_y_nm", "moment_z_nm", "torque_nm", "axial_n")
    corners = np.array([[getattr(side, name) for name in fields] for side in result.diagram])
    # Each moment is linear between two loads, but their resultant is not.
    between = np.linspace(0, len(corners) - 1, 40 * (len(corners) - 1) + 1)
    x, about_y, about_z, torque, axial = (np.interp(between, np.arange(len(corners)), column) for column in corners.T)
    with figure(TEXT_WIDTH_MM, 82) as drawn:
        drawn.set_layout_engine("constrained")
        top, middle, bottom = all_axes = drawn.subplots(3, sharex=True, height_ratios=(2.4, 1, 1))
        top.plot(x, np.hypot(about_y, about_z), color=INK, linewidth=1.3, label="resultant")
        top.plot(x, about_y, color=BLUE, linewidth=1, label="about y")
        top.plot(x, about_z, color=RED, linewidth=1, label="about z")
        _finish(top, "", "Bending moment in N·m")
        for axes, values, x_name, name in (
            (middle, torque, "", "Torque\nin N·m"),
            (bottom, axial, "x in mm", "Axial force\nin N"),
        ):
            axes.fill_between(x, values, color=BLUE, alpha=0.15, linewidth=0)
            axes.plot(x, values, color=BLUE, linewidth=1)
            _finish(axes, x_name, name, legend=False)
        marks = [(each.position_mm, each.name, INK, "-") for each in result.bearings]
        marks += [
            (each.position_mm, str(n), GREEN, "--")
            for n, each in enumerate(result.sections, 1)
            if each.position_mm is not None
        ]
        for position_mm, name, colour, line in marks:
            for axes in all_axes:
                axes.axvline(position_mm, color=colour, linestyle=line, linewidth=0.7)
            _mark(top, position_mm, name, 1.03 if line == "-" else 1.11)
        drawn.align_ylabels()
        png = png_of(drawn)
    return Picture(png, "Internal forces. Solid lines mark the bearings, and dashed ones the sections, by their order.")


def _limit(axes: Axes, section: SectionResult, share: float, name: str, colour: str, line: str) -> None:
    angles = np.linspace(0, np.pi / 2, 90)
    normal, shear = np.array([np.cos(angles), np.sin(angles)]) / mixed(share, np.cos(angles), np.sin(angles))
    limit = normal * section.tolerable_normal_amplitude_mpa, shear * section.tolerable_shear_amplitude_mpa
    axes.plot(*limit, line, color=colour, linewidth=1.2, label=label(name, 2 * _LONGEST_NAME))
    point = np.array([section.normal_amplitude_mpa, section.shear_amplitude_mpa])
    axes.plot(*np.outer(point, [0, max(section.safety or 1, 1)]), ":", color=colour, linewidth=0.8)
    axes.plot(*point, "o", color=colour, markersize=4, clip_on=False)


def _ellipses(result: ShaftResult) -> Picture:
    with figure(TEXT_WIDTH_MM, 66) as drawn:
        drawn.set_layout_engine("constrained")
        axes = drawn.subplots()
        for index, section in enumerate(result.sections):
            safety = (
                f", S = {np.floor(100 * section.safety) / 100:.2f}" if section.safety and section.safety < 1e4 else ""
            )
            name = str(index + 1) + ("" if section.name == str(index + 1) else f" {label(section.name, _LONGEST_NAME)}")
            line = ("-", "--", "-.", ":")[index // len(COLOURS)]
            _limit(axes, section, result.normal_stress_share, name + safety, COLOURS[index % len(COLOURS)], line)
        axes.set(xlim=(0, None), ylim=(0, None))
        _finish(axes, "Normal stress amplitude in MPa", "Shear stress amplitude in MPa", legend=False)
        for text in drawn.legend(
            loc="outside right upper", fontsize=6.5, ncols=1 + len(result.sections) // 15
        ).get_texts():
            text.set_parse_math(False)
        png = png_of(drawn)
    return Picture(png, "Each section's limit in fatigue. Its dot lies at 1 / S of the way out to it.")


def pictures(result: CheckResult) -> Iterator[Picture]:
    if isinstance(result, FkmResult):
        yield from _fkm(result)
    elif isinstance(result, NotchStrainResult):
        yield from _notch_strain(result)
    else:
        if result.diagram:
            yield _diagrams(result)
        if result.sections:
            yield _ellipses(result)
