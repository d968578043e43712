"""The sound part under its loads, and its base utilisation at any point."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.load_fields import LoadFields
from castproof.engine.component.mesh import find_points
from castproof.engine.kernels.faces import Surface
from castproof.engine.kernels.fields import Field, fill_values, interpolate_points
from castproof.engine.kernels.locate import Mesh, new_cursor
from castproof.engine.kernels.reach import raise_within_reach


class Located(NamedTuple):
    points_mm: Array
    elements: Array
    places: Array


class Probed(NamedTuple):
    """The highest base utilisation for each point, the load that gives it, and where."""

    base_utilisation: Array
    loads: Array
    spots_mm: Array


class Part(NamedTuple):
    mesh: Mesh
    volumes_mm3: Array  # of the elements
    surface: Surface
    zones: Array
    loads: tuple[LoadFields, ...]

    def locate(self, points_mm: Array) -> Located:
        """For points that are known to lie in the mesh."""
        return Located(points_mm, *find_points(self.mesh, points_mm, known_inside=True))

    def interpolate(self, nodal: Array, at: Located) -> Array:
        columns = frozen(nodal.reshape(len(nodal), -1))
        components = np.empty((len(at.elements), columns.shape[1]))
        interpolate_points(self.mesh, new_cursor(), columns, at.elements, at.places, components)
        return components.reshape(len(components), *nodal.shape[1:])

    def values(self, field: Field, at: Located) -> Array:
        return field_values(field, self.interpolate(field.nodal, at))

    def base_utilisations(self, at: Located) -> Array:
        """Indexed [load, point]."""
        return np.array([self.values(load.base_utilisation, at) for load in self.loads])

    def highest_within(self, reach_mm: float, points_mm: Array, own: Array, floors: Array | float = 0.0) -> Probed:
        """Raises the points' own base utilisations to the highest in reach, unless that stays below their floors."""
        best = Probed(own.max(axis=0), own.argmax(axis=0), points_mm.copy())
        for number, load in enumerate(self.loads if reach_mm > 0 else ()):
            spots_mm, values, needed = points_mm.copy(), own[number].copy(), np.maximum(floors, best.base_utilisation)
            field, cursor = load.base_utilisation, new_cursor()
            raise_within_reach(self.mesh, cursor, field, self.zones, reach_mm, needed, np.empty(6), spots_mm, values)
            higher = values > best.base_utilisation
            best.base_utilisation[higher], best.loads[higher] = values[higher], number
            best.spots_mm[higher] = spots_mm[higher]
        return best

    def exceeds(self, limit: float, reach_mm: float, at: Located) -> Array:
        """Whether the base utilisation exceeds a limit at each point, or within reach of it."""
        own = self.base_utilisations(at)
        floors = np.where(own.max(axis=0) > limit, np.inf, limit)
        return self.highest_within(reach_mm, at.points_mm, own, floors).base_utilisation > limit


def field_values(field: Field, components: Array) -> Array:
    values = np.empty(len(components))
    fill_values(field, frozen(components), values)
    return values
