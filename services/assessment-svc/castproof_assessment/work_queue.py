"""Every change of state of long work. Each is one conditional UPDATE, so replicas need no other lock."""

from collections import Counter
from typing import Any

from sqlalchemy import Engine, func
from sqlalchemy.orm import defer
from sqlmodel import col, delete, select, update

from castproof.schemas.records import UNFINISHED, Problem
from castproof.service.database import clock_s
from castproof.service.problems import problem
from castproof.service.records import Document, Records, now
from castproof_assessment.metrics import count_failure
from castproof_assessment.tables import WORK_TABLES, WorkRow
from castproof_assessment.webhooks.outbox import announce_end

MAX_CRASHES = 5  # of its worker or its server; harmless work may share a server with the work that kills it


def light(table: type[WorkRow]) -> tuple[Any, ...]:
    """Query options that leave the large columns unread."""
    large: tuple[Any, ...] = (table.work_order, table.result)
    return tuple(map(defer, large))


class WorkQueue:
    def __init__(self, database: Engine, lease_seconds: float) -> None:
        self.records, self.lease_seconds = Records(database, None), lease_seconds

    def _lease_end(self) -> Any:
        return clock_s(self.records.database) + self.lease_seconds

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

    def still_unfinished(self, rows: list[WorkRow]) -> set[str]:
        """The ids of those rows that are."""
        ids: set[str] = set()
        with self.records.session() as session:
            for table in {type(row) for row in rows}:
                asked = col(table.id).in_({row.id for row in rows if type(row) is table})
                found = session.exec(select(table.id, table.status).where(asked))
                ids |= {id for id, status in found if status in UNFINISHED}
        return ids

    def _next(self) -> WorkRow | None:
        """The oldest queued work of the tenant that has the least running: one backlog holds up nobody else."""
        running: Counter[str] = Counter()
        oldest: list[tuple[str, str, type[WorkRow]]] = []
        with self.records.session() as session:
            for table in WORK_TABLES:
                groups = select(table.status, table.tenant, func.count(), func.min(table.id))
                groups = groups.where(col(table.status).in_(UNFINISHED)).group_by(table.status, table.tenant)
                for status, tenant, count, id in session.exec(groups):
                    if status == "running":
                        running[tenant] += count
                    else:
                        oldest.append((tenant, id, table))
            for _, id, kind in sorted(oldest, key=lambda one: (running[one[0]], one[1].partition("_")[2])):
                if row := session.get(kind, id):
                    return row
        return None

    def claim(self) -> WorkRow | None:
        """The next work, now running under a new attempt."""
        while row := self._next():
            table = type(row)
            unclaimed = (col(table.status) == "queued", col(table.attempt) == row.attempt)
            row.attempt += 1
            if self._change(row, *unclaimed, status="running", attempt=row.attempt, lease_ends_s=self._lease_end()):
                return row
        return None

    def renew(self, row: WorkRow) -> bool:
        """False once the work is no longer this attempt's."""
        return self._change_own(row, lease_ends_s=self._lease_end())

    def show(self, row: WorkRow, progress: Document) -> None:
        self._change_own(row, progress=progress)

    def has_won(self, row: WorkRow) -> bool:
        """Whether the stored result is this attempt's."""
        return self.records.first(type(row), id=row.id, status="succeeded", attempt=row.attempt) is not None

    def succeed(self, row: WorkRow, result: Document) -> bool:
        return self._change_own(row, status="succeeded", finished_at=now(), progress=None, **row.columns_of(result))

    def fail(self, row: WorkRow, cause: Problem, *conditions: Any) -> bool:
        if failed := self._change_own(row, *conditions, status="failed", finished_at=now(), problem=cause.model_dump()):
            count_failure(row, cause)
        return failed

    def crashed(self, row: WorkRow, cause: str, *conditions: Any) -> bool:
        """The work starts afresh, unless it has had all its tries."""
        if row.crashes + 1 >= MAX_CRASHES:
            detail = f"This work was interrupted {MAX_CRASHES} times, and is given up. The last time: {cause}"
            return self.fail(row, problem(500, detail), *conditions)
        return self._change_own(row, *conditions, status="queued", progress=None, crashes=row.crashes + 1)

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
            expired = col(table.lease_ends_s) < clock_s(self.records.database)
            orphans = self.records.newest_first(table, expired, status="running").options(*light(table))
            with self.records.session() as session:
                # A dead replica may still hold a row's lock. Waiting for that would let our own leases end.
                rows = session.exec(orphans.with_for_update(skip_locked=True)).all()
            recovered += [row for row in rows if self.crashed(row, "The server went down.", expired)]
        return recovered
