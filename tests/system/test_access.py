"""Keys, roles and tenants."""

import pytest

from castproof.client import Client
from castproof.errors import ExecutionError
from tests.lab.series import SPECIMENS
from tests.system import block
from tests.system.harness import KEY, WAIT, body_of, detail_of, start, upload, upload_scan
from tests.system.ndt_inputs import GAUGE, SAMPLES, film


def operations(http):
    """Every method and path under /v1, from the served document: a new route cannot be forgotten."""
    paths = http.get("/openapi.json").json()["paths"]
    found = [(method.upper(), path) for path, item in paths.items() if path.startswith("/v1") for method in item]
    assert found
    return found


@pytest.mark.parametrize("key", [None, "not-a-key"])
def test_every_route_needs_a_key(server, key):
    stranger = server.with_key(key)
    for method, path in operations(stranger):
        answer = stranger.request(method, path)
        assert "key" in detail_of(answer, 401)
        assert answer.headers["WWW-Authenticate"] == "Bearer"


def test_a_viewer_changes_nothing(server):
    viewer = server.with_key(server.issue_key("default", "viewer"))
    for method, path in operations(viewer):
        if method != "GET":
            assert "role" in detail_of(viewer.request(method, path, json={}), 403), path


def test_an_inspector_assesses_but_registers_nothing(server, files, component):
    inspector = server.with_key(server.issue_key("default", "inspector"))
    assert body_of(start(inspector, component, upload_scan(inspector, files), headers=WAIT))["verdict"] == "release"
    for resource in ("materials", "test-series", "fits", "stress-models", "load-files", "components"):
        assert "engineer" in detail_of(inspector.post(f"/v1/{resource}", json={}), 403)


def test_another_tenant_sees_and_uses_nothing(server, http, files, component, scan):
    once = {"Idempotency-Key": "the same words"}
    curve = {"knee_amplitude_mpa": 150, "knee_cycles": 2e6, "slope_k": 7}
    iron = {"density_g_cm3": 7.1, "yield_strength_mpa": 250, "reversed_curve": curve, "pulsating_curve": curve}
    tests = SPECIMENS / "reference_curves.csv"
    series = body_of(upload(http, "test-series", tests, kind="size-effect"))["id"]
    spot = {"material": "EN-GJS-700-2", "amplitude_mpa": 20, "stress_ratio": -1, "cycles": 1e7, "cc_class": 2}
    notch = {"kind": "notch-strain", "material": "EN-GJS-700-2", "amplitude_mpa": 300}
    ids = {
        "test-series": series,
        "fits": body_of(http.post("/v1/fits", json={"series": series}))["id"],
        "spot-assessments": body_of(http.post("/v1/spot-assessments", json=spot))["id"],
        "keys": http.get("/v1/keys/current").json()["id"],
        "materials": body_of(http.post("/v1/materials", json=iron | {"name": "Secret"}))["id"],
        "audit-events": http.get("/v1/audit-events").json()["items"][0]["id"],
        "checks": body_of(http.post("/v1/checks", json=notch))["id"],
        "scans": scan["id"],
        "calibrations": body_of(http.post("/v1/calibrations", json={"samples": SAMPLES}))["id"],
        "radiographs": body_of(http.post("/v1/radiographs", data=GAUGE, files={"file": film(90)}))["id"],
        "stress-models": component["stress_model"],
        "load-files": body_of(upload(http, "load-files", files / "loads/calm.csv", once))["id"],
        "components": component["id"],
        "assessments": body_of(start(http, component, scan, headers=WAIT))["id"],
        "inspection-maps": body_of(http.post("/v1/inspection-maps", json={"component": component["id"]}), 202)["id"],
    }
    rival = server.with_key(server.issue_key("rival"))
    for method, path in operations(http):
        id = ids[path.split("/")[2]]
        if "{id}" in path:
            assert id in detail_of(rival.request(method, path.format(id=id, number=1)), 404)
        elif method == "GET":
            assert rival.get(path).is_success
            assert '"default"' not in rival.get(path).text

    assert "no test series" in detail_of(rival.post("/v1/fits", json={"series": series}), 422)
    assert "no fit" in detail_of(rival.post("/v1/materials", json={"name": "Copy", "fits": [ids["fits"]]}), 422)
    assert "names: Secret" not in detail_of(rival.post("/v1/materials", json={"name": "A", "based_on": "secret"}), 422)
    assert "no scan" in detail_of(start(rival, component, scan), 422)
    assert "no component" in detail_of(start(rival, component, upload_scan(rival, files)), 422)
    design = block.design(stress_model=ids["stress-models"])
    assert "no stress model" in detail_of(rival.post("/v1/components", json=design), 422)
    assert "not known" in detail_of(rival.post("/v1/components", json=design | {"material": ids["materials"]}), 422)
    assert body_of(upload(rival, "load-files", files / "loads/calm.csv", once))["id"] != ids["load-files"]
    assert "own tenant" in detail_of(rival.post("/v1/keys", json={"tenant": "default", "role": "admin"}), 403)


def test_a_key_is_stored_hashed_and_stops_working_when_revoked(server, http):
    new, once = {"tenant": "foundry", "role": "viewer"}, {"Idempotency-Key": "k"}
    issued = body_of(http.post("/v1/keys", json=new, headers=once))
    assert body_of(http.post("/v1/keys", json=new, headers=once)) == issued
    holder = server.with_key(issued["key"])
    assert holder.get("/v1/scans").is_success
    assert http.delete(f"/v1/keys/{issued['id']}").status_code == 204
    assert "revoked" in detail_of(holder.get("/v1/scans"), 401)

    kept = b"".join(path.read_bytes() for path in [server.log, *server.data.glob("*.sqlite*")])
    assert issued["id"].encode() in kept
    assert issued["key"].encode() not in kept
    assert KEY.encode() not in kept


def test_the_client_says_where_the_key_belongs(server, monkeypatch):
    monkeypatch.delenv("CASTPROOF_API_KEY", raising=False)
    with Client(server.url) as client, pytest.raises(ExecutionError, match="Set CASTPROOF_API_KEY"):
        list(client.assessments())
