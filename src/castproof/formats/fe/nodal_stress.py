"""Gathers the stress that a file gives for a node, perhaps many times or not at all, into one tensor per node."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from castproof.engine.inputs import EDGES
from castproof.errors import InputError
from castproof.formats.fe.numbered_meshes import NumberedMesh, corner_count

ALL_COMPONENTS = range(6)


class NodalStress:
    """One load case."""

    def __init__(self, mesh: NumberedMesh) -> None:
        self._mesh = mesh
        self._sums = np.zeros((6, len(mesh.nodes)))
        self.counts = np.zeros((6, len(mesh.nodes)), np.int32)
        self.is_interpolated = False

    def add(self, rows: NDArray[np.int32], values: NDArray, components: Sequence[int] = ALL_COMPONENTS) -> None:
        with np.errstate(over="ignore", invalid="ignore"):
            for component, column in zip(components, values.T, strict=True):
                np.add.at(self._sums[component], rows, column.astype(np.float64))
                np.add.at(self.counts[component], rows, np.int32(1))

    def add_elements(self, cells: NDArray[np.int32], values: NDArray) -> None:
        """Values by element and node. A node that a collapsed element repeats counts once."""
        for place in range(cells.shape[1]):
            counts = (cells[:, :place] != cells[:, place, None]).all(axis=1) & (cells[:, place] >= 0)
            self.add(cells[counts, place], values[counts, place])

    def means(self) -> NDArray[np.float64]:
        with np.errstate(invalid="ignore"):
            return np.ascontiguousarray((self._sums / self.counts).T)

    def averaged(self, case: str, mend: str) -> NDArray[np.float64]:
        """The mean at each node. Mid-side nodes without a value take that of their edge's corners."""
        stress, is_given = self.means(), self.counts.min(axis=0) > 0
        is_finite = np.isfinite(stress).sum(axis=1) == len(ALL_COMPONENTS)
        if (is_lacking := self._mesh.in_solids(corners_only=True) & ~is_finite).any():
            raise InputError(f"{case} has no finite stress at {self._mesh.some_nodes(is_lacking)}. {mend}")
        for kind, cells in self._mesh.cells.items():
            for place, (start, end) in enumerate(EDGES.get(kind, ()), corner_count(cells.shape[1])):
                some = cells[~is_given[cells[:, place]]]
                stress[some[:, place]] = stress[some[:, start]] / 2 + stress[some[:, end]] / 2
                self.is_interpolated |= bool(len(some))
        return stress


def interpolation_note(name: str) -> str:
    return f"{name} gives stress at corner nodes: it was interpolated to the mid-side nodes."
