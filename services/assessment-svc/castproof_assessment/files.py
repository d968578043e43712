"""The routes for the files of a component: stress models and load files."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.job import StressUnits
from castproof.schemas.records import LoadFileRecord, Page, StressModelRecord
from castproof.service.access import Call, Reading, creates
from castproof.service.multipart import FileField
from castproof.service.records import Document, PageQuery, Row
from castproof.service.routing import resource
from castproof.service.uploads import Upload, UploadForm, original_path
from castproof_assessment.model_reader import inspect_and_cache
from castproof_assessment.order import Original, StressModelSource
from castproof_assessment.tables import LoadFileRow, StressModelRow

stress_models = resource("stress-models")
load_files = resource("load-files")
Uploading = Annotated[Call, creates("engineer")]


class FileQuery(PageQuery):
    sha256: Annotated[str, Field(pattern="^[0-9a-f]{64}$")] | None = None


def original_of(table: type[Row], record: Document) -> Original:
    path = original_path(table, record["id"], record["sha256"])
    return Original(path=path, name=record["name"], sha256=record["sha256"])


def source_of(record: Document) -> StressModelSource:
    original = original_of(StressModelRow, record)
    return StressModelSource(original=original, length_unit=record["length_unit"], stress_unit=record["stress_unit"])


def _convert_stress_model(call: Call, upload: Upload[StressUnits]) -> StressModelRow:
    stated = call.stamp(upload.id) | upload.file.stored.model_dump() | upload.stated.model_dump()
    found = inspect_and_cache(call.context.store, source_of(stated), upload.file.path, upload.scratch)
    return StressModelRow.of(StressModelRecord(**stated, **found), sha256=stated["sha256"])


def _convert_load_file(call: Call, upload: Upload[Model]) -> LoadFileRow:
    record = LoadFileRecord(**call.stamp(upload.id), **upload.file.stored.model_dump())
    return LoadFileRow.of(record, sha256=record.sha256)


STRESS_MODEL_FORM = UploadForm(
    StressModelRow,
    StressUnits,
    {"file": FileField("A CalculiX .frd or a .vtu, also gzipped.", "model")},
    _convert_stress_model,
)
LOAD_FILE_FORM = UploadForm(
    LoadFileRow, Model, {"file": FileField("A spectrum, a Markov matrix or a run.", "load")}, _convert_load_file
)


@stress_models.post("", status_code=201, response_model=StressModelRecord, openapi_extra=STRESS_MODEL_FORM.openapi())
async def upload_stress_model(call: Uploading) -> Response:
    """Answers once the whole file has been read."""
    return await STRESS_MODEL_FORM.receive(call, stress_models)


@stress_models.get("", response_model=Page[StressModelRecord])
def list_stress_models(call: Reading, query: Annotated[FileQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(StressModelRow, query))


@stress_models.get("/{id}", response_model=StressModelRecord)
def get_stress_model(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(StressModelRow, id).document)


@load_files.post("", status_code=201, response_model=LoadFileRecord, openapi_extra=LOAD_FILE_FORM.openapi())
async def upload_load_file(call: Uploading) -> Response:
    """Give its id as the `file` of a spectrum or a run. It is checked when the component is registered."""
    return await LOAD_FILE_FORM.receive(call, load_files)


@load_files.get("", response_model=Page[LoadFileRecord])
def list_load_files(call: Reading, query: Annotated[FileQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(LoadFileRow, query))


@load_files.get("/{id}", response_model=LoadFileRecord)
def get_load_file(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(LoadFileRow, id).document)
