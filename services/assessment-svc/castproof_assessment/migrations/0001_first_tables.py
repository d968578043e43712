"""Stress models, load files, components, checks, assessments, inspection maps, dispositions and webhooks."""

import sqlalchemy as sa

from castproof.service.migrating import create_record_table

revision = "0001"
down_revision = None


def upgrade() -> None:
    for name in ("stress_models", "load_files"):
        create_record_table(name, sa.Column("sha256", sa.String, nullable=False, index=True))
    create_record_table("components", sa.Column("part_number", sa.String, nullable=False, index=True))
    create_record_table("dispositions", sa.Column("assessment", sa.String, nullable=False, index=True))
    create_record_table("webhooks", sa.Column("secret", sa.String, nullable=False), sa.Column("ended_at", sa.String))
    create_record_table(
        "webhook_deliveries",
        sa.Column("webhook", sa.String, nullable=False, index=True),
        sa.Column("status", sa.String, nullable=False, index=True),
        sa.Column("due_s", sa.Double, nullable=False),
        sa.Column("turn", sa.Integer, nullable=False),
        sa.Column("failures", sa.Integer, nullable=False),
        sa.Column("attempts", sa.JSON, nullable=False),
    )
    create_record_table(
        "checks",
        *(sa.Column(name, sa.String, nullable=False) for name in ("kind", "outcome")),
        *(sa.Column(name, sa.JSON, nullable=False) for name in ("stated", "result")),
    )
    casting = (sa.Column("serial", sa.String, nullable=False, index=True), sa.Column("verdict", sa.String, index=True))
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
