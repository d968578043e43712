import re
from pathlib import Path

import numpy as np
import pytest

from castproof.evidence.validation import validate
from tests.lab.series import SPECIMENS, published

CURVES = {"EN-GJS-400-18U-LT": (142, 6.52, 1.58e6), "EN-GJS-450-18": (166, 7.03, 2e6), "EN-GJS-700-2": (183, 4.94, 1e6)}
NOMINAL = dict(zip(CURVES, (7.10, 7.07, 7.16), strict=True))


@pytest.fixture(scope="module")
def validation():
    return validate()


def summary(score):
    return score.runs, score.unsafe, round(score.lowest_reserve, 2), round(score.median_reserve, 2)


def test_the_table_of_the_published_specimens(validation):
    assert list(map(summary, validation.methods)) == [
        (53, 0, 1.04, 2.49),
        (53, 0, 1.04, 1.97),
        (53, 10, 0.78, 1.77),
        (53, 2, 0.98, 1.52),
        (53, 1, 0.95, 1.52),
        (53, 24, 0.64, 1.04),
    ]


def test_a_material_that_is_left_out_is_predicted_as_numpy_alone_predicts_it(validation):
    def columns(rows, *names):
        return np.array([[float(row[name]) for name in names] for row in rows]).T

    def notch_factors(rows):
        knee_mpa, slope, knee_cycles = np.array([CURVES[row["material"]] for row in rows]).T
        amplitude_mpa, cycles = columns(rows, "amplitude_mpa", "cycles")
        return knee_mpa * (knee_cycles / cycles) ** (1 / np.where(cycles < knee_cycles, slope, 44.9)) / amplitude_mpa

    runs = [r for r in published("shrinkage_specimens.csv") if r["density_g_cm3"] and r["outcome"] == "fracture"]
    runs = [run for run in runs if run["fracture_in_gauge"] == "true"]
    weighed = [row for row in published("modulus_density.csv") if row["density_g_cm3"] and row["diameter_mm"] == "15"]
    for held in validation.held_out:
        others, own = ([run for run in runs if (run["material"] == held.material) == same] for same in (False, True))
        densities, moduli = columns(
            [r for r in weighed if r["material"] != held.material], "density_g_cm3", "modulus_mean_gpa"
        )
        (tested_moduli,) = columns(others, "modulus_gpa")
        density = np.minimum(*columns(own, "density_g_cm3"), min(NOMINAL[held.material], densities.max()))
        modulus = np.minimum(np.polyval(np.polyfit(densities, moduli, 1), density), tested_moduli.max())
        line = np.polyval(np.polyfit(tested_moduli, notch_factors(others), 1), modulus)
        reserves = [prediction.reserve for prediction in held.scores[0].predictions]
        assert reserves == pytest.approx(2 * np.maximum(line, 1) / notch_factors(own), rel=2e-3)


def test_the_docs_show_what_is_computed(validation):
    page = (Path(__file__).parents[2] / "docs/validation.md").read_text(encoding="utf-8")
    shown = re.findall(r"\| (\d+) \| (\d+) \| (\d\.\d\d) \| (\d\.\d\d) \|$", page, re.MULTILINE)
    scores = [*validation.methods, *(score for held in validation.held_out for score in held.scores)]
    assert [tuple(map(float, row)) for row in shown] == list(map(summary, scores))


def test_the_shipped_tables_are_the_reference_ones(shared):
    originals = sorted((shared / "data/specimens").glob("*.csv"))
    assert [path.read_bytes() for path in originals] == [path.read_bytes() for path in sorted(SPECIMENS.glob("*.csv"))]
