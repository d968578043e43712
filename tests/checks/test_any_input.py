"""Whatever the numbers, a check ends with a result that can be shown, or with a refusal."""

import random
from datetime import UTC, datetime

import pytest
from pydantic import TypeAdapter, ValidationError

from castproof.checks.metals import GROUPS
from castproof.cli.check import result_lines
from castproof.errors import InputError
from castproof.local.checks import read_check
from castproof.report.check_sheet import calculation_sheet
from castproof.report.check_words import reached
from castproof.report.html_page import to_html
from castproof.report.pdf_pages import to_pdf
from castproof.schemas.check_results import CheckResult, Figure
from tests.checks.sheets import EXAMPLES, example, metal, run

NOTCHES = [
    {"kind": "shoulder", "outer_diameter_mm": 40, "radius_mm": 2},
    {"kind": "notch-factor", "tension": 2, "bending": 2, "torsion": 1.5, "radius_mm": 1, "specimen_radius_mm": 2},
]
CYCLE = {"amplitude_mpa": 30, "mean_mpa": 40}
MORE = {
    "adi-nominal": {
        "nominal": {"diameter_mm": 30, "notches": NOTCHES, "tension": CYCLE, "bending": CYCLE, "torsion": CYCLE},
        "stressed_surface_mm2": 40,
    },
    "gear-shaft": {
        "method": "fkm",
        "stress_ratio": 0.3,
        "material": metal(500, yield_strength_mpa=300),
        "sections": [{"position_mm": 50, "diameter_mm": 30, "bore_mm": 3, "roughness_rz_um": 6, "notches": NOTCHES}],
    },
}
CASES = [("fkm", "adi-local"), ("fkm", "adi-nominal"), ("shaft", "gear-shaft"), ("shaft", "pendulum-shaft")]


def shaken(value, chance):
    if isinstance(value, dict):
        return {key: shaken(item, chance) for key, item in value.items()}
    if isinstance(value, list):
        return [shaken(item, chance) for item in value]
    if type(value) in (int, float) and chance.random() < 0.15:
        return value * chance.choice([0, -1, 1e-300, 1e-3, 0.1, 0.5, 2, 10, 1e3])
    return value


@pytest.mark.parametrize(("kind", "name"), [*CASES, ("notch-strain", "notched-bar")])
def test_odd_numbers_give_a_result_or_a_refusal(kind, name):
    chance, results = random.Random(9), 0
    fields = read_check(kind, EXAMPLES / f"{name}.yaml").model_dump(exclude_unset=True, exclude={"kind"})
    for turn in range(120):
        group = {"material_group": chance.choice(list(GROUPS))} if "material_group" in fields else {}
        try:
            result = run(kind, **shaken(fields | (MORE.get(name, {}) if turn % 2 else {}), chance) | group)
        except InputError:
            continue
        except ValidationError as error:
            if error.title.endswith("Check"):
                continue
            raise
        results += 1
        assert TypeAdapter(CheckResult).validate_json(result.model_dump_json()) == result
        assert max(map(len, result_lines(result))) <= 80
        assert all(step.symbol and step.formula for group in result.groups for step in group.steps)
    assert results > 10


@pytest.mark.parametrize(("kind", "name"), [CASES[1], CASES[2], ("notch-strain", "notched-bar")])
def test_the_sheet_holds_every_step_and_shows_a_users_text_as_text(kind, name):
    result = example(kind, name, **MORE.get(name, {}) | {"name": "<script>$\\x_{a}$"})
    sheet = calculation_sheet(result, datetime.now(UTC))
    page = to_html(sheet).decode()

    assert "&lt;script&gt;$\\x_{a}$" in page
    assert "<script" not in page
    assert page.count("<tr") > sum(len(group.steps) for group in result.groups)
    assert "²</sub>" not in page
    assert to_pdf(sheet).startswith(b"%PDF")


def test_a_missed_safety_is_not_rounded_up_to_the_required_one():
    assert reached(Figure(name="S", value=1.49996, unit="", required=1.5, met=False)) == "1.499"
    assert reached(Figure(name="S", value=1.99996, unit="", required=2, met=False)) == "1.999"


GEAR_IN_KN = {"position_mm": 0, "pitch_diameter_mm": 42.6, "tangential_n": 1.665, "radial_n": 0.635}


@pytest.mark.parametrize(
    ("kind", "name", "change"),
    [
        ("fkm", "adi-local", {"local": {"normal": {"amplitude_mpa": 0.17, "gradient_per_mm": 1}}}),
        ("shaft", "gear-shaft", {"gears": [GEAR_IN_KN]}),
        ("notch-strain", "notched-bar", {"amplitude_mpa": 0.08, "form_factor": 1}),
    ],
)
def test_a_load_that_is_a_thousand_times_too_small_does_not_pass(kind, name, change):
    result = example(kind, name, required_safety=1.5, **change)

    assert result.outcome == "review"
    assert [flag.code for flag in result.flags if flag.needs_review] == ["implausible_stress"]
