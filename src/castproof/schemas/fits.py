"""What each evaluation of material tests answers. A fit holds all that its plot needs."""

from typing import Annotated, Literal

from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.impact import ImpactCheck
from castproof.schemas.material_values import CyclicCurve, ModulusLine, NotchLine, StrainLifeCurve
from castproof.schemas.specimens import Blow, FatigueTest, ShrinkageTest, StrainTest, TreatedTest, WeighedSpecimen

FitKind = Literal[
    "sn", "staircase", "surface-factor", "strain-life", "modulus", "modulus-line", "notch-line", "size-effect", "impact"
]
Interval = tuple[float, float]


class LeftOut(Model):
    row: int
    specimen: str | None
    reason: str


class Evaluation(Model):
    left_out: list[LeftOut]
    notes: list[str]


class CurvePoint(Model):
    cycles: float
    amplitude_mpa: float
    interval_mpa: Interval


class SurvivalCurve(Model):
    survival: float
    knee_amplitude_mpa: float
    points: list[CurvePoint]


class SnIntervals(Model):
    slope_k: Interval
    knee_amplitude_mpa: Interval
    amplitude_at_1e7_mpa: Interval
    scatter_t_sigma: Interval
    knee_cycles: Interval | None = Field(description="Null where the knee was given.")


class SnFit(Evaluation):
    kind: Literal["sn"] = "sn"
    slope_k: float
    knee_amplitude_mpa: float
    knee_cycles: float
    slope_past_knee: float
    amplitude_at_1e7_mpa: float
    scatter_s: float = Field(description="The standard deviation of lg σ.")
    scatter_t_sigma: float = Field(description="The amplitude at 10 % survival over that at 90 %.")
    scatter_t_n: float
    stress_ratio: float | None = Field(description="Null where none was stated.")
    confidence: float
    intervals: SnIntervals
    curves: list[SurvivalCurve]
    used: list[FatigueTest] = Field(description="As fitted: after any move to R = -1.")


class StaircaseLevel(Model):
    amplitude_mpa: float
    fractures: int
    runouts: int


class StaircaseFit(Evaluation):
    kind: Literal["staircase"] = "staircase"
    strength_mpa: float = Field(description="The mean fatigue strength, as an amplitude.")
    standard_deviation_mpa: float | None = Field(description="Null where the spread is too small to give one.")
    spread: float = Field(description="(F B - A²) / F². The standard deviation needs more than 0.3.")
    step_mpa: float
    counted: Literal["fracture", "runout"]
    next_level_mpa: float
    levels: list[StaircaseLevel]
    used: list[FatigueTest]


class Treatment(Model):
    treatment: str
    strength_mpa: float = Field(description="As an amplitude.")
    surface_factor: float
    tests: int


class SurfaceFactorFit(Evaluation):
    kind: Literal["surface-factor"] = "surface-factor"
    untreated: str
    cycles: float | None = Field(description="Where S-N curves were compared. Null for staircases.")
    treatments: list[Treatment] = Field(description="The untreated series comes first.")
    used: list[TreatedTest]


class CyclicFit(CyclicCurve):
    cyclic_yield_mpa: float = Field(description="R'p0.2.")
    stress_error: float = Field(description="The root mean square share by which it misses the yielding tests.")


class StrainLifeForm(CyclicFit, StrainLifeCurve):
    pass


class StrainPoint(StrainTest):
    in_plastic_line: bool


class StrainLifeFit(Evaluation):
    kind: Literal["strain-life"] = "strain-life"
    usual: StrainLifeForm
    trilinear: StrainLifeForm | None = Field(description="Null where the tests do not span it.")
    direct: CyclicFit | None = Field(description="Stress regressed on plastic strain, without the lives.")
    used: list[StrainPoint]
    runouts: list[StrainTest] = Field(description="Shown in the plot, and listed as left out.")


class Ramp(Model):
    position: str | None
    modulus_gpa: float
    samples: int
    plateau_samples: int
    plateau_strain_pct: Interval
    trace: list[tuple[float, float]] = Field(description="Strain in % and stress in MPa while loading, thinned.")


class SpecimenModulus(Model):
    specimen: str | None
    modulus_gpa: float = Field(description="The mean of its ramps.")
    ramps: list[Ramp]


class ModulusFit(Evaluation):
    kind: Literal["modulus"] = "modulus"
    used: list[SpecimenModulus]


class ModulusLineFit(Evaluation, ModulusLine):
    kind: Literal["modulus-line"] = "modulus-line"
    r_squared: float
    used: list[WeighedSpecimen]


class NotchPoint(ShrinkageTest):
    notch_factor: float


class NotchLineFit(Evaluation, NotchLine):
    kind: Literal["notch-line"] = "notch-line"
    r_squared: float
    largest_ratio: float = Field(description="The most that a specimen's notch factor is of the line's.")
    used: list[NotchPoint]


class SizePoint(Model):
    row: int
    volume_mm3: float
    local_amplitude_mpa: float


class SizeCurve(Model):
    material: str | None
    stress_ratio: float | None
    points: list[SizePoint] = Field(description="Smallest first.")
    exponents: list[float] = Field(description="ν between each point and the next.")
    local_amplitude_mpa: float | None = Field(description="At the volume that was asked for.")
    extrapolated: bool


class SizeEffectFit(Evaluation):
    kind: Literal["size-effect"] = "size-effect"
    cycles: float | None = Field(description="Null where the table gave local amplitudes.")
    volume_mm3: float | None
    used: list[SizeCurve]


class ImpactPoint(Blow):
    energy_j: float
    toughness_j_cm2: float


class Transition(Model):
    """Energy = (upper + lower) / 2 + (upper - lower) / 2 · tanh((T - temperature) / half width)."""

    lower_shelf_j: float
    upper_shelf_j: float
    temperature_c: float
    half_width_c: float


class ImpactFit(Evaluation):
    kind: Literal["impact"] = "impact"
    ligament_mm2: float
    transition: Transition | None = Field(description="Null where the temperatures do not give one.")
    check: ImpactCheck | None
    used: list[ImpactPoint]


Fit = Annotated[
    SnFit
    | StaircaseFit
    | SurfaceFactorFit
    | StrainLifeFit
    | ModulusFit
    | ModulusLineFit
    | NotchLineFit
    | SizeEffectFit
    | ImpactFit,
    Field(discriminator="kind"),
]
