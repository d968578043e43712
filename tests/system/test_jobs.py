"""Whole jobs through a server give what they give in process."""

import json
import zipfile

import numpy as np
import pytest

from castproof import local
from castproof.errors import InputError
from castproof.formats.job_file import read_job
from tests.system import block
from tests.system.harness import body_of, detail_of


def assert_same_as_local(server, job):
    expected = local.assess(job)
    with server.client() as client:
        record = client.assess(read_job(job), job.parent)
        assert record.result.model_dump() == expected.result.model_dump()
        assert list(client.findings(record.id)) == list(expected.findings)
        assert list(client.findings(record.id, excluded=True)) == list(expected.excluded_findings)
    return record


@pytest.mark.parametrize("kind", block.LOADS)
def test_every_kind_of_load_gives_the_local_result(server, files, kind):
    result = assert_same_as_local(server, block.write_job(files, kind, load=block.LOADS[kind])).result
    assert result.findings_total == 3
    names = {"constant": [], "spectrum": ["blocks.csv"], "series": ["calm.csv", "storm.csv"]}[kind]
    assert [file.name for file in result.inputs] == ["block.vtu", *names, "scan.nrrd"]


def test_masks_detached_headers_archives_and_transforms_give_the_local_result(server, files):
    folder, values = files / "Güte & Co", block.density()
    folder.mkdir(exist_ok=True)  # the test also runs on PostgreSQL and S3
    mask = np.zeros((20, 110, 200), np.uint8)
    mask[8:11, 5:8, 100:104] = 1
    block.write_volume(folder / "left.nhdr", values[:, :110] * 1000, encoding="gzip")
    (folder / "left.nhdr").rename(folder / 'links "1" ü.nhdr')
    block.write_volume(folder / "mask.nhdr", mask, units=False)
    block.write_volume(folder / "right.nhdr", values[:, 90:], units=False)
    with zipfile.ZipFile(folder / "right.zip", "w") as archive:
        for name in ("right.nhdr", "right.raw"):
            archive.write(folder / name, name)
    shift = [[1, 0, 0, 0], [0, 1, 0, 180], [0, 0, 1, 0], [0, 0, 0, 1]]
    scans = [
        {"file": 'Güte & Co/links "1" ü.nhdr', "mask": "Güte & Co\\mask.nhdr", "unit": "kg/m3"},
        {"file": "Güte & Co/right.zip", "length_unit": "mm", "to_part": shift, "position_tolerance_mm": 1.5},
    ]
    zone = {"shape": "sphere", "centre_mm": [20, 366, 376], "radius_mm": 25}
    loads = [block.CONSTANT | {"name": "test"}, block.SPECTRUM | {"name": "service"}]
    job = block.write_job(files, "halves", scans, load=None, loads=loads, exclusion_zones=[zone])
    result = assert_same_as_local(server, job).result
    assert (result.findings_total, result.excluded_findings_total) == (4, 1)


def test_all_findings_come_page_by_page(server, files):
    mask = np.zeros(block.SHAPE, np.uint8)
    mask[10, 2::4, 2::4] = 1
    block.write_volume(files / "specks.nrrd", mask)
    block.write_volume(files / "sound.nrrd", np.full(block.SHAPE, block.SOUND, np.float32))
    record = assert_same_as_local(
        server, block.write_job(files, "specks", [{"file": "sound.nrrd", "mask": "specks.nrrd"}])
    )
    assert (record.result.findings_total, len(record.result.findings)) == (2500, 100)

    path = f"/v1/assessments/{record.id}/findings"
    across_blocks = body_of(server.http.get(path, params={"cursor": 990, "limit": 20}), 200)
    after = body_of(server.http.get(path, params={"cursor": 1000, "limit": 10}), 200)
    assert across_blocks["items"][10:] == after["items"]
    assert across_blocks["next"] == after["next"] == "1010"

    next(server.store.glob(f"assessments/{record.id}/*/findings/1.*")).unlink()
    assert "missing or damaged" in detail_of(server.http.get(path, params={"cursor": 990}), 500)


def test_the_inspection_map_and_its_paraview_file_equal_the_local_ones(server, files, tmp_path):
    job = block.write_job(files, "map", load=block.CONSTANT | {"scale": 2})
    expected = local.inspection_map(job, field=tmp_path / "local.vtu")
    with server.client() as client:
        record = client.inspection_map(read_job(job), files, field=tmp_path / "served.vtu")
    assert record.result == expected
    assert expected.critical_volume_mm3 > 0
    assert (tmp_path / "served.vtu").read_bytes() == (tmp_path / "local.vtu").read_bytes()
    listed = body_of(server.http.get("/v1/inspection-maps", params={"component": record.component}), 200)
    assert [item["id"] for item in listed["items"]] == [record.id]


def test_the_map_command_names_the_component_for_the_foundry(server, files):
    output, _ = server.command("map", block.write_job(files, "named", load=block.CONSTANT | {"scale": 2})).communicate()
    record = body_of(server.http.get(f"/v1/inspection-maps/{output.split()[-1]}"), 200)
    assert ["Component", record["component"]] in map(str.split, output.splitlines())


def test_the_same_job_again_sends_no_file(server, files):
    job, stages = read_job(block.write_job(files, "again", load=block.SERIES)), []
    with server.client() as client:
        first = client.assess(job, files)
    with server.client(progress=lambda *report: stages.append(report)) as client:
        second = client.assess(job, files)
        by_id = client.assess(job.model_copy(update={"component": first.component}), files)
    assert first.component == second.component
    assert first.result == second.result == by_id.result
    assert {report for report in stages if report[0].startswith("upload")} == {("upload scan.nrrd", 0, 0)}


@pytest.mark.parametrize(
    "changes",
    [
        {"scans": [{"file": "scan.nrrd", "unit": "kg/m3"}]},
        {"scans": [{"file": "scan.nrrd", "to_part": [[1, 0, 0, 9000], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]}]},
        {"load": block.CONSTANT | {"case": 3}},
    ],
    ids=["wrong unit", "misses the part", "no such case"],
)
def test_a_refusal_reads_as_the_local_one_and_leaves_no_assessment(server, files, changes):
    job = block.write_job(files, "refused", **changes)
    with pytest.raises(InputError) as expected:
        local.assess(job)
    with server.client() as client:
        with pytest.raises(InputError) as refusal:
            client.assess(read_job(job), files)
        assert list(client.assessments(serial="refused")) == []
    assert str(refusal.value) == str(expected.value)


def test_the_command_exits_by_the_verdict_and_writes_its_files(server, files, tmp_path):
    job = block.write_job(files, "command", load=block.CONSTANT | {"scale": 2.5})
    command = server.command("assess", job, "--json", "--out", tmp_path)
    output, errors = command.communicate()
    assert command.returncode == 10
    stored = server.http.get(f"/v1/assessments/{errors.removeprefix('Stored as ').strip()}")
    assert stored.json()["result"] == json.loads(output)
    assert json.loads(output) == json.loads((tmp_path / "result.json").read_text())
    starts = {"report.html": b"<!DOCTYPE html>", "report.pdf": b"%PDF", "field-scan-1.vti": b"<?xml"}
    assert all((tmp_path / name).read_bytes().startswith(start) for name, start in starts.items())
    assert json.loads(output) == local.assess(job).result.model_dump(mode="json")


@pytest.mark.parametrize("name", ["release", "reject", "preload", "spectrum"])
def test_the_sleeve_matches_its_reference(server, shared, name):
    folder = shared / "data/sleeve"
    expected = json.loads((folder / "expected.json").read_text())[name]
    with server.client() as client:
        result = client.assess(read_job(folder / f"{name}.json"), folder).result.model_dump()
    assert result["verdict"] == expected["verdict"]
    assert result["voxels"] == pytest.approx(expected["voxels"], rel=0.01)
    assert result["utilisation"]["indicated"] == pytest.approx(expected["utilisation"]["indicated"], rel=0.01)
    assert result["utilisation"]["sound"] == pytest.approx(expected["utilisation"]["sound"], rel=0.02)
    for found, reference in zip(result["findings"], expected["findings"], strict=True):
        assert found["position_mm"] == pytest.approx(reference.pop("position_mm"), abs=3.1)
        assert {field: found[field] for field in reference} == pytest.approx(reference, rel=0.01)
