"""The loads that a component must bear: constant, spectrum and series."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictInt, model_validator

from castproof.schemas.base import FileName, Model, Name, Number

MAX_BLOCKS = 100_000
MAX_CHANNELS = 64
MAX_RUNS = 5_000

NumberOrName = Annotated[StrictInt, Field(ge=1)] | Name
Case = Annotated[NumberOrName, Field(description="A load case of the stress model: its 1-based number, or its name.")]
Factor = Annotated[Number, Field(ge=-1e15, le=1e15)]
Size = Annotated[Number, Field(ge=0, le=1e15)]
Repeats = Annotated[Number, Field(gt=0, le=1e15)]


class StaticCase(Model):
    """A preload that does not vary."""

    case: Case
    scale: Factor = 1.0


class _Load(Model):
    name: Name | None = Field(None, description="Needed where a component has several loads.")
    static: list[StaticCase] = Field([], max_length=64)


class ConstantLoad(_Load):
    """`scale` times the case is the stress amplitude."""

    kind: Literal["constant"]
    case: Case
    scale: Factor = 1.0
    stress_ratio: Factor = Field(description="R: the lower load over the upper load.")
    cycles: Annotated[Number, Field(ge=1, le=1e15)]

    @model_validator(mode="after")
    def _varies(self) -> Self:
        if self.stress_ratio == 1:
            raise ValueError("a stress_ratio of 1 is a load that does not vary: give it under static")
        return self


class Block(Model):
    """Equal cycles, as multiples of the spectrum's case."""

    amplitude: Size | None = None
    range: Size | None = None
    mean: Factor = 0.0
    cycles: Size

    @model_validator(mode="after")
    def _amplitude_or_range(self) -> Self:
        if (self.amplitude is None) == (self.range is None):
            raise ValueError("give either amplitude or range")
        return self


Axis = Literal["amplitude", "range", "mean", "from", "to"]
AXES_HELD = {"amplitudes": ("amplitude", "mean"), "ranges": ("range", "mean"), "from_to": ("from", "to")}


class Classes(Model):
    """The equal classes of a from-to matrix that has no headings. Each counts at its centre."""

    lower_edge: Factor = Field(description="Of the first class.")
    width: Annotated[Number, Field(gt=0, le=1e15)]


class SpectrumLoad(_Load):
    """Blocks that multiply one case: written here, or read from a file."""

    kind: Literal["spectrum"]
    case: Case
    scale: Factor = 1.0
    repeats: Repeats = Field(1.0, description="Multiplies the cycles of every block.")
    blocks: Annotated[list[Block], Field(min_length=1, max_length=MAX_BLOCKS)] | None = None
    file: FileName | None = None
    holds: Literal["amplitudes", "ranges", "from_to"] | None = Field(None, description="Needed with a file.")
    columns: dict[Literal[Axis, "cycles"], NumberOrName | None] | None = Field(
        None, description="For a list whose headings do not tell. A mean of null says that all means are 0."
    )
    matrix_rows: Axis | None = Field(None, description="The file is a matrix, and its rows are classes of this.")
    classes: Classes | None = None

    @model_validator(mode="after")
    def _blocks_or_file(self) -> Self:
        if (self.blocks is None) == (self.file is None):
            raise ValueError("give either blocks or file")
        if self.blocks and (self.holds or self.columns or self.matrix_rows or self.classes):
            raise ValueError("holds, columns, matrix_rows and classes describe a file: leave them out beside blocks")
        return self

    @model_validator(mode="after")
    def _file_is_described(self) -> Self:
        if self.file is None:
            return self
        if self.holds is None:
            raise ValueError("say what the file holds: add holds, with amplitudes, ranges or from_to")
        axes = AXES_HELD[self.holds]
        if self.matrix_rows not in (None, *axes):
            raise ValueError(f"with holds: {self.holds}, matrix_rows is {' or '.join(axes)}")
        if self.columns and self.matrix_rows:
            raise ValueError("give columns for a list or matrix_rows for a matrix, and not both")
        for role, column in (self.columns or {}).items():
            if role not in (*axes, "cycles") or (column is None and role != "mean"):
                raise ValueError(f"with holds: {self.holds}, columns names the columns of {', '.join(axes)} and cycles")
        if self.classes and not (self.matrix_rows and self.holds == "from_to"):
            raise ValueError("classes belong to a from-to matrix: give holds: from_to and matrix_rows too")
        return self


class Channel(Model):
    """A column of every run, which drives one unit load case."""

    case: Case
    column: NumberOrName = Field(description="The column's name, or its 1-based number.")
    scale: Factor = 1.0


class Run(Model):
    """A time series, and how often the part sees it."""

    file: FileName
    repeats: Repeats


class SeriesLoad(_Load):
    """The stress history is the sum of case times channel."""

    kind: Literal["series"]
    channels: Annotated[list[Channel], Field(min_length=1, max_length=MAX_CHANNELS)]
    runs: Annotated[list[Run], Field(min_length=1, max_length=MAX_RUNS)]


Load = Annotated[ConstantLoad | SpectrumLoad | SeriesLoad, Field(discriminator="kind")]
