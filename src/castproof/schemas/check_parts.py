"""What several design checks state in the same way: the material, notches, the surface and a stress cycle."""

import re
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from castproof.schemas.base import FileName, Model, Name, Number
from castproof.schemas.material import DataSheet

AS_CAST_RZ_UM = 200.0

Length = Annotated[Number, Field(ge=1e-3, le=1e5)]
StressSize = Annotated[Number, Field(ge=0, le=1e5)]
SignedStress = Annotated[Number, Field(ge=-1e5, le=1e5)]
Safety = Annotated[Number, Field(ge=1, le=100)]
NotchNumber = Annotated[Number, Field(ge=1, le=50)]
FitName = Annotated[FileName, Field(description="In a file, the path of a fit saved as JSON. In the API, its id.")]


def _group_spelling(typed: Any) -> Any:
    return re.sub(r"[\s_-]+", "-", typed.strip().lower()) if isinstance(typed, str) else typed


GroupName = Literal["steel", "stainless", "gs", "gjs", "gjm", "gjl", "wrought-al", "cast-al"]


class CheckBase(Model):
    name: Name | None = Field(None, description="The part and the place, for the sheet's title.")
    material: Name | DataSheet = Field(description="A name, its values, or (in a file) a material's file, or an id.")

    def named_fits(self) -> list[str]:
        return []


class StressLifeCheck(CheckBase):
    material_group: Annotated[GroupName, BeforeValidator(_group_spelling)] | None = Field(
        None, description="Needed unless the material is built in, or its name is a GJS, GJM or GJL grade."
    )
    mean_stress_sensitivity: Annotated[Number, Field(ge=0, lt=1)] | None = Field(
        None, description="M. By default the material's measured one, or else the estimate from Rm."
    )
    required_safety: Safety | None = Field(None, description="In fatigue. None is assumed.")


class SurfaceFactorOfFit(Model):
    """One treatment of a surface-factor fit."""

    fit: FitName
    treatment: Name | None = Field(None, description="Needed where the fit has several treated series.")


class SurfaceFactorOfStaircases(Model):
    """The ratio of two staircase fits."""

    treated: FitName
    untreated: FitName


SurfaceFactor = Annotated[Number, Field(ge=0.2, le=3)]


class Finish(Model):
    roughness_rz_um: Annotated[Number, Field(gt=0, le=2000)] | None = None
    as_cast: bool = Field(False, description="An as-cast, forged or rolled skin: Rz = 200 µm.")
    surface_factor: SurfaceFactor | SurfaceFactorOfFit | SurfaceFactorOfStaircases = Field(
        1.0, description="K_V of a treated surface."
    )

    @model_validator(mode="after")
    def _one_roughness(self) -> Self:
        if self.as_cast and self.roughness_rz_um is not None:
            raise ValueError("give either roughness_rz_um or as_cast")
        return self

    @property
    def rz_um(self) -> float | None:
        return AS_CAST_RZ_UM if self.as_cast else self.roughness_rz_um

    def surface_fits(self) -> list[str]:
        match self.surface_factor:
            case SurfaceFactorOfFit(fit=fit):
                return [fit]
            case SurfaceFactorOfStaircases(treated=treated, untreated=untreated):
                return [treated, untreated]
        return []


class _Cut(Model):
    """A notch whose root has the section's diameter."""

    outer_diameter_mm: Length = Field(description="D, beside the notch.")


class Shoulder(_Cut):
    kind: Literal["shoulder"]
    radius_mm: Length


class Groove(_Cut):
    kind: Literal["groove"]
    radius_mm: Length


class Undercut(_Cut):
    """A shoulder with a relief groove."""

    kind: Literal["undercut"]
    seat_diameter_mm: Length = Field(description="D1, the shoulder's smaller diameter.")
    radius_mm: Length


class CirclipGroove(_Cut):
    """Its corners have a tenth of its width as their radius."""

    kind: Literal["circlip-groove"]
    width_mm: Length


class _Given(Model):
    tension: NotchNumber | None = None
    bending: NotchNumber | None = None
    torsion: NotchNumber | None = None


class GivenFormFactor(_Given):
    """K_t from a chart or a model."""

    kind: Literal["form-factor"]
    radius_mm: Length


class GivenNotchFactor(_Given):
    """K_f, or β_k, from a test or a table. With both radii, it is moved from the specimen's size to the part's."""

    kind: Literal["notch-factor"]
    specimen_radius_mm: Length | None = None
    radius_mm: Length | None = None

    @model_validator(mode="after")
    def _both_radii(self) -> Self:
        if (self.specimen_radius_mm is None) != (self.radius_mm is None):
            raise ValueError("give both specimen_radius_mm and radius_mm, or neither")
        return self


Notch = Annotated[
    Shoulder | Groove | Undercut | CirclipGroove | GivenFormFactor | GivenNotchFactor, Field(discriminator="kind")
]


class RoundSection(Model):
    diameter_mm: Length = Field(description="d, at the notch root. Nominal stresses refer to it.")
    notches: list[Notch] = Field([], max_length=4, description="Several overlap.")

    @model_validator(mode="after")
    def _notches_can_exist(self) -> Self:
        root = f"diameter_mm ({self.diameter_mm:g}), the diameter at the notch root"
        for notch in self.notches:
            if isinstance(notch, _Cut) and notch.outer_diameter_mm <= self.diameter_mm:
                raise ValueError(
                    f"the {notch.kind}'s outer_diameter_mm ({notch.outer_diameter_mm:g}) must exceed {root}"
                )
            if isinstance(notch, Undercut) and not self.diameter_mm < notch.seat_diameter_mm < notch.outer_diameter_mm:
                raise ValueError(
                    f"the undercut's seat_diameter_mm ({notch.seat_diameter_mm:g}) must lie below its "
                    f"outer_diameter_mm ({notch.outer_diameter_mm:g}) and above {root}"
                )
        return self


class Cycle(Model):
    amplitude_mpa: StressSize | None = Field(None, description="Without it, only the strength is calculated.")
    mean_mpa: SignedStress | None = None
    stress_ratio: Annotated[Number, Field(ge=-1e6, le=1e6)] | None = Field(
        None, description="R, in place of mean_mpa. Without either, the stress is fully reversed."
    )

    @model_validator(mode="after")
    def _one_mean_stress(self) -> Self:
        if self.mean_mpa is not None and self.stress_ratio is not None:
            raise ValueError("give either mean_mpa or stress_ratio")
        if self.stress_ratio == 1:
            raise ValueError("a stress_ratio of 1 is a stress that does not vary: give it as mean_mpa")
        if self.amplitude_mpa is None and (self.mean_mpa is not None or self.stress_ratio is not None):
            raise ValueError("a mean stress needs its amplitude_mpa, which may be 0")
        return self
