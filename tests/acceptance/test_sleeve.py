"""The sleeve's figures were computed with VTK's probe filter and SciPy."""

import json

import pytest

import castproof


@pytest.mark.parametrize("job", ["release", "reject", "preload", "spectrum"])
def test_the_sleeve_matches_its_expected_figures(shared, job):
    folder = shared / "data" / "sleeve"
    assert_as_expected(castproof.assess(folder / f"{job}.json").result.model_dump(), folder, job)


def assert_as_expected(result, folder, job):
    expected = json.loads((folder / "expected.json").read_text())[job]
    assert result["verdict"] == expected["verdict"]
    assert result["utilisation"]["indicated"] == pytest.approx(expected["utilisation"]["indicated"], rel=0.01)
    assert result["utilisation"]["sound"] == pytest.approx(expected["utilisation"]["sound"], rel=0.02)
    assert result["voxels"] == pytest.approx(expected["voxels"], rel=0.01)
    for finding, figures in zip(result["findings"], expected["findings"], strict=True):
        assert finding["position_mm"] == pytest.approx(figures.pop("position_mm"), abs=3.001)
        assert {name: finding[name] for name in figures} == pytest.approx(figures, rel=0.01)
