"""`castproof serve` on SQLite and a directory: a kill, a stop, a backup and a full disk."""

import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from tests.system import block
from tests.system.harness import (
    WAIT,
    Server,
    body_of,
    detail_of,
    ended,
    eventually,
    register,
    start,
    start_and_await_tiles,
    upload,
    upload_scan,
)
from tests.system.snapshots import snapshot
from tests.system.test_uploads import begun_upload, in_scratch

FIELDS = b"".join(
    b'\r\n--b\r\nContent-Disposition: form-data; name="%b"\r\n\r\n%b' % (name.encode(), value.encode())
    for name, value in block.DENSITY.items()
)
HEAD_BYTES = len('--b\r\nContent-Disposition: form-data; name="file"; filename="hub.nrrd"\r\n\r\n')


@pytest.mark.slow
def test_a_kill_a_stop_and_a_restore_lose_nothing_that_was_acknowledged(tmp_path, files):
    body = (files / "scan.nrrd").read_bytes() + FIELDS + b"\r\n--b--\r\n"
    with Server(tmp_path / "data", lease_seconds=2) as killed:
        component, scan = register(killed.http, files), upload_scan(killed.http, files)
        result = body_of(start(killed.http, component, scan, headers=WAIT))["result"]
        with killed.stalling(scan), begun_upload(killed, HEAD_BYTES + len(body)) as connection:
            interrupted = start_and_await_tiles(killed.http, component, scan)
            connection.sendall(body[:-1000])
            eventually(lambda: in_scratch(killed))
            killed.kill()

    with Server(killed.data, drain_seconds=300) as stopped:
        assert ended(stopped.http, interrupted)["result"] == result
        assert (in_scratch(stopped), [path.name for path in stopped.store.glob("scans/*")]) == ([], [scan["id"]])
        before = snapshot(stopped.http)
        with begun_upload(stopped, HEAD_BYTES + len(body)) as connection:
            connection.sendall(body[:-1000])
            eventually(lambda: in_scratch(stopped))
            stopped.process.terminate()
            eventually(lambda: "Stopping" in stopped.log.read_text())
            connection.sendall(body[-1000:])
            assert connection.makefile("rb").readline().startswith(b"HTTP/1.1 201")
        assert stopped.process.wait(120) == 0

    shutil.copytree(stopped.data, tmp_path / "backup", ignore=shutil.ignore_patterns("cache", "scratch"))
    shutil.rmtree(stopped.data)
    with Server(tmp_path / "backup") as restored:
        assert {path: body_of(restored.http.get(path), 200) for path in before} == before
        drained, _ = body_of(restored.http.get("/v1/scans"), 200)["items"]
        assert (
            body_of(start(restored.http, component, drained, headers=WAIT))["result"]["findings"] == result["findings"]
        )


@pytest.mark.slow
def test_a_full_disk_leaves_nothing_half_made(tmp_path, files):
    (data := tmp_path / "data").mkdir()
    mount = 'mount -t tmpfs -o size=24m tmpfs "$0" && exec "$@"'
    on_a_small_disk = ["unshare", "--map-root-user", "--mount", "sh", "-c", mount, data]
    if not shutil.which("unshare") or subprocess.run([*on_a_small_disk, "true"]).returncode:
        pytest.skip("no small disk can be mounted in a namespace")

    with Server(data, within=on_a_small_disk) as server:
        http, disk = server.http, Path(f"/proc/{server.process.pid}/root{data}")  # as the server sees it
        component, scan = register(http, files), upload_scan(http, files)
        kept = set(disk.glob("store/scans/**/*"))
        # The first does not fit as it comes; the second does, but not as an array.
        for name, values in (
            ("wide", np.full((250, 200, 200), 7, np.float32)),
            ("narrow", np.full((200,) * 3, 7, "u1")),
        ):
            block.write_volume(tmp_path / f"{name}.nrrd", values)
            assert "disk is full" in detail_of(upload(http, "scans", tmp_path / f"{name}.nrrd", **block.DENSITY), 507)
            assert (set(disk.glob("store/scans/**/*")), list(disk.glob("scratch/*/*/*"))) == (kept, [])

        with pytest.raises(OSError, match="No space"):
            (disk / "ballast").write_bytes(bytes(24 * 2**20))
        assert "disk is full" in detail_of(start(http, component, scan), 507)
        assert body_of(http.get("/v1/scans"), 200)["items"] == [scan]
        (disk / "ballast").unlink()
        assert body_of(http.get("/v1/assessments"), 200)["items"] == []
        assert body_of(start(http, component, scan, headers=WAIT))["verdict"] == "release"
