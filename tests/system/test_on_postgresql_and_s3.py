"""System tests once more, with PostgreSQL and S3 in place of SQLite and a directory.

The tests of the API and of isolation send every route, so all SQL runs here. Of the others, those are repeated that
read or write in a way of their own. File formats and drawings do not depend on the set-up, and are left out.
"""

# ruff: noqa: F401, F403

import pytest

from tests.system.harness import Server, register, upload_scan
from tests.system.test_api import *
from tests.system.test_isolation import *
from tests.system.test_jobs import (
    test_masks_detached_headers_archives_and_transforms_give_the_local_result,
    test_the_inspection_map_and_its_paraview_file_equal_the_local_ones,
)
from tests.system.test_webhooks import signed_off, subscribe, test_a_verdict_and_a_disposition_arrive_signed


@pytest.fixture(scope="module")
def server(tmp_path_factory, postgres, s3):
    settings = {"database_url": postgres.new_database(), "store_url": s3.new_bucket(), "webhook_targets": "127.0.0.1"}
    with Server(tmp_path_factory.mktemp("server") / "data", more_environment=s3.environment, **settings) as running:
        yield running
    assert [*running.data.glob("*.sqlite"), *running.data.glob("store")] == []
    assert "Traceback" not in running.log.read_text()


@pytest.fixture(scope="module")
def http(server):
    return server.http


@pytest.fixture(scope="module")
def component(http, files):
    return register(http, files)


@pytest.fixture(scope="module")
def scan(http, files):
    return upload_scan(http, files)
