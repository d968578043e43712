"""The assessment of one point, without a mesh or a scan."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import FileName, Model, Name, Number
from castproof.schemas.calibration import Samples
from castproof.schemas.material import Material
from castproof.schemas.material_values import Strength
from castproof.schemas.policy import Policy
from castproof.schemas.radiograph import FilmDensity, FilmSettings
from castproof.schemas.result import Verdict

ShrinkageClass = Annotated[int, Field(ge=1, le=5)]
Method = Literal["density", "cc_class", "h_class", "gl_level"]


class Spot(Model):
    """A uniaxial stress, and what is known of the shrinkage there."""

    material: Name | Material = Field(description="A built-in name, or a material's file. In a file, also its values.")
    amplitude_mpa: Annotated[Number, Field(ge=1e-6, le=1e5)] = Field(description="Of the stress in sound metal.")
    stress_ratio: Annotated[Number, Field(ge=-1e6, le=1e6)] | None = Field(
        None, description="R. Give this or mean_mpa."
    )
    mean_mpa: Annotated[Number, Field(ge=-1e5, le=1e5)] | None = Field(None, description="The mean stress.")
    cycles: Annotated[Number, Field(ge=1, le=1e15)] = Field(description="The life that is required.")
    density_g_cm3: Annotated[Number, Field(gt=0, le=1e5)] | None = Field(None, description="The mean within ±3 mm.")
    cc_class: ShrinkageClass | None = Field(None, description="1 to 5, by ASTM E446.")
    h_class: ShrinkageClass | None = Field(None, description="1 to 5, weighing the shrinkage across the load.")
    net_section: bool = Field(False, description="For the H class: the stress is on the section less its shrinkage.")
    gl_level: ShrinkageClass | None = Field(None, description="The GL 2010 quality level. By default the Cc class.")
    gamma_m: Annotated[Number, Field(ge=1, le=10)] | None = Field(None, description="For GL: the partial factor γ_M.")
    roughness_rz_um: Annotated[Number, Field(ge=1, le=500)] | None = Field(None, description="For GL: Rz.")
    tensile_strength_mpa: Annotated[Strength, Field(ge=200, le=1600)] | None = Field(
        None, description="For GL: Rm. By default the material's."
    )
    wall_thickness_mm: Annotated[Number, Field(ge=5, le=2000)] | None = Field(
        None, description="For GL, where Rm is the standard's and was not measured in this wall."
    )
    policy: Policy = Field(default_factory=Policy)

    @model_validator(mode="after")
    def _one_mean_stress(self) -> Self:
        if (self.stress_ratio is None) == (self.mean_mpa is None):
            raise ValueError("give either stress_ratio or mean_mpa")
        if self.stress_ratio == 1:
            raise ValueError("a stress_ratio of 1 is a stress that does not vary")
        return self

    @model_validator(mode="after")
    def _policy_can_be_met(self) -> Self:
        if self.policy.impact_requirement:
            raise ValueError(
                "a spot has no impact test: leave impact_requirement out of its policy, or assess a casting"
            )
        return self


class FilmFiles(FilmSettings):
    files: Annotated[list[FileName], Field(min_length=1, max_length=2, description="One view, or two at 90°.")]
    calibration: Samples | None = Field(None, description="Your own samples, for another gauge than 15 mm round.")


class SpotFile(Spot):
    radiograph: FilmFiles | None = None


class NewSpot(Spot):
    material: Name | Material = Field(description="A material's id, its name (the latest revision), or its values.")
    radiograph: Name | None = Field(None, description="A radiograph's id.")


class MethodResult(Model):
    method: Method
    allowable_amplitude_mpa: float = Field(description="At the spot's stress ratio and cycles.")
    utilisation: float
    life_cycles: float | Literal["over 1e12"] = Field(description="On the method's design curve.")
    factors: dict[str, float] = Field(description="What the method found on its way.")


class SkippedMethod(Model):
    method: Method
    needs: str


class SpotReason(Model):
    code: Literal[
        "utilisation_exceeded",
        "density_out_of_range",
        "sound_overstressed",
        "above_yield",
        "low_cycle",
        "implausible_stress",
        "density_offset",
        "no_density",
        "outside_calibration",
        "uncalibrated_geometry",
    ]
    detail: str


class SpotResult(Model):
    verdict: Verdict = Field(description="By the density method alone. The older methods are for comparison.")
    reasons: list[SpotReason]
    amplitude_mpa: float
    mean_mpa: float
    cycles: float
    density_g_cm3: float | None
    indicated: bool
    methods: list[MethodResult]
    skipped: list[SkippedMethod]
    radiograph: FilmDensity | None
    notes: list[str]
    material: Material
    policy: Policy
    version: str
