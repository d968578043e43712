import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pylife.strength.meanstress import fkm_goodman

from castproof.engine.strength import iron_of
from castproof.fatigue.curves import damage_per_cycle, mean_stress_sensitivity, strength_mpa
from castproof.fatigue.damage import base_utilisation, sensitivity_of_cycles
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.fatigue.shrinkage import ShrinkageLines
from castproof.fatigue.stress import largest_weighted_principal
from castproof.schemas.built_in import reference_material
from tests.engine.castings import IRON, matrices

_IRON = iron_of(reference_material(IRON))


@pytest.mark.parametrize(
    ("name", "cycles", "sensitivity", "strength"),
    [
        ("EN-GJS-400-18U-LT", 1e7, 0.5106, 136.28),
        ("EN-GJS-450-18", 1e5, 0.6949, 254.20),
        ("EN-GJS-700-2", 1e9, 0.5000, 156.90),
    ],
)
def test_the_reference_irons_give_the_worked_strength(name, cycles, sensitivity, strength):
    iron = iron_of(reference_material(name))
    assert mean_stress_sensitivity(iron, cycles) == pytest.approx(sensitivity, abs=5e-5)
    assert strength_mpa(iron.reversed_curve, cycles) == pytest.approx(strength, abs=5e-3)


def test_the_sensitivity_stops_growing_below_50_000_cycles():
    assert (
        mean_stress_sensitivity(_IRON, 10) == mean_stress_sensitivity(_IRON, 5e4) > mean_stress_sensitivity(_IRON, 6e4)
    )


@given(st.floats(1e2, 1e12))
def test_life_is_the_inverse_of_strength(cycles):
    curve = _IRON.reversed_curve
    assert damage_per_cycle(curve, strength_mpa(curve, cycles)) == pytest.approx(1 / cycles)


@pytest.mark.parametrize("mean", [-50.0, -10.0, -4.0, 0.0, 10.0, 17.0, 29.0])
def test_the_first_three_ranges_of_the_haigh_diagram_agree_with_pylife(mean):
    expected = fkm_goodman(np.array([10.0]), np.array([mean]), 0.5, 0.5 / 3, -1)[0]
    assert equivalent_amplitude_mpa(10.0, mean, 0.5) == pytest.approx(expected)


def test_the_fourth_range_no_longer_depends_on_the_mean():
    assert equivalent_amplitude_mpa(10.0, 500.0, 0.5) == pytest.approx(3 * 10 * 1.5**2 / 3.5)


@pytest.mark.parametrize(
    ("density", "modulus", "factor"), [(6.9, 153.48, 2.5451), (7.0, 160.0, 2.0956), (6.7, 140.44, 3.4441)]
)
def test_density_gives_the_worked_modulus_and_notch_factor(density, modulus, factor):
    lines = ShrinkageLines()
    assert lines.modulus_gpa(density, 7.1) == pytest.approx(modulus)
    assert lines.notch_factor(density, 7.1) == pytest.approx(factor, abs=5e-5)
    assert lines.density_g_cm3(np.array(factor)) == pytest.approx(density, abs=1e-4)


def test_a_density_above_nominal_earns_nothing():
    assert ShrinkageLines().notch_factor(7.3, 7.1) == pytest.approx(1.646, abs=1e-3)


@given(st.lists(st.integers(-300, 300), min_size=6, max_size=6))
def test_principal_stresses_agree_with_lapack(components):
    stress = np.array(components, float)
    lowest, _, highest = np.linalg.eigvalsh(matrices(stress))
    expected = max(1.5 * highest, -0.5 * lowest, 0)
    assert largest_weighted_principal(stress, 1.5, 0.5, 0.0) == pytest.approx(expected, abs=1e-4)


def test_the_worked_spectrum():
    cycles = np.array([(60, 0, 1e4), (40, 20, 1e6), (20, 20, 1e9)]).T
    sensitivity = sensitivity_of_cycles(_IRON, cycles, 3)
    curve = _IRON.reversed_curve.for_variable_amplitudes()
    assert sensitivity == pytest.approx(0.5447, abs=5e-5)
    assert base_utilisation(curve, 1, cycles, 3, 0, sensitivity, np.empty((3, 3)))[0] == pytest.approx(0.3829, abs=5e-5)


@given(st.lists(st.tuples(st.floats(0.1, 300), st.floats(0, 12)), min_size=2, max_size=8), st.floats(0.1, 1))
def test_at_its_base_utilisation_a_spectrum_does_the_allowable_damage(blocks, allowable):
    cycles = np.array([(amplitude, 0, 10**exponent) for amplitude, exponent in blocks]).T
    curve = _IRON.reversed_curve.for_variable_amplitudes()
    base, _ = base_utilisation(curve, allowable, cycles, len(blocks), 0, 0.5, np.empty(cycles.shape))
    assert sum(count * damage_per_cycle(curve, size / base) for size, _, count in cycles.T) == pytest.approx(
        allowable, 1e-4
    )
