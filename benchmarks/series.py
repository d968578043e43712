"""Three channels of 60,000 steps at every node, against a loop over nodes and planes with pyLife's counter."""

import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

from benchmarks import plane_loop
from benchmarks.bench import Bench, megabytes
from benchmarks.measure import Timed, assess, timed
from benchmarks.parts import Part, available_parts, write_job
from castproof.engine.executor import usable_cores
from examples.local_server import CASTPROOF, clean_environment
from examples.synthetic_loads import write_run

STEPS = 60_000
REPEATS = 50_000  # of 50 minutes at 20 Hz: about five years
SCAN_SPACING_MM = 6.0
SAMPLED_NODES = 6
TOLERANCE = 0.01
REQUIRED_RATIO = 30
MAX_MEMORY_GROWTH = 1.5
MAX_REPAID_SHARE = 0.2  # of the first casting's time, that the second may take over one with a constant load


class Measured(NamedTuple):
    first: Timed
    second: Timed
    loop_seconds_per_node: float
    deviations: NDArray[np.float64]  # of castproof from the loop, at the sampled nodes


def series_load(part: Part, run: Path) -> dict[str, Any]:
    channels = [{"case": case, "column": column} for case, column in enumerate(part.channels, 1)]
    return {"kind": "series", "channels": channels, "runs": [{"file": run.name, "repeats": REPEATS}]}


def mapped_utilisations(part: Part, job: Path, cache: Path) -> NDArray[np.float64]:
    """At the model's nodes, as `castproof map` writes them for ParaView."""
    timed([CASTPROOF, "map", job, "--out", cache / "map"], clean_environment(cache))
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(cache / "map" / "inspection-map.vtu"))
    reader.Update()
    field = reader.GetOutput()
    _, nodes = KDTree(vtk_to_numpy(field.GetPoints().GetData())).query(part.model.nodes_mm)
    return vtk_to_numpy(field.GetPointData().GetArray("base_utilisation"))[nodes]


def measure(bench: Bench, part: Part, steps: int) -> Measured:
    bench.status(f"{part.name}: castproof on {steps:,} steps")
    run, cache = bench.inputs / f"{part.stem}-{steps}-steps.csv", bench.folder / f"cache-{steps}-steps"
    write_run(run, part.channels, steps, seed=0)
    scans = (part.scan(bench.inputs, SCAN_SPACING_MM, seed) for seed in (0, 1))
    jobs = [write_job(scan, part.stress_model, series_load(part, run), suffix=f"-{steps}-steps") for scan in scans]
    first, second = (assess(job, cache) for job in jobs)
    utilisations = mapped_utilisations(part, jobs[0], cache)

    bench.status(f"{part.name}: the pyLife loop on {steps:,} steps")
    drawn = np.random.default_rng(steps).choice(len(utilisations), 1 if bench.quick else SAMPLED_NODES - 1, False)
    nodes = [utilisations.argmax(), *drawn]
    channels = np.loadtxt(run, delimiter=",", skiprows=1).T.copy()
    start = time.perf_counter()
    expected = [plane_loop.node_utilisation(part.model.stress_mpa[:, node], channels, REPEATS) for node in nodes]
    seconds = time.perf_counter() - start
    for node, looped in zip(nodes, expected, strict=True):
        bench.agree(f"{steps:,} steps, base utilisation at node {node}", utilisations[node], looped, TOLERANCE)
    return Measured(first, second, seconds / len(nodes), utilisations[nodes] / expected - 1)


def run(bench: Bench) -> None:
    part = available_parts()[-1]
    nodes, steps = len(part.model.nodes_mm), STEPS // 20 if bench.quick else STEPS
    by_steps = {count: measure(bench, part, count) for count in (steps // 10, steps)}
    constant_job = part.job(part.scan(bench.inputs, SCAN_SPACING_MM, seed=1))
    _, constant = (assess(constant_job, bench.folder / "cache") for _ in range(2))

    def ratio(found: Measured) -> float:
        """The loop runs on one core, so it is credited with a perfect speed-up on all."""
        return found.loop_seconds_per_node / usable_cores() / (found.first.seconds / nodes)

    tenth, full = by_steps.values()
    growth = full.first.peak_bytes / tenth.first.peak_bytes
    repaid = (full.second.seconds - constant.seconds) / full.first.seconds
    bench.require(ratio(full) >= REQUIRED_RATIO, f"series: {ratio(full):.0f} times the loop, short of {REQUIRED_RATIO}")
    bench.require(growth < MAX_MEMORY_GROWTH, f"series: {growth:.2f} times the memory for 10 times the steps")
    bench.require(repaid < MAX_REPAID_SHARE, f"series: the second casting pays {repaid:.0%} of the first's time again")

    def column(found: Measured) -> dict[str, str]:
        return {
            "pyLife loop, per node on one core": f"{found.loop_seconds_per_node:.2f} s",
            "First casting, whole command": f"{found.first.seconds:.1f} s",
            "First casting, per node": f"{1000 * found.first.seconds / nodes:.2f} ms",
            "Speed over the loop's on all cores": f"{ratio(found):,.0f} ×",
            "Base utilisation against the loop's": f"{found.deviations.min():+.2%} to {found.deviations.max():+.2%}",
            "First casting, peak memory": megabytes(found.first.peak_bytes),
            "Second casting, whole command": f"{found.second.seconds:.1f} s",
            "The same under a constant load": f"{constant.seconds:.1f} s",
        }

    columns = {f"{count:,} steps": column(found) for count, found in by_steps.items()}
    bench.table(columns, f"{part.name.capitalize()}, {nodes:,} nodes, {len(part.channels)} channels")
