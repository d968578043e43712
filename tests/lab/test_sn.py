import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from benchmarks.sn_fits import KNEE_CYCLES, PYLIFE_FILE, coverage, pylife_fit, simulate
from castproof.errors import InputError
from castproof.lab.sn import fit_sn, moved_to_reversed
from castproof.schemas.fit_settings import SnSettings
from castproof.schemas.specimens import FatigueTest
from tests.lab.series import AS_PUBLISHED, fit, published, sn_rows

WITHOUT_ROWS = ("MWR17", "MWR19", "SR10", "FWHR04")
WITH_LOST_ROWS = ("SR03", "SR09", "FWHR09", "FWHR18")


def fitted(rows, **stated):
    tests = [FatigueTest(row=n, amplitude_mpa=a, cycles=c, outcome=o) for n, (a, c, o) in enumerate(rows, 1)]
    return fit_sn(tests, SnSettings(**stated))


def figures(found):
    return found.slope_k, found.knee_amplitude_mpa, found.scatter_t_sigma


@pytest.mark.parametrize(
    "series",
    [row for row in published("sound_sn_published.csv") if row["series"] not in WITHOUT_ROWS],
    ids=lambda r: r["series"],
)
def test_the_published_fits_come_out(series):
    name = series["series"]
    found = fit("sn", "sound_sn_tests.csv", [f"series={name}", *AS_PUBLISHED], knee_cycles=series["knee_cycles"])
    printed = [float(series[column]) for column in ("slope_k", "knee_amplitude_mpa", "scatter_t_sigma")]

    tolerances = (0.04,) * 3 if name in (*WITH_LOST_ROWS, "FWHR11") else (0.006,) * 3
    for value, expected, tolerance in zip(
        figures(found), printed, (0.125, 0.045, 0.006) if name == "FWHR20" else tolerances, strict=True
    ):
        assert value == pytest.approx(expected, rel=tolerance)
    assert found.stress_ratio == float(series["stress_ratio"])


@pytest.mark.parametrize(
    ("series", "knee_cycles", "printed"),
    [("MWR16", 1.58e6, (10.64, 102, 1.12)), ("SR04", 2e6, (14.02, 123, 1.12)), ("FWHR10", 1e6, (4.50, 184, 1.22))],
)
def test_three_series_agree_in_every_printed_digit(series, knee_cycles, printed):
    found = fitted(sn_rows(series), knee_cycles=knee_cycles)
    assert tuple(map(round, figures(found), (2, 0, 2))) == printed
    assert found.scatter_t_n == pytest.approx(found.scatter_t_sigma**found.slope_k)


def test_no_outlier_is_dropped_and_incomplete_rows_are_listed():
    with_outliers = fit("sn", "sound_sn_tests.csv", ["series=SR08"], knee_cycles=2e6)
    assert (len(with_outliers.used), with_outliers.left_out) == (16, [])
    assert with_outliers.scatter_t_sigma > 1.25  # 1.17 without the two

    reasons = [entry.reason for entry in fit("sn", "sound_sn_tests.csv", ["series=SR03"], knee_cycles=2e6).left_out]
    assert reasons == ["no cycles", *["no amplitude_mpa"] * 3]


@pytest.mark.parametrize("seed", range(3))
def test_the_maximum_is_that_of_the_likelihood_written_with_scipy(seed):
    tests = simulate(np.random.default_rng(seed), 3)
    lg_stress, lg_life, broke = np.array(
        [(np.log10(t.amplitude_mpa), np.log10(t.cycles), t.outcome == "fracture") for t in tests]
    ).T

    def cost(guess):
        slope = np.where(lg_life < np.log10(KNEE_CYCLES), guess[0], 44.9)
        strength = stats.norm(
            np.log10(guess[1]) + (np.log10(KNEE_CYCLES) - lg_life) / slope, np.log10(guess[2]) / 2.563
        )
        return -np.where(broke, strength.logpdf(lg_stress) - np.log(slope), strength.logsf(lg_stress)).sum()

    best = optimize.minimize(cost, [7, 142, 1.2], method="Nelder-Mead", options={"xatol": 1e-4, "fatol": 1e-9})
    assert figures(fit_sn(tests, SnSettings(knee_cycles=KNEE_CYCLES))) == pytest.approx(best.x, rel=1e-4)


def test_without_runouts_it_is_a_regression_with_students_interval():
    rows = [row for row in sn_rows("MWR10") if int(row[1]) < 1e6]
    line = stats.linregress(*np.log10(np.array(rows)[:, :2].astype(float)).T)
    half = stats.t.ppf(0.95, len(rows) - 2) * line.stderr

    found = fitted(rows, knee_cycles=1e8)
    assert found.slope_k == pytest.approx(-line.slope)
    assert found.intervals.slope_k == pytest.approx((-line.slope - half, -line.slope + half), abs=0.15 * half)
    assert any("No test ran past the knee" in note for note in found.notes)


def test_the_intervals_cover_the_truth_as_often_as_they_claim():
    low, high = np.divide(stats.binom.interval(0.995, 160, 0.9), 160)
    assert all(low <= share <= high for share in coverage(160, 3, KNEE_CYCLES).values())


def test_a_long_series_gives_its_knee_away():
    found = fit_sn(simulate(np.random.default_rng(3), 40), SnSettings())
    assert found.intervals.knee_cycles[0] <= KNEE_CYCLES * 1.01 <= 1.02 * found.intervals.knee_cycles[1]
    assert figures(found) == pytest.approx((7, 142, 1.194), rel=0.05)


def test_a_search_claims_no_knee_that_no_test_shows():
    assert fitted([row for row in sn_rows("MWR10") if int(row[1]) < 1e6]).knee_cycles == 1e7


def test_a_curve_at_any_survival_lies_its_quantile_below_the_median():
    found = fitted(sn_rows("MWR16"), knee_cycles=1.58e6, survival=[0.999])
    median, safe = found.curves
    ratios = [low.amplitude_mpa / high.amplitude_mpa for low, high in zip(safe.points, median.points, strict=True)]
    assert ratios == pytest.approx([10 ** (-3.0902 * found.scatter_s)] * len(ratios), rel=1e-5)


@settings(max_examples=10)
@given(st.permutations(sn_rows("SR04")), st.floats(0.1, 10))
def test_the_order_of_rows_changes_nothing_and_stress_scales_through(rows, factor):
    clean = fitted(sn_rows("SR04"), knee_cycles=2e6)
    found = fitted([(float(a) * factor, *rest) for a, *rest in rows], knee_cycles=2e6)
    assert (found.slope_k, *found.intervals.slope_k) == pytest.approx(
        (clean.slope_k, *clean.intervals.slope_k), rel=1e-4
    )
    assert found.knee_amplitude_mpa == pytest.approx(factor * clean.knee_amplitude_mpa)


def test_other_stress_ratios_move_by_the_haigh_diagram():
    test = FatigueTest(row=1, amplitude_mpa=245.4, stress_ratio=-1.12)
    assert moved_to_reversed(test, 0.51).amplitude_mpa == pytest.approx(238.3, abs=0.05)

    moved = fitted(sn_rows("MWR16"), knee_cycles=1.58e6, stress_ratio=0, mean_stress_sensitivity=0.37)
    assert (moved.stress_ratio, moved.knee_amplitude_mpa) == (-1, pytest.approx(1.37 * 102, abs=0.1))
    with pytest.raises(InputError, match="different stress ratios"):
        fit("sn", "sound_sn_tests.csv", ["series=MWR03", "series=MWR08"])


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([(100, 1e7, "runout"), (110, 1e7, "runout")], "only run-outs"),
        ([(100, 1e7, "runout"), (150, 1e5, "fracture"), (160, 9e4, "fracture")], "at least 3 fractures"),
        ([(100, 1e7, "runout"), *((150, n, "fracture") for n in (1e5, 2e5, 3e5))], "single level, 150 MPa"),
        ([(a, n, "fracture") for a, n in ((150, 1e5), (150, 2e5), (200, 5e5), (200, 7e5))], "do not fall"),
        ([(a, 1e6 * (150 / a) ** 7, "fracture") for a in (160, 180, 200, 220)], "exactly on one line"),
        ([(a, n, "fracture") for a, n in ((150, 9e6), (160, 5e6), (200, 5e5))], "two fractures before the knee"),
    ],
)
def test_degenerate_series_are_refused_with_what_is_missing(rows, cause):
    with pytest.raises(InputError, match=cause):
        fitted(rows, knee_cycles=2e6)


def test_on_pylifes_data_the_curves_agree_and_its_slope_lies_in_our_interval(shared):
    path = shared / "data/public/loads/sn" / PYLIFE_FILE
    theirs = pylife_fit(fit("sn", path, knee_cycles=2e6).used, "MaxLikeFull")
    ours = fit("sn", path, knee_cycles=theirs.ND)

    assert sum(test.outcome == "runout" for test in ours.used) == 8
    assert ours.knee_amplitude_mpa == pytest.approx(theirs.SD, rel=0.03)
    assert ours.intervals.slope_k[0] < theirs.k_1 < ours.intervals.slope_k[1]


def test_fwhr20s_published_curve_is_the_best_one_with_its_slope_held_at_3():
    found = fit("sn", "sound_sn_tests.csv", ["series=FWHR20", *AS_PUBLISHED], knee_cycles=1e6)
    lg_amplitude, lg_life = np.log10([(test.amplitude_mpa, test.cycles / 1e6) for test in found.used]).T
    at_knee, broke = (
        lg_amplitude + lg_life / np.where(lg_life < 0, 3, 44.9),
        [t.outcome == "fracture" for t in found.used],
    )

    lg_knee, _ = stats.norm.fit(stats.CensoredData.right_censored(at_knee, np.logical_not(broke)))

    assert round(10**lg_knee) == 71
    assert found.intervals.slope_k[0] < 3 < found.intervals.slope_k[1]


def test_a_bootstrap_series_without_a_maximum_does_not_stop_the_fit():
    rows = [(100, 1e7, "runout"), (100, 1e7, "fracture"), (100.001, 1e6, "fracture")]
    found = fitted([*rows, (120, 928918.9496150389, "fracture"), (140, 811807.9062764926, "runout")])
    assert any("fix the curve poorly" in note for note in found.notes)


def test_an_unusual_slope_is_noted_and_an_impossible_move_refused():
    rows = [(400, 1e5, "fracture"), (200, 2.2e5, "fracture"), (100, 4e5, "fracture"), (50, 8.5e5, "fracture")]
    assert any("unusual for a metal" in note for note in fitted(rows, knee_cycles=1e7).notes)
    with pytest.raises(InputError, match="Row 1 moves to"):
        fitted([(9000, 1e4, "fracture"), *rows], stress_ratio=0, mean_stress_sensitivity=0.5)
