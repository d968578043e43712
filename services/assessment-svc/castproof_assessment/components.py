"""The routes for components: a stress model with its material, loads and policy."""

from typing import Annotated

import anyio
from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.schemas.base import Name
from castproof.schemas.built_in import unknown_material
from castproof.schemas.job import Design
from castproof.schemas.records import ComponentRecord, MaterialRecord, NewComponent, Page, load_files_of
from castproof.service.access import Call, Reading, creates
from castproof.service.records import MAX_PAGE, Document, PageQuery, Records, missing
from castproof.service.routing import created, resource
from castproof_assessment.files import original_of, source_of
from castproof_assessment.order import ComponentSources
from castproof_assessment.sources import load_stress_model, load_tables
from castproof_assessment.tables import ComponentRow, LoadFileRow, StressModelRow

router = resource("components")


class ComponentQuery(PageQuery):
    part_number: Name | None = None


def sources_of(records: Records, component: Document) -> ComponentSources:
    design = Design.model_validate({name: component[name] for name in Design.model_fields if name in component})
    return ComponentSources(
        tenant=component["tenant"],
        design=design,
        material=component["material"],
        stress_model=source_of(records.get(StressModelRow, component["stress_model"], "stress_model").document),
        load_files={
            id: original_of(LoadFileRow, records.get(LoadFileRow, id, "file").document) for id in load_files_of(design)
        },
    )


def find_material(call: Call, name_or_id: str) -> Document:
    def ask(path: str, **query: str) -> Document | None:
        return anyio.from_thread.run(lambda: call.context.ask("materials-svc", path, call.caller.key, **query))

    if named := (ask("/v1/materials", name=name_or_id, limit="1") or {}).get("items"):
        return dict(named[0])
    if name_or_id.isidentifier() and (revision := ask(f"/v1/materials/{name_or_id}")):
        return revision
    known = (ask("/v1/materials", limit=str(MAX_PAGE)) or {}).get("items", [])
    raise missing(name_or_id, "material: " + unknown_material(name_or_id, [record["name"] for record in known]))


@router.post("", status_code=201, response_model=ComponentRecord)
def create_component(call: Annotated[Call, creates("engineer")], new: NewComponent) -> Response:
    """Checks and registers a component, which never changes. Its first assessment prepares it for all later ones."""
    from castproof.engine.component.prepared import check_component  # slow to import

    once = call.once(new)
    if earlier := call.records.earlier(ComponentRow, once):
        return created(router, earlier.document)
    fields = call.stamp(ComponentRow.new_id()) | new.model_dump() | {"material_id": None}
    if isinstance(new.material, str):
        found = MaterialRecord.model_validate(find_material(call, new.material))
        fields |= {"material": found.sheet().for_release().model_dump(), "material_id": found.id}
    sources, store = sources_of(call.records, fields), call.context.store
    tables = load_tables(store, sources)
    check_component(sources.design, sources.material, load_stress_model(store, sources.stress_model), tables)
    row = ComponentRow.of(ComponentRecord(**fields, inputs=sources.inputs()), part_number=new.part_number)
    return created(router, call.records.add(row, once).document)


@router.get("", response_model=Page[ComponentRecord])
def list_components(call: Reading, query: Annotated[ComponentQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(ComponentRow, query))


@router.get("/{id}", response_model=ComponentRecord)
def get_component(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(ComponentRow, id).document)
