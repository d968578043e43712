"""What a user states about a volume whose file does not say it, and what a reader sees in one."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from castproof.schemas.base import Model, Name, Number, Point, Vector

DataType = Literal["uint8", "int8", "uint16", "int16", "uint32", "int32", "float32", "float64"]


def _thrice(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else (value,) * 3


Step = Annotated[Number, Field(ge=1e-6, le=1e4)]
Count = Annotated[int, Field(ge=1, le=10**9)]


class VolumeLayout(Model):
    spacing_mm: Annotated[tuple[Step, Step, Step], BeforeValidator(_thrice)] | None = Field(
        None, description="Along x, y and z, where the file states none. One number serves all three."
    )
    origin_mm: Point | None = Field(None, description="The first voxel's centre, where the file states none.")
    array: Name | None = Field(None, description="Which dataset, array, column or DICOM series, of several.")
    axis_order: Literal["zyx", "xyz"] | None = Field(None, description="Of a .npy, HDF5 or raw array's indices.")
    shape: tuple[Count, Count, Count] | None = Field(None, description="Voxels along x, y and z, of a raw file.")
    data_type: DataType | None = Field(None, description="Of a raw file.")
    byte_order: Literal["little", "big"] | None = Field(None, description="Of a raw file; little by default.")
    header_bytes: Annotated[int, Field(ge=0, le=10**9)] | None = Field(None, description="To skip in a raw file.")


class VolumeSummary(Model):
    """In the file's own units, before anything that the user states about its geometry or its quantity."""

    kind: Literal["volume"] = "volume"
    format: str
    shape: tuple[int, int, int] = Field(description="Voxels along x, y and z.")
    spacing: Vector | None
    origin: Vector = Field(description="The centre of the first voxel; zeros where the file states none.")
    steps: tuple[Vector, Vector, Vector] | None = Field(description="One step along each index.")
    length_unit: str | None
    data_type: str
    arrays: list[str] = Field(description="What `array` can choose from.")
    min: float | None
    max: float | None
    mean: float | None
    missing: int = Field(description="Voxels that hold no finite number.")
    notes: list[str]
