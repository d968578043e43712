"""The check of fatigue strength by local or by nominal stress."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Model, Name, Number, Point
from castproof.schemas.check_parts import Cycle, Finish, Length, RoundSection, SignedStress, StressLifeCheck
from castproof.schemas.job import StressModelFile
from castproof.schemas.loads import Case, Factor

Gradient = Annotated[Number, Field(ge=0, le=1e4)]
Area = Annotated[Number, Field(ge=1e-6, le=1e10)]


class StressBelow(Model):
    depth_mm: Length
    amplitude_mpa: SignedStress


class LocalStress(Cycle):
    gradient_per_mm: Gradient | Annotated[list[Gradient], Field(min_length=1, max_length=4)] | None = Field(
        None, description="G. Those of overlapping notches, as a list, are added."
    )
    below: StressBelow | None = Field(None, description="The amplitude under the surface, which gives G.")

    @model_validator(mode="after")
    def _falls_inwards(self) -> Self:
        if self.below and self.gradient_per_mm is not None:
            raise ValueError("give either gradient_per_mm or below")
        if self.below and not self.amplitude_mpa:
            raise ValueError("below needs the amplitude_mpa at the surface")
        if self.below and self.amplitude_mpa and abs(self.below.amplitude_mpa) > self.amplitude_mpa:
            raise ValueError("the amplitude below the surface exceeds that at the surface: are the two swapped?")
        return self

    @property
    def states_gradient(self) -> bool:
        return self.below is not None or self.gradient_per_mm is not None


class Region(Model):
    centre_mm: Point
    radius_mm: Length


class HotSpot(Model):
    """Where in a stress model to take the gradient and the highly stressed surface and volume."""

    stress_model: StressModelFile | Name = Field(description="In a file, its file and units. In the API, its id.")
    case: Case
    scale: Factor = Field(1.0, description="Times the case, it is the stress amplitude.")
    stress_ratio: Annotated[Number, Field(ge=-1e6, le=1e6)] | None = Field(
        None, description="R of the load. With it the stress is taken from the model too."
    )
    point_mm: Point | None = Field(None, description="On the surface. By default the most stressed node there.")
    region: Region | None = Field(None, description="Search and measure in this sphere only.")
    depth_mm: Length | None = Field(None, description="Δs. By default a quarter of the element's depth.")
    copies: Annotated[int, Field(ge=1, le=1000, strict=True)] = Field(
        1, description="How many such models make the part: 2 for a symmetric half."
    )

    @model_validator(mode="after")
    def _varies(self) -> Self:
        if self.stress_ratio == 1:
            raise ValueError("a stress_ratio of 1 is a load that does not vary")
        return self


class LocalStresses(Model):
    normal: LocalStress | None = None
    shear: LocalStress | None = None
    notch_radii_mm: list[Length] = Field([], max_length=4, description="To estimate G. Several notches overlap.")
    diameter_mm: Length | None = Field(None, description="To estimate G, under bending or torsion only.")
    hot_spot: HotSpot | None = None

    @model_validator(mode="after")
    def _each_stress_has_one_gradient(self) -> Self:
        if not (self.normal or self.shear or self.hot_spot):
            raise ValueError("give normal, shear or hot_spot")
        if self.hot_spot and self.hot_spot.stress_ratio is not None and (self.normal or self.shear):
            raise ValueError(
                "a hot_spot with a stress_ratio gives the stress: leave out normal and shear, or the ratio"
            )
        if self.hot_spot and self.normal and self.normal.states_gradient:
            raise ValueError("the hot_spot gives the gradient of the normal stress: state no other")
        typed = {"normal": None if self.hot_spot else self.normal, "shear": self.shear}
        lacking = [name for name, stress in typed.items() if stress and not stress.states_gradient]
        has_shape = bool(self.notch_radii_mm or self.diameter_mm)
        if lacking and not has_shape:
            raise ValueError(
                f"the {lacking[0]} stress needs a gradient: give it gradient_per_mm (0 if it is uniform) or below, "
                "or give notch_radii_mm and diameter_mm"
            )
        if has_shape and not lacking:
            raise ValueError("notch_radii_mm and diameter_mm estimate a gradient, but each stress has one already")
        return self


class NominalStresses(RoundSection):
    tension: Cycle | None = None
    bending: Cycle | None = None
    torsion: Cycle | None = None

    @model_validator(mode="after")
    def _has_a_stress(self) -> Self:
        if not (self.tension or self.bending or self.torsion):
            raise ValueError("give tension, bending or torsion; `bending: {}` asks for the strength alone")
        return self


class FkmCheck(Finish, StressLifeCheck):
    """Fatigue strength of sound material after the FKM formulas."""

    kind: Literal["fkm"] = "fkm"
    local: LocalStresses | None = None
    nominal: NominalStresses | None = None
    support: Literal["stieler", "statistical"] = Field("stieler", description="The support factor that counts.")
    stressed_surface_mm2: Area | None = Field(None, description="A, above 90 % of the peak stress.")
    coating_factor: Annotated[Number, Field(ge=0.2, le=1)] = Field(1.0, description="K_S.")
    grey_iron_factor: Annotated[Number, Field(ge=1, le=1.1)] = Field(1.0, description="K_NL, for GJL only.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.local is None) == (self.nominal is None):
            raise ValueError("give the stresses either under local or under nominal")
        if self.rz_um is None:
            raise ValueError("give roughness_rz_um (1 if polished), or as_cast: true")
        if self.hot_spot and self.stressed_surface_mm2:
            raise ValueError("the hot_spot gives the highly stressed surface: leave out stressed_surface_mm2")
        if self.support == "statistical" and not (self.hot_spot or self.stressed_surface_mm2):
            raise ValueError("the statistical support factor needs stressed_surface_mm2, or a hot_spot")
        return self

    @property
    def hot_spot(self) -> HotSpot | None:
        return self.local.hot_spot if self.local else None

    def named_fits(self) -> list[str]:
        return self.surface_fits()
