"""Writes the synthetic scans that the jobs name: `python -m examples.torque_arm.make_scans`."""

import math
from pathlib import Path

from castproof.engine.inputs import StressModel
from castproof.formats.fe.reading import read_stress_model
from castproof.schemas.job import StressUnits
from examples.synthetic_scans import Shrinkage, covering_grid, metal_slabs, pour, write_scan
from examples.torque_arm import FOLDER, STRESS_MODEL

SPACING_MM = 3.0

# Shrinkage gathers where the iron freezes last: in the thick ring, and where walls meet.
IN_THE_RING = Shrinkage((-30, 285, 10), (34, 18, 22), 6.78)
AT_THE_RIB = Shrinkage((-330, -66, 0), (16, 20, 24), 6.90)
IN_THE_FLANGE = Shrinkage((330, -272, 5), (30, 12, 24), 6.74)
LOST_ECHO = Shrinkage((-380, 148, 0), (15, 12, 18), math.nan)

CASTINGS = {
    "TA-0417": [IN_THE_RING, AT_THE_RIB],
    "TA-0418": [AT_THE_RIB, IN_THE_FLANGE],
    "TA-0419": [IN_THE_RING, LOST_ECHO],
}


def read_torque_arm() -> StressModel:
    return read_stress_model(STRESS_MODEL, StressUnits(length_unit="mm", stress_unit="MPa"))


def make_scans(folder: Path) -> None:
    model = read_torque_arm()
    grid = covering_grid(model, SPACING_MM)
    mould = list(metal_slabs(model, grid))
    folder.mkdir(exist_ok=True)
    for seed, (serial, zones) in enumerate(CASTINGS.items()):
        write_scan(folder / f"{serial}.nrrd", grid, pour(mould, grid, zones, seed))


if __name__ == "__main__":
    make_scans(FOLDER / "scans")
