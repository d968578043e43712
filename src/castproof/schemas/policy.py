"""The OEM's rules for a component: factors, limits and exclusion zones."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from castproof.schemas.base import Model, Name, Number, Point
from castproof.schemas.impact import ImpactRequirement

DEFAULT_MIN_COVERAGE = 0.99

SafetyFactor = Annotated[Number, Field(ge=1, le=100)]
Distance = Annotated[Number, Field(ge=0, le=100)]
Radius = Annotated[Number, Field(gt=0, le=1e7)]


class Policy(Model):
    """Every default of the method. A result repeats the values that it used."""

    safety_factor_indicated: SafetyFactor = 2.0
    safety_factor_sound: SafetyFactor = Field(2.0, description="Density alone misses small shrinkage.")
    safety_factor_trusted_mask: SafetyFactor = Field(1.4, description="For sound voxels under a trusted mask.")
    trust_masks: StrictBool = Field(False, description="Masks come from an inspection that finds 1.5 mm shrinkage.")
    window_mm: Annotated[Number, Field(ge=1, le=20)] = 6.0
    indication_threshold: Annotated[Number, Field(ge=0.0005, le=0.025, description="A share of nominal.")] = 0.008
    position_tolerance_mm: Distance = 0.0
    stock_mm: Distance = Field(0.0, description="Metal outside the FE mesh that is machined away later.")
    min_coverage: Annotated[Number, Field(ge=0, le=1)] = DEFAULT_MIN_COVERAGE
    max_density_offset: Annotated[Number, Field(gt=0, le=0.1, description="A share of nominal.")] = 0.008
    max_voxel_edge_mm: Annotated[Number, Field(gt=0, le=100)] = 6.0
    max_surface_margin_mm: Distance = 6.0
    max_gap_volume_mm3: Annotated[Number, Field(ge=0, le=1e12)] = 216.0
    min_cycles: Annotated[Number, Field(ge=1e3, le=1e7, description="Below this, low_cycle.")] = 5e4
    min_amplitude_share: Annotated[Number, Field(ge=0, le=1, description="A share of Rp0.2.")] = 0.005
    allowable_damage: Annotated[Number, Field(ge=0.01, le=1, description="D, for spectra and series.")] = 1.0
    impact_requirement: ImpactRequirement | None = Field(None, description="Each casting then needs its impact_test.")


class _Zone(Model):
    name: Name | None = None


class BoxZone(_Zone):
    """A box along the part's axes."""

    shape: Literal["box"]
    min_mm: Point
    max_mm: Point

    @model_validator(mode="after")
    def _has_volume(self) -> Self:
        if any(low >= high for low, high in zip(self.min_mm, self.max_mm, strict=True)):
            raise ValueError("min_mm must be below max_mm on every axis")
        return self


class SphereZone(_Zone):
    shape: Literal["sphere"]
    centre_mm: Point
    radius_mm: Radius


class CylinderZone(_Zone):
    """A cylinder between the centres of its two flat ends."""

    shape: Literal["cylinder"]
    start_mm: Point
    end_mm: Point
    radius_mm: Radius

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        if self.start_mm == self.end_mm:
            raise ValueError("start_mm and end_mm must differ")
        return self


ExclusionZone = Annotated[BoxZone | SphereZone | CylinderZone, Field(discriminator="shape")]
