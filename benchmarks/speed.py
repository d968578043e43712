"""The whole command on about 300 million voxels, against the scripted baseline and against reading the file."""

import math
import time
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np

from benchmarks import baseline
from benchmarks.bench import Bench, millions
from benchmarks.measure import assess
from benchmarks.parts import Part, available_parts
from castproof.engine.executor import Threads, usable_cores
from examples.meshes import vtk_mesh

REQUIRED_RATIO = 100
REPEATS = 3


def _read_stretch(path: Path, offsets: range) -> None:
    buffer = np.empty(offsets.step, np.uint8).data
    with path.open("rb", buffering=0) as file:
        file.seek(offsets.start)
        for _ in offsets:
            file.readinto(buffer)


def reading_seconds(path: Path) -> float:
    """Every byte copied once, on all cores."""
    share = math.ceil(path.stat().st_size / usable_cores())
    stretches = [range(core * share, (core + 1) * share, 1 << 20) for core in range(usable_cores())]
    start = time.perf_counter()
    list(Threads().map(_read_stretch, path, stretches))
    return time.perf_counter() - start


def check_agreement(bench: Bench, name: str, result: dict[str, Any], answer: baseline.Answer) -> dict[str, str]:
    """Both on the same scan. Gives the largest differences."""
    voxels, findings = result["voxels"], zip(result["findings"], answer.finding_utilisations, strict=False)
    bench.agree(f"{name}, findings", result["findings_total"], len(answer.finding_utilisations))
    counts = [
        # VTK also takes centres up to a thousandth of an element outside it, which adds about 0.1 %.
        bench.agree(f"{name}, assessed voxels", voxels["assessed"], answer.assessed_voxels, 0.002),
        bench.agree(f"{name}, indicated voxels", voxels["indicated"], answer.indicated_voxels, 0.01),
    ]
    utilisations = [
        bench.agree(f"{name}, sound utilisation", result["utilisation"]["sound"], answer.sound_utilisation, 0.01),
        *(bench.agree(f"{name}, a finding", found["utilisation"], expected, 0.01) for found, expected in findings),
    ]
    return {
        "On that scan, voxel counts differ by": f"{max(counts):.3%}",
        "On that scan, utilisations differ by": f"{max(utilisations):.3%}",
    }


def measure(bench: Bench, part: Part) -> dict[str, str]:
    coarse_mm = 6.0 if bench.quick else part.baseline_spacing_mm
    fine_mm = 3.0 if bench.quick else part.spacing_mm
    repeats = range(1 if bench.quick else REPEATS)
    cache = bench.folder / "cache"

    bench.status(f"{part.name}: the baseline")
    coarse, mesh = part.scan(bench.inputs, coarse_mm), vtk_mesh(part.model)
    start = time.perf_counter()
    answer = baseline.assess(mesh, part.scale, coarse)
    baseline_rate = answer.assessed_voxels / (time.perf_counter() - start)
    differences = check_agreement(bench, part.name, assess(part.job(coarse), cache).result, answer)

    bench.status(f"{part.name}: castproof")
    fine = part.scan(bench.inputs, fine_mm)
    runs = {
        "empty cache": [assess(part.job(fine)) for _ in repeats],
        "filled cache": [assess(part.job(fine), cache) for _ in repeats],
    }
    reading = median(reading_seconds(fine) for _ in repeats)

    assessed = runs["empty cache"][0].result["voxels"]["assessed"]
    figures = {
        "Scan": f"{millions(math.prod(part.grid(fine_mm).shape))} voxels of {fine_mm:g} mm",
        "Assessed voxels": millions(assessed),
        "Baseline: assessed voxels": f"{millions(answer.assessed_voxels)} of {coarse_mm:g} mm",
        "Baseline: assessed voxels/s": millions(baseline_rate),
        **differences,
        "Reading the file": f"{reading:.2f} s",
    }
    for label, timings in runs.items():
        name, result = f"{part.name}, {label}", timings[0].result
        # A finer scan resolves the same zones a little more sharply.
        volume_mm3 = result["voxels"]["assessed"] * fine_mm**3
        bench.agree(f"{name}, assessed mm³", volume_mm3, answer.assessed_voxels * coarse_mm**3, 0.02)
        bench.agree(f"{name}, findings", result["findings_total"], len(part.zones))
        bench.agree(f"{name}, utilisation", result["utilisation"]["indicated"], answer.finding_utilisations[0], 0.05)

        seconds = median(timing.seconds for timing in timings)
        ratio = assessed / seconds / baseline_rate
        bench.require(ratio >= REQUIRED_RATIO, f"{name}: {ratio:.0f} times the baseline, short of {REQUIRED_RATIO}")
        figures |= {
            f"{label.capitalize()}: whole command": f"{seconds:.2f} s",
            f"{label.capitalize()}: assessed voxels/s": millions(assessed / seconds),
            f"{label.capitalize()}: speed over the baseline's": f"{ratio:.0f} ×",
            f"{label.capitalize()}: time over reading's": f"{seconds / reading:.1f} ×",
        }
    return figures


def run(bench: Bench) -> None:
    bench.table({part.name.capitalize(): measure(bench, part) for part in available_parts()})
