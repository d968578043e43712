"""A service's database, brought up to date at every start."""

from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Engine, create_engine, event
from sqlalchemy.exc import SQLAlchemyError

from castproof.errors import ExecutionError
from castproof.service.settings import Settings

LOCK_SECONDS = 30


def version_table(service: str) -> str:
    """Each service has its own, so that all may share one database."""
    return f"{service.replace('-', '_')}_version"


def open_database(service: str, migrations: Path, settings: Settings) -> Engine:
    file = settings.data.absolute() / f"{service}.sqlite"
    url = (
        settings.database_url.get_secret_value() if settings.database_url else URL.create("sqlite", database=str(file))
    )
    try:
        database = create_engine(url, pool_pre_ping=True, max_overflow=60, hide_parameters=True)
        if database.dialect.name == "sqlite":
            event.listen(database, "connect", _set_up_sqlite)
        _migrate(database, service, migrations)
    except CommandError as error:
        raise ExecutionError(
            f"The records of {service} come from a later release of castproof. Upgrade to it. ({error})"
        ) from error
    except (SQLAlchemyError, ImportError) as error:
        raise ExecutionError(f"The database of {service} cannot be opened: {getattr(error, 'orig', error)}") from error
    return database


def _set_up_sqlite(connection: Any, _: Any) -> None:
    connection.execute(f"PRAGMA busy_timeout = {LOCK_SECONDS * 1000}")
    connection.execute("PRAGMA journal_mode = WAL")


def _migrate(database: Engine, service: str, migrations: Path) -> None:
    config = Config()
    config.set_main_option("path_separator", "newline")
    for option, path in (
        ("script_location", Path(__file__).with_name("alembic_env")),
        ("version_locations", migrations),
    ):
        config.set_main_option(option, str(path).replace("%", "%%"))
    with database.begin() as connection:
        if database.dialect.name == "sqlite":
            connection.exec_driver_sql("BEGIN IMMEDIATE")  # its driver would commit each schema change alone
        config.attributes.update(connection=connection, version_table=version_table(service))
        command.upgrade(config, "head")
