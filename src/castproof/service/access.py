"""Who calls, and what their role allows. Every service checks the key itself: none trusts a tenant header."""

import hmac
import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Annotated, Any, get_args

from fastapi import Depends, Header, Request
from fastapi.security import HTTPBearer
from pydantic import BaseModel

from castproof.schemas.records import Role
from castproof.service.context import Context, unreachable
from castproof.service.problems import ProblemError
from castproof.service.records import Document, Once, Records, digest, now
from castproof.service.transport import KEY_PATTERN

DEFAULT_TENANT = "default"
ROLES = get_args(Role)


@dataclass(frozen=True)
class Caller:
    tenant: str
    role: Role
    key: str = field(repr=False)


Authenticate = Callable[[Context, str, str], Awaitable[Caller]]  # with the key and the path


def unauthorized(detail: str) -> ProblemError:
    return ProblemError(401, detail, {"WWW-Authenticate": "Bearer"})


def key_of(request: Request) -> str:
    if given := re.fullmatch(f"(?i:bearer) +({KEY_PATTERN})", request.headers.get("authorization", "").strip()):
        return given[1]
    raise unauthorized("This route needs a key. Send the header `Authorization: Bearer KEY`.")


def is_admin_key(context: Context, key: str) -> bool:
    admin_key = context.settings.admin_key
    return admin_key is not None and hmac.compare_digest(key, admin_key.get_secret_value())


async def ask_gateway(context: Context, key: str, path: str) -> Caller:
    """How a service behind the gateway checks a key. Nothing is cached, so a revoked key fails at once."""
    if is_admin_key(context, key):
        return Caller(DEFAULT_TENANT, "admin", key)
    record = await context.ask("gateway", "/v1/keys/current", key)
    if record is None:
        raise unreachable("gateway")
    return Caller(record["tenant"], record["role"], key)


@dataclass(frozen=True)
class Call:
    """One request to a /v1 route."""

    request: Request
    context: Context
    caller: Caller
    idempotency_key: str | None = None

    @property
    def records(self) -> Records:
        return Records(self.context.database, self.caller.tenant)

    def once(self, *asked: Any) -> Once:
        values = [
            part.model_dump(mode="json", exclude_unset=True) if isinstance(part, BaseModel) else part for part in asked
        ]
        key = self.idempotency_key and digest([self.caller.tenant, self.idempotency_key])
        return Once(key, digest(values))

    def stamp(self, id: str) -> Document:
        """The fields that every new record starts with."""
        return {"id": id, "tenant": self.caller.tenant, "created_at": now()}


_documented_key = HTTPBearer(scheme_name="key", auto_error=False)


def needs(role: Role) -> Any:
    """The dependency that gives a route its Call."""

    async def call(request: Request, _: Annotated[Any, Depends(_documented_key)]) -> Call:
        caller: Caller = request.state.caller
        if ROLES.index(caller.role) < ROLES.index(role):
            raise ProblemError(403, f"This needs a key with the role {role} or above; yours has {caller.role}.")
        return Call(request, request.app.state.context, caller)

    return Depends(call)


def creates(role: Role) -> Any:
    """As needs, for a POST that makes a record."""
    header = Header(pattern="^[ -~]{1,255}$", description="A repeated POST with this key answers the first record.")

    async def call(plain: Annotated[Call, needs(role)], idempotency_key: Annotated[str | None, header] = None) -> Call:
        return Call(plain.request, plain.context, plain.caller, idempotency_key)

    return Depends(call)


Reading = Annotated[Call, needs("viewer")]
