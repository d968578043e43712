"""Two replicas of each service on PostgreSQL and S3, and the things that go wrong with them.

A relay before S3 holds a chosen request, so that each fault strikes at a known point of the work.
"""

import secrets
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing

import pytest

from benchmarks.installation import installation
from benchmarks.relay import Relay
from castproof.client import Client
from castproof.schemas.job import ScanFile
from castproof.service.store import Store
from tests.system import block
from tests.system.harness import WAIT, Server, body_of, detail_of, ended, eventually, register, start, upload
from tests.system.snapshots import snapshot

LEASE_SECONDS = 3
READING_VOXELS = r"GET \S+/values.zarr/c\."
WRITING_THE_OUTCOME = r"PUT \S+/outcome.json"
KEEPING_THE_ORIGINAL = r"PUT \S+/originals/"  # the voxels are stored, and the record is not


@pytest.fixture(scope="module")
def cable(s3):
    with closing(Relay([s3.port])) as relay:
        yield relay


@pytest.fixture(scope="module")
def store(s3):
    with pytest.MonkeyPatch.context() as patch:
        for name, value in s3.environment.items():
            patch.setenv(name, value)
        yield Store(s3.new_bucket() + "/a/prefix")


@pytest.fixture(scope="module")
def database_url(postgres):
    return postgres.new_database()


@pytest.fixture(scope="module")
def cluster(tmp_path_factory, s3, cable, store, database_url):
    """All eight start at once on the empty database, and race to migrate it."""
    given = s3.environment | {
        "AWS_ENDPOINT_URL": cable.url,
        "AWS_ENDPOINT_URL_S3": cable.url,
        "CASTPROOF_DATABASE_URL": database_url,
        "CASTPROOF_STORE_URL": store.location,
        "CASTPROOF_LEASE_SECONDS": str(LEASE_SECONDS),
        "CASTPROOF_DRAIN_SECONDS": "300",
        "CASTPROOF_PARALLEL_ASSESSMENTS": "1",  # so two assessments occupy both replicas
    }
    with installation(tmp_path_factory.mktemp("cluster"), given, replicas=2) as running:
        yield running
    for replica in (replica for group in running.replicas.values() for replica in group):
        assert "Traceback" not in replica.log.read_text()


@pytest.fixture(scope="module")
def http(cluster):
    return cluster.http()


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """A corner of the block's scan, since moto is slow."""
    folder = tmp_path_factory.mktemp("small")
    block.write_volume(folder / "scan.nrrd", block.density()[:, :40, :40])
    return folder


@pytest.fixture(scope="module")
def component(http, files):
    return register(http, files)


@pytest.fixture(scope="module")
def scan(http, small):
    return body_of(upload(http, "scans", small / "scan.nrrd", **block.DENSITY))


@pytest.fixture(scope="module")
def undisturbed(http, component, scan):
    result = body_of(start(http, component, scan, headers=WAIT))["result"]
    assert result["findings_total"] == 1
    return result


def occupy_both(http, component, scan):
    records = [body_of(start(http, component, scan), 202) for _ in range(2)]
    for path in (f"/v1/assessments/{record['id']}" for record in records):
        eventually(lambda path=path: http.get(path).json()["status"] == "running")
    return records


def attempts_of(cluster, store, records, undisturbed):
    """The number of the attempt that gave each its result. That must be whole, and the only one left."""
    attempts = []
    with cluster.http() as http:
        for record in records:
            assert ended(http, record)["result"] == undisturbed
            findings = body_of(http.get(f"/v1/assessments/{record['id']}/findings"), 200)
            assert findings["items"] == undisturbed["findings"]
            names = store.names(f"assessments/{record['id']}")
            (attempt,) = (name for name in names if store.has(f"assessments/{record['id']}/{name}/order.json"))
            attempts.append(int(attempt))
    return sorted(attempts)


def holds_only_recorded_scans(http, store):
    recorded = {record["id"] for record in body_of(http.get("/v1/scans"), 200)["items"]}
    return set(store.names("scans")) == recorded and not store.names("unfinished")


@pytest.mark.parametrize("service", ["gateway", "materials-svc", "ndt-svc", "assessment-svc"])
def test_kill_9_during_uploads_and_assessments(cluster, cable, store, small, component, scan, undisturbed, service):
    def send():
        with Client(cluster.url, cluster.key) as client:
            next(client.assessments())  # the client retries once it has had an answer
            return client.upload_scan(ScanFile(file="scan.nrrd", **block.DENSITY), small, serial=serial).id

    def victim_converts():
        """Which replica gets an upload is up to the relay."""
        uploads.append(pool.submit(send))
        converting = [one for one in cluster.replicas["ndt-svc"] if any(one.data.glob("scratch/*/*/*"))]
        eventually(lambda: len(stored) >= min(len(uploads), 2))
        time.sleep(0.2)
        return len(uploads) > 1 and (service != "ndt-svc" or (victim in converting and len(stored) > 2))

    victim, serial, uploads = cluster.replicas[service][0], secrets.token_hex(4), []
    with ThreadPoolExecutor(20) as pool:
        with cable.holding(READING_VOXELS) as reads, cable.holding(KEEPING_THE_ORIGINAL) as stored:
            with cluster.http() as http:
                records = occupy_both(http, component, scan)
                records.append(body_of(start(http, component, scan), 202))  # this one is queued
            eventually(lambda: reads)
            eventually(victim_converts)
            victim.kill()
        ids = [one.result() for one in uploads]

    # The other replica has to finish all of it alone.
    expected_attempts = [1, 1, 2 if service == "assessment-svc" else 1]
    assert attempts_of(cluster, store, records, undisturbed) == expected_attempts
    victim.start()
    with cluster.http() as http:
        listed = body_of(http.get("/v1/scans", params={"serial": serial}), 200)["items"]
        assert sorted(record["id"] for record in listed) == sorted(ids)
        assert body_of(http.get("/v1/materials/EN-GJS-400-18U-LT"), 200)["revision"] == 1
        again = body_of(start(http, component, listed[0], serial, WAIT))["result"]
        assert again["findings"] == undisturbed["findings"]
        victim.await_ready()
        eventually(lambda: holds_only_recorded_scans(http, store))


def test_a_database_crash_costs_no_work(cluster, cable, store, postgres, component, scan, undisturbed):
    with cluster.http() as http, ExitStack() as outage:
        with cable.holding(WRITING_THE_OUTCOME) as outcomes:
            records = occupy_both(http, component, scan)
            eventually(lambda: len(outcomes) == 2)
            postgres.stop()
            outage.callback(postgres.start)
        for answer in (http.get("/v1/scans"), http.get("/readyz"), start(http, component, scan)):
            assert "database does not answer" in detail_of(answer, 503)
            assert answer.headers["Retry-After"]
        assert http.get("/healthz").is_success
        time.sleep(LEASE_SECONDS + 1)
    assert attempts_of(cluster, store, records, undisturbed) == [1, 1]


def test_a_store_outage_delays_the_work_and_is_no_lost_chunk(
    cluster, cable, store, small, component, scan, undisturbed
):
    with cluster.http() as http, ExitStack() as outage, ThreadPoolExecutor(2) as pool:
        with cable.holding(READING_VOXELS) as reads, cable.holding(KEEPING_THE_ORIGINAL) as stored:
            records = occupy_both(http, component, scan)
            answers = [pool.submit(upload, http, "scans", small / "scan.nrrd", **block.DENSITY)]
            eventually(lambda: reads and stored)
            outage.enter_context(cable.cut())
        for answer in [*answers, pool.submit(http.get, "/readyz")]:
            assert "store does not answer" in detail_of(answer.result(), 503)
        for record in records:
            assert body_of(http.get(f"/v1/assessments/{record['id']}"), 200)["status"] in ("queued", "running")
        outage.close()
        assert max(attempts_of(cluster, store, records, undisturbed)) <= 2
        eventually(lambda: holds_only_recorded_scans(http, store))


def test_a_stop_lets_running_work_end_and_takes_no_more(cluster, cable, store, component, scan, undisturbed):
    leaving = cluster.replicas["assessment-svc"][0]
    with cable.holding(READING_VOXELS), cluster.http() as http:
        records = [*occupy_both(http, component, scan), body_of(start(http, component, scan), 202)]
        leaving.process.terminate()
        eventually(lambda: "Stopping" in leaving.log.read_text())
        time.sleep(1)
        assert leaving.process.poll() is None
    assert leaving.process.wait(120) == 0
    assert attempts_of(cluster, store, records, undisturbed) == [1, 1, 1]
    assert [f"{record['id']} succeeded" in leaving.log.read_text() for record in records].count(True) == 1
    assert records[2]["id"] + " succeeded" not in leaving.log.read_text()
    leaving.start()
    leaving.await_ready()


@pytest.mark.slow
def test_a_backup_taken_during_work_restores(
    cluster, cable, store, postgres, s3, database_url, component, scan, undisturbed, tmp_path
):
    copy, restored_url = Store(s3.new_bucket()), postgres.new_database()
    with cable.holding(READING_VOXELS), cluster.http() as http:
        before = snapshot(http)
        records = occupy_both(http, component, scan)
        postgres.run("pg_dump", "--format=custom", f"--file={tmp_path}/castproof.dump", database_url)
        for path in (entry["path"] for entry in store.connect().objects.list().collect()):
            if not path.startswith("cache/"):
                copy.write(path, store.read(path) or b"")
    postgres.run(
        "pg_restore", "--no-owner", "--single-transaction", f"--dbname={restored_url}", tmp_path / "castproof.dump"
    )

    settings = {"database_url": restored_url, "store_url": copy.location, "admin_key": cluster.key, "migrate": False}
    with Server(tmp_path / "data", more_environment=s3.environment, **settings) as restored:
        http = restored.with_key(cluster.key)
        assert {path: body_of(http.get(path), 200) for path in before} == before
        assert [ended(http, record)["result"] for record in records] == [undisturbed] * 2
