from dataclasses import replace

import nrrd
import numpy as np
import pytest

from benchmarks.baseline import probe
from benchmarks.blocks import block
from examples import synthetic_scans
from examples.meshes import tensors, vtk_mesh
from examples.synthetic_scans import Shrinkage, cast, covering_grid, write_scan
from examples.torque_arm import STRESS_MODEL
from examples.torque_arm.make_scans import read_torque_arm

TURN = np.array([[0.8, 0, -0.6], [0, 1, 0], [0.6, 0, 0.8]])


@pytest.fixture(scope="module")
def model():
    return read_torque_arm()


def test_the_committed_result_is_small():
    assert STRESS_MODEL.stat().st_size < 3e6


@pytest.mark.parametrize(
    ("case", "force_n"), [(0, (0, 1e6 / 1300, 0)), (1, (0, 500, 0)), (2, (0, 0, 500))], ids=["torque", "y", "z"]
)
def test_a_cut_through_the_right_arm_carries_the_load_on_its_eye(model, case, force_n):
    grid = vtk_mesh(replace(model, stress_mpa=model.stress_mpa[case:]))
    header = {"sizes": [1, 300, 100], "space origin": np.array([470, -350.3, -99.3]), "space directions": 2 * np.eye(3)}
    _, stress_mpa = probe(grid, header)
    traction_n = tensors(stress_mpa)[:, 0].sum(axis=0) * 2**2
    assert traction_n == pytest.approx(force_n, abs=0.08 * max(force_n))


def test_a_scan_does_not_depend_on_its_slabs(monkeypatch):
    model = block((60, 80, 100), (1, 1, 1))
    grid, zones = covering_grid(model, 4.0, TURN), [Shrinkage((30, 40, 50), (20, 20, 30), 6.5)]
    (whole,) = cast(model, grid, zones, seed=1)
    monkeypatch.setattr(synthetic_scans, "SLAB_VOXELS", 5 * whole[0].size)
    slabs = list(cast(model, grid, zones, seed=1))
    assert len(slabs) > 5
    assert np.concatenate(slabs) == pytest.approx(whole, abs=1e-5)


def test_a_scan_says_that_it_is_synthetic_and_has_its_shrinkage_in_place(model, tmp_path):
    grid = covering_grid(model, 8.0, TURN)
    write_scan(tmp_path / "scan.nrrd", grid, cast(model, grid, [Shrinkage((40, 280, -20), (30, 30, 60), 6.0)], seed=1))

    density, header = nrrd.read(str(tmp_path / "scan.nrrd"))

    assert "SYNTHETIC" in header["content"]
    porous_mm = header["space origin"] + np.argwhere((density > 3) & (density < 7)) @ header["space directions"]
    assert porous_mm.mean(axis=0) == pytest.approx((40, 280, -20), abs=1)
