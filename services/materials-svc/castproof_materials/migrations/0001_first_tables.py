"""Materials."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_record_table(
        "materials",
        sa.Column("name", sa.String, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.UniqueConstraint("tenant", "name", "revision"),
    )
