"""The routes for test series: a lab's table, kept as it came, and its rows as they were read."""

import json
from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.errors import ExecutionError
from castproof.schemas.fit_kinds import KINDS
from castproof.schemas.fits import FitKind
from castproof.schemas.lab_records import NewSeries, SeriesRecord
from castproof.schemas.records import Page
from castproof.schemas.specimens import Specimen
from castproof.service.access import Call, Reading, creates
from castproof.service.multipart import FileField
from castproof.service.records import PageQuery
from castproof.service.routing import resource
from castproof.service.store import Store
from castproof.service.sweeping import folder_of
from castproof.service.uploads import Upload, UploadForm
from castproof_materials.tables import SeriesRow

router = resource("test-series")


class SeriesQuery(PageQuery):
    kind: FitKind | None = None


def _rows_path(id: str) -> str:
    return f"{folder_of(SeriesRow, id)}/rows.json"


def _convert(call: Call, upload: Upload[NewSeries]) -> SeriesRow:
    from castproof.formats.tables.lab_tables import read_series  # slow to import
    from castproof.formats.tables.reading import read_table

    stated, stored = upload.stated, upload.file.stored
    rows, notes = read_series(read_table(upload.file.path, stored.name), stated.kind, stated)
    text = json.dumps([row.model_dump(exclude_none=True) for row in rows])
    call.context.store.write(_rows_path(upload.id), text.encode())
    record = SeriesRecord(
        **call.stamp(upload.id), **stored.model_dump(), **stated.model_dump(), rows=len(rows), notes=notes
    )
    return SeriesRow.of(record, kind=stated.kind)


def rows_of(store: Store, series: SeriesRecord) -> list[Specimen]:
    try:
        return [KINDS[series.kind].row(**row) for row in json.loads(store.read(_rows_path(series.id)) or b"")]
    except (ValueError, TypeError):
        raise ExecutionError(f"The rows of {series.name} are lost or damaged in the store. Upload it again.") from None


SERIES_FORM = UploadForm(
    SeriesRow,
    NewSeries,
    {"file": FileField("A table with one row for each test.", "table")},
    _convert,
    json_fields=("where", "columns"),
)


@router.post("", status_code=201, response_model=SeriesRecord, openapi_extra=SERIES_FORM.openapi())
async def upload_test_series(call: Annotated[Call, creates("engineer")]) -> Response:
    """Reads the table for one kind of fit. `where` and `columns` are JSON lists."""
    return await SERIES_FORM.receive(call, router)


@router.get("", response_model=Page[SeriesRecord])
def list_test_series(call: Reading, query: Annotated[SeriesQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(SeriesRow, query))


@router.get("/{id}", response_model=SeriesRecord)
def get_test_series(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(SeriesRow, id).document)
