"""What a report shows beyond the result. It is taken while the scans are at hand, and kept with the assessment.

The file is a stored format: a NumPy archive of arrays and one JSON text. Add to it only what has a default.
"""

import io
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from castproof.schemas.base import Model, Vector

FORMAT = 1
EXHIBITED_FINDINGS = 5

Tensor = tuple[float, float, float, float, float, float]  # xx, yy, zz, xy, yz, xz


class State(IntEnum):
    OUTSIDE = 0  # the part, or the scan
    NO_DATA = 1
    EXCLUDED = 2
    SOUND = 3
    INDICATED = 4
    EXCLUDED_INDICATED = 5


class Outline(NamedTuple):
    """The part's surface, light enough to draw. Corners run anticlockwise from outside."""

    vertices_mm: NDArray[np.float32]
    triangles: NDArray[np.int32]


class Spot(Model):
    """A voxel at which the result gives a utilisation."""

    finding: int | None = Field(description="From 1, worst first. None for the most stressed sound metal.")
    scan: int
    position_mm: Vector
    load: str
    utilisation: float
    density_g_cm3: float | None = None
    extent_mm: Vector = (0.0, 0.0, 0.0)


class Surroundings(NamedTuple):
    """A lattice along the part's axes, of which each point has the values of the voxel that it lies in."""

    origin_mm: NDArray[np.float64]
    spacing_mm: NDArray[np.float64]
    centre: NDArray[np.int64]  # the spot's own point, as x, y, z
    density_g_cm3: NDArray[np.float32]  # indexed [z, y, x]; NaN where there is none
    utilisation: NDArray[np.float32]  # NaN where the voxel is not assessed
    state: NDArray[np.uint8]


class CycleClass(Model):
    """Cycles on the critical plane. Where several share a class, its amplitude is the one of equal damage."""

    count: float
    equivalent_mpa: float
    amplitude_mpa: float | None = None
    mean_mpa: float | None = None


class Working(Model):
    """The values from which a spot's utilisation follows by hand."""

    spot: Spot
    kind: str
    stress_taken_at_mm: Vector
    plane: Vector
    tensor_mpa: Tensor | None = Field(description="Of the load case with its scale; None for a series.")
    static_mpa: Tensor | None
    stress_ratio: float | None = Field(description="Of a constant load.")
    amplitude_mpa: float = Field(description="Of the largest cycle.")
    mean_mpa: float
    sensitivity: float
    sensitivity_cycles: float
    slope_past_knee: float
    allowable_damage: float
    classes: list[CycleClass] = Field(description="Largest first.")
    base_utilisation: float = Field(description="On this plane, from the spot's own stresses.")
    shrinkage_lines: dict[str, float]
    modulus_gpa: float | None
    notch_factor: float
    safety_factor: float


class Exhibit(NamedTuple):
    outline: Outline
    spots: list[Spot]  # the worst findings, then the most stressed sound metal
    surroundings: list[Surroundings]  # of each spot
    workings: list[Working]  # of the governing finding, then of the sound metal


class _Contents(Model):
    format: int
    spots: list[Spot]
    workings: list[Working]


def pack_exhibit(exhibit: Exhibit) -> bytes:
    contents = _Contents(format=FORMAT, spots=exhibit.spots, workings=exhibit.workings).model_dump_json()
    arrays: dict[str, Any] = exhibit.outline._asdict()
    for place, surroundings in enumerate(exhibit.surroundings):
        arrays |= {f"{name}_{place}": array for name, array in surroundings._asdict().items()}
    file = io.BytesIO()
    np.savez_compressed(file, contents=np.frombuffer(contents.encode(), np.uint8), **arrays)
    return file.getvalue()


def unpack_exhibit(packed: bytes) -> Exhibit:
    """Raises ValueError if it is damaged, which the archive's checksums show, or from a later release."""
    try:
        with np.load(io.BytesIO(packed), allow_pickle=False) as archive:
            contents = _Contents.model_validate_json(archive["contents"].tobytes(), extra="ignore")
            if contents.format > FORMAT:
                raise ValueError("a later release wrote it")
            surroundings = [
                Surroundings(*(archive[f"{name}_{place}"] for name in Surroundings._fields))
                for place in range(len(contents.spots))
            ]
            outline = Outline(*(archive[name] for name in Outline._fields))
    except Exception as error:  # zipfile, zlib, NumPy and pydantic each have their own
        raise ValueError(f"The exhibit cannot be read: {error}") from error
    return Exhibit(outline, contents.spots, surroundings, contents.workings)
