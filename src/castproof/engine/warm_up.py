"""Compiles every kernel, by assessing a small made-up casting: `python -m castproof.engine.warm_up`."""

from dataclasses import dataclass

import numpy as np

from castproof.compiled import Array, kernel_cache_dir
from castproof.engine.assess import assess
from castproof.engine.component.prepared import prepare_component
from castproof.engine.executor import Threads
from castproof.engine.inputs import Grid, Index, Runs, Scan, StressModel
from castproof.engine.inspection import map_component
from castproof.engine.kernels.shapes import reference_nodes
from castproof.schemas.built_in import REFERENCE_NAMES, reference_material
from castproof.schemas.job import Design, ScanSettings


@dataclass(frozen=True)
class HeldVoxels:
    """Voxels in memory, indexed [z, y, x]."""

    values: Array

    def read(self, start: Index, stop: Index) -> Array:
        return self.values[start[2] : stop[2], start[1] : stop[1], start[0] : stop[0]].astype(np.float32)


def is_warm() -> bool:
    """Whether anything was compiled before, so that the next assessment probably starts at once."""
    return any(kernel_cache_dir().glob("*/peak.*.nbi"))


def warm_up() -> None:
    nodes_mm = 40 * reference_nodes(2)
    stress_mpa = np.tile(30 * np.eye(6)[[0, 3], None], (1, len(nodes_mm), 1))
    model = StressModel(nodes_mm, {"hex8": np.arange(8, dtype=np.int32)[None]}, stress_mpa, ("pull", "twist"))
    channels = [{"case": case, "column": case} for case in (1, 2)]
    spectrum = {"name": "spectrum", "kind": "spectrum", "case": 1, "blocks": [{"amplitude": 1, "cycles": 1e6}]}
    series = {"kind": "series", "runs": [{"file": "run", "repeats": 1e6}]}
    design = Design.model_validate(
        {
            "part_number": "cube",
            "material": REFERENCE_NAMES[0],
            "loads": [
                spectrum,
                spectrum | {"name": "preloaded", "static": [{"case": 2}]},
                series | {"name": "one channel", "channels": channels[:1]},
                series | {"name": "two channels", "channels": channels},
            ],
            "policy": {"position_tolerance_mm": 1},
            "exclusion_zones": [{"shape": "sphere", "centre_mm": (0, 0, 0), "radius_mm": 5}],
        }
    )
    history = np.array([[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]])
    tables = {"one channel": Runs((history[:, :1],), ("run",)), "two channels": Runs((history,), ("run",))}
    values = np.full((12, 12, 20), 7.1)
    values[4, 4, [4, 16]], values[6:9, 6:9, 6:9] = 6.0, np.nan
    grid, mask = Grid((20, 12, 12), np.full(3, 1.5), 3 * np.eye(3)), HeldVoxels(np.zeros_like(values))
    settings = ScanSettings(quantity="density", unit="g/cm3", surface_margin_mm=2)
    threads = Threads(1)
    component = prepare_component(design, reference_material(REFERENCE_NAMES[0]), model, tables, threads)
    assess(component, "1", [Scan("cube", grid, HeldVoxels(values), settings, mask)], threads)
    map_component(component, threads)


if __name__ == "__main__":
    warm_up()
