"""materials-svc's tables."""

from sqlalchemy import JSON, UniqueConstraint
from sqlalchemy.orm import registry
from sqlmodel import Field

from castproof.service.records import Document, Row


class Table(Row, registry=registry()):
    """The base of materials-svc's tables."""


class Revision(Table, table=True):
    __tablename__ = "materials"
    __table_args__ = (UniqueConstraint("tenant", "name_key", "revision"),)
    noun, prefix = "material", "mat"
    has_built_ins = True

    name: str
    name_key: str
    revision: int


class SeriesRow(Table, table=True):
    __tablename__ = "test_series"
    noun, prefix = "test series", "series"

    kind: str


class FitRow(Table, table=True):
    __tablename__ = "fits"
    noun, prefix = "fit", "fit"

    test_series: str
    kind: str
    result: Document = Field(sa_type=JSON)


class SpotRow(Table, table=True):
    __tablename__ = "spot_assessments"
    noun, prefix = "spot assessment", "spot"

    verdict: str
