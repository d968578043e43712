"""Fits, materials and spots on a server, for the command line."""

from pathlib import Path

from castproof.client.api import Api, path_of
from castproof.client.inputs import latest_material
from castproof.client.parcel import Parcel
from castproof.formats.paths import locate
from castproof.schemas.base import Model
from castproof.schemas.fit_kinds import Selection
from castproof.schemas.fits import FitKind
from castproof.schemas.lab_records import FitRecord, SeriesRecord, SpotRecord
from castproof.schemas.material import DataSheet, NewMaterial
from castproof.schemas.records import CalibrationRecord, MaterialRecord, RadiographRecord
from castproof.schemas.spot import FilmFiles, SpotFile


def store_fit(api: Api, kind: FitKind, table: Path, selection: Selection, settings: Model) -> FitRecord:
    fields = selection.model_dump(exclude_defaults=True) | {"kind": kind}
    series = Parcel(api, [("file", table.name, table)]).send(SeriesRecord, "/v1/test-series", fields)
    body = {"test_series": series.id, "settings": settings.model_dump(mode="json", exclude_unset=True)}
    return api.post(FitRecord, "/v1/fits", body)


def find_material(api: Api, name_or_id: str) -> MaterialRecord:
    return api.get(MaterialRecord, path_of("materials", name_or_id))


def store_material(api: Api, new: NewMaterial) -> MaterialRecord:
    return api.post(MaterialRecord, "/v1/materials", new.model_dump(mode="json", exclude_none=True))


def store_sheet(api: Api, sheet: DataSheet) -> MaterialRecord:
    """As the next revision of its name, unless the latest says the same."""
    latest = latest_material(api, sheet.name)
    if latest and latest.given_values() == sheet.given_values() and latest.sources.items() >= sheet.sources.items():
        return latest
    return store_material(api, NewMaterial(**sheet.model_dump(exclude={"revision"})))


def _radiograph_id(api: Api, films: FilmFiles, folder: Path, nominal_density_g_cm3: float) -> str:
    paths = [locate(folder, file) for file in films.files]
    parcel = Parcel(
        api, [(field, path.name, path) for field, path in zip(("file", "second_file"), paths, strict=False)]
    )
    fields = films.model_dump(exclude={"files", "calibration"}) | {"nominal_density_g_cm3": nominal_density_g_cm3}
    if films.calibration:
        fields["calibration"] = api.post(CalibrationRecord, "/v1/calibrations", films.calibration.model_dump()).id
    return parcel.send(RadiographRecord, "/v1/radiographs", fields).id


def store_spot(api: Api, spot: SpotFile, folder: Path) -> SpotRecord:
    body, material = spot.model_dump(mode="json", exclude_unset=True), spot.material
    if isinstance(material, str):
        found = find_material(api, material)
        body["material"], material = found.id, found.sheet().for_release()
    if spot.radiograph:
        body["radiograph"] = _radiograph_id(api, spot.radiograph, folder, material.density_g_cm3)
    return api.post(SpotRecord, "/v1/spot-assessments", body)
