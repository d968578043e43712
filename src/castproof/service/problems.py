"""Every error as an RFC 9457 problem: the one table from exception to status."""

import errno
import json
import logging
from collections.abc import Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy.exc import OperationalError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from castproof.errors import CastproofError, InputError
from castproof.schemas.problems import describe
from castproof.schemas.records import Problem
from castproof.service.transport import PROBLEM_TYPE

log = logging.getLogger("castproof")


class ProblemError(CastproofError):
    """A refusal with a status of its own."""

    def __init__(self, status: int, detail: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(detail)
        self.status = status
        self.headers = headers


def problem(status: int, detail: str) -> Problem:
    readable = detail.encode(errors="backslashreplace").decode()  # users' text may hold lone surrogates
    return Problem(title=HTTPStatus(status).phrase, status=status, detail=readable)


def problem_of(error: Exception) -> Problem:
    match error:
        case ProblemError():
            return problem(error.status, str(error))
        case InputError():
            return problem(422, str(error))
        case RequestValidationError():
            return problem(422, _describe_request(error.errors()))
        case HTTPException(status_code=404):
            return problem(404, "There is no such route. /openapi.json lists them all.")
        case HTTPException(status_code=405):
            return problem(405, "This route does not take that method. /openapi.json lists what it takes.")
        case HTTPException():
            return problem(error.status_code, error.detail)
        case ClientDisconnect():
            return problem(400, "The connection closed before the request was complete.")
        case CastproofError():
            return problem(500, str(error))
        case OSError(errno=errno.ENOSPC | errno.EDQUOT):
            return problem(507, "The server's disk is full. Nothing was stored; try again when there is room.")
    log.error("Unexpected error", exc_info=error)
    if isinstance(error, OperationalError):
        return problem(503, "The database does not answer. The server's log has the cause.")
    return problem(500, f"The server met an unexpected error ({type(error).__name__}). Its log has the cause.")


def _describe_request(errors: Sequence[Mapping[str, Any]]) -> str:
    # A location starts with "body", "query" or "header", which is no part of the field's name.
    return describe([{**error, "loc": error["loc"][1:] or error["loc"]} for error in errors])


async def problem_response(request: Request, error: Exception) -> Response:
    found = problem_of(error)
    headers = error.headers if isinstance(error, ProblemError | HTTPException) else None
    return Response(json.dumps(found.model_dump()), found.status, headers, PROBLEM_TYPE)
