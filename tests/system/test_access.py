"""Keys, the operator, limits and the audit log. test_isolation.py tries every route."""

from contextlib import closing
from http.client import HTTPConnection

import pytest

from castproof.client import Client
from castproof.errors import ExecutionError
from tests.system import block
from tests.system.harness import KEY, Server, body_of, detail_of, eventually, upload
from tests.system.ndt_inputs import SAMPLES


def events(http, **query):
    found = body_of(http.get("/v1/audit-events", params=query), 200)["items"]
    return [(one["key_name"], one["method"], one["path"], one["status"]) for one in reversed(found)]


def holder(server, tenant, role, name):
    issued = body_of(server.http.post("/v1/keys", json={"tenant": tenant, "role": role, "name": name}))
    return issued, server.with_key(issued["key"])


@pytest.mark.parametrize("tenant", ["default", "a-foundry"])
def test_only_the_first_key_manages_other_tenants(server, http, tenant):
    admin, first = server.with_key(server.issue_key(tenant)), body_of(http.get("/v1/keys/current"), 200)
    other, _ = holder(server, "an-oem", "viewer", "Portal")
    assert (first["operator"], admin.get("/v1/keys/current").json()["operator"]) == (True, False)
    assert "own tenant" in detail_of(admin.post("/v1/keys", json={"tenant": "an-oem", "role": "admin"}), 403)
    assert not body_of(admin.post("/v1/keys", json={"tenant": tenant, "role": "admin"}))["operator"]
    detail_of(admin.delete(f"/v1/keys/{other['id']}"), 404)
    detail_of(admin.delete(f"/v1/keys/{first['id']}"), 403 if tenant == "default" else 404)
    assert "CASTPROOF_ADMIN_KEY" in detail_of(http.delete(f"/v1/keys/{first['id']}"), 409)


def test_a_key_is_never_kept_or_logged_and_stops_working_when_revoked(server, http):
    new, once = {"tenant": "foundry", "role": "viewer"}, {"Idempotency-Key": "k"}
    issued = body_of(http.post("/v1/keys", json=new, headers=once))
    assert body_of(http.post("/v1/keys", json=new, headers=once)) == issued
    assert issued["key"] not in http.get("/v1/keys").text + http.get(f"/v1/keys/{issued['id']}").text
    viewer = server.with_key(issued["key"])
    assert viewer.get("/v1/scans").is_success
    for pasted in (issued["key"], KEY):
        detail_of(http.delete(f"/v1/keys/{pasted}", headers={"X-Request-Id": pasted}), 404)
    assert http.delete(f"/v1/keys/{issued['id']}").status_code == 204
    assert "revoked" in detail_of(viewer.get("/v1/scans"), 401)

    assert "DELETE /v1/keys/[hidden]" in server.log.read_text()
    kept = b"".join(path.read_bytes() for path in [server.log, *server.data.glob("*.sqlite*")])
    assert issued["key"].encode() not in kept
    assert KEY.encode() not in kept


def test_the_audit_log_says_who_did_what(server, files):
    (_, admin), (station, inspector) = (holder(server, "audited", role, role) for role in ("admin", "inspector"))
    made = inspector.post("/v1/calibrations", json={"samples": SAMPLES})
    inspector.get(made.headers["Location"])
    upload(inspector, "load-files", files / "loads/calm.csv")
    inspector.get("/v1/keys")
    admin.delete(f"/v1/keys/{station['id']}")
    assert events(admin) == [
        *2 * [("CASTPROOF_ADMIN_KEY", "POST", "/v1/keys", 201)],
        ("inspector", "POST", "/v1/calibrations", 201),
        ("inspector", "POST", "/v1/load-files", 403),
        ("inspector", "GET", "/v1/keys", 403),
        ("admin", "DELETE", f"/v1/keys/{station['id']}", 204),
    ]
    assert events(admin, key_id=station["id"]) == events(admin)[2:5]
    (event,) = admin.get("/v1/audit-events", params={"record": made.json()["id"]}).json()["items"]
    assert (event["key_id"], event["request_id"]) == (station["id"], made.headers["X-Request-Id"])
    detail_of(admin.delete(f"/v1/audit-events/{event['id']}"), 405)


def test_a_change_is_in_the_audit_log_before_it_is_made(server):
    _, admin = holder(server, "watched", "admin", "Script")

    def body():
        yield b'{"name": "Iron", '
        eventually(lambda: ("Script", "POST", "/v1/materials", None) in events(admin), 30)
        yield b'"density_g_cm3": 7.1}'

    body_of(admin.post("/v1/materials", content=body(), headers={"Content-Type": "application/json"}))
    assert events(admin)[-1] == ("Script", "POST", "/v1/materials", 201)


def test_a_path_cannot_climb_out_of_its_resource(server):
    with closing(HTTPConnection(server.url.removeprefix("http://"))) as plain:  # httpx would resolve the dots itself
        plain.request("GET", "/v1/scans/../../metrics", headers={"Authorization": f"Bearer {KEY}"})
        assert plain.getresponse().status == 404


def test_the_settings_of_a_gateway(server, tmp_path):
    """Its peer is the session's gateway, which has another service key and refuses this one's passes."""
    limits = {"max_requests_per_second": 0.5, "metrics_key": "for-prometheus", "ndt_url": server.url}
    with Server(tmp_path / "data", "gateway", admin_key="", **limits) as gateway:
        first_key = gateway.log.read_text().partition("CASTPROOF_API_KEY=")[2].split()[0]
        gateway.http = gateway.with_key(first_key)
        one, other = (gateway.with_key(gateway.issue_key("busy", "viewer")) for _ in range(2))
        assert "same CASTPROOF_SERVICE_KEY" in detail_of(one.get("/v1/scans"), 503)

        def refusal():
            return one.get("/v1/keys/current").status_code == 429 and other.get("/v1/keys/current")

        answer = eventually(lambda: (found := refusal()) and found.status_code == 429 and found, 30)
        assert "A tenant may make 0.5 requests" in detail_of(answer, 429)
        assert answer.headers["Retry-After"] in ("1", "2")
        assert gateway.http.get("/v1/keys/current").is_success

        assert [gateway.with_key(key).get("/metrics").status_code for key in (None, first_key)] == [401, 401]
        assert 'status="429"' in gateway.with_key("for-prometheus").get("/metrics").text


def test_the_client_says_where_the_key_belongs(server, monkeypatch):
    monkeypatch.delenv("CASTPROOF_API_KEY", raising=False)
    with Client(server.url) as client, pytest.raises(ExecutionError, match="Set CASTPROOF_API_KEY"):
        list(client.assessments())


def test_an_inspector_is_told_to_name_a_registered_component(server, files):
    client = server.client(server.issue_key("default", "inspector"))
    with client, pytest.raises(ExecutionError, match=r"role engineer.*`component: ID`"):
        client.assess(block.write_job(files, "inspector"))


@pytest.mark.parametrize("ending", ["/", "/v1", "/docs", "/#/assessments?verdict=reject"])
def test_the_client_takes_any_address_of_the_server_that_a_user_sees(server, ending):
    with Client(server.url + ending, KEY) as client:
        assert list(client.assessments(serial="never")) == []


def test_the_client_explains_an_address_below_the_server(server):
    with (
        Client(f"{server.url}/api", KEY) as client,
        pytest.raises(ExecutionError, match="no route /api/v1/assessments"),
    ):
        list(client.assessments())
