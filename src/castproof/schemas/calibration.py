"""A straight line from a signal to the density of weighed samples."""

from typing import Annotated, Literal

from pydantic import Field

from castproof.schemas.base import FileName, Model, Name, Number

MAX_SAMPLES = 2000
SAMPLE_DENSITIES_G_CM3 = (1.0, 8.0)

Signal = Annotated[Number, Field(ge=-1e12, le=1e12)]


class Sample(Model):
    signal: Signal = Field(description="As the scan reads where the sample was cut.")
    density_g_cm3: Number = Field(ge=SAMPLE_DENSITIES_G_CM3[0], le=SAMPLE_DENSITIES_G_CM3[1], description="Weighed.")
    name: Name | None = None


class CalibrationHead(Model):
    name: Name | None = None
    quantity: Literal["backwall", "radiograph"] = Field("backwall", description="A radiograph's signal is its ρ_R.")


class Samples(CalibrationHead):
    """What a calibration is fitted to."""

    samples: Annotated[list[Sample], Field(min_length=3, max_length=MAX_SAMPLES)]


class SampleTable(Model):
    """Samples in a table beside a job."""

    file: FileName


class CalibrationEnd(Model):
    signal: float
    density_g_cm3: float = Field(description="On the line.")


class Calibration(Samples):
    """density = intercept + slope × signal, valid between its two ends."""

    intercept_g_cm3: float
    slope_g_cm3: float = Field(description="For one unit of the signal.")
    porous_end: CalibrationEnd = Field(description="A window past this end gives the verdict review.")
    sound_end: CalibrationEnd = Field(description="A signal past this end counts as this end.")
    residuals_g_cm3: list[float] = Field(description="Weighed less fitted, in the order of the samples.")
    residual_sd_g_cm3: float
    r_squared: float
    notes: list[str]
