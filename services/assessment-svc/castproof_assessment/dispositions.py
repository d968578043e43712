"""The routes for dispositions. They stand in a table of their own, so that no sign-off can touch a verdict."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.errors import InputError
from castproof.schemas.records import Page
from castproof.schemas.sign_off import DispositionRecord, NewDisposition
from castproof.service.access import Call, Reading, creates
from castproof.service.problems import ProblemError
from castproof.service.records import PageQuery, Records
from castproof.service.routing import resource
from castproof_assessment import work
from castproof_assessment.tables import AssessmentRow, DispositionRow
from castproof_assessment.webhooks.outbox import announce

router = resource("assessments")


class _OfAssessment(PageQuery):
    assessment: str


def signed(records: Records, assessment: str) -> list[DispositionRecord]:
    """All of one assessment, oldest first."""
    with records.session() as session:
        rows = session.exec(records.newest_first(DispositionRow, assessment=assessment)).all()
    return [DispositionRecord.model_validate(row.document) for row in reversed(rows)]


@router.post("/{id}/dispositions", status_code=201, response_model=DispositionRecord)
def create_disposition(call: Annotated[Call, creates("engineer")], id: str, new: NewDisposition) -> Response:
    """Signs a decision on the casting. The verdict stays as it was computed, and so do earlier dispositions."""
    assessment = work.succeeded(call, AssessmentRow, id).summary()
    if new.decision == "accept" and assessment["verdict"] == "reject":
        raise InputError("decision: the verdict is reject, so this casting can only be accepted by concession.")
    record = DispositionRecord(
        **call.stamp(DispositionRow.new_id()),
        **new.model_dump(),
        **{name: assessment[name] for name in ("part_number", "serial", "verdict")},
        assessment=id,
        key_id=call.caller.key_id,
        key_name=call.caller.key_name,
    )
    draft = DispositionRow.of(record, assessment=id)
    row = call.records.add(
        draft, call.once(id, new), also=lambda session: announce(session, "disposition.created", draft.document)
    )
    return JSONResponse(row.document, 201, {"Location": f"{router.prefix}/{id}/dispositions/{row.id}"})


@router.get("/{id}/dispositions", response_model=Page[DispositionRecord])
def list_dispositions(call: Reading, id: str, query: Annotated[PageQuery, Query()]) -> Response:
    """Newest first: the first one stands."""
    call.records.get(AssessmentRow, id)
    return JSONResponse(call.records.page(DispositionRow, _OfAssessment(**query.model_dump(), assessment=id)))


@router.get("/{id}/dispositions/{disposition}", response_model=DispositionRecord)
def get_disposition(call: Reading, id: str, disposition: str) -> Response:
    row = call.records.get(DispositionRow, disposition)
    if row.assessment != id:
        raise ProblemError(404, f"The disposition {row.id} belongs to another assessment.")
    return JSONResponse(row.document)
