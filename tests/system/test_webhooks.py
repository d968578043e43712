"""Deliveries to a receiver on loopback, checked with the reference library of Standard Webhooks."""

import secrets
import shutil
import ssl
import subprocess
from io import BytesIO
from ipaddress import ip_address
from zipfile import ZipFile

import anyio
import pytest
from castproof_assessment.webhooks import courier
from standardwebhooks import Webhook, WebhookVerificationError

from castproof.schemas.webhooks import DeliveryRecord
from castproof.service.targets import Targets
from tests.system.harness import WAIT, Server, body_of, detail_of, eventually, register, start, upload_scan
from tests.system.receiver import Receiver

SCRAP = {"decision": "scrap", "signed_by": "Müller", "reason": "Dropped."}


@pytest.fixture(scope="module")
def signed_off(http, component, scan):
    """Makes an event in the default tenant."""
    id = body_of(start(http, component, scan, headers=WAIT))["id"]
    return lambda **options: body_of(http.post(f"/v1/assessments/{id}/dispositions", json=SCRAP, **options))


@pytest.fixture
def subscribe(http):
    paths = []

    def subscribe(receiver, **fields):
        answer = http.post("/v1/webhooks", json={"url": receiver.url, **fields})
        paths.append(answer.headers["Location"])
        return paths[-1], Webhook(body_of(answer)["secret"])

    yield subscribe
    for path in paths:
        assert http.delete(path).status_code == 204


def log_of(http, path, attempts):
    """The deliveries, once they have had so many attempts in all."""

    def logged():
        items = body_of(http.get(f"{path}/deliveries"), 200)["items"]
        return sum(len(item["attempts"]) for item in items) >= attempts and items

    return [DeliveryRecord.model_validate(item) for item in eventually(logged)]


def test_a_verdict_and_a_disposition_arrive_signed(server, http, component, scan, signed_off, subscribe):
    with Receiver() as receiver:
        path, webhook = subscribe(receiver)
        record = body_of(start(http, component, scan, "Güte <b>7</b>", WAIT))
        log_of(http, path, 1)
        once = {"Idempotency-Key": secrets.token_hex()}
        disposition = signed_off(headers=once)
        signed_off(headers=once)
        log = log_of(http, path, 2)

    finished, created = (webhook.verify(request.body, request.headers) for request in receiver.requests)
    del record["result"]
    assert (finished["type"], finished["data"]) == ("assessment.finished", record)
    assert (created["type"], created["data"]) == ("disposition.created", disposition)
    assert [(one.id, one.status) for one in reversed(log)] == [
        (request.headers["webhook-id"], "delivered") for request in receiver.requests
    ]
    with pytest.raises(WebhookVerificationError):
        webhook.verify(receiver.requests[0].body.replace(b"release", b"reject"), receiver.requests[0].headers)
    export = ZipFile(BytesIO(http.get(f"/v1/assessments/{record['id']}/export").content))
    shown = [http.get(route).content for route in (path, f"{path}/deliveries", "/v1/webhooks", "/v1/audit-events")]
    assert b"whsec_" not in b"".join([*shown, *map(export.read, export.namelist()), server.log.read_bytes()])


def test_a_redirect_is_a_failure_and_the_event_can_be_sent_again(http, signed_off, subscribe):
    with Receiver() as elsewhere, Receiver(307, Location=elsewhere.url, Retry_After="3600") as receiver:
        path, webhook = subscribe(receiver)
        signed_off()
        (waiting,) = log_of(http, path, 1)
        body_of(http.post(f"{path}/deliveries/{waiting.id}/retry"), 200)
        (delivered,) = log_of(http, path, 2)

    assert waiting.status == "pending"
    assert (waiting.next_attempt_at - waiting.created_at).total_seconds() >= 3600
    assert (delivered.status, [attempt.status for attempt in delivered.attempts]) == ("delivered", [307, 204])
    first, second = (webhook.verify(request.body, request.headers) for request in receiver.requests)
    assert (first, elsewhere.requests) == (second, [])


def test_a_stuck_receiver_holds_up_no_other(http, signed_off, subscribe):
    with Receiver() as stuck, Receiver() as quick:
        stuck.open.clear()
        slow_path, _ = subscribe(stuck)
        path, _ = subscribe(quick, events=["disposition.created"])
        for _ in range(6):
            signed_off()
        assert {one.status for one in log_of(http, path, 6)} == {"delivered"}
        assert len(stuck.requests) < 6
        stuck.open.set()
        log_of(http, slow_path, 6)


@pytest.mark.slow
def test_an_event_outlives_a_killed_server(tmp_path, files):
    with Receiver(503) as receiver:
        with Server(tmp_path / "data", webhook_targets="127.0.0.1") as first:
            hook = body_of(first.http.post("/v1/webhooks", json={"url": receiver.url}))
            path, scan = f"/v1/webhooks/{hook['id']}", upload_scan(first.http, files)
            with first.stalling(scan):
                record = body_of(start(first.http, register(first.http, files), scan), 202)
                first.http.post(f"/v1/assessments/{record['id']}/cancel")
            log_of(first.http, path, 1)
            first.kill()
        with Server(tmp_path / "data", webhook_targets="127.0.0.1") as second:
            (delivery,) = log_of(second.http, path, 2)

    assert (delivery.status, delivery.event.data.id, delivery.event.data.status) == (
        "delivered",
        record["id"],
        "cancelled",
    )
    last = receiver.requests[-1]
    assert Webhook(hook["secret"]).verify(last.body, last.headers)["data"]["id"] == record["id"]


def test_webhooks_are_checked_limited_and_an_admins_own(server):
    http = server.with_key(server.issue_key("without-events"))  # so nothing is ever dialled for it
    assert "CASTPROOF_WEBHOOK_TARGETS" in detail_of(http.post("/v1/webhooks", json={"url": "http://127.0.0.2/"}), 422)
    with Receiver() as receiver:
        new = {"url": receiver.url}
        assert "assessment.finished" in detail_of(http.post("/v1/webhooks", json=new | {"events": ["done"]}), 422)
        hooks = [body_of(http.post("/v1/webhooks", json=new)) for _ in range(20)]
        assert "Delete one" in detail_of(http.post("/v1/webhooks", json=new), 409)
        path = f"/v1/webhooks/{hooks[0]['id']}"
        detail_of(server.http.get(f"{path}/deliveries"), 404)
        detail_of(server.with_key(server.issue_key("without-events", "engineer")).get(path), 403)
        http.delete(path)
        assert body_of(http.get(path), 200)["ended_at"]
        body_of(http.post("/v1/webhooks", json=new))
    assert len({hook["secret"] for hook in hooks}) == 20


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs openssl to make a certificate")
def test_a_certificate_is_held_to_the_name_although_its_address_is_dialled(tmp_path, monkeypatch):
    async def loopback(_):
        return [ip_address("127.0.0.1")]

    def deliver(host):
        url = f"https://{host}:{receiver.server.server_port}/"
        return anyio.run(courier.Courier(Targets.parse("public,127.0.0.1"), loopback).deliver, url, secret, "msg_1", {})

    pem, secret = tmp_path / "qa.pem", courier.new_secret()
    options = "-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=qa -addext subjectAltName=DNS:qa.test"
    subprocess.run(["openssl", "req", *options.split(), "-keyout", pem, "-out", pem], check=True, capture_output=True)
    (tls := ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)).load_cert_chain(pem)
    receiver = Receiver()
    receiver.server.socket = tls.wrap_socket(receiver.server.socket, server_side=True)
    with receiver:
        untrusted = deliver("qa.test")
        monkeypatch.setattr(courier, "system_certificates", lambda: ssl.create_default_context(cafile=pem))
        misnamed, right = deliver("other.test"), deliver("qa.test")

    assert "CERTIFICATE_VERIFY_FAILED" in untrusted.error
    assert "mismatch" in misnamed.error
    assert (right.status, len(receiver.requests)) == (204, 1)
