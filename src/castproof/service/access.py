"""Who calls, and what their role allows."""

import re
from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import Annotated, Any, get_args

from fastapi import Depends, Header, Request
from fastapi.security import HTTPBearer
from pydantic import BaseModel

from castproof.schemas.records import Role
from castproof.service.context import Context
from castproof.service.monitoring import PROBES
from castproof.service.problems import ProblemError
from castproof.service.records import Document, Once, Records, digest, now
from castproof.service.transport import KEY_PATTERN

DEFAULT_TENANT = "default"
ROLES = get_args(Role)


@dataclass(frozen=True)
class Caller:
    tenant: str
    role: Role
    key_id: str
    key_name: str | None
    key: str = field(repr=False)  # at the gateway the caller's own; behind it, the pass that stands for it
    operator: bool = False

    def new_pass(self, context: Context) -> str:
        return context.passes.issue(tenant=self.tenant, role=self.role, key_id=self.key_id, key_name=self.key_name)


Authenticate = Callable[[Context, Request], Awaitable[Caller | None]]  # None for a route that needs no caller


def unauthorized(detail: str) -> ProblemError:
    return ProblemError(401, detail, {"WWW-Authenticate": "Bearer"})


def key_of(request: Request) -> str:
    if given := re.fullmatch(f"(?i:bearer) +({KEY_PATTERN})", request.headers.get("authorization", "").strip()):
        return given[1]
    raise unauthorized("This route needs a key. Send the header `Authorization: Bearer KEY`.")


async def check_pass(context: Context, request: Request) -> Caller | None:
    """Behind the gateway, only probes get in without a pass."""
    path, given = request.scope["path"], request.headers.get("authorization", "").removeprefix("Bearer ")
    # The gateway shows its pass to /readyz, and so is not ready while the services' keys differ.
    if path in PROBES and not (path == "/readyz" and given):
        return None
    claims = context.passes.read(given)
    if claims is None or (not claims and path.startswith("/v1")):
        raise unauthorized(f"{context.name} answers the other services only. Send the request to the gateway.")
    return Caller(**claims, key=given) if claims else None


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


@dataclass(frozen=True)
class Needs:
    """The dependency that gives a route its Call. routing.StrictRoute finds it there, and enforces the role."""

    role: Role

    async def __call__(self, request: Request, _: Annotated[Any, Depends(_documented_key)]) -> Call:
        self.check(request)
        return Call(request, request.app.state.context, request.state.caller)

    def check(self, request: Request) -> None:
        caller: Caller = request.state.caller
        if ROLES.index(caller.role) < ROLES.index(self.role):
            raise ProblemError(403, f"This needs a key with the role {self.role} or above; yours has {caller.role}.")


def needs(role: Role) -> Any:
    return Depends(Needs(role))


def creates(role: Role) -> Any:
    """As needs, for a POST that makes a record."""
    header = Header(pattern="^[ -~]{1,255}$", description="A repeated POST with this key answers the first record.")

    async def call(plain: Annotated[Call, needs(role)], idempotency_key: Annotated[str | None, header] = None) -> Call:
        return Call(plain.request, plain.context, plain.caller, idempotency_key)

    return Depends(call)


Reading = Annotated[Call, needs("viewer")]
