"""What materials-svc takes and answers, besides materials."""

from typing import Annotated, Any

from pydantic import Field, PlainValidator

from castproof.schemas.base import Model, Name
from castproof.schemas.fit_kinds import Selection
from castproof.schemas.fit_settings import (
    ImpactSettings,
    ModulusLineSettings,
    ModulusSettings,
    NotchLineSettings,
    SizeEffectSettings,
    SnSettings,
    StaircaseSettings,
    StrainLifeSettings,
    SurfaceFactorSettings,
)
from castproof.schemas.fits import Fit, FitKind
from castproof.schemas.records import Record, StoredFile
from castproof.schemas.result import Verdict
from castproof.schemas.spot import NewSpot, SpotResult


class NewSeries(Selection):
    kind: FitKind = Field(description="The fit that the table is for.")


class SeriesRecord(NewSeries, StoredFile, Record):
    rows: int
    notes: list[str]


AnySettings = (
    SnSettings
    | StaircaseSettings
    | SurfaceFactorSettings
    | StrainLifeSettings
    | ModulusSettings
    | ModulusLineSettings
    | NotchLineSettings
    | SizeEffectSettings
    | ImpactSettings
)


def _group_of_fields(value: Any) -> dict[str, Any]:
    """The series' kind tells which settings these are, so they are checked once it is known."""
    if not isinstance(value, dict):
        raise ValueError("give a group of fields")
    return value


class NewFit(Model):
    test_series: Name = Field(description="A test series' id.")
    settings: Annotated[dict[str, Any], PlainValidator(_group_of_fields, json_schema_input_type=AnySettings)] = Field(
        {}, description="Those of the series' kind."
    )


class FitSummary(Record):
    test_series: str
    kind: FitKind
    settings: dict[str, Any] = Field(description="With their defaults.")


class FitRecord(FitSummary):
    result: Fit


class SpotRecord(Record):
    verdict: Verdict
    spot: NewSpot = Field(description="As it was asked.")
    material_id: str | None = Field(description="Null where the values were given.")
    result: SpotResult
