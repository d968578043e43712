"""Fits a signal to weighed samples. No published curve exists for the back-wall echo, so the line is our own rule."""

import numpy as np

from castproof.errors import InputError
from castproof.regression import LEAST_STANDARD_ERRORS, fit_line
from castproof.schemas.calibration import Calibration, CalibrationEnd, Samples

INDICATION_SHARE = 0.008  # of the density: what makes an indication by default


def fit_calibration(given: Samples) -> Calibration:
    """The least-squares line of density on signal."""
    signals, densities = np.array([(sample.signal, sample.density_g_cm3) for sample in given.samples]).T
    if np.ptp(signals) <= 1e-9 * max(np.abs(signals).max(), 1e-20) or np.ptp(densities) < 1e-6:
        raise InputError("The samples all have the same signal or density. Weigh both sound and porous samples.")
    slope, intercept, r_squared, residuals, residual_sd, slope_is_clear = fit_line(signals, densities)
    if not slope_is_clear:
        raise InputError(
            f"The samples' density does not follow their signal (R² = {r_squared:.2f}; the slope is within "
            f"{LEAST_STANDARD_ERRORS} standard errors of 0). Check the pairs, or weigh more samples."
        )
    ends = (CalibrationEnd(signal=end, density_g_cm3=intercept + slope * end) for end in (min(signals), max(signals)))
    porous_end, sound_end = sorted(ends, key=lambda end: end.density_g_cm3)
    notes = []
    if residual_sd > INDICATION_SHARE * sound_end.density_g_cm3:
        notes.append(
            f"The samples scatter by {residual_sd:.3f} g/cm³ about the line, more than the {INDICATION_SHARE:.1%} "
            "that make an indication. No safety factor covers this scatter."
        )
    return Calibration(
        name=given.name,
        quantity=given.quantity,
        samples=given.samples,
        intercept_g_cm3=intercept,
        slope_g_cm3=slope,
        porous_end=porous_end,
        sound_end=sound_end,
        residuals_g_cm3=residuals.tolist(),
        residual_sd_g_cm3=residual_sd,
        r_squared=r_squared,
        notes=notes,
    )
