import numpy as np
import pytest

from castproof.errors import InputError
from tests.lab.series import fit, published, ramp_strain_pct, write

UP_AND_DOWN_MPA = np.r_[np.linspace(0, 70, 150), np.linspace(70, 0, 150)]
MODULI_GPA = (118, 131, 139, 127)


@pytest.mark.parametrize("sign", [1, -1], ids=["tension", "compression"])
def test_the_plateau_is_found_between_noise_and_yielding(tmp_path, sign):
    stress_mpa = sign * UP_AND_DOWN_MPA
    strains = [1e4 * ramp_strain_pct(stress_mpa, modulus, 7e-7, seed) for seed, modulus in enumerate(MODULI_GPA)]
    heading = "Kraft [N]," + ",".join(f"Dehnung {side} [µm/m]" for side in (1, 2, 3, 4))
    path = write(tmp_path / "t.csv", heading, np.c_[stress_mpa * 176.715, *strains].round(2))

    (specimen,) = fit("modulus", path, diameter_mm=15).used
    assert [ramp.modulus_gpa for ramp in specimen.ramps] == pytest.approx(MODULI_GPA, rel=0.004)
    assert specimen.modulus_gpa == pytest.approx(np.mean(MODULI_GPA), rel=0.003)
    with pytest.raises(InputError, match="diameter_mm"):
        fit("modulus", path)


def test_ramps_in_rows_are_told_apart_by_specimen_and_position(tmp_path):
    stress_mpa = np.linspace(0, 40, 9)
    ramps = [("A", "front", 160), ("A", "back", 170), ("B", "front", 140)]
    rows = [(*key, stress, stress / modulus / 10) for *key, modulus in ramps for stress in stress_mpa]
    found = fit("modulus", write(tmp_path / "t.csv", "specimen,position,stress_mpa,strain_pct", rows))
    assert {specimen.specimen: specimen.modulus_gpa for specimen in found.used} == pytest.approx({"A": 165, "B": 140})
    assert "2 of 4 positions" in found.notes[0]


@pytest.mark.parametrize(
    ("unit", "change", "cause"),
    [
        ("[%]", lambda strain: strain + 0.02, "no plateau"),
        ("[mm/mm]", np.copy, "Check the units"),
        ("", np.copy, "no unit"),
    ],
)
def test_a_ramp_with_an_offset_or_a_wrong_unit_is_refused(tmp_path, unit, change, cause):
    stress_mpa = np.linspace(0, 40, 50)
    path = write(
        tmp_path / "t.csv", f"stress,strain {unit}", np.c_[stress_mpa, change(ramp_strain_pct(stress_mpa, 160))]
    )
    with pytest.raises(InputError, match=cause):
        fit("modulus", path)


def test_the_172_weighed_specimens_give_their_line():
    found = fit("modulus-line", "modulus_density.csv", ["diameter_mm=15"])
    assert (len(found.used), round(found.slope_gpa_per_g_cm3, 1), round(found.intercept_gpa, 1)) == (172, 65.7, -300.1)
    assert found.valid_density_g_cm3 == (5.76, 7.21)


def test_four_positions_are_averaged_and_the_valid_range_only_narrows(tmp_path):
    rows = [(1000 * density, *(65 * density - 295 + side for side in (-3, -1, 1, 3))) for density in (6.6, 6.9, 7.1)]
    path = write(tmp_path / "t.csv", "Dichte [kg/m³],E1,E2,E3,E4", rows)
    found = fit("modulus-line", path, lowest_density_g_cm3=6.7)
    assert (found.slope_gpa_per_g_cm3, found.intercept_gpa, *found.valid_density_g_cm3) == pytest.approx(
        (65, -295, 6.7, 7.1)
    )
    with pytest.raises(InputError, match="within what was tested"):
        fit("modulus-line", path, lowest_density_g_cm3=6.5)


def test_specimens_on_the_published_notch_line_give_it_back(tmp_path):
    rows = []
    for density, cycles in ((6.7, 1e5), (6.8, 8e5), (6.9, 3e5), (7.0, 1e6)):
        notch_factor = 13.126 - 0.06894 * (65.2 * density - 296.4)
        rows.append((density, 166 * (2e6 / cycles) ** (1 / 7.03) / notch_factor, cycles, "fracture"))
    path = write(tmp_path / "t.csv", "density,amplitude,cycles,outcome", [*rows, (7, 20, 1e7, "runout")])
    found = fit("notch-line", path, material="gjs 450-18")
    assert (found.slope_per_gpa, found.intercept, found.largest_ratio) == pytest.approx((-0.06894, 13.126, 1))
    with pytest.raises(InputError, match="Give material"):
        fit("notch-line", path)


def test_a_line_that_the_safety_factor_does_not_cover_says_so():
    found = fit("notch-line", "shrinkage_specimens.csv")
    assert len(found.used) == 53
    assert found.largest_ratio > 2
    assert any("Raise safety_factor_indicated" in note for note in found.notes)


def test_lines_that_run_the_wrong_way_are_refused(tmp_path):
    rows = [(6.7, 170, 150, 1e6, "fracture"), (6.9, 160, 160, 1e6, "fracture"), (7.0, 150, 170, 1e6, "fracture")]
    path = write(tmp_path / "t.csv", "density,modulus,amplitude,cycles,outcome", rows)
    with pytest.raises(InputError, match="must rise"):
        fit("modulus-line", path)
    with pytest.raises(InputError, match="must fall"):
        fit("notch-line", path, material="EN-GJS-700-2")


def test_the_size_effect_of_the_reference_curves():
    found = fit("size-effect", "reference_curves.csv")
    assert len(found.used) == 6
    assert max(exponent for curve in found.used for exponent in curve.exponents[1:]) < 0.05
    assert round(max(curve.exponents[0] for curve in found.used), 2) == 0.14
    printed = published("reference_curves.csv")
    for point in (point for curve in found.used for point in curve.points):
        assert point.local_amplitude_mpa == pytest.approx(
            float(printed[point.row - 1]["local_amplitude_at_1e7_mpa"]), rel=0.012
        )


def test_the_size_effect_depends_on_the_life():
    where = ["material=GJS-400-18-LT", "stress_ratio=-1"]
    (curve,) = fit("size-effect", "reference_curves.csv", where, cycles=1e5, volume_mm3=6122.33).used
    assert curve.local_amplitude_mpa == pytest.approx(1.05 * 142 * 15.8 ** (1 / 6.52))


@pytest.mark.parametrize(("volume_mm3", "expected_mpa"), [(100, 180), (1, 200), (1e5, 162 * 0.81)])
def test_strength_is_interpolated_by_volume_and_never_rises_outside(tmp_path, volume_mm3, expected_mpa):
    path = write(tmp_path / "t.csv", "volume_mm3,local_amplitude_mpa", [(1000, 162), (10, 200)])
    (curve,) = fit("size-effect", path, volume_mm3=volume_mm3).used
    assert (curve.local_amplitude_mpa, curve.extrapolated) == (pytest.approx(expected_mpa), volume_mm3 != 100)


def test_a_slope_that_is_lost_in_the_scatter_and_a_size_effect_upside_down_are_noted(tmp_path):
    line = write(tmp_path / "a.csv", "density,modulus", [(6.8, 160), (6.9, 150), (7.0, 168), (7.1, 159)])
    sizes = write(tmp_path / "b.csv", "volume_mm3,local_amplitude_mpa", [(10, 140), (1000, 150)])
    assert "lost in the scatter" in fit("modulus-line", line).notes[0]
    assert "ν is below 0" in fit("size-effect", sizes).notes[0]
