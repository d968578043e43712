"""Every change of state of long work. Each is one conditional UPDATE, so replicas need no other lock."""

import time
from typing import Any

from sqlalchemy import Engine, func
from sqlalchemy.orm import defer
from sqlmodel import col, delete, select, update

from castproof.schemas.records import UNFINISHED, Problem
from castproof.service.problems import problem
from castproof.service.records import Document, Records, now
from castproof_assessment.tables import WORK_TABLES, WorkRow
from castproof_assessment.webhooks.outbox import announce_end

LEASE_SECONDS = 10.0
MAX_CRASHES = 2


def light(table: type[WorkRow]) -> tuple[Any, ...]:
    """Query options that leave the large columns unread."""
    large: tuple[Any, ...] = (table.work_order, table.result)
    return tuple(map(defer, large))


class WorkQueue:
    def __init__(self, database: Engine) -> None:
        self.records = Records(database, None)

    def _change(self, row: WorkRow, *conditions: Any, **values: Any) -> bool:
        table = type(row)
        with self.records.session() as session, session.begin():
            changed = session.exec(update(table).where(col(table.id) == row.id, *conditions).values(**values)).rowcount
            if changed:
                announce_end(session, row, values)
            return changed == 1

    def _change_own(self, row: WorkRow, *conditions: Any, **values: Any) -> bool:
        table = type(row)
        return self._change(
            row, col(table.status) == "running", col(table.attempt) == row.attempt, *conditions, **values
        )

    def unfinished(self, table: type[WorkRow], tenant: str) -> int:
        with self.records.session() as session:
            count = (
                select(func.count()).select_from(table).where(col(table.status).in_(UNFINISHED), table.tenant == tenant)
            )
            return session.exec(count).one()

    def status(self, row: WorkRow) -> str | None:
        table = type(row)
        with self.records.session() as session:
            return session.exec(select(table.status).where(table.id == row.id)).first()

    def claim(self) -> WorkRow | None:
        """The oldest queued work, now running under a new attempt."""
        with self.records.session() as session:
            oldest = (
                select(table).where(table.status == "queued").order_by(table.id).limit(1) for table in WORK_TABLES
            )
            rows: list[WorkRow] = [row for query in oldest for row in session.exec(query)]
        for row in sorted(rows, key=lambda row: row.document["created_at"]):
            table = type(row)
            unclaimed = (col(table.status) == "queued", col(table.attempt) == row.attempt)
            row.attempt += 1
            if self._change(
                row, *unclaimed, status="running", attempt=row.attempt, lease_ends_s=time.time() + LEASE_SECONDS
            ):
                return row
        return None

    def renew(self, row: WorkRow, progress: Document | None) -> bool:
        """False once the work is no longer this attempt's."""
        return self._change_own(row, progress=progress, lease_ends_s=time.time() + LEASE_SECONDS)

    def succeed(self, row: WorkRow, result: Document) -> bool:
        return self._change_own(row, status="succeeded", finished_at=now(), progress=None, **row.columns_of(result))

    def fail(self, row: WorkRow, cause: Problem) -> bool:
        return self._change_own(row, status="failed", finished_at=now(), problem=cause.model_dump())

    def hand_back(self, row: WorkRow) -> bool:
        return self._change_own(row, status="queued", progress=None)

    def cancel(self, row: WorkRow) -> bool:
        return self._change(row, col(type(row).status).in_(UNFINISHED), status="cancelled", finished_at=now())

    def forget(self, row: WorkRow) -> bool:
        """Deletes work that ended without a result."""
        table = type(row)
        with self.records.session() as session, session.begin():
            ended = col(table.status).in_(["failed", "cancelled"])
            return session.exec(delete(table).where(col(table.id) == row.id, ended)).rowcount == 1

    def recover(self) -> list[WorkRow]:
        """Takes back the work of servers that have died, and answers it. It starts afresh, or fails."""
        recovered: list[WorkRow] = []
        for table in WORK_TABLES:
            expired = col(table.lease_ends_s) < time.time()
            with self.records.session() as session:
                rows = session.exec(
                    self.records.newest_first(table, expired, status="running").options(*light(table))
                ).all()
            for row in rows:
                values: Document = {"status": "queued", "progress": None}
                if row.crashes + 1 >= MAX_CRASHES:
                    cause = problem(500, f"The server went down {MAX_CRASHES} times during this work. Start it again.")
                    values = {"status": "failed", "finished_at": now(), "problem": cause.model_dump()}
                if self._change_own(row, expired, crashes=row.crashes + 1, **values):
                    recovered.append(row)
        return recovered
