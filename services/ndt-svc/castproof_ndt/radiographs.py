"""Radiographs: one or two film scans of a gauge, and the density that they show."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.formats.volumes.films import read_film
from castproof.ndt.radiograph import evaluate_films
from castproof.schemas.records import NewRadiograph, Page, RadiographRecord
from castproof.service.access import Call, Reading, creates
from castproof.service.multipart import FileField
from castproof.service.routing import resource
from castproof.service.uploads import Upload, UploadForm
from castproof_ndt.calibrations import find_calibration
from castproof_ndt.tables import Radiograph, SerialQuery

router = resource("radiographs")


def _convert(call: Call, upload: Upload[NewRadiograph]) -> Radiograph:
    stated = upload.stated
    calibration = find_calibration(call, stated.calibration) if stated.calibration else None
    files = [upload.file, *upload.files.get("second_file", [])]
    films = {}
    for file in files:
        name = file.stored.name
        films[f"{name} (second view)" if name in films else name] = read_film(file.path, name)
    record = RadiographRecord(
        **call.stamp(upload.id),
        **stated.model_dump(),
        files=[file.stored for file in files],
        result=evaluate_films(films, stated, stated.nominal_density_g_cm3, calibration),
    )
    return Radiograph.of(record, serial=record.serial)


FORM = UploadForm(
    Radiograph,
    NewRadiograph,
    {
        "file": FileField("A film's scan, cropped to the gauge: TIFF, PNG or DICONDE.", "first"),
        "second_file": FileField("A second view, at 90° to the first.", "second"),
    },
    _convert,
)


@router.post("", status_code=201, response_model=RadiographRecord, openapi_extra=FORM.openapi())
async def upload_radiograph(call: Annotated[Call, creates("inspector")]) -> Response:
    """Answers with the density and the likely fracture position, or says that the metal is sound."""
    return await FORM.receive(call, router)


@router.get("", response_model=Page[RadiographRecord])
def list_radiographs(call: Reading, query: Annotated[SerialQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(Radiograph, query))


@router.get("/{id}", response_model=RadiographRecord)
def get_radiograph(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(Radiograph, id).document)
