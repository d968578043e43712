"""Routes that refuse what FastAPI would let pass: unknown query parameters, doubled fields, NaN, endless bodies."""

import inspect
import json
from collections import Counter
from collections.abc import AsyncIterator, Callable, Coroutine, Iterator
from typing import Any, NoReturn

import anyio
from fastapi import APIRouter, Request, Response
from fastapi.dependencies.models import Dependant
from fastapi.responses import JSONResponse
from fastapi.routing import APIRoute
from starlette.exceptions import HTTPException

from castproof import limits
from castproof.errors import InputError
from castproof.service.access import Needs
from castproof.service.problems import ProblemError
from castproof.service.records import Document

MAX_JSON_BYTES = 16 * 10**6
SILENCE_SECONDS = 120


def too_large(limit_bytes: int) -> HTTPException:
    return HTTPException(413, f"The request is larger than the limit of {limit_bytes:,} bytes.")


async def limited_body(request: Request, limit_bytes: int) -> AsyncIterator[bytes]:
    """The body in pieces, up to a size and as long as it keeps coming."""
    if int(request.headers.get("content-length", 0)) > limit_bytes:
        raise too_large(limit_bytes)
    pieces, received = request.stream(), 0
    while True:
        with anyio.move_on_after(SILENCE_SECONDS) as silence:
            piece = await anext(pieces, None)
        if silence.cancelled_caught:
            raise HTTPException(408, f"Nothing of the request came for {SILENCE_SECONDS} seconds. Send it again.")
        if piece is None:
            return
        received += len(piece)
        if received > limit_bytes:
            raise too_large(limit_bytes)
        yield piece


def _no_doubles(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        raise ValueError(f"the field {Counter(name for name, _ in pairs).most_common(1)[0][0][:200]!r} is given twice")
    return fields


def _no_constant(word: str) -> NoReturn:
    raise ValueError(f"{word} is not a finite number")


def parse_json(text: bytes | str, what: str) -> Any:
    too_deep = f"it is nested deeper than {limits.NESTING.value} levels"
    try:
        value = json.loads(text, object_pairs_hook=_no_doubles, parse_constant=_no_constant)
        level = [value]
        for _ in range(limits.NESTING.value):
            holders = (part for part in level if isinstance(part, dict | list))
            level = [item for part in holders for item in (part.values() if isinstance(part, dict) else part)]
        if level:
            raise ValueError(too_deep)
    except (ValueError, RecursionError) as error:
        cause = too_deep if isinstance(error, RecursionError) else error
        raise ProblemError(400, f"{what} cannot be read as JSON: {cause}.") from None
    return value


class _ParsedRequest(Request):
    """A request whose JSON body has passed the checks."""

    def __init__(self, request: Request, body: bytes) -> None:
        super().__init__(request.scope, request.receive)
        self._checked = body, parse_json(body, "The body")

    async def body(self) -> bytes:
        return self._checked[0]

    async def json(self) -> Any:
        return self._checked[1]


def _needs_in(dependant: Dependant) -> Iterator[Needs]:
    if isinstance(dependant.call, Needs):
        yield dependant.call
    for inner in dependant.dependencies:
        yield from _needs_in(inner)


class StrictRoute(APIRoute):
    """A route must name its role. Its query parameters are the fields of its argument `query`, if it has one."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        found = set(_needs_in(self.dependant))
        if len(found) != 1:
            raise TypeError(f"{self.name} must name one role, with needs(role) or creates(role).")
        self.needs = found.pop()
        if self.needs.role == "viewer" and self.methods != {"GET"}:
            raise TypeError(f"{self.name} must name a role above viewer: a viewer only reads.")
        self.summary = self.summary or self.name.replace("_", " ").capitalize()
        self.description = f"{self.description}\n\nRole: {self.needs.role} or above.".strip()
        self.openapi_extra = (self.openapi_extra or {}) | {"x-role": self.needs.role}

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()
        query = inspect.signature(self.endpoint).parameters.get("query")
        known = list(query.annotation.__origin__.model_fields) if query else []

        async def handle_strictly(request: Request) -> Response:
            self.needs.check(request)  # before a byte of the body is read
            for name, count in Counter(name for name, _ in request.query_params.multi_items()).items():
                if name not in known:
                    takes = ", ".join(known) or "none"
                    raise InputError(f"The query parameter {name[:200]!r} is not known. This route takes {takes}.")
                if count > 1:
                    raise InputError(f"The query parameter {name!r} is given twice.")
            if self.body_field:
                if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
                    raise ProblemError(415, "Send the body as JSON, with `Content-Type: application/json`.")
                body = b"".join([piece async for piece in limited_body(request, MAX_JSON_BYTES)])
                request = await anyio.to_thread.run_sync(_ParsedRequest, request, body)
            return await handle(request)

        return handle_strictly


def resource(name: str) -> APIRouter:
    return APIRouter(prefix=f"/v1/{name}", tags=[name], route_class=StrictRoute)


def created(router: APIRouter, document: Document) -> Response:
    return JSONResponse(document, 201, {"Location": f"{router.prefix}/{document['id']}"})
