"""Stress at points and voxel centres, against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from castproof.engine.component.mesh import find_points
from castproof.engine.inputs import StressModel
from castproof.engine.kernels.shapes import KINDS
from castproof.errors import InputError
from tests.engine.castings import STRENGTH_MPA, assessed, block, centres, component, matrices, pull, scan, sound, tensor

QUADRATIC = KINDS[1::2]


def linear(x, y, z):
    return tensor(10 + x / 3, 5 - y / 7, z / 9, (x - y) / 11, 2 + z / 13, (x + z) / 17)


def quadratic(x, y, z):
    return linear(x, y, z) + tensor(xx=-((x - 25) ** 2) / 90, yy=y * z / 400, xy=x * y / 500, xz=z * z / 700)


def skew(x, y, z):
    return x + 0.2 * y, y - 0.1 * z, z + 0.3 * x


def ring(x, y, z):
    """A third of a tube, from radius 30 to 90."""
    return (30 + x) * np.cos(y * np.pi / 90), (30 + x) * np.sin(y * np.pi / 90), z


def interpolated(model, points):
    part = component(model).part
    return part.interpolate(model.stress_mpa[0], part.locate(points))


def random_points(bend):
    return np.column_stack(bend(*np.random.default_rng(1).uniform(2, 58, (3, 500))))


@pytest.mark.parametrize("kind", KINDS)
def test_a_linear_field_is_exact_on_every_element(kind):
    points = random_points(skew)
    assert interpolated(block(linear, kind=kind, bend=skew), points) == pytest.approx(linear(*points.T), abs=1e-8)


@pytest.mark.parametrize("kind", QUADRATIC)
def test_a_quadratic_field_is_exact_on_straight_quadratic_elements(kind):
    points = random_points(skew)
    assert interpolated(block(quadratic, kind=kind, bend=skew), points) == pytest.approx(quadratic(*points.T), abs=1e-8)


@pytest.mark.parametrize("kind", QUADRATIC)
def test_a_linear_field_is_exact_on_curved_elements(kind):
    points, model = random_points(ring), block(linear, kind=kind, cubes=(2, 4, 2), bend=ring)
    assert interpolated(model, points) == pytest.approx(linear(*points.T), abs=1e-8)


@pytest.mark.parametrize("kind", KINDS)
def test_the_highest_utilisation_is_that_of_the_worst_voxel_centre(kind):
    field, voxels = quadratic if kind in QUADRATIC else linear, scan(sound((40, 40, 40)), 1.5)
    highest_mpa = np.abs(np.linalg.eigvalsh(matrices(field(*centres(voxels).T)))).max()
    result = assessed(component(block(field, kind=kind)), voxels)
    assert result.utilisation.sound == pytest.approx(2 * highest_mpa / STRENGTH_MPA, rel=1e-6)


@pytest.mark.parametrize("kind", KINDS)
def test_a_centre_on_a_face_an_edge_or_a_node_counts_once(kind):
    result = assessed(component(block(pull(5), kind=kind)), scan(sound((25, 25, 25)), origin=-6))
    assert result.voxels.assessed == 21**3


@pytest.mark.parametrize("kind", KINDS)
def test_the_voxels_inside_a_curved_part_are_those_that_an_element_holds(kind):
    prepared = component(block(pull(5), kind=kind, cubes=(2, 3, 2), bend=ring))
    voxels = scan(sound((60, 40, 26)), 2.5, origin=(-50.3, -2.2, -1.1))
    elements, _ = find_points(prepared.part.mesh, centres(voxels).reshape(-1, 3), known_inside=False)
    assert assessed(prepared, voxels, tile_voxels=23).voxels.assessed == (elements >= 0).sum()
    if kind in QUADRATIC:
        assert (elements >= 0).sum() * 2.5**3 == pytest.approx(np.pi / 3 * (90**2 - 30**2) * 60, rel=0.01)


def joined(first, second):
    cells = {kind: nodes + len(first.nodes_mm) for kind, nodes in second.cells.items()}
    stress = np.concatenate([first.stress_mpa, second.stress_mpa], axis=1)
    return StressModel(np.vstack([first.nodes_mm, second.nodes_mm]), first.cells | cells, stress, first.case_names)


def test_the_tie_between_two_meshes_is_no_surface():
    left = block(pull(5), kind="hex20", size=(30, 60, 60))
    right = block(pull(5), kind="tet4", size=(30, 60, 60), cubes=(1, 3, 3), bend=lambda x, y, z: (x + 30, y, z))
    values = sound((21, 21, 21))
    values[10, 10, 10] = 6.0
    result = assessed(component(joined(left, right)), scan(values, origin=0))
    assert result.voxels.assessed == 21**3
    assert result.findings[0].depth_mm == pytest.approx(30, abs=0.05)


@pytest.mark.parametrize("kind", ["tet10", "hex8", "wedge6"])
def test_a_mirrored_mesh_is_still_inside(kind):
    mirrored = block(pull(5), kind=kind, bend=lambda x, y, z: (60 - x, y, z))
    assert assessed(component(mirrored), sound()).voxels.assessed == 20**3


def test_a_hexahedron_collapsed_to_a_wedge_is_assessed():
    wedges = block(linear, kind="wedge6")
    collapsed = replace(wedges, cells={"hex8": wedges.cells["wedge6"][:, [0, 1, 2, 2, 3, 4, 5, 5]]})
    voxels = scan(sound((21, 21, 21)), origin=0, mask=np.ones((21, 21, 21)))
    first, second = (assessed(component(model), voxels) for model in (wedges, collapsed))
    assert second.voxels == first.voxels
    assert second.utilisation.indicated == pytest.approx(first.utilisation.indicated, rel=1e-5)


def test_a_folded_element_is_refused():
    model = block(pull(5), cubes=(1, 1, 1))
    with pytest.raises(InputError, match="folded"):
        component(replace(model, cells={"hex8": model.cells["hex8"][:, [0, 1, 3, 2, 4, 5, 7, 6]]}))
