"""Steps that migrations share. Released migrations rest on them: add new ones, and never change these."""

from typing import Any

import sqlalchemy as sa
from alembic import op


def create_record_table(name: str, *columns: Any) -> None:
    """A table with the columns of records.Row in release 0.1."""
    op.create_table(
        name,
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("tenant", sa.String, nullable=False, index=True),
        sa.Column("idempotency_key", sa.String, unique=True),
        sa.Column("request_sha256", sa.String),
        sa.Column("document", sa.JSON, nullable=False),
        *columns,
    )
