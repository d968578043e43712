from importlib import import_module
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text

from castproof.errors import ExecutionError
from castproof.service.database import open_database, version_table
from castproof.service.settings import Settings

TABLES = {
    "gateway": "castproof_gateway.audit",
    "materials-svc": "castproof_materials.tables",
    "ndt-svc": "castproof_ndt.tables",
    "assessment-svc": "castproof_assessment.tables",
}


def migrated(service, folder):
    migrations = Path(import_module(TABLES[service]).__file__).with_name("migrations")
    return open_database(service, migrations, Settings(data=folder, database_url=None))


@pytest.mark.parametrize("service", TABLES)
def test_the_migrations_make_the_tables_that_the_code_uses(service, tmp_path):
    metadata = import_module(TABLES[service]).Table.metadata
    assert metadata.tables
    with migrated(service, tmp_path).connect() as connection:
        context = MigrationContext.configure(connection, opts={"version_table": version_table(service)})
        assert compare_metadata(context, metadata) == []
    assert all("tenant" in table.columns for table in metadata.tables.values())


def test_records_of_a_later_release_are_left_alone(tmp_path):
    with migrated("ndt-svc", tmp_path).begin() as connection:
        connection.execute(text("UPDATE ndt_svc_version SET version_num = '9999'"))
    with pytest.raises(ExecutionError, match="later release"):
        migrated("ndt-svc", tmp_path)
