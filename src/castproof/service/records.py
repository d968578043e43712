"""Rows that belong to a tenant: finding, paging, and adding them once."""

import hashlib
import json
import re
import secrets
import time
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Annotated, Any, ClassVar, Self, TypeVar

import pydantic
from sqlalchemy import JSON, Engine, Index, event, true
from sqlalchemy.exc import IntegrityError
from sqlmodel import Field, Session, SQLModel, col, select
from sqlmodel.sql.expression import SelectOfScalar

from castproof.errors import InputError
from castproof.schemas.base import Model
from castproof.schemas.records import Record
from castproof.service.problems import MissingRecordError, ProblemError

Document = dict[str, Any]

EVERY_TENANT = "*"  # the owner of built-in records
ID_PATTERN = r"[a-z]{1,20}_[0-9a-f]{26}"
MAX_PAGE = 1000
Limit = Annotated[int, pydantic.Field(ge=1, le=MAX_PAGE, description="The most items on a page.")]


class Row(SQLModel):
    """A record is answered from its stored document, so no later schema can make it unreadable."""

    noun: ClassVar[str]
    prefix: ClassVar[str]
    has_built_ins: ClassVar[bool] = False

    id: str = Field(primary_key=True)
    tenant: str = Field(index=True)
    idempotency_key: str | None = Field(default=None, unique=True)
    request_sha256: str | None = None
    document: Document = Field(sa_type=JSON)

    @classmethod
    def of(cls, record: Record, **columns: Any) -> Self:
        return cls(id=record.id, tenant=record.tenant, document=record.model_dump(mode="json"), **columns)

    @classmethod
    def new_id(cls) -> str:
        """Ids sort by age, so an id serves as a cursor."""
        return f"{cls.prefix}_{time.time_ns() // 1000:014x}{secrets.token_hex(6)}"

    @classmethod
    def is_id(cls, text: str) -> bool:
        return re.fullmatch(cls.prefix + "_[0-9a-f]{26}", text) is not None


@event.listens_for(Row, "instrument_class", propagate=True)
def _index_for_pages(mapper: Any, _: type[Row]) -> None:
    """An index on one column goes on with the tenant and the id, so that a page is read off it and never sorted."""
    table = mapper.local_table
    for index in [index for index in table.indexes if len(index.columns) == 1 and not index.unique]:
        table.indexes.remove(index)
        Index(index.name, *(table.c[name] for name in dict.fromkeys([*index.columns.keys(), "tenant", "id"])))


AnyRow = TypeVar("AnyRow", bound=Row)


class PageQuery(Model):
    """Lists start with the newest."""

    limit: Limit = 100
    cursor: str | None = pydantic.Field(None, description="The `next` of the page before.")


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="microseconds").replace("+00:00", "Z")


def missing(named: str, detail: str) -> InputError:
    """For a field that names no record: an id is a 404, as it is in a path. Any other text is bad input."""
    return (MissingRecordError if re.fullmatch(ID_PATTERN, named) else InputError)(detail)


def digest(value: Any) -> str:
    """The SHA-256 of a JSON value."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


@dataclass(frozen=True)
class Once:
    """A POST's Idempotency-Key, and what was asked under it. Both are hashed."""

    key: str | None
    request_sha256: str


@dataclass(frozen=True)
class Records:
    """The records that one tenant may see. With tenant None, all: for a service's own use."""

    database: Engine
    tenant: str | None

    def session(self) -> Session:
        return Session(self.database, expire_on_commit=False)

    def newest_first(self, table: type[AnyRow], *conditions: Any, **equal: Any) -> SelectOfScalar[AnyRow]:
        """Values of None in equal do not filter."""
        owners = [self.tenant, EVERY_TENANT] if table.has_built_ins else [self.tenant]
        visible = true() if self.tenant is None else col(table.tenant).in_(owners)
        query = select(table).where(visible, *conditions).order_by(col(table.id).desc())
        return query.filter_by(**{name: value for name, value in equal.items() if value is not None})

    def first(self, table: type[AnyRow], **equal: Any) -> AnyRow | None:
        with self.session() as session:
            return session.exec(self.newest_first(table, **equal).limit(1)).first()

    def get(self, table: type[AnyRow], id: str, field: str | None = None) -> AnyRow:
        """field: the one of the request that named the record, if it was not the path."""
        if table.is_id(id) and (row := self.first(table, id=id)):
            return row
        detail = f"There is no {table.noun} with the id {id[:200]!r}."
        raise missing(id, f"{field}: {detail}") if field else ProblemError(404, detail)

    def page(
        self,
        table: type[AnyRow],
        query: PageQuery,
        show: Callable[[AnyRow], Document] = lambda row: row.document,
        options: tuple[Any, ...] = (),
    ) -> Document:
        """One page. The query's own fields filter by the columns of the same names."""
        if query.cursor is not None and not table.is_id(query.cursor):
            raise InputError("cursor: give the `next` of this list's page before, or leave it out.")
        older = true() if query.cursor is None else col(table.id) < query.cursor
        wanted = self.newest_first(table, older, **query.model_dump(exclude={"limit", "cursor"}))
        with self.session() as session:
            rows = session.exec(wanted.options(*options).limit(query.limit + 1)).all()
        shown = rows[: query.limit]
        return {"items": [show(row) for row in shown], "next": shown[-1].id if len(rows) > len(shown) else None}

    def earlier(self, table: type[AnyRow], once: Once) -> AnyRow | None:
        """The record that the same POST made before."""
        row = once.key and self.first(table, idempotency_key=once.key)
        if row and row.request_sha256 != once.request_sha256:
            raise InputError("Idempotency-Key: this key was used for a different request. Give each request its own.")
        return row or None

    def add(self, row: AnyRow, once: Once, also: Callable[[Session], None] = lambda _: None) -> AnyRow:
        """Stores the row and answers it, unless a twin of the POST was quicker. `also` runs in its transaction."""
        row.idempotency_key, row.request_sha256 = once.key, once.request_sha256
        try:
            with self.session() as session, session.begin():
                session.add(row)
                also(session)
        except IntegrityError:
            if twin := self.earlier(type(row), once):
                return twin
            raise ProblemError(409, f"Another request added this {row.noun} at the same time. Try again.") from None
        return row
