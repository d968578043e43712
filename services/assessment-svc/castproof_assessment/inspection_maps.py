"""The routes for the inspection map of a component."""

from typing import Annotated

from anyio.to_thread import run_sync
from fastapi import Query, Response
from fastapi.responses import StreamingResponse

from castproof.errors import ExecutionError
from castproof.schemas.records import InspectionMapRecord, InspectionMapSummary, NewInspectionMap, Page
from castproof.schemas.views import MapSurface
from castproof.service.access import Call, Reading, creates, needs
from castproof.service.routing import resource
from castproof_assessment import work
from castproof_assessment.components import sources_of
from castproof_assessment.order import FIELD, MAP_SURFACE, Order
from castproof_assessment.tables import ComponentRow, InspectionMapRow, WorkRow

router = resource("inspection-maps")
Inspecting = Annotated[Call, needs("inspector")]
BINARY = "application/octet-stream"


def _enqueue(call: Call, new: NewInspectionMap) -> WorkRow:
    once = call.once(new)
    if earlier := call.records.earlier(InspectionMapRow, once):
        return earlier
    component = call.records.get(ComponentRow, new.component, "component")
    order = Order(component=sources_of(call.records, component.document))
    columns = {"component": component.id, "part_number": component.part_number}
    record = InspectionMapSummary(**call.stamp(InspectionMapRow.new_id()), **columns, status="queued")
    return work.enqueue(call, InspectionMapRow.of(record, work_order=order.model_dump(mode="json"), **columns), once)


@router.post(
    "", status_code=202, response_model=InspectionMapRecord, responses=work.start_responses(InspectionMapRecord)
)
async def start_inspection_map(
    call: Annotated[Call, creates("inspector")], new: NewInspectionMap, prefer: work.Prefer = None
) -> Response:
    """Maps where a component must be inspected, and how much shrinkage may be there."""
    return await work.answer_start(call, router, await run_sync(_enqueue, call, new), prefer)


@router.get("", response_model=Page[InspectionMapSummary])
def list_inspection_maps(call: Reading, query: Annotated[work.WorkQuery, Query()]) -> Response:
    return work.answer_list(call, InspectionMapRow, query)


@router.get("/{id}", response_model=InspectionMapRecord)
async def get_inspection_map(call: Reading, id: str, prefer: work.Prefer = None) -> Response:
    """Its progress, and then its zones."""
    return await work.answer_get(call, InspectionMapRow, id, prefer)


@router.get("/{id}/field", response_class=Response, responses={200: {"content": {BINARY: {}}}})
def get_inspection_map_field(call: Reading, id: str) -> Response:
    """The map as a .vtu file for ParaView."""
    path, store = f"{work.succeeded(call, InspectionMapRow, id).folder}/{FIELD}", call.context.store
    if not store.has(path):
        raise ExecutionError("This map's file is missing from the store. Start a new map.")
    return StreamingResponse(
        store.stream(path), 200, {"Content-Disposition": f'attachment; filename="{FIELD}"'}, BINARY
    )


@router.get("/{id}/surface", response_model=MapSurface)
def get_inspection_map_surface(call: Reading, id: str) -> Response:
    """The part's surface with the zone of each vertex, for a viewer."""
    surface = call.context.store.read(f"{work.succeeded(call, InspectionMapRow, id).folder}/{MAP_SURFACE}")
    if surface is None:
        raise ExecutionError("This map's surface is missing from the store. Start a new map.")
    return Response(surface, media_type="application/json")


@router.post("/{id}/cancel", response_model=InspectionMapRecord)
def cancel_inspection_map(call: Inspecting, id: str) -> Response:
    """Stops the work."""
    return work.cancel(call, InspectionMapRow, id)


@router.delete("/{id}", status_code=204)
def delete_inspection_map(call: Inspecting, id: str) -> None:
    """Deletes one that failed or was cancelled."""
    work.forget(call, InspectionMapRow, id)
