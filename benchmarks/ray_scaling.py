"""One Ray worker against two on the tile phase, with the voxels in the services' store. Threads stand beside them."""

import json
import math
import os
import pickle
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

from benchmarks.bench import Bench, millions
from benchmarks.local_ray import ISOLATED, local_ray, why_no_ray
from benchmarks.parts import Part, available_parts
from castproof.engine.assess import assess
from castproof.engine.component.prepared import prepare_component
from castproof.engine.executor import Executor, Threads
from castproof.engine.inputs import Scan
from castproof.formats.job_file import read_job
from castproof.formats.volumes.reading import open_volume
from castproof.schemas.built_in import reference_material
from castproof.schemas.job import Component
from castproof.service.arrays import open_array, write_array
from castproof.service.store import Store

MIN_SPEED_UP = 1.7
REPEATS = 3  # after one run that loads the kernels

Run = dict[str, Any]


def _timed_run(casting: Path, executor: Executor) -> Run:
    component, scan = pickle.loads(casting.read_bytes())
    marks = []

    def progress(stage: str, done: int, total: int) -> None:
        if stage == "tiles":
            marks.append((time.perf_counter(), time.process_time(), total))

    result = assess(component, "1", [scan], executor, progress).result
    (start, start_cpu, tiles), (end, end_cpu, _) = marks[0], marks[-1]
    return {"seconds": end - start, "own_cpu": end_cpu - start_cpu, "tiles": tiles, "result": result.model_dump_json()}


def _best_run(casting: Path, executor: Executor) -> Run:
    first, *later = (_timed_run(casting, executor) for _ in range(1 + REPEATS))
    return min(later, key=lambda run: run["seconds"]) | {"first_seconds": first["seconds"]}


def _on_ray(casting: Path, workers: int) -> Run:
    answer = casting.with_suffix(".json")
    command = [*ISOLATED, sys.executable, "-m", "benchmarks.ray_scaling", str(casting), str(workers), str(answer)]
    ended = subprocess.run(command, cwd=Path(__file__).parents[1], capture_output=True, text=True)
    if ended.returncode:
        raise SystemExit(f"The run on Ray ended with {ended.returncode}:\n{ended.stderr}")
    return json.loads(answer.read_text())


def _drive(casting: Path, workers: int) -> Run:
    with local_ray(workers) as cluster:
        os.environ.update(cluster.environment)
        import ray  # reads its settings now
        from castproof_assessment.ray_executor import RayTasks

        ray.init(address="auto")
        try:
            return _best_run(casting, RayTasks())
        finally:
            ray.shutdown()


def _stored_casting(part: Part, scan_file: Path, folder: Path) -> Path:
    job, volume, store = read_job(part.job(scan_file)), open_volume(scan_file, None, folder), Store(str(folder))
    assert isinstance(job.component, Component)
    assert job.casting
    material = reference_material(str(job.component.material))
    component = prepare_component(job.component, material, part.model, {}, Threads())
    write_array(store, "scan.zarr", volume.voxels, volume.grid.shape)
    voxels = open_array(store, "scan.zarr", volume.grid.shape, scan_file.name)
    casting = folder / "casting.pickle"
    casting.write_bytes(pickle.dumps((component, Scan(scan_file.name, volume.grid, voxels, job.casting.scans[0]))))
    return casting


def run(bench: Bench) -> None:
    if reason := why_no_ray():
        print(f"Ray is skipped: {reason}.\n")
        return
    part = available_parts()[-1]
    spacing_mm = 4.0 if bench.quick else part.spacing_mm
    voxels = math.prod(part.grid(spacing_mm).shape)
    bench.status(f"{part.name}: {millions(voxels)} voxels")
    (folder := bench.folder / "ray").mkdir()
    casting = _stored_casting(part, part.scan(bench.inputs, spacing_mm), folder)

    runs = {"1 thread": _best_run(casting, Threads(1)), "2 threads": _best_run(casting, Threads(2))}
    runs |= {"1 Ray worker": _on_ray(casting, 1), "2 Ray workers": _on_ray(casting, 2)}
    for name, found in runs.items():
        if found["result"] != runs["1 thread"]["result"]:
            bench.failures.append(f"{name}: the result differs from that of one thread")
    speed_up = runs["1 Ray worker"]["seconds"] / runs["2 Ray workers"]["seconds"]
    bench.require(speed_up >= MIN_SPEED_UP, f"two Ray workers are {speed_up:.2f} times as fast as one")

    def column(found: Run, alone: Run, on_ray: bool) -> dict[str, str]:
        return {
            "Tile phase": f"{found['seconds']:.2f} s",
            "Speed-up": f"{alone['seconds'] / found['seconds']:.2f} ×",
            "Per tile": f"{1000 * found['seconds'] / found['tiles']:.1f} ms",
            "Driver's processor time per tile": f"{1000 * found['own_cpu'] / found['tiles']:.1f} ms" if on_ray else "",
            "Tile phase on new workers": f"{found['first_seconds']:.2f} s" if on_ray else "",
        }

    columns = {
        name: column(found, runs["1 Ray worker" if "Ray" in name else "1 thread"], "Ray" in name)
        for name, found in runs.items()
    }
    bench.table(columns, f"{part.name.capitalize()}, {millions(voxels)} voxels, {runs['1 thread']['tiles']} tiles")


if __name__ == "__main__":
    _, casting_file, worker_count, answer_file = sys.argv
    Path(answer_file).write_text(json.dumps(_drive(Path(casting_file), int(worker_count))))
