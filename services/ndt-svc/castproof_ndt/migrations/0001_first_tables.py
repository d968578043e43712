"""Scans, calibrations and radiographs."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    create_record_table("scans", sa.Column("serial", sa.String, index=True))
    create_record_table("calibrations")
    create_record_table("radiographs", sa.Column("serial", sa.String, index=True))
