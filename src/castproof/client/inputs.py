"""What a job or a check names on disk, as records of a server. Files that it has are not sent again."""

import hashlib
import json
from pathlib import Path
from typing import Any

from castproof.client.api import Api, path_of
from castproof.client.connection import RoleError
from castproof.client.form import FormFile
from castproof.client.parcel import Parcel, parts_of
from castproof.formats.paths import locate
from castproof.schemas.check_results import CheckRecord
from castproof.schemas.checks import Check, hot_spot_of
from castproof.schemas.job import Component, ScanFile, StressModelFile, StressUnits
from castproof.schemas.records import (
    ComponentRecord,
    LoadFileRecord,
    MaterialRecord,
    ScanRecord,
    StressModelRecord,
    load_files_of,
)
from castproof.schemas.volume import VolumeLayout


def latest_material(api: Api, name: str) -> MaterialRecord | None:
    return next(api.items(MaterialRecord, "/v1/materials", name=name), None)


def component_id(api: Api, component: Component | str, folder: Path) -> str:
    if isinstance(component, str):  # a wrong id shall fail before the scans are sent
        return api.get(ComponentRecord, path_of("components", component)).id
    try:
        return register_component(api, component, folder).id
    except RoleError as error:
        raise RoleError(f"{error} With your key, name a registered component in the job: `component: ID`.") from None


def register_component(api: Api, component: Component, folder: Path) -> ComponentRecord:
    body = component.model_dump(mode="json", exclude_unset=True)
    if isinstance(component.material, str) and (latest := latest_material(api, component.material)):
        body["material"] = latest.id  # so that a later revision makes another component
    body["stress_model"] = _stress_model_id(api, component.stress_model, folder)
    ids: dict[str, str] = {}
    for file in load_files_of(component):
        ids[file] = _load_file_id(api, locate(folder, file), taken=set(ids.values()))
    for load in body.get("loads") or [body["load"]]:
        for holder in load.get("runs", [load]):
            if holder.get("file"):
                holder["file"] = ids[holder["file"]]
    content = hashlib.sha256(json.dumps(body, sort_keys=True).encode()).hexdigest()
    return api.post(ComponentRecord, "/v1/components", body, content)


def upload_scan(api: Api, scan: ScanFile, folder: Path, serial: str | None) -> ScanRecord:
    from castproof.formats.volumes.scans import scan_settings  # slow to import

    fields = scan_settings(scan, folder).model_dump(mode="json") | {"serial": serial}
    files = _volume_parts("file", "data", locate(folder, scan.file), scan)
    files += _volume_parts("mask", "mask_data", locate(folder, scan.mask), VolumeLayout()) if scan.mask else []
    return Parcel(api, files).send(ScanRecord, "/v1/scans", fields)


def store_check(api: Api, check: Check, folder: Path) -> CheckRecord:
    body: dict[str, Any] = check.model_dump(mode="json", exclude_unset=True) | {"kind": check.kind}
    if (spot := hot_spot_of(check)) and not isinstance(spot.stress_model, str):
        body["local"]["hot_spot"]["stress_model"] = _stress_model_id(api, spot.stress_model, folder)
    return api.post(CheckRecord, "/v1/checks", body)


def _stress_model_id(api: Api, model: StressModelFile, folder: Path) -> str:
    from castproof.formats.fe.reading import stress_model_files  # slow to import

    path, units = locate(folder, model.file), model.model_dump(include=set(StressUnits.model_fields))
    parts = parts_of("file", "data", path, stress_model_files(path, model.file))
    tables = [locate(folder, table) for table in model.tables]
    parts += [("tables", f"{number}/{table.name}", table) for number, table in enumerate(tables, 1)]  # may be alike
    parcel = Parcel(api, parts)
    for known in api.items(StressModelRecord, "/v1/stress-models", sha256=parcel.first_sha256):
        same_files = parcel.is_stored_as(file=[known], data=known.data, tables=known.tables)
        if same_files and known.model_dump(include=set(units)) == units:
            return known.id
    return parcel.send(StressModelRecord, "/v1/stress-models", units).id


def _load_file_id(api: Api, path: Path, taken: set[str]) -> str:
    from castproof.formats.tables.reading import table_files  # slow to import

    parcel = Parcel(api, parts_of("file", "data", path, table_files(path, str(path))))
    for known in api.items(LoadFileRecord, "/v1/load-files", sha256=parcel.first_sha256):
        if parcel.is_stored_as(file=[known], data=known.data) and known.id not in taken:
            return known.id
    return parcel.send(LoadFileRecord, "/v1/load-files", {}).id


def _volume_parts(field: str, data_field: str, path: Path, stated: VolumeLayout) -> list[FormFile]:
    from castproof.formats.volumes.reading import volume_files  # slow to import

    return parts_of(field, data_field, path, volume_files(path, stated=stated))
