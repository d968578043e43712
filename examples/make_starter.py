"""Writes the stress model and the scan that `castproof init` hands out: `python -m examples.make_starter`."""

from pathlib import Path

import nrrd
import numpy as np
from numpy.typing import NDArray

from castproof.cli.init import STARTER
from castproof.engine.inputs import StressModel
from examples.meshes import tet_lattice, write_vtu
from examples.synthetic_scans import Shrinkage, cast, covering_grid, write_scan

INNER_MM, OUTER_MM, THICKNESS_MM = 80.0, 160.0, 60.0
MOMENT_NMM = 1e6
CUBES = (4, 24, 3)  # across, around and through the half ring
SPACING_MM = 3.0
ZONES = [Shrinkage((0, 98, 30), (20, 11, 14), 6.80), Shrinkage((-88, 84, 26), (10, 10, 13), 6.72)]

Values = NDArray[np.float64]


def bending_stress_mpa(r: Values) -> tuple[Values, Values]:
    """Radial and hoop stress of a curved bar in pure bending, in plane stress (Golovin's solution)."""
    a, b = INNER_MM, OUTER_MM
    factor = -4 * MOMENT_NMM / THICKNESS_MM / ((b**2 - a**2) ** 2 - (2 * a * b * np.log(b / a)) ** 2)
    falling, logarithmic = (a * b / r) ** 2 * np.log(b / a), b**2 * np.log(r / b) + a**2 * np.log(a / r)
    return factor * (logarithmic + falling), factor * (logarithmic - falling + b**2 - a**2)


def yoke() -> StressModel:
    steps, cells = tet_lattice(CUBES)
    across, around, through = (steps / steps.max(axis=0)).T
    r, cos, sin = INNER_MM + across * (OUTER_MM - INNER_MM), np.cos(np.pi * around), np.sin(np.pi * around)
    radial, hoop = bending_stress_mpa(r)
    stress = np.zeros((1, len(r), 6))
    stress[0, :, 0], stress[0, :, 1] = radial * cos**2 + hoop * sin**2, radial * sin**2 + hoop * cos**2
    stress[0, :, 3] = (radial - hoop) * sin * cos
    nodes_mm = np.column_stack([r * cos, r * sin, THICKNESS_MM * through])
    return StressModel(nodes_mm, {"tet10": cells}, stress, ("stress",))


def make_starter(folder: Path) -> None:
    model, scan = yoke(), folder / "scan.nrrd"
    write_vtu(folder / "yoke.vtu", model, packed=True)
    grid = covering_grid(model, SPACING_MM)
    write_scan(scan, grid, cast(model, grid, ZONES, seed=0))
    values, header = nrrd.read(str(scan))
    # Rounded, and without noise in the air, it packs to a tenth.
    nrrd.write(str(scan), np.where(values > 1, values.round(2), 0), header | {"encoding": "gzip"})


if __name__ == "__main__":
    make_starter(STARTER)
