"""Finds the revision that a name or an id means."""

from contextlib import suppress

from sqlmodel import col, select

from castproof.errors import InputError
from castproof.schemas.built_in import built_in_materials, unknown_material
from castproof.schemas.material import DataSheet
from castproof.schemas.names import name_key
from castproof.schemas.records import MaterialRecord
from castproof.service.context import Context
from castproof.service.problems import ProblemError
from castproof.service.records import EVERY_TENANT, MAX_PAGE, Once, Records, digest, now
from castproof_materials.tables import Revision


def latest(records: Records, name: str) -> Revision | None:
    return records.first(Revision, name_key=name_key(name)) if name.isprintable() else None


def unknown(records: Records, name: str) -> str:
    own = select(Revision.name).where(col(Revision.tenant) == records.tenant).distinct().limit(MAX_PAGE)
    with records.session() as session:
        return unknown_material(name, session.exec(own).all())


def find(records: Records, name_or_id: str, field: str) -> MaterialRecord:
    row = records.get(Revision, name_or_id, field) if Revision.is_id(name_or_id) else latest(records, name_or_id)
    if row is None:
        raise InputError(f"{field}: {unknown(records, name_or_id)}")
    return MaterialRecord.model_validate(row.document)


def row_of(sheet: DataSheet, tenant: str, **origin: object) -> Revision:
    head = {"id": Revision.new_id(), "tenant": tenant, "created_at": now(), "built_in": tenant == EVERY_TENANT}
    record = MaterialRecord.model_validate(head | sheet.model_dump() | origin | {"missing_for_release": sheet.lacks()})
    return Revision.of(record, name=sheet.name, name_key=name_key(sheet.name), revision=record.revision)


def add_built_in_materials(context: Context) -> None:
    """A release that corrects one adds a revision, like anyone else."""
    records = Records(context.database, EVERY_TENANT)
    for sheet in reversed(built_in_materials()):
        last = records.first(Revision, name=sheet.name)
        values = digest(sheet.model_dump(exclude={"revision"}, exclude_none=True))
        if last is None or last.request_sha256 != values:
            revised = sheet.model_copy(update={"revision": last.revision + 1 if last else 1})
            with suppress(ProblemError):  # another replica was quicker
                records.add(row_of(revised, EVERY_TENANT), Once(None, values))
