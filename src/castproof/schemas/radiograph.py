"""Film scans of a gauge, and the density that they show."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Model, Number

GaugeSize = Annotated[Number, Field(ge=0.1, le=2000)]


class FilmSettings(Model):
    """What the user states about one or two films, each cropped to the gauge."""

    diameter_mm: GaugeSize | None = Field(None, description="Of a round gauge.")
    width_mm: GaugeSize | None = Field(None, description="Of a rectangular gauge, across the first film.")
    thickness_mm: GaugeSize | None = Field(None, description="Of a rectangular gauge, across the second film.")
    load_axis: Literal["vertical", "horizontal"] = Field("vertical", description="In the image.")
    pixel_mm: Annotated[Number, Field(ge=1e-4, le=10)] | None = Field(
        None, description="By default the gauge's width over the pixels across it."
    )
    metal_is: Literal["bright", "dark"] | None = Field(
        None, description="Bright means high values, as on a film. By default a round gauge's shading tells."
    )

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        sides = [self.width_mm, self.thickness_mm]
        if sides.count(None) != (0 if self.diameter_mm is None else 2):
            raise ValueError("give diameter_mm for a round gauge, or width_mm and thickness_mm for a rectangular one")
        return self


class FilmReason(Model):
    """Why an assessment that rests on these films ends as review."""

    code: Literal["uncalibrated_geometry", "outside_calibration"]
    detail: str


class FilmView(Model):
    """One film. Its figures are null where it shows sound metal."""

    name: str
    sound: bool
    contrast_to_noise: float = Field(description="Of the spot that stands out most.")
    fracture_position_mm: float | None
    film_density_g_cm3: float | None = Field(description="ρ_R of the whole gauge.")


class FilmDensity(Model):
    """Where no film shows shrinkage, `sound` is true and there is neither a density nor a position."""

    sound: bool
    density_g_cm3: float | None = Field(description="Within ±3 mm of the fracture position: the one to assess.")
    film_density_g_cm3: float | None = Field(description="ρ_R, from which density_g_cm3 follows.")
    gauge_density_g_cm3: float | None = Field(description="Of the whole gauge, as weighing would give it.")
    fracture_position_mm: float | None = Field(description="Along the load axis, from the image's top or left edge.")
    gauge_length_mm: float
    nominal_density_g_cm3: float
    views: list[FilmView]
    reasons: list[FilmReason]
    notes: list[str]
