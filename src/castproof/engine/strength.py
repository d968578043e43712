"""What a material and a policy allow."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.errors import InputError
from castproof.fatigue.curves import Curve, Iron, mean_stress_sensitivity, strength_mpa
from castproof.fatigue.shrinkage import ShrinkageLines
from castproof.schemas.material import Material, MeasuredCurve
from castproof.schemas.policy import Policy


def _curve(measured: MeasuredCurve) -> Curve:
    return Curve(float(measured.knee_amplitude_mpa), float(measured.knee_cycles), float(measured.slope_k))


def iron_of(material: Material) -> Iron:
    if material.pulsating_curve is None:
        assert material.mean_stress_sensitivity is not None
        return Iron.with_sensitivity(_curve(material.reversed_curve), material.mean_stress_sensitivity)
    iron = Iron(_curve(material.reversed_curve), _curve(material.pulsating_curve))
    # M is monotonic between the knees, and constant past both.
    for cycles in (0.0, *(curve.knee_cycles for curve in iron)):
        if not 0 <= (sensitivity := mean_stress_sensitivity(iron, cycles)) < 1:
            raise InputError(
                f"The two curves of the material {material.name!r} give a mean stress sensitivity of "
                f"{sensitivity:.2f}, but it must lie from 0 to below 1. Check that both curves are amplitudes, "
                "and that the one at R = 0 is the lower."
            )
    return iron


def shrinkage_lines(material: Material) -> ShrinkageLines:
    return ShrinkageLines()


class Strength(NamedTuple):
    material: Material
    policy: Policy

    @property
    def lines(self) -> ShrinkageLines:
        return shrinkage_lines(self.material)

    @property
    def threshold_share(self) -> float:
        """A window mean below this share of nominal is an indication."""
        return 1 - self.policy.indication_threshold

    @property
    def threshold_g_cm3(self) -> float:
        return self.threshold_share * self.material.density_g_cm3

    @property
    def low_cycle_amplitude_mpa(self) -> float:
        return strength_mpa(iron_of(self.material).reversed_curve, self.policy.min_cycles)

    @property
    def critical_base_utilisation(self) -> float:
        """Above this, the most porous calibrated density exceeds 1."""
        return 1 / float(self.indicated_factor(self.lines.lowest_density_g_cm3))

    def is_implausible(self, highest_amplitude_mpa: float) -> bool:
        """So small a load probably has a wrong unit or scale."""
        return highest_amplitude_mpa < self.policy.min_amplitude_share * self.material.yield_strength_mpa

    def notch_factor(self, density_g_cm3: Array | float) -> Array:
        return self.lines.notch_factor(density_g_cm3, self.material.density_g_cm3)

    def indicated_factor(self, density_g_cm3: Array | float) -> Array:
        """From base utilisation to the utilisation of an indicated voxel."""
        return self.notch_factor(density_g_cm3) * self.policy.safety_factor_indicated

    def sound_factor(self, *, masked: bool) -> float:
        trusted = masked and self.policy.trust_masks
        return self.policy.safety_factor_trusted_mask if trusted else self.policy.safety_factor_sound

    def tolerable_density_g_cm3(self, base_utilisation: Array) -> Array:
        """Where an indication reaches utilisation 1, clamped between the calibration's end and the threshold."""
        notch_factor = 1 / (np.maximum(base_utilisation, 1e-30) * self.policy.safety_factor_indicated)
        density_g_cm3 = np.where(notch_factor < 1, np.inf, self.lines.density_g_cm3(notch_factor))
        return np.clip(density_g_cm3, self.lines.lowest_density_g_cm3, self.threshold_g_cm3)
