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
    static: Annotated[list[StaticCase], Field(max_length=64)] = []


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


class SpectrumLoad(_Load):
    """Blocks that multiply one case: written here, or read from a file."""

    kind: Literal["spectrum"]
    case: Case
    scale: Factor = 1.0
    repeats: Repeats = Field(1.0, description="Multiplies the cycles of every block.")
    blocks: Annotated[list[Block], Field(min_length=1, max_length=MAX_BLOCKS)] | None = None
    file: FileName | None = None

    @model_validator(mode="after")
    def _blocks_or_file(self) -> Self:
        if (self.blocks is None) == (self.file is None):
            raise ValueError("give either blocks or file")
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
