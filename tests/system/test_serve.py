"""Starting and stopping: all four services in one process, and each in its own."""

import re
import socket
from contextlib import ExitStack

import httpx
import psutil
import pytest

from castproof.client import Client
from castproof.errors import ExecutionError
from castproof.service.context import ADDRESS_SETTINGS
from castproof.service.hosting import DEFAULT_PORTS
from tests.system.harness import (
    KEY,
    WAIT,
    Server,
    body_of,
    detail_of,
    ended,
    eventually,
    register,
    start,
    start_and_await_tiles,
    upload_scan,
)


def test_the_first_key_is_shown_once_and_work_outlives_a_restart(tmp_path, files):
    with Server(tmp_path / "data", admin_key="", max_queued=1) as first:
        key = re.search(r"CASTPROOF_API_KEY=(\S+)", first.log.read_text())[1]
        http = first.with_key(key)
        listening = [one.laddr.ip for one in first.process.net_connections() if one.status == psutil.CONN_LISTEN]
        assert set(listening) == {"127.0.0.1"}
        component, scan = register(http, files), upload_scan(http, files)
        with first.stalling(scan):
            record, workers = start_and_await_tiles(http, component, scan), first.workers()
            refused = start(http, component, scan)
            assert "limit of 1" in detail_of(refused, 429)
            assert refused.headers["Retry-After"] == "10"
            assert first.stop() == 0
        assert not any(worker.is_running() for worker in workers)

    with Server(first.data, admin_key="") as second:
        assert "CASTPROOF_API_KEY" not in second.log.read_text()
        assert ended(second.with_key(key), record)["verdict"] == "release"


def test_each_service_runs_alone_and_answers_only_the_others(tmp_path, files):
    with ExitStack() as stack:
        with ExitStack() as spares:
            free = {name: spares.enter_context(socket.create_server(("127.0.0.1", 0))) for name in DEFAULT_PORTS}
            ports = {name: listener.getsockname()[1] for name, listener in free.items()}
        urls = {setting: f"http://127.0.0.1:{ports[name]}" for name, setting in ADDRESS_SETTINGS.items()}
        services = {name: Server(tmp_path / "data", name, port=port, **urls) for name, port in ports.items()}
        for service in services.values():
            stack.callback(service.kill)
        gateway, *behind = (service.ready() for service in services.values())
        key = gateway.issue_key("foundry")
        http = gateway.with_key(key)
        component, scan = register(http, files), upload_scan(http, files)
        assert body_of(start(http, component, scan, headers=WAIT))["verdict"] == "release"

        for service, path in zip(behind, ("/v1/materials", "/v1/scans", "/v1/assessments"), strict=True):
            assert service.with_key(None).get("/readyz").is_success
            assert f'component="{service.process.cmdline()[3]}"' in service.with_key(None).get("/metrics").text
            assert http.get(path).is_success
            for given in (None, "not-a-key", key, KEY):
                for closed in (path, "/openapi.json"):
                    assert "gateway" in detail_of(service.with_key(given).get(closed), 401)

        services["ndt-svc"].kill()
        for answer in (http.get("/readyz"), http.get("/v1/scans"), start(http, component, scan)):
            assert "ndt-svc does not answer" in detail_of(answer, 503)
        assert http.get("/healthz").is_success

        workers = services["assessment-svc"].workers()
        services["assessment-svc"].kill()
        eventually(lambda: not any(one.is_running() and one.status() != psutil.STATUS_ZOMBIE for one in workers))


def test_a_port_in_use_is_named(server, tmp_path):
    second = Server(tmp_path / "data", port=httpx.URL(server.url).port)
    assert second.process.wait(120) == 1
    assert "is in use" in second.log.read_text()


def test_the_client_names_a_server_that_is_not_there():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{closed.getsockname()[1]}"
        with Client(url, "key") as client, pytest.raises(ExecutionError, match=f"{url} does not answer"):
            list(client.assessments())
