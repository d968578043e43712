"""The tables of webhooks and their deliveries."""

from datetime import UTC, datetime

from sqlalchemy import JSON, Double
from sqlmodel import Field

from castproof.service.records import Document
from castproof_assessment.tables import Table


class WebhookRow(Table, table=True):
    __tablename__ = "webhooks"
    noun, prefix = "webhook", "hook"

    secret: str = Field(repr=False)  # signing needs it as it is
    ended_at: str | None = None

    def shown(self) -> Document:
        return self.document | {"ended_at": self.ended_at}


class DeliveryRow(Table, table=True):
    """Its table is both the queue and the log."""

    __tablename__ = "webhook_deliveries"
    noun, prefix = "delivery", "msg"

    webhook: str = Field(index=True)
    status: str = Field(default="pending", index=True)
    due_s: float = Field(sa_type=Double)  # while an attempt is under way, the end of its lease
    turn: int = 0  # only the sender of the latest turn may write
    failures: int = 0
    attempts: list[Document] = Field(default_factory=list, sa_type=JSON)

    def shown(self) -> Document:
        due = datetime.fromtimestamp(self.due_s, UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")
        next_attempt_at = due if self.status == "pending" else None
        return self.document | {"status": self.status, "attempts": self.attempts, "next_attempt_at": next_attempt_at}
