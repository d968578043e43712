"""Volumes, calibrations and radiographs over HTTP."""

import json

import numpy as np
import pytest

from castproof import local
from castproof.formats.job_file import read_job
from castproof.formats.summary import summarise
from tests.system import block
from tests.system.harness import body_of, detail_of, upload
from tests.system.ndt_inputs import GAUGE, SAMPLES, film
from tests.volumes.writers import GEOMETRY, VALUES, write

BACKWALL = np.full((16, 9, 11), 1000, np.uint16)
BACKWALL[4:12, 2:6, 3:9] = 600


def test_a_folder_of_slices_with_samples_points_and_a_mask_gives_the_local_result(server, files):
    folder, _ = write("tiff slices", files / "backwall", BACKWALL)
    mask, _ = write("vgi", files / "backwall", (BACKWALL < 1000).astype(np.uint16))
    (files / "samples.csv").write_text("Probe;Signal;Dichte\nA;400;6,70\nB;700;6,91\nC;1000;7,10\n")
    corners = [(0, 0, 0), (40, 0, 0), (0, 400, 0)]
    scan = GEOMETRY | {
        "file": str(folder),
        "mask": str(mask),
        "quantity": "backwall",
        "unit": None,
        "calibration": {"file": "samples.csv"},
        "reference_points": [{"scan_mm": point, "part_mm": np.add(point, 5).tolist()} for point in corners],
    }
    job = block.write_job(files, "backwall", [scan])
    with server.client() as client:
        record = client.assess(read_job(job), files)
    assert record.result.model_dump() == local.assess(job).result.model_dump()
    assert (record.result.findings_total, len(record.result.inputs)) == (1, 19)
    placement = body_of(server.http.get(f"/v1/scans/{record.scans[0]}"), 200)["placement"]
    assert [row[3] for row in placement["to_part"]] == pytest.approx([5, 5, 5, 1])


def test_a_calibration_serves_by_its_id_and_its_own_tenant_alone(server, http, tmp_path):
    fit = body_of(http.post("/v1/calibrations", json={"name": "Probe 2 MHz", "samples": SAMPLES}))
    assert fit["residuals_g_cm3"] == pytest.approx([-0.01 / 3, 0.02 / 3, -0.01 / 3])
    assert (fit["porous_end"]["signal"], fit["sound_end"]["signal"]) == (400, 1000)
    assert body_of(http.get(f"/v1/calibrations/{fit['id']}"), 200) == fit
    (table := tmp_path / "a.csv").write_text("signal,density_g_cm3\n400,6.70\n700,6.91\n1000,7.10\n")
    assert body_of(upload(http, "calibrations", table))["slope_g_cm3"] == fit["slope_g_cm3"]
    assert "samples" in detail_of(http.post("/v1/calibrations", json={"samples": SAMPLES[:2]}), 422)

    path, _ = write("mha", tmp_path, BACKWALL)
    fields = {"quantity": "backwall", "calibration": fit["id"], "length_unit": "mm"}
    scan = body_of(upload(http, "scans", path, **fields))
    assert (scan["calibration_id"], scan["calibration"]["samples"]) == (fit["id"], fit["samples"])
    assert scan["summary"] == summarise(path)
    other = server.with_key(server.issue_key("another-foundry"))
    assert "no calibration" in detail_of(upload(other, "scans", path, **fields), 404)


def test_a_form_states_a_raw_volume(http, tmp_path):
    path, stated = write("raw", tmp_path)
    fields = {name: value if isinstance(value, str) else json.dumps(value) for name, value in stated.items()}
    scan = body_of(upload(http, "scans", path, **fields | {"spacing_mm": "0.5"}, **block.DENSITY))
    assert scan["grid"]["steps_mm"] == (0.5 * np.eye(3)).tolist()
    assert scan["summary"]["mean"] == pytest.approx(VALUES.mean())


def test_a_damaged_hdf5_file_is_refused_and_the_service_lives_on(http, tmp_path):
    path, _ = write("hdf5", tmp_path)
    path.write_bytes(path.read_bytes().replace(b"HEAP", b"\xff" * 4))
    assert "damaged" in detail_of(upload(http, "scans", path, spacing_mm="1", axis_order="zyx", **block.DENSITY), 422)
    body_of(http.get("/v1/scans"), 200)


def test_two_films_give_a_density_and_a_fracture_position(http):
    fields = GAUGE | {"serial": "S5"}
    record = body_of(http.post("/v1/radiographs", data=fields, files={"file": film(90), "second_file": film(110)}))
    assert record["result"]["fracture_position_mm"] == pytest.approx(11)
    assert record["result"]["density_g_cm3"] == pytest.approx(0.40 * 7.1 * 4 / 6 + 4.60)
    assert body_of(http.get("/v1/radiographs", params={"serial": "S5"}), 200)["items"] == [record]
    del fields["diameter_mm"]
    assert "diameter_mm" in detail_of(http.post("/v1/radiographs", data=fields, files={"file": film(0)}), 422)
