"""Keys: issued once, stored as hashes, revocable."""

import hashlib
import hmac
import secrets
import sys
from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import registry
from sqlmodel import Field, col, update

from castproof.schemas.records import IssuedKey, KeyRecord, NewKey, Page, Tenant
from castproof.service.access import DEFAULT_TENANT, Call, Caller, Reading, creates, needs, unauthorized
from castproof.service.context import Context
from castproof.service.problems import ProblemError
from castproof.service.records import Document, Once, PageQuery, Records, Row, now
from castproof.service.routing import created, resource

router = resource("keys")
Managing = Annotated[Call, needs("admin")]


class Table(Row, registry=registry()):
    """The base of the gateway's tables."""


class Key(Table, table=True):
    __tablename__ = "keys"
    noun, prefix = "key", "key"

    sha256: str = Field(index=True)
    salt: str | None = None
    operator: bool = False
    revoked_at: str | None = None

    def shown(self) -> Document:
        return self.document | {"operator": self.operator, "revoked_at": self.revoked_at}


class KeyQuery(PageQuery):
    tenant: Tenant | None = None


def _hash(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def _random_key() -> str:
    return f"cp_{secrets.token_hex(24)}"


def _new_row(key: str, new: NewKey) -> Key:
    id = Key.new_id()
    document = {"id": id, "created_at": now(), **new.model_dump()}
    return Key(id=id, tenant=new.tenant, sha256=_hash(key), document=document)


def _row_of(context: Context, key: str) -> Key:
    records = Records(context.database, None)
    row = records.first(Key, sha256=_hash(key))
    if row and row.revoked_at:  # CASTPROOF_ADMIN_KEY may have come back to an earlier value
        with records.session() as session:
            valid = records.newest_first(Key, col(Key.revoked_at).is_(None), sha256=row.sha256)
            row = session.exec(valid).first() or row
    if row is None:
        raise unauthorized("The server does not know this key.")
    if row.revoked_at:
        raise unauthorized("This key has been revoked. Ask an admin for a new one.")
    return row


def caller_with(context: Context, key: str) -> Caller:
    row = _row_of(context, key)
    return Caller(row.tenant, row.document["role"], row.id, row.document["name"], key, row.operator)


def set_up_first_key(context: Context) -> None:
    """A new CASTPROOF_ADMIN_KEY replaces the operator's key. Without one, a server that has no key makes one."""
    records, given = Records(context.database, None), context.settings.admin_key
    key = given.get_secret_value() if given else _random_key()
    with records.session() as session:
        earlier = session.exec(records.newest_first(Key, operator=True)).all()
    if earlier and (not given or any(row.sha256 == _hash(key) and not row.revoked_at for row in earlier)):
        return
    name = "CASTPROOF_ADMIN_KEY" if given else "first key"
    row = _new_row(key, NewKey(tenant=DEFAULT_TENANT, role="admin", name=name))
    row.operator = True
    row.idempotency_key = f"operator {len(earlier)}"  # unique: of replicas that start together, one wins
    try:
        with records.session() as session, session.begin():
            replaced = col(Key.id).in_([one.id for one in earlier]) | (col(Key.sha256) == row.sha256)
            session.exec(update(Key).where(replaced, col(Key.revoked_at).is_(None)).values(revoked_at=now()))
            session.add(row)
    except IntegrityError:
        return
    if not given:
        print(
            "This is the server's first key. It can do everything, and is shown only now:", file=sys.stderr, flush=True
        )
        print(f"export CASTPROOF_API_KEY={key}", flush=True)


def _managed_by(call: Call) -> Records:
    """The operator manages every tenant's keys, and reads none of their other records."""
    return Records(call.context.database, None) if call.caller.operator else call.records


@router.post("", status_code=201, response_model=IssuedKey)
def create_key(call: Annotated[Call, creates("admin")], new: NewKey) -> Response:
    """Issues a key, and shows its secret this once. Only the operator's key may name another tenant."""
    if not call.caller.operator and new.tenant != call.caller.tenant:
        raise ProblemError(403, f"You can issue keys for your own tenant only: {call.caller.tenant}.")

    # A repeated POST must answer the same secret, which is not stored: so it is derived from the caller's own.
    def derived(salt: str | None) -> str:
        message = f"{salt} {call.idempotency_key}".encode()
        return "cp_" + hmac.new(call.caller.key.encode(), message, "sha256").hexdigest()[:48]

    once: Once = call.once(new, call.caller.key_id)
    salt = secrets.token_hex(24) if once.key else None
    key = derived(salt) if once.key else _random_key()
    row = _new_row(key, new)
    row.salt = salt
    row = _managed_by(call).add(row, once)
    call.request.state.affected_tenant = row.tenant
    response = created(router, row.shown() | {"key": derived(row.salt) if once.key else key})
    response.headers["Cache-Control"] = "no-store"
    return response


@router.get("", response_model=Page[KeyRecord])
def list_keys(call: Managing, query: Annotated[KeyQuery, Query()]) -> Response:
    return JSONResponse(_managed_by(call).page(Key, query, Key.shown))


@router.get("/current", response_model=KeyRecord)
def get_current_key(call: Reading) -> Response:
    """The tenant and role of the key that asks."""
    return JSONResponse(call.records.get(Key, call.caller.key_id).shown())


@router.get("/{id}", response_model=KeyRecord)
def get_key(call: Managing, id: str) -> Response:
    return JSONResponse(_managed_by(call).get(Key, id).shown())


@router.delete("/{id}", status_code=204)
def revoke_key(call: Managing, id: str) -> None:
    """The key stops working at once. Its record stays."""
    records = _managed_by(call)
    row = records.get(Key, id)
    call.request.state.affected_tenant = row.tenant
    if row.revoked_at:
        return
    if row.operator and not call.caller.operator:
        raise ProblemError(403, "This is the operator's key. Only that key can revoke itself.")
    if row.operator and call.context.settings.admin_key:
        raise ProblemError(409, "This key is set by CASTPROOF_ADMIN_KEY. Change that, and restart the server.")
    with records.session() as session, session.begin():
        session.exec(update(Key).where(col(Key.id) == id).values(revoked_at=now()))
