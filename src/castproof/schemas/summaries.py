"""What `castproof inspect` shows of an FE result and of a table, in the file's own units."""

from typing import Literal

from pydantic import Field

from castproof.schemas.base import Model, Vector


class CaseSummary(Model):
    number: int
    name: str
    max_principal: float | None = Field(description="Of the values as stored, before any averaging.")
    min_principal: float | None
    missing: int = Field(description="Nodes or cells without a finite stress.")


class Extent(Model):
    min: Vector
    max: Vector


class MeshSummary(Model):
    kind: Literal["mesh"] = "mesh"
    format: str
    nodes: int
    cells: dict[str, int] = Field(description="The solid elements, by kind.")
    skipped_cells: int = Field(description="Beams, shells and points.")
    bounds: Extent | None
    cases: list[CaseSummary]
    notes: list[str]


class ChannelSummary(Model):
    number: int
    name: str
    unit: str | None
    min: float | None
    max: float | None
    missing: int = Field(description="Rows without a finite number.")


class TableSummary(Model):
    kind: Literal["table"] = "table"
    rows: int
    channels: list[ChannelSummary]
    notes: list[str]
