"""Scans: a volume with its settings, and perhaps a mask."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy.orm import registry
from sqlmodel import Field

from castproof.errors import InputError
from castproof.formats.volumes import Volume, open_mask, open_volume, volume_files
from castproof.schemas.base import Name
from castproof.schemas.records import NewScan, Page, ScanGrid, ScanRecord, StoredFile, StoredVolume
from castproof.service.access import Call, Reading, creates
from castproof.service.arrays import write_array
from castproof.service.multipart import FileField
from castproof.service.records import PageQuery, Row
from castproof.service.routing import resource
from castproof.service.uploads import Upload, UploadForm, folder_of

router = resource("scans")
DATA_FIELDS = {"file": "data", "mask": "mask_data"}


class Table(Row, registry=registry()):
    """The base of ndt-svc's tables."""


class Scan(Table, table=True):
    __tablename__ = "scans"
    noun, prefix = "scan", "scan"

    serial: str | None = Field(default=None, index=True)


class ScanQuery(PageQuery):
    serial: Name | None = None


def _files_of(upload: Upload[NewScan], field: str) -> list[StoredFile]:
    """A volume's header, then the data files that it names: these and no others must have been sent."""
    header, data_field = upload.files[field][0], DATA_FIELDS[field]
    folder, name = header.path.parent, header.stored.name
    sent = {file.path: file.stored for file in upload.files.get(data_field, [])}
    named = volume_files(header.path)[1:]
    if missing := [path.relative_to(folder) for path in named if path not in sent]:
        raise InputError(f"{data_field}: {name} is a detached header. Send {missing[0]} in this field, by that name.")
    if unused := sent.keys() - named:
        raise InputError(f"{data_field}: {name} does not name {min(unused).relative_to(folder)}. Leave that file out.")
    return [header.stored, *(sent[path] for path in named)]


def _store(call: Call, id: str, name: str, volume: Volume, files: list[StoredFile]) -> StoredVolume:
    array = f"{folder_of(Scan, id)}/{name}.zarr"
    write_array(call.context.store, array, volume.voxels, volume.grid.shape, try_bytes=name == "mask")
    return StoredVolume(files=files, array=array)


def _convert(call: Call, upload: Upload[NewScan]) -> Scan:
    if "mask_data" in upload.files and "mask" not in upload.files:
        raise InputError("mask: the header that belongs to mask_data is missing.")
    files = {field: _files_of(upload, field) for field in DATA_FIELDS if field in upload.files}
    volume = open_volume(upload.file.path, upload.stated.length_unit, upload.scratch)
    mask = open_mask(upload.files["mask"][0].path, volume, upload.scratch) if "mask" in files else None
    grid = volume.grid
    record = ScanRecord(
        **call.stamp(upload.id),
        **upload.stated.model_dump(),
        name=upload.file.stored.name,
        grid=ScanGrid(shape=grid.shape, origin_mm=grid.origin_mm.tolist(), steps_mm=grid.axes_mm.T.tolist()),
        values=_store(call, upload.id, "values", volume, files["file"]),
        mask=mask and _store(call, upload.id, "mask", mask, files["mask"]),
        notes=list(volume.notes),
    )
    return Scan.of(record, serial=record.serial)


FORM = UploadForm(
    Scan,
    NewScan,
    {
        "file": FileField("The volume: NRRD, also gzipped.", "scan"),
        "data": FileField("The data of a detached header, under the name that the header gives.", "scan", many=True),
        "mask": FileField("A volume on the scan's grid; non-zero marks shrinkage.", "mask"),
        "mask_data": FileField("As data, for the mask.", "mask", many=True),
    },
    _convert,
    json_fields=("to_part",),
)


@router.post("", status_code=201, response_model=ScanRecord, openapi_extra=FORM.openapi())
async def upload_scan(call: Annotated[Call, creates("inspector")]) -> Response:
    """Answers once the whole file has been read and converted."""
    return await FORM.receive(call, router)


@router.get("", response_model=Page[ScanRecord])
def list_scans(call: Reading, query: Annotated[ScanQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(Scan, query))


@router.get("/{id}", response_model=ScanRecord)
def get_scan(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(Scan, id).document)
