"""A real Ray cluster for tests and benchmarks, in a network namespace that has loopback alone.

Left to itself, a Ray head binds to the outward interface and asks cloud metadata addresses.
"""

import os
import secrets
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import httpx
import psutil

RAY = Path(sys.executable).with_name("ray")
GCS_PORT, DASHBOARD_PORT = 6379, 8265  # the namespace is new, so they are free
JOBS_ADDRESS = f"http://127.0.0.1:{DASHBOARD_PORT}"
START_SECONDS = 120

# With process ids of its own, the namespace takes every Ray process with it when its command ends.
ISOLATED = [
    *("unshare", "--map-root-user", "--net", "--pid", "--fork", "--kill-child", "--mount-proc"),
    *("sh", "-c", 'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && "$@"', "sh"),
]


@cache
def why_no_ray() -> str | None:
    """None if a command that follows ISOLATED can start Ray here."""
    if find_spec("ray") is None:
        return "Ray is not installed: pip install '.[ray]'"
    try:
        trial = subprocess.run([*ISOLATED, "true"], capture_output=True, text=True)
    except OSError as error:
        return f"no loopback-only network namespace can be made: unshare: {error.strerror}"
    return f"no loopback-only network namespace can be made: {trial.stderr.strip()}" if trial.returncode else None


def is_isolated() -> bool:
    """Whether loopback is the only interface that is up."""
    return [name for name, state in psutil.net_if_stats().items() if "up" in state.flags.split(",")] == ["lo"]


@dataclass(frozen=True)
class Cluster:
    """One node, with a worker process for each core. The setting that keeps Ray on loopback forbids more nodes."""

    head: psutil.Popen
    environment: dict[str, str]  # for whoever connects

    def processes(self) -> list[psutil.Process]:
        return [self.head, *self.head.children(recursive=True)] if self.head.poll() is None else []

    def ask(self, path: str) -> Any:
        token = {"Authorization": f"Bearer {self.environment['RAY_AUTH_TOKEN']}"}
        return httpx.get(JOBS_ADDRESS + path, headers=token, trust_env=False, timeout=30).raise_for_status().json()

    def stop(self) -> None:
        for process in self.processes():
            with suppress(psutil.NoSuchProcess):
                process.kill()
        self.head.wait()


def _private_environment(home: Path) -> dict[str, str]:
    (home / "ray_bootstrap_config.yaml").write_text("{}")  # without it, the head asks which cloud it is in
    return {
        "HOME": str(home),
        "XDG_CACHE_HOME": os.environ.get("XDG_CACHE_HOME") or str(Path.home() / ".cache"),
        "RAY_USAGE_STATS_ENABLED": "0",
        "RAY_ENABLE_WINDOWS_OR_OSX_CLUSTER": "0",  # means loopback, on Linux too
        "RAY_AUTH_MODE": "token",
        "RAY_AUTH_TOKEN": secrets.token_hex(32),
        "RAY_ADDRESS": f"127.0.0.1:{GCS_PORT}",
        "RAY_TMPDIR": str(home),
        "PYTHONUNBUFFERED": "1",
        "NO_PROXY": "*",
        "no_proxy": "*",
    }


@contextmanager
def local_ray(workers: int, more_environment: dict[str, str] | None = None) -> Iterator[Cluster]:
    if not is_isolated():
        raise RuntimeError("Ray is started only where loopback is the only interface: run this under ISOLATED.")
    command = [
        *(str(RAY), "start", "--head", "--block", f"--num-cpus={workers}", "--num-gpus=0", f"--port={GCS_PORT}"),
        *("--include-dashboard=true", "--dashboard-host=127.0.0.1", f"--dashboard-port={DASHBOARD_PORT}"),
        *("--object-store-memory=1000000000", "--disable-usage-stats"),
    ]
    # Ray's sockets lie below this folder, and their paths must be short.
    with tempfile.TemporaryDirectory(prefix="ray", dir="/tmp", ignore_cleanup_errors=True) as home:
        environment, log = _private_environment(Path(home)) | (more_environment or {}), Path(home, "head.log")
        with log.open("wb") as output:
            head = psutil.Popen(command, env=os.environ | environment, stdout=output, stderr=output)
        cluster, deadline = Cluster(head, environment), time.monotonic() + START_SECONDS
        try:
            while "Ray runtime started" not in log.read_text():
                if head.poll() is not None or time.monotonic() > deadline:
                    raise RuntimeError(f"Ray did not start:\n{log.read_text()}")
                time.sleep(0.1)
            yield cluster
        finally:
            cluster.stop()
