import os
import subprocess
import sys

import numpy as np
import pytest

from benchmarks.bench import Bench
from benchmarks.measure import TreePeak, timed

FILL_200_MB = "filled = b'x' * 200_000_000; del filled"


def test_a_commands_peak_is_its_own_and_not_its_parents():
    ballast = np.ones(400_000_000, np.uint8)
    peak_bytes = timed([sys.executable, "-c", FILL_200_MB], os.environ).peak_bytes
    assert 200e6 < peak_bytes < 250e6 < ballast.nbytes


def test_a_command_that_fails_gives_no_figure():
    with pytest.raises(SystemExit, match=r"ended with 1:\nno luck"):
        timed([sys.executable, "-c", "raise SystemExit('no luck')"], os.environ)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells a running process's peak")
def test_a_trees_peak_counts_memory_that_a_child_has_given_back():
    child = f"{FILL_200_MB}; print(flush=True); input()"
    parent = [sys.executable, "-c", f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}])"]
    with subprocess.Popen(parent, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        with TreePeak(process.pid) as tree:
            process.stdout.readline()
        process.communicate(b"\n")
    assert 200e6 < tree.peak_bytes < 280e6


@pytest.mark.parametrize(("quick", "failures"), [(True, 2), (False, 3)])
def test_wrong_answers_always_fail_and_missed_targets_at_full_size(tmp_path, quick, failures):
    bench = Bench(tmp_path, tmp_path, quick)
    bench.agree("close", 1.005, 1, 0.01)
    bench.agree("off", 1.02, 1, 0.01)
    bench.agree("unknown", np.nan, 1, 0.01)
    bench.require(True, "met")
    bench.require(False, "missed")
    assert len(bench.failures) == failures
