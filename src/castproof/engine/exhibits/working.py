"""A spot's utilisation, taken apart into the values that a check by hand needs."""

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.exhibits.exhibit import CycleClass, Spot, Working
from castproof.engine.kernels.cycles import Loading, fill_cycles, new_tally, weigh
from castproof.engine.tiles.survey import Setting
from castproof.engine.verdict.findings import critical_planes
from castproof.fatigue.damage import base_utilisation
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.fatigue.rainflow import AMPLITUDE, COUNT, MEAN

MOST_CLASSES = 12


def _cycles_on(loading: Loading, tensors: Array, normal: Array) -> tuple[Array, float]:
    tally = new_tally(loading)
    static_mpa = weigh(tensors, tuple(normal), tally)
    found, sensitivity = fill_cycles(loading, tally)
    cycles = tally.cycles[:, :found]
    cycles[MEAN] += static_mpa
    return cycles, sensitivity


def _classes(loading: Loading, cycles: Array, equivalents_mpa: Array, base: float) -> list[CycleClass]:
    """For cycles that are sorted, largest first. No class spans the knee, so each keeps its cycles' damage exactly."""
    curve, count = loading.curve, len(equivalents_mpa)
    above_knee = int((equivalents_mpa > base * curve.knee_amplitude_mpa).sum())
    starts = np.arange(count)
    if count > MOST_CLASSES:
        levels_mpa = equivalents_mpa[0] * np.linspace(1, 0, MOST_CLASSES - 1)[1:-1]
        starts = np.unique([0, 1, above_knee, *np.searchsorted(-equivalents_mpa, -levels_mpa)])
        starts = starts[starts < count]
    classes = []
    for start, stop in zip(starts, [*starts[1:], count], strict=True):
        counts, own_mpa = cycles[COUNT, start:stop], equivalents_mpa[start:stop]
        slope = curve.slope if start < above_knee else curve.slope_past_knee
        equivalent_mpa = own_mpa[0] * np.average((own_mpa / own_mpa[0]) ** slope, weights=counts) ** (1 / slope)
        alone = {"amplitude_mpa": cycles[AMPLITUDE, start], "mean_mpa": cycles[MEAN, start]} if len(counts) == 1 else {}
        classes.append(CycleClass(count=counts.sum(), equivalent_mpa=equivalent_mpa, **alone))
    return classes


def _stress_ratio(loading: Loading) -> float:
    amplitude, mean, _ = loading.blocks[:, 0]
    return float((mean - amplitude) / (mean + amplitude))


def working_of(setting: Setting, spot: Spot) -> Working:
    part, strength, density = setting.part, setting.strength, spot.density_g_cm3
    is_finding = density is not None
    load = next(load for load in part.loads if load.name == spot.load)
    loading, at = load.driven.loading, part.locate(np.array([spot.position_mm]))
    reach_mm = setting.plan.tolerance_mm if is_finding else 0.0
    at = part.locate(part.highest_within(reach_mm, at.points_mm, part.base_utilisations(at)).spots_mm)
    tensors = frozen(part.interpolate(load.driven.tensors, at))
    normal = critical_planes(load, tensors)[0]

    cycles, sensitivity = _cycles_on(loading, tensors[0], normal)
    equivalents_mpa = np.array([equivalent_amplitude_mpa(a, m, sensitivity) for a, m, _ in cycles.T.tolist()])
    order = np.argsort(-equivalents_mpa, kind="stable")
    order = order[(equivalents_mpa[order] > 0) & (cycles[COUNT, order] > 0)]
    cycles, equivalents_mpa = cycles[:, order], equivalents_mpa[order]
    base, _ = base_utilisation(
        loading.curve, loading.allowable_damage, cycles, len(order), 0.0, sensitivity, np.empty_like(cycles)
    )
    amplitude_mpa, mean_mpa, _ = cycles[:, 0] if len(order) else np.zeros(3)
    ratios = cycles[AMPLITUDE] / cycles[AMPLITUDE].max(initial=1e-300)
    return Working(
        spot=spot,
        kind=load.kind,
        stress_taken_at_mm=at.points_mm[0].tolist(),
        plane=normal.tolist(),
        tensor_mpa=None if load.kind == "series" else tensors[0, 0].tolist(),
        static_mpa=tensors[0, -1].tolist() if load.kind != "series" and load.driven.has_static else None,
        stress_ratio=_stress_ratio(loading) if load.kind == "constant" else None,
        amplitude_mpa=amplitude_mpa,
        mean_mpa=mean_mpa + 0.0,
        sensitivity=sensitivity,
        sensitivity_cycles=(cycles[COUNT] * ratios**loading.curve.slope).sum(),
        slope_past_knee=loading.curve.slope_past_knee,
        allowable_damage=loading.allowable_damage,
        classes=_classes(loading, cycles, equivalents_mpa, base) if len(order) else [],
        base_utilisation=base,
        shrinkage_lines=strength.lines._asdict(),
        modulus_gpa=None if density is None else strength.lines.modulus_gpa(density, strength.material.density_g_cm3),
        notch_factor=1.0 if density is None else strength.notch_factor(density),
        safety_factor=strength.policy.safety_factor_indicated if is_finding else setting.plan.sound_factor,
    )
