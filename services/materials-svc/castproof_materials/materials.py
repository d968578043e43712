"""Materials. A revision never changes: posting a name again adds the next one."""

from contextlib import suppress
from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import registry

from castproof.schemas.base import Name
from castproof.schemas.material import REFERENCE_NAMES, Material, reference_material
from castproof.schemas.records import MaterialRecord, Page
from castproof.service.access import Call, Reading, creates
from castproof.service.context import Context
from castproof.service.problems import ProblemError
from castproof.service.records import EVERY_TENANT, Once, PageQuery, Records, Row, digest, now
from castproof.service.routing import created, resource

router = resource("materials")


class Table(Row, registry=registry()):
    """The base of materials-svc's tables."""


class Revision(Table, table=True):
    __tablename__ = "materials"
    __table_args__ = (UniqueConstraint("tenant", "name", "revision"),)
    noun, prefix = "material", "mat"

    name: str
    revision: int


class MaterialQuery(PageQuery):
    name: Name | None = None


def _revision_after(latest: Revision | None, tenant: str, material: Material) -> Revision:
    id, revision = Revision.new_id(), latest.revision + 1 if latest else 1
    head = {"id": id, "tenant": tenant, "created_at": now(), "revision": revision, "built_in": tenant == EVERY_TENANT}
    return Revision(id=id, tenant=tenant, name=material.name, revision=revision, document=head | material.model_dump())


def add_built_in_irons(context: Context) -> None:
    """A release that corrects an iron adds a revision, like anyone else."""
    records = Records(context.database, EVERY_TENANT)
    for material in map(reference_material, reversed(REFERENCE_NAMES)):
        latest, values = records.first(Revision, name=material.name), digest(material.model_dump())
        if latest is None or latest.request_sha256 != values:
            with suppress(ProblemError):  # another replica was quicker
                records.add(_revision_after(latest, EVERY_TENANT, material), Once(None, values))


@router.post("", status_code=201, response_model=MaterialRecord)
def create_material(call: Annotated[Call, creates("engineer")], material: Material) -> Response:
    """Adds an iron of your own, or its next revision. Components keep the revision that they were registered with."""
    if material.name in REFERENCE_NAMES or Revision.is_id(material.name):
        raise ProblemError(409, f"name: {material.name} is taken by castproof. Give your iron a name of its own.")
    row = _revision_after(call.records.first(Revision, name=material.name), call.caller.tenant, material)
    return created(router, call.records.add(row, call.once(material)).document)


@router.get("", response_model=Page[MaterialRecord])
def list_materials(call: Reading, query: Annotated[MaterialQuery, Query()]) -> Response:
    """Every revision of your own irons and of the built-in ones."""
    return JSONResponse(call.records.page(Revision, query))


@router.get("/{id:path}", response_model=MaterialRecord)
def get_material(call: Reading, id: str) -> Response:
    """One revision. A name in place of the id gives the latest."""
    named = call.records.first(Revision, name=id) if id.isprintable() else None
    return JSONResponse((named or call.records.get(Revision, id)).document)
