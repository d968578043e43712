"""The manifests' commands listen on every interface and need Ray, so they run where loopback is the only one."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.local_ray import ISOLATED, why_no_ray


@pytest.mark.slow
def test_the_try_out_overlay_without_a_cluster(postgres, tmp_path):
    if reason := why_no_ray():
        pytest.skip(reason)
    options = ["-p", "no:cacheprovider", f"--basetemp={tmp_path}/inner"]
    command = [*ISOLATED, sys.executable, "-m", "pytest", *options, Path(__file__).with_name("as_deployed.py")]
    environment = {name: value for name, value in os.environ.items() if not re.match("CASTPROOF_|AWS_|RAY_", name)}
    environment["DATABASE_BY_SOCKET"] = postgres.new_database(by_socket=True)

    inner = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600)

    print(inner.stdout, inner.stderr)
    assert re.search(r"= 1 passed", inner.stdout)
