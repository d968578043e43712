import csv

import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

import castproof
from castproof.report.findings_csv import write_findings
from tests.system import block


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))
    block.write_files(tmp_path)
    return tmp_path


def test_vtk_reads_the_map_with_the_stress_of_each_node(files):
    castproof.inspection_map(block.write_job(files, "job", load=block.CONSTANT | {"scale": 2}), field=files / "map.vtu")

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(files / "map.vtu"))
    reader.Update()
    grid = reader.GetOutput()
    nodes_mm = vtk_to_numpy(grid.GetPoints().GetData())
    amplitude_mpa = 2 * (10 + nodes_mm @ (0.01, 0.015, 0.005))
    # 136.28 MPa is the reference curve at 1e7 cycles.
    assert vtk_to_numpy(grid.GetPointData().GetArray("base_utilisation")) == pytest.approx(amplitude_mpa / 136.28, 1e-4)
    assert vtk_to_numpy(grid.GetCellTypes()).tolist() == [12] * 16
    assert np.diff(np.reshape(grid.GetCell(15).GetBounds(), (3, 2))).ravel().tolist() == [40, 100, 100]
    assert grid.GetFieldData().GetAbstractArray("zone_names").GetValue(1) == "limited_shrinkage"


def test_users_text_is_no_formula_in_the_findings(files):
    assessment = castproof.assess(block.write_job(files, "=1+1", part_number="Nabe;@Ü"))
    shifted = assessment.findings[0].model_copy(update={"position_mm": (-5.0, 0.0, 0.0)})

    write_findings(assessment.result, assessment.findings, [shifted], files / "f.csv")

    with (files / "f.csv").open(encoding="utf-8-sig", newline="") as file:
        *counted, excluded = csv.DictReader(file)
    assert [float(row["utilisation"]) for row in counted] == [finding.utilisation for finding in assessment.findings]
    assert (excluded["serial"], excluded["part_number"]) == ("'=1+1", "Nabe;'@Ü")
    assert (excluded["excluded"], excluded["x_mm"]) == ("true", "-5.0")
