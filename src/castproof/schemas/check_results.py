"""What a design check answers: every step of its calculation, and its main figures by name."""

from typing import Annotated, Literal

from pydantic import Field

from castproof.schemas.base import Model, Vector
from castproof.schemas.checks import Check, CheckKind
from castproof.schemas.material import DataSheet
from castproof.schemas.material_values import StrainLifeCurve
from castproof.schemas.records import Record

CheckOutcome = Literal["passed", "failed", "review", "calculated"]
StressKind = Literal["normal", "shear", "tension", "bending", "torsion"]
FlagCode = Literal[
    "tensile_strength",
    "roughness",
    "gradient",
    "stressed_surface",
    "form_factor",
    "above_yield",
    "implausible_stress",
    "coarse_mesh",
    "material_group",
    "diameter",
    "hollow_section",
    "axial_stress",
    "bearing_axial_load",
    "bearing_load",
    "net_section_yield",
    "large_strain",
    "outside_tests",
]


class Step(Model):
    symbol: str
    name: str
    value: float | None = Field(description="Null for a safety or a life without bound.")
    unit: str = Field(description="Empty for a plain number.")
    formula: str


class StepGroup(Model):
    title: str
    steps: list[Step]


class Flag(Model):
    """Input outside a formula's range of validity."""

    code: FlagCode
    detail: str
    needs_review: bool = Field(description="False where the result is on the safe side, or does not rest on it.")


class Figure(Model):
    """A main result, with what was required of it."""

    name: str
    value: float | None = Field(description="Null for a safety or a life without bound.")
    unit: str
    required: float | None
    met: bool | None


class CheckInput(Model):
    role: Literal["stress_model", "fit"]
    name: str
    sha256: str


class Calculation(Model):
    name: str | None
    outcome: CheckOutcome = Field(description="calculated: nothing was required. failed wins over review.")
    figures: list[Figure]
    flags: list[Flag]
    groups: list[StepGroup]
    notes: list[str]
    material: DataSheet
    inputs: list[CheckInput] = []
    version: str


class Resistance(Model):
    support_factor: float
    design_factor: float = Field(description="K_WK.")
    strength_mpa: float = Field(description="The fully reversed amplitude that the component bears.")


class FkmStress(Model):
    stress: StressKind
    strength_mpa: float = Field(description="That amplitude, with the support factor that counts.")
    stieler: Resistance
    statistical: Resistance | None = Field(description="Null without a highly stressed surface.")
    mean_stress_sensitivity: float
    amplitude_mpa: float | None
    equivalent_mean_mpa: float | None
    tolerable_amplitude_mpa: float | None


class HotSpotResult(Model):
    point_mm: Vector
    inward: Vector = Field(description="The direction in which the gradient was taken.")
    stress_mpa: float = Field(description="The governing principal stress, times the scale.")
    stress_below_mpa: float
    depth_mm: float
    gradient_per_mm: float
    multiaxial_factor: float
    stressed_surface_mm2: float
    stressed_volume_mm3: float
    profile: list[tuple[float, float]] = Field(description="Depth in mm and stress in MPa.")


class FkmResult(Calculation):
    kind: Literal["fkm"] = "fkm"
    method: Literal["local", "nominal"]
    stresses: list[FkmStress]
    safety: float | None = Field(description="Null without an amplitude.")
    hot_spot: HotSpotResult | None


class Loop(Model):
    """The stable hysteresis loop in the notch root."""

    rule: Literal["neuber", "averaged"]
    first_peak_mpa: float = Field(description="Where first loading ends.")
    first_peak_strain_pct: float
    amplitude_mpa: float
    mean_mpa: float
    strain_amplitude_pct: float
    p_swt_mpa: float
    life_cycles: float | Literal["over 1e12"]


class NotchStrainResult(Calculation):
    kind: Literal["notch-strain"] = "notch-strain"
    curve: StrainLifeCurve
    loops: list[Loop] = Field(description="The rule that counts comes first.")
    life_cycles: float | Literal["over 1e12"]
    safety: float | None = Field(description="On P_SWT at the required cycles.")


class BearingResult(Model):
    name: str
    position_mm: float
    reaction_n: Vector = Field(description="On the shaft.")
    radial_n: float
    axial_n: float
    equivalent_load_n: float | None
    life_h: float | None = Field(description="Null without a rating, or without a load.")


class InternalForces(Model):
    """What the shaft beyond this place exerts on the shaft before it."""

    position_mm: float
    axial_n: float
    torque_nm: float
    moment_y_nm: float
    moment_z_nm: float


class SectionResult(Model):
    name: str
    position_mm: float | None
    normal_amplitude_mpa: float
    shear_amplitude_mpa: float
    tolerable_normal_amplitude_mpa: float = Field(description="σ_A.")
    tolerable_shear_amplitude_mpa: float = Field(description="τ_A.")
    safety: float | None = Field(description="Null without an amplitude.")
    yield_safety: float | None = Field(description="Null without a yield strength, or without a stress.")


class ShaftResult(Calculation):
    kind: Literal["shaft"] = "shaft"
    bearings: list[BearingResult]
    diagram: list[InternalForces] = Field(description="Before and after each load. In between, all are linear.")
    sections: list[SectionResult]
    normal_stress_share: float = Field(description="q. With 0, as for steel, the limit is the ellipse.")


CheckResult = Annotated[FkmResult | NotchStrainResult | ShaftResult, Field(discriminator="kind")]


class CheckSummary(Record):
    kind: CheckKind
    name: str | None
    outcome: CheckOutcome
    material_id: str | None = Field(description="Null where the values were given.")


class CheckRecord(CheckSummary):
    check: Check = Field(description="As it was asked.")
    result: CheckResult
