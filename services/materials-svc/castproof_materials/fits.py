"""The routes for fits and their plots."""

import threading
from typing import Annotated, Any, Literal

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from pydantic import Field, TypeAdapter, ValidationError
from sqlalchemy.orm import defer

from castproof.errors import InputError
from castproof.schemas.base import Model, Name
from castproof.schemas.fit_kinds import KINDS
from castproof.schemas.fits import Fit, FitKind
from castproof.schemas.lab_records import FitRecord, FitSummary, NewFit, SeriesRecord
from castproof.schemas.material import Material
from castproof.schemas.problems import describe
from castproof.schemas.records import Page
from castproof.service.access import Call, Reading, creates
from castproof.service.records import Document, PageQuery
from castproof.service.routing import created, resource
from castproof_materials import catalogue
from castproof_materials.series import rows_of
from castproof_materials.tables import FitRow, SeriesRow

router = resource("fits")
MEDIA_TYPES = {"png": "image/png", "svg": "image/svg+xml", "pdf": "application/pdf"}
_turns = threading.Semaphore(2)  # more fits at once would only cost memory


class FitQuery(PageQuery):
    test_series: Name | None = None
    kind: FitKind | None = None


class PlotQuery(Model):
    format: Literal["png", "svg", "pdf"] = Field("png", description="Of the image.")


def fit_of(row: FitRow) -> Fit:
    return TypeAdapter(Fit).validate_python(row.result)


def _document(row: FitRow) -> Document:
    return row.document | {"result": row.result}


def _settings(kind: FitKind, stated: dict[str, Any]) -> Model:
    try:
        return KINDS[kind].settings.model_validate(stated)
    except ValidationError as error:
        faults = describe([fault | {"loc": ("settings", *fault["loc"])} for fault in error.errors()])
        takes = ", ".join(KINDS[kind].settings.model_fields)
        raise InputError(f"{faults}\nA fit of the kind {kind} takes {takes}.") from None


@router.post("", status_code=201, response_model=FitRecord)
def create_fit(call: Annotated[Call, creates("engineer")], new: NewFit) -> Response:
    """Evaluates a test series. Name the fit in a material's `fits` to use it."""
    from castproof.lab.evaluate import evaluate  # slow to import

    def find_material(name: str) -> Material:
        return catalogue.find(call.records, name, "material").sheet().for_release()

    once = call.once(new.test_series, new.settings)
    if earlier := call.records.earlier(FitRow, once):
        return created(router, _document(earlier))
    series = SeriesRecord.model_validate(call.records.get(SeriesRow, new.test_series, "test_series").document)
    settings = _settings(series.kind, new.settings)
    with _turns:
        fit = evaluate(series.kind, rows_of(call.context.store, series), settings, find_material, series.notes)
    columns: Document = {"test_series": series.id, "kind": series.kind}
    summary = FitSummary(**call.stamp(FitRow.new_id()), **columns, settings=settings.model_dump())
    row = FitRow.of(summary, result=fit.model_dump(mode="json"), **columns)
    return created(router, _document(call.records.add(row, once)))


@router.get("", response_model=Page[FitSummary])
def list_fits(call: Reading, query: Annotated[FitQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(FitRow, query, options=(defer(FitRow.result),)))  # type: ignore[arg-type]


@router.get("/{id}", response_model=FitRecord)
def get_fit(call: Reading, id: str) -> Response:
    return JSONResponse(_document(call.records.get(FitRow, id)))


@router.get("/{id}/plot", response_class=Response, responses={200: {"content": {t: {} for t in MEDIA_TYPES.values()}}})
def get_fit_plot(call: Reading, id: str, query: Annotated[PlotQuery, Query()]) -> Response:
    """The tests with the fitted curve."""
    row = call.records.get(FitRow, id)
    from castproof.report.plots import plot_fit  # slow to import

    title = call.records.get(SeriesRow, row.test_series).document["name"]
    return Response(plot_fit(fit_of(row), title, query.format), media_type=MEDIA_TYPES[query.format])
