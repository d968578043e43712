"""A material, and the nodular iron that has all that a release needs."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from castproof.errors import InputError
from castproof.schemas.base import Name, Number
from castproof.schemas.material_values import MaterialValues, MeasuredCurve, Strength

IRON_DENSITIES = (6.8, 7.4)

Source = Annotated[str, Field(min_length=1, max_length=1000, pattern=r"^[^\x00-\x1f\x7f-\x9f]*$")]


class NamedValues(MaterialValues):
    name: Name
    sources: dict[Name, Source] = Field({}, description="Where each value comes from, by the value's name.")

    @model_validator(mode="after")
    def _sources_name_values(self) -> Self:
        if stray := [name for name in self.sources if name not in self.given_values()]:
            raise ValueError(f"sources names {stray[0]!r}, but no such value is given")
        return self

    def given_values(self) -> dict[str, object]:
        return {name: value for name in MaterialValues.model_fields if (value := getattr(self, name)) is not None}


class DataSheet(NamedValues):
    """A material, which may lack what a release needs."""

    revision: Annotated[int, Field(ge=1, le=10**9, strict=True)] | None = None

    @property
    def full_name(self) -> str:
        return self.name if self.revision is None else f"{self.name}, revision {self.revision}"

    def lacks(self) -> list[str]:
        """What is missing for a release."""
        missing = [name for name in ("density_g_cm3", "yield_strength_mpa") if getattr(self, name) is None]
        if self.reversed_curve is None:
            missing.append("reversed_curve (measured at R = -1)")
        if self.pulsating_curve is None and self.mean_stress_sensitivity is None:
            missing.append("pulsating_curve (measured at R = 0) or mean_stress_sensitivity")
        if self.density_g_cm3 is not None and not IRON_DENSITIES[0] <= self.density_g_cm3 <= IRON_DENSITIES[1]:
            missing.append("the density of a nodular iron, {} to {} g/cm³".format(*IRON_DENSITIES))
        return missing

    def for_release(self) -> "Material":
        if missing := self.lacks():
            raise InputError(
                f"No casting can be assessed with the material {self.name!r}. It lacks {'; '.join(missing)}. "
                "Give a nodular iron that has these."
            )
        return Material(**{name: getattr(self, name) for name in Material.model_fields})


class Material(DataSheet):
    """A nodular iron with all that a release needs."""

    density_g_cm3: Annotated[Number, Field(ge=IRON_DENSITIES[0], le=IRON_DENSITIES[1])]
    yield_strength_mpa: Strength = Field(description="Rp0.2 in the core.")
    reversed_curve: MeasuredCurve = Field(description="At R = -1.")

    @model_validator(mode="after")
    def _knows_its_mean_stress_sensitivity(self) -> Self:
        if self.pulsating_curve is None and self.mean_stress_sensitivity is None:
            raise ValueError("give either a measured pulsating_curve (R = 0) or mean_stress_sensitivity")
        return self


class NewMaterial(NamedValues):
    """The next revision of a name. Fits replace what based_on has, and the values given here replace both."""

    based_on: Name | None = Field(None, description="A material's id or name. Without it, no value is inherited.")
    fits: Annotated[list[Name], Field(max_length=20, description="The ids of fits.")] = []
    source: Source | None = Field(None, description="For each value given here that `sources` does not name.")
