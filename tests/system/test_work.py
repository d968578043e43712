"""Work that is watched, cancelled or harmed. None of it may end as a wrong verdict."""

import signal
from contextlib import suppress

import psutil
import pytest

from castproof.client.connection import Connection
from castproof.errors import CancelledError
from castproof.formats.job_file import read_job
from tests.system import block
from tests.system.harness import (
    WAIT,
    body_of,
    detail_of,
    ended,
    eventually,
    register,
    start,
    start_and_await_tiles,
    upload_scan,
)


def test_progress_shows_and_a_cancel_ends_the_process_that_works(server, http, component, scan):
    with server.stalling(scan):
        record, workers = start_and_await_tiles(http, component, scan), server.workers()
        assert 0 < record["progress"]["done"] < record["progress"]["total"]
        still = http.get(f"/v1/assessments/{record['id']}", headers={"Prefer": "wait=1"})
        assert (still.json()["status"], still.headers["Retry-After"]) == ("running", "1")
        with server.client() as client:
            assert client.cancel_assessment(record["id"]).status == "cancelled"
        eventually(lambda: not all(worker.is_running() for worker in workers))
        eventually(lambda: not list(server.store.glob(f"assessments/{record['id']}/*")))
    assert body_of(start(http, component, scan, headers=WAIT))["verdict"] == "release"
    assert (ended(http, record)["status"], ended(http, record)["result"]) == ("cancelled", None)
    assert http.delete(f"/v1/assessments/{record['id']}").status_code == 204
    assert detail_of(http.get(f"/v1/assessments/{record['id']}"), 404)


def test_a_client_that_is_stopped_before_the_first_answer_cancels_its_work(server, files, component, scan, monkeypatch):
    def cut_off(connection, path, *more):
        answer = post(connection, path, *more)
        if path == "/v1/assessments":
            raise KeyboardInterrupt
        return answer

    post = Connection.post
    monkeypatch.setattr(Connection, "post", cut_off)
    with server.stalling(scan), server.client() as client:
        blockers = [start_and_await_tiles(server.http, component, scan) for _ in range(2)]
        with pytest.raises(KeyboardInterrupt):
            client.assess(block.write_job(files, "cut off"))
        assert [record.status for record in client.assessments(serial="cut off")] == ["cancelled"]
        assert [client.cancel_assessment(blocker["id"]).status for blocker in blockers] == ["cancelled"] * 2


def test_a_waiting_client_that_is_stopped_cancels_its_work(server, http, files, component, scan):
    def give_up(stage, done, total):
        if not stage.startswith(("hash", "upload")):
            raise CancelledError

    job = block.write_job(files, "stopped")
    with server.stalling(scan):
        blockers = [start_and_await_tiles(http, component, scan) for _ in range(2)]  # all else has to queue
        with server.client(progress=give_up) as client:
            with pytest.raises(CancelledError):
                client.assess(read_job(job), files)
            command = server.command("assess", job)
            eventually(lambda: list(client.assessments(serial="stopped", status="queued")))
            command.send_signal(signal.SIGINT)
            assert (command.communicate()[0], command.returncode) == ("", 130)
            assert [record.status for record in client.assessments(serial="stopped")] == ["cancelled"] * 2

        for worker in server.workers():
            worker.kill()
    assert [ended(http, blocker)["verdict"] for blocker in blockers] == ["release"] * 2


def test_work_that_kills_its_worker_every_time_ends_as_failed(server, http, component, scan):
    def failed():
        for worker in server.workers():
            with suppress(psutil.NoSuchProcess):
                worker.kill()
        record = http.get(location).json()
        return record["status"] not in ("queued", "running") and record

    with server.stalling(scan):
        location = start(http, component, scan).headers["Location"]
        record = eventually(failed)
    assert (record["status"], record["verdict"]) == ("failed", None)
    assert "interrupted 5 times" in record["problem"]["detail"]
    assert "worker process ended" in record["problem"]["detail"]


@pytest.mark.parametrize("fault", ["missing", "damaged"])
def test_a_lost_chunk_fails_the_assessment(server, http, files, component, fault):
    scan = upload_scan(http, files)
    shard = server.last_shard(scan)
    shard.unlink() if fault == "missing" else shard.write_bytes(bytes(shard.stat().st_size))
    record = body_of(start(http, component, scan, headers=WAIT))
    assert (record["status"], record["verdict"], record["result"]) == ("failed", None, None)
    assert f"{shard.name} in the store is {fault}" in record["problem"]["detail"]


def test_a_component_is_prepared_once_and_again_if_its_cache_is_lost(server, http, files, scan):
    def cached():
        return {path: path.stat().st_mtime_ns for path in server.store.glob("cache/*/*/*") if path not in others}

    def assessed():
        return body_of(start(http, component, scan, headers=WAIT))

    others = set(server.store.glob("cache/*/*/*"))
    component = register(http, files)
    result, stamps = assessed()["result"], cached()
    assert sorted(path.parent.name for path in stamps) == ["components", "stress-models"]
    assert (assessed()["result"], cached()) == (result, stamps)

    for path in stamps:
        content = bytearray(path.read_bytes())
        content[len(content) // 2 : len(content) // 2 + 400] = b"\x55" * 400
        path.write_bytes(content)
    assert assessed()["result"] == result

    for path in stamps:
        path.unlink()
    next(server.store.glob(f"stress_models/{component['stress_model']}/originals/*")).write_text("another file")
    record = assessed()
    assert (record["status"], record["verdict"]) == ("failed", None)
    assert "block.vtu is damaged in the store" in record["problem"]["detail"]
    register(http, files)  # the client takes the newest upload of a file
