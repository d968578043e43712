"""The routes for design checks and their calculation sheets."""

from typing import TYPE_CHECKING, Annotated, Any

import anyio
from anyio.to_thread import run_sync
from fastapi import Body, Query, Response
from fastapi.responses import JSONResponse
from pydantic import PlainValidator, TypeAdapter
from sqlalchemy.orm import defer

from castproof.engine.inputs import StressModel
from castproof.errors import InputError
from castproof.schemas.check_results import CheckInput, CheckOutcome, CheckRecord, CheckResult, CheckSummary
from castproof.schemas.checks import CHECKS, Check, CheckKind, hot_spot_of
from castproof.schemas.fits import Fit
from castproof.schemas.job import StressModelFile
from castproof.schemas.records import MaterialRecord, Page
from castproof.service.access import Call, Reading, creates
from castproof.service.records import Document, PageQuery, digest, missing
from castproof.service.routing import created, resource
from castproof_assessment.components import find_material
from castproof_assessment.files import source_of
from castproof_assessment.printing import PRINTED, ReportQuery, printed
from castproof_assessment.sources import load_stress_model
from castproof_assessment.tables import CheckRow, StressModelRow

if TYPE_CHECKING:
    from castproof.report.document import Document as Printable

router = resource("checks")
_mesh_turn = anyio.CapacityLimiter(1)  # a mesh may be large, and those that wait shall hold no thread


class CheckQuery(PageQuery):
    kind: CheckKind | None = None
    outcome: CheckOutcome | None = None


def _by_kind(body: Any) -> Check:
    """Pydantic's own choice would start each field's name with the kind."""
    if not isinstance(body, dict) or not isinstance(kind := body.get("kind"), str) or kind not in CHECKS:
        raise ValueError(f"give a check with its kind: {' or '.join(CHECKS)}")
    return CHECKS[kind].model_validate(body)


NewCheck = Annotated[Any, PlainValidator(_by_kind, json_schema_input_type=Check), Body()]


def _document(row: CheckRow) -> Document:
    return row.document | {"check": row.stated, "result": row.result}


def _fit(call: Call, id: str) -> Document:
    path, key = f"/v1/fits/{id}", call.caller.key
    found = anyio.from_thread.run(call.context.ask, "materials-svc", path, key) if id.isidentifier() else None
    if found is None:
        raise missing(id, f"There is no fit with the id {id[:200]!r}. On a server, name a fit by its id in /v1/fits.")
    return dict(found["result"])


def _stress_model(call: Call, stated: StressModelFile | str) -> tuple[StressModel, list[CheckInput]]:
    if not isinstance(stated, str):
        raise InputError("hot_spot.stress_model: upload the file to /v1/stress-models, and give its id here.")
    source = source_of(call.records.get(StressModelRow, stated, "hot_spot.stress_model").document)
    files = [file for original in (source.original, *source.tables) for file in original.inputs("stress_model")]
    return load_stress_model(call.context.store, source), [CheckInput(**file.model_dump()) for file in files]


def _result(call: Call, check: Check) -> tuple[CheckResult, str | None]:
    """And the id of its material."""
    from castproof.checks.run import run_check  # slow to import

    material, material_id = check.material, None
    if isinstance(material, str):
        found = MaterialRecord.model_validate(find_material(call, material))
        material, material_id = found.sheet(), found.id
    documents = {id: _fit(call, id) for id in dict.fromkeys(check.named_fits())}
    fits: dict[str, Fit] = {id: TypeAdapter(Fit).validate_python(document) for id, document in documents.items()}
    inputs = [CheckInput(role="fit", name=id, sha256=digest(document)) for id, document in documents.items()]
    hot_spot = hot_spot_of(check)
    model, files = _stress_model(call, hot_spot.stress_model) if hot_spot else (None, [])
    return run_check(check, material, fits, model, files + inputs), material_id


def _create(call: Call, check: Check) -> Response:
    once = call.once(check)
    if earlier := call.records.earlier(CheckRow, once):
        return created(router, _document(earlier))
    result, material_id = _result(call, check)
    columns: Document = {"kind": check.kind, "outcome": result.outcome}
    summary = CheckSummary(**call.stamp(CheckRow.new_id()), **columns, name=check.name, material_id=material_id)
    row = CheckRow.of(summary, stated=check.model_dump(mode="json"), result=result.model_dump(mode="json"), **columns)
    return created(router, _document(call.records.add(row, once)))


@router.post("", status_code=201, response_model=CheckRecord)
async def create_check(call: Annotated[Call, creates("engineer")], check: NewCheck) -> Response:
    """Calculates and stores a design check. One that misses a requirement is still created: see its outcome."""
    return await run_sync(_create, call, check, limiter=_mesh_turn if hot_spot_of(check) else None)


@router.get("", response_model=Page[CheckSummary])
def list_checks(call: Reading, query: Annotated[CheckQuery, Query()]) -> Response:
    unlisted = (defer(CheckRow.stated), defer(CheckRow.result))  # type: ignore[arg-type]
    return JSONResponse(call.records.page(CheckRow, query, options=unlisted))


@router.get("/{id}", response_model=CheckRecord)
def get_check(call: Reading, id: str) -> Response:
    return JSONResponse(_document(call.records.get(CheckRow, id)))


def _sheet(record: CheckRecord) -> "Printable":
    from castproof.report.check_sheet import calculation_sheet  # slow to import

    return calculation_sheet(record.result, record.created_at, record.id)


@router.get("/{id}/report", response_class=Response, responses=PRINTED)
async def get_check_report(call: Reading, id: str, query: Annotated[ReportQuery, Query()]) -> Response:
    """The calculation sheet, as one HTML file or as a PDF."""
    record = CheckRecord.model_validate(_document(await run_sync(call.records.get, CheckRow, id)))
    return await printed(call, query, lambda: _sheet(record), "check", record.name or record.id)
