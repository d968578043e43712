"""Dispositions, and records exported as jobs."""

import io
import json
import shutil
import zipfile

import numpy as np
import pytest

from castproof import local
from castproof.errors import ExecutionError, InputError
from castproof.formats.job_file import read_job
from castproof.schemas.built_in import reference_material
from tests.formats import fe_files as fe
from tests.formats import load_files as loads
from tests.system import block
from tests.system.harness import WAIT, body_of, detail_of, ended, register, start, upload, upload_scan
from tests.system.ndt_inputs import SAMPLES
from tests.system.test_component_files import PART, save
from tests.volumes.writers import GEOMETRY, write

SERIAL = "../Güte <b>7</b> & Co"
SIGNED = {"signed_by": "=1+1 Müller", "reason": "Concession 17:\nreduced load."}


@pytest.fixture(scope="module")
def rejected(http, files, scan):
    heavy = register(http, files, load=block.CONSTANT | {"scale": 5})
    record = body_of(start(http, heavy, scan, SERIAL, WAIT))
    assert record["verdict"] == "reject"
    return record


def test_dispositions_pile_up_and_leave_the_record_as_it_was(server, http, rejected):
    path = f"/v1/assessments/{rejected['id']}"
    answer = http.post(f"{path}/dispositions", json=SIGNED | {"decision": "rescan"})
    first = body_of(answer)
    with server.client() as client:
        for _ in range(2):
            second = client.sign_off(rejected["id"], "accept_by_concession", **SIGNED, idempotency_key="once")
        assert [record.id for record in client.dispositions(rejected["id"])][:2] == [second.id, first["id"]]

    key = body_of(http.get("/v1/keys/current"), 200)
    assert first.items() >= (SIGNED | {"serial": SERIAL, "verdict": "reject", "key_id": key["id"]}).items()
    assert first["created_at"] > rejected["finished_at"]
    for method in ("PUT", "PATCH", "DELETE"):
        detail_of(http.request(method, answer.headers["Location"]), 405)
    assert body_of(http.get(answer.headers["Location"]), 200) == first
    assert body_of(http.get(path), 200) == rejected
    report = http.get(f"{path}/report").text
    assert "Accept by concession, by =1+1 Müller" in report
    assert "Concession 17: reduced load." in report


@pytest.mark.parametrize(
    ("role", "changes", "status", "message"),
    [
        ("inspector", {}, 403, "engineer"),
        ("engineer", {"decision": "accept"}, 422, "only be accepted by concession"),
        ("engineer", {"decision": "release"}, 422, "accept_by_concession"),
        ("engineer", {"reason": " \n"}, 422, "reason"),
        ("engineer", {"signed_by": "\x1b[2J"}, 422, "signed_by"),
        ("engineer", {"created_at": "2001-01-01T00:00:00Z"}, 422, "created_at"),
    ],
)
def test_a_disposition_is_refused(server, rejected, role, changes, status, message):
    http = server.with_key(server.issue_key("default", role))
    answer = http.post(f"/v1/assessments/{rejected['id']}/dispositions", json=SIGNED | {"decision": "scrap"} | changes)
    assert message in detail_of(answer, status)


def test_work_without_a_verdict_is_neither_signed_nor_exported(http, files, component):
    record = ended(http, body_of(start(http, component, upload_scan(http, files, unit="kg/m3")), 202))
    path = f"/v1/assessments/{record['id']}"
    assert "failed" in detail_of(http.post(f"{path}/dispositions", json=SIGNED | {"decision": "accept"}), 409)
    assert "failed" in detail_of(http.get(f"{path}/export"), 409)


def test_the_command_exports_a_job_that_gives_the_same_result(server, http, rejected, tmp_path):
    signed = body_of(http.post(f"/v1/assessments/{rejected['id']}/dispositions", json=SIGNED | {"decision": "scrap"}))
    out = tmp_path / "archive/record"

    command = server.command("export", rejected["id"], "--out", out)
    assert str(out / "job.json") in command.communicate()[0].replace("\n", "").replace(" ", "")

    assert [entry.name for entry in out.parent.iterdir()] == ["record"]
    result = local.assess(out / "job.json").result.model_dump(mode="json")
    assert result == rejected["result"] == json.loads((out / "result.json").read_bytes())
    assert json.loads((out / "dispositions.json").read_bytes())[-1] == signed
    again = server.command("export", rejected["id"], "--out", out)
    assert "replaces nothing" in again.communicate()[1]
    assert again.returncode == 2


def test_every_kind_of_input_comes_back_in_an_export(server, http, tmp_path):
    own = tmp_path / "own"
    save(own, {"hub.inp": b"*INCLUDE, INPUT=mesh/all.msh\n", "mesh/all.msh": fe.inp(PART)})
    save(own, {f"{folder}/stress.rpt": fe.report(PART, case) for case, folder in enumerate(("pull", "bend"))})
    save(own, loads.bladed() | loads.hawc2() | {"blocks.csv": b"a,n\n1.5,2000\n1,300000\n"})
    echoes = np.full((16, 9, 11), 1000, np.uint16)
    echoes[4:12, 2:6, 3:9] = 600
    slices, _ = write("tiff slices", own / "nested", echoes)  # a folder that holds the folder
    masks, _ = write("dicom", own / "masks", (echoes < 1000).astype(np.uint16))
    raw, raw_layout = write("raw", own / "raw", echoes)
    series, _ = write("dicom", own / "ct", echoes)
    block.write_volume(own / "a.nhdr", block.density()[:, 18:30, 28:40])
    (own / "data").mkdir()
    (own / "a.raw").rename(own / "data/a.raw")
    (own / 'Güte "1".nhdr').write_text((own / "a.nhdr").read_text().replace("a.raw", "data/a.raw"))
    calibration = body_of(http.post("/v1/calibrations", json={"name": "Probe", "samples": SAMPLES}))
    iron = reference_material("EN-GJS-400-18U-LT").model_dump(mode="json", exclude={"revision", "sources"})
    body_of(http.post("/v1/materials", json=iron | {"name": "Exported iron", "yield_strength_mpa": 240}))
    backwall = {"quantity": "backwall", "unit": None, "calibration": calibration["id"]}
    points = [{"scan_mm": p, "part_mm": np.add(p, 5).tolist()} for p in ((0, 0, 0), (40, 0, 0), (0, 400, 0))]
    scans = [
        GEOMETRY | backwall | {"file": str(slices.parent), "mask": str(masks), "reference_points": points},
        raw_layout | backwall | {"file": str(raw), "no_data_value": 0},
        backwall | {"file": str(min(series.iterdir()))},
        {"file": 'Güte "1".nhdr', "to_part": [[1, 0, 0, 0.1], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]},
    ]
    channels = [{"case": 1, "column": "Pull", "scale": 0.01}, {"case": 2, "column": 2, "scale": 0.003}]
    runs = [{"file": name, "repeats": 1e5} for name in ("run.$41", "run.sel", "run.$41")]
    spectrum = {"file": "blocks.csv", "columns": {"amplitude": "a", "mean": None, "cycles": "n"}, "name": "test"}
    job = block.write_job(
        own,
        "all",
        scans,
        material="Exported iron",
        stress_model={"file": "hub.inp", "tables": ["pull/stress.rpt", "bend/stress.rpt"], **block.UNITS},
        load=None,
        loads=[{"kind": "series", "name": "service", "channels": channels, "runs": runs}, block.SPECTRUM | spectrum],
        policy={"safety_factor_sound": 1.7, "impact_requirement": {"temperature_c": -20, "mean_j": 10}},
        exclusion_zones=[{"shape": "sphere", "centre_mm": [0, 0, 0], "radius_mm": 3}],
    )
    stated = json.loads(job.read_text())
    stated["casting"]["impact_test"] = {"temperature_c": -20, "energies_j": [11, 12, 13]}
    job.write_text(json.dumps(stated))
    with server.client() as client:
        record = client.assess(read_job(job), own)
        client.save_export(record.id, tmp_path / "record.zip")
    shutil.rmtree(own)

    shutil.unpack_archive(tmp_path / "record.zip", tmp_path / "record")

    assert local.assess(tmp_path / "record/job.json").result.model_dump() == record.result.model_dump()
    assert record.result.findings_total
    assert {file.role for file in record.result.inputs} == {"stress_model", "load", "scan", "mask"}


def test_no_name_in_an_export_leads_out_of_its_folder(http, files, component):
    head = '--x\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n'
    form = b"".join(f"{head.format(name, '')}{value}\r\n".encode() for name, value in block.DENSITY.items())
    form += head.format("file", r'; filename="..\\..\\x.nrrd"').encode() + (files / "scan.nrrd").read_bytes()
    kind = {"Content-Type": "multipart/form-data; boundary=x"}
    scan = body_of(http.post("/v1/scans", content=form + b"\r\n--x--\r\n", headers=kind))
    record = body_of(start(http, component, scan, SERIAL, WAIT))

    answer = http.get(f"/v1/assessments/{record['id']}/export")

    archive = zipfile.ZipFile(io.BytesIO(answer.content))
    assert archive.namelist()[-2:] == ["stress-model/block.vtu", "scans/1/.._.._x.nrrd"]
    assert json.loads(archive.read("job.json"))["casting"]["scans"][0]["file"] == "scans/1/.._.._x.nrrd"
    assert not set("/<>&") & set(answer.headers["Content-Disposition"])


def test_an_export_with_a_lost_input_is_refused_and_leaves_no_file(server, http, files, component, tmp_path):
    scan = body_of(upload(http, "scans", files / "scan.nrrd", **block.DENSITY))
    record = body_of(start(http, component, scan, headers=WAIT))
    (server.store / scan["values"]["files"][0]["original"]).unlink()
    with server.client() as client:
        with pytest.raises(ExecutionError, match=r"scan\.nrrd is missing from the store"):
            client.save_export(record["id"], tmp_path / "record.zip")
        with pytest.raises(InputError, match="no assessment"):
            client.save_export("asmt_0", tmp_path / "record.zip")
    assert list(tmp_path.iterdir()) == []
