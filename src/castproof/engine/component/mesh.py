"""A stress model's elements, made ready for finding and placing points."""

from itertools import product

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.inputs import StressModel
from castproof.engine.kernels.boxes import build_tree
from castproof.engine.kernels.fields import fill_element_boxes
from castproof.engine.kernels.locate import Mesh, locate_points, new_cursor, place_cube_points
from castproof.engine.kernels.shapes import KINDS
from castproof.errors import InputError

_GAUSS_POINTS = np.array(list(product(0.5 + np.array([-0.5, 0.5]) / np.sqrt(3), repeat=3)))
_ELEMENTS_AT_ONCE = 100_000


def build_mesh(model: StressModel) -> Mesh:
    groups = [(kind, model.cells[name]) for kind, name in enumerate(KINDS) if len(model.cells.get(name, ()))]
    width = max(cells.shape[1] for _, cells in groups)
    cells = np.vstack([np.pad(cells, ((0, 0), (0, width - cells.shape[1])), mode="edge") for _, cells in groups])
    kinds = np.concatenate([np.full(len(cells), kind) for kind, cells in groups])
    nodes_mm = frozen(model.nodes_mm.astype(np.float64))
    mesh = Mesh(nodes_mm, frozen(kinds), frozen(cells.astype(np.int32)), build_tree(np.zeros((1, 6))))
    boxes = np.empty((len(kinds), 6))
    fill_element_boxes(mesh, np.empty(3), boxes)
    # So that a point on an element's face is still in its box after rounding.
    slack_mm = 1e-6 * (boxes[:, 3:] - boxes[:, :3]).max(axis=1, keepdims=True)
    return mesh._replace(tree=build_tree(boxes + slack_mm * np.repeat([-1, 1], 3)))


def place_in_cubes(mesh: Mesh, elements: Array, cube_points: Array) -> tuple[Array, Array, Array]:
    """For points of the unit cube: their places in the elements, their positions, and the mm³ per unit of the cube."""
    places, points_mm, scales = cube_points.copy(), np.empty((len(elements), 3)), np.empty(len(elements))
    place_cube_points(mesh, new_cursor(), elements, places, points_mm, scales)
    return places, points_mm, scales


def signed_volumes_mm3(mesh: Mesh) -> Array:
    """Negative where an element's nodes run the other way round, as in a mirrored mesh."""
    volumes = []
    for start in range(0, len(mesh.kinds), _ELEMENTS_AT_ONCE):
        elements = np.arange(start, min(start + _ELEMENTS_AT_ONCE, len(mesh.kinds)))
        _, points_mm, scales = place_in_cubes(mesh, elements.repeat(8), np.tile(_GAUSS_POINTS, (len(elements), 1)))
        signed, unsigned = scales.reshape(-1, 8).mean(axis=1), np.abs(scales).reshape(-1, 8).mean(axis=1)
        tangled = np.flatnonzero((np.abs(signed) < unsigned / 2) & (unsigned > 1e-6 * unsigned.mean()))
        if len(tangled):
            place = ", ".join(f"{coordinate:.1f}" for coordinate in points_mm[8 * tangled[0]])
            raise InputError(
                f"A {KINDS[mesh.kinds[start + tangled[0]]]} element near ({place}) mm is folded through itself. "
                "Check the mesh there, and the order of nodes in the export."
            )
        volumes.append(signed)
    if not np.any(all_volumes := np.concatenate(volumes)):
        raise InputError("The elements of the stress model have no volume. Export a mesh of solid elements.")
    return all_volumes


def find_points(mesh: Mesh, points_mm: Array, *, known_inside: bool) -> tuple[Array, Array]:
    """The element of each point, or -1, and the place in it."""
    elements, places = np.empty(len(points_mm), np.int64), np.empty((len(points_mm), 3))
    locate_points(mesh, new_cursor(), frozen(points_mm), known_inside, elements, places)
    if known_inside and (elements < 0).any():
        place = ", ".join(f"{coordinate:.1f}" for coordinate in points_mm[elements.argmin()])
        raise InputError(f"The mesh's surface encloses ({place}) mm, but no element lies there. Check the mesh there.")
    return elements, places
