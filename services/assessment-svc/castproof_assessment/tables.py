"""assessment-svc's tables."""

from sqlalchemy import JSON, Double
from sqlalchemy.orm import registry
from sqlmodel import Field

from castproof.service.records import Document, Row


class Table(Row, registry=registry()):
    """The base of them all."""


class StressModelRow(Table, table=True):
    __tablename__ = "stress_models"
    noun, prefix = "stress model", "model"

    sha256: str = Field(index=True)


class LoadFileRow(Table, table=True):
    __tablename__ = "load_files"
    noun, prefix = "load file", "load"

    sha256: str = Field(index=True)


class ComponentRow(Table, table=True):
    __tablename__ = "components"
    noun, prefix = "component", "comp"

    part_number: str = Field(index=True)


class CheckRow(Table, table=True):
    __tablename__ = "checks"
    noun, prefix = "check", "check"

    kind: str
    outcome: str
    stated: Document = Field(sa_type=JSON)
    result: Document = Field(sa_type=JSON)


class WorkRow(Table):
    """Long work. Its table is also its queue."""

    component: str = Field(index=True)
    part_number: str = Field(index=True)
    status: str = Field(default="queued", index=True)
    work_order: Document = Field(sa_type=JSON)
    attempt: int = 0  # only the supervisor of the latest attempt may write
    crashes: int = 0
    lease_ends_s: float = Field(default=0.0, sa_type=Double)
    progress: Document | None = Field(default=None, sa_type=JSON)
    request_id: str | None = None  # of the POST, for the log
    finished_at: str | None = None
    problem: Document | None = Field(default=None, sa_type=JSON)
    result: Document | None = Field(default=None, sa_type=JSON)

    @property
    def folder(self) -> str:
        """Where this attempt's files lie in the store."""
        return f"{self.__tablename__}/{self.id}/{self.attempt}"

    @classmethod
    def columns_of(cls, result: Document) -> Document:
        """What success sets, besides the status."""
        return {"result": result}

    def summary(self) -> Document:
        return self.document | {name: getattr(self, name) for name in ("status", "progress", "finished_at", "problem")}

    def shown(self) -> Document:
        return self.summary() | {"result": self.result}


class AssessmentRow(WorkRow, table=True):
    __tablename__ = "assessments"
    noun, prefix = "assessment", "asmt"

    serial: str = Field(index=True)
    verdict: str | None = Field(default=None, index=True)

    @classmethod
    def columns_of(cls, result: Document) -> Document:
        return {"result": result, "verdict": result["verdict"]}

    def summary(self) -> Document:
        return super().summary() | {"verdict": self.verdict}


class InspectionMapRow(WorkRow, table=True):
    __tablename__ = "inspection_maps"
    noun, prefix = "inspection map", "map"


class DispositionRow(Table, table=True):
    __tablename__ = "dispositions"
    noun, prefix = "disposition", "disp"

    assessment: str = Field(index=True)


WORK_TABLES = (AssessmentRow, InspectionMapRow)
