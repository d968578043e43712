"""A service's database, SQLite or PostgreSQL, and its migrations."""

import fcntl
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, Connection, Double, Engine, cast, create_engine, event, extract, func, make_url, select
from sqlalchemy.exc import SQLAlchemyError

from castproof.errors import ExecutionError
from castproof.service.settings import Settings

LOCK_SECONDS = 30  # SQLite waits this long for a lock; PostgreSQL takes it from a silent holder after that
POSTGRESQL_CONNECTIONS = 10  # two replicas of each service stay below PostgreSQL's default limit of 100
# libpq would wait for hours on a server that has vanished. The URL may overrule these.
POSTGRESQL_OPTIONS = {"connect_timeout": "5", "tcp_user_timeout": "15000", "keepalives_idle": "10"}


def version_table(service: str) -> str:
    """Each service has its own, so that all may share one database."""
    return f"{service.replace('-', '_')}_version"


def migrations_of(service: str) -> Path:
    package = find_spec(f"castproof_{service.removesuffix('-svc')}")
    assert package
    return Path(str(package.origin)).with_name("migrations")


def open_database(service: str, settings: Settings) -> Engine:
    try:
        database = _engine(service, settings)
        with _turn(database) as connection:
            _migrate(connection, service, settings.migrate)
    except (SQLAlchemyError, OSError) as error:
        raise ExecutionError(f"The database of {service} cannot be opened: {getattr(error, 'orig', error)}") from error
    return database


def place_of_records(settings: Settings) -> str:
    """For the operator to read, so without a password."""
    if not settings.database_url:
        return str(settings.data.absolute())
    url = make_url(settings.database_url.get_secret_value())
    return str(URL.create("postgresql", host=url.host, port=url.port, database=url.database))


def clock_s(database: Engine) -> Any:
    """The time for use in SQL. Replicas on several machines all take the database's, so theirs may differ."""
    return time.time() if database.dialect.name == "sqlite" else cast(extract("epoch", func.now()), Double)


def _engine(service: str, settings: Settings) -> Engine:
    if settings.database_url:
        return _postgresql(make_url(settings.database_url.get_secret_value()))
    return _sqlite(settings.data.absolute() / f"{service}.sqlite")


def _postgresql(url: URL) -> Engine:
    database = create_engine(
        url.set(drivername="postgresql+psycopg", query=POSTGRESQL_OPTIONS | dict(url.query)),
        client_encoding="utf8",
        isolation_level="READ COMMITTED",  # at a stricter one, the loser of a conditional UPDATE would get an error
        pool_size=POSTGRESQL_CONNECTIONS,
        max_overflow=0,
        pool_pre_ping=True,
        hide_parameters=True,
        connect_args={"prepare_threshold": None},  # one plan for all values would scan the finished work for the queued
    )
    event.listen(database, "connect", _set_up_postgresql)
    return database


def _set_up_postgresql(connection: Any, _: Any) -> None:
    if (encoding := connection.info.parameter_status("server_encoding")) not in ("UTF8", "SQL_ASCII"):
        connection.close()
        raise ExecutionError(f"The database is in {encoding}, which cannot hold every name. Create one in UTF8.")
    # A replica whose machine dies in a transaction would hold its locks until TCP gives up, after two hours.
    connection.execute(f"SET idle_in_transaction_session_timeout = '{LOCK_SECONDS}s'")
    connection.commit()


def _sqlite(file: Path) -> Engine:
    if not file.exists():
        file.touch(0o600)  # it holds the webhooks' secrets. SQLite gives its journals the same mode
    url = URL.create("sqlite", database=str(file))
    database = create_engine(url, pool_size=20, max_overflow=45, hide_parameters=True)
    event.listen(database, "connect", _set_up_sqlite)
    return database


def _set_up_sqlite(connection: Any, _: Any) -> None:
    connection.execute(f"PRAGMA busy_timeout = {LOCK_SECONDS * 1000}")
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA synchronous = FULL")


@contextmanager
def _turn(database: Engine) -> Iterator[Connection]:
    """A transaction, in which no other process migrates this database."""
    if database.dialect.name != "sqlite":
        with database.begin() as connection:
            connection.execute(select(func.pg_advisory_xact_lock(zlib.crc32(b"castproof"))))
            yield connection
        return
    with open(f"{database.url.database}.lock", "a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # the first switch to WAL heeds no busy_timeout
        with database.begin() as connection:
            connection.exec_driver_sql("BEGIN IMMEDIATE")  # its driver would commit each schema change alone
            yield connection


def _migrate(connection: Connection, service: str, allowed: bool) -> None:
    config = Config()
    config.set_main_option("path_separator", "newline")
    for option, path in (
        ("script_location", Path(__file__).with_name("alembic_env")),
        ("version_locations", migrations_of(service)),
    ):
        config.set_main_option(option, str(path).replace("%", "%%"))
    table = version_table(service)
    found = MigrationContext.configure(connection, opts={"version_table": table}).get_current_revision()
    known = [script.revision for script in ScriptDirectory.from_config(config).walk_revisions()]  # newest first
    if found == known[0]:
        return
    if found is not None and found not in known:
        raise ExecutionError(f"The records of {service} come from a later release of castproof. Upgrade to it.")
    if not allowed:
        raise ExecutionError(f"The tables of {service} are missing or out of date. Run `castproof migrate` first.")
    config.attributes.update(connection=connection, version_table=table)
    command.upgrade(config, "head")
