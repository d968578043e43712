import numpy as np
import pytest

from castproof.engine.assess import assess
from castproof.engine.caveats import material_notes
from castproof.engine.executor import Threads
from castproof.engine.strength import Strength
from castproof.errors import InputError
from castproof.schemas.built_in import REFERENCE_NAMES, reference_material
from castproof.schemas.impact import ImpactTest
from castproof.schemas.material import Material
from castproof.schemas.policy import Policy
from tests.engine.castings import (
    IRON,
    STRENGTH_MPA,
    assessed,
    block,
    codes,
    component,
    detail,
    porous,
    pull,
    scan,
    sound,
)

LINES = {
    "modulus_line": {"slope_gpa_per_g_cm3": 60, "intercept_gpa": -260, "valid_density_g_cm3": (6.5, 7.1)},
    "notch_line": {"slope_per_gpa": -0.05, "intercept": 10, "valid_modulus_gpa": (148, 157)},  # 6.8 to 6.95 g/cm³
}
OWN = Material(**reference_material(IRON).model_dump() | LINES | {"name": "Ours", "revision": 3})
REQUIRED = {"temperature_c": -20, "mean_j": 12}


@pytest.mark.parametrize(
    ("density", "notch_factor", "reasons"),
    [(6.9, 2.3, set()), (6.7, 2.9, {"density_out_of_range"}), (7.03, 2.15, set())],
    ids=["inside", "below", "above: held at the end"],
)
def test_own_lines_give_the_notch_factor_within_their_own_range(density, notch_factor, reasons):
    result = assessed(component(block(pull(20)), material=OWN), porous(density))
    assert result.utilisation.indicated == pytest.approx(20 / STRENGTH_MPA * notch_factor * 2, rel=1e-4)
    assert (codes(result), result.material.revision) == (reasons, 3)
    assert any("own modulus_line and notch_line" in note for note in result.notes)


def test_a_narrow_range_does_not_shrink_what_must_be_inspected():
    strength = Strength(OWN, Policy())
    assert strength.critical_base_utilisation == pytest.approx(1 / (2 * (10 - 0.05 * (60 * 6.617 - 260))))
    tolerable = strength.tolerable_density_g_cm3(1 / (2 * np.array([2.3, 2.1])))
    assert tolerable == pytest.approx([6.9, strength.threshold_g_cm3])


@pytest.mark.parametrize(
    ("required", "test", "words"),
    [
        (REQUIRED, {"energies_j": [11, 12, 13]}, None),
        (REQUIRED, {"energies_j": [11, 12, 12]}, "below the required 12 J"),
        (REQUIRED, None, "no test at -20 °C is given"),
        (None, {"energies_j": [9, 9, 9], "requirement": REQUIRED}, "below the required 12 J"),
        (REQUIRED, {"energies_j": [9, 9, 9], "requirement": REQUIRED | {"mean_j": 5}}, "below the required 12 J"),
    ],
)
def test_an_impact_requirement_that_is_not_shown_to_be_met_means_review(required, test, words):
    part = component(block(pull(20)), policy={"impact_requirement": required})
    result = assess(
        part, "1", [scan(sound())], Threads(), impact_test=test and ImpactTest(temperature_c=-20, **test)
    ).result
    assert (result.verdict, result.impact_checks[0].passed) == (("review", False) if words else ("release", True))
    assert words is None or words in detail(result, "impact_requirement_failed")


def test_an_impact_test_without_any_requirement_is_refused():
    test = ImpactTest(temperature_c=-20, energies_j=[3, 3, 3])
    with pytest.raises(InputError, match="no requirement"):
        assess(component(block(pull(20))), "1", [scan(sound())], Threads(), impact_test=test)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"yield_strength_mpa": 140}, "ranges would halve"),
        ({"pulsating_curve": None, "mean_stress_sensitivity": 0.3}, "guideline's estimate"),
        ({"density_g_cm3": 7.3}, "was weighed"),
    ],
)
def test_slips_that_make_an_iron_look_stronger_are_noted(values, words):
    (note,) = material_notes(Material(**reference_material(IRON).model_dump() | values | {"sources": {}}))
    assert words in note
    assert not any(list(material_notes(reference_material(name))) for name in REFERENCE_NAMES)
