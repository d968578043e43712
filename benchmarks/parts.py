"""The two real meshes that are benchmarked, and their jobs."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from benchmarks.baseline import CYCLES
from castproof.engine.inputs import Grid, StressModel
from castproof.formats.fe.reading import read_stress_model
from castproof.schemas.job import StressUnits
from examples.synthetic_scans import Shrinkage, cast, covering_grid, write_scan
from examples.torque_arm import STRESS_MODEL, make_loads, make_scans

UNITS = StressUnits(length_unit="mm", stress_unit="MPa")


def write_job(
    scan: Path, stress_model: Path, load: dict[str, Any], modality: str = "ultrasonic", suffix: str = ""
) -> Path:
    """The job lies beside the scan, under its name and the suffix."""
    component = {
        "part_number": "BENCHMARK",
        "material": "EN-GJS-400-18U-LT",
        "stress_model": {"file": str(stress_model), **UNITS.model_dump()},
        "load": load,
    }
    scans = [{"file": scan.name, "quantity": "density", "unit": "g/cm3", "modality": modality}]
    job = scan.with_name(f"{scan.stem}{suffix}.json")
    job.write_text(json.dumps({"component": component, "casting": {"serial": scan.stem, "scans": scans}}))
    return job


def reversed_load(scale: float) -> dict[str, Any]:
    return {"kind": "constant", "case": 1, "scale": scale, "stress_ratio": -1, "cycles": CYCLES}


@dataclass
class Part:
    name: str
    stress_model: Path
    scale: float
    channels: Mapping[str, tuple[float, float]]  # the mean and standard deviation of each load case's time series
    zones: tuple[Shrinkage, ...]
    spacing_mm: float  # gives about 300 million voxels
    baseline_spacing_mm: float  # puts about 2 million voxels in the mesh

    @property
    def stem(self) -> str:
        return self.name.replace(" ", "-")

    @cached_property
    def model(self) -> StressModel:
        return read_stress_model(self.stress_model, UNITS)

    def grid(self, spacing_mm: float) -> Grid:
        return covering_grid(self.model, spacing_mm)

    def scan(self, folder: Path, spacing_mm: float, seed: int = 0) -> Path:
        """Made only if the folder does not hold it yet."""
        path = folder / f"{self.stem}-{spacing_mm:g}mm-{seed}.nrrd"
        if not path.exists():
            grid = self.grid(spacing_mm)
            write_scan(path, grid, cast(self.model, grid, self.zones, seed))
        return path

    def job(self, scan: Path) -> Path:
        return write_job(scan, self.stress_model, reversed_load(self.scale))


TORQUE_ARM = Part(
    name="torque arm",
    stress_model=STRESS_MODEL,
    scale=450,
    channels=make_loads.RUNS["storm"],
    zones=(make_scans.IN_THE_RING, make_scans.AT_THE_RIB, make_scans.IN_THE_FLANGE),
    spacing_mm=0.98,
    baseline_spacing_mm=3.5,
)
SLEEVE = Part(
    name="sleeve",
    stress_model=Path(__file__).resolve().parents[2] / "shared/data/sleeve/sleeve.frd.gz",
    scale=1.5,
    channels={"z_mn": (1.0, 0.5), "x_mn": (0.3, 0.2), "y_mn": (0, 0.2)},
    zones=(
        Shrinkage((289, 180, 500), (24, 14, 30), 6.82),
        Shrinkage((286, -187, 469), (14, 14, 18), 6.92),
        Shrinkage((-340, 0, 250), (22, 30, 40), 6.75),
    ),
    spacing_mm=1.25,
    baseline_spacing_mm=5.0,
)


def available_parts() -> list[Part]:
    """The sleeve, which is the larger mesh, comes last. It is not part of this repository."""
    if SLEEVE.stress_model.exists():
        return [TORQUE_ARM, SLEEVE]
    print("The sleeve is skipped: the reference data in ../shared is absent.\n")
    return [TORQUE_ARM]
