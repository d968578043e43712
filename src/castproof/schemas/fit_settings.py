"""What a user may state for each kind of fit. The command line's flags are made from these."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Model, Name, Number
from castproof.schemas.impact import Energy, ImpactRequirement, Temperature
from castproof.schemas.material_values import Density, Modulus
from castproof.schemas.specimens import Angle, Life, StressRatio

Knee = Annotated[Number, Field(ge=1e3, le=1e10)]
Survival = Annotated[Number, Field(ge=1e-9, le=1 - 1e-9)]
Size = Annotated[Number, Field(ge=1e-3, le=1e6)]


class SnSettings(Model):
    """An S-N curve by maximum likelihood, with run-outs."""

    knee_cycles: Knee | None = Field(None, description="N_k. Without it, the knee is searched.")
    stress_ratio: StressRatio | None = Field(None, description="R of the tests whose rows state none.")
    mean_stress_sensitivity: Annotated[Number, Field(ge=0, lt=1)] | None = Field(
        None, description="M. With it, every test is moved to R = -1 by the Haigh diagram."
    )
    survival: Annotated[list[Survival], Field(max_length=6)] = Field(
        [0.1, 0.9], description="Probabilities, such as 0.977, of the curves to give besides the median."
    )
    confidence: Annotated[Number, Field(ge=0.5, le=0.99)] = Field(0.9, description="Of the two-sided intervals.")


class StaircaseSettings(Model):
    """The fatigue strength from a staircase, by Dixon and Mood."""

    step_mpa: Size | None = Field(None, description="By default the smallest gap between two levels.")


class SurfaceFactorSettings(Model):
    """K_V: the strength of each treated series over that of the untreated one."""

    untreated: Name | None = Field(None, description="Its name. By default the series named 0, none or untreated.")
    cycles: Life | None = Field(None, description="Compare S-N curves at this life. By default, staircases.")
    knee_cycles: Knee | None = Field(None, description="N_k of those S-N curves. Without it, the knees are searched.")

    @model_validator(mode="after")
    def _knee_needs_curves(self) -> Self:
        if self.knee_cycles and not self.cycles:
            raise ValueError("knee_cycles is for S-N curves: give the cycles at which to compare them")
        return self


class StrainLifeSettings(Model):
    """Strain-life and cyclic stress-strain curves, in the usual and the trilinear form."""

    modulus_gpa: Modulus | None = Field(None, description="E. Needed unless the table gives plastic strains.")
    min_plastic_strain_pct: Annotated[Number, Field(ge=1e-4, le=1)] = Field(
        0.01, description="Smaller plastic strains are noise, and stay out of the plastic line."
    )
    break_cycles: Knee = Field(3e4, description="The trilinear line's first part is fitted to shorter lives.")
    knee_cycles: Knee = Field(1e6, description="Its third part starts here, with k* = 44.9.")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.break_cycles >= self.knee_cycles:
            raise ValueError("break_cycles must be below knee_cycles")
        return self


class ModulusSettings(Model):
    """The fictive modulus from load ramps."""

    diameter_mm: Size | None = Field(None, description="Of the gauge. Needed where the table gives forces.")


class ModulusLineSettings(Model):
    """The line from density to fictive modulus."""

    lowest_density_g_cm3: Density | None = Field(None, description="Narrows the valid range, from the tested one.")


class NotchLineSettings(Model):
    """The line from fictive modulus to the notch factor of shrinkage."""

    material: Name | None = Field(None, description="The sound iron. By default each row names its own.")
    lowest_modulus_gpa: Modulus | None = Field(None, description="Narrows the valid range, from the tested one.")


class SizeEffectSettings(Model):
    """Local strength over the highly stressed volume."""

    cycles: Life = Field(1e7, description="The life at which S-N curves are compared.")
    volume_mm3: Annotated[Number, Field(ge=1e-9, le=1e12)] | None = Field(
        None, description="A part's volume above 90 % of its peak stress, to give the strength for."
    )


class ImpactSettings(Model):
    """Charpy and Izod energies, the transition curve, and the check against a requirement."""

    notch: Literal["V", "U"] = Field("V", description="Gives the ligament: 80 mm² for V, 50 mm² for U.")
    ligament_mm2: Size | None = Field(None, description="For other specimens than these two.")
    mass_kg: Size | None = Field(None, description="Of the pendulum. Needed where the table gives angles.")
    length_m: Annotated[Number, Field(ge=0.05, le=5)] | None = Field(None, description="Pivot to centre of mass.")
    release_angle_deg: Angle | None = Field(None, description="From hanging, for the rows that state none.")
    friction_j: Energy | None = Field(None, description="Lost in one swing.")
    free_rise_angle_deg: Angle | None = Field(None, description="Reached without a specimen: gives the friction.")
    required_mean_j: Annotated[Energy, Field(gt=0)] | None = Field(None, description="The least mean of a set.")
    required_single_j: Energy | None = Field(None, description="The least energy of any one specimen.")
    required_temperature_c: Temperature | None = Field(None, description="Where the requirement holds.")
    required_specimens: Annotated[int, Field(ge=1, le=100)] = Field(3, description="In the set.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.friction_j is not None and self.free_rise_angle_deg is not None:
            raise ValueError("give either friction_j or free_rise_angle_deg")
        needed = (self.required_mean_j, self.required_temperature_c)
        if None in needed and (needed != (None, None) or self.required_single_j is not None):
            raise ValueError("a requirement needs both required_mean_j and required_temperature_c")
        return self

    def requirement(self) -> ImpactRequirement | None:
        if self.required_mean_j is None or self.required_temperature_c is None:
            return None
        return ImpactRequirement(
            temperature_c=self.required_temperature_c,
            mean_j=self.required_mean_j,
            single_j=self.required_single_j,
            specimens=self.required_specimens,
        )
