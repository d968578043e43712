"""A shaft on two bearings. x runs along it; x, y and z are right-handed."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Coordinate, Model, Name, Number
from castproof.schemas.check_parts import Finish, Length, RoundSection, Safety, StressLifeCheck, StressSize

MAX_LOADS = 50
MAX_SECTIONS = 20
SHORTEST_SPAN_MM = 1.0

Force = Annotated[Number, Field(ge=-1e9, le=1e9)]
Rating = Annotated[Number, Field(ge=100, le=1e9)]
Reduction = Annotated[Number, Field(ge=0.1, le=1)]


class Bearing(Model):
    """With its ratings, a deep groove ball bearing."""

    name: Name | None = Field(None, description="By default A and B.")
    position_mm: Coordinate
    takes_axial: bool = False
    dynamic_rating_n: Rating | None = Field(None, description="C.")
    static_rating_n: Rating | None = Field(None, description="C_0. Needed for the life under an axial force.")


class Gear(Model):
    position_mm: Coordinate
    pitch_diameter_mm: Length
    tangential_n: Force = Field(description="Positive if it turns the shaft from y to z.")
    radial_n: Force = Field(description="Positive towards the axis.")
    axial_n: Force = Field(0.0, description="Positive along x.")
    mesh_angle_deg: Annotated[Number, Field(ge=-360, le=360)] = Field(0.0, description="Of the mesh, from y to z.")


class PointForce(Model):
    """It acts on the axis."""

    position_mm: Coordinate
    x_n: Force = 0.0
    y_n: Force = 0.0
    z_n: Force = 0.0


class Torque(Model):
    position_mm: Coordinate
    torque_nm: Force = Field(description="Positive from y to z.")


class SectionStresses(Model):
    """Nominal stresses that are known already. They replace those from the loads."""

    bending_amplitude_mpa: StressSize = 0.0
    bending_mean_mpa: StressSize = 0.0
    bending_peak_mpa: StressSize | None = Field(
        None, description="For yield. By default peak_factor (amplitude + mean)."
    )
    torsion_amplitude_mpa: StressSize = 0.0
    torsion_mean_mpa: StressSize = 0.0
    torsion_peak_mpa: StressSize | None = None

    @model_validator(mode="after")
    def _peaks_are_highest(self) -> Self:
        for kind in ("bending", "torsion"):
            amplitude, mean, peak = (getattr(self, f"{kind}_{part}_mpa") for part in ("amplitude", "mean", "peak"))
            if peak is not None and peak < 0.999 * (amplitude + mean):
                raise ValueError(f"{kind}_peak_mpa cannot be below the amplitude plus the mean")
        return self


class Section(Finish, RoundSection):
    name: Name | None = None
    position_mm: Coordinate | None = None
    bore_mm: Annotated[Number, Field(ge=0, le=1e5)] = 0.0
    stresses: SectionStresses | None = None
    roughness_factor: Reduction | None = Field(None, description="From a chart, for the method kainz.")
    size_factor: Reduction | None = Field(None, description="From a chart, for the method kainz.")

    @model_validator(mode="after")
    def _can_exist(self) -> Self:
        if self.bore_mm > 0.99 * self.diameter_mm:
            raise ValueError(f"bore_mm ({self.bore_mm:g}) leaves no wall in diameter_mm ({self.diameter_mm:g})")
        if (self.position_mm is None) == (self.stresses is None):
            raise ValueError("give either position_mm, or the section's stresses")
        return self


class ShaftCheck(StressLifeCheck):
    """Reactions, section safety and ball bearing life."""

    kind: Literal["shaft"] = "shaft"
    method: Literal["fkm", "roloff-matek", "kainz"] = Field(description="For the sections' fatigue strength.")
    bearings: Annotated[list[Bearing], Field(min_length=2, max_length=2)] | None = None
    gears: list[Gear] = Field([], max_length=MAX_LOADS)
    forces: list[PointForce] = Field([], max_length=MAX_LOADS)
    torques: list[Torque] = Field([], max_length=MAX_LOADS)
    coupling_position_mm: Coordinate | None = Field(None, description="It takes the torque that is left over.")
    sections: list[Section] = Field([], max_length=MAX_SECTIONS)
    stress_ratio: Annotated[Number, Field(ge=-1, le=1)] = Field(
        -1.0, description="R. The loads are upper values: 1 is steady, 0 pulsating and -1 fully reversed."
    )
    rotating: bool = Field(True, description="Then bending is fully reversed, whatever the stress_ratio.")
    peak_factor: Annotated[Number, Field(ge=1, le=100)] = Field(1.0, description="On the loads, against yield.")
    speed_rpm: Annotated[Number, Field(ge=1e-3, le=1e6)] | None = None
    required_yield_safety: Safety | None = None
    required_life_h: Annotated[Number, Field(gt=0, le=1e9)] | None = None

    @model_validator(mode="after")
    def _supported(self) -> Self:
        has_loads = bool(self.gears or self.forces or self.torques)
        if self.bearings is None:
            if has_loads or not self.sections or any(section.stresses is None for section in self.sections):
                raise ValueError("give the two bearings; only sections with their own stresses need none")
            return self
        if not has_loads:
            raise ValueError("give the loads on the shaft: gears, forces or torques")
        if abs(self.bearings[0].position_mm - self.bearings[1].position_mm) < SHORTEST_SPAN_MM:
            raise ValueError(
                f"the two bearings stand at the same place: set them {SHORTEST_SPAN_MM:g} mm or more apart"
            )
        fixed = sum(bearing.takes_axial for bearing in self.bearings)
        if fixed == 2 or (not fixed and any([*(g.axial_n for g in self.gears), *(f.x_n for f in self.forces)])):
            raise ValueError("exactly one bearing must hold the shaft along its axis: give that one takes_axial: true")
        return self

    @model_validator(mode="after")
    def _requirements_can_be_checked(self) -> Self:
        rated = [bearing.dynamic_rating_n is not None for bearing in self.bearings or []]
        if any(rated) and self.speed_rpm is None:
            raise ValueError("a bearing's life in hours needs speed_rpm")
        if self.required_life_h and not (rated and all(rated)):
            raise ValueError("required_life_h needs the dynamic_rating_n of both bearings")
        if (self.required_safety or self.required_yield_safety) and not self.sections:
            raise ValueError("a required safety needs sections")
        return self

    @model_validator(mode="after")
    def _sections_fit_the_method(self) -> Self:
        for number, section in enumerate(self.sections):
            charted = [factor is not None for factor in (section.roughness_factor, section.size_factor)]
            if self.method == "kainz" and (not all(charted) or section.rz_um):
                raise ValueError(f"sections[{number}]: the method kainz takes roughness_factor and size_factor, not Rz")
            if self.method != "kainz" and (any(charted) or not section.rz_um):
                raise ValueError(
                    f"sections[{number}]: the method {self.method} takes roughness_rz_um or as_cast, "
                    "and neither roughness_factor nor size_factor"
                )
        return self

    def named_fits(self) -> list[str]:
        return [fit for section in self.sections for fit in section.surface_fits()]
