"""Steps that migrations share. Released migrations rest on them: add new ones, and never change these."""

from typing import Any

import sqlalchemy as sa
from alembic import op


def create_record_table(name: str, *columns: Any) -> None:
    """A table with the columns of records.Row in release 0.1, and its indexes for pages."""
    indexed = [column for column in columns if getattr(column, "index", None) and not column.unique]
    for column in indexed:
        column.index = None
    op.create_table(
        name,
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("tenant", sa.String, nullable=False),
        sa.Column("idempotency_key", sa.String, unique=True),
        sa.Column("request_sha256", sa.String),
        sa.Column("document", sa.JSON, nullable=False),
        *columns,
        sa.Index(f"ix_{name}_tenant", "tenant", "id"),
        *(sa.Index(f"ix_{name}_{column.name}", column.name, "tenant", "id") for column in indexed),
    )
