"""Gradient, surface and volume from a mesh, against Kirsch's plate with a hole."""

import math

import numpy as np
import pytest

from castproof.errors import InputError
from tests.checks.sheets import flags, metal, run
from tests.engine.castings import block, matrices, pull, tensor

RADIUS, THICKNESS, FAR_MPA = 5.0, 2.0, 50.0
GRADIENT = 7 / (3 * RADIUS)


def kirsch(x, y, z=0):
    """Pulled along x."""
    q, angle = RADIUS**2 / (x**2 + y**2), np.arctan2(y, x)
    cos2, cos4, sin2, sin4 = (f(k * angle) for f in (np.cos, np.sin) for k in (2, 4))
    return FAR_MPA * tensor(
        xx=1 - q * (1.5 * cos2 + cos4) + 1.5 * q**2 * cos4,
        yy=-q * (0.5 * cos2 - cos4) - 1.5 * q**2 * cos4,
        xy=-q * (0.5 * sin2 + sin4) + 1.5 * q**2 * sin4,
    )


def quarter_plate(kind="hex20", cuts=12):
    def bend(out, around, z):
        return RADIUS * 2**out * np.cos(around), RADIUS * 2**out * np.sin(around), z

    return block(kirsch, kind=kind, size=(1, math.pi / 2, THICKNESS), cubes=(cuts, cuts, 1), bend=bend)


def checked(model, group="gjs", normal=None, **spot):
    local = {"hot_spot": {"stress_model": "model", "case": 1, "stress_ratio": -1} | spot, "normal": normal}
    return run("fkm", model=model, material=metal(600), material_group=group, roughness_rz_um=1, local=local)


@pytest.mark.parametrize(("kind", "finest_error"), [("hex8", 0.05), ("hex20", 0.015), ("tet10", 0.015)])
def test_the_gradient_converges_to_the_closed_form(kind, finest_error):
    spots = [checked(quarter_plate(kind, cuts)).hot_spot for cuts in (10, 20, 40)]
    errors = [abs(spot.gradient_per_mm / GRADIENT - 1) for spot in spots]

    assert errors[2] < finest_error
    assert errors[0] > 1.7 * errors[1] > 1.7**2 * errors[2]
    assert spots[2].point_mm[:2] == pytest.approx((0, RADIUS), abs=1e-6)
    assert spots[2].stress_mpa == pytest.approx(3 * FAR_MPA)


def test_a_stated_depth_gives_the_secant():
    spot = checked(quarter_plate(), depth_mm=1).hot_spot

    assert spot.gradient_per_mm == pytest.approx(1 - kirsch(0, RADIUS + 1)[0] / (3 * FAR_MPA), rel=2e-3)


@pytest.mark.parametrize("kind", ["hex20", "wedge15", "pyramid13"])
def test_surface_and_volume_above_90_percent_leave_out_the_planes_of_symmetry(kind):
    step = 0.005
    x, y = np.meshgrid(np.arange(step / 2, 1.6, step), np.arange(4.7, 5.4, step))
    above = (np.linalg.eigvalsh(matrices(kirsch(x, y)))[..., 2] > 2.7 * FAR_MPA) & (np.hypot(x, y) > RADIUS)
    flank_mm2, bore_mm2 = above.sum() * step**2, RADIUS * math.acos(0.85) / 2 * THICKNESS

    spot = checked(quarter_plate(kind), copies=4).hot_spot

    assert spot.stressed_surface_mm2 == pytest.approx(4 * (bore_mm2 + 2 * flank_mm2), rel=0.02)
    assert spot.stressed_volume_mm3 == pytest.approx(4 * flank_mm2 * THICKNESS, rel=0.03)


def test_at_a_given_point_or_in_a_region():
    plate, angle = quarter_plate(), math.radians(70)
    point = (RADIUS * math.cos(angle), RADIUS * math.sin(angle), 0.7)

    at_point, pressed = checked(plate, point_mm=point), checked(plate, region={"centre_mm": (5, 0, 1), "radius_mm": 1})

    assert at_point.hot_spot.stress_mpa == pytest.approx(FAR_MPA * (1 - 2 * math.cos(2 * angle)), rel=2e-3)
    assert at_point.hot_spot.inward == pytest.approx((math.cos(angle), math.sin(angle), 0), abs=0.01)
    assert any("1.18 times that checked here" in note for note in at_point.notes)
    assert pressed.hot_spot.stress_mpa == pytest.approx(-FAR_MPA)


def test_under_a_pulsating_load_the_pulled_side_of_a_beam_governs():
    beam = block(lambda x, y, z: tensor(xx=4 * (z - 35)), cubes=(2, 2, 12))

    reversing, pulsating = checked(beam), checked(beam, stress_ratio=0)

    assert (reversing.hot_spot.stress_mpa, reversing.hot_spot.gradient_per_mm) == pytest.approx((-140, 1 / 35))
    assert (pulsating.hot_spot.stress_mpa, pulsating.hot_spot.gradient_per_mm) == pytest.approx((100, 1 / 25))
    assert pulsating.stresses[0].equivalent_mean_mpa == pytest.approx(100)


def test_shear_in_steel_is_not_judged_by_its_principal_stress():
    result = checked(block(lambda x, y, z: tensor(xy=100)), "steel")

    assert result.safety == pytest.approx(0.45 * 600 / math.sqrt(3) / 100)


def test_a_typed_stress_takes_only_the_gradient_from_the_model():
    result = checked(quarter_plate(), stress_ratio=None, scale=1e-4, normal={"amplitude_mpa": 80})

    assert result.safety == pytest.approx(result.stresses[0].strength_mpa / 80)
    assert result.stresses[0].stieler.support_factor == pytest.approx(1 + GRADIENT**0.5 * 10**-0.2375, rel=0.01)


def test_a_coarse_mesh_and_a_peak_below_the_surface_are_flagged():
    hollow = block(lambda x, y, z: tensor(xx=100 - ((y - 30) ** 2 + (z - 30) ** 2) / 50), kind="hex20")

    assert flags(checked(quarter_plate())) == set()
    assert flags(checked(quarter_plate("hex8", 3))) == {"coarse_mesh"}
    assert flags(checked(hollow, point_mm=(30, 30, 0))) == {"gradient"}


def test_a_search_that_finds_more_stress_deep_inside_asks_for_a_review():
    def stress(x, y, z):
        return tensor(xx=50 + z / 10 + 100 * np.exp(-((x - 30) ** 2 + (y - 30) ** 2 + (z - 30) ** 2) / 30))

    result = checked(block(stress, cubes=(6, 6, 6)))

    assert (result.hot_spot.stress_mpa, result.outcome) == (pytest.approx(56), "review")
    assert "2.73 times that checked here" in result.flags[0].detail


@pytest.mark.parametrize(
    ("spot", "cause"),
    [
        ({"point_mm": (30, 30, 30)}, "30 mm from the surface"),
        ({"point_mm": (0, 20, 20)}, "acts across the surface"),
        ({"region": {"centre_mm": (500, 0, 0), "radius_mm": 5}}, "no node of the surface"),
        ({"depth_mm": 100}, "too thin"),
        ({"scale": 1e-6}, "stress_unit"),
        ({"scale": 0}, "stress_unit"),
        ({"case": 2}, "no load case 2"),
    ],
)
def test_refusals(spot, cause):
    with pytest.raises(InputError, match=cause):
        checked(block(pull(100)), **spot)
