"""A real Ray with two workers. test_ray.py runs this file, inside a loopback-only network namespace."""

import os
from contextlib import closing, suppress

import psutil
import pytest
from castproof_assessment.ray_jobs import RayJobs

from benchmarks.installation import installation
from benchmarks.local_ray import JOBS_ADDRESS, local_ray
from castproof import local
from castproof.errors import ExecutionError
from castproof.formats.job_file import read_job
from castproof.service.store import Store
from tests.system import block
from tests.system.harness import (
    WAIT,
    Server,
    body_of,
    ended,
    eventually,
    register,
    start,
    start_and_await_tiles,
    upload_scan,
)

WORKERS = 2


@pytest.fixture(scope="session")
def cluster(s3):
    with local_ray(WORKERS, s3.environment) as running:
        yield running


@pytest.fixture(scope="session")
def server(cluster, tmp_path_factory):
    token = {"RAY_AUTH_TOKEN": cluster.environment["RAY_AUTH_TOKEN"]}
    with Server(
        tmp_path_factory.mktemp("server") / "data", ray_address=JOBS_ADDRESS, more_environment=token
    ) as running:
        yield running


def job_of(cluster, id):
    (job,) = (job for job in cluster.ask("/api/jobs/") if id in (job["submission_id"] or ""))
    return job


def busy_workers(cluster):
    """Ray shows a worker's task in its process title."""
    found = []
    for process in cluster.processes():
        with suppress(psutil.NoSuchProcess):
            found += [process] if "".join(process.cmdline()).startswith("ray::castproof") else []
    return found


@pytest.mark.parametrize("kind", ["spectrum", "series"])
def test_ray_and_threads_agree_field_for_field(cluster, server, files, kind):
    job = block.write_job(files, kind, load=block.LOADS[kind])
    with server.client() as client:
        record = client.assess(read_job(job), files)
    assert record.result.model_dump() == local.assess(job).result.model_dump()
    assert record.result.findings_total == 3
    assert job_of(cluster, record.id)["status"] in ("RUNNING", "SUCCEEDED")
    assert server.workers() == []


def test_a_constant_load_agrees_although_the_workers_are_killed_mid_run(cluster, server, http, files, component, scan):
    with server.stalling(scan):
        record = start_and_await_tiles(http, component, scan)
        path = f"/v1/assessments/{record['id']}"
        eventually(lambda: http.get(path).json() == http.get(path, headers={"Prefer": "wait=1"}).json())
    stuck = busy_workers(cluster)  # only now, when no further one can get stuck
    assert stuck
    for worker in stuck:
        with suppress(psutil.NoSuchProcess):
            worker.kill()
    expected = local.assess(block.write_job(files, "1")).result
    assert ended(http, record)["result"] == expected.model_dump(mode="json")


def test_a_cancel_stops_the_job_and_its_tasks(cluster, server, http, component, scan):
    with server.stalling(scan):
        record = start_and_await_tiles(http, component, scan)
        eventually(lambda: busy_workers(cluster))
        assert body_of(http.post(f"/v1/assessments/{record['id']}/cancel"), 200)["status"] == "cancelled"
        eventually(lambda: job_of(cluster, record["id"])["status"] == "STOPPED")
        eventually(lambda: not busy_workers(cluster))
    assert ended(http, record)["result"] is None


def test_a_tile_whose_chunk_is_lost_fails_the_assessment(server, http, files, component):
    scan = upload_scan(http, files)
    server.last_shard(scan).unlink()
    record = body_of(start(http, component, scan, headers=WAIT))
    assert (record["status"], record["verdict"], record["result"]) == ("failed", None, None)
    assert "scan.nrrd is lost" in record["problem"]["detail"]


def test_four_processes_with_postgresql_s3_and_ray(cluster, s3, files, tmp_path):
    given = s3.environment | {
        "CASTPROOF_DATABASE_URL": os.environ["POSTGRESQL_URL"],
        "CASTPROOF_STORE_URL": s3.new_bucket(),
        "CASTPROOF_RAY_ADDRESS": JOBS_ADDRESS,
        "RAY_AUTH_TOKEN": cluster.environment["RAY_AUTH_TOKEN"],
    }
    with installation(tmp_path, given) as running, running.http() as http:
        record = body_of(start(http, register(http, files), upload_scan(http, files), headers=WAIT))
        findings = body_of(http.get(f"/v1/assessments/{record['id']}/findings"), 200)["items"]
    assert record["result"] == local.assess(block.write_job(files, "1")).result.model_dump(mode="json")
    assert findings == record["result"]["findings"]
    assert job_of(cluster, record["id"])["status"] in ("RUNNING", "SUCCEEDED")
    assert [*tmp_path.glob("*/*.sqlite"), *tmp_path.glob("*/store")] == []


def test_ended_jobs_are_deleted_after_a_while_and_those_of_others_never(cluster, tmp_path, monkeypatch):
    def listed():
        return {job["submission_id"]: job["status"] for job in cluster.ask("/api/jobs/")}

    monkeypatch.setenv("RAY_AUTH_TOKEN", cluster.environment["RAY_AUTH_TOKEN"])
    with closing(RayJobs(JOBS_ADDRESS, Store(str(tmp_path)))) as jobs:
        jobs.request("POST", "", {"entrypoint": "true", "submission_id": "foreign"}, 60)
        eventually(lambda: set(listed().values()) == {"SUCCEEDED", "STOPPED"})  # those of the tests above, too
        before = listed()
        jobs.delete_ended_jobs()
        assert listed() == before
        jobs.delete_ended_jobs(keep_seconds=0)
    assert list(listed()) == ["foreign"]


def test_a_wrong_token_is_named(cluster, monkeypatch, tmp_path):
    monkeypatch.setenv("RAY_AUTH_TOKEN", "another")
    with pytest.raises(ExecutionError, match="refuses the token"):
        RayJobs(JOBS_ADDRESS, Store(str(tmp_path))).launch("assessments/1")


def test_ray_listens_on_loopback_alone(cluster):
    listening = {one.laddr.ip for one in psutil.net_connections() if one.status == psutil.CONN_LISTEN}
    assert {address.removeprefix("::ffff:") for address in listening} == {"127.0.0.1"}


@pytest.fixture(scope="module")
def tasks(cluster):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in cluster.environment.items():
            patch.setenv(name, value)
        import ray  # reads its settings now
        from castproof_assessment.ray_executor import RayTasks

        ray.init(address="auto")
        yield RayTasks()
        ray.shutdown()


def test_few_tasks_are_in_flight(tasks):
    drawn, answers = [], []
    for answer in tasks.map(
        lambda factor, item: (factor * item, os.getpid()), 3, (drawn.append(n) or n for n in range(60))
    ):
        assert len(drawn) - len(answers) <= 2 * WORKERS
        answers.append(answer)
    assert sorted(product for product, _ in answers) == list(range(0, 180, 3))
    assert os.getpid() not in {pid for _, pid in answers}


def test_a_tile_that_kills_every_worker_is_an_error_and_never_left_out(tasks):
    with pytest.raises(ExecutionError, match="A task was lost on the Ray cluster"):
        list(tasks.map(lambda fatal, item: os._exit(1) if item == fatal else item, 2, range(4)))
