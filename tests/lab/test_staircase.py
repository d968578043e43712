import pytest

from castproof.errors import InputError
from tests.lab.series import STAIRCASE, fit, sn_rows, write


@pytest.fixture
def staircase(tmp_path):
    return lambda rows, **stated: fit("staircase", write(tmp_path / "t.csv", "amplitude_mpa,outcome", rows), **stated)


def test_the_worked_example(staircase):
    found = staircase(STAIRCASE)
    assert (found.strength_mpa, round(found.standard_deviation_mpa, 2)) == (198.5, 16.26)
    assert (found.counted, found.step_mpa, found.next_level_mpa, found.notes) == ("runout", 15, 200, [])


def test_rarer_fractures_are_counted_half_a_step_down(staircase):
    found = staircase([(140, "o"), (155, "o"), (170, "o"), (185, "o"), *STAIRCASE])
    # Fractures 1, 1, 3 from 185 MPa: F = 5, A = 7.
    assert (found.counted, found.strength_mpa) == ("fracture", pytest.approx(185 + 15 * (7 / 5 - 0.5)))


def test_a_narrow_staircase_has_no_standard_deviation(staircase):
    found = staircase([(200, "x"), (185, "o")] * 3)
    assert (found.strength_mpa, found.standard_deviation_mpa, found.next_level_mpa) == (192.5, None, 200)


def test_sorted_rows_give_the_same_strength_and_a_note(staircase):
    found = staircase(sorted(STAIRCASE))
    assert found.strength_mpa == 198.5
    assert "do not go down" in found.notes[0]


@pytest.mark.parametrize(
    ("rows", "stated", "cause"),
    [
        ([(200, "o"), (215, "o")], {"step_mpa": 15}, "only run-outs.*higher, at 230 MPa"),
        ([(200, "x"), (185, "x")], {}, "only fractures"),
        ([(200, "x"), (200, "o")] * 2, {}, "single level"),
        ([*STAIRCASE, (238, "x")], {}, "equally spaced"),
        ([(a, "ox"[o == "o"]) for a, o in STAIRCASE], {}, "swapped"),
    ],
)
def test_what_is_no_staircase_is_refused(staircase, rows, stated, cause):
    with pytest.raises(InputError, match=cause):
        staircase(rows, **stated)


def test_the_surface_factor_by_rolling_force(tmp_path):
    rows = [(force, a + gain, o) for force, gain in (("6", 30), ("0", 0), ("12", 60)) for a, o in STAIRCASE]
    found = fit("surface-factor", write(tmp_path / "t.csv", "Walzkraft [kN],Amplitude,Ergebnis", rows))
    factors = {series.treatment: series.surface_factor for series in found.treatments}
    assert factors == pytest.approx({"0": 1, "6": 228.5 / 198.5, "12": 258.5 / 198.5})


def test_the_surface_factor_from_sn_curves(tmp_path):
    rows = [(name, float(a) * gain, *rest) for name, gain in (("A", 1), ("B", 1.2)) for a, *rest in sn_rows("MWR16")]
    path, stated = (
        write(tmp_path / "t.csv", "series,amplitude,cycles,outcome", rows),
        {"cycles": 2e6, "knee_cycles": 1e6},
    )
    assert fit("surface-factor", path, untreated="a", **stated).treatments[1].surface_factor == pytest.approx(1.2)
    with pytest.raises(InputError, match="untreated as one of: A, B"):
        fit("surface-factor", path, **stated)
    far = fit("surface-factor", path, untreated="a", cycles=1e9, knee_cycles=1e6)
    assert "outside its tests" in far.notes[0]


@pytest.mark.parametrize(("limit", "noted"), [(1e7, False), (1e6, True)])
def test_run_outs_that_were_stopped_early_are_noted(tmp_path, limit, noted):
    rows = [(amplitude, outcome, limit if outcome == "o" else 4e6) for amplitude, outcome in STAIRCASE]
    found = fit("staircase", write(tmp_path / "t.csv", "amplitude_mpa,outcome,cycles", rows))
    assert any("stopped before the 4,000,000 cycles" in note for note in found.notes) == noted
