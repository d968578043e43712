"""The one entry to all checks."""

from collections.abc import Sequence

from castproof.checks.finish import Fits
from castproof.checks.fkm import check_fkm
from castproof.checks.notch_strain import check_notch_strain
from castproof.checks.shaft import check_shaft
from castproof.engine.inputs import StressModel
from castproof.schemas.check_results import CheckInput, CheckResult
from castproof.schemas.checks import Check, NotchStrainCheck
from castproof.schemas.fkm import FkmCheck
from castproof.schemas.material import DataSheet


def run_check(
    check: Check, material: DataSheet, fits: Fits, model: StressModel | None = None, inputs: Sequence[CheckInput] = ()
) -> CheckResult:
    """The caller finds what the check names: its material, each of its named_fits, and its hot spot's model."""
    result: CheckResult
    if isinstance(check, FkmCheck):
        result = check_fkm(check, material, fits, model)
    elif isinstance(check, NotchStrainCheck):
        result = check_notch_strain(check, material, fits)
    else:
        result = check_shaft(check, material, fits)
    doubts = [f"Fit {name}: {note}" for name in dict.fromkeys(check.named_fits()) for note in fits[name].notes]
    return result.model_copy(update={"inputs": list(inputs), "notes": [*doubts, *result.notes]})
