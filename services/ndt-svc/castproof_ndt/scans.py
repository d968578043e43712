"""Scans: a volume with its settings, and perhaps a mask."""

from pathlib import Path
from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.errors import InputError
from castproof.formats.bundles import MissingFileError
from castproof.formats.volumes.reading import Volume, volume_files
from castproof.formats.volumes.scans import open_volumes
from castproof.ndt.placement import fit_placement
from castproof.schemas.calibration import Samples
from castproof.schemas.records import NewScan, Page, ScanGrid, ScanRecord, StoredVolume, StoredVolumeFile
from castproof.schemas.volume import VolumeLayout
from castproof.service.access import Call, Reading, creates
from castproof.service.arrays import write_array
from castproof.service.multipart import FileField
from castproof.service.routing import resource
from castproof.service.sweeping import folder_of
from castproof.service.uploads import Upload, UploadForm, original_path
from castproof_ndt.calibrations import find_calibration
from castproof_ndt.tables import Scan, SerialQuery

router = resource("scans")
DATA_FIELDS = {"file": "data", "mask": "mask_data"}


def _volume_path(upload: Upload[NewScan], field: str) -> Path | None:
    """The file of that field. Without one, the files of its data field are a folder, such as one of slices."""
    if field in upload.files:
        return upload.files[field][0].path
    if not (parts := upload.files.get(DATA_FIELDS[field])):
        return None
    root = upload.scratch / FORM.files[field].folder
    tops = {root / part.path.relative_to(root).parts[0] for part in parts}
    return top if len(tops) == 1 and (top := tops.pop()).is_dir() else root


def _with_samples(call: Call, stated: NewScan) -> tuple[NewScan, str | None]:
    """The settings with a calibration's samples in place of its id, and that id."""
    if not isinstance(id := stated.calibration, str):
        return stated, None
    samples = Samples(**find_calibration(call, id).model_dump(include=set(Samples.model_fields)))
    return stated.model_copy(update={"calibration": samples}), id


def _files_of(upload: Upload[NewScan], field: str, path: Path, stated: VolumeLayout) -> list[StoredVolumeFile]:
    """The files that a volume rests on: these and no others must have been sent."""
    data_field = DATA_FIELDS[field]
    sent = {file.path: file.stored for name in (field, data_field) for file in upload.files.get(name, [])}
    try:
        used = volume_files(path, stated=stated)
    except MissingFileError as error:
        raise InputError(
            f"{data_field}: {path.name} is a detached header. Send {error.member} in this field, by that name."
        ) from None
    if field in upload.files and (unused := sent.keys() - used):
        extra = min(unused).relative_to(path.parent)
        raise InputError(f"{data_field}: {path.name} does not name {extra}. Leave that file out.")
    return [
        StoredVolumeFile(
            **sent[file].model_dump(),
            path=file.relative_to(path.parent).as_posix(),
            original=original_path(Scan, upload.id, sent[file].sha256),
        )
        for file in used
    ]


def _store(call: Call, id: str, name: str, volume: Volume, files: list[StoredVolumeFile]) -> StoredVolume:
    array = f"{folder_of(Scan, id)}/{name}.zarr"
    write_array(call.context.store, array, volume.voxels, volume.grid.shape, try_bytes=name == "mask")
    return StoredVolume(files=files, array=array)


def _convert(call: Call, upload: Upload[NewScan]) -> Scan:
    path, mask_path = _volume_path(upload, "file") or upload.file.path, _volume_path(upload, "mask")
    stated, calibration_id = _with_samples(call, upload.stated)
    files = _files_of(upload, "file", path, stated)
    mask_files = _files_of(upload, "mask", mask_path, VolumeLayout()) if mask_path else []
    volume, mask = open_volumes(path, mask_path, stated, upload.scratch)
    grid = volume.grid
    record = ScanRecord(
        **call.stamp(upload.id),
        **stated.model_dump(),
        name=path.name,
        calibration_id=calibration_id,
        placement=fit_placement(stated.reference_points, path.name) if stated.reference_points else None,
        summary=volume.summary(),
        grid=ScanGrid(shape=grid.shape, origin_mm=grid.origin_mm.tolist(), steps_mm=grid.axes_mm.T.tolist()),
        values=_store(call, upload.id, "values", volume, files),
        mask=mask and _store(call, upload.id, "mask", mask, mask_files),
        notes=list(volume.notes),
    )
    return Scan.of(record, serial=record.serial)


FORM = UploadForm(
    Scan,
    NewScan,
    {
        "file": FileField("The volume in any format that is read; also gzipped, or several files in a zip.", "scan"),
        "data": FileField("The files that a header names or, without file, all files of a folder.", "scan", many=True),
        "mask": FileField("A volume on the scan's grid; non-zero marks shrinkage.", "mask"),
        "mask_data": FileField("As data, for the mask.", "mask", many=True),
    },
    _convert,
    json_fields=("to_part", "reference_points", "calibration", "spacing_mm", "origin_mm", "shape"),
    in_place_of_file="data",
)


@router.post("", status_code=201, response_model=ScanRecord, openapi_extra=FORM.openapi())
async def upload_scan(call: Annotated[Call, creates("inspector")]) -> Response:
    """Answers once the whole file has been read and converted."""
    return await FORM.receive(call, router)


@router.get("", response_model=Page[ScanRecord])
def list_scans(call: Reading, query: Annotated[SerialQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(Scan, query))


@router.get("/{id}", response_model=ScanRecord)
def get_scan(call: Reading, id: str) -> Response:
    return JSONResponse(call.records.get(Scan, id).document)
