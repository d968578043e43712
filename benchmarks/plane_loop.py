"""The critical plane as an engineer would script it: a 5° sweep, with pyLife's counter on every plane.

It covers one repeated run on EN-GJS-400-18U-LT, and shares no formula with castproof.
"""

import numpy as np
from numpy.typing import NDArray
from pylife.stress.rainflow import FourPointDetector, LoopValueRecorder
from scipy.optimize import brentq

from examples.meshes import tensors

Values = NDArray[np.float64]

KNEE_CYCLES = 1.58e6
KNEE_MPA, SLOPE = 142, 6.52
PULSATING_KNEE_MPA, PULSATING_SLOPE = 94, 8.55


def sweep_normals() -> Values:
    """The pole, 17 circles of latitude, and half the equator."""
    angles = [(0, 0), *((tilt, turn) for tilt in range(5, 95, 5) for turn in range(0, 360 if tilt < 90 else 180, 5))]
    tilt, turn = np.radians(angles).T
    return np.column_stack([np.sin(tilt) * np.cos(turn), np.sin(tilt) * np.sin(turn), np.cos(tilt)])


def count(history_mpa: Values) -> tuple[Values, Values]:
    """The amplitudes and means of a run that follows itself."""
    recorder = LoopValueRecorder()
    residue = FourPointDetector(recorder).process(history_mpa).residuals
    FourPointDetector(recorder).process(np.tile(residue, 2))
    starts, ends = np.asarray(recorder.values_from), np.asarray(recorder.values_to)
    return np.abs(ends - starts) / 2, (ends + starts) / 2


def sensitivity(amplitude: Values, repeats: float) -> float:
    cycles = max(5e4, repeats * np.sum((amplitude / amplitude.max()) ** SLOPE))
    before_knee = max(1, KNEE_CYCLES / cycles)  # past it, both curves have one slope
    return KNEE_MPA / PULSATING_KNEE_MPA * before_knee ** (1 / SLOPE - 1 / PULSATING_SLOPE) - 1


def utilisation(history_mpa: Values, repeats: float) -> float:
    a, mean = count(history_mpa)
    if not a.any():
        return 0.0
    m = sensitivity(a, repeats)
    equivalent = np.select(
        [mean < -a, mean <= a, mean < 3 * a],
        [a * (1 - m), a + m * mean, (1 + m) * (a + m * mean / 3) / (1 + m / 3)],
        3 * a * (1 + m) ** 2 / (3 + m),
    )
    ratios = equivalent / equivalent.max()
    steep, flat = ratios**SLOPE, ratios ** (2 * SLOPE - 1)

    def log_damage(log_level: float) -> float:
        level = np.exp(log_level)  # the largest cycle over the knee
        terms = np.minimum(steep * level**SLOPE, flat * level ** (2 * SLOPE - 1))
        return np.log(terms.sum() * repeats / KNEE_CYCLES)

    return equivalent.max() / KNEE_MPA / np.exp(brentq(log_damage, -5, 5, xtol=1e-5))


def node_utilisation(case_stress_mpa: Values, channels: Values, repeats: float) -> float:
    """From a node's (cases, 6) stresses and the (cases, steps) channels."""
    normals = sweep_normals()
    normal_stress = np.einsum("pi,cij,pj->pc", normals, tensors(case_stress_mpa), normals)
    return max(utilisation(factors @ channels, repeats) for factors in normal_stress)
