"""Peak resident memory on the speed benchmark's scan and on an eighth of its voxels."""

import math
import sys
from pathlib import Path

from benchmarks.bench import Bench, megabytes, millions
from benchmarks.measure import TreePeak, assess, timed
from benchmarks.parts import available_parts
from examples.local_server import CASTPROOF, local_server

LIMIT_BYTES = 2e9
MAX_GROWTH = 1.5


def peaks(bench: Bench, job: Path) -> dict[str, int]:
    cache = bench.folder / f"cache-{job.stem}"
    first, second = assess(job, cache), assess(job, cache)
    found = {"Command, empty cache": first.peak_bytes, "Command, filled cache": second.peak_bytes}
    if sys.platform != "linux":
        bench.status("the services are skipped: only Linux tells a running process's peak")
        return found
    with local_server() as server, TreePeak(server.pid) as services:
        client = timed([CASTPROOF, "assess", job, "--server", server.url, "--json"], server.client_environment)
    for group in ("voxels", "utilisation"):
        for name, expected in first.result[group].items():
            bench.agree(f"through the services, {group}.{name}", client.result[group][name], expected, 1e-6)
    bench.status(f"upload and assessment through the services took {client.seconds:.1f} s")
    return found | {
        "Services: the client": client.peak_bytes,
        "Services: all server processes": services.peak_bytes,
        "Services: both together": client.peak_bytes + services.peak_bytes,
    }


def run(bench: Bench) -> None:
    part = available_parts()[-1]
    fine_mm = 3.0 if bench.quick else part.spacing_mm
    by_size = {}
    for spacing_mm in (2 * fine_mm, fine_mm):
        size = f"{millions(math.prod(part.grid(spacing_mm).shape))} voxels"
        bench.status(f"{part.name}: {size}")
        by_size[size] = peaks(bench, part.job(part.scan(bench.inputs, spacing_mm)))

    eighth, full = by_size.values()
    growth = {path: full[path] / eighth[path] for path in full}
    for path, peak in full.items():
        bench.require(peak < LIMIT_BYTES, f"{path}: a peak of {megabytes(peak)}")
        bench.require(growth[path] < MAX_GROWTH, f"{path}: {growth[path]:.2f} times the memory for 8 times the voxels")
    columns = {size: {path: megabytes(peak) for path, peak in found.items()} for size, found in by_size.items()}
    bench.table(columns | {"Growth": {path: f"{growth[path]:.2f} ×" for path in full}}, part.name.capitalize())
