"""One row of each kind of test table. An empty cell is None: the fit then lists the row as left out."""

from typing import Annotated, Literal

from pydantic import Field

from castproof.schemas.base import Model, Name, Number
from castproof.schemas.impact import Energy, Temperature
from castproof.schemas.material_values import Density, Modulus

MAX_SPECIMENS = 2_000
MAX_RAMP_SAMPLES = 100_000

Outcome = Literal["fracture", "runout", "invalid"]
Amplitude = Annotated[Number, Field(ge=0.1, le=10_000)]
Life = Annotated[Number, Field(ge=0.25, le=1e13)]
StressRatio = Annotated[Number, Field(ge=-1e6, le=1e6)]
Angle = Annotated[Number, Field(ge=0, le=180)]


class Specimen(Model):
    row: int = Field(description="Its 1-based place among the table's rows of data.")
    specimen: Name | None = None
    excluded: bool | None = Field(None, description="The lab's own word: castproof drops no outlier.")


class FatigueTest(Specimen):
    amplitude_mpa: Amplitude | None = None
    cycles: Life | None = None
    outcome: Outcome | None = None
    stress_ratio: StressRatio | None = None
    series: Name | None = None


class TreatedTest(FatigueTest):
    treatment: Name | None = None


class StrainTest(Specimen):
    strain_amplitude_pct: Annotated[Number, Field(ge=0.01, le=10)] | None = None
    plastic_strain_amplitude_pct: Annotated[Number, Field(ge=-0.05, le=10)] | None = None
    amplitude_mpa: Amplitude | None = None
    cycles: Life | None = None
    outcome: Outcome | None = None
    series: Name | None = None


class RampSample(Specimen):
    position: Name | None = None
    strain_pct: Annotated[Number, Field(ge=-50, le=50)] | None = None
    stress_mpa: Annotated[Number, Field(ge=-10_000, le=10_000)] | None = None
    force_kn: Annotated[Number, Field(ge=-1e5, le=1e5)] | None = None


class WeighedSpecimen(Specimen):
    density_g_cm3: Density | None = None
    modulus_gpa: Modulus | None = None


class ShrinkageTest(WeighedSpecimen):
    material: Name | None = None
    amplitude_mpa: Amplitude | None = None
    cycles: Life | None = None
    outcome: Outcome | None = None
    stress_ratio: StressRatio | None = None
    fracture_in_gauge: bool | None = None


class SizeTest(Specimen):
    """The strength of one specimen size: a local amplitude, or an S-N curve in nominal stress with its K_t."""

    material: Name | None = None
    stress_ratio: StressRatio | None = None
    volume_mm3: Annotated[Number, Field(ge=1e-9, le=1e12)] | None = None
    local_amplitude_mpa: Amplitude | None = None
    kt: Annotated[Number, Field(ge=1, le=100)] | None = None
    knee_amplitude_mpa: Amplitude | None = None
    knee_cycles: Life | None = None
    slope_k: Annotated[Number, Field(ge=1, le=100)] | None = None


class Blow(Specimen):
    temperature_c: Temperature | None = None
    energy_j: Energy | None = None
    release_angle_deg: Angle | None = None
    rise_angle_deg: Angle | None = None
