"""Keys."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_record_table(
        "keys",
        sa.Column("sha256", sa.String, nullable=False, index=True),
        sa.Column("salt", sa.String),
        sa.Column("from_settings", sa.Boolean, nullable=False),
        sa.Column("revoked_at", sa.String),
    )
