from math import log10

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from castproof.errors import InputError
from castproof.ndt.radiograph import evaluate_films
from castproof.schemas.built_in import REFERENCE_NAMES, reference_material
from castproof.schemas.radiograph import FilmSettings
from castproof.schemas.spot import Spot
from castproof.spot.assessment import assess_spot
from castproof.spot.gl_levels import gl_curve
from tests.engine import castings
from tests.ndt.test_radiograph import SOUND, band

IRON_400, IRON_450, IRON_700 = REFERENCE_NAMES
GL = {"gamma_m": 1, "roughness_rz_um": 2.5}


def assessed(material=IRON_400, film=None, **stated):
    spot = Spot(material=material, **{"amplitude_mpa": 20, "stress_ratio": -1, "cycles": 1e7} | stated)
    return assess_spot(spot, reference_material(material), film)


def allowable_mpa(method, **stated):
    return next(rated.allowable_amplitude_mpa for rated in assessed(**stated).methods if rated.method == method)


def film(image, diameter_mm=15, nominal=7.1):
    return evaluate_films({"film": image}, FilmSettings(diameter_mm=diameter_mm), nominal)


@pytest.mark.parametrize(
    ("material", "density", "amplitude", "ratio", "cycles", "worked"),
    [
        (IRON_400, 6.9, 20, -1, 1e7, (153.48, 2.5451, 0.5106, 136.28, 26.77, 0.7470)),
        (IRON_400, 6.9, 20, 0, 1e7, (153.48, 2.5451, 0.5106, 136.28, 17.72, 1.1285)),
        (IRON_450, 7.0, 40, 0, 1e5, (160.00, 2.0956, 0.6949, 254.20, 35.78, 1.1178)),
        (IRON_700, 6.7, 15, 0.7, 1e9, (140.44, 3.4441, 0.5000, 156.90, 11.81, 1.2700)),
    ],
)
def test_the_worked_values_of_the_density_method(material, density, amplitude, ratio, cycles, worked):
    result = assessed(material, density_g_cm3=density, amplitude_mpa=amplitude, stress_ratio=ratio, cycles=cycles)
    (rated,) = result.methods
    factors = [
        rated.factors[name] for name in ("modulus_gpa", "notch_factor", "mean_stress_sensitivity", "strength_mpa")
    ]
    assert (*factors, rated.allowable_amplitude_mpa, rated.utilisation) == pytest.approx(worked, rel=3e-4)
    assert result.verdict == ("reject" if worked[-1] > 1 else "release")


@settings(max_examples=8)
@given(st.sampled_from(REFERENCE_NAMES), st.floats(6.5, 7.0), st.floats(5, 60), st.floats(-3, 0.8), st.floats(4, 9))
def test_a_spot_and_a_voxel_agree(material, density, amplitude, ratio, lg_cycles):
    load = {"stress_ratio": ratio, "cycles": 10**lg_cycles}
    part = castings.component(castings.block(castings.pull(amplitude)), castings.REVERSED | load, material=material)
    voxels = castings.assessed(part, castings.porous(density, nominal=reference_material(material).density_g_cm3))
    spot = assessed(material, density_g_cm3=density, amplitude_mpa=amplitude, **load)

    assert spot.methods[0].utilisation == pytest.approx(voxels.utilisation.indicated, rel=1e-4)
    life = voxels.findings[0].life
    assert spot.methods[0].life_cycles == (life if life == "over 1e12" else pytest.approx(life, rel=1e-2))
    assert castings.codes(spot) == castings.codes(voxels) - {"sound_overstressed"}


@pytest.mark.parametrize(
    ("stated", "table"),
    [
        ({"method": "cc_class"}, [(123, 1.73), (88, 1.82), (83, 2.24), (70, 1.65), (69, 1.54)]),
        ({"method": "h_class"}, [(127, 1.58), (95, 1.65), (85, 1.82), (70, 1.71), (65, 1.62)]),
        ({"method": "h_class", "net_section": True}, [(130, 1.61), (98, 1.75), (86, 1.72), (77, 1.84), (70, 1.70)]),
    ],
)
def test_the_class_curves_at_97_7_percent(stated, table):
    for number, (knee_mpa, scatter) in enumerate(table, 1):
        design_mpa = knee_mpa / 10 ** (2 * 0.39 * log10(scatter))
        found = [allowable_mpa(**stated, **{stated["method"]: number}, cycles=cycles) for cycles in (1.58e5, 1.58e7)]
        assert found == pytest.approx([design_mpa * 10 ** (1 / 7), design_mpa * 10 ** (-1 / 44.9)])


@pytest.mark.parametrize(
    ("tensile_mpa", "reversed_mpa", "pulsating_mpa", "slope"),
    [(351, 106.6, 88.6, 11.13), (443, 118.6, 96.1, 11.00), (713, 153.8, 115.7, 10.74)],
)
def test_the_worked_values_of_gl_level_1(tensile_mpa, reversed_mpa, pulsating_mpa, slope):
    curve = gl_curve(tensile_mpa, 2.5, 1, 1).curve
    stated = GL | {"gl_level": 1, "tensile_strength_mpa": tensile_mpa, "cycles": curve.knee_cycles}
    found = [round(allowable_mpa("gl_level", **stated, stress_ratio=ratio), 1) for ratio in (-1, 0)]
    assert (*found, round(curve.slope, 2)) == (reversed_mpa, pulsating_mpa, slope)
    assert curve.knee_cycles == pytest.approx(2.96e6, rel=0.02)


def test_gl_levels_wall_thickness_and_partial_factor():
    assert [round(gl_curve(431, 2.5, j, 1).curve.knee_amplitude_mpa, 1) for j in range(1, 6)] == [
        117.1,
        99.5,
        84.6,
        71.9,
        61.1,
    ]
    nominal, measured = gl_curve(400, 2.5, 1, 1.25, wall_mm=100).curve, gl_curve(424, 2.5, 1, 1).curve
    assert nominal.knee_amplitude_mpa == pytest.approx(measured.knee_amplitude_mpa * 4**-0.1 / 1.25)


@pytest.mark.parametrize(
    ("stated", "verdict", "codes"),
    [
        ({"density_g_cm3": 7.08, "amplitude_mpa": 60}, "release", set()),
        ({"density_g_cm3": 7.08, "amplitude_mpa": 60, "cc_class": 1}, "reject", {"utilisation_exceeded"}),
        ({"density_g_cm3": 7.08, "amplitude_mpa": 70}, "review", {"sound_overstressed"}),
        ({"density_g_cm3": 7.25}, "review", {"density_offset"}),
        ({"density_g_cm3": 6.5, "amplitude_mpa": 5}, "review", {"density_out_of_range"}),
        ({"density_g_cm3": 7.1, "stress_ratio": None, "mean_mpa": -220}, "review", {"above_yield"}),
        ({"density_g_cm3": 7.1, "cycles": 1e4}, "review", {"low_cycle"}),
        ({"density_g_cm3": 7.1, "amplitude_mpa": 0.02}, "review", {"implausible_stress"}),
        ({"cc_class": 1}, "review", {"no_density"}),
    ],
)
def test_the_verdict_rules(stated, verdict, codes):
    result = assessed(**stated)
    assert (result.verdict, castings.codes(result)) == (verdict, codes)


def test_each_method_that_is_not_applied_says_what_it_needs():
    result = assessed(cc_class=2, gamma_m=1.1)
    assert [rated.method for rated in result.methods] == ["cc_class"]
    assert [skipped.needs for skipped in result.skipped] == [
        "density_g_cm3 or a radiograph",
        "h_class",
        "roughness_rz_um",
    ]


def test_a_radiograph_gives_the_density_and_another_gauge_neither_releases_nor_rejects():
    flawed = SOUND - band(10, 2)
    result = assessed(film=film(flawed), amplitude_mpa=60)
    assert (result.verdict, result.indicated, result.density_g_cm3) == ("reject", True, film(flawed).density_g_cm3)
    assert not assessed(film=film(SOUND)).indicated
    for amplitude_mpa in (5, 60):
        other = assessed(film=film(flawed, diameter_mm=25), amplitude_mpa=amplitude_mpa)
        assert (other.verdict, "uncalibrated_geometry" in castings.codes(other)) == ("review", True)


def test_input_that_says_nothing_or_contradicts_itself_is_refused():
    for stated, cause in [
        ({}, "Nothing is known"),
        ({"density_g_cm3": 6900}, "kg/m³"),
        ({"density_g_cm3": 6.9, "film": film(SOUND)}, "either"),
        ({"film": film(SOUND, nominal=7.16)}, "nominal density of 7.16"),
    ]:
        with pytest.raises(InputError, match=cause):
            assessed(**stated)


def test_an_impact_requirement_is_not_passed_over():
    with pytest.raises(ValueError, match="a spot has no impact test"):
        assessed(density_g_cm3=7.1, policy={"impact_requirement": {"temperature_c": -20, "mean_j": 12}})
