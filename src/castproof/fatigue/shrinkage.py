"""From density to the notch factor of shrinkage, and back (Bleicher 2016, chapters 6 and 7)."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array


class ShrinkageLines(NamedTuple):
    """The two lines from density to modulus to notch factor. The defaults are the published ones."""

    modulus_gpa_per_density: float = 65.2
    modulus_intercept_gpa: float = -296.4
    notch_intercept: float = 13.126
    notch_drop_per_gpa: float = 0.06894
    lowest_density_g_cm3: float = 6.617  # the calibration ends here, at 135 GPa

    def modulus_gpa(self, density_g_cm3: Array | float, nominal_g_cm3: float) -> Array:
        """The fictive modulus E_f, with the density capped at nominal."""
        return self.modulus_gpa_per_density * np.minimum(density_g_cm3, nominal_g_cm3) + self.modulus_intercept_gpa

    def notch_factor(self, density_g_cm3: Array | float, nominal_g_cm3: float) -> Array:
        """K_fs (eq. 40). It is 1.65 at nominal density, so it is never for sound voxels."""
        modulus_gpa = self.modulus_gpa(density_g_cm3, nominal_g_cm3)
        return np.maximum(1.0, self.notch_intercept - self.notch_drop_per_gpa * modulus_gpa)

    def density_g_cm3(self, notch_factor: Array) -> Array:
        """The inverse of notch_factor, without its caps."""
        modulus_gpa = (self.notch_intercept - notch_factor) / self.notch_drop_per_gpa
        return (modulus_gpa - self.modulus_intercept_gpa) / self.modulus_gpa_per_density
