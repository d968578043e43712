"""Webhooks, their events, and the log of their deliveries."""

from datetime import datetime
from typing import Annotated, Literal, get_args

from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.records import AssessmentSummary, Record
from castproof.schemas.sign_off import DispositionRecord

EventType = Literal["assessment.finished", "disposition.created"]
DeliveryStatus = Literal["pending", "delivered", "failed", "cancelled"]


class NewWebhook(Model):
    url: str = Field(max_length=2000, pattern="^[^\\x00-\\x20\\x7f-\\x9f]+$", description="Each event is POSTed here.")
    events: Annotated[list[EventType], Field(min_length=1, max_length=20)] = list(get_args(EventType))


class WebhookRecord(NewWebhook, Record):
    ended_at: datetime | None = Field(None, description="When it was deleted, or its receiver answered 410.")


class IssuedWebhook(WebhookRecord):
    secret: str = Field(description="For a Standard Webhooks library. It is shown only in this answer.")


class Event(Model):
    """The body that a receiver gets."""

    type: EventType
    timestamp: datetime
    data: AssessmentSummary | DispositionRecord


class Attempt(Model):
    at: datetime
    status: int | None = Field(None, description="The receiver's HTTP status.")
    error: str | None = Field(None, description="Why there is none.")


class DeliveryRecord(Record):
    """One event for one webhook. Its id is the header `webhook-id` of every attempt."""

    webhook: str
    event: Event
    status: DeliveryStatus
    attempts: list[Attempt] = Field(description="The last hundred, oldest first.")
    next_attempt_at: datetime | None
