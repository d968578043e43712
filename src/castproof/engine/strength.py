"""What a material and a policy allow."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.errors import InputError
from castproof.fatigue.curves import Curve, Iron, mean_stress_sensitivity, strength_mpa
from castproof.fatigue.shrinkage import ShrinkageLines
from castproof.schemas.material import DataSheet, Material
from castproof.schemas.material_values import MeasuredCurve
from castproof.schemas.policy import Policy

# Where the published lines were measured (Bleicher 2016, 6.3).
PUBLISHED_DENSITIES_G_CM3 = (5.8, 7.2)
PUBLISHED_MODULI_GPA = (135, 174)


def _curve(measured: MeasuredCurve) -> Curve:
    return Curve(float(measured.knee_amplitude_mpa), float(measured.knee_cycles), float(measured.slope_k))


def iron_of(material: DataSheet) -> Iron:
    assert material.reversed_curve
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


def _calibration(material: Material) -> tuple[ShrinkageLines, float]:
    """The published lines with the material's own in their place, and the highest density at which both hold."""
    lines, (lowest, highest), moduli_gpa = ShrinkageLines(), PUBLISHED_DENSITIES_G_CM3, np.array(PUBLISHED_MODULI_GPA)
    if modulus := material.modulus_line:
        lines = lines._replace(
            modulus_gpa_per_density=modulus.slope_gpa_per_g_cm3, modulus_intercept_gpa=modulus.intercept_gpa
        )
        lowest, highest = modulus.valid_density_g_cm3
    if notch := material.notch_line:
        lines = lines._replace(notch_intercept=notch.intercept, notch_drop_per_gpa=-notch.slope_per_gpa)
        moduli_gpa = np.array(notch.valid_modulus_gpa)
    from_moduli = lines.density_g_cm3(lines.notch_intercept - lines.notch_drop_per_gpa * moduli_gpa).round(3).tolist()
    lowest, highest = max(lowest, from_moduli[0]), min(highest, from_moduli[1], material.density_g_cm3)
    if lowest >= min(highest, 0.99 * material.density_g_cm3):
        raise InputError(
            f"The modulus_line and the notch_line of the material {material.name!r} have no valid range in common "
            f"below 99 % of its density: it would reach from {lowest:g} to {highest:g} g/cm³. Check both ranges."
        )
    return lines._replace(lowest_density_g_cm3=lowest), highest


def shrinkage_lines(material: Material) -> ShrinkageLines:
    return _calibration(material)[0]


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
        # Lines from a narrower range must not shrink the volume that has to be inspected.
        lowest_g_cm3 = min(self.lines.lowest_density_g_cm3, ShrinkageLines().lowest_density_g_cm3)
        return 1 / float(self.indicated_factor(lowest_g_cm3))

    def is_implausible(self, highest_amplitude_mpa: float) -> bool:
        """So small a load probably has a wrong unit or scale."""
        return highest_amplitude_mpa < self.policy.min_amplitude_share * self.material.yield_strength_mpa

    def notch_factor(self, density_g_cm3: Array | float) -> Array:
        """Metal that is denser than any of the calibration is rated no better."""
        lines, highest_g_cm3 = _calibration(self.material)
        return lines.notch_factor(density_g_cm3, highest_g_cm3)

    def indicated_factor(self, density_g_cm3: Array | float) -> Array:
        """From base utilisation to the utilisation of an indicated voxel."""
        return self.notch_factor(density_g_cm3) * self.policy.safety_factor_indicated

    def sound_factor(self, *, masked: bool) -> float:
        trusted = masked and self.policy.trust_masks
        return self.policy.safety_factor_trusted_mask if trusted else self.policy.safety_factor_sound

    def tolerable_density_g_cm3(self, base_utilisation: Array) -> Array:
        """Where an indication reaches utilisation 1, clamped between the calibration's end and the threshold."""
        notch_factor = 1 / (np.maximum(base_utilisation, 1e-30) * self.policy.safety_factor_indicated)
        density_g_cm3 = np.where(
            notch_factor < self.notch_factor(np.inf), np.inf, self.lines.density_g_cm3(notch_factor)
        )
        return np.clip(density_g_cm3, self.lines.lowest_density_g_cm3, self.threshold_g_cm3)
