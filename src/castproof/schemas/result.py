"""The answer to an assessment."""

from typing import Annotated, Literal

from pydantic import Field

from castproof.schemas.base import Model, Vector
from castproof.schemas.impact import ImpactCheck
from castproof.schemas.material import Material
from castproof.schemas.policy import ExclusionZone, Policy

FORMAT_VERSION = 1  # of a result, a map, and the files stored with them
FormatVersion = Annotated[int, Field(description="Rises when a field or a stored file changes its meaning.")]
LISTED_FINDINGS = 100

Verdict = Literal["release", "reject", "review"]
ReasonCode = Literal[
    "utilisation_exceeded",
    "density_out_of_range",
    "sound_overstressed",
    "above_yield",
    "low_cycle",
    "implausible_stress",
    "density_offset",
    "coarse_scan",
    "surface_not_inspected",
    "material_missing",
    "indication_outside_part",
    "coverage_too_low",
    "data_gap",
    "outside_calibration",
    "impact_requirement_failed",
]


class Reason(Model):
    code: ReasonCode
    detail: str


class Bounds(Model):
    """A box along the part's axes."""

    min_mm: Vector
    max_mm: Vector


class DamageShare(Model):
    source: str = Field(description="A block or a run. Past the 20 largest, one entry holds all others.")
    share: float


class Finding(Model):
    """Connected indicated voxels of one scan, reported at the voxel of highest utilisation."""

    scan: int = Field(description="The scan's 1-based place in the casting.")
    position_mm: Vector
    volume_mm3: float
    extent_mm: Vector = Field(description="The size of bounds.")
    bounds: Bounds
    depth_mm: float = Field(description="From position_mm to the nearest surface of the mesh.")
    density_g_cm3: float
    lowest_density_g_cm3: float
    modulus_gpa: float
    notch_factor: float
    utilisation: float
    load: str = Field(description="The load that governs here.")
    critical_plane: Vector = Field(description="The plane's unit normal.")
    amplitude_mpa: float = Field(description="Normal to the critical plane; of the largest cycle where they differ.")
    mean_mpa: float
    allowable_amplitude_mpa: float | None = Field(description="Null where the point bears no cycle.")
    damage: float
    life: float | Literal["over 1e12"]
    life_unit: Literal["cycles", "repeats"]
    damage_shares: list[DamageShare]
    material_missing: bool


class Utilisation(Model):
    """The highest of each kind of voxel; 0 where there is none."""

    indicated: float
    sound: float


class VoxelCounts(Model):
    assessed: int
    indicated: int


class UninspectedRegion(Model):
    """Connected critical volume that no scan assessed."""

    volume_mm3: float
    centre_mm: Vector
    bounds: Bounds
    most_stressed_mm: Vector


class ScanSummary(Model):
    name: str
    voxels: VoxelCounts
    spacing_mm: Vector
    bounds: Bounds = Field(description="Of its whole grid, as it was laid on the part.")
    median_density_g_cm3: float
    safety_factor_sound: float
    position_tolerance_mm: float
    surface_margin_mm: float
    stock_mm: float


class LoadSummary(Model):
    """A load that the part was assessed for."""

    name: str
    description: str = Field(description="Its cases, scales and cycles, in words for people.")
    highest_amplitude_mpa: float = Field(description="Of a principal stress at any node. For a series, an estimate.")


class Input(Model):
    """A file that the result rests on."""

    role: Literal["stress_model", "load", "scan", "mask"]
    name: str
    sha256: str


class Result(Model):
    verdict: Verdict
    summary: str = Field(description="The verdict in one line, with what qualifies it, such as partial coverage.")
    reasons: list[Reason]
    part_number: str
    serial: str
    utilisation: Utilisation
    governing_load: str
    loads: list[LoadSummary]
    voxels: VoxelCounts
    coverage: float
    critical_volume_mm3: float
    uninspected_regions: list[UninspectedRegion] = Field(description="The ten largest, largest first.")
    findings_total: int
    findings: list[Finding] = Field(description=f"The worst {LISTED_FINDINGS}, worst first.")
    exclusion_zones: list[ExclusionZone]
    excluded_findings_total: int
    excluded_findings: list[Finding] = Field(description="Inside exclusion zones: they do not enter the verdict.")
    scans: list[ScanSummary]
    impact_checks: list[ImpactCheck] = []
    notes: list[str]
    material: Material
    policy: Policy
    inputs: list[Input] = []
    version: str
    format_version: FormatVersion = FORMAT_VERSION


def governing_load_words(result: Result) -> str:
    return next(f"{load.name}: {load.description}" for load in result.loads if load.name == result.governing_load)
