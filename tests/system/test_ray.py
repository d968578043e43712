"""Ray starts only where loopback is the only interface, so the tests in on_ray.py run in a pytest of their own."""

import re
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.local_ray import ISOLATED, why_no_ray
from tests.system.harness import WAIT, Server, body_of, register, start, upload_scan


def test_on_a_real_cluster(tmp_path, postgres, monkeypatch):
    if reason := why_no_ray():
        pytest.skip(reason)
    # PostgreSQL does not run as root, the one user of the namespace. So it stays outside, behind its socket file.
    monkeypatch.setenv("POSTGRESQL_URL", postgres.new_database(by_socket=True))
    options = ["--exitfirst", "-p", "no:cacheprovider", f"--basetemp={tmp_path}/inner", "--durations=5"]
    command = [*ISOLATED, sys.executable, "-m", "pytest", *options, Path(__file__).with_name("on_ray.py")]
    inner = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, timeout=600)
    print(inner.stdout)
    assert inner.returncode == 0
    assert not re.search(r"\d+ skipped", inner.stdout)


def test_an_unreachable_cluster_fails_the_assessment(tmp_path, files):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{closed.getsockname()[1]}"
        with Server(tmp_path / "data", ray_address=address) as server:
            http = server.http
            record = body_of(start(http, register(http, files), upload_scan(http, files), headers=WAIT))
    assert (record["status"], record["verdict"], record["result"]) == ("failed", None, None)
    assert f"The Ray cluster at {address} cannot be reached" in record["problem"]["detail"]
