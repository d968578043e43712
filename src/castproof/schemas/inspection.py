"""The inspection map of a component: where to inspect, and how much shrinkage may be there."""

from typing import Literal

from pydantic import Field

from castproof.schemas.base import Model
from castproof.schemas.material import Material
from castproof.schemas.policy import ExclusionZone, Policy
from castproof.schemas.result import FORMAT_VERSION, Bounds, FormatVersion, Input, LoadSummary

ZoneName = Literal["any_shrinkage", "limited_shrinkage", "no_shrinkage", "overstressed", "excluded"]


class DensityStep(Model):
    """Part of the limited zone: shrinkage there is tolerable down to this density."""

    min_density_g_cm3: float
    volume_mm3: float


class Zone(Model):
    name: ZoneName
    number: int = Field(description="Its value in the field file's zone array.")
    meaning: str
    volume_mm3: float
    bounds: Bounds | None
    min_density_g_cm3: float | None = Field(description="Tolerable throughout the zone; null where nothing is.")
    steps: list[DensityStep] = []


class InspectionMap(Model):
    part_number: str
    volume_mm3: float
    critical_volume_mm3: float
    zones: list[Zone]
    governing_load: str
    loads: list[LoadSummary]
    exclusion_zones: list[ExclusionZone]
    notes: list[str]
    material: Material
    policy: Policy
    inputs: list[Input] = []
    version: str
    format_version: FormatVersion = FORMAT_VERSION
