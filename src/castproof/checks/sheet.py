"""The running record of a calculation, which an engineer can follow by hand."""

import math
from typing import Any

from castproof.schemas.check_parts import CheckBase
from castproof.schemas.check_results import CheckOutcome, Figure, Flag, FlagCode, Step, StepGroup
from castproof.schemas.material import DataSheet
from castproof.version import __version__

GIVEN = "given"
OF_MATERIAL = "of the material"
NOT_CERTIFIED = (
    "The formulas come from textbooks and worked examples. This is no certified implementation of a guideline."
)
LEAST_STRESS_PER_STRENGTH = 1e-3  # ours: kN typed as N, or GPa as MPa, ends below this
_NO_UTILISATION = 1e-9


def _bounded(value: float) -> float | None:
    return None if value == math.inf else float(value)


def safety_at(utilisation: float) -> float:
    return 1 / utilisation if utilisation > _NO_UTILISATION else math.inf


class Sheet:
    def __init__(self) -> None:
        self.groups: list[StepGroup] = []
        self.figures: list[Figure] = []
        self.flags: list[Flag] = []
        self.notes: list[str] = []
        self.place = ""  # starts each flag, where a check has several places

    def start(self, title: str) -> None:
        self.groups.append(StepGroup(title=title, steps=[]))

    def step(self, symbol: str, name: str, value: float, unit: str = "", formula: str = GIVEN) -> float:
        """Records a value, and hands it back. None of the texts may be a user's."""
        step = Step(symbol=symbol, name=name, value=_bounded(value), unit=unit, formula=formula)
        if step not in self.groups[-1].steps:
            self.groups[-1].steps.append(step)
        return float(value)

    def figure(self, name: str, value: float, unit: str = "", required: float | None = None) -> float | None:
        met = None if required is None else bool(value >= required)
        self.figures.append(Figure(name=name, value=_bounded(value), unit=unit, required=required, met=met))
        return _bounded(value)

    def flag(self, code: FlagCode, detail: str, needs_review: bool = True) -> None:
        flag = Flag(code=code, detail=self.place + detail, needs_review=needs_review)
        if flag not in self.flags:
            self.flags.append(flag)

    def flag_if_tiny(self, highest_mpa: float, strength_mpa: float) -> None:
        if highest_mpa < LEAST_STRESS_PER_STRENGTH * strength_mpa:
            detail = f"The highest stress is only {highest_mpa:.3g} MPa. Check the loads and their units."
            self.flag("implausible_stress", detail)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def _outcome(self) -> CheckOutcome:
        verdicts = [figure.met for figure in self.figures if figure.met is not None]
        if not all(verdicts):
            return "failed"
        if any(flag.needs_review for flag in self.flags):
            return "review"
        return "passed" if verdicts else "calculated"

    def fields(self, check: CheckBase, material: DataSheet) -> dict[str, Any]:
        """What every kind of result holds."""
        return {
            "name": check.name,
            "outcome": self._outcome(),
            "figures": self.figures,
            "flags": self.flags,
            "groups": [group for group in self.groups if group.steps],
            "notes": [*self.notes, NOT_CERTIFIED],
            "material": material,
            "version": __version__,
        }
