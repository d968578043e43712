"""The calculation as it is printed, redone as with a pocket calculator."""

import re

import numpy as np
import pytest

from castproof.engine.inputs import Runs
from castproof.report.calculation import calculation
from tests.engine.castings import REVERSED, block, component, matrices, porous, pull, scan, sound, tensor
from tests.report.cases import assessment_of, stored_exhibit

SLOPED = block(lambda x, y, z: tensor(xx=10 + x / 4, yy=y / 9, xy=z / 10), lambda x, y, z: tensor(xx=-x, xy=50 - y))
BLOCKS = [{"amplitude": a, "mean": m, "cycles": n} for a, m, n in [(60, 0, 1e4), (40, 20, 1e6), (20, 20, 1e9)]]
SERIES = {
    "kind": "series",
    "channels": [{"case": 1, "column": 1}, {"case": 2, "column": 2, "scale": 0.3}],
    "runs": [{"file": "run", "repeats": 1e5}],
}
RUNS = {"series": Runs((np.random.default_rng(3).normal(0.2, 1, (300, 2)),), ("run",))}


def computed(printed):
    expression = re.sub(r"\^\{(.*?)\}", r"**(\1)", printed.replace("−", "-")).replace("×", "*")
    expression = re.sub(r"(?:([\d.]+)·)?10\*\*\((-?\d+)\)", lambda found: f"{found[1] or 1}e{found[2]}", expression)
    return eval(expression) if re.fullmatch(r"[-+*/(). e\d]+", expression) else None


def numbers_in(printed):
    return [computed(part) for part in re.search(r"\((.*)\)", printed)[1].split(",")]


def redone(assessment):
    """Checks each step that is arithmetic. Gives the steps by name, and the other tables."""
    steps, *others = calculation(stored_exhibit(assessment).workings[0], assessment.result.material)
    values, hows, checked = {}, {}, 0
    for _, name, how, result in steps.rows:
        values[name], hows[name] = computed(re.sub(r".* = | (MPa|GPa|g/cm³)$", "", result)), how
        if (own := computed(how.rpartition(" = ")[2])) is not None and not isinstance(own, tuple) and "R = " not in how:
            assert own == pytest.approx(values[name], rel=2e-4), name
            checked += 1
    assert checked >= 5
    return values, hows, others


@pytest.mark.parametrize(("ratio", "utilisation"), [(-1, 0.7470), (0, 1.1285)])
def test_the_worked_values_of_a_constant_load(ratio, utilisation):
    prepared = component(block(pull(20)), REVERSED | {"stress_ratio": ratio})
    values, hows, _ = redone(assessment_of(prepared, scan(porous(6.9))))

    assert hows["Mean stress"].endswith(f"R = {ratio}".replace("-", "−"))
    assert (values["Notch factor"], values["Utilisation"]) == pytest.approx((2.5451, utilisation), abs=1e-4)


@pytest.mark.parametrize(("preload", "tolerance_mm"), [(-1.5, 0), (-0.3, 5), (1.2, 0), (3, 5)])
def test_a_preload_in_every_range_of_the_haigh_diagram(preload, tolerance_mm):
    load = REVERSED | {"static": [{"case": 2, "scale": preload / 3}, {"case": 1, "scale": 2 * preload}]}
    assessment = assessment_of(component(SLOPED, load), scan(porous(6.8), position_tolerance_mm=tolerance_mm))
    (values, hows, _), finding = redone(assessment), assessment.result.findings[0]
    normal = np.array(numbers_in(hows["Critical plane"]))
    a, m = (normal @ matrices(numbers_in(hows[name])) @ normal for name in ("Amplitude tensor A", "Static tensor"))

    assert (abs(a), m) == pytest.approx((values["Amplitude"], values["Mean stress"]), abs=0.02)
    assert (abs(a), m) == pytest.approx((finding.amplitude_mpa, finding.mean_mpa), abs=0.02)
    assert values["Utilisation"] == pytest.approx(finding.utilisation, rel=1e-4)
    base = values.get("Base utilisation that counts", values["Base utilisation"])
    assert base * values["Notch factor"] * 2 == pytest.approx(finding.utilisation, rel=3e-4)
    assert base >= values["Base utilisation"]


@pytest.mark.parametrize("is_series", [False, True])
def test_the_printed_damage_sum_comes_to_the_allowable_damage(is_series):
    spectrum = {"kind": "spectrum", "case": 1, "blocks": BLOCKS}
    prepared = (
        component(SLOPED, SERIES, RUNS, policy={"allowable_damage": 0.5})
        if is_series
        else component(block(pull(1)), spectrum)
    )
    values, _, (_, table) = redone(assessment_of(prepared, scan(porous(6.9))))
    equivalents, counts = (np.array([computed(row[column]) for row in table.rows[:-1]]) for column in (2, 3))
    levels = equivalents / values["Base utilisation"] / 142
    damage = (counts * levels ** np.where(levels > 1, 6.52, 2 * 6.52 - 1) / 1.58e6).sum()

    assert len(counts) <= 12
    assert damage == pytest.approx(0.5 if is_series else 1, rel=1e-3)
    assert float(table.rows[-1][-1]) == pytest.approx(damage, rel=1e-3)
    if not is_series:
        assert (values["Mean stress sensitivity"], values["Base utilisation"]) == pytest.approx(
            (0.5447, 0.3829), abs=1e-4
        )


def test_the_case_of_a_unit_load_keeps_its_figures():
    load = {"kind": "spectrum", "case": 1, "blocks": [{"amplitude": 9e4, "mean": 0, "cycles": 1e7}]}
    values, hows, _ = redone(assessment_of(component(block(pull(2.3456e-4)), load), scan(porous(6.9))))

    assert numbers_in(hows["Tensor A of the load case"])[0] * 9e4 == pytest.approx(values["Amplitude"], rel=1e-4)


def test_without_a_finding_the_sound_metal_is_worked_out():
    values, _, _ = redone(assessment_of(component(block(pull(20))), scan(sound())))

    assert values["Utilisation"] == pytest.approx(2 * 20 / 136.28, rel=1e-4)
