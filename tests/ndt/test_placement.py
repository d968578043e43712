import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from castproof.errors import InputError
from castproof.ndt.placement import fit_placement
from castproof.schemas.job import PointPair

POINTS = np.array([(0, 0, 0), (400, 0, 20), (30, 300, 0), (350, 280, 150), (100, 50, 200), (200, 150, -60)], float)
TURN, SHIFT = Rotation.from_euler("xyz", (20, -70, 130), degrees=True), np.array((500, -40, 12))


def fitted(scan, part):
    pairs = zip(np.asarray(scan).tolist(), np.asarray(part).tolist(), strict=True)
    return fit_placement([PointPair(scan_mm=here, part_mm=there) for here, there in pairs], "a.nrrd")


@given(st.integers(0, 10_000), st.integers(3, 6))
def test_the_fit_to_picked_points_agrees_with_scipy(seed, count):
    random, scan = np.random.default_rng(seed), POINTS[:count]
    part = Rotation.random(rng=random).apply(scan) + SHIFT + random.normal(0, 0.2, scan.shape)
    placement = fitted(scan, part)
    turn, residual = Rotation.align_vectors(part - part.mean(axis=0), scan - scan.mean(axis=0))
    matrix = np.array(placement.to_part)
    np.testing.assert_allclose(matrix[:3, :3], turn.as_matrix(), atol=1e-9)
    assert placement.rms_residual_mm == pytest.approx(residual / count**0.5, abs=1e-6)
    assert placement.residuals_mm == pytest.approx(
        np.linalg.norm(scan @ matrix[:3, :3].T + matrix[:3, 3] - part, axis=1)
    )
    assert f"{placement.rms_residual_mm:.2f} mm" in placement.notes[0]
    assert any("cannot show whether" in note for note in placement.notes) == (count == 3)


@pytest.mark.parametrize(
    ("scan", "part", "cause"),
    [
        (POINTS * (1, 1, -1), POINTS, "mirrored"),
        (POINTS[:4] * (-1, 1, 1), POINTS[:4], "mirrored"),
        (POINTS / 25.4, POINTS, "scaled by 25.4"),
        (POINTS[:3] / 1.01, POINTS[:3], "scaled by 1.01"),
        (POINTS[[1, 0, 2, 3, 4, 5]], POINTS, "swapped|do not fit"),
        (np.outer([0, 1, 2], (100, 50, 0)), np.outer([0, 1, 2], (100, 50, 0)), "one line"),
        (POINTS[[0, 0, 0]], POINTS[:3], "one line"),
    ],
)
def test_points_that_no_rigid_transform_fits_are_refused(scan, part, cause):
    with pytest.raises(InputError, match=cause):
        fitted(scan, TURN.apply(part) + SHIFT)
