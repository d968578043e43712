"""The kinds of design check."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from castproof.schemas.base import Name, Number
from castproof.schemas.check_parts import CheckBase, Cycle, FitName, NotchNumber, Safety
from castproof.schemas.fkm import FkmCheck, HotSpot
from castproof.schemas.shaft import ShaftCheck

CheckKind = Literal["fkm", "notch-strain", "shaft"]


class NotchStrainCheck(Cycle, CheckBase):
    """Local stress and strain in a notch that yields, and its life to a crack."""

    kind: Literal["notch-strain"] = "notch-strain"
    amplitude_mpa: Annotated[Number, Field(ge=1e-3, le=1e5)] = Field(description="Elastic; nominal if K_t is given.")
    form_factor: NotchNumber = Field(1.0, description="K_t. With 1, the stresses are the elastic ones in the notch.")
    rule: Literal["neuber", "averaged"] = Field("neuber", description="The one that counts. Both are shown.")
    fit: FitName | None = Field(None, description="A strain-life fit, in place of the material's curve.")
    series: Name | None = Field(None, description="A published series of a built-in iron. By default 15 mm, core.")
    form: Literal["usual", "trilinear"] | None = Field(
        None, description="Of a fit (by default trilinear, if it has that) or a series (by default usual)."
    )
    required_cycles: Annotated[Number, Field(ge=1, le=1e12)] | None = None
    required_safety: Safety | None = Field(None, description="On P_SWT at the required cycles. None is assumed.")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.fit and self.series:
            raise ValueError("give either fit or series")
        if self.required_safety and not self.required_cycles:
            raise ValueError("required_safety needs the required_cycles at which it holds")
        return self

    def named_fits(self) -> list[str]:
        return [self.fit] if self.fit else []


Check = Annotated[FkmCheck | NotchStrainCheck | ShaftCheck, Field(discriminator="kind")]
CHECKS: dict[CheckKind, type[FkmCheck | NotchStrainCheck | ShaftCheck]] = {
    "fkm": FkmCheck,
    "notch-strain": NotchStrainCheck,
    "shaft": ShaftCheck,
}


def hot_spot_of(check: Check) -> HotSpot | None:
    return check.hot_spot if isinstance(check, FkmCheck) else None
