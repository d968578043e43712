"""The routes for the files of a component: stress models and load files."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Any

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from pydantic import Field

from castproof.errors import InputError
from castproof.formats.bundles import MissingFileError
from castproof.formats.fe.reading import stress_model_files
from castproof.formats.tables.reading import table_files
from castproof.formats.tables.summary import summarise_load_file
from castproof.schemas.base import Model
from castproof.schemas.job import MAX_TABLES, StressUnits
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


def original_of(table: type[Row], record: Document, file: Document | None = None) -> Original:
    """Of the record's own file, or of another that came with it."""
    file = file or record
    data = [original_of(table, record, named) for named in file.get("data", [])]
    path = original_path(table, record["id"], file["sha256"])
    return Original(path=path, name=file["name"], sha256=file["sha256"], data=data)


def source_of(record: Document) -> StressModelSource:
    return StressModelSource(
        original=original_of(StressModelRow, record),
        tables=[original_of(StressModelRow, record, table) for table in record.get("tables", [])],
        length_unit=record["length_unit"],
        stress_unit=record["stress_unit"],
    )


def _stored(upload: Upload[Any], files_of: Callable[[Path, str], Sequence[Path]]) -> Document:
    """The upload's file with the data that it names, in that order."""
    file, sent = upload.file, {part.path: part.stored for part in upload.files.get("data", [])}
    try:
        _, *named = files_of(file.path, file.stored.name)
    except MissingFileError as error:
        raise InputError(
            f"data: {file.stored.name} needs {error.member}. Send it in this field under that name, or both in one zip."
        ) from None
    if unused := sent.keys() - named:
        raise InputError(f"data: {file.stored.name} does not name {min(unused).name}. Leave that file out.")
    if folders := [path for path in named if path not in sent]:
        raise InputError(f"data: {file.stored.name} names {folders[0].name}, which is no file. Correct that name.")
    data = [sent[path].model_dump() | {"name": path.relative_to(file.path.parent).as_posix()} for path in named]
    return file.stored.model_dump() | {"data": data}


def _convert_stress_model(call: Call, upload: Upload[StressUnits]) -> StressModelRow:
    tables = upload.files.get("tables", [])
    if len(tables) > MAX_TABLES:
        raise InputError(f"tables: there are more than {MAX_TABLES:,}. Zip them with the mesh.")
    stated = call.stamp(upload.id) | _stored(upload, stress_model_files) | upload.stated.model_dump()
    stated["tables"] = [table.stored.model_dump() for table in tables]
    paths = [file.path for file in (upload.file, *tables)]
    found = inspect_and_cache(call.context.store, source_of(stated), paths, upload.scratch)
    return StressModelRow.of(StressModelRecord(**stated, **found), sha256=stated["sha256"])


def _convert_load_file(call: Call, upload: Upload[Model]) -> LoadFileRow:
    stored = _stored(upload, table_files)
    summary = summarise_load_file(upload.file.path, stored["name"])
    record = LoadFileRecord(**call.stamp(upload.id), **stored, summary=summary)
    return LoadFileRow.of(record, sha256=record.sha256)


STRESS_MODEL_FORM = UploadForm(
    StressModelRow,
    StressUnits,
    {
        "file": FileField("An FE result, or the mesh of one, also gzipped; or a zip of all its files.", "model"),
        "data": FileField("A file that an .inp mesh includes, under the name that it gives.", "model", many=True),
        "tables": FileField("A further listing, or a stress table. Their order is the cases'.", "tables", many=True),
    },
    _convert_stress_model,
)
LOAD_FILE_FORM = UploadForm(
    LoadFileRow,
    Model,
    {
        "file": FileField("A spectrum, a Markov matrix or a run, also gzipped or zipped.", "load"),
        "data": FileField("The other half of a Bladed or HAWC2 run.", "load", many=True),
    },
    _convert_load_file,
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
    """Give its id as the `file` of a spectrum or a run. Its columns are checked when the component is registered."""
    return await LOAD_FILE_FORM.receive(call, load_files)


@load_files.get("", response_model=Page[LoadFileRecord])
def list_load_files(call: Reading, query: Annotated[FileQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(LoadFileRow, query))


@load_files.get("/{id}", response_model=LoadFileRecord)
def get_load_file(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(LoadFileRow, id).document)
