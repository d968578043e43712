"""What a viewer needs to show an assessment. All of it is in part coordinates."""

from pydantic import Field

from castproof.schemas.base import Model, Vector


class PartSurface(Model):
    """The surface of the FE mesh, simplified where it is fine."""

    vertices_mm: list[float] = Field(description="x, y and z of each vertex in turn.")
    triangles: list[int] = Field(description="Three vertices each, counted from 0, anticlockwise from outside.")


class MapSurface(PartSurface):
    """The surface of an inspection map."""

    zones: list[int] = Field(description="For each vertex, the number of the zone at the nearest node.")


class Slices(Model):
    """The voxels around a finding, on a lattice along the part's axes. In the lists x runs fastest, then y."""

    origin_mm: Vector
    spacing_mm: Vector
    shape: tuple[int, int, int]
    centre: tuple[int, int, int] = Field(description="The point of the finding's critical voxel.")
    density_g_cm3: list[float | None] = Field(description="The window's mean, to 3 decimals; null where there is none.")
    utilisation: list[float | None] = Field(
        description="To 3 decimals, and never rounded down to 1. Null where not assessed."
    )
    state: list[int] = Field(
        description="0 outside the part or the scan, 1 no data, 2 in an exclusion zone, 3 sound, 4 indicated, "
        "5 indicated in an exclusion zone."
    )
