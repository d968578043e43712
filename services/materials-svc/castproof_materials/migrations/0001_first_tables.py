"""Materials, test series, fits and spot assessments."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_record_table(
        "materials",
        sa.Column("name", sa.String, nullable=False),
        sa.Column("name_key", sa.String, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.UniqueConstraint("tenant", "name_key", "revision"),
    )
    create_record_table("test_series", sa.Column("kind", sa.String, nullable=False))
    create_record_table(
        "fits",
        sa.Column("test_series", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("result", sa.JSON, nullable=False),
    )
    create_record_table("spot_assessments", sa.Column("verdict", sa.String, nullable=False))
