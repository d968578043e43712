"""Many clients with kills in between, reads during a large assessment, and pages from a long list."""

import time
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

import httpx
import numpy as np

from benchmarks import blocks, pages
from benchmarks.bench import Bench, millions
from benchmarks.installation import Installation, installation
from benchmarks.local_parts import local_postgres
from benchmarks.parts import UNITS, reversed_load
from castproof.engine.inputs import Index
from examples.meshes import write_vtu
from examples.synthetic_scans import Shrinkage, Vector, cast, covering_grid, write_scan

DENSITY = {"quantity": "density", "unit": "g/cm3"}
WAIT = {"Prefer": "wait=60"}
PATIENCE_SECONDS = 180
MAX_SLOWING = 5
KILLED = ("assessment-svc", "ndt-svc", "gateway", "materials-svc", "assessment-svc")


@dataclass(frozen=True)
class Casting:
    component: str
    scan: Path
    voxels: int


@dataclass
class Traffic:
    """What the clients saw. Times are time.monotonic()."""

    faults: list[tuple[float, float]] = field(default_factory=list)  # of each 5xx or broken connection: sent, answered
    finished: list[tuple[float, float, dict[str, Any]]] = field(default_factory=list)
    kills: list[tuple[float, float]] = field(default_factory=list)  # from the kill until the service is back

    def send(self, http: httpx.Client, method: str, path: str, **options: Any) -> dict[str, Any]:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while (sent := time.monotonic()) < deadline:
            try:
                if not (answer := http.request(method, path, **options)).is_server_error:
                    return dict(answer.raise_for_status().json())
            except httpx.TransportError:
                pass
            self.faults.append((sent, time.monotonic()))
            time.sleep(0.5)
        raise TimeoutError(f"{method} {path} failed for {PATIENCE_SECONDS} s")

    def during_a_kill(self, start: float, end: float) -> bool:
        return any(start <= back and killed <= end for killed, back in self.kills)


def run(bench: Bench) -> None:
    (store := bench.folder / "load-store").mkdir()
    given = {"CASTPROOF_STORE_URL": str(store), "CASTPROOF_MAX_REQUESTS_PER_SECOND": "100000"}
    with local_postgres() as postgres:
        url = postgres.new_database()
        with installation(bench.folder / "load", given | {"CASTPROOF_DATABASE_URL": url}) as running:
            small = _casting(bench, running, (40, 40, 40), (2, 2, 2))
            _many_clients(bench, running, small)
            large = _casting(bench, running, (300, 300, 300) if bench.quick else (800, 800, 800), (12, 12, 12))
            _reads_during_work(bench, running, large)
            with running.http() as http:
                pages.run(bench, http, url)


def _casting(bench: Bench, running: Installation, size_mm: Vector, cubes: Index) -> Casting:
    model, stem = blocks.block(size_mm, cubes), f"load-{size_mm[0]:g}"
    grid, scan, mesh = covering_grid(model, 2.0), bench.inputs / f"{stem}.nrrd", bench.folder / f"{stem}.vtu"
    if not scan.exists():
        write_scan(scan, grid, cast(model, grid, [Shrinkage((20, 20, 20), (8, 8, 8), 6.8)], seed=0))
    write_vtu(mesh, model)
    with running.http() as http:
        files = {"file": (mesh.name, mesh.read_bytes())}
        uploaded = http.post("/v1/stress-models", data=UNITS.model_dump(), files=files).raise_for_status().json()
        design = {"part_number": stem, "material": "EN-GJS-400-18U-LT", "load": reversed_load(1)}
        component = http.post("/v1/components", json=design | {"stress_model": uploaded["id"]}).raise_for_status()
    return Casting(component.json()["id"], scan, int(np.prod(grid.shape)))


def _assess(traffic: Traffic, http: httpx.Client, casting: Casting, serial: str) -> dict[str, Any]:
    """One casting as a foundry sends it: the scan, the order, and the wait for the verdict."""
    once, files = {"Idempotency-Key": serial}, {"file": ("scan.nrrd", casting.scan.read_bytes())}
    scan = traffic.send(http, "POST", "/v1/scans", data=DENSITY | {"serial": serial}, files=files, headers=once)
    order = {"component": casting.component, "serial": serial, "scans": [scan["id"]]}
    record = traffic.send(http, "POST", "/v1/assessments", json=order, headers=once | WAIT)
    while record["status"] in ("queued", "running"):
        record = traffic.send(http, "GET", f"/v1/assessments/{record['id']}", headers=WAIT)
    return record


def _listed(http: httpx.Client, resource: str) -> Iterator[dict[str, Any]]:
    query: dict[str, Any] = {"limit": 1000}
    while True:
        page = http.get(f"/v1/{resource}", params=query).raise_for_status().json()
        yield from page["items"]
        if page["next"] is None:
            return
        query["cursor"] = page["next"]


def _many_clients(bench: Bench, running: Installation, casting: Casting) -> None:
    clients, total, killed = (10, 60, KILLED[:2]) if bench.quick else (50, 1000, KILLED)
    bench.status(f"{clients} clients, {total:,} assessments, {len(killed)} kills")
    traffic, numbers = Traffic(), count()
    with running.http() as http:
        expected = _assess(traffic, http, casting, "undisturbed")["result"]

    def work() -> None:
        with running.http() as http:
            while (number := next(numbers)) < total:
                start = time.monotonic()
                record = _assess(traffic, http, casting, str(number))
                traffic.finished.append((start, time.monotonic(), record))

    began = time.monotonic()
    with ThreadPoolExecutor(clients) as pool:
        working = [pool.submit(work) for _ in range(clients)]
        for place, service in enumerate(killed, 1):
            while len(traffic.finished) < total * place / (len(killed) + 1) and not all(one.done() for one in working):
                time.sleep(0.05)
            (replica,), start = running.replicas[service], time.monotonic()
            replica.kill()
            replica.start()
            replica.await_ready()
            traffic.kills.append((start, time.monotonic()))
        for one in working:
            one.result()
    seconds = time.monotonic() - began

    right = {
        record["id"]
        for *_, record in traffic.finished
        if record["result"] and record["result"] | {"serial": expected["serial"]} == expected
    }
    with running.http() as http:
        scans, assessments = (list(_listed(http, resource)) for resource in ("scans", "assessments"))
    lost = total - sum(record["id"] in right and record["status"] == "succeeded" for record in assessments)
    serials = [Counter(record["serial"] for record in records) for records in (scans, assessments)]
    doubled = sum(times - 1 for counted in serials for times in counted.values())
    stray = sum(not traffic.during_a_kill(*fault) for fault in traffic.faults)
    for what, found in (("lost or wrong", lost), ("doubled", doubled), ("5xx outside the kills", stray)):
        bench.agree(f"Load, {what}", found, 0)
    middle, high, worst = np.percentile([end - start for start, end, _ in traffic.finished], [50, 95, 100])
    away_seconds = sum(back - killed for killed, back in traffic.kills)
    figures = {
        "Throughput, kills included": f"{total / seconds:.1f} a second",
        "From upload to verdict: median, p95, longest": f"{middle:.1f} s, {high:.1f} s, {worst:.1f} s",
        "Kills, and the time without the service": f"{len(killed)}, {away_seconds:.0f} s in all",
        "Requests that failed during a kill, and were repeated": f"{len(traffic.faults) - stray:,}",
        "5xx or broken connections outside the kills": str(stray),
        "Lost or wrong, doubled": f"{lost}, {doubled}",
    }
    bench.table({f"{clients} clients, {total:,} assessments": figures})


def _reads_during_work(bench: Bench, running: Installation, casting: Casting) -> None:
    bench.status(f"reads during assessments of {millions(casting.voxels)} voxels")
    samples = 40 if bench.quick else 400
    with running.http() as http, casting.scan.open("rb") as file:
        small = http.get("/v1/assessments", params={"limit": 1}).json()["items"][0]
        paths = [f"/v1/assessments/{small['id']}", f"/v1/scans/{small['scans'][0]}", "/v1/assessments?limit=20"]
        scan = http.post("/v1/scans", data=DENSITY, files={"file": file}).raise_for_status().json()
        order = {"component": casting.component, "serial": "large", "scans": [scan["id"]]}

        def read(number: int) -> float:
            time.sleep(0.01)
            return pages.seconds_to_get(http, paths[number % len(paths)])

        def status(location: str) -> str:
            return str(http.get(location).json()["status"])

        idle: list[float] = [read(number) for number in range(samples)]
        busy: list[float] = []
        while len(busy) < samples:
            location = http.post("/v1/assessments", json=order).raise_for_status().headers["Location"]
            while status(location) == "queued":
                time.sleep(0.01)
            # A read counts only if the work was running before it and after it.
            while (seconds := read(len(busy))) and (latest := status(location)) == "running":
                busy.append(seconds)
            if latest != "succeeded":
                raise RuntimeError(f"The large assessment has {latest}: {http.get(location).text}")
    (idle_p50, idle_p95), (busy_p50, busy_p95) = (np.percentile(times, [50, 95]) for times in (idle, busy))
    columns = {
        "Idle": {"Median": f"{idle_p50 * 1e3:.1f} ms", "p95": f"{idle_p95 * 1e3:.1f} ms"},
        f"While {millions(casting.voxels)} voxels are assessed": {
            "Median": f"{busy_p50 * 1e3:.1f} ms",
            "p95": f"{busy_p95 * 1e3:.1f} ms",
        },
        "Ratio": {"Median": f"{busy_p50 / idle_p50:.1f} ×", "p95": f"{busy_p95 / idle_p95:.1f} ×"},
    }
    bench.table(columns, "Reads")
    bench.require(busy_p95 <= MAX_SLOWING * idle_p95, f"Load: work slows reads {busy_p95 / idle_p95:.1f} times")
