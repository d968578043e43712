"""Every reason code and every refusal, each beside the nearest case that it must let pass."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage

from castproof.engine.inputs import CalibratedRange
from castproof.errors import InputError
from tests.engine.castings import (
    NOMINAL,
    REVERSED,
    STRENGTH_MPA,
    assessed,
    block,
    centres,
    codes,
    component,
    detail,
    notch_factor,
    porous,
    pull,
    scan,
    sound,
    tensor,
)
from tests.engine.test_elements import ring

ANY_COVERAGE = {"min_coverage": 0}


def calibrated(porous_end_g_cm3):
    return {"calibrated": CalibratedRange(porous_end_g_cm3, NOMINAL), "to_density": lambda readings, _: readings}


def pulled(stress_mpa, **design):
    """From 17.9 MPa on, all of it is critical volume."""
    return component(block(pull(stress_mpa)), **design)


@pytest.mark.parametrize(
    ("material", "nominal", "density", "amplitude", "ratio", "cycles", "modulus", "allowable", "utilisation"),
    [
        ("EN-GJS-400-18U-LT", 7.10, 6.9, 20, -1, 1e7, 153.48, 26.77, 0.7470),
        ("EN-GJS-400-18U-LT", 7.10, 6.9, 20, 0, 1e7, 153.48, 17.72, 1.1285),
        ("EN-GJS-450-18", 7.07, 7.0, 40, 0, 1e5, 160.00, 35.78, 1.1178),
        ("EN-GJS-700-2", 7.16, 6.7, 15, 0.7, 1e9, 140.44, 11.81, 1.2700),
    ],
)
def test_the_worked_values(material, nominal, density, amplitude, ratio, cycles, modulus, allowable, utilisation):
    prepared = pulled(amplitude, load=REVERSED | {"stress_ratio": ratio, "cycles": cycles}, material=material)
    result = assessed(prepared, porous(density, nominal=nominal))
    (finding,) = result.findings
    assert result.utilisation.indicated == finding.utilisation == pytest.approx(utilisation, abs=6e-5)
    assert (finding.modulus_gpa, finding.allowable_amplitude_mpa) == pytest.approx((modulus, allowable), abs=6e-3)
    assert (finding.amplitude_mpa, finding.mean_mpa) == pytest.approx(
        (amplitude, amplitude * (1 + ratio) / (1 - ratio))
    )
    assert finding.critical_plane == pytest.approx((1, 0, 0))
    assert (result.verdict, codes(result)) == (
        ("reject", {"utilisation_exceeded"}) if utilisation > 1 else ("release", set())
    )


def test_a_release_says_what_was_not_tested_and_repeats_its_policy():
    result = assessed(pulled(20, policy={"safety_factor_sound": 2.5}), sound())
    assert (result.summary, result.coverage, result.policy.safety_factor_sound) == ("release", 1, 2.5)
    assert result.utilisation.sound == pytest.approx(2.5 * 20 / STRENGTH_MPA)
    assert "dross" in result.notes[0]


@pytest.mark.parametrize(("density", "findings"), [(7.044, 0), (7.042, 1)])
def test_an_indication_begins_0_8_percent_below_nominal(density, findings):
    assert assessed(pulled(20), porous(density)).findings_total == findings


def test_density_out_of_range():
    assert codes(assessed(pulled(5), porous(6.62))) == set()
    result = assessed(pulled(5), porous(6.61))
    assert (result.verdict, codes(result)) == ("review", {"density_out_of_range"})
    result = assessed(pulled(20), porous(6.0))
    assert (result.verdict, codes(result)) == ("reject", {"density_out_of_range", "utilisation_exceeded"})
    assert result.utilisation.indicated == pytest.approx(2 * 20 * notch_factor(6.0) / STRENGTH_MPA, rel=1e-5)


def test_sound_overstressed():
    assert codes(assessed(pulled(68), sound())) == set()
    result = assessed(pulled(69), sound())
    assert (result.verdict, codes(result)) == ("review", {"sound_overstressed"})
    assert "trusted mask" in detail(result, "sound_overstressed")
    assert "trusted mask" not in detail(assessed(pulled(99), sound()), "sound_overstressed")


@pytest.mark.parametrize(("trusted", "masked", "factor"), [(True, True, 1.4), (True, False, 2), (False, True, 2)])
def test_only_a_trusted_mask_lowers_the_safety_factor(trusted, masked, factor):
    voxels = scan(sound(), mask=np.zeros((20, 20, 20)) if masked else None)
    result = assessed(pulled(80, policy={"trust_masks": trusted}), voxels)
    assert result.utilisation.sound == pytest.approx(factor * 80 / STRENGTH_MPA)


def test_a_mask_indicates_sound_metal_and_hides_nothing():
    mask = np.zeros((20, 20, 20))
    mask[2, 2, 2] = 255
    result = assessed(pulled(20, policy={"trust_masks": True}), scan(porous(6.9), mask=mask))
    assert [finding.notch_factor for finding in result.findings] == pytest.approx([2.5451, notch_factor(NOMINAL)], 1e-4)


@pytest.mark.parametrize(("static_mpa", "expected"), [(212, set()), (214, {"above_yield"}), (-214, {"above_yield"})])
def test_above_yield(static_mpa, expected):
    prepared = component(block(pull(20), pull(static_mpa)), REVERSED | {"static": [{"case": 2}]})
    assert codes(assessed(prepared, sound())) == expected


def test_above_yield_counts_assessed_voxels_only():
    prepared = component(
        block(pull(20), lambda x, y, z: tensor(yy=5 * x)), REVERSED | {"static": [{"case": 2}]}, policy=ANY_COVERAGE
    )
    assert codes(assessed(prepared, sound((16, 20, 20)))) == set()
    assert codes(assessed(prepared, sound((17, 20, 20)))) == {"above_yield"}


def test_low_cycle_of_a_constant_load():
    assert codes(assessed(pulled(20, load=REVERSED | {"cycles": 5e4}), sound())) == set()
    assert codes(assessed(pulled(20, load=REVERSED | {"cycles": 49_999}), sound())) == {"low_cycle"}


@pytest.mark.parametrize(
    ("amplitude", "density", "expected"),
    [(120, NOMINAL, set()), (121, NOMINAL, {"low_cycle"}), (47, 6.9, set()), (48, 6.9, {"low_cycle"})],
)
def test_low_cycle_of_a_spectrum_includes_the_factors(amplitude, density, expected):
    blocks = [{"amplitude": amplitude, "cycles": 10}, {"amplitude": 5, "cycles": 1e7}]  # σ_ref(5e4) is 241.2 MPa
    assert (
        codes(assessed(pulled(1, load={"kind": "spectrum", "case": 1, "blocks": blocks}), porous(density))) == expected
    )


def test_implausible_stress():
    assert codes(assessed(pulled(1.17), sound())) == set()
    for stress_mpa in (1.16, 0):
        assert codes(assessed(pulled(stress_mpa), porous(6.9))) == {"implausible_stress"}


def test_density_offset():
    assert codes(assessed(pulled(20), sound() * 1.007)) == set()
    result = assessed(pulled(20), porous(6.9) * 1.03)
    assert (result.verdict, codes(result)) == ("review", {"density_offset"})
    assert "sound_value" in detail(result, "density_offset")


def test_a_scan_with_an_offset_cannot_reject_but_another_scan_can():
    result = assessed(pulled(40), sound() * 0.98)
    assert result.utilisation.indicated > 1
    assert (result.verdict, codes(result)) == ("review", {"density_offset"})
    assert assessed(pulled(40), sound() * 0.98, porous(6.9)).verdict == "reject"


def test_coarse_scan():
    assert codes(assessed(pulled(20), scan(sound((10, 10, 10)), 6))) == set()
    assert codes(assessed(pulled(20), scan(sound((20, 20, 10)), (3, 3, 6.1)))) == {"coarse_scan"}


def test_material_missing_cannot_reject_but_a_closed_cavity_can():
    result = assessed(pulled(20), porous(0.0, np.s_[:2, 8:12, 8:12]))
    assert (result.verdict, codes(result)) == ("review", {"material_missing", "density_out_of_range"})
    assert result.findings[0].material_missing
    assert assessed(pulled(20), porous(0.0)).verdict == "reject"
    assert assessed(pulled(30), porous(6.7, np.s_[:3, 8:12, 8:12])).verdict == "reject"


def test_the_edge_of_the_grid_is_no_surface():
    values = porous(0.0, np.s_[9:, 8:12, 8:12])[:10]
    assert assessed(pulled(20, policy=ANY_COVERAGE), values).verdict == "reject"


def test_indication_outside_part():
    values = sound((30, 20, 20))
    values[22:25, 8:12, 8:12] = 6.8
    result = assessed(pulled(20), values)
    assert (result.verdict, codes(result), result.findings) == ("review", {"indication_outside_part"}, [])
    assert codes(assessed(pulled(20), scan(values, stock_mm=15))) == set()
    assert codes(assessed(pulled(20, policy={"stock_mm": 15}), values)) == set()
    assert codes(assessed(pulled(20, policy={"stock_mm": 9}), values)) == {"indication_outside_part"}


def ct_scan(spacing, blur_mm, stock_mm, pore=None, **settings):
    """The block with a feeder, in air: blurred, noisy and half a millimetre out of place."""
    empty = scan(sound((int(90 / spacing),) * 3), spacing, origin=-12.2)
    points = centres(empty) - (0.3, -0.3, 0.27)
    outside_mm = np.minimum((abs(points - 30) - 30 - stock_mm).max(axis=-1), (abs(points - (30, 30, 60)) - 11).max(-1))
    metal = np.clip(0.5 - outside_mm / spacing, 0, 1)
    if pore:
        metal -= 0.06 * (np.linalg.norm(points - pore, axis=-1) < 4)
    values = NOMINAL * ndimage.gaussian_filter(metal, blur_mm / spacing)
    return scan(values + np.random.default_rng(0).normal(0, 0.03, values.shape), spacing, -12.2, **settings)


@pytest.mark.parametrize(("spacing", "blur_mm"), [(1, 0.5), (2, 1), (3, 1.5)])
@pytest.mark.parametrize("stock_mm", [0, 4])
def test_a_sound_casting_in_air_is_released_from_ct(spacing, blur_mm, stock_mm):
    result = assessed(pulled(30), ct_scan(spacing, blur_mm, stock_mm, modality="ct"), tile_voxels=40)
    assert (result.summary, result.findings) == ("release", [])
    assert result.scans[0].surface_margin_mm == pytest.approx(spacing * 3**0.5)


def test_noise_on_a_curved_surface_is_no_finding():
    prepared = component(block(pull(40), kind="tet10", cubes=(2, 4, 2), bend=ring))
    values = sound((72, 48, 32)) + np.random.default_rng(0).normal(0, 0.03, (72, 48, 32))
    result = assessed(prepared, scan(values, 2, origin=(-48.7, -1.3, -0.4), modality="ct"))
    assert (result.summary, result.findings) == ("release", [])


def test_without_a_margin_the_blurred_skin_is_a_review():
    assert "material_missing" in codes(assessed(pulled(5), ct_scan(1, 0.5, 0)))


def test_a_pore_under_the_skin_is_found_through_the_margin():
    result = assessed(pulled(30), ct_scan(1, 0.5, 0, pore=(5, 30, 30), modality="ct"))
    assert (result.verdict, result.findings_total) == ("reject", 1)
    assert result.findings[0].bounds.min_mm[0] < 0.5


def test_surface_not_inspected():
    assert codes(assessed(pulled(20), scan(sound(), surface_margin_mm=6))) == set()
    assert "surface_not_inspected" in codes(assessed(pulled(5), scan(sound(), surface_margin_mm=6.1)))


def test_a_wall_that_is_all_margin_has_no_data():
    def tapered(x, y, z):
        return x, y, 30 + (z - 30) * np.where(x > 20, 0.05, 1)

    prepared = component(block(pull(20), cubes=(3, 1, 1), bend=tapered))
    assert "coverage_too_low" in codes(assessed(prepared, scan(sound((60, 60, 60)), 1, modality="ct")))


@pytest.mark.parametrize(
    ("end", "density", "expected"), [(6.8, 6.81, 0), (6.8, 6.79, 1), (7.08, 7.085, 0), (7.08, 7.07, 1)]
)
def test_outside_calibration(end, density, expected):
    result = assessed(pulled(5), scan(porous(density), extras=calibrated(end)))
    assert codes(result) == ({"outside_calibration"} if expected else set())


def test_a_gain_that_the_clamp_hides_is_a_review():
    def read_high_by(offset_g_cm3):
        return assessed(pulled(30), scan(porous(6.9) + offset_g_cm3, extras=calibrated(6.6)))

    assert read_high_by(0).verdict == "reject"
    hidden = read_high_by(0.2)
    assert (hidden.findings, codes(hidden)) == ([], {"outside_calibration"})
    assert "7.300 against 7.100" in detail(hidden, "outside_calibration")
    assert hidden.scans[0].median_density_g_cm3 == NOMINAL
    assert assessed(pulled(30), scan(sound() + 0.05, extras=calibrated(6.6))).verdict == "release"


def test_a_gain_cannot_hide_half_in_the_calibration_and_half_behind_its_clamp():
    extras = calibrated(6.6) | {"calibrated": CalibratedRange(6.6, NOMINAL + 0.05)}
    assert assessed(pulled(30), scan(porous(6.95), extras=extras)).verdict == "reject"
    assert codes(assessed(pulled(30), scan(porous(6.95) + 0.1, extras=extras))) == {"outside_calibration"}


def test_strong_echoes_cannot_outweigh_weak_ones_and_a_fill_value_is_no_echo():
    values = sound()
    values[8:12, 8:12, 8:12] = np.where(np.indices((4, 4, 4)).sum(axis=0) % 2, 6.7, 7.5)
    (finding,) = assessed(pulled(20), scan(values, extras=calibrated(6.6))).findings
    assert finding.density_g_cm3 == pytest.approx(6.9, abs=1e-4)
    values[8:12, 8:12, 8:12] = 50
    assert codes(assessed(pulled(20), scan(values, extras=calibrated(6.6)))) == {"data_gap"}


def test_coverage_too_low():
    result = assessed(pulled(20), sound((15, 20, 20)))
    assert (result.verdict, codes(result)) == ("review", {"coverage_too_low"})
    result = assessed(pulled(20, policy={"min_coverage": 0.7}), sound((15, 20, 20)))
    assert result.verdict == "release"
    assert "partial coverage: 7" in result.summary


def test_data_gap_whatever_the_coverage():
    prepared = pulled(20, policy=ANY_COVERAGE)
    assert codes(assessed(prepared, porous(np.nan, np.s_[9:11, 9:11, 9:11]), tile_voxels=10)) == set()
    result = assessed(prepared, porous(np.nan, np.s_[9:12, 9:12, 9]), tile_voxels=10)
    assert (result.verdict, codes(result)) == ("review", {"data_gap"})
    assert "243 mm³" in detail(result, "data_gap")


@pytest.mark.parametrize(
    "where", [np.s_[:5, 8:13, 8:13], np.s_[1:19, 1:19, 1:19]], ids=["at the edge", "most of the scan"]
)
def test_what_was_not_scanned_is_no_data_gap(where):
    assert codes(assessed(pulled(20, policy=ANY_COVERAGE), porous(np.nan, where))) == set()


def test_a_data_gap_needs_critical_volume_that_no_other_scan_assessed():
    gap, zone = porous(np.nan), {"shape": "box", "min_mm": (20, 20, 20), "max_mm": (40, 40, 40)}
    assert codes(assessed(pulled(17), gap)) == set()
    assert codes(assessed(pulled(20, exclusion_zones=[zone]), gap)) == set()
    assert codes(assessed(pulled(20), gap, scan(sound((10, 10, 10)), 2, origin=22))) == set()
    assert codes(assessed(pulled(20, policy=ANY_COVERAGE), gap, gap)) == {"data_gap"}


def test_shrinkage_that_a_mask_marks_without_a_density_is_a_data_gap():
    values = porous(np.nan, np.s_[0, 9, 9])
    assert codes(assessed(pulled(20), scan(values, mask=np.isnan(values)))) == {"data_gap"}


@pytest.mark.parametrize("reading", [np.inf, -np.inf, -9999, 65535])
def test_a_wild_reading_is_no_data_and_cannot_hide_shrinkage(reading):
    values = porous(6.8)
    values[10, 10, 10] = reading
    result = assessed(pulled(30), values)
    assert (result.verdict, result.voxels.assessed) == ("reject", 20**3 - 1)


@pytest.mark.parametrize(
    ("voxels", "message"),
    [
        (scan(sound(), origin=1000), r"x 998.5 to 1058.5.*part's is x 0 to 60"),
        (scan(sound((1, 20, 20)), origin=(61, 0, 0)), "no assessed voxel"),
        (scan(sound(density=np.nan)), "no assessed voxel.*no data"),
        (scan(1000 * sound()), "probably kg/m3"),
        (scan(sound(), unit="kg/m3"), "probably g/cm3"),
        (scan(0.89 * sound()), "more than 10 %"),
        (scan(0 * sound()), "median of about 0 "),
        (scan(sound(), sound_value=7100), "sound_value of 7100"),
        (scan(sound(), 0.003), "length unit"),
        (scan(sound(), axes=np.array([[3.0, 1, 0], [0, 3, 0], [0, 0, 3]])), "sheared"),
    ],
)
def test_a_bad_scan_is_refused_even_beside_a_good_one(voxels, message):
    with pytest.raises(InputError, match=message):
        assessed(pulled(20), sound(), voxels)


@pytest.mark.parametrize("value", [np.nan, np.inf])
def test_non_finite_stress_is_refused_where_it_is_used(value):
    model = block(pull(20), pull(20))
    model.stress_mpa[1, 5, 3] = value
    assert assessed(component(model), sound()).verdict == "release"
    with pytest.raises(InputError, match="case 2 has non-finite"):
        component(model, REVERSED | {"static": [{"case": 2}]})


@pytest.mark.parametrize("case", [3, "torsion"])
def test_an_unknown_case_is_refused_with_those_that_exist(case):
    with pytest.raises(InputError, match=r"1 \('case 1'\), 2 \('case 2'\)"):
        component(block(pull(1), pull(2)), REVERSED | {"case": case})


def test_a_name_that_two_cases_share_is_refused():
    with pytest.raises(InputError, match="2 load cases named"):
        component(replace(block(pull(1), pull(2)), case_names=("S", "S")), REVERSED | {"case": "S"})


def test_an_own_iron_needs_a_plausible_measured_sensitivity():
    curve = {"knee_amplitude_mpa": 150, "knee_cycles": 1e7, "slope_k": 7}
    iron = {"name": "ours", "density_g_cm3": 7.1, "yield_strength_mpa": 250, "reversed_curve": curve}
    prepared = pulled(20, material=iron | {"mean_stress_sensitivity": 0.4}, load=REVERSED | {"stress_ratio": 0})
    assert assessed(prepared, sound()).utilisation.sound == pytest.approx(2 * 20 * 1.4 / 150)
    with pytest.raises(ValueError, match="mean_stress_sensitivity"):
        pulled(20, material=iron)
    with pytest.raises(InputError, match="R = 0 is the lower"):
        pulled(20, material=iron | {"pulsating_curve": curve | {"knee_amplitude_mpa": 200}})


def test_a_reject_by_a_speck_on_an_edge_points_to_the_margin():
    def reason(where):
        one_scan = scan(porous(6.7, where), surface_margin_mm=3)
        return detail(assessed(component(block(pull(45))), one_scan), "utilisation_exceeded")

    assert "blur or noise" not in reason(np.s_[:8, :8, :8])
    speck = sound((60, 60, 60))
    speck[2:4, 2:4, 2:4] = 6.7
    result = assessed(component(block(pull(45))), scan(speck, spacing=1.0, surface_margin_mm=2))
    assert "blur or noise" in detail(result, "utilisation_exceeded")


def test_an_overstressed_place_that_no_scan_saw_is_named():
    prepared = component(block(lambda x, y, z: tensor(xx=20 + x)), policy=ANY_COVERAGE)
    partial = assessed(prepared, sound((15, 20, 20)))
    assert partial.verdict == "release"
    assert f"utilisation {80 * 2 / STRENGTH_MPA:.2f}" in partial.notes[0]
    assert not any("No scan assessed" in note for note in assessed(prepared, sound()).notes)


@pytest.mark.parametrize(("policy", "expected"), [({}, {"coverage_too_low"}), ({"min_coverage": 0.98}, set())])
def test_an_overstressed_place_in_the_last_per_cent_needs_the_oems_word(policy, expected):
    prepared = component(block(lambda x, y, z: tensor(xx=20 + 0.3 * (x + y + z))), policy=policy)
    values = sound()
    assert codes(assessed(prepared, values)) == {"sound_overstressed"}
    values[np.indices(values.shape).sum(axis=0) > 51] = np.nan
    result = assessed(prepared, values)
    assert 0.99 < result.coverage < 1
    assert codes(result) == expected
