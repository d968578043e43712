"""The benchmarks judge castproof by these scripts, so the scripts are held to the method's worked values."""

from dataclasses import replace

import numpy as np
import pytest

from benchmarks import baseline, blocks, plane_loop
from examples.meshes import vtk_mesh
from examples.synthetic_scans import cast, covering_grid, write_scan


def test_the_baseline_gives_the_worked_value_for_a_constant_load(tmp_path):
    model = blocks.block((40, 30, 20), (2, 2, 2))
    model = replace(model, stress_mpa=20.0 * (model.stress_mpa > 0))
    grid = covering_grid(model, 2.0)
    (density,) = cast(model, grid, [], seed=0)
    density[6:9, 6:9, 6:9] = 6.9
    write_scan(tmp_path / "scan.nrrd", grid, [density])

    answer = baseline.assess(vtk_mesh(model), 1, tmp_path / "scan.nrrd")

    assert answer.assessed_voxels == 20 * 15 * 10
    assert answer.finding_utilisations == [pytest.approx(0.7470, abs=1e-4)]
    assert answer.sound_utilisation == pytest.approx(2 * 20 / 136.28, rel=1e-4)


def test_the_plane_loop_gives_the_worked_value_for_a_series():
    time = np.radians(np.arange(0, 360, 2))
    stress_mpa = np.array([[40.0, 0, 0, 0, 0, 0], [0, 0, 0, 30.0, 0, 0]])
    found = plane_loop.node_utilisation(stress_mpa, np.array([np.sin(time), np.cos(time)]), repeats=1e7)
    assert found == pytest.approx(0.330, abs=1e-3)
