import pytest

from castproof.errors import InputError
from castproof.lab.revisions import revise
from castproof.schemas.built_in import built_in_material, built_in_materials, reference_material
from castproof.schemas.material import NewMaterial
from castproof.schemas.names import name_key
from tests.lab.series import AS_PUBLISHED, fit, sn_rows, write

GRADE = built_in_material("EN-GJS-400-18U-LT")
CURVE = {"knee_amplitude_mpa": 120, "knee_cycles": 2e6, "slope_k": 7}


@pytest.fixture(scope="module")
def fits():
    names = ("MWR03", "MWR09", "MWR10")
    return {
        name: fit("sn", "sound_sn_tests.csv", [f"series={name}", *AS_PUBLISHED], knee_cycles=1.58e6) for name in names
    }


@pytest.mark.parametrize(
    "typed",
    ["en-gjs-400-18-lt", "GJS 400-18U LT", " EN–GJS–400–18U–LT", "gjs400_18ult", "DIN EN-GJS-400-18 LT", "GJS40018LT"],
)
def test_a_grade_is_found_however_it_is_typed(typed):
    assert reference_material(typed).name == "EN-GJS-400-18U-LT"


@pytest.mark.parametrize("typed", ["EN-GJS-400-18", "EN-GJS-400-18-RT", "EN-GJS-400-15", "EN-GJL-400-18-LT"])
def test_another_grade_gets_the_nearest_names_and_no_guess(typed):
    with pytest.raises(InputError, match=r"not known. The nearest names: [^.]*EN-GJS-400-18U-LT.*give --server"):
        reference_material(typed)


def test_names_that_differ_keep_different_keys():
    names = [sheet.name for sheet in built_in_materials()] + [
        "Heat 1-23",
        "Heat 12-3",
        "Heat 123",
        "Güte",
        "Gute",
        "+",
        "-",
    ]
    assert len(set(map(name_key, names))) == len(names)


def test_a_grade_for_design_checks_releases_nothing():
    assert built_in_material("gjs 800-8").bending_fatigue_limit_mpa == 375
    with pytest.raises(InputError, match=r"lacks density_g_cm3; reversed_curve"):
        reference_material("gjs 800-8")


def test_every_value_of_a_revision_has_its_source(fits):
    new = NewMaterial(
        name="Ours", yield_strength_mpa=245, density_g_cm3=7.08, source="Report 7", sources={"density_g_cm3": "Scale"}
    )
    sheet = revise(new, GRADE, {"A": fits["MWR10"], "B": fits["MWR09"]}, 1)

    assert (sheet.reversed_curve.slope_k, sheet.pulsating_curve.slope_k) == pytest.approx((6.86, 7.73), abs=0.005)
    inherited = f"EN-GJS-400-18U-LT, revision 1: {GRADE.sources['modulus_gpa']}"
    assert sheet.sources == {
        "reversed_curve": "Fitted to 20 tests: A",
        "pulsating_curve": "Fitted to 15 tests: B",
        "yield_strength_mpa": "Report 7",
        "density_g_cm3": "Scale",
        "tensile_strength_mpa": inherited,
        "modulus_gpa": inherited,
        "strain_life": inherited,
    }


def test_a_curve_at_r_0_is_inherited_from_the_same_material_only():
    first = revise(NewMaterial(name="Ours", reversed_curve=CURVE), GRADE, {}, 1)
    assert first.lacks() == ["pulsating_curve (measured at R = 0) or mean_stress_sensitivity"]

    second = revise(NewMaterial(name="Ours", pulsating_curve=CURVE | {"knee_amplitude_mpa": 80}), first, {}, 2)
    third = revise(NewMaterial(name="ours", reversed_curve=CURVE | {"knee_amplitude_mpa": 125}), second, {}, 3)
    assert third.for_release().pulsating_curve == second.pulsating_curve
    assert revise(NewMaterial(name="Ours", mean_stress_sensitivity=0.5), third, {}, 4).pulsating_curve is None


def test_a_strain_life_fit_gives_its_trilinear_curve():
    found = fit("strain-life", "strain_tests.csv", ["series=MWR01"])
    assert (
        revise(NewMaterial(name="Ours"), None, {"A": found}, 1).strain_life.elastic_parts
        == found.trilinear.elastic_parts
    )


def test_what_makes_no_material_is_refused(fits, tmp_path):
    without_ratio = fit("sn", write(tmp_path / "t.csv", "amplitude,cycles,outcome", sn_rows("MWR16")), knee_cycles=1e6)
    apart = {"slope_per_gpa": -0.05, "intercept": 10, "valid_modulus_gpa": (165, 174)}
    for values, named, cause in [
        ({"name": "gjs 700-2"}, {}, "is the built-in EN-GJS-700-2"),
        ({}, {"A": without_ratio}, "A states no stress ratio"),
        ({}, {"A": fits["MWR03"], "B": fits["MWR10"]}, "two fits give reversed_curve"),
        ({}, {"A": fit("size-effect", "reference_curves.csv")}, "gives no value"),
        ({"pulsating_curve": CURVE | {"knee_amplitude_mpa": 170}}, {}, "mean stress sensitivity of -"),
        ({"notch_line": apart}, {}, "no valid range in common"),
    ]:
        with pytest.raises(InputError, match=cause):
            revise(NewMaterial(**{"name": "Ours"} | values), GRADE, named, 1)


def test_a_source_carries_what_the_default_safety_factors_do_not_cover():
    scattered = fit("sn", "sound_sn_tests.csv", ["series=SR08"], knee_cycles=1e7)
    sheet = revise(
        NewMaterial(name="Ours"), GRADE, {"A": scattered, "B": fit("notch-line", "shrinkage_specimens.csv")}, 1
    )
    assert "safety factors rest on 1.30" in sheet.sources["reversed_curve"]
    assert "Raise safety_factor_indicated" in sheet.sources["notch_line"]


def test_a_notch_line_is_not_read_through_a_stiffer_modulus_line_than_it_was_fitted_with(tmp_path):
    rows = [(density, amplitude, 1e6, "x") for density, amplitude in ((6.7, 45), (6.85, 55), (7.0, 75))]
    notch = fit("notch-line", write(tmp_path / "t.csv", "density,amplitude,cycles,outcome", rows), material=GRADE.name)
    stiffer = {"slope_gpa_per_g_cm3": 65.2, "intercept_gpa": -288.4, "valid_density_g_cm3": (6.5, 7.1)}

    assert revise(NewMaterial(name="Ours"), GRADE, {"A": notch}, 1).notch_line
    with pytest.raises(InputError, match=r"8\.0 GPa too stiff, so notch factors would be 20 % too low"):
        revise(NewMaterial(name="Ours", modulus_line=stiffer), GRADE, {"A": notch}, 1)
