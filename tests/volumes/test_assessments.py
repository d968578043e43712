"""Whole jobs: neither the format nor the signal changes the assessment."""

import json

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from castproof import local
from castproof.errors import InputError
from tests.system import block
from tests.volumes.writers import FORMATS, ORIGIN, SPACING, write, write_npy

PARTIAL = {"min_coverage": 0}
SHRINKAGE = np.s_[4:12, 2:6, 3:9]
DENSITY = np.random.default_rng(3).integers(7090, 7110, (16, 9, 11)).astype(np.uint16)  # in kg/m³
DENSITY[SHRINKAGE] -= 250
KG_M3 = {"quantity": "density", "unit": "kg/m3"}
SAMPLES = [{"signal": 2 * (rho - 6000), "density_g_cm3": rho / 1000} for rho in (6700, 6900, 7110)]


@pytest.fixture(scope="module")
def assess(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    block.write_model(folder / "block.vtu")

    def assess(file, **scan):
        component = block.design(stress_model={"file": "block.vtu", **block.UNITS}, policy=PARTIAL)
        casting = {"serial": "1", "scans": [{"file": str(file), **scan}]}
        (folder / "job.json").write_text(json.dumps({"component": component, "casting": casting}))
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("CASTPROOF_CACHE_DIR", str(folder / "cache"))
            return local.assess(folder / "job.json").result

    return assess


@pytest.fixture(scope="module")
def expected(assess, tmp_path_factory):
    path, stated = write("nrrd", tmp_path_factory.mktemp("nrrd"), DENSITY)
    result = assess(path, **KG_M3, **stated)
    assert [finding.lowest_density_g_cm3 for finding in result.findings] == [pytest.approx(6.85, abs=0.005)]
    return result


def placed(folder, values, **changes):
    geometry = {"spacing_mm": SPACING, "origin_mm": ORIGIN, "axis_order": "zyx"}
    return {"file": write_npy(folder / "a.npy", values)} | geometry | changes


def assert_alike(result, expected):
    assert (result.verdict, result.voxels) == (expected.verdict, expected.voxels)
    assert result.utilisation.indicated == pytest.approx(expected.utilisation.indicated, rel=1e-4)
    assert result.findings[0].position_mm == pytest.approx(expected.findings[0].position_mm)


@pytest.mark.parametrize("format", FORMATS)
def test_every_format_gives_the_same_assessment(tmp_path, assess, expected, format):
    path, stated = write(format, tmp_path / "in", DENSITY)
    own = {"inputs": True, "notes": True, "scans": {0: {"name"}}}
    assert assess(path, **KG_M3, **stated).model_dump(exclude=own) == expected.model_dump(exclude=own)


@pytest.mark.parametrize(
    ("values", "signal"),
    [
        (100 * (1 - DENSITY / 7100), {"quantity": "porosity", "unit": "%"}),
        (3.0 * DENSITY - 500, {"quantity": "grey", "air_value": -500, "sound_value": 20800, "surface_margin_mm": 0}),
        (2.0 * (DENSITY - 6000), {"quantity": "backwall", "calibration": {"samples": SAMPLES}}),
    ],
    ids=["porosity", "grey", "backwall"],
)
def test_every_signal_gives_the_same_assessment(tmp_path, assess, expected, values, signal):
    result = assess(**placed(tmp_path, values), **signal)
    assert_alike(result, expected)
    assert any(note.startswith("a.npy holds") for note in result.notes)


def test_a_window_past_the_porous_end_is_for_review_and_a_lone_voxel_is_not(tmp_path, assess):
    (table := tmp_path / "samples.csv").write_text("signal,density_g_cm3\n1800,6.9\n2000,7.0\n2200,7.1\n")

    def codes(signals):
        result = assess(**placed(tmp_path, signals), quantity="backwall", calibration={"file": str(table)})
        return result.verdict, [reason.code for reason in result.reasons]

    assert codes(2.0 * (DENSITY - 6000)) == ("review", ["outside_calibration"])
    lone = np.full(DENSITY.shape, 2200.0)
    lone[8, 4, 5] = 1500
    assert codes(lone) == ("release", [])
    assert codes(1.2 * lone) == ("review", ["outside_calibration"])
    with pytest.raises(InputError, match="only its server knows"):
        assess(**placed(tmp_path, lone), quantity="backwall", calibration="cal_1")


def test_reference_points_place_a_turned_scan(tmp_path, assess, expected):
    """The scan's x, y and z are the part's y, z and x, from another origin."""
    spacing, origin = np.roll(SPACING, -1), np.roll(ORIGIN, -1) + 100
    corners = np.array([(0, 0, 0), (40, 0, 0), (0, 400, 0), (0, 0, 400)])
    pairs = [{"scan_mm": (np.roll(point, -1) + 100).tolist(), "part_mm": point.tolist()} for point in corners]
    scan = placed(tmp_path, DENSITY.transpose(2, 0, 1), spacing_mm=spacing.tolist(), origin_mm=origin.tolist())
    result = assess(**scan, **KG_M3, reference_points=pairs)
    assert_alike(result, expected)
    assert any("residual of 0.00 mm" in note for note in result.notes)


def test_the_grey_values_of_a_blurred_corner_in_air_show_a_pore_and_no_skin(tmp_path, assess):
    z, y, x = np.indices((40, 40, 40)) - 5.0  # the block's corner lies half a millimetre from where it should
    metal = (np.minimum(np.minimum(x, y), z) >= 1).astype(float)
    noise = np.random.default_rng(0).normal(0, 150, metal.shape)

    def findings(share):
        greys = np.rint(2000 + 30_000 * gaussian_filter(share, 0.5) + noise).astype(np.uint16)
        scan = placed(tmp_path, greys, spacing_mm=1, origin_mm=(-5, -5, -5), surface_margin_mm=2.5)
        result = assess(**scan, quantity="grey", air_value=2000, sound_value=32_000)
        return result.verdict, [finding.bounds for finding in result.findings]

    assert findings(metal) == ("release", [])
    [bounds] = findings(metal * (np.hypot(np.hypot(x - 5, y - 20), z - 20) > 1.1))[1]
    assert np.all(np.less(bounds.min_mm, (5, 20, 20)) & np.greater(bounds.max_mm, (5, 20, 20)))
