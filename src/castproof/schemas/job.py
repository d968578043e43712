"""A job: one component, and the scans of one casting."""

from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, ValidationInfo, field_validator, model_validator

from castproof.schemas.base import Coordinate, FileName, Model, Name, Number, Point
from castproof.schemas.calibration import Samples, SampleTable
from castproof.schemas.impact import ImpactTest
from castproof.schemas.loads import Load
from castproof.schemas.material import Material
from castproof.schemas.policy import Distance, ExclusionZone, Policy
from castproof.schemas.units import FRACTION_PER, G_CM3_PER, LengthUnit, ScanUnit, StressUnit
from castproof.schemas.volume import VolumeLayout

MAX_SCANS = 200
MAX_TABLES = 1000
RIGID_TOLERANCE = 2e-3  # admits a rotation typed with three decimals

_FIELDS_OF_QUANTITY: dict[str, tuple[list[str], list[str]]] = {  # those that it needs, and those that it may have
    "density": (["unit"], ["sound_value"]),
    "porosity": (["unit"], []),
    "grey": (["air_value", "sound_value"], []),
    "backwall": (["calibration"], []),
}
_UNITS_OF_QUANTITY = {"density": G_CM3_PER, "porosity": FRACTION_PER}

Reading = Annotated[Number, Field(ge=-1e12, le=1e12)]
MatrixRow = tuple[Coordinate, Coordinate, Coordinate, Coordinate]
Matrix = tuple[MatrixRow, MatrixRow, MatrixRow, MatrixRow]


class StressUnits(Model):
    """No FE format gives a usable unit, so both are always stated."""

    length_unit: LengthUnit
    stress_unit: StressUnit


class StressModelFile(StressUnits):
    file: FileName
    tables: Annotated[list[FileName], Field(max_length=MAX_TABLES)] = Field(
        [], description="With an .inp mesh or a listing: the other listings, and the stress tables in the cases' order."
    )


class Design(Model):
    """All of a component but its stress model."""

    part_number: Name
    material: Name | Material
    load: Load | None = None
    loads: Annotated[list[Load], Field(min_length=1, max_length=32)] | None = None
    policy: Policy = Field(default_factory=Policy)
    exclusion_zones: Annotated[list[ExclusionZone], Field(max_length=1000)] = []

    @model_validator(mode="after")
    def _load_or_named_loads(self) -> Self:
        if (self.load is None) == (self.loads is None):
            raise ValueError("give either load, or a list of named loads under loads")
        names = [load.name for load in self.loads or []]
        if None in names or len(set(names)) < len(names):
            raise ValueError("give each of loads a name of its own")
        return self

    def named_loads(self) -> dict[str, Load]:
        """Every load by its name. A single load without one is named by its kind."""
        loads = [self.load] if self.load else self.loads or []
        return {load.name or load.kind: load for load in loads}


class Component(Design):
    stress_model: StressModelFile


class PointPair(Model):
    """One reference point, such as the centre of a bore, in both coordinate systems."""

    scan_mm: Point
    part_mm: Point


class ScanSettings(VolumeLayout):
    """What the user states about a scan."""

    quantity: Literal["density", "porosity", "grey", "backwall"]
    unit: ScanUnit | None = Field(None, validate_default=True, description="Of a density or a porosity.")
    length_unit: LengthUnit | None = Field(None, description="Needed where the file states none.")
    modality: Literal["ultrasonic", "ct"] = Field("ultrasonic", description="Grey values imply ct.")
    to_part: Matrix | None = Field(None, description="A rigid transform from scan to part coordinates, in mm.")
    reference_points: Annotated[list[PointPair], Field(min_length=3, max_length=1000)] | None = Field(
        None, description="In place of to_part, which is then fitted to them."
    )
    sound_value: Reading | None = Field(
        None, validate_default=True, description="A density or grey value read on sound metal."
    )
    air_value: Reading | None = Field(None, validate_default=True, description="The grey value of air.")
    calibration: Samples | Name | None = Field(
        None, validate_default=True, description="For backwall: samples, or a calibration's id."
    )
    no_data_value: Annotated[Number, Field(ge=-3.5e38, le=3.5e38)] | None = Field(None, description="Besides NaN.")
    position_tolerance_mm: Distance | None = Field(None, description="Counts where it is above the policy's.")
    surface_margin_mm: Distance | None = Field(
        None, description="The skin that blends with air. By default 0, or for ct a voxel diagonal of at least 1 mm."
    )
    stock_mm: Distance | None = Field(None, description="Replaces the policy's for this scan.")
    mask_array: Name | None = Field(None, description="As array, for the mask.")

    @model_validator(mode="before")
    @classmethod
    def _grey_is_ct(cls, given: Any) -> Any:
        is_grey = isinstance(given, dict) and given.get("quantity") == "grey"
        return {"modality": "ct"} | given if is_grey else given

    @field_validator("unit", "sound_value", "air_value", "calibration")
    @classmethod
    def _fits_the_quantity(cls, value: Any, info: ValidationInfo) -> Any:
        if (quantity := info.data.get("quantity")) is None:
            return value
        needed, optional = _FIELDS_OF_QUANTITY[quantity]
        if value is not None and info.field_name not in needed + optional:
            raise ValueError(f"the quantity {quantity} takes no {info.field_name}. Leave it out")
        if info.field_name == "unit" and (units := _UNITS_OF_QUANTITY.get(quantity)) and value not in units:
            fault = "this is missing. Add it:" if value is None else f"{value} is no unit of {quantity}. Use"
            raise ValueError(f"{fault} {' or '.join(units)}")
        if value is None and info.field_name in needed:
            raise ValueError(f"this is missing. The quantity {quantity} needs {' and '.join(needed)}")
        return value

    @model_validator(mode="after")
    def _agrees_with_itself(self) -> Self:
        if self.sound_value is not None and not self.sound_value - (self.air_value or 0) >= 1e-6:
            raise ValueError(f"sound_value must lie above {'0' if self.air_value is None else 'air_value'}")
        if self.quantity == "grey" and self.modality != "ct":
            raise ValueError("grey values come from CT. Leave modality out")
        if self.to_part and self.reference_points:
            raise ValueError("give to_part or reference_points, not both")
        return self

    @field_validator("to_part")
    @classmethod
    def _rigid(cls, matrix: Matrix | None) -> Matrix | None:
        if matrix is None:
            return None
        if matrix[3] != (0, 0, 0, 1):
            raise ValueError("the last row must be 0, 0, 0, 1; the shift stands in the last column")
        a, b, c = rows = [row[:3] for row in matrix[:3]]
        for i, first in enumerate(rows):
            for j, second in enumerate(rows):
                if abs(sum(p * q for p, q in zip(first, second, strict=True)) - (i == j)) > RIGID_TOLERANCE:
                    raise ValueError("the transform must be rigid: a rotation and a shift, without scale or shear")
        if sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3)) < 0:
            raise ValueError("the transform must be rigid, but this one mirrors the scan")
        return matrix


def _calibration_form(given: Any) -> str:
    """Decided first, so that a fault in one form is not also reported as the lack of another."""
    if isinstance(given, dict):
        return "Samples" if "samples" in given else "SampleTable"
    return type(given).__name__ if isinstance(given, Samples | SampleTable) else "str"


JobCalibration = Annotated[
    Annotated[Samples, Tag("Samples")] | Annotated[SampleTable, Tag("SampleTable")] | Annotated[Name, Tag("str")],
    Discriminator(_calibration_form),
]


class ScanFile(ScanSettings):
    calibration: JobCalibration | None = Field(  # type: ignore[assignment]
        None, validate_default=True, description="For backwall: samples, their table, or a calibration's id."
    )
    file: FileName
    mask: FileName | None = Field(None, description="A volume on the scan's grid; non-zero marks shrinkage.")


class Casting(Model):
    serial: Name
    scans: Annotated[list[ScanFile], Field(min_length=1, max_length=MAX_SCANS)]
    impact_test: ImpactTest | None = None


class Job(Model):
    """The inspection map needs the component alone; an assessment needs the casting too."""

    component: Component | Name = Field(description="A component, or the id of a registered one.")
    casting: Casting | None = None
