"""The guides of docs/integration.md, run as they stand there."""

import json
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from castproof.formats.job_file import read_job
from tests.system.harness import CASTPROOF, body_of, environment, eventually
from tests.system.receiver import Receiver

PAGE = (Path(__file__).parents[2] / "docs/integration.md").read_text()
QA_SYSTEM, GATE = re.findall(r"```sh\n(.*?)```", PAGE, re.DOTALL)
PORTAL, LISTENER = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)

needs_tools = pytest.mark.skipif(not (shutil.which("curl") and shutil.which("jq")), reason="needs curl and jq")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("guides")
    subprocess.run([CASTPROOF, "init", folder], check=True, capture_output=True)
    return folder


@pytest.fixture
def key(server, request):
    return server.issue_key(request.node.name[:60])


@pytest.fixture
def run(server, folder, key):
    def run(*command, key=key):
        variables = environment(api_key=key) | {"URL": server.url, "no_proxy": "*"}
        return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=300)

    return run


@needs_tools
def test_the_qa_system_and_its_webhook_listener(server, run, folder, key):
    with Receiver() as receiver:
        hook = body_of(server.with_key(key).post("/v1/webhooks", json={"url": receiver.url}))
        done = run("sh", "-c", QA_SYSTEM)
        assert (done.returncode, done.stdout) == (0, "release\n"), done.stderr
        eventually(lambda: len(receiver.requests) == 2)

    with zipfile.ZipFile(folder / "record.zip") as record:
        assert json.loads(record.read("dispositions.json")) == [json.loads((folder / "disposition.json").read_bytes())]
    exec(LISTENER, listener := {})
    serials = {listener["released_serial"](hook["secret"], got.body, got.headers) for got in receiver.requests}
    assert serials == {"Y 0001/A", None}


@needs_tools
def test_the_gate_opens_only_on_a_signed_acceptance(server, run, folder, key):
    def gate(**options):
        done = run("sh", "-c", GATE, "gate.sh", "YOKE-320", serial, **options)
        assert (done.returncode == 0) == done.stdout.startswith("SHIP")
        return done.stdout.strip()

    job, serial = read_job(folder / "job.yaml"), 'Güte "7" & Co\\n'
    job = job.model_copy(update={"casting": job.casting.model_copy(update={"serial": serial})})
    assert gate() == "HOLD: not assessed"
    with server.client(key=key) as client:
        record = client.assess(job, folder)
        assert gate() == "HOLD: not signed"
        for decision, word in (("accept", "SHIP"), ("scrap", "HOLD"), ("accept_by_concession", "SHIP")):
            client.sign_off(record.id, decision, signed_by="QA", reason="See\nthe report.")
            assert gate() == f"{word}: {decision}"
        assert gate(key="revoked") == "HOLD: no answer"
        client.assess(job, folder)
    assert gate() == "HOLD: not signed"


def test_the_design_portal(run, folder):
    done = run(sys.executable, "-c", PORTAL)
    assert done.returncode == 0, done.stderr
    (low, low_share), (high, high_share) = re.findall(r"kN m: (\w+), utilisation ([0-9.]+)", done.stdout)
    assert (low, high) == ("release", "reject")
    assert float(high_share) / float(low_share) == pytest.approx(3 / 2, rel=0.02)
    assert b"UnstructuredGrid" in (folder / "inspection-map.vtu").read_bytes()
