"""Reports, fields and the viewer's data from a real server."""

import shutil

import numpy as np
import pytest

from tests.report.cases import read_field
from tests.system import block
from tests.system.harness import WAIT, body_of, detail_of, start, upload


@pytest.fixture(scope="module")
def specks(http, component, tmp_path_factory):
    """A scan with seven findings, and its assessment."""
    values, path = np.full((20, 100, 20), block.SOUND, np.float32), tmp_path_factory.mktemp("specks") / "specks.nrrd"
    for number in range(7):
        values[8:12, 6 + 13 * number : 10 + 13 * number, 8:12] = 6.9
    block.write_volume(path, values)
    scan = body_of(upload(http, "scans", path, **block.DENSITY))
    record = body_of(start(http, component, scan, "Güte <b>7</b> & Co", WAIT))
    return scan, f"/v1/assessments/{record['id']}", record


@pytest.mark.parametrize("number", [1, 7])
def test_slices_around_a_kept_finding_and_around_a_later_one(http, specks, number):
    _, path, record = specks
    slices, finding = (
        body_of(http.get(f"{path}/findings/{number}/slices"), 200),
        record["result"]["findings"][number - 1],
    )
    centre = np.ravel_multi_index(slices["centre"][::-1], slices["shape"][::-1])

    assert slices["origin_mm"] + np.multiply(slices["centre"], slices["spacing_mm"]) == pytest.approx(
        finding["position_mm"]
    )
    assert (slices["density_g_cm3"][centre], slices["state"][centre]) == (6.9, 4)
    assert (slices["utilisation"][0], slices["state"][0]) == (None, 0)


def test_the_field_holds_every_finding(http, specks, tmp_path):
    _, path, record = specks
    (tmp_path / "field.vti").write_bytes(http.get(f"{path}/field").content)
    image, arrays = read_field(tmp_path / "field.vti")
    points = [image.FindPoint(finding["position_mm"]) for finding in record["result"]["findings"]]

    assert arrays["finding"][points].tolist() == [1, 2, 3, 4, 5, 6, 7]


def test_what_is_not_there_is_refused(http, specks):
    path = specks[1]
    assert "no scan 2" in detail_of(http.get(f"{path}/field?scan=2"), 404)
    assert "no finding 8" in detail_of(http.get(f"{path}/findings/8/slices"), 404)
    assert "no finding 1" in detail_of(http.get(f"{path}/findings/1/slices?excluded=true"), 404)
    assert "format" in detail_of(http.get(f"{path}/report?format=doc"), 422)


def test_a_lost_exhibit_is_taken_again_and_a_kept_one_needs_no_scan(server, http, specks):
    scan, path, record = specks
    exhibit = server.store / f"assessments/{record['id']}/1/exhibit.npz"
    kept, surface = exhibit.read_bytes(), body_of(http.get(f"{path}/surface"), 200)
    exhibit.unlink()
    assert body_of(http.get(f"{path}/surface"), 200) == surface
    assert np.reshape(surface["vertices_mm"], (-1, 3)).max(axis=0).tolist() == list(block.SIZE_MM)

    exhibit.write_bytes(kept)
    shutil.rmtree(server.store / scan["values"]["array"])
    report = http.get(f"{path}/report", headers={"Accept": "application/pdf"})
    assert report.content.startswith(b"%PDF")
    assert report.headers["Content-Disposition"].endswith("report-BLOCK-G%C3%BCte_b_7_b_Co.pdf")
    assert "specks.nrrd" in detail_of(http.get(f"{path}/findings/6/slices"), 500)
