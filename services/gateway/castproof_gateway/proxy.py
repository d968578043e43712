"""Passes a request to the service that owns its resource. Both bodies are streamed."""

from collections.abc import AsyncIterator, Iterable

import anyio
import httpx
from fastapi import Request
from fastapi.responses import StreamingResponse
from starlette.exceptions import HTTPException
from starlette.types import Receive, Scope, Send

from castproof import limits
from castproof.service.context import Context, distrusted_by, unreachable
from castproof.service.logs import request_id_header
from castproof.service.monitoring import ROUTE_HEADER
from castproof.service.routing import limited_body, too_large
from castproof.service.transport import UPLOAD_TIMEOUT, bearer

OWNERS = {
    "materials": "materials-svc",
    "test-series": "materials-svc",
    "fits": "materials-svc",
    "spot-assessments": "materials-svc",
    "scans": "ndt-svc",
    "calibrations": "ndt-svc",
    "radiographs": "ndt-svc",
    "known-files": "ndt-svc",
    "stress-models": "assessment-svc",
    "load-files": "assessment-svc",
    "components": "assessment-svc",
    "checks": "assessment-svc",
    "assessments": "assessment-svc",
    "inspection-maps": "assessment-svc",
    "webhooks": "assessment-svc",
}
REQUEST_HEADERS = {b"accept", b"content-type", b"content-length", b"idempotency-key", b"prefer"}
HOP_HEADERS = {b"connection", b"date", b"keep-alive", b"transfer-encoding", ROUTE_HEADER.encode()}


class Proxy:
    def __init__(self, context: Context, service: str) -> None:
        self.context, self.service = context, service

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answer = await self._forward(Request(scope, receive))
        try:
            if answer.status_code == httpx.codes.UNAUTHORIZED:
                raise distrusted_by(self.service)
            scope["state"]["route"] = answer.headers.get(ROUTE_HEADER)
            response = StreamingResponse(answer.aiter_raw(), answer.status_code)
            response.raw_headers = [
                (name, value) for name, value in _lower(answer.headers.raw) if name not in HOP_HEADERS
            ]
            await response(scope, receive, send)
        finally:
            await answer.aclose()

    async def _forward(self, request: Request) -> httpx.Response:
        scope, sent, limit = request.scope, anyio.Event(), limits.UPLOAD_BYTES.value

        if {".", ".."} & set(scope["path"].split("/")):
            raise HTTPException(404)  # httpx would resolve them, to a route of the service that is not passed on

        async def body() -> AsyncIterator[bytes]:
            async for piece in limited_body(request, limit):
                yield piece
            sent.set()

        if int(request.headers.get("content-length", 0)) > limit:
            # Closing stops a sender that would go on for hours before it reads the answer.
            raise HTTPException(413, too_large(limit).detail, {"Connection": "close"})
        has_body = "content-length" in request.headers or "transfer-encoding" in request.headers
        if not has_body:
            sent.set()
        target = scope["raw_path"] + (b"?" + scope["query_string"] if scope["query_string"] else b"")
        passed = [(name, value) for name, value in scope["headers"] if name in REQUEST_HEADERS]
        own = bearer(request.state.caller.new_pass(self.context)) | request_id_header()
        try:
            outgoing = httpx.Request(
                request.method,
                self.context.address_of(self.service) + target.decode("ascii"),
                headers=[*passed, *own.items()],
                content=body() if has_body else None,
                extensions={"timeout": UPLOAD_TIMEOUT.as_dict()},
            )
        except (httpx.InvalidURL, UnicodeError):
            raise HTTPException(400, "The address is too long, or holds characters that must be escaped.") from None

        # A service tells a caller who still waits from one who has left, so the gateway leaves when the caller does.
        async def leave_with_caller() -> None:
            await sent.wait()
            while (await request.receive())["type"] != "http.disconnect":
                pass
            tasks.cancel_scope.cancel()

        outcome: httpx.Response | Exception = HTTPException(400, "The caller has left.")
        async with anyio.create_task_group() as tasks:
            tasks.start_soon(leave_with_caller)
            try:
                outcome = await self.context.http.send(outgoing, stream=True)
            except Exception as error:
                outcome = error
            tasks.cancel_scope.cancel()
        if isinstance(outcome, Exception):
            raise unreachable(self.service) if isinstance(outcome, httpx.HTTPError) else outcome
        return outcome


def _lower(headers: Iterable[tuple[bytes, bytes]]) -> list[tuple[bytes, bytes]]:
    return [(name.lower(), value) for name, value in headers]
