"""The client against a server that misbehaves."""

import threading
import time
from contextlib import closing
from email.utils import formatdate
from http.server import BaseHTTPRequestHandler, HTTPServer
from types import SimpleNamespace

import pytest

from castproof.client.connection import Connection
from castproof.client.form import PIECE_BYTES
from castproof.engine.executor import no_progress
from castproof.errors import ExecutionError, InputError

HANG_UP = None


@pytest.fixture
def scripted():
    """A connection, the statuses that its server will answer, and the requests that it got."""
    statuses, requests = [], []

    class Handler(BaseHTTPRequestHandler):
        def answer(self):
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            requests.append((self.headers["Idempotency-Key"], body))
            if statuses and (status := statuses.pop(0)):
                status, retry_after = status if isinstance(status, tuple) else (status, None)
                self.send_response(status)
                if retry_after:
                    self.send_header("Retry-After", retry_after)
                self.send_header("Content-Length", "100" if self.path == "/short" else "2")
                self.end_headers()
                self.wfile.write(b"{}")

        do_GET = do_POST = answer

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        with closing(Connection(f"http://127.0.0.1:{server.server_port}", "key")) as connection:
            yield connection, statuses, requests
        server.shutdown()


def test_an_upload_is_sent_again_in_full_under_the_same_idempotency_key(scripted, tmp_path):
    connection, statuses, requests = scripted
    statuses += [200, HANG_UP, 503, 201]
    (path := tmp_path / "scan").write_bytes(content := bytes(range(256)) * 5000)
    connection.get("/")
    assert connection.upload("/", {}, [("file", "scan", path)], no_progress) == b"{}"
    key, body = requests[1]
    assert key
    assert content in body
    assert requests[1:] == [(key, body)] * 3


def test_a_post_waits_long_for_its_answer_but_not_for_a_connection(scripted, tmp_path):
    connection, statuses, _ = scripted
    statuses += [200, 200]
    timeouts = []
    connection._http.event_hooks["request"] = [lambda request: timeouts.append(request.extensions["timeout"])]
    (path := tmp_path / "scan").write_bytes(b"voxels")
    connection.post("/", {})
    connection.upload("/", {}, [("file", "scan", path)], no_progress)
    assert [(each["connect"], each["read"]) for each in timeouts] == [(10, 3600)] * 2


def test_a_file_that_grows_while_it_is_sent_is_refused(scripted, tmp_path):
    (path := tmp_path / "scan").write_bytes(bytes(2 * PIECE_BYTES))

    def grow(*_):
        with path.open("ab") as file:
            file.write(b"more")

    with pytest.raises(InputError, match="changed while it was sent"):
        scripted[0].upload("/", {}, [("file", "scan", path)], grow)


@pytest.fixture
def pauses(monkeypatch):
    monkeypatch.setattr("castproof.client.connection.time", SimpleNamespace(sleep=(slept := []).append))
    return slept


def test_retry_after_is_honoured_in_seconds_and_as_a_date(scripted, pauses):
    connection, statuses, requests = scripted
    statuses += [(429, "7"), (503, formatdate(time.time() + 20, usegmt=True)), (503, "soon"), 201]
    assert connection.post("/", {}) == b"{}"
    assert pauses == [7, pytest.approx(15, abs=5), 1]
    assert len(set(requests)) == 1


def test_a_request_never_comes_back_sooner_than_it_was_asked_to(scripted, pauses):
    connection, statuses, requests = scripted
    statuses += [(429, "3600"), 201]
    with pytest.raises(ExecutionError):
        connection.post("/", {})
    assert (len(requests), pauses) == (1, [])


def test_a_server_that_stays_away_is_given_up(scripted, pauses):
    connection, statuses, _ = scripted
    statuses.append(200)
    connection.get("/")
    with pytest.raises(ExecutionError, match="does not answer"):
        connection.get("/")
    assert 25 < sum(pauses) <= 30


def test_a_broken_download_is_tried_again_and_leaves_no_file(scripted, pauses, tmp_path):
    connection, statuses, requests = scripted
    statuses += [200] * 5
    with pytest.raises(ExecutionError, match="broke off"):
        connection.download("/short", tmp_path / "map.vtu")
    assert (len(requests), list(tmp_path.iterdir())) == (3, [])


def test_another_kind_of_server_is_no_fault_of_the_input(scripted):
    connection, statuses, _ = scripted
    statuses.append(404)
    with pytest.raises(ExecutionError, match="not as castproof does"):
        connection.get("/")


def test_a_proxys_limit_is_named(scripted):
    connection, statuses, _ = scripted
    statuses.append(413)
    with pytest.raises(ExecutionError, match=r"A proxy before .* this large"):
        connection.post("/", {})
