import json
import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import nullcontext

import psutil
import pytest

from examples import demo
from examples.local_server import CASTPROOF, clean_environment
from examples.torque_arm import FOLDER
from tests.system.harness import Server

WAITING_SERVER = """
import time
from examples.local_server import exit_on_termination, local_server
exit_on_termination()
with local_server():
    print(flush=True)
    time.sleep(600)
"""


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A copy of the examples to run in, with a folder of its own for temporary files."""
    folder = tmp_path_factory.mktemp("checkout")
    shutil.copytree(FOLDER.parent, folder / "examples", ignore=shutil.ignore_patterns("scans"))
    (folder / "temporary").mkdir()
    return folder


def start(checkout, *arguments):
    environment = os.environ | {"TMPDIR": str(checkout / "temporary")}
    command = [sys.executable, "-u", *arguments]
    return subprocess.Popen(command, cwd=checkout, env=environment, stdout=subprocess.PIPE, text=True)


def leftovers(checkout):
    """The server's data, and any process that was started in the copy."""
    running = [process for process in psutil.process_iter(["cwd"]) if process.info["cwd"] == str(checkout)]
    return running + list(checkout.glob("temporary/castproof-*"))


@pytest.fixture(scope="module")
def shown(checkout):
    """What the demo prints. It leaves its scans, reports and data in the copy."""
    with start(checkout, "-m", "examples.demo") as process:
        output, _ = process.communicate()
    assert process.returncode == 0, output
    return output


@pytest.mark.slow
def test_the_demo_shows_three_verdicts_and_leaves_nothing_running(checkout, shown):
    _, release, reject, review = re.split(r"\$ castproof assess .* --server http://127.0.0.1:\d+", shown)
    assert "RELEASE" in release
    assert "utilisation_exceeded" in reject
    assert "data_gap" in review
    assert not leftovers(checkout)


@pytest.mark.slow
def test_the_demo_ends_with_its_reports_and_the_way_to_its_pages(checkout, shown):
    *_, ending = shown.split("The services have stopped.")
    reports = [checkout / path for path in re.findall(r"\S+report.html", ending)]
    assert [report.is_file() and report.with_suffix(".pdf").is_file() for report in reports] == [True] * 3

    data, key = checkout / re.search(r"serve --data (\S+)", ending)[1], ending.split()[-1]
    with Server(data, admin_key="") as server:
        castings = server.with_key(key).get("/v1/assessments").json()["items"]
    assert [casting["verdict"] for casting in castings] == ["review", "reject", "release"]


def test_the_demo_fails_on_a_verdict_that_it_does_not_expect(monkeypatch):
    monkeypatch.setattr(demo, "make_scans", lambda folder: None)
    monkeypatch.setattr(demo, "local_server", nullcontext)
    monkeypatch.setattr(demo, "run", lambda *arguments: 0)
    with pytest.raises(SystemExit, match=r"failed: reject.yaml ended with release; review.yaml ended with release\."):
        demo.main()


def test_termination_stops_the_local_server(checkout):
    with start(checkout, "-c", WAITING_SERVER) as process:
        process.stdout.readline()
        while_serving = leftovers(checkout)
        process.terminate()
    assert len(while_serving) >= 3  # the script, the server and its data
    assert process.returncode == 128 + signal.SIGTERM
    assert not leftovers(checkout)


@pytest.mark.usefixtures("shown")
@pytest.mark.parametrize("kind", ["spectrum", "series"])
@pytest.mark.slow
def test_the_released_casting_also_bears_the_variable_loads(checkout, kind):
    command = [CASTPROOF, "assess", checkout / f"examples/torque_arm/{kind}.yaml", "--json"]

    ended = subprocess.run(command, env=clean_environment(checkout / "cache"), capture_output=True, text=True)

    assert ended.returncode == 0, ended.stdout + ended.stderr
    result = json.loads(ended.stdout)
    assert (result["governing_load"], result["findings_total"]) == (kind, 2)
    assert result["coverage"] == pytest.approx(1, abs=1e-3)
