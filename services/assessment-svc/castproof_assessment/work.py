"""What the routes of assessments and inspection maps share: starting, waiting, cancelling, deleting."""

import re
import threading
import time
from collections import defaultdict
from typing import Annotated, Any

from anyio.to_thread import run_sync
from fastapi import APIRouter, Header, Response
from fastapi.responses import JSONResponse

from castproof.errors import ExecutionError, InputError
from castproof.schemas.base import Name
from castproof.schemas.records import UNFINISHED, Status
from castproof.schemas.result import FORMAT_VERSION
from castproof.service.access import Call
from castproof.service.logs import request_id
from castproof.service.problems import ProblemError
from castproof.service.records import Once, PageQuery
from castproof_assessment.supervisor import Supervisor
from castproof_assessment.tables import WorkRow
from castproof_assessment.work_queue import light

MAX_WAIT_SECONDS = 600
RETRY_AFTER = {"Retry-After": "1"}
_admitting: defaultdict[str, threading.Lock] = defaultdict(threading.Lock)  # by tenant

Prefer = Annotated[
    str | None,
    Header(description=f"`wait=N` holds the answer until the work ends, for N seconds at most ({MAX_WAIT_SECONDS})."),
]


class WorkQuery(PageQuery):
    part_number: Name | None = None
    component: Name | None = None
    status: Status | None = None


def start_responses(record: type) -> dict[int | str, dict[str, Any]]:
    location = {"Location": {"description": "Where to ask for the record.", "schema": {"type": "string"}}}
    retry = {"Retry-After": {"description": "Seconds until it is worth asking.", "schema": {"type": "integer"}}}
    return {
        201: {"model": record, "description": "The work has ended: see its status.", "headers": location},
        202: {"description": "The work is queued or running.", "headers": location | retry},
    }


def _supervisor(call: Call) -> Supervisor:
    supervisor: Supervisor = call.request.app.state.supervisor
    return supervisor


def enqueue(call: Call, row: WorkRow, once: Once) -> WorkRow:
    supervisor, limit = _supervisor(call), call.context.settings.max_queued
    row.request_id = request_id()
    with _admitting[call.caller.tenant]:  # or a burst would pass the limit together
        if supervisor.queue.unfinished(type(row), call.caller.tenant) >= limit:
            detail = f"Your unfinished {row.noun}s have reached the limit of {limit}. Wait for one, or cancel one."
            raise ProblemError(429, detail, {"Retry-After": "10"})
        row = call.records.add(row, once)
    supervisor.new_work.set()
    return row


async def _wait(call: Call, row: WorkRow, prefer: str | None) -> WorkRow:
    asked = re.search(r'(?:^|[,;])\s*wait\s*=\s*"?([0-9]{1,18})', prefer or "", re.IGNORECASE)
    if not asked or row.status not in UNFINISHED:
        return row
    deadline = time.monotonic() + min(int(asked[1]), MAX_WAIT_SECONDS)
    while (left := deadline - time.monotonic()) > 0 and not call.context.stopping.is_set():
        if await _supervisor(call).watch.ends_within(row, min(left, 0.5)) or await call.request.is_disconnected():
            break
    return await run_sync(call.records.get, type(row), row.id)


async def answer_start(call: Call, router: APIRouter, row: WorkRow, prefer: str | None) -> Response:
    started_here = row.status in UNFINISHED
    row = await _wait(call, row, prefer)
    refused = row.problem is not None and row.problem["status"] < 500
    if row.problem and refused and started_here and not await call.request.is_disconnected():
        await run_sync(_supervisor(call).queue.forget, row)
        raise InputError(row.problem["detail"])
    location = {"Location": f"{router.prefix}/{row.id}"}
    if row.status in UNFINISHED:
        return JSONResponse(row.shown(), 202, location | RETRY_AFTER)
    return JSONResponse(row.shown(), 201, location)


async def answer_get(call: Call, table: type[WorkRow], id: str, prefer: str | None) -> Response:
    row = await _wait(call, await run_sync(call.records.get, table, id), prefer)
    return JSONResponse(row.shown(), headers=RETRY_AFTER if row.status in UNFINISHED else None)


def answer_list(call: Call, table: type[WorkRow], query: WorkQuery) -> Response:
    return JSONResponse(call.records.page(table, query, table.summary, light(table)))


def cancel(call: Call, table: type[WorkRow], id: str) -> Response:
    _supervisor(call).queue.cancel(call.records.get(table, id))
    row = call.records.get(table, id)
    if row.status != "cancelled":
        raise ProblemError(409, f"This {row.noun} has already {row.status}, so there is nothing to cancel.")
    return JSONResponse(row.shown())


def forget(call: Call, table: type[WorkRow], id: str) -> None:
    row = call.records.get(table, id)
    if not _supervisor(call).queue.forget(row):
        raise ProblemError(409, f"Only a failed or cancelled {row.noun} can be deleted; its status is {row.status}.")


def succeeded(call: Call, table: type[WorkRow], id: str) -> WorkRow:
    row = call.records.get(table, id)
    if row.status != "succeeded":
        raise ProblemError(409, f"This {row.noun} has no result: its status is {row.status}.")
    if (row.result or {})["format_version"] > FORMAT_VERSION:
        raise ExecutionError(f"This {row.noun} was stored by a later release of castproof. Upgrade to it.")
    return row
