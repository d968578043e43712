"""What the readers hand to the engine. Lengths are in mm and stresses in MPa."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from castproof.schemas.job import ScanSettings

Index = tuple[int, int, int]

NODES_PER_ELEMENT = {
    "tet4": 4,
    "tet10": 10,
    "hex8": 8,
    "hex20": 20,
    "wedge6": 6,
    "wedge15": 15,
    "pyramid5": 5,
    "pyramid13": 13,
}
EDGES = {  # the corners between which each mid-side node lies
    "tet10": [(0, 1), (1, 2), (2, 0), (0, 3), (1, 3), (2, 3)],
    "hex20": [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)],
    "wedge15": [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3), (0, 3), (1, 4), (2, 5)],
    "pyramid13": [(0, 1), (1, 2), (2, 3), (3, 0), (0, 4), (1, 4), (2, 4), (3, 4)],
}


@dataclass(frozen=True)
class StressModel:
    """The solid elements of an FE result, with the nodal stress of each load case."""

    nodes_mm: NDArray[np.float64]  # (nodes, 3); only those of solid elements
    cells: dict[str, NDArray[np.int32]]  # by NODES_PER_ELEMENT's names; 0-based, in VTK's node order
    stress_mpa: NDArray[np.float64]  # (cases, nodes, 6): xx, yy, zz, xy, yz, xz
    case_names: tuple[str, ...]
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Blocks:
    """A spectrum as the user gave it, before the load's scale and repeats."""

    amplitude: NDArray[np.float64]
    mean: NDArray[np.float64]
    cycles: NDArray[np.float64]
    labels: tuple[str, ...]


@dataclass(frozen=True)
class Runs:
    """The runs of a series, in the load's order, before the channels' scales."""

    values: tuple[NDArray[np.float64], ...]  # each (steps, channels)
    labels: tuple[str, ...]


LoadTable = Blocks | Runs


@dataclass(frozen=True)
class Grid:
    """Voxel (i, j, k) has its centre at origin_mm + axes_mm @ (i, j, k)."""

    shape: Index  # x, y, z
    origin_mm: NDArray[np.float64]
    axes_mm: NDArray[np.float64]  # one step along each index, as columns

    @property
    def spacing_mm(self) -> NDArray[np.float64]:
        return np.linalg.norm(self.axes_mm, axis=0)

    @property
    def voxel_volume_mm3(self) -> float:
        return abs(float(np.linalg.det(self.axes_mm)))


class Voxels(Protocol):
    """Stored values, read box by box. Thread-safe, and small when pickled: workers read for themselves."""

    def read(self, start: Index, stop: Index) -> NDArray[np.float32]:
        """The box from start up to stop (both x, y, z), C-contiguous and indexed [z, y, x]. Raises if any is lost."""


class CalibratedRange(NamedTuple):
    porous_end_g_cm3: float
    sound_end_g_cm3: float


@dataclass(frozen=True)
class Scan:
    """A scan in its own coordinates and unit. The engine applies all settings but length_unit."""

    name: str
    grid: Grid
    values: Voxels
    settings: ScanSettings
    mask: Voxels | None = None
    notes: tuple[str, ...] = ()
    # From a box of readings and the nominal density to g/cm³. Where it is given, unit and sound_value are not applied.
    to_density: Callable[[NDArray[np.float32], float], NDArray[np.float32]] | None = None
    calibrated: CalibratedRange | None = None  # of the line behind to_density
