"""The routes that show a finished assessment: its report, its fields, and what a viewer needs."""

from contextlib import suppress
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

from anyio.to_thread import run_sync
from fastapi import Path, Query, Response
from fastapi.responses import StreamingResponse
from pydantic import Field

from castproof.engine.exhibits.exhibit import EXHIBITED_FINDINGS, Exhibit, unpack_exhibit
from castproof.report.file_names import disposition
from castproof.report.views import slices_json, surface_json
from castproof.schemas.base import Model
from castproof.schemas.result import Result
from castproof.schemas.views import PartSurface, Slices
from castproof.service.access import Call, Reading
from castproof.service.problems import ProblemError
from castproof.service.routing import resource
from castproof_assessment import work
from castproof_assessment.dispositions import signed
from castproof_assessment.errands import Errands
from castproof_assessment.order import EXHIBIT
from castproof_assessment.printing import PRINTED, ReportQuery, printed
from castproof_assessment.tables import AssessmentRow, WorkRow

if TYPE_CHECKING:
    from castproof.report.document import Document

router = resource("assessments")
BINARY, JSON = "application/octet-stream", "application/json"


class FieldQuery(Model):
    scan: int = Field(1, ge=1, description="The scan's 1-based place in the casting.")


class SliceQuery(Model):
    excluded: bool = Field(False, description="Count among the findings inside exclusion zones.")


def _errands(call: Call) -> Errands:
    errands: Errands = call.request.app.state.errands
    return errands


def _read_exhibit(call: Call, path: str) -> Exhibit:
    return unpack_exhibit(call.context.store.read(path) or b"")


async def _exhibit(call: Call, row: WorkRow) -> Exhibit:
    with suppress(ValueError):  # one that is lost or damaged is taken anew from the scans
        return await run_sync(_read_exhibit, call, f"{row.folder}/{EXHIBIT}")
    return await run_sync(_read_exhibit, call, await _errands(call).made(call, row, "exhibit"))


def _report(call: Call, row: WorkRow, exhibit: Exhibit) -> "Document":
    from castproof.report.release_report import Record, release_report  # slow to import

    record = Record(datetime.fromisoformat(str(row.finished_at)), row.id, signed(call.records, row.id))
    return release_report(Result.model_validate(row.result), exhibit, record)


@router.get("/{id}/report", response_class=Response, responses=PRINTED)
async def get_assessment_report(call: Reading, id: str, query: Annotated[ReportQuery, Query()]) -> Response:
    """The report, as one HTML file or as a PDF."""
    row = await run_sync(work.succeeded, call, AssessmentRow, id)
    exhibit, name = await _exhibit(call, row), ("report", row.part_number, row.document["serial"])
    return await printed(call, query, lambda: _report(call, row, exhibit), *name)


@router.get("/{id}/field", response_class=Response, responses={200: {"content": {BINARY: {}}}})
async def get_assessment_field(call: Reading, id: str, query: Annotated[FieldQuery, Query()]) -> Response:
    """One scan's density, utilisation and findings as a .vti file for ParaView. The first request has it made."""
    row = await run_sync(work.succeeded, call, AssessmentRow, id)
    if query.scan > (scans := len(row.document["scans"])):
        raise ProblemError(404, f"This assessment has no scan {query.scan}: its last is {scans}.")
    path = await _errands(call).made(call, row, "field", query.scan)
    name = disposition("attachment", "vti", "field", row.part_number, row.document["serial"], f"scan-{query.scan}")
    return StreamingResponse(
        await run_sync(call.context.store.stream, path), 200, {"Content-Disposition": name}, BINARY
    )


@router.get("/{id}/surface", response_model=PartSurface)
async def get_assessment_surface(call: Reading, id: str) -> Response:
    """The part's surface, to show the findings on."""
    exhibit = await _exhibit(call, await run_sync(work.succeeded, call, AssessmentRow, id))
    return Response(await run_sync(surface_json, exhibit.outline), media_type=JSON)


@router.get("/{id}/findings/{number}/slices", response_model=Slices)
async def get_finding_slices(
    call: Reading,
    id: str,
    number: Annotated[int, Path(ge=1, description="The finding's place, from 1, worst first.")],
    query: Annotated[SliceQuery, Query()],
) -> Response:
    """The density and utilisation around a finding."""
    row = await run_sync(work.succeeded, call, AssessmentRow, id)
    if number > (total := (row.result or {})["excluded_findings_total" if query.excluded else "findings_total"]):
        raise ProblemError(404, f"There is no finding {number}: this assessment has {total} of that kind.")
    if number <= EXHIBITED_FINDINGS and not query.excluded:
        around = (await _exhibit(call, row)).surroundings[number - 1]
        return Response(await run_sync(slices_json, around), media_type=JSON)
    path = await _errands(call).made(call, row, "slices", number, query.excluded)
    return Response(await run_sync(call.context.store.read, path), media_type=JSON)
