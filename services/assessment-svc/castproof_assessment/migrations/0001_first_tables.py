"""Stress models, load files, components, assessments and inspection maps."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    for name in ("stress_models", "load_files"):
        create_record_table(name, sa.Column("sha256", sa.String, nullable=False, index=True))
    create_record_table("components", sa.Column("part_number", sa.String, nullable=False, index=True))
    create_record_table("dispositions", sa.Column("assessment", sa.String, nullable=False, index=True))
    casting = (sa.Column("serial", sa.String, nullable=False, index=True), sa.Column("verdict", sa.String))
    for name, own in (("assessments", casting), ("inspection_maps", ())):
        create_record_table(
            name,
            sa.Column("component", sa.String, nullable=False, index=True),
            sa.Column("part_number", sa.String, nullable=False, index=True),
            sa.Column("status", sa.String, nullable=False, index=True),
            sa.Column("work_order", sa.JSON, nullable=False),
            sa.Column("attempt", sa.Integer, nullable=False),
            sa.Column("crashes", sa.Integer, nullable=False),
            sa.Column("lease_ends_s", sa.Double, nullable=False),
            sa.Column("progress", sa.JSON),
            sa.Column("request_id", sa.String),
            sa.Column("finished_at", sa.String),
            sa.Column("problem", sa.JSON),
            sa.Column("result", sa.JSON),
            *own,
        )
