"""Inputs that could make the work grow faster than they do, each at full size and at a tenth."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation

from benchmarks import baseline, blocks
from benchmarks.bench import Bench, megabytes, millions
from benchmarks.measure import Timed, assess
from benchmarks.parts import reversed_load, write_job
from castproof.engine.inputs import Grid, Index
from examples.meshes import write_vtu
from examples.synthetic_scans import Slab, Vector, cast, covering_grid, write_scan

# A worked value of the method: this density under a reversed amplitude of 20 MPa.
SHRINKAGE_G_CM3 = 6.9
UTILISATION_PER_MPA = 0.7470 / 20
TIMING_NOISE_SECONDS = 0.2


@dataclass(frozen=True)
class Case:
    """A block with a lattice of shrinkage cubes about its centre, each wide enough to fill the window."""

    size_mm: Vector
    spacing_mm: float
    cubes: Index = (16, 16, 12)  # of the mesh; six elements each
    spots: Index = (1, 1, 1)
    pitch_voxels: int = 0
    joined: bool = False  # bars join the spots into one finding
    oblique: bool = False
    modality: str = "ultrasonic"

    @property
    def window_reach(self) -> int:
        return math.ceil(baseline.WINDOW_MM / 2 / self.spacing_mm - 0.5)

    @property
    def findings(self) -> int:
        return 1 if self.joined else math.prod(self.spots)

    def spot_centres(self, grid: Grid) -> list[NDArray[np.int64]]:
        """Their indices along x, y and z."""
        return [
            (voxels - (count - 1) * self.pitch_voxels) // 2 + self.pitch_voxels * np.arange(count)
            for voxels, count in zip(grid.shape, self.spots, strict=True)
        ]


START_UP = Case((160, 160, 160), 2.0, cubes=(1, 1, 1))


def cases(scale: int) -> dict[str, tuple[Case, Case]]:
    """Each case at a tenth and at full size. `scale` is 5 for the benchmark, and less for a quick run."""
    side = 160 * scale
    mesh = Case((112 * scale, 110 * scale, 600), 2.0, cubes=(round(11.2 * scale), 11 * scale, 60))
    many = Case((side + 8, side + 8, 640), 2.0, spots=(10 * scale, 10 * scale, 40), pitch_voxels=8)
    spanning = Case((side, side, 1280), 2.0, spots=(5 * scale, 5 * scale, 40), pitch_voxels=16, joined=True)
    oblique = Case((side / 2, side / 2, 315), 1.0, oblique=True)
    # Whole numbers of voxels at both sizes, so that the assessed volume is the block's.
    ct = Case((56, 56, 42), 0.1, modality="ct") if scale > 1 else Case((56, 56, 28), 0.2, modality="ct")
    return {
        "A million tet10": (replace(mesh, size_mm=(*mesh.size_mm[:2], 60), cubes=(*mesh.cubes[:2], 6)), mesh),
        "100,000 small findings": (replace(many, size_mm=(*many.size_mm[:2], 64), spots=(*many.spots[:2], 4)), many),
        "One finding in every tile": (
            replace(spanning, size_mm=(side, side, 128), spots=(*spanning.spots[:2], 4)),
            spanning,
        ),
        "A scan at 45°": (replace(oblique, spacing_mm=10 ** (1 / 3)), oblique),
        "0.1 mm CT voxels": (replace(ct, spacing_mm=ct.spacing_mm * 28 / 13), ct),
    }


def slabs(case: Case, grid: Grid) -> Iterator[Slab]:
    spots, spans = [], []
    for voxels, centres in zip(grid.shape, case.spot_centres(grid), strict=True):
        offsets = np.arange(voxels)[:, None] - centres
        spots.append((np.abs(offsets) <= case.window_reach).any(axis=1))
        spans.append((offsets[:, 0] >= -case.window_reach) & (offsets[:, -1] <= case.window_reach))
    lattices = [[*spots[:axis], spans[axis], *spots[axis + 1 :]] for axis in range(3)] if case.joined else [spots]
    first = 0
    for slab in cast(blocks.block(case.size_mm, (1, 1, 1)), grid, [], seed=0):
        for x, y, z in lattices:
            slab[np.ix_(z[first : first + len(slab)], y, x)] = SHRINKAGE_G_CM3
        first += len(slab)
        yield slab


def check(bench: Bench, name: str, case: Case, grid: Grid, result: dict[str, Any]) -> None:
    corners = np.array(list(product(*(centres[[0, -1]] for centres in case.spot_centres(grid)))))
    worst_mpa = blocks.stress_mpa(grid.origin_mm + corners @ grid.axes_mm.T, case.size_mm).max()
    sound = blocks.PEAK_MPA * baseline.SAFETY_FACTOR / baseline.REFERENCE_MPA
    volume_mm3 = result["voxels"]["assessed"] * grid.voxel_volume_mm3
    bench.agree(f"{name}, assessed mm³", volume_mm3, math.prod(case.size_mm), 0.0005)
    bench.agree(f"{name}, findings", result["findings_total"], case.findings)
    bench.agree(f"{name}, utilisation", result["utilisation"]["indicated"], UTILISATION_PER_MPA * worst_mpa, 0.005)
    bench.agree(f"{name}, sound utilisation", result["utilisation"]["sound"], sound, 0.01)
    if result["verdict"] != "release":
        bench.failures.append(f"{name}: {result['verdict']} in place of release, for {result['reasons']}")


def measure(bench: Bench, name: str, case: Case, repeats: int) -> tuple[Timed, Grid]:
    """The quickest of the repeats, each from an empty component cache."""
    bench.status(name)
    model = blocks.block(case.size_mm, case.cubes)
    # About this axis, no row or plane of the scan stays parallel to a face of the block.
    turn = Rotation.from_rotvec(math.radians(45) * np.array([1, 2, 3]) / math.sqrt(14)).as_matrix()
    grid = covering_grid(model, case.spacing_mm, turn if case.oblique else None)
    stem = "-".join([*re.findall("[a-z0-9]+", name.lower()), "x".join(map(str, grid.shape))])
    mesh, scan = bench.inputs / f"{stem}.vtu", bench.inputs / f"{stem}.nrrd"
    if not scan.exists():
        write_vtu(mesh, model)
        write_scan(scan, grid, slabs(case, grid))
    job = write_job(scan, mesh, reversed_load(1), case.modality)
    timing = min((assess(job) for _ in range(1 if bench.quick else repeats)), key=lambda run: run.seconds)
    check(bench, name, case, grid, timing.result)
    return timing, grid


def run(bench: Bench) -> None:
    rows = []
    start_up, _ = measure(bench, "Start-up", START_UP, repeats=3)
    for name, (tenth, full) in cases(1 if bench.quick else 5).items():
        small, _ = measure(bench, f"{name}, a tenth", tenth, repeats=2)
        large, grid = measure(bench, f"{name}, full size", full, repeats=1)
        growth = large.seconds / small.seconds
        bench.require(growth <= 10, f"{name}: {growth:.1f} times as long for 10 times the input")
        small_work, large_work = small.seconds - start_up.seconds, large.seconds - start_up.seconds
        rows.append(
            {
                "Case": name,
                "Elements": f"{6 * math.prod(full.cubes):,}",
                "Voxels": millions(math.prod(grid.shape)),
                "Findings": f"{full.findings:,}",
                "A tenth": f"{small.seconds:.1f} s",
                "Full size": f"{large.seconds:.1f} s",
                "Growth": f"{growth:.1f} ×",
                "Less start-up": f"{large_work / small_work:.1f} ×" if small_work > TIMING_NOISE_SECONDS else "-",
                "Peak memory": megabytes(large.peak_bytes),
            }
        )
    bench.rows(rows)
    print(f"Start-up takes {start_up.seconds:.1f} s.\n")
