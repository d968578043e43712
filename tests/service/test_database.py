"""What the services assume of a database holds, whatever its own defaults."""

import time

import psycopg
import pytest
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from castproof.errors import ExecutionError
from castproof.service import database
from castproof.service.problems import is_database_outage
from castproof.service.settings import Settings


def in_encoding(postgres, encoding):
    server = postgres.new_database().rpartition("/")[0]
    postgres.run("createdb", f"--maintenance-db={server}/postgres", "-T", "template0", "-E", encoding, encoding)
    return Settings(database_url=f"{server}/{encoding}")


def test_a_database_that_cannot_hold_every_name_is_refused(postgres):
    with pytest.raises(ExecutionError, match="is in LATIN1"):
        database.open_database("gateway", in_encoding(postgres, "LATIN1"))


def test_what_initdb_makes_without_a_locale_keeps_text_as_it_is(postgres):
    engine = database.open_database("gateway", in_encoding(postgres, "SQL_ASCII"))
    with engine.connect() as connection:
        assert connection.scalar(text("SELECT CAST(:serial AS text)"), {"serial": "Guß 铸件"}) == "Guß 铸件"
    engine.dispose()


def test_a_stricter_default_isolation_is_overruled(postgres):
    with psycopg.connect(url := postgres.new_database()) as own:
        own.execute(f"ALTER DATABASE {own.info.dbname} SET default_transaction_isolation = serializable")
    engine = database.open_database("gateway", Settings(database_url=url))
    with engine.connect() as connection:
        assert connection.scalar(text("SHOW transaction_isolation")) == "read committed"
    engine.dispose()


def test_a_replica_that_falls_silent_in_a_transaction_loses_it(postgres, monkeypatch):
    engine = database.open_database("gateway", Settings(database_url=postgres.new_database()))
    engine.dispose()
    monkeypatch.setattr(database, "LOCK_SECONDS", 0.2)
    with engine.connect() as connection:
        connection.execute(text("SELECT 1"))
        time.sleep(0.6)
        with pytest.raises(DBAPIError) as raised:
            connection.execute(text("SELECT 1"))
    assert is_database_outage(raised.value)


def test_sqlite_files_are_their_owners_alone_in_any_directory(tmp_path):
    engine = database.open_database("gateway", Settings(data=tmp_path))
    modes = {file.suffix: file.stat().st_mode & 0o777 for file in tmp_path.iterdir() if file.suffix != ".lock"}
    engine.dispose()
    assert modes == dict.fromkeys((".sqlite", ".sqlite-wal", ".sqlite-shm"), 0o600)
