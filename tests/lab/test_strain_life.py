import numpy as np
import pytest

from castproof.errors import InputError
from castproof.lab.strain_curves import plastic_strain_at_life, strain_at_stress, stress_at_life_mpa
from tests.lab.series import fit, published, write

HEADING = "strain_amplitude_pct,stress_amplitude_mpa,cycles,outcome"
LIVES = np.geomspace(100, 5e6, 14)


def exact_rows(stress_mpa, lives=LIVES):
    strain_pct = 100 * (stress_mpa / 170e3 + 0.3 * (2 * lives) ** -0.7)
    return [(*row, "crack") for row in zip(strain_pct, stress_mpa, lives, strict=True)]


def test_mwr01_yields_at_341_mpa_in_the_usual_form_and_314_in_the_trilinear():
    found = fit("strain-life", "strain_tests.csv", ["series=MWR01"])
    assert (round(found.usual.cyclic_yield_mpa), round(found.trilinear.cyclic_yield_mpa)) == (341, 314)
    assert found.trilinear.stress_error < found.usual.stress_error / 3
    assert [entry.reason for entry in found.left_out] == ["a run-out"] * 2


@pytest.mark.parametrize("series", published("strain_life_published.csv"), ids=lambda row: row["series"])
def test_the_published_fits_come_out(series):
    found = fit("strain-life", "strain_tests.csv", [f"series={series['series']}"]).usual
    (elastic,) = found.elastic_parts
    assert found.cyclic_yield_mpa == pytest.approx(float(series["cyclic_yield_mpa"]), rel=0.007)
    assert (elastic.sigma_f_mpa, elastic.b) == pytest.approx(
        (float(series["sigma_f_mpa"]), float(series["b"])), rel=0.04
    )
    assert found.c == pytest.approx(float(series["c"]), rel=0.08)


def test_exact_points_give_their_curve_and_it_is_compatible(tmp_path):
    found = fit(
        "strain-life", write(tmp_path / "t.csv", HEADING, exact_rows(700 * (2 * LIVES) ** -0.1)), modulus_gpa=170
    )
    usual, (elastic,) = found.usual, found.usual.elastic_parts
    assert (elastic.sigma_f_mpa, elastic.b, usual.epsilon_f, usual.c) == pytest.approx((700, -0.1, 0.3, -0.7))
    assert (found.direct.k_prime_mpa, found.direct.n_prime) == pytest.approx((usual.k_prime_mpa, 1 / 7))
    stress_mpa = stress_at_life_mpa(usual, LIVES)
    assert strain_at_stress(usual, 170, stress_mpa) == pytest.approx(
        stress_mpa / 170e3 + plastic_strain_at_life(usual, LIVES)
    )


def test_a_trilinear_line_is_found_with_its_own_break(tmp_path):
    lives = np.array([100, 300, 1e3, 3e3, 6e3, 5e4, 1e5, 3e5, 8e5, 3e6, 8e6])
    at_knee_mpa = 290 * 100**-0.14
    stress_mpa = np.minimum(290 * (lives / 1e4) ** -0.03, 290 * (lives / 1e4) ** -0.14)
    stress_mpa = np.where(lives > 1e6, at_knee_mpa * (lives / 1e6) ** (-1 / 44.9), stress_mpa)
    found = fit(
        "strain-life", write(tmp_path / "t.csv", HEADING, exact_rows(stress_mpa, lives)), modulus_gpa=170
    ).trilinear
    assert [part.from_cycles for part in found.elastic_parts] == pytest.approx([0, 1e4, 1e6])
    assert stress_at_life_mpa(found, lives) == pytest.approx(stress_mpa)


@pytest.mark.parametrize(
    ("rows", "modulus_gpa", "cause"),
    [
        (exact_rows(700 * (2 * LIVES) ** -0.1), None, "Give modulus_gpa"),
        (exact_rows(700 * (2 * LIVES) ** -0.1)[8:], 170, "plastic line needs"),
        (exact_rows(100 * (2 * LIVES) ** 0.05), 170, "must fall"),
        ([(0.1, 160, 1e7, "runout")] * 3, 170, "only run-outs"),
        ([(0.3, 300, n, "crack") for n in (900, 1000, 1400)], 170, "single level"),
    ],
)
def test_series_without_a_curve_are_refused(tmp_path, rows, modulus_gpa, cause):
    with pytest.raises(InputError, match=cause):
        fit("strain-life", write(tmp_path / "t.csv", HEADING, rows), modulus_gpa=modulus_gpa)


def test_a_plastic_strain_that_does_not_add_up_to_the_total_is_refused(tmp_path):
    ranges = [(*row, 2 * (row[0] - row[1] / 1700)) for row in exact_rows(700 * (2 * LIVES) ** -0.1)]
    with pytest.raises(InputError, match="total strain less stress over modulus"):
        fit(
            "strain-life", write(tmp_path / "t.csv", f"{HEADING},plastic_strain_amplitude_pct", ranges), modulus_gpa=170
        )


def test_one_small_plastic_strain_decides_fwhr06s_ductility_coefficient():
    without, with_it = (
        fit("strain-life", "strain_tests.csv", ["series=FWHR06"], min_plastic_strain_pct=least).usual.epsilon_f
        for least in (0.01, 0.004)
    )
    assert (without, with_it) == pytest.approx((0.19, 0.34), abs=0.006)
