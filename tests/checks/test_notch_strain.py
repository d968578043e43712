"""Notch strain against pyLife's cyclic curve, SciPy's roots and the curves' own points."""

import math

import numpy as np
import pytest
from pylife.materiallaws import RambergOsgood
from scipy.optimize import brentq

from castproof.errors import InputError
from castproof.evidence.published import strain_series
from castproof.lab.strain_life import fit_strain_life
from castproof.schemas.built_in import REFERENCE_NAMES, built_in_material
from castproof.schemas.fit_settings import StrainLifeSettings
from tests.checks.sheets import example, flags, run, value

IRON, MODULUS = "EN-GJS-450-18", 167_000
LAW = RambergOsgood(MODULUS, 897.8, 0.1267)  # of the series SR01


def notch(**fields):
    return run("notch-strain", **{"material": IRON} | fields)


def solved(strain_of, elastic_mpa, rule):
    stress_mpa = brentq(lambda s: s * strain_of(s) - elastic_mpa**2 / MODULUS, 0, 2 * elastic_mpa)
    strain = float(strain_of(stress_mpa))
    if rule == "averaged":
        strain = (strain + elastic_mpa / MODULUS) / 2
        stress_mpa = brentq(lambda s: strain_of(s) - strain, 0, 2 * elastic_mpa)
    return stress_mpa, strain


@pytest.mark.parametrize("seed", range(8))
def test_both_rules_with_masing_unloading(seed):
    amplitude, mean = np.random.default_rng(seed).uniform((50, -500), (600, 500))

    for loop in notch(amplitude_mpa=amplitude, mean_mpa=mean).loops:
        peak, _ = solved(LAW.strain, abs(mean) + amplitude, loop.rule)
        stress_range, strain_range = solved(LAW.delta_strain, 2 * amplitude, loop.rule)

        assert (loop.amplitude_mpa, loop.strain_amplitude_pct) == pytest.approx((stress_range / 2, 50 * strain_range))
        assert loop.mean_mpa == pytest.approx(math.copysign(peak - stress_range / 2, mean))
        assert abs(loop.mean_mpa) <= abs(mean) * (1 + 1e-9)


@pytest.mark.parametrize("form", ["usual", "trilinear"])
@pytest.mark.parametrize("material", REFERENCE_NAMES)
@pytest.mark.parametrize("cycles", [1e3, 2e5, 5e6])
def test_a_reversed_load_on_the_curve_gives_its_life(material, form, cycles):
    curve = notch(material=material, form=form, amplitude_mpa=100).curve
    part = [part for part in curve.elastic_parts if part.from_cycles <= cycles][-1]
    plastic = 1000 * curve.modulus_gpa * part.sigma_f_mpa * curve.epsilon_f * (2 * cycles) ** (part.b + curve.c)
    # At R = -1, Neuber's rule makes P_SWT the elastic notch stress itself.
    elastic_mpa = math.sqrt(part.sigma_f_mpa**2 * (2 * cycles) ** (2 * part.b) + plastic)

    result = notch(material=material, form=form, amplitude_mpa=elastic_mpa, required_cycles=cycles)

    assert len(curve.elastic_parts) == (3 if form == "trilinear" else 1)
    assert (result.life_cycles, result.safety) == pytest.approx((cycles, 1))


def test_published_cyclic_yield_strengths():
    iron = "EN-GJS-400-18U-LT"

    assert round(value(notch(material=iron, amplitude_mpa=100), "R'_p")) == 341
    assert round(value(notch(material=iron, series="mwr05", amplitude_mpa=100), "R'_p")) == 331


@pytest.mark.parametrize("name", REFERENCE_NAMES)
def test_a_built_in_iron_holds_its_first_published_curve(name):
    iron = built_in_material(name)

    assert iron.strain_life == strain_series(iron)[0].curve


def test_a_fit_and_a_material_made_from_it_give_the_same_life():
    fit = fit_strain_life(strain_series(built_in_material(IRON))[1].tests, StrainLifeSettings(modulus_gpa=167))
    fitted = notch(material="S235JR", fits={"f": fit}, fit="f", amplitude_mpa=250)
    own = notch(material={"name": "own", "strain_life": fitted.curve}, amplitude_mpa=250)

    assert fitted.curve.elastic_parts == fit.trilinear.elastic_parts
    assert own.life_cycles == fitted.life_cycles != notch(amplitude_mpa=250).life_cycles


def test_the_example_relaxes_its_mean_stress_and_the_averaged_rule_is_milder():
    result = example("notch-strain", "notched-bar")
    averaged, neuber = result.loops

    assert averaged.mean_mpa < 0.4 * 4.14 * 80
    assert averaged.life_cycles > neuber.life_cycles
    assert result.outcome == "passed"
    assert example("notch-strain", "notched-bar", required_safety=1.5).outcome == "failed"


def test_the_sources_loop_is_wider_than_the_elastic_range_and_so_out_of_reach():
    load = {"amplitude_mpa": 66, "stress_ratio": 0, "form_factor": 4.14}
    averaged, neuber = run("notch-strain", material="EN-GJS-450-18", rule="averaged", **load).loops

    assert averaged.amplitude_mpa < neuber.amplitude_mpa < 4.14 * 66 < (330 + 310) / 2
    assert (averaged.first_peak_mpa, averaged.mean_mpa - averaged.amplitude_mpa) == pytest.approx((393, -137), abs=0.5)
    assert round(averaged.life_cycles, -2) == 6100


def test_a_root_that_stays_pressed_does_not_crack():
    result = notch(amplitude_mpa=50, mean_mpa=-200, required_cycles=1e6)

    assert (result.life_cycles, result.safety, result.outcome) == ("over 1e12", None, "passed")


@pytest.mark.parametrize(
    ("fields", "codes", "outcome"),
    [
        ({"amplitude_mpa": 100, "mean_mpa": 350, "form_factor": 2}, {"net_section_yield"}, "review"),
        ({"amplitude_mpa": 900}, {"outside_tests"}, "review"),
        ({"amplitude_mpa": 200, "mean_mpa": 1500}, {"large_strain"}, "review"),
        ({"amplitude_mpa": 100}, {"outside_tests"}, "calculated"),
    ],
)
def test_flags(fields, codes, outcome):
    result = notch(**fields)

    assert (flags(result), result.outcome) == (codes, outcome)


@pytest.mark.parametrize(
    ("fields", "cause"), [({"material": "S235JR"}, "no strain-life curve"), ({"series": "MWR01"}, "Use one of SR01")]
)
def test_refusals(fields, cause):
    with pytest.raises(InputError, match=cause):
        notch(amplitude_mpa=100, **fields)
