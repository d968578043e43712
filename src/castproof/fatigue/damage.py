"""The base utilisation of a set of cycles, by the Palmgren-Miner sum. For variable amplitudes this is our own rule."""

import math

from castproof.compiled import Array, formula
from castproof.fatigue.curves import Curve, Iron, mean_stress_sensitivity, strength_mpa
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.fatigue.rainflow import AMPLITUDE, COUNT, MEAN


@formula
def sensitivity_of_cycles(iron: Iron, cycles: Array, found: int) -> float:
    """M at Σ n (a / a_max)^k cycles, so that harmless small cycles do not lower it."""
    largest = 0.0
    for i in range(found):
        largest = max(largest, cycles[AMPLITUDE, i])
    equivalent_cycles = 0.0
    if largest > 0:
        for i in range(found):
            equivalent_cycles += cycles[COUNT, i] * (cycles[AMPLITUDE, i] / largest) ** iron.reversed_curve.slope
    return mean_stress_sensitivity(iron, equivalent_cycles)


@formula
def base_utilisation(
    curve: Curve,
    allowable_damage: float,
    cycles: Array,
    found: int,
    added_mean_mpa: float,
    sensitivity: float,
    work: Array,
) -> tuple[float, float]:
    """The x that solves Σ n / N(σ_eq / x) = D, and the largest σ_eq. work has three rows, as long as cycles."""
    ratios, steep, flat = work[0], work[1], work[2]
    largest = 0.0
    for i in range(found):
        ratios[i] = equivalent_amplitude_mpa(cycles[AMPLITUDE, i], cycles[MEAN, i] + added_mean_mpa, sensitivity)
        largest = max(largest, ratios[i])
    if largest == 0:
        return 0.0, 0.0
    if found == 1:
        return largest / strength_mpa(curve, cycles[COUNT, 0] / allowable_damage), largest

    # x comes out of each branch of the curve as a common factor, so the powers are taken once, not in every step.
    for i in range(found):
        ratios[i] = max(ratios[i] / largest, 1e-300)
        power = ratios[i] ** curve.slope
        steep[i] = cycles[COUNT, i] * power
        flat[i] = steep[i] * power / ratios[i]  # slope 2k - 1: several cycles only ever meet that curve
    level = 1.0  # the largest cycle, divided by x, over the knee
    for _ in range(500):
        above = below = 0.0
        for i in range(found):
            past_knee = ratios[i] * level < 1
            above += 0.0 if past_knee else steep[i]
            below += flat[i] if past_knee else 0.0
        above *= level**curve.slope
        below *= level**curve.slope_past_knee
        # Newton's method on the logarithms: the slope stays between k and 2k - 1, so it always converges.
        slope = (curve.slope * above + curve.slope_past_knee * below) / (above + below)
        step = math.log((above + below) / (allowable_damage * curve.knee_cycles)) / slope
        level *= math.exp(-step)
        if abs(step) < 1e-6:
            break
    return largest / (level * curve.knee_amplitude_mpa), largest
