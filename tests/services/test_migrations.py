import shutil
import subprocess
from importlib import import_module

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import inspect, text

from castproof.errors import ExecutionError
from castproof.service.database import migrations_of, open_database, version_table
from tests.system.harness import CASTPROOF, environment

TABLES = {
    "gateway": "castproof_gateway.audit",
    "materials-svc": "castproof_materials.tables",
    "ndt-svc": "castproof_ndt.tables",
    "assessment-svc": "castproof_assessment.tables",
}


def opened(service, settings, **changes):
    return open_database(service, settings.model_copy(update=changes))


@pytest.mark.parametrize("service", TABLES)
def test_the_migrations_make_the_tables_that_the_code_uses(service, database_settings):
    metadata = import_module(TABLES[service]).Table.metadata
    assert metadata.tables
    database = opened(service, database_settings)
    with database.connect() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": version_table(service)})
        assert compare_metadata(context, metadata) == []
    database.dispose()
    assert all("tenant" in table.columns for table in metadata.tables.values())


def test_records_of_a_later_release_are_left_alone(database_settings):
    with opened("ndt-svc", database_settings).begin() as connection:
        connection.execute(text("UPDATE ndt_svc_version SET version_num = '9999'"))
    with pytest.raises(ExecutionError, match="later release"):
        opened("ndt-svc", database_settings)


def test_a_migration_that_fails_half_way_changes_nothing(database_settings, tmp_path, monkeypatch):
    database = opened("ndt-svc", database_settings)
    before, folder = inspect(database).get_table_names(), shutil.copytree(migrations_of("ndt-svc"), tmp_path / "next")
    with database.connect() as connection:
        last = connection.scalar(text("SELECT version_num FROM ndt_svc_version"))
    (folder / "next.py").write_text(
        f"from alembic import op\nrevision, down_revision = 'next', '{last}'\n"
        "def upgrade():\n    op.execute('CREATE TABLE half (id INTEGER)')\n    op.execute('DROP TABLE absent')\n"
    )
    monkeypatch.setattr("castproof.service.database.migrations_of", lambda _: folder)
    with pytest.raises(ExecutionError, match="absent"):
        opened("ndt-svc", database_settings)
    monkeypatch.undo()
    assert inspect(opened("ndt-svc", database_settings, migrate=False)).get_table_names() == before


def test_the_command_migrates_for_services_that_may_not_and_can_run_twice_at_once(database_settings):
    with pytest.raises(ExecutionError, match="Run `castproof migrate`"):
        opened("gateway", database_settings, migrate=False)
    url = database_settings.database_url
    given = environment(data=database_settings.data, database_url=url.get_secret_value() if url else "", migrate=False)
    twins = [subprocess.Popen([CASTPROOF, "migrate"], env=given) for _ in range(2)]
    assert [twin.wait() for twin in twins] == [0, 0]
    for service in TABLES:
        opened(service, database_settings, migrate=False).dispose()
