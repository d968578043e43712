"""An impact requirement, and the test that must meet it."""

from statistics import fmean
from typing import Annotated

from pydantic import Field

from castproof.errors import InputError
from castproof.schemas.base import Model, Number

Temperature = Annotated[Number, Field(ge=-273, le=1200)]
Energy = Annotated[Number, Field(ge=0, le=1000)]


class ImpactRequirement(Model):
    """The figures depend on grade and wall thickness, so none is assumed."""

    temperature_c: Temperature
    mean_j: Annotated[Energy, Field(gt=0, description="The least mean energy.")]
    single_j: Energy | None = Field(None, description="The least energy of any one specimen.")
    specimens: Annotated[int, Field(ge=1, le=100, strict=True)] = 3

    def shortfalls(self, temperature_c: float, energies_j: list[float]) -> list[str]:
        """Why this set does not meet the requirement. A colder test is the harder one, so it counts."""
        found = []
        if temperature_c > self.temperature_c:
            found.append(f"it was made at {temperature_c:g} °C, warmer than the required {self.temperature_c:g} °C")
        if len(energies_j) < self.specimens:
            found.append(f"it has {len(energies_j)} of the {self.specimens} specimens required")
        if energies_j and round(mean_j := fmean(energies_j), 9) < self.mean_j:
            found.append(f"the mean energy is {mean_j:.5g} J, below the required {self.mean_j:g} J")
        if energies_j and min(energies_j) < (self.single_j or 0):
            found.append(f"one specimen has {min(energies_j):.5g} J, below the required {self.single_j:g} J")
        return found


class ImpactTest(Model):
    """One set of specimens from a casting."""

    temperature_c: Temperature
    energies_j: Annotated[list[Energy], Field(min_length=1, max_length=100)]
    requirement: ImpactRequirement | None = Field(None, description="Checked besides the component's, if it has one.")


class ImpactCheck(Model):
    requirement: ImpactRequirement
    temperature_c: float | None = Field(description="Null where no test was given.")
    energies_j: list[float]
    mean_j: float | None
    passed: bool
    shortfalls: list[str]

    @classmethod
    def of(cls, requirement: ImpactRequirement, test: ImpactTest | None) -> "ImpactCheck":
        if test is None:
            missing = f"no test at {requirement.temperature_c:g} °C is given"
            return cls(
                requirement=requirement,
                temperature_c=None,
                energies_j=[],
                mean_j=None,
                passed=False,
                shortfalls=[missing],
            )
        shortfalls = requirement.shortfalls(test.temperature_c, test.energies_j)
        return cls(
            requirement=requirement,
            temperature_c=test.temperature_c,
            energies_j=test.energies_j,
            mean_j=fmean(test.energies_j),
            passed=not shortfalls,
            shortfalls=shortfalls,
        )


def impact_checks(required: ImpactRequirement | None, test: ImpactTest | None) -> list[ImpactCheck]:
    """Against the component's requirement, and against the one that comes with the test."""
    requirements = dict.fromkeys(filter(None, (required, test.requirement if test else None)))
    if test and not requirements:
        raise InputError(
            "impact_test: there is no requirement to check it against. "
            "Give its requirement, or impact_requirement in the component's policy."
        )
    return [ImpactCheck.of(requirement, test) for requirement in requirements]
