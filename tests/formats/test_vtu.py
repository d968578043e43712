import gzip

import numpy as np
import pytest
from vtkmodules.util.numpy_support import numpy_to_vtk
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_POLYHEDRON, VTK_TETRA, VTK_TRIANGLE, vtkUnstructuredGrid
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

from castproof import InputError
from castproof.formats.fe.reading import read_stress_model
from castproof.schemas.job import StressUnits

pytestmark = pytest.mark.usefixtures("in_process")

NODES = np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1], [9, 9, 9]], float)
CELLS = [(VTK_TETRA, [0, 1, 2, 3]), (VTK_TRIANGLE, [0, 1, 5]), (VTK_TETRA, [1, 2, 3, 4])]
XX, YY, ZZ, XY, YZ, XZ = TENSOR = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0]
UNITS = StressUnits(length_unit="mm", stress_unit="MPa")


def write(path, arrays, components=(), per_cell=False, mode="Binary"):
    grid, points = vtkUnstructuredGrid(), vtkPoints()
    points.SetData(numpy_to_vtk(NODES, deep=True))
    grid.SetPoints(points)
    for kind, nodes in CELLS:
        grid.InsertNextCell(kind, len(nodes), nodes)
    for name, values in arrays.items():
        array = numpy_to_vtk(np.array(values if per_cell else [values] * len(NODES), float), deep=True)
        array.SetName(name)
        for number, component in enumerate(components):
            array.SetComponentName(number, component)
        (grid.GetCellData() if per_cell else grid.GetPointData()).AddArray(array)
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(grid)
    writer.SetFileName(str(path))
    getattr(writer, f"SetDataModeTo{mode}")()
    writer.SetEncodeAppendedData(False)
    writer.Write()
    return path


@pytest.fixture
def path(tmp_path):
    return tmp_path / "part.vtu"


@pytest.mark.parametrize(
    ("values", "components"),
    [
        (TENSOR, ""),
        ([XX, XY, XZ, XY, YY, YZ, XZ, YZ, ZZ], ""),
        ([XX, YY, ZZ, XY, XZ, YZ], "S11 S22 S33 S12 S13 S23"),
        ([XY, XX, YY, YZ, ZZ, XZ], "xy xx yy zy zz zx"),
        ([XX, YY, ZZ, XY, XZ, YZ], "SX SY SZ SXY SXZ SYZ"),
        ([*TENSOR, 70, 80, 90, 100], "XX YY ZZ XY YZ ZX Mises Min Mid Max"),
    ],
)
def test_component_names_overrule_the_convention(path, values, components):
    model = read_stress_model(write(path, {"S": values}, components.split()), UNITS)

    assert model.stress_mpa.tolist() == [[TENSOR] * 5]


@pytest.mark.parametrize("mode", ["Ascii", "Binary", "Appended"])
def test_stress_arrays_are_the_cases_in_order_and_strain_is_none(path, mode):
    arrays = {"torque": TENSOR, "E": TENSOR, "U": [1, 2, 3], "total_strain": TENSOR, "bending": TENSOR[::-1]}
    path.write_bytes(gzip.compress(write(path, arrays, mode=mode).read_bytes()))

    model = read_stress_model(path, UNITS)

    assert model.case_names == ("torque", "bending")
    assert model.stress_mpa[:, 0, 0].tolist() == [XX, XZ]
    assert model.cells["tet4"].tolist() == [[0, 1, 2, 3], [1, 2, 3, 4]]
    assert np.array_equal(model.nodes_mm, NODES[:5])
    assert "Skipped 1 beam, shell" in " ".join(model.notes)


def test_displacements_with_their_rotations_are_no_case(path):
    assert read_stress_model(write(path, {"U": TENSOR, "RF": TENSOR, "S": TENSOR}), UNITS).case_names == ("S",)


@pytest.mark.parametrize("form", ["Stress {} component", "stress_{}", "S{}"])
def test_each_component_may_be_an_array_of_its_own(path, form):
    components = {"xx": XX, "xy": XY, "xz": XZ, "yy": YY, "yz": YZ, "zz": ZZ}
    arrays = {f"strain_{pair}": 9 for pair in components} | {form.format(key): v for key, v in components.items()}

    assert read_stress_model(write(path, arrays), UNITS).stress_mpa.tolist() == [[TENSOR] * 5]


@pytest.mark.parametrize(("written", "expected"), [(0, np.nan), (7, 7)])
def test_the_zeros_where_paraview_could_not_map_stress_are_no_stress(path, written, expected):
    model = read_stress_model(write(path, {"S": [written] * 6, "vtkValidPointMask": 0}), UNITS)

    np.testing.assert_array_equal(model.stress_mpa, expected)


def test_cell_stress_is_averaged_over_the_solids_and_noted(path):
    model = read_stress_model(write(path, {"stress": [[10] * 6, [999] * 6, [20] * 6]}, per_cell=True), UNITS)

    assert model.stress_mpa[0, :, 0].tolist() == [10, 15, 15, 15, 20]
    assert "averaged to the nodes" in " ".join(model.notes)


@pytest.mark.parametrize(
    ("arrays", "components", "message"),
    [
        ({"strain": TENSOR}, "", "no stress tensor, only 'strain'"),
        ({"stress": list(range(9))}, "", "not symmetric"),
        ({"stress": TENSOR}, "a b c d e f", "leaves their order open"),
    ],
)
def test_doubtful_arrays_are_refused(path, arrays, components, message):
    with pytest.raises(InputError, match=message):
        read_stress_model(write(path, arrays, components.split()), UNITS)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("10 5 10", "10 5 15", "cannot be assessed"),
        ("10 5 10", f"10 5 {VTK_POLYHEDRON}", "cannot be assessed|damaged"),
        ("10 5 10", "10 5 12", "wrong number of nodes"),
        ("0 1 2 3 0 1", "0 1 2 77 0 1", "not defined"),
        ('NumberOfPoints="6"', 'NumberOfPoints="7"', "damaged"),
        ('NumberOfPoints="6"', 'NumberOfPoints="90000000000"', "more than"),
    ],
)
def test_a_mesh_that_does_not_fit_together_is_refused_quietly(path, capfd, old, new, message):
    text = write(path, {"S": TENSOR}, mode="Ascii").read_text()
    assert old in text
    path.write_text(text.replace(old, new))

    with pytest.raises(InputError, match=message):
        read_stress_model(path, UNITS)
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("mode", ["Ascii", "Appended"])
@pytest.mark.parametrize("lost_bytes", [12, 700])
def test_a_truncated_file_is_refused(path, mode, lost_bytes):
    path.write_bytes(write(path, {"S": TENSOR}, mode=mode).read_bytes()[:-lost_bytes])

    with pytest.raises(InputError, match="truncated or damaged"):
        read_stress_model(path, UNITS)
