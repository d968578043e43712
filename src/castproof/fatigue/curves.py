"""S-N curves of sound nodular iron, and its measured mean stress sensitivity (Bleicher 2016, chapter 5)."""

from typing import NamedTuple

from castproof.compiled import formula

SLOPE_PAST_KNEE = 44.9  # k*: there is no endurance limit
FEWEST_CYCLES_FOR_SENSITIVITY = 5e4


class Curve(NamedTuple):
    knee_amplitude_mpa: float
    knee_cycles: float
    slope: float
    slope_past_knee: float = SLOPE_PAST_KNEE

    def for_variable_amplitudes(self) -> "Curve":
        """Haibach's slope 2k - 1: large cycles let small ones do damage."""
        return self._replace(slope_past_knee=2 * self.slope - 1)


class Iron(NamedTuple):
    reversed_curve: Curve  # R = -1
    pulsating_curve: Curve  # R = 0

    @classmethod
    def with_sensitivity(cls, curve: Curve, sensitivity: float) -> "Iron":
        """An iron whose M is the same at every life."""
        return cls(curve, curve._replace(knee_amplitude_mpa=curve.knee_amplitude_mpa / (1 + sensitivity)))


@formula
def strength_mpa(curve: Curve, cycles: float) -> float:
    """σ_ref(N) = σ_k (N_k / N)^(1/k)."""
    slope = curve.slope if cycles < curve.knee_cycles else curve.slope_past_knee
    return curve.knee_amplitude_mpa * (curve.knee_cycles / cycles) ** (1 / slope)


@formula
def damage_per_cycle(curve: Curve, amplitude_mpa: float) -> float:
    """1 / N(σ): the inverse of strength_mpa."""
    slope = curve.slope if amplitude_mpa > curve.knee_amplitude_mpa else curve.slope_past_knee
    return (amplitude_mpa / curve.knee_amplitude_mpa) ** slope / curve.knee_cycles


@formula
def mean_stress_sensitivity(iron: Iron, cycles: float) -> float:
    """M(N) = σ_ref(N, R = -1) / σ_ref(N, R = 0) - 1."""
    cycles = max(cycles, FEWEST_CYCLES_FOR_SENSITIVITY)
    return strength_mpa(iron.reversed_curve, cycles) / strength_mpa(iron.pulsating_curve, cycles) - 1
