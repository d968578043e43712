"""The exposed faces of a mesh as fine facets, with the stress on them."""

from functools import cache
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.mesh import build_mesh, signed_volumes_mm3
from castproof.engine.component.part import Part
from castproof.engine.component.surface import build_surface
from castproof.engine.inputs import StressModel
from castproof.engine.kernels.faces import Surface, facet, facets_in_row, fill_lattice

FINEST_CUTS = 32
CUT_FACE = 0.5  # a face that carries this share of the stress is a support, a load or a plane of symmetry


class Lattice(NamedTuple):
    weights: Array  # (points, 8): of a face's nodes
    facets: Array  # (facets, 3): numbers of points


@cache
def lattice(corners: int, cuts: int) -> Lattice:
    """The engine's own lattice, laid on faces whose coordinates are the unit vectors of their eight nodes."""
    units = np.eye(8, 9).reshape(8, 3, 3).transpose(1, 0, 2)
    faces = Surface._make([units, np.full(3, corners), *[None] * (len(Surface._fields) - 2)])
    weights = np.zeros((3, cuts + 1, cuts + 1, 3))
    for face in range(3):
        fill_lattice(faces, face, cuts, weights[face])
    numbers = np.arange((cuts + 1) ** 2).reshape(cuts + 1, cuts + 1, 1).repeat(3, axis=2)
    facets = [facet(numbers, i, number) for i in range(cuts) for number in range(facets_in_row(corners, cuts, i))]
    used, renumbered = np.unique(np.array(facets)[:, :, 0], return_inverse=True)
    return Lattice(np.concatenate(weights, axis=2).reshape(-1, 9)[used, :8], renumbered.reshape(-1, 3))


class Skin:
    def __init__(self, model: StressModel, stress_mpa: Array) -> None:
        mesh = build_mesh(model)
        volumes_mm3 = signed_volumes_mm3(mesh)
        surface = build_surface(mesh, volumes_mm3)
        self.part = Part(mesh, np.abs(volumes_mm3), surface, np.empty(0), ())
        self.stress_mpa = stress_mpa
        exposed = surface.exposed & (surface.areas_mm2 > 1e-12 * surface.areas_mm2.max())
        self.corners, self.outward = surface.corners[exposed], surface.outward[exposed]
        self.areas_mm2, self.boxes = surface.areas_mm2[exposed], surface.boxes[exposed]
        self.nodes_mm = surface.nodes_mm[exposed].copy()
        # A triangle's unused nodes have no weight, but must lie in the mesh.
        triangles = np.flatnonzero(self.corners == 3)[:, None]
        self.nodes_mm[triangles, [3, 7]] = self.nodes_mm[triangles, [0, 0]]
        self.centres_mm = np.empty((len(self.corners), 3))
        for corners, (corner, middle) in {3: (-1 / 9, 4 / 9), 4: (-1 / 4, 1 / 2)}.items():
            nodes_mm = self.nodes_mm[self.corners == corners]
            centres_mm = corner * nodes_mm[:, :corners].sum(axis=1) + middle * nodes_mm[:, 4 : 4 + corners].sum(axis=1)
            self.centres_mm[self.corners == corners] = centres_mm
        self.elements = self.part.locate(self.centres_mm).elements

    def stress_at(self, points_mm: Array) -> Array:
        """For points in the mesh, in an array of any shape."""
        tensors = self.part.interpolate(self.stress_mpa, self.part.locate(points_mm.reshape(-1, 3)))
        return tensors.reshape(*points_mm.shape[:-1], 6)

    def box_distances_mm(self, point_mm: Array) -> Array:
        """No face is nearer to the point than this."""
        gaps = np.maximum(np.maximum(self.boxes[:, :3] - point_mm, point_mm - self.boxes[:, 3:]), 0)
        return np.linalg.norm(gaps, axis=1)

    def nearest_on(self, face: int, point_mm: Array) -> tuple[Array, Array]:
        """The face's lattice point that is nearest to a point, and the outward normal there."""
        weights, facets = lattice(int(self.corners[face]), FINEST_CUTS)
        points_mm = weights @ self.nodes_mm[face]
        nearest = np.linalg.norm(points_mm - point_mm, axis=1).argmin()
        normal = self.outward[face] * area_vectors(points_mm[facets[(facets == nearest).any(axis=1)]]).sum(axis=0)
        return points_mm[nearest], normal / max(np.linalg.norm(normal), 1e-300)

    def element_depth_mm(self, face: int) -> float:
        """How deep the element behind a face reaches."""
        element = self.elements[face]
        family, has_three = self.part.mesh.kinds[element] // 2, self.corners[face] == 3
        taper = (3, 1, 1 if has_three else 2, 3)[family]
        return float(taper * self.part.volumes_mm3[element] / self.areas_mm2[face])


def area_vectors(triangles_mm: Array) -> Array:
    a, b, c = np.moveaxis(triangles_mm, -2, 0)
    return np.cross(b - a, c - a) / 2


def shares_above(values: Array, level: float) -> Array:
    """For the (..., 3) corner values of triangles, the share of each in which a linear field exceeds a level."""
    low, middle, high = np.moveaxis(np.sort(values, axis=-1), -1, 0)
    with np.errstate(divide="ignore", invalid="ignore"):
        tip = (high - level) ** 2 / ((high - low) * (high - middle))
        foot = (level - low) ** 2 / ((high - low) * (middle - low))
    return np.select([level >= high, level <= low, level >= middle], [0.0, 1.0, tip], 1 - foot)
