import pytest

from tests.system import block
from tests.system.harness import Server, register, upload_scan


@pytest.fixture(scope="session")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("block")
    block.write_files(folder)
    return folder


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    data = tmp_path_factory.mktemp("server") / "data"
    with Server(data, max_upload_bytes=50_000_000, webhook_targets="127.0.0.1") as running:
        yield running
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="session")
def http(server):
    return server.http


@pytest.fixture(scope="session")
def component(http, files):
    return register(http, files)


@pytest.fixture(scope="session")
def scan(http, files):
    return upload_scan(http, files)


@pytest.fixture(autouse=True)
def own_cache(monkeypatch, tmp_path_factory):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path_factory.getbasetemp() / "cache"))
