from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from castproof_gateway import keys

from castproof.service.database import open_database
from castproof.service.problems import ProblemError
from castproof.service.settings import Settings


@pytest.fixture
def database(database_settings):
    engine = open_database("gateway", database_settings)
    yield engine
    engine.dispose()


def started(database, admin_key=None):
    context = SimpleNamespace(database=database, settings=Settings(admin_key=admin_key))
    keys.set_up_first_key(context)
    return context


def test_replicas_that_start_together_make_one_first_key(database, capsys):
    with ThreadPoolExecutor(4) as pool:
        context, *_ = list(pool.map(started, 4 * [database]))
    (line,) = capsys.readouterr().out.splitlines()
    assert keys.caller_with(context, line.partition("=")[2]).operator


def test_each_new_admin_key_replaces_the_operators(database, capsys):
    started(database)
    before = capsys.readouterr().out.partition("=")[2].strip()
    for key in ("spring", "summer", "spring"):
        context = started(database, key)
        assert keys.caller_with(context, key).operator
        with pytest.raises(ProblemError, match="revoked"):
            keys.caller_with(context, before)
        before = key
    assert keys.caller_with(started(database), "spring") == keys.caller_with(context, "spring")
