import signal
from pathlib import Path

import pytest
from hypothesis import settings

from benchmarks.local_parts import local_postgres, local_s3

pytest.register_assert_rewrite("tests.system.harness")

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Started in the background, pytest ignores Ctrl-C, and so would every command that a test interrupts.
if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_collection_modifyitems(items):
    """The slow folders first, so that no worker is left alone with one at the end."""
    items.sort(key=lambda item: item.path.parent.name not in ("deploy", "examples", "system", "pages"))


@pytest.fixture(scope="session")
def shared():
    """The reference data that may lie beside the checkout."""
    if not (SHARED / "data").is_dir():
        pytest.skip("the reference data in ../shared is absent")
    return SHARED


@pytest.fixture(scope="session")
def postgres():
    with local_postgres() as running:
        yield running


@pytest.fixture(scope="session")
def s3():
    with local_s3() as running:
        yield running


@pytest.fixture
def bucket(s3, monkeypatch):
    """The URL of an empty bucket, which this process can use."""
    for name, value in s3.environment.items():
        monkeypatch.setenv(name, value)
    return s3.new_bucket()
