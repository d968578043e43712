"""The routes for assessments and their findings."""

import json
from typing import Annotated

from anyio.to_thread import run_sync
from fastapi import Query, Response
from pydantic import Field

from castproof.engine.placement import check_scan
from castproof.errors import InputError
from castproof.schemas.base import Model, Name
from castproof.schemas.records import AssessmentRecord, AssessmentSummary, NewAssessment, Page, ScanRecord
from castproof.schemas.result import Bounds, Finding, Verdict
from castproof.service.access import Call, Reading, creates, needs
from castproof.service.records import Limit, Once, missing
from castproof.service.routing import resource
from castproof_assessment import work
from castproof_assessment.components import sources_of
from castproof_assessment.findings import read_findings
from castproof_assessment.order import Order, open_scan
from castproof_assessment.tables import AssessmentRow, ComponentRow, StressModelRow, WorkRow

router = resource("assessments")
Inspecting = Annotated[Call, needs("inspector")]


class AssessmentQuery(work.WorkQuery):
    serial: Name | None = None
    verdict: Verdict | None = None


class FindingQuery(Model):
    limit: Limit = 100
    cursor: str | None = Field(None, pattern="^[0-9]{1,15}$", description="The `next` of the page before.")
    excluded: bool = Field(False, description="Those inside exclusion zones, in place of those that count.")


async def _find_scan(call: Call, id: str, serial: str) -> ScanRecord:
    found = await call.context.ask("ndt-svc", f"/v1/scans/{id}", call.caller.key) if id.isidentifier() else None
    if found is None:
        raise missing(id, f"scans: There is no scan with the id {id!r}.")
    scan = ScanRecord.model_validate(found)
    if scan.serial not in (None, serial):
        raise InputError(f"scans: {scan.name} ({id}) is of the casting {scan.serial!r}, not of {serial!r}.")
    return scan


def _check_and_enqueue(call: Call, new: NewAssessment, scans: list[ScanRecord], once: Once) -> WorkRow:
    component = call.records.get(ComponentRow, new.component, "component")
    part = Bounds.model_validate(
        call.records.get(StressModelRow, component.document["stress_model"]).document["bounds"]
    )
    for scan in scans:
        check_scan(open_scan(call.context.store, scan), part)
    order = Order(
        component=sources_of(call.records, component.document),
        serial=new.serial,
        scans=scans,
        impact_test=new.impact_test,
    )
    columns = {"component": component.id, "part_number": component.part_number, "serial": new.serial}
    record = AssessmentSummary(**call.stamp(AssessmentRow.new_id()), **columns, scans=new.scans, status="queued")
    return work.enqueue(call, AssessmentRow.of(record, work_order=order.model_dump(mode="json"), **columns), once)


@router.post("", status_code=202, response_model=AssessmentRecord, responses=work.start_responses(AssessmentRecord))
async def start_assessment(
    call: Annotated[Call, creates("inspector")], new: NewAssessment, prefer: work.Prefer = None
) -> Response:
    """Assesses one casting. Input that is refused while the caller waits gives a 422 and leaves no record."""
    once = call.once(new)
    row: WorkRow | None = await run_sync(call.records.earlier, AssessmentRow, once)
    if row is None:
        scans = [await _find_scan(call, id, new.serial) for id in new.scans]
        row = await run_sync(_check_and_enqueue, call, new, scans, once)
    return await work.answer_start(call, router, row, prefer)


@router.get("", response_model=Page[AssessmentSummary])
def list_assessments(call: Reading, query: Annotated[AssessmentQuery, Query()]) -> Response:
    return work.answer_list(call, AssessmentRow, query)


@router.get("/{id}", response_model=AssessmentRecord)
async def get_assessment(call: Reading, id: str, prefer: work.Prefer = None) -> Response:
    """Its progress, and then its result."""
    return await work.answer_get(call, AssessmentRow, id, prefer)


@router.get("/{id}/findings", response_model=Page[Finding])
def list_findings(call: Reading, id: str, query: Annotated[FindingQuery, Query()]) -> Response:
    """All findings, worst first."""
    row = work.succeeded(call, AssessmentRow, id)
    total = (row.result or {})["excluded_findings_total" if query.excluded else "findings_total"]
    start = min(int(query.cursor or 0), total)
    stop = min(start + query.limit, total)
    items = b",".join(read_findings(call.context.store, row.folder, query.excluded, start, stop))
    cursor = json.dumps(str(stop) if stop < total else None).encode()
    return Response(b'{"items":[%b],"next":%b}' % (items, cursor), media_type="application/json")


@router.post("/{id}/cancel", response_model=AssessmentRecord)
def cancel_assessment(call: Inspecting, id: str) -> Response:
    """Stops the work."""
    return work.cancel(call, AssessmentRow, id)


@router.delete("/{id}", status_code=204)
def delete_assessment(call: Inspecting, id: str) -> None:
    """Deletes one that failed or was cancelled. A verdict stays for ever."""
    work.forget(call, AssessmentRow, id)
