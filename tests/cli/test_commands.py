"""The installed command, as a script or a person meets it."""

import json
import os
import pty
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest

import castproof
from tests.system import block

CASTPROOF = Path(sys.executable).with_name("castproof")


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("block")
    block.write_files(folder)
    return folder


@pytest.fixture(autouse=True)
def own_cache(files, monkeypatch):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(files / "cache"))


def run(*arguments, **environment):
    return subprocess.run([CASTPROOF, *arguments], capture_output=True, text=True, env=os.environ | environment)


def test_version_and_a_wrong_option():
    wrong = run("assess", "job.yaml", "--jsno")

    assert run("--version").stdout == f"castproof {castproof.__version__}\n"
    assert (wrong.returncode, wrong.stdout) == (2, "")
    assert "--json" in wrong.stderr
    assert wrong.stderr.isascii()  # no box


def test_a_reject_as_json_and_as_files_with_every_finding(files, tmp_path):
    mask = np.zeros(block.SHAPE, np.uint8)
    mask[10, 2::16, 2::16] = 1
    block.write_volume(files / "specks.nrrd", mask)
    block.write_volume(files / "sound.nrrd", np.full(block.SHAPE, block.SOUND, np.float32))
    scans = [{"file": "sound.nrrd", "mask": "specks.nrrd"}]
    job = block.write_job(files, "Güte", scans, load=block.CONSTANT | {"scale": 3})

    ended = run("assess", job, "--json", "--out", tmp_path / "new/out", PYTHONIOENCODING="ascii")

    result = json.loads(ended.stdout)
    assert (ended.returncode, result["verdict"], result["serial"]) == (10, "reject", "Güte")
    assert (result["findings_total"], len(result["findings"])) == (13 * 13, 100)
    written = ["field-scan-1.vti", "findings.csv", "report.html", "report.pdf", "result.json"]
    assert sorted(os.listdir(tmp_path / "new/out")) == written
    assert json.loads((tmp_path / "new/out/result.json").read_bytes()) == result
    assert len((tmp_path / "new/out/findings.csv").read_bytes().splitlines()) == 1 + 13 * 13


@pytest.mark.parametrize(("min_coverage", "code", "word"), [(0, 0, "RELEASE"), (0.99, 11, "REVIEW")])
def test_partial_coverage_stands_next_to_the_verdict_in_80_columns(files, min_coverage, code, word):
    block.write_volume(files / "half.nrrd", block.density()[:, :100])
    changes = {"load": block.CONSTANT | {"scale": 1.3}, "policy": {"min_coverage": min_coverage}}

    ended = run("assess", block.write_job(files, "x" * 150 + "\u202e", [{"file": "half.nrrd"}], **changes))

    lines = ended.stdout.splitlines()
    assert ended.returncode == code
    assert word in lines[0]
    assert "partial coverage" in lines[0]
    assert "Findings (2)" in lines
    assert all(len(line) <= 80 and line.isprintable() for line in lines)


def test_a_refusal_is_plain_text_and_removes_the_earlier_result(files, tmp_path):
    for name in ("result.json", "findings.csv", "report.pdf", "field-scan-12.vti", "mine.txt"):
        (tmp_path / name).write_text("release")

    ended = run("assess", block.write_job(files, "lost", [{"file": "lost\x9b.nrrd"}]), "--json", "--out", tmp_path)

    assert (ended.returncode, ended.stdout, os.listdir(tmp_path)) == (2, "", ["mine.txt"])
    assert ended.stderr.startswith(r"Error: lost\x9b.nrrd was not found")
    assert ended.stderr.count("\n") == 1


def test_the_verdict_comes_before_the_report_and_a_closed_pipe_loses_no_file(files, tmp_path):
    command = [CASTPROOF, "assess", block.write_job(files, "piped"), "--out", tmp_path, "--no-fields"]

    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()

    assert (process.returncode, len(os.listdir(tmp_path))) == (0, 4)
    assert (tmp_path / "result.json").stat().st_mtime_ns < (tmp_path / "report.pdf").stat().st_mtime_ns


def test_out_never_replaces_the_job_or_a_file(files):
    job = block.write_job(files, "result")

    for out, message in ((files, "would replace the job"), (job, "it is a file")):
        ended = run("assess", job, "--out", out)
        assert (ended.returncode, message in ended.stderr) == (2, True)
    assert castproof.read_job(job).casting.serial == "result"


def test_the_map_lists_its_zones_and_writes_its_files(files, tmp_path):
    ended = run("map", block.write_job(files, "map", load=block.CONSTANT | {"scale": 2}), "--out", tmp_path)

    zones = json.loads((tmp_path / "inspection-map.json").read_text())["zones"]
    assert (ended.returncode, sorted(os.listdir(tmp_path))) == (0, ["inspection-map.json", "inspection-map.vtu"])
    assert sum(zone["volume_mm3"] for zone in zones) == pytest.approx(6.4e6)
    assert "6,400 cm³" in ended.stdout
    assert all(zone["name"] in ended.stdout for zone in zones)
    assert max(map(len, ended.stdout.splitlines())) <= 80


def test_inspect_a_mesh_a_volume_and_a_table(files):
    block.write_volume(files / "few.nrrd", np.array([[[1, np.nan, 2, 6]]], np.float32), origin_mm=(1, 2, 3))

    mesh, volume, table = (
        json.loads(run("inspect", files / name, "--json").stdout)
        for name in ("block.vtu", "few.nrrd", "loads/blocks.csv")
    )

    assert (mesh["nodes"], mesh["cells"]) == (50, {"hex8": 16})
    assert [case["max_principal"] for case in mesh["cases"]] == pytest.approx([18.4, 8])
    assert (volume["shape"], volume["spacing"], volume["origin"]) == ([1, 1, 4], [2, 2, 2], [1, 2, 3])
    assert (volume["min"], volume["max"], volume["mean"], volume["missing"]) == (1, 6, 3, 1)
    assert table["rows"] == 3
    assert [(c["name"], c["min"], c["max"]) for c in table["channels"]][2] == ("cycles", 2000, 2e7)


def test_inspect_shows_control_codes_as_text(tmp_path):
    (tmp_path / "t.csv").write_text("a\x1b[2J,b\n1.5,2\n")

    assert r"a\x1b[2J" in run("inspect", tmp_path / "t.csv").stdout


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_terminal_shows_progress_and_a_signal_leaves_nothing(files, tmp_path, number):
    block.write_volume(files / "packed.nrrd", block.density(), encoding="gzip")
    job = block.write_job(files, "long", [{"file": "packed.nrrd"}] * 200)
    (tmp_path / "scratch").mkdir()
    screen, terminal = pty.openpty()
    environment = os.environ | {"TMPDIR": str(tmp_path / "scratch"), "TERM": "xterm", "COLUMNS": "80"}
    command = [CASTPROOF, "assess", job, "--out", tmp_path / "out"]

    # A test run in the background would hand down an ignored SIGINT.
    usual = signal.signal(signal.SIGINT, signal.default_int_handler)
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, env=environment) as process:
        signal.signal(signal.SIGINT, usual)
        os.close(terminal)
        shown = b""
        while b"opening scans" not in shown or not list(tmp_path.glob("scratch/**/*.raw")):
            shown += os.read(screen, 4096)
        process.send_signal(number)
        with suppress(OSError):
            while more := os.read(screen, 4096):
                shown += more
        assert process.stdout.read() == b""
    os.close(screen)

    assert process.returncode == 128 + number
    assert b"Cancelled" in shown
    assert os.listdir(tmp_path / "scratch") == os.listdir(tmp_path / "out") == []
