"""Calibrations: a line from a signal to the density of weighed samples."""

from typing import Annotated, Any

import anyio
from fastapi import Query, Response
from fastapi.responses import JSONResponse
from pydantic import ValidationError

from castproof.errors import InputError
from castproof.formats.tables.sample_tables import read_samples
from castproof.ndt.calibration import fit_calibration
from castproof.schemas.calibration import CalibrationHead, Samples
from castproof.schemas.problems import describe
from castproof.schemas.records import CalibrationRecord, Page
from castproof.service.access import Call, Reading, creates
from castproof.service.multipart import FileField
from castproof.service.records import PageQuery
from castproof.service.routing import MAX_JSON_BYTES, created, limited_body, parse_json, resource
from castproof.service.uploads import Upload, UploadForm
from castproof_ndt.tables import CalibrationRow

router = resource("calibrations")


def find_calibration(call: Call, id: str) -> CalibrationRecord:
    return CalibrationRecord.model_validate(call.records.get(CalibrationRow, id, "calibration").document)


def _fitted(call: Call, id: str, samples: Samples) -> CalibrationRow:
    return CalibrationRow.of(CalibrationRecord(**call.stamp(id), **fit_calibration(samples).model_dump()))


def _from_table(call: Call, upload: Upload[CalibrationHead]) -> CalibrationRow:
    samples = read_samples(upload.file.path, upload.file.stored.name)
    return _fitted(call, upload.id, Samples(**upload.stated.model_dump(), samples=samples))


def _from_json(call: Call, body: bytes) -> CalibrationRow:
    try:
        samples = Samples.model_validate(parse_json(body, "The body"))
    except ValidationError as error:
        raise InputError(describe(error.errors())) from None
    return call.records.add(_fitted(call, CalibrationRow.new_id(), samples), call.once(samples))


FORM = UploadForm(
    CalibrationRow,
    CalibrationHead,
    {"file": FileField("A table with the columns signal and density_g_cm3.", "samples")},
    _from_table,
)


def _either_body() -> dict[str, Any]:
    extra = FORM.openapi()
    as_json = {"application/json": {"schema": {"$ref": "#/components/schemas/Samples"}}}
    extra["requestBody"]["content"] = as_json | extra["requestBody"]["content"]
    return extra


@router.post("", status_code=201, response_model=CalibrationRecord, openapi_extra=_either_body())
async def create_calibration(call: Annotated[Call, creates("inspector")]) -> Response:
    """Fits a straight line to weighed samples, given as JSON or as a table."""
    if not call.request.headers.get("content-type", "").lower().startswith("application/json"):
        return await FORM.receive(call, router)
    body = b"".join([piece async for piece in limited_body(call.request, MAX_JSON_BYTES)])
    return created(router, (await anyio.to_thread.run_sync(_from_json, call, body)).document)


@router.get("", response_model=Page[CalibrationRecord])
def list_calibrations(call: Reading, query: Annotated[PageQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(CalibrationRow, query))


@router.get("/{id}", response_model=CalibrationRecord)
def get_calibration(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(CalibrationRow, id).document)
