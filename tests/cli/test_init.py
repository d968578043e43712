"""castproof init, and all that the comments of its job promise."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import nrrd
import numpy as np
import pytest

import castproof
from castproof.cli.init import FILES, STARTER
from castproof.formats.job_file import read_job
from castproof.schemas.policy import Policy
from examples import make_starter

CASTPROOF = Path(sys.executable).with_name("castproof")


@pytest.fixture(autouse=True)
def own_folders(monkeypatch, tmp_path):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return subprocess.run([CASTPROOF, *arguments], capture_output=True, text=True)


def edited_job(pattern, replacement):
    run("init", ".")
    job = Path("job.yaml")
    job.write_text(re.sub(pattern, replacement, job.read_text()))
    return job


def test_the_command_that_it_prints_releases_the_casting():
    written = run("init", "my parts/yoke")
    assessed = run(*shlex.split(written.stdout.splitlines()[-1])[1:])

    assert (written.returncode, assessed.returncode) == (0, 0)
    assert "Findings (2)" in assessed.stdout
    assert Path("my parts/yoke/result/result.json").exists()


def test_the_higher_load_that_the_job_suggests_rejects_it():
    assert castproof.assess(edited_job(r"scale: 2 .* At (\d), .*", r"scale: \1")).result.verdict == "reject"


def test_every_field_that_is_switched_off_works():
    job = edited_job(r"(?m)^( +)# (?![A-Z])", r"\1")
    component = read_job(job).component

    assert (len(component.loads), len(component.exclusion_zones)) == (2, 2)
    assert component.policy.model_dump() == Policy().model_dump()  # the job calls them the defaults
    assert castproof.assess(job).result.verdict == "release"


@pytest.mark.parametrize(("target", "cause"), [(".", "already holds job.yaml"), ("job.yaml", "it is a file")])
def test_nothing_is_overwritten(target, cause, tmp_path):
    Path("job.yaml").write_text("mine")
    refused = run("init", target)

    assert (refused.returncode, refused.stdout) == (2, "")
    assert cause in refused.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"job.yaml": "mine"}


def test_the_shipped_files_are_what_their_script_makes(tmp_path):
    make_starter.make_starter(tmp_path)
    made, shipped = (nrrd.read(str(folder / "scan.nrrd"))[0] for folder in (tmp_path, STARTER))

    assert np.abs(made - shipped).max() < 0.011
    assert sorted(FILES) == sorted(path.name for path in STARTER.iterdir())


def test_the_yokes_stress_balances_its_moment_and_leaves_its_edges_free():
    r = np.linspace(make_starter.INNER_MM, make_starter.OUTER_MM, 2001)
    radial, hoop = make_starter.bending_stress_mpa(r)

    assert radial[[0, -1]] == pytest.approx(0, abs=1e-9)
    assert np.trapezoid(hoop, r) == pytest.approx(0, abs=1e-3)
    assert -np.trapezoid(hoop * r, r) * make_starter.THICKNESS_MM == pytest.approx(1e6, rel=1e-5)
