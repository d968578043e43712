"""The audit log: who changed what, who took a file away, and who was refused."""

import logging
import re
from typing import Annotated

from anyio.to_thread import run_sync
from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy.exc import SQLAlchemyError
from sqlmodel import Field, col, update
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from castproof.schemas.base import Name
from castproof.schemas.records import AuditEvent, Page
from castproof.service.context import Context
from castproof.service.door import ErrorsAsProblems
from castproof.service.logs import request_id, without_secrets
from castproof.service.monitoring import MAX_PATH_LENGTH, path_of
from castproof.service.records import ID_PATTERN, Document, PageQuery, Records, now
from castproof.service.routing import resource
from castproof_gateway.keys import Managing, Table

router = resource("audit-events")
READS = ("GET", "HEAD", "OPTIONS")

log = logging.getLogger("castproof")


class Event(Table, table=True):
    __tablename__ = "audit_events"
    noun, prefix = "audit event", "audit"

    key_id: str = Field(index=True)
    record: str | None = Field(default=None, index=True)
    status: int | None = None

    def shown(self) -> Document:
        return self.document | {"record": self.record, "status": self.status}


class EventQuery(PageQuery):
    key_id: Name | None = None
    record: Name | None = None


def _record_in(path: str) -> str | None:
    found = re.match(f"/v1/[^/]+/({ID_PATTERN})(/|$)", path)
    return found[1] if found else None


class Audit:
    """A change is written down before it is passed on, so none can happen without its event."""

    def __init__(self, app: ASGIApp, context: Context) -> None:
        self.app, self.settings, self.records = ErrorsAsProblems(app), context.settings, Records(context.database, None)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or (caller := scope["state"]["caller"]) is None:
            return await self.app(scope, receive, send)
        begun = None if scope["method"] in READS else await run_sync(self._add, scope, caller.tenant)

        async def audited_send(message: Message) -> None:
            if message["type"] == "http.response.start":
                status, headers = message["status"], Headers(raw=message["headers"])
                if begun:
                    await run_sync(self._finish, scope, begun, status, _record_in(headers.get("location", "")))
                elif status == 403 or headers.get("content-disposition"):
                    await run_sync(self._add, scope, caller.tenant, status)
            await send(message)

        await self.app(scope, receive, audited_send)

    def _add(self, scope: Scope, tenant: str, status: int | None = None, record: str | None = None) -> Event:
        caller = scope["state"]["caller"]
        event = AuditEvent(
            id=Event.new_id(),
            tenant=tenant,
            created_at=now(),
            key_id=caller.key_id,
            key_name=caller.key_name,
            role=caller.role,
            method=scope["method"],
            path=without_secrets(path_of(scope), self.settings)[:MAX_PATH_LENGTH],
            request_id=without_secrets(request_id() or "", self.settings),
        )
        row = Event.of(event, key_id=caller.key_id, status=status)
        row.record = record or _record_in(event.path)
        with self.records.session() as session, session.begin():
            session.add(row)
        return row

    def _finish(self, scope: Scope, begun: Event, status: int, record: str | None) -> None:
        record = begun.record or record
        try:
            with self.records.session() as session, session.begin():
                session.exec(update(Event).where(col(Event.id) == begun.id).values(status=status, record=record))
            if (affected := scope["state"].get("affected_tenant", begun.tenant)) != begun.tenant:
                self._add(scope, affected, status, record)  # a tenant sees what the operator does to its keys
        except SQLAlchemyError:
            log.exception("The outcome of %s cannot be written", begun.id)  # the change is made: its answer must go out


@router.get("", response_model=Page[AuditEvent])
def list_audit_events(call: Managing, query: Annotated[EventQuery, Query()]) -> Response:
    """Every change, download and refusal in this tenant. No route alters or deletes an event."""
    return JSONResponse(call.records.page(Event, query, Event.shown))


@router.get("/{id}", response_model=AuditEvent)
def get_audit_event(call: Managing, id: str) -> Response:
    return JSONResponse(call.records.get(Event, id).shown())
