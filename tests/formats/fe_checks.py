"""What every reader of the one model must give."""

import numpy as np

from castproof.formats.fe.reading import read_stress_model
from castproof.schemas.job import StressUnits
from tests.formats.fe_files import stress_at

UNITS = StressUnits(length_unit="mm", stress_unit="MPa")


def read(paths):
    """The first is the file, and the others are its tables."""
    return read_stress_model(paths[0], UNITS, tables=paths[1:])


def assert_is(found, part):
    """The same elements with their nodes in the same order, and the same tensor at every node."""
    cells = sorted(found.nodes_mm[cell].round(9).tolist() for cells in found.cells.values() for cell in cells)
    assert cells == sorted([list(part.nodes[id]) for id in ids] for _, ids in part.elements)
    expected = [stress_at(found.nodes_mm, case) for case in range(part.cases)]
    np.testing.assert_allclose(found.stress_mpa, expected, atol=1e-9)
