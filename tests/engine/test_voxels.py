"""The window, the findings and what must not change them."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.transform import Rotation

from castproof.engine.assess import assess
from castproof.engine.executor import Threads
from castproof.errors import CancelledError, ExecutionError
from tests.engine.castings import (
    NOMINAL,
    REVERSED,
    STRENGTH_MPA,
    assessed,
    block,
    centres,
    component,
    matrices,
    notch_factor,
    porous,
    pull,
    scan,
    sound,
    tensor,
)


def bending(x, y, z):
    return tensor(xx=5 + y / 5 + z / 31, yy=x / 20, xy=3 - z / 40)


def speckled(seed, shape):
    random = np.random.default_rng(seed)
    values = NOMINAL + random.normal(0, 0.01, shape) - 1.5 * (random.random(shape) < 0.004) * random.random(shape)
    values[tuple(slice(side // 3, side // 3 + 6) for side in shape)] -= 0.2
    values[random.random(shape) < 0.02] = np.nan
    return values


def overlaps(spacing):
    places = np.arange(-12, 13) * spacing
    return np.clip(np.minimum(places + spacing / 2, 3) - np.maximum(places - spacing / 2, -3), 0, None)


def window_means(values, known, spacing):
    sums = np.array([np.where(known, values, 0), known])
    for axis, step in enumerate(spacing, start=1):
        sums = ndimage.convolve1d(sums, overlaps(step), axis, mode="constant")
    return sums[0] / np.maximum(sums[1], 1e-30)


@pytest.mark.parametrize("spacing", [(3, 3, 3), (2, 2, 2), (6, 6, 6), (1.7, 2.6, 4.1), (0.9, 5, 1.25)])
def test_findings_agree_with_scipy(spacing):
    values = speckled(1, tuple(int(70 / step) for step in spacing))
    voxels = scan(values, spacing, origin=(-3.21, -2.13, -4.37))
    points = centres(voxels)
    known = ((points > 0) & (points < 60)).all(axis=-1) & ~np.isnan(values)
    means = window_means(values, known, spacing)
    indicated = known & (means < 0.992 * NOMINAL)
    base = np.abs(np.linalg.eigvalsh(matrices(bending(*np.moveaxis(points, -1, 0))))).max(axis=-1) / STRENGTH_MPA
    utilisation = 2 * base * notch_factor(means)
    labels, count = ndimage.label(indicated, np.ones((3, 3, 3)))
    worst = ndimage.maximum_position(utilisation, labels, range(1, count + 1))
    worst.sort(key=lambda voxel: -utilisation[voxel])

    assessment = assess(component(block(bending, kind="tet4")), "1", [voxels], Threads(), tile_voxels=11)
    result, findings = assessment.result, list(assessment.findings)
    assert (result.voxels.assessed, result.voxels.indicated) == (known.sum(), indicated.sum())
    assert result.utilisation.sound == pytest.approx(2 * base[known & ~indicated].max(), rel=1e-6)
    assert result.findings_total == len(findings) == count > 0
    for finding, voxel in zip(findings, worst, strict=True):
        own = labels == labels[voxel]
        assert finding.position_mm == pytest.approx(points[voxel])
        assert finding.utilisation == pytest.approx(utilisation[voxel], rel=1e-5)
        assert finding.volume_mm3 == pytest.approx(own.sum() * np.prod(spacing))
        assert finding.extent_mm == pytest.approx(np.ptp(points[own], axis=0) + spacing)
        assert finding.lowest_density_g_cm3 == pytest.approx(means[own].min(), abs=1e-5)
        assert finding.depth_mm == pytest.approx(min(points[voxel].min(), 60 - points[voxel].max()), abs=0.03)


@pytest.mark.parametrize("modality", ["ultrasonic", "ct"])
def test_a_wide_window_over_fine_voxels_agrees_with_scipy_whatever_the_tiles(modality):
    spacing, values = (2, 0.31, 0.26), speckled(7, (8, 50, 60)) - 0.05
    values[3:5, 20:40, 20:40] -= 0.2
    prepared, voxels = component(block(pull(5))), scan(values, spacing, origin=10, modality=modality)
    means, whole = window_means(values, ~np.isnan(values), spacing), assessed(prepared, voxels)
    assert whole.voxels.indicated == pytest.approx((means < 0.992 * NOMINAL)[~np.isnan(values)].sum(), abs=2)
    assert whole.findings[0].lowest_density_g_cm3 == pytest.approx(means[~np.isnan(values)].min(), abs=1e-5)
    assert assessed(prepared, voxels, tile_voxels=21) == whole


@pytest.mark.parametrize(("spacing", "weight"), [(6, 1), (3, 1 / 2), (2, 1 / 3)])
def test_one_pore_weighs_by_its_overlap_with_the_window(spacing, weight):
    values = sound((60 // spacing,) * 3)
    values[5, 5, 5] = 5.0
    finding = assessed(component(block(pull(5))), scan(values, spacing)).findings[0]
    assert finding.lowest_density_g_cm3 == pytest.approx(NOMINAL - 2.1 * weight**3, abs=1e-5)


@pytest.mark.parametrize("settings", [{}, {"modality": "ct", "stock_mm": 2}, {"position_tolerance_mm": 4}])
def test_the_size_of_the_tiles_changes_nothing(settings):
    zones = [{"shape": "sphere", "centre_mm": (20, 20, 20), "radius_mm": 7}]
    load = REVERSED | {"static": [{"case": 2}]}
    prepared = component(block(bending, pull(9), kind="tet10"), load, exclusion_zones=zones)
    values = speckled(2, (24, 23, 22))
    values[12:16, 12:19, 3:9] = np.nan
    voxels = scan(values, origin=-2.2, mask=np.random.default_rng(3).random(values.shape) < 0.01, **settings)
    whole = assessed(prepared, voxels)
    assert whole.findings_total > 20
    assert whole.excluded_findings_total
    for tile_voxels in (7, (5, 24, 9), (24, 1, 12)):
        assert assessed(prepared, voxels, tile_voxels=tile_voxels) == whole


def test_voxels_that_touch_only_across_the_corners_of_tiles_are_one_finding():
    mask, steps = np.zeros((20, 20, 20)), np.arange(2, 18)
    mask[steps, 19 - steps, steps] = 1
    for tile_voxels in (4, 5):
        result = assessed(component(block(pull(5))), scan(sound(), mask=mask), tile_voxels=tile_voxels)
        assert [finding.volume_mm3 for finding in result.findings] == pytest.approx([16 * 27])


def figures(result):
    findings = [(finding.utilisation, finding.volume_mm3, round(finding.depth_mm, 1)) for finding in result.findings]
    return [result.voxels.assessed, result.utilisation.sound, result.coverage, *np.ravel(findings)]


@pytest.mark.parametrize("by", ["to_part", "axes"])
def test_a_rigid_motion_of_part_and_scan_changes_nothing(by):
    model, values = block(bending, kind="wedge15"), speckled(4, (22, 22, 22))
    turn, shift = Rotation.from_rotvec([0.4, -1.1, 2.0]).as_matrix(), np.array([1500.0, -20.0, 7.0])
    stress = (turn @ matrices(model.stress_mpa) @ turn.T)[..., [0, 1, 2, 0, 1, 0], [0, 1, 2, 1, 2, 2]]
    moved = replace(model, nodes_mm=model.nodes_mm @ turn.T + shift, stress_mpa=stress)
    if by == "to_part":
        voxels = scan(values, origin=-1.2, to_part=[*np.column_stack([turn, shift]).tolist(), [0, 0, 0, 1]])
    else:
        voxels = scan(values, origin=turn @ np.full(3, -1.2) + shift, axes=3 * turn)
    before, after = assessed(component(model), scan(values, origin=-1.2)), assessed(component(moved), voxels)
    assert figures(after) == pytest.approx(figures(before), rel=1e-6)
    assert after.findings[0].position_mm == pytest.approx(turn @ before.findings[0].position_mm + shift)


def test_flipped_and_swapped_axes_change_nothing():
    prepared, values = component(block(bending)), speckled(5, (20, 20, 20))
    turned = scan(values[::-1].transpose(2, 1, 0), origin=(58.5, 1.5, 1.5), axes=np.fliplr(np.diag([-3.0, 3, 3])))
    assert figures(assessed(prepared, turned)) == pytest.approx(figures(assessed(prepared, values)), rel=1e-5)


def test_a_density_in_other_terms_changes_nothing():
    prepared, values = component(block(bending)), speckled(6, (20, 20, 20))
    expected = pytest.approx(figures(assessed(prepared, values)), rel=1e-5)
    assert figures(assessed(prepared, scan(1000 * values, unit="kg/m3"))) == expected
    assert figures(assessed(prepared, scan(np.nan_to_num(values, nan=0), no_data_value=0))) == expected
    scaled = assessed(prepared, scan(1.05 * values, sound_value=1.05 * NOMINAL))
    assert figures(scaled) == expected
    assert any("sound_value" in note for note in scaled.notes)


def test_each_scan_keeps_its_own_findings_and_the_worst_comes_first():
    result = assessed(component(block(pull(15))), porous(7.0), porous(6.8))
    assert [(finding.scan, round(finding.density_g_cm3, 4)) for finding in result.findings] == [(2, 6.8), (1, 7.0)]
    assert result.voxels.assessed == 2 * 20**3


def test_a_result_lists_the_worst_findings_and_counts_them_all():
    mask = np.zeros((20, 20, 20))
    mask[::2, ::2, ::4] = 1
    assessment = assess(component(block(bending)), "1", [scan(sound(), mask=mask)], Threads())
    utilisations = [finding.utilisation for finding in assessment.findings]
    assert assessment.result.findings_total == len(utilisations) == 500
    assert utilisations == pytest.approx(sorted(utilisations, reverse=True))
    assert assessment.result.findings == assessment.findings[:100]
    assert assessment.findings[-1].utilisation == utilisations[-1]


class Forgetful(Threads):
    def map(self, function, shared, items):
        return super().map(function, shared, list(items)[1:])


def test_a_lost_tile_gives_no_verdict():
    with pytest.raises(ExecutionError, match="1 of 8 tiles"):
        assess(component(block(pull(5))), "1", [scan(sound())], Forgetful(), tile_voxels=10)


def test_a_cancel_stops_the_reading():
    voxels, reads = scan(sound()), []

    class Watched:
        def read(self, start, stop):
            reads.append(start)
            return voxels.values.read(start, stop)

    def cancel(stage, done, total):
        if done == 2:
            raise CancelledError

    with pytest.raises(CancelledError):
        assess(component(block(pull(5))), "1", [replace(voxels, values=Watched())], Threads(2), cancel, tile_voxels=4)
    assert 2 <= len(reads) <= 4
