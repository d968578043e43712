"""Runs checks from plain data, and reads their steps."""

from pathlib import Path

from castproof.checks.run import run_check
from castproof.local.checks import read_check
from castproof.schemas.built_in import built_in_material
from castproof.schemas.checks import CHECKS

EXAMPLES = Path(__file__).parents[2] / "examples" / "checks"


def metal(rm, **values):
    return {"name": "metal", "tensile_strength_mpa": rm, **values}


def run(kind, fits=None, model=None, **fields):
    check = CHECKS[kind].model_validate(fields)
    material = built_in_material(check.material) if isinstance(check.material, str) else check.material
    return run_check(check, material, fits or {}, model)


def example(kind, name, /, **changes):
    fields = read_check(kind, EXAMPLES / f"{name}.yaml").model_dump(exclude_unset=True, exclude={"kind"})
    return run(kind, **fields | changes)


def value(result, symbol, title=""):
    """Of the first step with this symbol, in the groups whose title holds the text."""
    return next(s.value for g in result.groups if title in g.title for s in g.steps if s.symbol == symbol)


def as_printed(result, title="", **printed):
    """Each figure, given as text, must be the step's value rounded to its digits."""
    for symbol, text in printed.items():
        decimals = len(text.partition(".")[2])
        assert f"{value(result, symbol, title):.{decimals}f}" == text, symbol


def flags(result):
    return {flag.code for flag in result.flags}
