"""Metrics, the JSON log and the request id, as an operator meets them."""

import json
import re

from prometheus_client.parser import text_string_to_metric_families

from tests.system.harness import WAIT, body_of, detail_of, ended, eventually, start, upload_scan


def samples(http):
    return [sample for family in text_string_to_metric_families(http.get("/metrics").text) for sample in family.samples]


def total(http, name, **labels):
    return sum(one.value for one in samples(http) if one.name == name and labels.items() <= one.labels.items())


def logged(server, **fields):
    lines = [json.loads(line) for line in server.log.read_text().splitlines(True) if re.fullmatch("{.*}\n", line)]
    return [line for line in lines if fields.items() <= line.items()]


def test_one_request_id_runs_through_the_services_to_the_verdict(server, http, component, scan):
    answer = start(http, component, scan, headers=WAIT | {"X-Request-Id": "order-4711"})
    assert answer.headers.get_list("X-Request-Id") == ["order-4711"]
    eventually(lambda: len(logged(server, request_id="order-4711")) >= 4)
    assert {(line["component"], line["message"]) for line in logged(server, request_id="order-4711")} == {
        ("gateway", "POST /v1/assessments"),
        ("assessment-svc", "POST /v1/assessments"),
        ("ndt-svc", f"GET /v1/scans/{scan['id']}"),
        ("assessment-svc", f"{answer.json()['id']} succeeded: release"),
    }
    key = http.get("/v1/keys/current").json()
    assert logged(server, request_id="order-4711", component="ndt-svc", tenant="default", key_id=key["id"], status=200)


def test_a_request_without_a_usable_id_gets_one_even_if_it_is_refused(server):
    answer = server.with_key(None).get("/v1/scans", headers={"X-Request-Id": '", "level": "error'})
    assert re.fullmatch("[0-9a-f]{32}", id := answer.headers["X-Request-Id"])
    assert eventually(lambda: logged(server, request_id=id, status=401, level="info"))


def test_verdicts_voxels_and_refusals_are_counted(http, files, component, scan):
    def counts():
        return [
            total(http, "castproof_verdicts_total", verdict="release"),
            total(http, "castproof_voxels_total"),
            total(http, "castproof_work_total", kind="assessments", outcome="refused"),
        ]

    eventually(lambda: not total(http, "castproof_queue_depth"))
    releases, voxels, refusals = counts()
    result = body_of(start(http, component, scan, headers=WAIT))["result"]
    detail_of(start(http, component, upload_scan(http, files, unit="kg/m3"), headers=WAIT), 422)
    eventually(lambda: counts() == [releases + 1, voxels + result["voxels"]["assessed"], refusals + 1], 20)


def test_the_queue_shows_its_depth_and_age(server, http, files, component):
    scan = upload_scan(http, files)
    eventually(lambda: not total(http, "castproof_queue_depth"))
    with server.stalling(scan):
        records = [body_of(start(http, component, scan), 202) for _ in range(3)]
        eventually(lambda: total(http, "castproof_queue_depth", status="running") == 2, 30)
        assert total(http, "castproof_queue_depth", status="queued") == 1
        assert 0 < total(http, "castproof_queue_age_seconds") < 120
        for record in reversed(records):
            http.post(f"/v1/assessments/{record['id']}/cancel")
        assert {ended(http, record)["status"] for record in records} == {"cancelled"}
    assert total(http, "castproof_queue_depth") == total(http, "castproof_queue_age_seconds") == 0


def test_no_label_holds_what_a_caller_chose(server):
    http = server.with_key(server.issue_key("chosen-tenant"))
    missing = {"route": "/v1/scans/{id}", "method": "GET", "status": "404"}
    before = [total(http, "castproof_requests_total", component=name, **missing) for name in ("gateway", "ndt-svc")]
    for path in ("/v1/scans/chosen", "/v1/scans/chosen/part", "/v1/chosen", "/chosen", "/docs/assets/chosen"):
        assert http.get(path).status_code == 404
    assert http.request("PURGE", "/v1/scans").status_code == 405
    for name, count in zip(("gateway", "ndt-svc"), before, strict=True):
        assert total(http, "castproof_requests_total", component=name, **missing) == count + 1
    assert not [one for one in samples(http) if re.search("chosen|PURGE", str(one.labels))]
