"""The FKM check against its worked examples, pyLife and closed forms."""

import math

import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from pylife.strength.fkm_linear.fkm_functions import FkmLinearFunctions

from castproof.errors import InputError
from castproof.lab.staircase import fit_staircase, fit_surface_factor
from castproof.schemas.fit_settings import StaircaseSettings, SurfaceFactorSettings
from castproof.schemas.specimens import TreatedTest
from tests.checks.sheets import as_printed, example, flags, metal, run, value

PYLIFE_GROUPS = {
    "steel": ("Steel", 300, 1600),
    "stainless": ("Stainless_Steel", 400, 1200),
    "gs": ("GS", 380, 1200),
    "gjs": ("GJS", 350, 1400),
    "gjm": ("GJM", 300, 800),
    "gjl": ("GJL", 100, 400),
    "wrought-al": ("Al_wrought", 100, 600),
    "cast-al": ("Al_cast", 120, 400),
}
UNIFORM = {"gradient_per_mm": 0}


def fkm(group="steel", rm=600, **fields):
    return run("fkm", **{"material": metal(rm), "material_group": group, "roughness_rz_um": 1} | fields)


def nominal(*notches, diameter_mm=25, **fields):
    stresses = {"tension": {}, "bending": {}, "torsion": {}}
    return fkm(nominal={"diameter_mm": diameter_mm, "notches": notches, **stresses}, **fields)


def cut(kind, outer=35, radius=1):
    return {"kind": kind, "outer_diameter_mm": outer, "radius_mm": radius}


def test_rolled_adi_by_local_stress():
    unrolled = example("fkm", "adi-local", surface_factor=1)

    as_printed(unrolled, G="1.672", n="1.570", K_R="0.908", K_WK="0.680", σ_WK="400.0")
    as_printed(example("fkm", "adi-local"), σ_WK="520.0")
    as_printed(example("fkm", "adi-local", material=metal(1000)), n="1.494", σ_WK="611.4")


@pytest.mark.parametrize("surface_factor", [1.15, 1.2, 1.25, 1.3])
def test_strength_grows_with_each_rolling_force(surface_factor):
    [stress] = example("fkm", "adi-local", surface_factor=surface_factor).stresses

    assert stress.strength_mpa == pytest.approx(400.0 * surface_factor, abs=0.06)


def test_adi_by_nominal_stress_follows_the_formula_and_not_the_misprint():
    result = example("fkm", "adi-nominal")
    printed = {"K_t,s": "2.161", "K_t,g": "2.740", "K_t": "2.318", "G(r)": "2.290", "n(r)": "1.617", "n(d)": "1.131"}

    as_printed(result, **printed, K_f="1.268", K_WK="1.369", σ_WK="198.6")
    assert (result.outcome, result.safety) == ("calculated", None)
    misprinted_gradient = 2.3 * value(result, "φ") / 1.1
    notch_factor = value(result, "K_t") / ((1 + math.sqrt(misprinted_gradient) * 10**-0.3) * value(result, "n(d)"))
    assert (round(misprinted_gradient, 3), round(notch_factor, 3)) == (0.199, 1.676)
    assert round(272 / (notch_factor + 1 / value(result, "K_R") - 1), 1) == 153.1


def test_the_guidelines_grey_iron():
    stress = {"amplitude_mpa": 47, "mean_mpa": 13, "gradient_per_mm": 0.5}
    result = fkm("GJL", 210, roughness_rz_um=None, as_cast=True, grey_iron_factor=1.05, local={"normal": stress})

    as_printed(result, n="1.682", K_R="0.914", K_WK="0.619", σ_A="101")


@pytest.mark.parametrize("group", PYLIFE_GROUPS)
@pytest.mark.parametrize("kind", ["normal", "shear"])
def test_factors_agree_with_pylife(group, kind):
    theirs, (name, weakest, strongest) = FkmLinearFunctions(), PYLIFE_GROUPS[group]
    random, count = np.random.default_rng(9), 25
    rm, ratios = random.uniform(weakest, strongest, count), random.uniform(-3 if kind == "normal" else 0, 5, count)
    gradient, rz, area = (10 ** random.uniform(*span, count) for span in ((-2.5, 1.99), (0, 2.3), (0, 4)))
    tables, kinds = theirs.get_material_constants([name] * count, kind), [kind] * count
    support = np.array(theirs.stieler_support(*tables, kinds, gradient, rm))
    roughness = np.array(theirs.rough_factor(rm, rz, *tables, kinds, pd.Series(["none"] * count)))
    sensitivity = np.array(theirs.sm_sensitivity_chap4(rm, *tables, kinds))
    mean_factor = np.array(theirs.sm_factor((ratios - 1) / (ratios + 1), sensitivity, ratios))
    layers = [np.full(count, factor) for factor in (1.1, 0.9, 1.0)]
    design = np.array(theirs.design_factor(support, tables[0].Kf_loc.astype(float), roughness, *layers))

    for i in range(count):
        stress = {"amplitude_mpa": 10, "mean_mpa": 10 * ratios[i], "gradient_per_mm": gradient[i]}
        surface = {"roughness_rz_um": rz[i], "surface_factor": 1.1, "coating_factor": 0.9}
        result = fkm(group, rm[i], **surface, stressed_surface_mm2=area[i], local={kind: stress})
        [ours], limit = result.stresses, tables[0].fw_s.iloc[0] * rm[i]
        statistical = theirs.support_fkm2012_local_surf(name, gradient[i], area[i], rm[i], limit)

        assert value(result, "σ_W") == pytest.approx(limit)
        assert (ours.stieler.support_factor, value(result, "K_R")) == pytest.approx((support[i], roughness[i]))
        assert [value(result, s, "statistical") for s in ("n_st", "n_vm", "n_bm", "n")] == pytest.approx(statistical)
        assert ours.stieler.design_factor == pytest.approx(design[i])
        assert ours.tolerable_amplitude_mpa / ours.strength_mpa == pytest.approx(mean_factor[i])


def test_gradients_and_notch_factors_by_kind_of_stress():
    deep, shoulder = nominal(cut("groove", 40, 2)), nominal(cut("shoulder", 33, 1))

    assert [value(deep, "G(r)", title) for title in ("Tension", "Bending", "Torsion")] == [1, 1, 0.5]
    assert [value(shoulder, "G(r)", title) for title in ("Bending", "Torsion")] == pytest.approx([2.3 * 1.1, 1.15])
    assert value(deep, "K_f", "Tension") == pytest.approx(value(deep, "K_t", "Tension") / (1 + 10 ** -(0.5 + 6 / 27)))
    assert value(nominal(), "K_f", "Bending") == pytest.approx(1 / (1 + 0.08 * 10 ** -(6 / 27)))


def test_no_notch_strengthens_a_part():
    plain, notched = nominal(group="gjl", rm=200), nominal(cut("shoulder", 30, 6), group="gjl", rm=200)

    assert [each.strength_mpa for each in notched.stresses] == pytest.approx([s.strength_mpa for s in plain.stresses])


def test_overlapping_notches():
    given = [{"kind": "notch-factor", "tension": k, "bending": k, "torsion": k} for k in (1.5, 1.2)]
    radii = {"normal": {}, "shear": {}, "notch_radii_mm": [1, 4], "diameter_mm": 20}

    assert value(nominal(*given), "K_f", "Bending, support after Stieler: all") == pytest.approx(1.7)
    assert value(nominal(given[0], cut("shoulder", 26, 60)), "K_f", "Bending, support after Stieler: all") == 1.5
    assert [value(fkm(local=radii), "G", title) for title in ("Normal", "Shear")] == pytest.approx([2.6, 1.35])
    assert value(fkm(local={"normal": {"gradient_per_mm": [0.5, 2]}}), "G") == 2.5


def test_a_measured_notch_factor_moves_to_another_size():
    measured = {"kind": "notch-factor", "bending": 2, "specimen_radius_mm": 0.125, "radius_mm": 2}
    result, gain = fkm(nominal={"diameter_mm": 50, "notches": [measured], "bending": {}}), 10 ** -(0.5 + 6 / 27)

    assert value(result, "K_f") == pytest.approx(2 * (1 + 2 * gain) / (1 + gain))


def test_the_chosen_support_factor_counts_and_the_other_stands_beside_it():
    [stress] = example("fkm", "adi-nominal", support="statistical", stressed_surface_mm2=500 / 1024).stresses

    assert stress.stieler.strength_mpa == pytest.approx(198.6, abs=0.05)
    assert stress.strength_mpa == stress.statistical.strength_mpa
    assert stress.strength_mpa == pytest.approx(272 / (2.318 / 2 + 1 / 0.9081 - 1), rel=1e-3)


@pytest.mark.parametrize(("group", "rm", "expected"), [("steel", 600, 1 / 0.5), ("gjl", 300, 1 / (0.15 + 0.4272))])
def test_ductile_metals_follow_the_ellipse_and_brittle_ones_the_principal_stress(group, rm, expected):
    normal, shear = (each.strength_mpa for each in fkm(group, rm, local={"normal": UNIFORM, "shear": UNIFORM}).stresses)
    stresses = {"normal": UNIFORM | {"amplitude_mpa": 0.3 * normal}, "shear": UNIFORM | {"amplitude_mpa": 0.4 * shear}}

    assert fkm(group, rm, local=stresses).safety == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("group", "rm", "ratio"), [("steel", 600, 0.577), ("gjs", 600, 0.65), ("gjm", 400, 0.75), ("gjl", 300, 1)]
)
def test_q_is_the_share_that_makes_pure_shear_give_the_groups_shear_strength(group, rm, ratio):
    cycle = UNIFORM | {"amplitude_mpa": 10, "mean_mpa": 20}

    assert value(fkm(group, rm, local={"shear": cycle}), "σ_m,v") == pytest.approx(20 / ratio, rel=1e-3)


def test_a_mean_bending_stress_pulls_on_one_side_whatever_its_sign():
    def safety(kind, mean_mpa):
        return fkm(nominal={"diameter_mm": 20, kind: {"amplitude_mpa": 100, "mean_mpa": mean_mpa}}).safety

    assert safety("bending", -50) == safety("bending", 50) == pytest.approx(safety("bending", 0) / (1 + 0.11 / 2))
    assert safety("tension", -50) == pytest.approx(safety("tension", 0) / (1 - 0.11 / 2))


def test_a_tested_iron_brings_its_measured_sensitivity():
    stress = UNIFORM | {"amplitude_mpa": 40, "stress_ratio": 0}
    result = run("fkm", material="gjs 400-18 lt", roughness_rz_um=1, local={"normal": stress})

    assert result.stresses[0].tolerable_amplitude_mpa == pytest.approx(0.34 * 352 * 94 / 142)


def test_the_outcome_follows_the_required_safety():
    outcomes = [example("fkm", "adi-local", required_safety=each).outcome for each in (None, 3.06, 3.07)]

    assert outcomes == ["calculated", "passed", "failed"]


def staircase(treatment, scale):
    steps = [(200, "runout"), (215, "fracture"), (200, "fracture"), (185, "runout"), (200, "runout"), (215, "fracture")]
    return [TreatedTest(row=1, treatment=treatment, amplitude_mpa=scale * s, outcome=end) for s, end in steps]


def test_the_surface_factor_from_fits():
    series = {"0": staircase("0", 1), "6 kN": staircase("6 kN", 1.15), "12 kN": staircase("12 kN", 1.3)}
    fits = {name: fit_staircase(tests, StaircaseSettings()) for name, tests in series.items()}
    fits["all"] = fit_surface_factor([test for tests in series.values() for test in tests], SurfaceFactorSettings())

    for stated in ({"fit": "all", "treatment": "12kN"}, {"treated": "12 kN", "untreated": "0"}):
        as_printed(example("fkm", "adi-local", fits=fits, surface_factor=stated), K_V="1.300", σ_WK="520.0")
    with pytest.raises(InputError, match="'6 kN', '12 kN'"):
        example("fkm", "adi-local", fits=fits, surface_factor={"fit": "all"})
    with pytest.raises(InputError, match="Name a surface-factor fit"):
        example("fkm", "adi-local", fits=fits, surface_factor={"fit": "0"})


def test_staircases_bring_their_doubts_and_must_share_a_stress_ratio():
    def fitted(tests, ratio=-1):
        return fit_staircase([test.model_copy(update={"stress_ratio": ratio}) for test in tests], StaircaseSettings())

    plain, rolled, stated = fitted(staircase("0", 1)), staircase("rolled", 1.3), {"treated": "a", "untreated": "b"}
    result = example("fkm", "adi-local", fits={"a": fitted(rolled[::-1]), "b": plain}, surface_factor=stated)

    assert any(note.startswith("Fit a: The rows do not go down") for note in result.notes)
    with pytest.raises(InputError, match="different stress ratios"):
        example("fkm", "adi-local", fits={"a": fitted(rolled, 0), "b": plain}, surface_factor=stated)


def test_a_nominal_tensile_strength_is_called_so():
    notes = {
        name: " ".join(run("fkm", material=name, as_cast=True, local={"normal": UNIFORM}).notes)
        for name in ("34CrMo4", "EN-GJS-700-2")
    }

    assert ["no factor for size" in text for text in notes.values()] == [True, False]


@pytest.mark.parametrize("group", ["steel", "gjs", "gjl"])
def test_more_stress_or_a_worse_surface_never_adds_safety(group):
    random = np.random.default_rng(4)

    def safety(amplitudes, means, rz_um=10):
        cycles = zip(("tension", "bending", "torsion"), amplitudes, means, strict=True)
        stresses = {kind: {"amplitude_mpa": amplitude, "mean_mpa": mean} for kind, amplitude, mean in cycles}
        return fkm(
            group, 400, roughness_rz_um=rz_um, nominal={"diameter_mm": 25, "notches": [cut("groove")], **stresses}
        ).safety

    for _ in range(25):
        amplitudes, means = random.uniform(0.1, 40, 3), random.uniform(0, 80, 3) * random.integers(0, 2, 3)
        more, reached = 1 + random.uniform(0, 1, 3) * random.integers(0, 2, 3), safety(amplitudes, means)

        assert safety(2 * amplitudes, 2 * means) == pytest.approx(reached / 2)
        assert safety(amplitudes, means * [1, -1, -1]) == pytest.approx(reached)
        assert max(safety(more * amplitudes, means), safety(amplitudes, more * means)) <= reached * (1 + 1e-12)
        assert safety(amplitudes, means, rz_um=50) < reached


@pytest.mark.parametrize(
    ("code", "fields"),
    [
        ("gradient", {"local": {"normal": {"gradient_per_mm": 101}}}),
        ("roughness", {"roughness_rz_um": 201}),
        ("tensile_strength", {"rm": 1700}),
        ("tensile_strength", {"group": "cast-al"}),
        ("stressed_surface", {"support": "statistical", "stressed_surface_mm2": 0.01}),
        ("above_yield", {"local": {"normal": UNIFORM | {"amplitude_mpa": 1, "mean_mpa": 600}}, "required_safety": 2}),
        (
            "form_factor",
            {"local": None, "nominal": {"diameter_mm": 5, "notches": [cut("groove", 35, 0.4)], "bending": {}}},
        ),
        ("form_factor", {"local": None, "nominal": {"diameter_mm": 34.9, "notches": [cut("groove")], "torsion": {}}}),
    ],
)
def test_input_outside_a_range_is_flagged_and_never_passes(code, fields):
    result = fkm(**{"local": {"normal": UNIFORM}} | fields)

    assert (flags(result), result.outcome) == ({code}, "review")


def test_a_finish_finer_than_polished_gains_nothing():
    result = fkm(roughness_rz_um=0.2, local={"normal": UNIFORM})

    assert (value(result, "K_R"), flags(result), result.outcome) == (1, {"roughness"}, "calculated")


@pytest.mark.parametrize(
    ("notch", "cause"),
    [
        (cut("shoulder", 25), "must exceed diameter_mm"),
        (cut("groove", 20), "must exceed diameter_mm"),
        (cut("groove", 30, 0), "greater than or equal"),
        (cut("undercut") | {"seat_diameter_mm": 24}, "seat_diameter_mm"),
        (cut("undercut") | {"seat_diameter_mm": 35}, "seat_diameter_mm"),
        ({"kind": "form-factor", "bending": 0.9, "radius_mm": 1}, "greater than or equal"),
    ],
)
def test_impossible_notches_are_refused(notch, cause):
    with pytest.raises(ValidationError, match=cause):
        nominal(notch)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"local": {"normal": {}}}, "needs a gradient"),
        ({"local": {"normal": {"amplitude_mpa": 1, "below": {"depth_mm": 1, "amplitude_mpa": 2}}}}, "swapped"),
        ({"local": {"normal": UNIFORM | {"mean_mpa": 5}}}, "needs its amplitude"),
        ({"required_safety": 2}, "A safety needs every stress"),
        ({"roughness_rz_um": None}, "give roughness_rz_um"),
        ({"support": "statistical"}, "needs stressed_surface_mm2"),
        ({"grey_iron_factor": 1.05}, "for GJL only"),
        ({"material_group": None}, "group of 'metal' is not known"),
        ({"material": "EN-GJS-800-8"}, "in the group gjs, not steel"),
        ({"material": {"name": "bare"}}, "no tensile_strength_mpa"),
        (
            {"local": None, "nominal": {"diameter_mm": 9, "notches": [{"kind": "notch-factor"}], "bending": {}}},
            "no value",
        ),
    ],
)
def test_what_is_missing_is_never_assumed(fields, cause):
    with pytest.raises((ValidationError, InputError), match=cause):
        fkm(**{"local": {"normal": UNIFORM}} | fields)
