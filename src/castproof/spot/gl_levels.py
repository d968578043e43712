"""The synthetic S-N curve of the GL 2010 guideline. The formulas are second-hand: they reproduce Bleicher 2016,
tables 6 and 13."""

from math import log10
from typing import NamedTuple

from castproof.fatigue.curves import Curve

SURVIVAL_FACTOR = 2 / 3  # to 97.7 %
FACTOR_PER_LEVEL = 0.85  # from j0 = 0, for ultrasound and radiography


class GlCurve(NamedTuple):
    curve: Curve
    sensitivity: float
    roughness_factor: float
    thickness_factor: float


def gl_curve(
    tensile_strength_mpa: float, roughness_rz_um: float, level: int, gamma_m: float, wall_mm: float | None = None
) -> GlCurve:
    """At R = -1. wall_mm is given where Rm is the standard's, and None where it was measured in that wall."""
    sigma_b = tensile_strength_mpa if wall_mm is None else 1.06 * tensile_strength_mpa
    thickness_factor = 1.0 if wall_mm is None else (wall_mm / 25) ** -0.1
    lg_rz = log10(roughness_rz_um)
    roughness_factor = 1 - 0.22 * lg_rz**0.64 * log10(sigma_b) + 0.45 * lg_rz**0.53
    slope = 5.5 * roughness_factor**2 + 6
    reductions = roughness_factor * SURVIVAL_FACTOR * FACTOR_PER_LEVEL**level * thickness_factor / gamma_m
    curve = Curve((0.27 * sigma_b + 100) * reductions, 10 ** (6.8 - 3.6 / slope), slope)
    return GlCurve(curve, 0.00035 * sigma_b + 0.08, roughness_factor, thickness_factor)
