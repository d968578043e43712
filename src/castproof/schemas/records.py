"""What the HTTP API takes and answers."""

from datetime import datetime
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import Field

from castproof.schemas.base import Model, Name, Number, Vector
from castproof.schemas.calibration import Calibration, Samples
from castproof.schemas.impact import ImpactTest
from castproof.schemas.inspection import InspectionMap
from castproof.schemas.job import MAX_SCANS, Design, ScanSettings, StressUnits
from castproof.schemas.material import DataSheet, Material
from castproof.schemas.placement import Placement
from castproof.schemas.radiograph import FilmDensity, FilmSettings
from castproof.schemas.result import Bounds, Input, Result, Verdict
from castproof.schemas.summaries import MeshSummary, TableSummary
from castproof.schemas.volume import VolumeSummary

Item = TypeVar("Item")

Role = Literal["viewer", "inspector", "engineer", "admin"]  # each may do all that the one before it may
Status = Literal["queued", "running", "succeeded", "failed", "cancelled"]
Tenant = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9._-]{0,62}$")]

UNFINISHED = ("queued", "running")
MAX_DIGESTS = 1000
_INTERNAL = "For the services alone: its form may change."


class Problem(Model):
    """An error, as RFC 9457 writes it."""

    type: str = "about:blank"
    title: str
    status: int
    detail: str = Field(description="The cause, and the mend.")


class Page(Model, Generic[Item]):
    items: list[Item]
    next: str | None = Field(description="The cursor of the next page; null on the last.")


class Record(Model):
    id: str
    tenant: str
    created_at: datetime


class NewKey(Model):
    tenant: Tenant
    role: Role
    name: Name | None = Field(None, description="Who or what holds the key.")


class KeyRecord(Record):
    role: Role
    name: str | None
    operator: bool = Field(False, description="The first key, which alone manages other tenants' keys.")
    revoked_at: datetime | None = None


class IssuedKey(KeyRecord):
    key: str = Field(description="The secret. The server keeps only its hash.")


class AuditEvent(Record):
    key_id: str
    key_name: str | None
    role: Role
    method: str
    path: str
    record: str | None = Field(None, description="The id of the record that was made or named.")
    status: int | None = Field(None, description="Of the answer. Null until then, or if the server went down first.")
    request_id: str


class MaterialRecord(DataSheet, Record):
    revision: int
    built_in: bool
    based_on: str | None = Field(None, description="The id of the revision that it inherits from.")
    fits: list[str] = []
    missing_for_release: list[str] = Field([], description="Empty if castings can be assessed with it.")

    def sheet(self) -> DataSheet:
        return DataSheet(**{name: getattr(self, name) for name in DataSheet.model_fields})


class StoredFile(Model):
    """An upload, kept as it came."""

    name: str
    sha256: str
    size_bytes: int


class Digests(Model):
    sha256: Annotated[list[Annotated[str, Field(pattern="^[0-9a-f]{64}$")]], Field(max_length=MAX_DIGESTS)]


class LoadFileRecord(StoredFile, Record):
    """A spectrum, a Markov matrix or a run. Its columns are checked when a component names it."""

    data: list[StoredFile] = Field([], description="The other half of a Bladed or HAWC2 run.")
    summary: TableSummary | None = Field(None, description="As `castproof inspect` shows it; null for some matrices.")


class StressModelRecord(StressUnits, StoredFile, Record):
    data: list[StoredFile] = Field([], description="The files that an .inp mesh includes.")
    tables: list[StoredFile] = Field([], description="The further listings and the stress tables.")
    summary: MeshSummary | None = Field(None, description="As `castproof inspect` shows the file.")
    nodes: int
    cells: dict[str, int]
    cases: list[str]
    bounds: Bounds
    notes: list[str]


class NewComponent(Design):
    material: Name | Material = Field(description="A material's id, its name (the latest revision), or its values.")
    stress_model: Name = Field(description="A stress model's id.")


class ComponentRecord(NewComponent, Record):
    material: Material
    material_id: str | None = Field(description="Null where the values were given.")
    inputs: list[Input]


class NewScan(ScanSettings):
    serial: Name | None = Field(None, description="If given, the scan can be assessed under this serial only.")


class ScanGrid(Model):
    """In the scan's own coordinates, before to_part."""

    shape: tuple[int, int, int] = Field(description="Voxels along x, y and z.")
    origin_mm: Vector = Field(description="The centre of the first voxel.")
    steps_mm: tuple[Vector, Vector, Vector] = Field(description="One step along each index.")


class StoredVolumeFile(StoredFile):
    path: str = Field(description="From the folder that holds the volume's own file or folder.")
    original: str = Field(description=f"Where it lies in the store. {_INTERNAL}")


class StoredVolume(Model):
    files: list[StoredVolumeFile]
    array: str = Field(description=f"Where its Zarr array lies in the store. {_INTERNAL}")


class ScanRecord(NewScan, Record):
    name: str
    calibration: Samples | None = None
    calibration_id: str | None = Field(None, description="Null where the samples were given.")
    placement: Placement | None = Field(None, description="The fit to reference_points.")
    summary: VolumeSummary | None = Field(None, description="As `castproof inspect` shows the file.")
    grid: ScanGrid
    values: StoredVolume
    mask: StoredVolume | None
    notes: list[str]


class CalibrationRecord(Calibration, Record):
    """A calibration never changes: new samples make a new one."""


class NewRadiograph(FilmSettings):
    nominal_density_g_cm3: Number = Field(ge=6.5, le=8, description="Of the sound material.")
    calibration: Name | None = Field(None, description="The id of one for this geometry, in place of the published.")
    serial: Name | None = None


class RadiographRecord(NewRadiograph, Record):
    files: list[StoredFile]
    result: FilmDensity


class NewInspectionMap(Model):
    component: Name = Field(description="A component's id.")


class NewAssessment(NewInspectionMap):
    serial: Name
    scans: Annotated[list[Name], Field(min_length=1, max_length=MAX_SCANS, description="The ids of the scans.")]
    impact_test: ImpactTest | None = None


class Stage(Model):
    """How far the present stage has come."""

    stage: str
    done: int
    total: int


class WorkRecord(Record):
    component: str
    part_number: str
    status: Status
    progress: Stage | None = None
    finished_at: datetime | None = None
    problem: Problem | None = Field(None, description="Why it failed.")


class AssessmentSummary(WorkRecord):
    serial: str
    scans: list[str]
    verdict: Verdict | None = Field(None, description="Null unless it succeeded. A rejected casting is a success.")


class AssessmentRecord(AssessmentSummary):
    result: Result | None = None


class InspectionMapSummary(WorkRecord):
    """A map without its result."""


class InspectionMapRecord(InspectionMapSummary):
    result: InspectionMap | None = None


def load_files_of(design: Design) -> list[str]:
    """The `file` of every spectrum and run, once each, in the order of their first mention."""
    holders = (holder for load in design.named_loads().values() for holder in getattr(load, "runs", [load]))
    return list(dict.fromkeys(file for holder in holders if (file := getattr(holder, "file", None))))
