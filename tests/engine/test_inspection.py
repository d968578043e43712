"""The inspection map, coverage, exclusion zones and the position tolerance."""

import io

import numpy as np
import pytest

from castproof.engine.component.packing import load_component, save_component
from castproof.engine.executor import Threads
from castproof.engine.inspection import map_component
from tests.engine.castings import (
    NOMINAL,
    REVERSED,
    STRENGTH_MPA,
    assessed,
    block,
    centres,
    codes,
    component,
    notch_factor,
    porous,
    pull,
    scan,
    sound,
    tensor,
)
from tests.engine.test_elements import ring
from tests.engine.test_loads import WORKED_BLOCKS, series, smooth_history, spectrum, uniform

# The amplitudes from which each zone begins.
CRITICAL_MPA, NONE_MPA, OVER_MPA = STRENGTH_MPA / 2 / np.array([notch_factor(6.617), notch_factor(0.992 * NOMINAL), 1])
LOADS = {
    "constant": (REVERSED | {"stress_ratio": -0.5}, None),
    "preload": (REVERSED | {"static": [{"case": 2}]}, None),
    "spectrum": (spectrum(WORKED_BLOCKS, scale=0.022), None),
    "series": series([smooth_history(np.random.default_rng(0), 200, 2)], [2e6]),
}


def ramp(x, y, z):
    return tensor(xx=1.5 * x)


def volumes(prepared):
    return {zone.name: zone.volume_mm3 for zone in map_component(prepared, Threads()).summary.zones}


@pytest.mark.parametrize("kind", ["tet10", "hex8", "wedge6", "pyramid13"])
def test_the_zones_of_a_linear_stress_have_their_closed_form_volumes(kind):
    summary = map_component(component(block(ramp, kind=kind)), Threads()).summary
    expected = np.diff([0, CRITICAL_MPA, NONE_MPA, OVER_MPA, 90, 90]) / 1.5 * 3600
    assert [zone.volume_mm3 for zone in summary.zones] == pytest.approx(expected, rel=5e-3)
    assert summary.volume_mm3 == pytest.approx(60**3)
    assert summary.critical_volume_mm3 == pytest.approx(sum(zone.volume_mm3 for zone in summary.zones[1:]))
    limited = summary.zones[1]
    assert [step.min_density_g_cm3 for step in limited.steps] == [6.7, 6.8, 6.9, 7.0, 7.0432]
    assert sum(step.volume_mm3 for step in limited.steps) == pytest.approx(limited.volume_mm3)
    assert (limited.bounds.min_mm[0], limited.bounds.max_mm[0]) == pytest.approx(
        (CRITICAL_MPA / 1.5, NONE_MPA / 1.5), abs=0.05
    )


@pytest.mark.parametrize("load", LOADS)
def test_an_indication_just_above_the_tolerable_density_passes_and_one_just_below_is_rejected(load):
    prepared = component(block(pull(20), uniform(xx=4, xy=8)), *LOADS[load])
    tolerable = map_component(prepared, Threads()).point_data["tolerable_density_g_cm3"].max()
    assert 6.62 < tolerable < 7.04
    assert assessed(prepared, porous(tolerable + 0.001)).verdict == "release"
    assert assessed(prepared, porous(tolerable - 0.001)).verdict == "reject"


def test_the_tolerable_density_is_clamped():
    densities = map_component(component(block(ramp)), Threads()).point_data["tolerable_density_g_cm3"]
    assert (densities.min(), densities.max()) == pytest.approx((6.617, 0.992 * NOMINAL))


@pytest.mark.parametrize("load", LOADS)
def test_overlapping_scans_count_once(load):
    prepared = component(block(pull(20), uniform(xx=4, xy=8)), *LOADS[load])
    result = assessed(prepared, sound((10, 20, 20)), scan(sound((15, 30, 30)), 2, origin=(16, 1, 1)))
    assert result.coverage == pytest.approx(0.75, abs=2e-3)


def test_a_full_scan_of_a_curved_part_covers_it_all():
    prepared = component(block(pull(20), kind="tet10", cubes=(2, 4, 2), bend=ring))
    assert assessed(prepared, scan(sound((48, 32, 21)), origin=(-48.7, -1.3, -0.4))).coverage == 1


def test_only_critical_volume_needs_a_scan():
    assert assessed(component(block(pull(17))), sound((3, 3, 3))).coverage == 1
    prepared = component(block(lambda x, y, z: tensor(xx=x / 2)))
    assert assessed(prepared, scan(sound((9, 20, 20)), origin=(34.5, 1.5, 1.5))).coverage == 1
    assert assessed(prepared, sound((9, 20, 20))).coverage == 0


def test_a_hot_spot_smaller_than_any_sample_still_needs_a_scan():
    prepared = component(block(lambda x, y, z: tensor(xx=(x + y + z) / 180 * CRITICAL_MPA * 1.0001)))
    assert codes(assessed(prepared, sound((10, 10, 10)))) == {"coverage_too_low"}
    assert assessed(prepared, sound()).verdict == "release"


def test_the_largest_uninspected_regions_are_named():
    prepared = component(block(lambda x, y, z: tensor(xx=20 + z / 10)))
    regions = assessed(prepared, scan(sound((10, 20, 20)), origin=(10.5, 1.5, 1.5))).uninspected_regions
    assert [region.volume_mm3 for region in regions] == pytest.approx([21 * 3600, 9 * 3600], rel=5e-3)
    assert regions[0].centre_mm == pytest.approx((49.5, 30, 30), abs=0.1)
    assert regions[0].most_stressed_mm[2] > 59.9


@pytest.mark.parametrize(
    ("zone", "volume_mm3", "holds"),
    [
        (
            {"shape": "box", "min_mm": (15, 15, -9), "max_mm": (45, 48, 45)},
            30 * 33 * 45,
            lambda x, y, z: (abs(x - 30) < 15) & (abs(y - 31.5) < 16.5) & (z < 45),
        ),
        (
            {"shape": "sphere", "centre_mm": (30, 30, 30), "radius_mm": 20},
            4 / 3 * np.pi * 20**3,
            lambda x, y, z: (x - 30) ** 2 + (y - 30) ** 2 + (z - 30) ** 2 < 400,
        ),
        (
            {"shape": "cylinder", "start_mm": (30, 12, 30), "end_mm": (30, 51, 30), "radius_mm": 16},
            np.pi * 256 * 39,
            lambda x, y, z: ((x - 30) ** 2 + (z - 30) ** 2 < 256) & (abs(y - 31.5) < 19.5),
        ),
    ],
)
def test_an_indication_in_an_exclusion_zone_is_reported_and_decides_nothing(zone, volume_mm3, holds):
    prepared, voxels = component(block(pull(30)), exclusion_zones=[zone | {"name": "clamp"}]), scan(porous(6.7))
    result = assessed(prepared, voxels)
    assert (result.verdict, result.findings, result.coverage) == ("release", [], 1)
    assert result.voxels.assessed == (~holds(*centres(voxels).T)).sum()
    assert result.excluded_findings_total == 1
    assert result.excluded_findings[0].utilisation > 1
    assert "1 indication in exclusion zones" in result.summary
    assert result.exclusion_zones[0].name == "clamp"
    assert volumes(prepared)["excluded"] == pytest.approx(volume_mm3, rel=0.01)
    assert result.critical_volume_mm3 == pytest.approx(60**3 - volume_mm3, rel=0.01)


@pytest.mark.parametrize(("voxel", "tolerance_mm", "reached_mm"), [(5, 0, 16.5), (5, 7, 23.5), (18, 7, 60)])
def test_an_indication_takes_the_highest_stress_within_the_position_tolerance(voxel, tolerance_mm, reached_mm):
    mask = np.zeros((20, 20, 20))
    mask[voxel, 9, 9] = 1
    model = block(lambda x, y, z: tensor(yy=x / 2), kind="tet10")
    by_policy = assessed(component(model, policy={"position_tolerance_mm": tolerance_mm}), scan(sound(), mask=mask))
    by_scan = assessed(component(model), scan(sound(), mask=mask, position_tolerance_mm=tolerance_mm))
    for result in (by_policy, by_scan):
        assert result.utilisation.indicated == pytest.approx(
            notch_factor(NOMINAL) * reached_mm / STRENGTH_MPA, rel=2e-3
        )
        assert result.findings[0].position_mm == (3 * voxel + 1.5, 28.5, 28.5)


def test_the_position_tolerance_widens_the_zones_but_not_the_overstressed_one():
    exact, widened = (volumes(component(block(ramp), policy={"position_tolerance_mm": mm})) for mm in (0, 4))
    assert widened["any_shrinkage"] == pytest.approx(exact["any_shrinkage"] - 4 * 3600, rel=0.02)
    assert widened["overstressed"] == pytest.approx(exact["overstressed"], rel=0.02)


@pytest.mark.parametrize("load", LOADS)
def test_a_stored_component_gives_the_same_result_unless_it_is_damaged(load):
    zones = [{"shape": "sphere", "centre_mm": (0, 0, 0), "radius_mm": 9}]
    prepared, file = component(block(ramp, uniform(xy=8)), *LOADS[load], exclusion_zones=zones), io.BytesIO()
    save_component(prepared, file)
    stored = bytearray(file.getvalue())
    assert assessed(load_component(io.BytesIO(stored)), porous(6.9)) == assessed(prepared, porous(6.9))
    stored[len(stored) * 3 // 4] ^= 1
    for damaged in (stored, stored[:1000], b""):
        with pytest.raises(ValueError, match="cannot be used"):
            load_component(io.BytesIO(damaged))
