"""A utilisation, step by step. Each line follows from those above it with a pocket calculator."""

import math
from collections.abc import Iterator

from castproof.engine.exhibits.exhibit import Tensor, Working
from castproof.engine.strength import iron_of
from castproof.fatigue.curves import FEWEST_CYCLES_FOR_SENSITIVITY, Curve, damage_per_cycle, strength_mpa
from castproof.report.document import Block, Formula, Table, Text
from castproof.report.numbers import factor, figures, listed
from castproof.schemas.material import Material

Step = tuple[str, str, str]  # what it is, how it comes about, and its value

_SAME = 1e-4  # two base utilisations that differ by less are printed as one


def curve_of(working: Working, material: Material) -> Curve:
    return iron_of(material).reversed_curve._replace(slope_past_knee=working.slope_past_knee)


def _mpa(symbol: str, value: float) -> str:
    return f"{symbol} = {figures(value)} MPa"


def _on_curve(curve: Curve, cycles: float) -> str:
    slope = curve.slope if cycles < curve.knee_cycles else curve.slope_past_knee
    return (
        f"{figures(curve.knee_amplitude_mpa)} × ({figures(curve.knee_cycles)} / {figures(cycles)})"
        f"^{{1/{figures(slope)}}}"
    )


def _components(tensor_mpa: Tensor) -> str:
    """To five figures of the largest: the case of a unit load may hold only thousandths of an MPa."""
    largest_mpa = max(map(abs, tensor_mpa)) or 1.0
    return listed(tensor_mpa, min(max(4 - math.floor(math.log10(largest_mpa)), 0), 15))


def _stress(working: Working) -> Iterator[Step]:
    if working.tensor_mpa:
        what = "Amplitude tensor A" if working.kind == "constant" else "Tensor A of the load case"
        yield what, f"xx, yy, zz, xy, yz, xz = {_components(working.tensor_mpa)}", "in MPa"
    if working.static_mpa:
        yield "Static tensor", f"xx, yy, zz, xy, yz, xz = {_components(working.static_mpa)}", "in MPa"
    yield "Critical plane", f"normal n = {listed(working.plane, 4)}", ""
    static = ", plus n · static · n" if working.static_mpa else ""
    amplitude, mean = {
        "constant": (
            "|n · A · n|",
            f"n · A · n × (1 + R) / (1 − R) at R = {figures(working.stress_ratio or 0.0)}{static}",
        ),
        "spectrum": ("|n · A · n| × the amplitude of the largest block", f"n · A · n × that block's mean{static}"),
        "series": ("the largest rainflow cycle of the stress normal to the plane", "of that cycle, with static stress"),
    }[working.kind]
    yield "Amplitude", amplitude, _mpa("a", working.amplitude_mpa)
    yield "Mean stress", mean, _mpa("m", working.mean_mpa)


def _sensitivity(working: Working, material: Material) -> Iterator[Step]:
    value = f"M = {figures(working.sensitivity)}"
    if material.pulsating_curve is None:
        yield "Mean stress sensitivity", "measured, as the material states it", value
        return
    cycles = max(working.sensitivity_cycles, FEWEST_CYCLES_FOR_SENSITIVITY)
    how = "the load's cycles" if working.kind == "constant" else "Σ n_{i} (a_{i} / a_{max})^{k}"
    yield "Cycles for M", f"{how}, at least {figures(FEWEST_CYCLES_FOR_SENSITIVITY)}", f"N_{{M}} = {figures(cycles)}"
    curves = iron_of(material)
    for curve, ratio, symbol in zip(curves, ("−1", "0"), ("σ_{−1}", "σ_{0}"), strict=True):
        yield f"Strength there at R = {ratio}", _on_curve(curve, cycles), _mpa(symbol, strength_mpa(curve, cycles))
    quotient = " / ".join(figures(strength_mpa(curve, cycles)) for curve in curves)
    yield "Mean stress sensitivity", f"σ_{{−1}} / σ_{{0}} − 1 = {quotient} − 1", value


def _equivalent(working: Working) -> Step:
    a, m, sensitivity = figures(working.amplitude_mpa), factor(working.mean_mpa), figures(working.sensitivity)
    amplitude_mpa, mean_mpa = working.amplitude_mpa, working.mean_mpa
    if mean_mpa < -amplitude_mpa:
        how = f"for m < −a: a (1 − M) = {a} × (1 − {sensitivity})"
    elif mean_mpa <= amplitude_mpa:
        how = f"for |m| ≤ a: a + M m = {a} + {sensitivity} × {m}"
    elif mean_mpa < 3 * amplitude_mpa:
        how = "for a < m < 3a: (1 + M) (a + M m / 3) / (1 + M / 3) = "
        how += f"(1 + {sensitivity}) × ({a} + {sensitivity} × {m} / 3) / (1 + {sensitivity} / 3)"
    else:
        how = f"for m ≥ 3a: 3a (1 + M)² / (3 + M) = 3 × {a} × (1 + {sensitivity})^{{2}} / (3 + {sensitivity})"
    return "Equivalent amplitude", how, _mpa("σ_{eq}", working.classes[0].equivalent_mpa)


def _base(working: Working, material: Material) -> Iterator[Step]:
    value, largest = f"u_{{0}} = {figures(working.base_utilisation)}", working.classes[0]
    if working.kind == "constant":
        curve = curve_of(working, material)
        reference_mpa = strength_mpa(curve, largest.count)
        how = f"σ_{{k}} (N_{{k}} / N)^{{1/k}} = {_on_curve(curve, largest.count)}"
        yield "Strength of sound iron", how, _mpa("σ_{ref}", reference_mpa)
        how = f"σ_{{eq}} / σ_{{ref}} = {figures(largest.equivalent_mpa)} / {figures(reference_mpa)}"
    else:
        how = f"the u_{{0}} for which Σ n / N(σ_{{eq}} / u_{{0}}) = {working.allowable_damage:g}, as summed below"
    yield "Base utilisation", how, value


def _notch(working: Working, material: Material) -> Iterator[Step]:
    if (read_g_cm3 := working.spot.density_g_cm3) is None:
        yield "Notch factor", "none, as the voxel is not indicated", "K_{fs} = 1"
        return
    lines = working.shrinkage_lines
    slope, intercept = lines["modulus_gpa_per_density"], lines["modulus_intercept_gpa"]
    density_g_cm3 = min(read_g_cm3, material.density_g_cm3)
    how = "the mean of the window around the voxel"
    if density_g_cm3 < read_g_cm3:
        how += f", {figures(read_g_cm3)}, capped at nominal"
    elif density_g_cm3 < lines["lowest_density_g_cm3"]:
        how += f"; below {lines['lowest_density_g_cm3']:g}, the next two steps are extrapolated"
    yield "Density", how, f"ρ = {figures(density_g_cm3, 6)} g/cm³"
    modulus_gpa = working.modulus_gpa or 0.0
    sign = "−" if intercept < 0 else "+"
    how = f"{figures(slope, 6)} × {factor(density_g_cm3, 6)} {sign} {figures(abs(intercept), 6)}"
    yield "Fictive modulus", how, f"E_{{f}} = {figures(modulus_gpa, 6)} GPa"
    how = f"{figures(lines['notch_intercept'], 6)} − {figures(lines['notch_drop_per_gpa'], 6)} × "
    how += factor(modulus_gpa, 6)
    yield (
        "Notch factor",
        how + (", at least 1" if working.notch_factor == 1 else ""),
        (f"K_{{fs}} = {figures(working.notch_factor)}"),
    )


def _steps(working: Working, material: Material) -> Iterator[Step]:
    base = working.spot.utilisation / (working.notch_factor * working.safety_factor)
    if working.classes:
        yield from _stress(working)
        yield from _sensitivity(working, material)
        yield _equivalent(working)
        yield from _base(working, material)
    else:
        yield "Base utilisation", "the voxel's own stresses hold no cycle", "u_{0} = 0"
    if abs(base - working.base_utilisation) > _SAME * base:
        how = "the value of the plane search, which is interpolated between the nodes"
        if base > working.base_utilisation:
            how += "; the higher of the two counts"
        yield "Base utilisation that counts", how, f"u_{{0}} = {figures(base)}"
    yield from _notch(working, material)
    yield "Safety factor", "from the policy", f"S = {figures(working.safety_factor)}"
    product = " × ".join(map(figures, (base, working.notch_factor, working.safety_factor)))
    yield "Utilisation", f"u_{{0}} K_{{fs}} S = {product}", f"u = {figures(working.spot.utilisation)}"


def _damage_sum(working: Working, curve: Curve) -> Iterator[Block]:
    rows, total = [], 0.0
    for each in working.classes:
        raised_mpa = each.equivalent_mpa / working.base_utilisation
        damage = max(damage_per_cycle(curve, raised_mpa), 1e-300)
        total += each.count * damage
        values = each.amplitude_mpa, each.mean_mpa, each.equivalent_mpa, each.count, raised_mpa, 1 / damage
        rows.append(
            [*("several" if value is None else figures(value) for value in values), f"{each.count * damage:.4f}"]
        )
    rows.append(["Sum", *[""] * 5, f"{total:.4f}"])
    head = "a in MPa", "m in MPa", "σ_{eq} in MPa", "Cycles n", "σ_{eq} / u_{0}", "N", "n / N"
    text = (
        f"N(σ) = {figures(curve.knee_cycles)} × ({figures(curve.knee_amplitude_mpa)} / σ)^{{k}}, with "
        f"k = {figures(curve.slope)} above {figures(curve.knee_amplitude_mpa)} MPa and 2k − 1 = "
        f"{figures(curve.slope_past_knee)} below."
    )
    if any(each.amplitude_mpa is None for each in working.classes):
        text += " A row of several cycles has the σ_{eq} that does the same damage as they do."
    yield Text(Formula(text), lead="The damage sum.")
    yield Table([*map(Formula, head)], [[*map(Formula, row)] for row in rows], [1] * 7, range(7), total=True)


def calculation(working: Working, material: Material) -> Iterator[Block]:
    rows = [[str(number), *map(Formula, step)] for number, step in enumerate(_steps(working, material), 1)]
    yield Table(("", "Step", "How", "Result"), rows, (0.62, 3.3, 8.5, 2.6), total=True)
    if working.kind != "constant" and working.classes:
        yield from _damage_sum(working, curve_of(working, material))
