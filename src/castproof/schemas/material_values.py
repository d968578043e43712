"""The values that a material can have: its strengths, curves and lines."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Model, Number

Strength = Annotated[Number, Field(ge=10, le=5000)]
Modulus = Annotated[Number, Field(ge=10, le=500)]
Density = Annotated[Number, Field(ge=1, le=20)]
Exponent = Annotated[Number, Field(ge=-3, lt=0)]


class MeasuredCurve(Model):
    """An S-N curve of sound material: nominal stress, 50 % survival."""

    knee_amplitude_mpa: Annotated[Number, Field(ge=10, le=1000)]
    knee_cycles: Annotated[Number, Field(ge=1e5, le=1e8)]
    slope_k: Annotated[Number, Field(ge=2, le=30)]


class ModulusLine(Model):
    """E_f = slope · ρ + intercept."""

    slope_gpa_per_g_cm3: Annotated[Number, Field(ge=1, le=1000)]
    intercept_gpa: Annotated[Number, Field(ge=-10_000, le=500)]
    valid_density_g_cm3: tuple[Density, Density] = Field(description="The lowest and the highest.")

    @model_validator(mode="after")
    def _ascending(self) -> Self:
        if self.valid_density_g_cm3[0] >= self.valid_density_g_cm3[1]:
            raise ValueError("valid_density_g_cm3 is the lowest density, then the highest")
        return self


class NotchLine(Model):
    """K_fs = slope · E_f + intercept, at least 1."""

    slope_per_gpa: Annotated[Number, Field(ge=-1, le=-1e-4)]
    intercept: Annotated[Number, Field(ge=1, le=200)]
    valid_modulus_gpa: tuple[Modulus, Modulus] = Field(description="The lowest and the highest.")

    @model_validator(mode="after")
    def _ascending(self) -> Self:
        if self.valid_modulus_gpa[0] >= self.valid_modulus_gpa[1]:
            raise ValueError("valid_modulus_gpa is the lowest modulus, then the highest")
        return self


class CyclicCurve(Model):
    """Ramberg and Osgood: ε_a = σ_a / E + (σ_a / K')^(1/n')."""

    k_prime_mpa: Annotated[Number, Field(gt=0, le=1e6)]
    n_prime: Annotated[Number, Field(gt=0, le=1)]


class ElasticPart(Model):
    """σ_a = σ'_f (2N)^b, from from_cycles up to the next part."""

    from_cycles: Annotated[Number, Field(ge=0, le=1e12)] = 0.0
    sigma_f_mpa: Annotated[Number, Field(gt=0, le=1e6)]
    b: Exponent


class StrainLifeCurve(CyclicCurve):
    """ε_a = σ'_f / E (2N)^b + ε'_f (2N)^c, with the cyclic stress-strain curve that is compatible with it."""

    modulus_gpa: Modulus
    elastic_parts: Annotated[list[ElasticPart], Field(min_length=1, max_length=3, description="Three if trilinear.")]
    epsilon_f: Annotated[Number, Field(gt=0, le=1e4)]
    c: Exponent

    @model_validator(mode="after")
    def _parts_in_order(self) -> Self:
        starts = [part.from_cycles for part in self.elastic_parts]
        if starts[0] != 0 or starts != sorted(set(starts)):
            raise ValueError("from_cycles must be 0 for the first of elastic_parts, and rise from part to part")
        return self


class MaterialValues(Model):
    """All that can be known of a material."""

    density_g_cm3: Density | None = Field(None, description="Of sound material.")
    yield_strength_mpa: Strength | None = Field(None, description="Rp0.2 in the core.")
    tensile_strength_mpa: Strength | None = Field(None, description="Rm in the core.")
    elongation_pct: Annotated[Number, Field(ge=0, le=100)] | None = None
    modulus_gpa: Modulus | None = Field(None, description="E of sound material.")
    reversed_curve: MeasuredCurve | None = Field(None, description="At R = -1.")
    pulsating_curve: MeasuredCurve | None = Field(None, description="At R = 0.")
    mean_stress_sensitivity: Annotated[Number, Field(ge=0, lt=1)] | None = Field(None, description="Measured M.")
    modulus_line: ModulusLine | None = Field(None, description="Replaces the published line.")
    notch_line: NotchLine | None = Field(None, description="Replaces the published line.")
    strain_life: StrainLifeCurve | None = None
    bending_fatigue_limit_mpa: Strength | None = Field(None, description="An amplitude, at R = -1.")
    notched_bending_fatigue_limit_mpa: Strength | None = Field(None, description="An amplitude, at R = -1.")
    torsion_fatigue_limit_mpa: Strength | None = Field(None, description="An amplitude, at R = -1.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.pulsating_curve is not None and self.mean_stress_sensitivity is not None:
            raise ValueError("give either a measured pulsating_curve (R = 0) or mean_stress_sensitivity, and not both")
        if (self.yield_strength_mpa or 0) > (self.tensile_strength_mpa or float("inf")):
            raise ValueError("yield_strength_mpa cannot be above tensile_strength_mpa")
        return self
