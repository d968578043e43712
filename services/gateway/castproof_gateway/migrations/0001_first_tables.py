"""Keys and the audit log."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_record_table(
        "keys",
        sa.Column("sha256", sa.String, nullable=False, index=True),
        sa.Column("salt", sa.String),
        sa.Column("operator", sa.Boolean, nullable=False),
        sa.Column("revoked_at", sa.String),
    )
    create_record_table(
        "audit_events",
        sa.Column("key_id", sa.String, nullable=False, index=True),
        sa.Column("record", sa.String, index=True),
        sa.Column("status", sa.Integer),
    )
