"""The strain-life and cyclic stress-strain curves (Bleicher 2016, eq. 19 to 22). Strains are plain ratios."""

import numpy as np

from castproof.regression import Floats
from castproof.schemas.material_values import CyclicCurve, StrainLifeCurve

PROOF_STRAIN = 0.002


def stress_at_life_mpa(curve: StrainLifeCurve, cycles: Floats) -> Floats:
    """σ_a = σ'_f (2N)^b, on the elastic part that holds at each life."""
    starts, factors, exponents = np.array([(p.from_cycles, p.sigma_f_mpa, p.b) for p in curve.elastic_parts]).T
    part = np.searchsorted(starts, cycles, side="right") - 1
    return factors[part] * (2 * cycles) ** exponents[part]


def plastic_strain_at_life(curve: StrainLifeCurve, cycles: Floats) -> Floats:
    """ε'_f (2N)^c."""
    return curve.epsilon_f * (2 * cycles) ** curve.c


def strain_at_stress(curve: CyclicCurve, modulus_gpa: float, amplitude_mpa: Floats) -> Floats:
    """ε_a = σ_a / E + (σ_a / K')^(1/n'). The source misprints the second term."""
    return amplitude_mpa / (1000 * modulus_gpa) + (amplitude_mpa / curve.k_prime_mpa) ** (1 / curve.n_prime)


def stress_at_plastic_strain_mpa(curve: CyclicCurve, plastic_strain: Floats | float) -> Floats:
    return curve.k_prime_mpa * np.asarray(plastic_strain) ** curve.n_prime


def compatible_curve(sigma_f_mpa: float, b: float, epsilon_f: float, c: float) -> CyclicCurve:
    """n' = b / c and K' = σ'_f / ε'_f^n'."""
    return CyclicCurve(k_prime_mpa=sigma_f_mpa / epsilon_f ** (b / c), n_prime=b / c)
