import numpy as np
import pytest

from castproof import InputError
from tests.formats import fe_files as fe
from tests.formats.fe_checks import read

pytestmark = pytest.mark.usefixtures("in_process")

TET = b"""# vtk DataFile Version 2.0
one tetrahedron
ASCII
DATASET UNSTRUCTURED_GRID
POINTS 4 float
0 0 0  1 0 0  0 1 0  0 0 1
CELLS 1 5
4 0 1 2 3
CELL_TYPES 1
10
CELL_DATA 1
TENSORS strain float
9 9 9  9 9 9  9 9 9
TENSORS pull float
1 4 6  4 2 5  6 5 3
TENSORS6 twist float
6 5 4 3 2 1
"""


def test_every_tensor_of_stress_is_a_case_and_cell_data_is_noted(saved):
    found = read(saved({"hub.vtk": TET}))

    assert found.case_names == ("pull", "twist")
    np.testing.assert_array_equal(found.stress_mpa[:, 0], [[1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 1]])
    assert "averaged to the nodes" in found.notes[-1]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"POINTS 4", b"POINTS 4000000", "announces 12,000,000 values"),
        (b"CELLS 1 5", b"CELLS 1 999999999", "announces 999,999,999 values"),
        (b"TENSORS6 twist float", b"FIELD more 1\nS 6 99999999 double", "announces 599,999,994 values"),
        (b"UNSTRUCTURED_GRID", b"POLYDATA", "POLYDATA, and no mesh of solid"),
        (b"4 0 1 2 3", b"4 0 1 2 7", "damaged"),
        (b"CELL_TYPES", b"\xff\xfe", "damaged"),
        (b" 2 1\n", b"", "damaged"),
    ],
)
def test_refusals_name_their_cause(saved, old, new, message):
    with pytest.raises(InputError, match=message):
        read(saved({"hub.vtk": TET.replace(old, new)}))


@pytest.mark.parametrize("binary", [False, True])
def test_a_truncated_file_is_refused_quietly(saved, tmp_path, capfd, binary):
    content = fe.vtk(fe.model(cases=1), tmp_path / "whole.vtk", binary=binary)

    for size in np.linspace(20, len(content) - 12, 40).astype(int):
        with pytest.raises(InputError):
            read(saved({"hub.vtk": content[:size]}))
    assert capfd.readouterr() == ("", "")
