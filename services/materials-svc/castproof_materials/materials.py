"""The routes for materials. A revision never changes: posting a name again adds the next one."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.schemas.base import Name
from castproof.schemas.built_in import find_built_in
from castproof.schemas.material import NewMaterial
from castproof.schemas.records import MaterialRecord, Page
from castproof.service.access import Call, Reading, creates
from castproof.service.problems import ProblemError
from castproof.service.records import PageQuery
from castproof.service.routing import created, resource
from castproof_materials import catalogue
from castproof_materials.fits import fit_of
from castproof_materials.tables import FitRow, Revision, SeriesRow

router = resource("materials")


class MaterialQuery(PageQuery):
    name: Name | None = None


def _source_of(call: Call, fit: FitRow) -> str:
    series = call.records.get(SeriesRow, fit.test_series).document
    return f"{fit.id}, of {series['name']} (SHA-256 {series['sha256']})"


@router.post("", status_code=201, response_model=MaterialRecord)
def create_material(call: Annotated[Call, creates("engineer")], new: NewMaterial) -> Response:
    """Adds a material of your own, or its next revision. Components keep the revision they were registered with."""
    from castproof.lab.revisions import revise  # slow to import

    once = call.once(new)
    if earlier := call.records.earlier(Revision, once):
        return created(router, earlier.document)
    if find_built_in(new.name) or Revision.is_id(new.name):
        raise ProblemError(409, f"name: {new.name} is taken by castproof. Give your material a name of its own.")
    base = catalogue.find(call.records, new.based_on, "based_on") if new.based_on else None
    fits = [call.records.get(FitRow, id, "fits") for id in dict.fromkeys(new.fits)]
    last = catalogue.latest(call.records, new.name)
    sheet = revise(
        new.model_copy(update={"name": last.name}) if last else new,
        base and base.sheet(),
        {_source_of(call, fit): fit_of(fit) for fit in fits},
        last.revision + 1 if last else 1,
    )
    row = catalogue.row_of(sheet, call.caller.tenant, based_on=base and base.id, fits=[fit.id for fit in fits])
    return created(router, call.records.add(row, once).document)


@router.get("", response_model=Page[MaterialRecord])
def list_materials(call: Reading, query: Annotated[MaterialQuery, Query()]) -> Response:
    """Every revision of your own materials and of the built-in ones. A name may be spelled as people type it."""
    if query.name and (named := catalogue.latest(call.records, query.name)):
        query = query.model_copy(update={"name": named.name})
    return JSONResponse(call.records.page(Revision, query))


@router.get("/{id:path}", response_model=MaterialRecord)
def get_material(call: Reading, id: str) -> Response:
    """One revision. A name in place of the id gives the latest."""
    if named := catalogue.latest(call.records, id):
        return JSONResponse(named.document)
    if id.isprintable() and not Revision.is_id(id):
        raise ProblemError(404, catalogue.unknown(call.records, id))
    return JSONResponse(call.records.get(Revision, id).document)
