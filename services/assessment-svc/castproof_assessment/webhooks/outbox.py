"""Every change of state of a delivery. Each is one conditional UPDATE, so replicas need no other lock."""

import random
import time
from collections.abc import Collection
from dataclasses import dataclass
from http import HTTPStatus
from typing import Any

from sqlalchemy import Engine
from sqlmodel import Session, col, select, update

from castproof.schemas.records import UNFINISHED
from castproof.schemas.webhooks import EventType
from castproof.service.records import Document, Records, now
from castproof_assessment.metrics import count_webhook_failure
from castproof_assessment.tables import AssessmentRow, WorkRow
from castproof_assessment.webhooks.tables import DeliveryRow, WebhookRow

HOUR_S = 3600
PAUSES_S = (5, 30, 300, 1800, 2 * HOUR_S, 5 * HOUR_S, 10 * HOUR_S, 14 * HOUR_S, 20 * HOUR_S, 24 * HOUR_S)
JITTER = 0.2
LEASE_SECONDS = 30.0  # outlasts an attempt
LOGGED_ATTEMPTS = 100


@dataclass(frozen=True)
class Reply:
    """A receiver's status, or why there is none. Its body is never read."""

    status: int | None = None
    error: str | None = None
    retry_after_s: float = 0.0


def announce(session: Session, type: EventType, data: Document) -> None:
    """Queues the event for the tenant's webhooks, in the transaction that makes it true."""
    tenant, time_now = data["tenant"], now()
    event = {"type": type, "timestamp": time_now, "data": data}
    for hook in session.exec(select(WebhookRow).filter_by(tenant=tenant, ended_at=None)).all():
        if type in hook.document["events"]:
            id = DeliveryRow.new_id()
            document = {"id": id, "tenant": tenant, "created_at": time_now, "webhook": hook.id, "event": event}
            session.add(DeliveryRow(id=id, tenant=tenant, document=document, webhook=hook.id, due_s=time.time()))


def announce_end(session: Session, row: WorkRow, changes: Document) -> None:
    """For the work queue, after it has changed the row."""
    if isinstance(row, AssessmentRow) and changes.get("status", "running") not in UNFINISHED:
        announce(session, "assessment.finished", session.get_one(AssessmentRow, row.id).summary())


class Outbox:
    def __init__(self, database: Engine) -> None:
        self.records = Records(database, None)

    def _change(self, row: DeliveryRow, *conditions: Any, **values: Any) -> bool:
        unchanged = (col(DeliveryRow.id) == row.id, col(DeliveryRow.turn) == row.turn, *conditions)
        with self.records.session() as session, session.begin():
            return session.exec(update(DeliveryRow).where(*unchanged).values(turn=row.turn + 1, **values)).rowcount == 1

    def claim(self, busy: Collection[str] = ()) -> tuple[DeliveryRow, WebhookRow] | None:
        """The delivery that has been due longest, now leased. Those of the busy webhooks and tenants wait."""
        pending = col(DeliveryRow.status) == "pending"
        free = (col(DeliveryRow.webhook).not_in(busy), col(DeliveryRow.tenant).not_in(busy))
        while True:
            due = select(DeliveryRow).where(pending, *free, col(DeliveryRow.due_s) <= time.time())
            with self.records.session() as session:
                if (row := session.exec(due.order_by(col(DeliveryRow.due_s)).limit(1)).first()) is None:
                    return None
                hook = session.get_one(WebhookRow, row.webhook)
            if hook.ended_at:  # the event came while it was being ended
                self._change(row, pending, status="cancelled")
            elif self._change(row, pending, due_s=time.time() + LEASE_SECONDS):
                row.turn += 1
                return row, hook

    def settle(self, row: DeliveryRow, reply: Reply) -> None:
        """Logs the attempt, and ends the delivery or sets its next one."""
        attempt = {"at": now(), "status": reply.status, "error": reply.error}
        values: Document = {"attempts": [*row.attempts, attempt][-LOGGED_ATTEMPTS:]}
        if reply.status and 200 <= reply.status < 300:
            values["status"] = "delivered"
        elif reply.status == HTTPStatus.GONE or row.failures >= len(PAUSES_S):
            values["status"] = "failed"
        else:
            pause_s = max(PAUSES_S[row.failures], min(reply.retry_after_s, PAUSES_S[-1]))
            values |= {"failures": row.failures + 1, "due_s": time.time() + pause_s * random.uniform(1, 1 + JITTER)}
        if self._change(row, **values) and values.get("status") != "delivered":
            count_webhook_failure(given_up=values.get("status") == "failed")
        if reply.status == HTTPStatus.GONE:
            self.end(row.webhook)

    def send_again(self, row: DeliveryRow) -> bool:
        """At once, and then on the whole schedule."""
        return self._change(row, status="pending", failures=0, due_s=time.time())

    def end(self, webhook: str) -> None:
        """Its log stays."""
        with self.records.session() as session, session.begin():
            session.exec(update(WebhookRow).filter_by(id=webhook, ended_at=None).values(ended_at=now()))
            session.exec(update(DeliveryRow).filter_by(webhook=webhook, status="pending").values(status="cancelled"))
