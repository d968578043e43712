"""`castproof serve` as a real process, and the steps that many tests take with it."""

import os
import re
import secrets
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx
import psutil

from castproof.client import Client
from tests.system import block

CASTPROOF = Path(sys.executable).with_name("castproof")
KEY = "the-operators-first-key"
SETTINGS = {"admin_key": KEY, "webhook_targets": "none", "drain_seconds": 1}
WAIT = {"Prefer": "wait=180"}


def environment(**settings):
    kept = {name: value for name, value in os.environ.items() if not name.startswith("CASTPROOF_")}
    return kept | {f"CASTPROOF_{name.upper()}": str(value) for name, value in settings.items()}


def eventually(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"waited {seconds} s in vain"
        time.sleep(0.05)
    return found


def detail_of(answer, status):
    """Holds the answer to RFC 9457."""
    assert answer.status_code == status, answer.text
    assert answer.headers["content-type"] == "application/problem+json"
    assert answer.json().keys() == {"type", "title", "status", "detail"}
    assert answer.json()["status"] == status
    return answer.json()["detail"]


def body_of(answer, status=201):
    assert answer.status_code == status, answer.text
    return answer.json()


class Server:
    def __init__(self, data, *arguments, port=0, more_environment=None, within=(), **settings):
        self.data, self.store = data, data / "store"
        self.log = data.with_name(f"server-{secrets.token_hex(4)}.log")
        with self.log.open("wb") as log:
            self.process = psutil.Popen(
                [*within, CASTPROOF, "serve", *arguments, "--port", str(port), "--data", data],
                env=environment(**SETTINGS | settings) | (more_environment or {}),
                stdout=log,
                stderr=log,
            )

    def ready(self):
        def address():
            assert self.process.poll() is None, self.log.read_text()
            return re.search(r"is ready at (\S+)\n", self.log.read_text())

        self.url = eventually(address)[1]
        self.http = self.with_key(KEY)
        return self

    def __enter__(self):
        try:
            return self.ready()
        except BaseException:
            self.kill()
            raise

    def __exit__(self, *_):
        with suppress(psutil.NoSuchProcess, psutil.TimeoutExpired):
            self.stop()
        self.kill()

    def stop(self):
        self.process.terminate()
        return self.process.wait(30)

    def kill(self):
        with suppress(psutil.NoSuchProcess):
            self.process.kill()
        self.process.wait()

    def with_key(self, key):
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        return httpx.Client(base_url=self.url, headers=headers, trust_env=False, verify=False, timeout=200)

    def issue_key(self, tenant, role="admin"):
        return body_of(self.http.post("/v1/keys", json={"tenant": tenant, "role": role}))["key"]

    def client(self, key=KEY, **options):
        return Client(self.url, key, **options)

    def command(self, *arguments, key=KEY, **options):
        command = [CASTPROOF, *arguments, "--server", self.url]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        return subprocess.Popen(command, env=environment(api_key=key), **pipes | options)

    def workers(self):
        found = []
        for child in self.process.children():
            with suppress(psutil.NoSuchProcess):
                found += [child] if "castproof_assessment.worker" in child.cmdline() else []
        return found

    def last_shard(self, scan):
        return max((self.store / scan["values"]["array"]).glob("c.*"))

    @contextmanager
    def stalling(self, scan):
        """Whoever opens the scan's last shard meanwhile waits for ever: it is a pipe that nobody writes to."""
        shard = self.last_shard(scan)
        kept = shard.rename(shard.with_name("kept"))
        os.mkfifo(shard)
        try:
            yield
        finally:
            kept.replace(shard)


def upload(http, resource, path, headers=None, **fields):
    return http.post(f"/v1/{resource}", data=fields, files={"file": (path.name, path.read_bytes())}, headers=headers)


def upload_scan(http, files, **fields):
    return body_of(upload(http, "scans", files / "scan.nrrd", **block.DENSITY | fields))


def register(http, files, **changes):
    model = body_of(upload(http, "stress-models", files / "block.vtu", **block.UNITS))
    return body_of(http.post("/v1/components", json=block.design(stress_model=model["id"], **changes)))


def start(http, component, scan, serial="1", headers=None):
    body = {"component": component["id"], "serial": serial, "scans": [scan["id"]]}
    return http.post("/v1/assessments", json=body, headers=headers)


def ended(http, record):
    return body_of(http.get(f"/v1/assessments/{record['id']}", headers=WAIT), 200)


def start_and_await_tiles(http, component, scan):
    """The record, once some of its tiles are done."""
    location = start(http, component, scan).headers["Location"]

    def under_way():
        record = http.get(location).json()
        assert record["status"] in ("queued", "running"), record
        progress = record["progress"]
        if not progress or progress["stage"] != "tiles":
            return None
        assert progress["total"] > 2, "the scan has too few tiles for some to end while others stall"
        return progress["done"] and record

    return eventually(under_way)
