"""What the service and a driver tell each other. Both travel through the store, so a driver may run anywhere."""

import posixpath
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np

from castproof.engine.inputs import Grid, Scan
from castproof.formats.volumes.scans import to_scan
from castproof.schemas.base import Model
from castproof.schemas.impact import ImpactTest
from castproof.schemas.job import Design, ScanSettings, StressUnits
from castproof.schemas.material import Material
from castproof.schemas.records import ScanRecord
from castproof.schemas.result import Input
from castproof.service.arrays import open_array
from castproof.service.store import Store

ORDER = "order.json"
PROGRESS = "progress.json"
OUTCOME = "outcome.json"  # written last, so whatever it names is complete
EXHIBIT = "exhibit.npz"
FIELD = "inspection-map.vtu"
MAP_SURFACE = "surface.json"


class Original(Model):
    """An uploaded file in the store."""

    path: str
    name: str
    sha256: str
    data: Sequence["Original"] = ()  # the files that it names, each by its name from there

    def inputs(self, role: Literal["stress_model", "load"]) -> list[Input]:
        return [Input(role=role, name=posixpath.basename(file.name), sha256=file.sha256) for file in (self, *self.data)]


class StressModelSource(StressUnits):
    original: Original
    tables: Sequence[Original] = ()


class ComponentSources(Model):
    """All that a prepared component is made from."""

    tenant: str
    design: Design
    material: Material
    stress_model: StressModelSource
    load_files: dict[str, Original]  # by the id that the design names

    def inputs(self) -> list[Input]:
        model = (self.stress_model.original, *self.stress_model.tables)
        loads = [part for file in self.load_files.values() for part in file.inputs("load")]
        return [part for file in model for part in file.inputs("stress_model")] + loads


class Order(Model):
    """With a serial, an assessment; without, an inspection map."""

    component: ComponentSources
    serial: str | None = None
    scans: Sequence[ScanRecord] = ()
    impact_test: ImpactTest | None = None

    def inputs(self) -> list[Input]:
        return self.component.inputs() + [
            Input(role=role, name=file.name, sha256=file.sha256)
            for scan in self.scans
            for role, volume in (("scan", scan.values), ("mask", scan.mask))
            for file in (volume.files if volume else [])
        ]


class Outcome(Model):
    """A result, or why there is none."""

    result: dict[str, Any] | None = None
    refusal: str | None = None
    failure: str | None = None
    interruption: str | None = None  # another try may succeed


def open_scan(store: Store, record: ScanRecord) -> Scan:
    shape, name = record.grid.shape, record.name
    return to_scan(
        name=name,
        grid=Grid(shape, np.array(record.grid.origin_mm), np.array(record.grid.steps_mm).T.copy()),
        values=open_array(store, record.values.array, shape, name),
        settings=ScanSettings.model_validate(record.model_dump(include=set(ScanSettings.model_fields))),
        mask=open_array(store, record.mask.array, shape, record.mask.files[0].name) if record.mask else None,
        notes=tuple(record.notes),
    )
