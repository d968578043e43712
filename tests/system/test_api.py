"""The HTTP conventions, as a QA system meets them."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from castproof.schemas.records import AssessmentRecord
from tests.system import block
from tests.system.harness import WAIT, body_of, detail_of, ended, register, start, upload, upload_scan

OPENAPI = Path(__file__).parents[2] / "openapi/castproof.json"
JSON = {"Content-Type": "application/json"}


def test_health_and_documents_need_no_key(server):
    anyone = server.with_key(None)
    assert body_of(anyone.get("/healthz"), 200)["status"] == "ok"
    assert body_of(anyone.get("/readyz"), 200) == {"status": "ready"}
    page = anyone.get("/docs").text
    assert "docs/assets/swagger-ui-bundle.js" in page
    assert "://" not in page
    assert anyone.get("/docs/assets/swagger-ui-bundle.js").is_success


def test_the_committed_openapi_document_is_the_served_one(http, tmp_path):
    (served := tmp_path / OPENAPI.name).write_bytes(http.get("/openapi.json").content)
    is_current = json.loads(served.read_bytes()) == json.loads(OPENAPI.read_bytes())
    assert is_current, f"The API has changed. If that is meant: cp {served} {OPENAPI}"


def test_an_assessment_is_accepted_and_then_read_at_its_location(http, component, scan):
    answer = start(http, component, scan)
    record = body_of(answer, 202)
    assert answer.headers["Location"] == f"/v1/assessments/{record['id']}"
    assert int(answer.headers["Retry-After"]) >= 1
    assert (record["status"], record["verdict"], record["result"]) == ("queued", None, None)

    done = AssessmentRecord.model_validate(ended(http, record))
    assert (done.status, done.verdict, done.result.verdict) == ("succeeded", "release", "release")
    assert done.finished_at > done.created_at
    assert "nothing to cancel" in detail_of(http.post(f"/v1/assessments/{done.id}/cancel"), 409)
    assert "succeeded" in detail_of(http.delete(f"/v1/assessments/{done.id}"), 409)


def test_a_late_refusal_is_a_422_for_who_waits_and_a_failed_record_for_who_does_not(http, files, component):
    wrong = upload_scan(http, files, unit="kg/m3")
    detail = detail_of(start(http, component, wrong, "late", WAIT), 422)
    assert "unit" in detail
    assert body_of(http.get("/v1/assessments?serial=late"), 200)["items"] == []

    record = ended(http, body_of(start(http, component, wrong, "late"), 202))
    assert (record["status"], record["verdict"], record["result"]) == ("failed", None, None)
    assert (record["problem"]["status"], record["problem"]["detail"]) == (422, detail)
    assert "no result" in detail_of(http.get(f"/v1/assessments/{record['id']}/findings"), 409)


def test_a_scan_of_one_casting_cannot_release_another(http, files, component):
    scan = upload_scan(http, files, serial="A-1")
    assert "'A-1', not of 'A-2'" in detail_of(start(http, component, scan, "A-2"), 422)


def test_a_repeated_post_makes_one_record(http, files, component, scan):
    once = {"Idempotency-Key": "order 17"}
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(lambda _: start(http, component, scan, "once", once | WAIT), range(4)))
    assert len({body_of(answer)["id"] for answer in answers}) == 1
    assert len(body_of(http.get("/v1/assessments?serial=once"), 200)["items"]) == 1
    assert "different request" in detail_of(start(http, component, scan, "other", once), 422)

    first, second = (body_of(upload(http, "scans", files / "scan.nrrd", once, **block.DENSITY)) for _ in range(2))
    assert first == second


def test_lists_filter_and_page_from_the_newest(server, files):
    http, serial = server.with_key(server.issue_key("lists")), "Güte <b>7</b> & '%' Co"
    scan, light = upload_scan(http, files), register(http, files)
    overloaded = block.design(
        part_number="HEAVY", stress_model=light["stress_model"], load=block.CONSTANT | {"scale": 2.5}
    )
    heavy = body_of(http.post("/v1/components", json=overloaded))
    castings = [(light, "1"), (heavy, "1"), (light, serial), (heavy, "2"), (light, "3")]
    ids = [body_of(start(http, component, scan, serial, WAIT))["id"] for component, serial in castings]

    def listed(**query):
        page = body_of(http.get("/v1/assessments", params=query | {"limit": 2}), 200)
        found = [ids.index(item["id"]) for item in page["items"]]
        return found + (listed(**query | {"cursor": page["next"]}) if page["next"] else [])

    assert listed() == [4, 3, 2, 1, 0]
    assert listed(part_number="BLOCK") == listed(verdict="release") == [4, 2, 0]
    assert listed(serial=serial) == [2]
    assert listed(serial="1", verdict="reject") == [1]
    assert listed(status="failed") == []


def test_a_component_keeps_the_revision_that_it_was_registered_with(http, component):
    curve = {"knee_amplitude_mpa": 150, "knee_cycles": 2e6, "slope_k": 7}
    iron = {"name": "Own/1", "density_g_cm3": 7.1, "reversed_curve": curve, "mean_stress_sensitivity": 0.4}
    design = block.design(material="Own/1", stress_model=component["stress_model"])
    registered = []
    for yield_strength in (240, 260):
        body_of(http.post("/v1/materials", json=iron | {"yield_strength_mpa": yield_strength}))
        registered.append(http.post("/v1/components", json=design).headers["Location"])
    assert [http.get(path).json()["material"]["yield_strength_mpa"] for path in registered] == [240, 260]
    assert body_of(http.get("/v1/materials/Own/1"), 200)["revision"] == 2
    assert body_of(http.get("/v1/materials/EN-GJS-700-2"), 200)["built_in"]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"policy": {"safety_factor_indicatd": 3}}, "policy.safety_factor_indicatd: this field is not known"),
        ({"material": "EN-GJL-250"}, "EN-GJS-450-18"),
        ({"stress_model": "model_1"}, "stress_model: There is no stress model"),
        ({"load": block.CONSTANT | {"cycles": -1}}, "load.cycles"),
        ({"load": block.SPECTRUM}, "There is no load file with the id 'loads/blocks.csv'"),
    ],
)
def test_a_faulty_component_is_refused_by_its_field(http, component, changes, words):
    design = block.design(part_number="FAULTY", stress_model=component["stress_model"]) | changes
    assert words in detail_of(http.post("/v1/components", json=design), 422)
    assert body_of(http.get("/v1/components?part_number=FAULTY"), 200)["items"] == []


def test_a_faulty_run_is_refused_by_its_file_and_line(http, component, tmp_path):
    (path := tmp_path / "gust.csv").write_text("pull,twist\n1,2\nnan,3\n0,1\n")
    runs = [{"file": body_of(upload(http, "load-files", path))["id"], "repeats": 10}]
    design = block.design(stress_model=component["stress_model"], load=block.SERIES | {"runs": runs})
    assert "gust.csv, line 3" in detail_of(http.post("/v1/components", json=design), 422)


@pytest.mark.parametrize(
    ("method", "path", "options", "status", "words"),
    [
        ("GET", "/v1/nothing", {}, 404, "no such route"),
        ("GET", "/v1/assessments/asmt_1", {}, 404, "no assessment"),
        ("GET", "/v1/materials/%00", {}, 404, "no material"),
        ("PUT", "/v1/components", {}, 405, "method"),
        ("GET", "/v1/assessments?verdikt=reject", {}, 422, "'verdikt' is not known"),
        ("GET", "/v1/assessments?verdict=fine", {}, 422, "verdict"),
        ("GET", "/v1/assessments?cursor=7", {}, 422, "cursor"),
        ("GET", "/v1/scans?limit=100000", {}, 422, "limit"),
        ("POST", "/v1/components", {"data": {"a": "b"}}, 415, "JSON"),
        ("POST", "/v1/scans", {"json": {}}, 415, "multipart"),
        ("POST", "/v1/components", {"json": []}, 422, "a group of fields"),
        ("POST", "/v1/components", {"content": '{"a": ', "headers": JSON}, 400, "line 1"),
        ("POST", "/v1/components", {"content": '{"a": 1, "a": 2}', "headers": JSON}, 400, "twice"),
        ("POST", "/v1/components", {"content": '{"a": NaN}', "headers": JSON}, 400, "NaN"),
        ("POST", "/v1/components", {"content": r'{"\ud800": "\ud800"}', "headers": JSON}, 422, ""),
        ("POST", "/v1/components", {"content": "[" * 100_000, "headers": JSON}, 400, "nested"),
        ("POST", "/v1/components", {"content": " " * 17_000_000, "headers": JSON}, 413, "limit"),
        ("POST", "/v1/assessments", {"json": {"component": "c", "serial": "1", "scans": ["../ü"]}}, 422, "no scan"),
    ],
)
def test_a_bad_request_is_a_problem_that_names_the_cause(http, method, path, options, status, words):
    assert words in detail_of(http.request(method, path, **options), status)
