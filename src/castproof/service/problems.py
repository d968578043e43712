"""Every error as an RFC 9457 problem: the one table from exception to status."""

import json
import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy import exc as database
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from castproof.errors import CastproofError, InputError
from castproof.schemas.problems import describe
from castproof.schemas.records import Problem
from castproof.service.store import DISK_FULL, StoreOutageError
from castproof.service.transport import NO_SUCH_ROUTE, PROBLEM_TYPE

log = logging.getLogger("castproof")


class ProblemError(CastproofError):
    """A refusal with a status of its own."""

    def __init__(self, status: int, detail: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(detail)
        self.status = status
        self.headers = headers


class MissingRecordError(InputError):
    """The request names a record that its tenant does not have."""


def problem(status: int, detail: str) -> Problem:
    readable = detail.encode(errors="backslashreplace").decode()  # users' text may hold lone surrogates
    return Problem(title=HTTPStatus(status).phrase, status=status, detail=readable)


def is_database_outage(error: BaseException) -> bool:
    lost = isinstance(error, database.DBAPIError) and error.connection_invalidated
    return lost or isinstance(error, database.OperationalError | database.TimeoutError)


def is_disk_full(error: BaseException) -> bool:
    cause = getattr(error, "orig", error)
    return (
        getattr(cause, "errno", None) in DISK_FULL
        or getattr(cause, "sqlite_errorname", None) == "SQLITE_FULL"
        or getattr(cause, "sqlstate", None) == "53100"  # PostgreSQL's disk_full
    )


def problem_of(error: Exception) -> Problem:
    match error:
        case ProblemError():
            return problem(error.status, str(error))
        case MissingRecordError():
            return problem(404, str(error))
        case InputError():
            return problem(422, str(error))
        case RequestValidationError():
            return problem(422, _describe_request(error.errors()))
        case HTTPException(status_code=404):
            return problem(404, NO_SUCH_ROUTE)
        case HTTPException(status_code=405):
            return problem(405, "This route does not take that method. /openapi.json lists what it takes.")
        case HTTPException():
            return problem(error.status_code, error.detail)
        case ClientDisconnect():
            return problem(400, "The connection closed before the request was complete.")
        case StoreOutageError():
            return problem(503, str(error))
        case CastproofError():
            return problem(500, str(error))
        case database.DataError():
            return problem(422, "A value cannot be stored: a text holds a NUL character, or a number is too large.")
        case _ if is_disk_full(error):
            return problem(507, "The server's disk is full. Nothing was stored; try again when there is room.")
        case _ if is_database_outage(error):
            log.warning("The database does not answer: %s", getattr(error, "orig", error))
            return problem(503, "The database does not answer. The server's log has the cause.")
    log.error("Unexpected error", exc_info=error)
    return problem(500, f"The server met an unexpected error ({type(error).__name__}). Its log has the cause.")


def _describe_request(errors: Sequence[Mapping[str, Any]]) -> str:
    # A location starts with "body", "query" or "header", which is no part of the field's name.
    return describe([{**error, "loc": error["loc"][1:] or error["loc"]} for error in errors])


async def problem_response(request: Request, error: Exception) -> Response:
    found = problem_of(error)
    headers = error.headers if isinstance(error, ProblemError | HTTPException) else None
    if found.status == HTTPStatus.SERVICE_UNAVAILABLE:
        headers = {"Retry-After": "2", **(headers or {})}
    return Response(json.dumps(found.model_dump()), found.status, headers, PROBLEM_TYPE)
