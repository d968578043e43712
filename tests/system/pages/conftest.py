"""A browser for each file, and one assessed casting for all."""

import pytest

from tests.system.browser import chromium, watched_context
from tests.system.harness import WAIT, body_of, register, start, upload_scan
from tests.system.pages.casting import AROUND_THE_FIRST_ZONE, LOAD, PART, SERIAL


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def context(browser, server):
    with watched_context(browser, server.url) as context:
        yield context


@pytest.fixture
def page(context):
    yield context.new_page()
    for opened in context.pages:
        opened.close()


@pytest.fixture(scope="session")
def key(server):
    return server.issue_key("pages")


@pytest.fixture(scope="session")
def api(server, key):
    return server.with_key(key)


@pytest.fixture(scope="session")
def part(api, files):
    return register(api, files, part_number=PART, load=LOAD, exclusion_zones=[AROUND_THE_FIRST_ZONE])


@pytest.fixture(scope="session")
def own_scan(api, files):
    return upload_scan(api, files)


@pytest.fixture(scope="session")
def assessed(api, part, own_scan):
    return body_of(start(api, part, own_scan, SERIAL, WAIT))
