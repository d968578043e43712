"""ndt-svc's tables."""

from sqlalchemy.orm import registry
from sqlmodel import Field

from castproof.schemas.base import Name
from castproof.service.records import PageQuery, Row


class Table(Row, registry=registry()):
    """The base of ndt-svc's tables."""


class Scan(Table, table=True):
    __tablename__ = "scans"
    noun, prefix = "scan", "scan"

    serial: str | None = Field(default=None, index=True)


class CalibrationRow(Table, table=True):
    __tablename__ = "calibrations"
    noun, prefix = "calibration", "cal"


class Radiograph(Table, table=True):
    __tablename__ = "radiographs"
    noun, prefix = "radiograph", "film"

    serial: str | None = Field(default=None, index=True)


class SerialQuery(PageQuery):
    serial: Name | None = None
