"""Calibrations and radiographs."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    create_record_table("calibrations")
    create_record_table("radiographs", sa.Column("serial", sa.String, index=True))
