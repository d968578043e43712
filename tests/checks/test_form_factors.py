"""The form factors against CalculiX and against Neuber's closed forms."""

import math

import numpy as np
import pytest

from tests.checks.sheets import flags, value
from tests.checks.test_fkm import cut, nominal

STRESSES = ("Tension", "Bending", "Torsion")
# For the kind, d, D and r, the K_t under each stress that solve_notches.py prints.
SOLVED = {
    ("groove", 25, 26, 0.5): (2.882, 2.764, 1.873),
    ("groove", 25, 27, 0.2): (5.256, 4.845, 2.993),
    ("groove", 25, 30, 1): (3.317, 2.862, 1.973),
    ("groove", 25, 35, 3): (2.308, 1.940, 1.504),
    ("groove", 25, 50, 1): (3.874, 3.059, 2.162),
    ("groove", 25, 60, 8): (1.608, 1.423, 1.246),
    ("shoulder", 25, 26, 0.5): (2.104, 2.082, 1.556),
    ("shoulder", 25, 27, 0.2): (3.411, 3.305, 2.216),
    ("shoulder", 25, 30, 1): (2.486, 2.289, 1.653),
    ("shoulder", 25, 35, 3): (1.955, 1.727, 1.357),
    ("shoulder", 25, 50, 1): (3.176, 2.588, 1.800),
    ("circlip-groove", 19, 20, 0.13): (3.425, 3.275, 2.201),
    ("circlip-groove", 28.6, 30, 0.15): (3.736, 3.578, 2.364),
    ("circlip-groove", 96.5, 100, 0.315): (4.105, 3.972, 2.571),
}


def by_formula(kind, d, outer, r):
    size = {"width_mm": 10 * r} if kind == "circlip-groove" else {"radius_mm": r}
    return nominal({"kind": kind, "outer_diameter_mm": outer, **size}, diameter_mm=d)


@pytest.mark.parametrize(
    ("kind", "percent"),
    [
        ("groove", [[-7, -9, -8], [2, 2, 3]]),
        ("shoulder", [[-17, -11, -10], [2, -5, -2]]),
        ("circlip-groove", [[-2, -7, -1], [4, 0, 7]]),
    ],
)
def test_the_formulas_miss_the_fe_models_by_what_the_manual_says(kind, percent):
    results = {notch: by_formula(*notch) for notch in SOLVED if notch[0] == kind}
    ratios = [np.divide([value(r, "K_t", title) for title in STRESSES], SOLVED[notch]) for notch, r in results.items()]

    assert 100 * (np.quantile(ratios, [0, 1], axis=0) - 1) == pytest.approx(np.array(percent), abs=0.55)
    assert not any(map(flags, results.values()))


def test_a_circlip_groove_that_is_narrow_for_its_depth_is_flagged():
    assert flags(by_formula("circlip-groove", 28, 30, 0.15)) == set()
    assert flags(by_formula("circlip-groove", 27.6, 30, 0.15)) == {"form_factor"}


def neubers_form_factors(t, a, r):
    """Neuber's exact shallow and deep notches in a round bar, with ν = 0.3, and his rule for those between."""
    x, nu = a / r, 0.3
    root = math.sqrt(x + 1)
    tension = (x * root + (0.5 + nu) * x + (1 + nu) * (root + 1)) / (x + 2 * nu * root + 2)
    below = 3 * (x + 1) + (1 + 4 * nu) * root + (1 + nu) / (1 + root)
    bending = 0.75 * (root + 1) * (3 * x - (1 - 2 * nu) * root + 4 + nu) / below
    torsion = 3 * (1 + root) ** 2 / (4 * (1 + 2 * root))
    pairs = zip((2, 2, 1), (tension, bending, torsion), strict=True)
    return [1 + 1 / math.hypot(1 / (steep * math.sqrt(t / r)), 1 / (deep - 1)) for steep, deep in pairs]


@pytest.mark.parametrize(("outer", "radius"), [(27, 0.5), (30, 1), (35, 3), (50, 1), (60, 8)])
def test_a_grooves_form_factors_are_near_neubers_and_above_a_shoulders(outer, radius):
    groove, shoulder = (
        [value(nominal(cut(kind, outer, radius)), "K_t", title) for title in STRESSES]
        for kind in ("groove", "shoulder")
    )

    assert groove == pytest.approx(neubers_form_factors((outer - 25) / 2, 12.5, radius), rel=0.1)
    assert all(1 < low < high for low, high in zip(shoulder, groove, strict=True))
