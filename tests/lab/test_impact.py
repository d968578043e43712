import pytest

from castproof.errors import InputError
from tests.lab.series import fit, transition_rows, write

PENDULUM = {"mass_kg": 20, "length_m": 0.8, "release_angle_deg": 120}
WEIGHT_J = 20 * 9.80665 * 0.8
REQUIRED = {"required_mean_j": 12, "required_temperature_c": -20}


@pytest.fixture
def impact(tmp_path):
    def evaluate(rows, heading="temperature_c,energy_j", **stated):
        return fit("impact", write(tmp_path / "t.csv", heading, rows), **stated)

    return evaluate


@pytest.mark.parametrize(("notch", "ligament_cm2"), [("V", 0.8), ("U", 0.5)])
def test_energy_and_toughness_from_angles(impact, notch, ligament_cm2):
    found = impact([(20, 60), (20, 90)], "Temperatur,Steigwinkel [°]", notch=notch, friction_j=1.5, **PENDULUM)
    energies_j = [WEIGHT_J * (0.5 + 0.5) - 1.5, WEIGHT_J * 0.5 - 1.5]
    assert [blow.energy_j for blow in found.used] == pytest.approx(energies_j)
    assert found.used[0].toughness_j_cm2 == pytest.approx(energies_j[0] / ligament_cm2)


def test_a_free_swing_gives_the_friction_and_a_higher_rise_is_refused(impact):
    found = impact([("A", 60)], "specimen,rise_angle_deg", free_rise_angle_deg=90, **PENDULUM)
    assert found.used[0].energy_j == pytest.approx(WEIGHT_J * 0.5)
    with pytest.raises(InputError, match="from the hanging pendulum"):
        impact([(20, 125)], "T,beta", **PENDULUM)
    with pytest.raises(InputError, match="mass_kg"):
        impact([(20, 60)], "T,beta")


def test_the_transition_lies_midway_between_the_shelves(impact):
    exact, noisy = impact(transition_rows()).transition, impact(transition_rows(noise_j=0.7)).transition
    assert tuple(exact.model_dump().values()) == pytest.approx((4, 18, -32, 18), abs=1e-3)
    assert noisy.temperature_c == pytest.approx(-32, abs=4)


@pytest.mark.parametrize(
    "energy_j", [lambda at_c: 17 + at_c % 7 / 10, lambda at_c: 10 - at_c / 10], ids=["shelf", "falling"]
)
def test_no_transition_is_invented(impact, energy_j):
    assert impact([(at_c, energy_j(at_c)) for at_c in range(-60, 41, 20)]).transition is None


@pytest.mark.parametrize(
    ("rows", "more", "shortfall"),
    [
        ([(-20, 11.9), (-20, 12.2), (-20, 11.9), (20, 5)], {}, None),
        ([(-40, 12), (-40, 13), (-40, 14)], {}, None),
        ([(-20, 11), (-20, 12), (-20, 12.9), (0, 30)], {}, "mean energy is 11.967 J"),
        ([(-20, 15), (-20, 15)], {}, "2 of the 3 specimens"),
        ([(-10, 15)] * 3, {}, "warmer"),
        ([(-20, 8), (-20, 15), (-20, 15)], {"required_single_j": 9}, "one specimen has 8 J"),
    ],
)
def test_a_set_is_checked_against_the_requirement(impact, rows, more, shortfall):
    check = impact(rows, **REQUIRED | more).check
    assert check.passed == (shortfall is None)
    assert [shortfall in found for found in check.shortfalls] == [True] * bool(shortfall)
