"""A block of curved tet10 under a linear stress, whose answers are known in closed form."""

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import Index, StressModel
from examples.meshes import tet_lattice
from examples.synthetic_scans import Vector

PEAK_MPA = 20.0


def stress_mpa(points_mm: NDArray[np.float64], size_mm: Vector) -> NDArray[np.float64]:
    """σ_zz rises from half the peak at the origin to the peak at the opposite corner."""
    return PEAK_MPA * (1 + (points_mm / size_mm).mean(axis=-1)) / 2


def block(size_mm: Vector, cubes: Index) -> StressModel:
    """Inner nodes are moved at random, which curves the elements and leaves the faces flat."""
    counts = 2 * np.array(cubes) + 1
    steps, cells = tet_lattice(cubes)
    inner = ((steps > 0) & (steps < counts - 1)).all(axis=1, keepdims=True)
    nodes_mm = (steps + inner * np.random.default_rng(0).uniform(-0.04, 0.04, steps.shape)) * (size_mm / (counts - 1))
    stress = np.zeros((1, len(nodes_mm), 6))
    stress[0, :, 2] = stress_mpa(nodes_mm, size_mm)
    return StressModel(nodes_mm, {"tet10": cells}, stress, ("stress",))
