"""A nodular iron, and the three reference irons."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from castproof.errors import InputError
from castproof.schemas.base import Model, Name, Number


class MeasuredCurve(Model):
    """An S-N curve of sound material: nominal stress, 50 % survival."""

    knee_amplitude_mpa: Annotated[Number, Field(ge=10, le=1000)]
    knee_cycles: Annotated[Number, Field(ge=1e5, le=1e8)]
    slope_k: Annotated[Number, Field(ge=2, le=30)]


class Material(Model):
    """A nodular iron with all that a release needs."""

    name: Name
    density_g_cm3: Annotated[Number, Field(ge=6.8, le=7.4)]
    yield_strength_mpa: Annotated[Number, Field(ge=50, le=2000, description="Rp0.2 in the core.")]
    reversed_curve: MeasuredCurve = Field(description="At R = -1.")
    pulsating_curve: MeasuredCurve | None = Field(None, description="At R = 0.")
    mean_stress_sensitivity: Annotated[Number, Field(ge=0, lt=1)] | None = Field(None, description="Measured M.")

    @model_validator(mode="after")
    def _one_source_of_mean_stress_sensitivity(self) -> Self:
        if (self.pulsating_curve is None) == (self.mean_stress_sensitivity is None):
            raise ValueError("give either a measured pulsating_curve (R = 0) or mean_stress_sensitivity, and not both")
        return self


# Bleicher 2016: density, Rp0.2 in the core, N_k, then σ_k and k at R = -1 and at R = 0.
_REFERENCE_IRONS = {
    "EN-GJS-400-18U-LT": (7.10, 233, 1.58e6, (142, 6.52), (94, 8.55)),
    "EN-GJS-450-18": (7.07, 318, 2.00e6, (166, 7.03), (115, 11.28)),
    "EN-GJS-700-2": (7.16, 492, 1.00e6, (183, 4.94), (122, 5.37)),
}
REFERENCE_NAMES = tuple(_REFERENCE_IRONS)


def reference_material(name: str) -> Material:
    """One of the built-in irons, by name."""
    if name not in _REFERENCE_IRONS:
        raise InputError(
            f"The material {name!r} is not known. Use one of {', '.join(REFERENCE_NAMES)}, "
            "or give your own iron with its density, yield strength and measured curves."
        )
    density, yield_strength, knee_cycles, *curves = _REFERENCE_IRONS[name]
    reversed_curve, pulsating_curve = (
        MeasuredCurve(knee_amplitude_mpa=amplitude, knee_cycles=knee_cycles, slope_k=k) for amplitude, k in curves
    )
    return Material(
        name=name,
        density_g_cm3=density,
        yield_strength_mpa=yield_strength,
        reversed_curve=reversed_curve,
        pulsating_curve=pulsating_curve,
    )
