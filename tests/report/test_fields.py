"""The fields as VTK reads them back, and the exhibit's surface and surroundings."""

import json
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.transform import Rotation

from castproof.engine.executor import Threads, no_progress
from castproof.engine.exhibits import outline
from castproof.engine.exhibits.exhibit import State, pack_exhibit, unpack_exhibit
from castproof.engine.exhibits.scan_field import ScanField, critical_voxels
from castproof.engine.exhibits.taking import settings_of
from castproof.report.field_file import write_field
from castproof.report.views import slices_json
from tests.engine.castings import STRENGTH_MPA, block, component, notch_factor, scan, sound, tensor
from tests.report.cases import assessment_of, read_field, stored_exhibit

ZONE = {"shape": "box", "min_mm": [0, 0, 0], "max_mm": [9, 60, 60]}


@pytest.fixture(scope="module")
def prepared():
    return component(block(lambda x, y, z: tensor(xx=10 + x / 6 + y / 10 + z / 20)), exclusion_zones=[ZONE])


@pytest.fixture(scope="module")
def turned(prepared):
    """On a mirrored and turned grid that to_part turns again; with a ring of shrinkage that crosses many tiles."""
    values = sound((34, 30, 26))
    values[12:24, 9:21, 12:14], values[15:21, 12:18, 12:14] = 6.8, 7.1
    values[16:19, 14:17, 6:8], values[17, 15, 19] = 6.7, np.nan
    axes = Rotation.from_euler("z", 25, degrees=True).as_matrix() @ np.diag([2.5, -3, 3.5])
    to_part = np.eye(4)
    to_part[:3, :3], to_part[:3, 3] = Rotation.from_euler("xy", [20, -35], degrees=True).as_matrix(), 30
    placed = scan(values, origin=-axes @ (16.5, 14.5, 12.5), axes=axes, to_part=to_part.tolist())
    return assessment_of(prepared, placed, tile_voxels=7)


def field_of(assessment, folder, **options):
    settings = settings_of(assessment)
    field = ScanField(settings[0], critical_voxels(settings, assessment.findings)[0], **options)
    write_field(field, folder / "field.vti", Threads(), no_progress)
    image, arrays = read_field(folder / "field.vti")
    return image, arrays, np.array([image.GetPoint(point) for point in range(image.GetNumberOfPoints())])


def utilisation_at(points_mm, densities, indicated):
    return (
        (10 + points_mm @ (1 / 6, 1 / 10, 1 / 20)) / STRENGTH_MPA * 2 * np.where(indicated, notch_factor(densities), 1)
    )


def test_a_turned_field_lies_on_the_mesh_and_agrees_with_the_result(turned, tmp_path):
    (image, arrays, points_mm), result = field_of(turned, tmp_path), turned.result
    state, assessed = arrays["state"], np.isin(arrays["state"], (State.SOUND, State.INDICATED))
    expected = utilisation_at(points_mm, arrays["density_g_cm3"], state == State.INDICATED)

    assert np.array_equal(state != State.OUTSIDE, ((points_mm > 0) & (points_mm < 60)).all(axis=1))
    assert (points_mm[state == State.EXCLUDED, 0] < 9).all()
    assert (assessed.sum(), (state == State.NO_DATA).sum()) == (result.voxels.assessed, 1)
    assert arrays["utilisation"] == pytest.approx(np.where(assessed, expected, 0), rel=1e-4)
    labels, count = ndimage.label((state == State.INDICATED).reshape(image.GetDimensions()[::-1]), np.ones((3, 3, 3)))
    assert count == result.findings_total == 2
    for number, finding in enumerate(result.findings, 1):
        point = np.linalg.norm(points_mm - finding.position_mm, axis=1).argmin()
        assert points_mm[point] == pytest.approx(finding.position_mm)
        assert np.array_equal(arrays["finding"] == number, labels.ravel() == labels.ravel()[point])


def test_thinning_keeps_each_finding_at_its_worst(turned, tmp_path):
    image, arrays, points_mm = field_of(turned, tmp_path, most_points=1500)
    sound_points = arrays["state"] == State.SOUND

    assert image.GetDimensions() == (12, 10, 9)
    assert arrays["utilisation"][sound_points] == pytest.approx(utilisation_at(points_mm, 0, False)[sound_points], 1e-4)
    for number, finding in enumerate(turned.result.findings, 1):
        own = arrays["finding"] == number
        assert arrays["utilisation"][own].max() == pytest.approx(finding.utilisation)
        assert arrays["density_g_cm3"][own].min() == pytest.approx(finding.lowest_density_g_cm3)


def test_the_surroundings_of_a_turned_scan_lie_along_the_part(turned):
    around, finding = stored_exhibit(turned).surroundings[0], turned.result.findings[0]
    points_mm = around.origin_mm + np.argwhere(around.state == State.SOUND)[:, ::-1] * around.spacing_mm

    assert around.origin_mm + around.centre * around.spacing_mm == pytest.approx(finding.position_mm)
    assert around.density_g_cm3[tuple(around.centre[::-1])] == pytest.approx(finding.density_g_cm3)
    # A point is at most half a voxel's diagonal from its voxel's centre.
    assert around.utilisation[around.state == State.SOUND] == pytest.approx(
        utilisation_at(points_mm, 0, False), abs=0.008
    )


@pytest.mark.parametrize(("kind", "most"), [("hex8", 9999), ("tet10", 9999), ("hex20", 9999), ("wedge6", 300)])
def test_the_surface_is_closed_faces_outwards_and_stays_light(kind, most, monkeypatch):
    monkeypatch.setattr(outline, "MOST_TRIANGLES", most)
    model = block(
        lambda x, y, z: tensor(xx=1), kind=kind, cubes=(8, 8, 8), bend=lambda x, y, z: (-x, y + x**2 / 300, z)
    )
    vertices_mm, triangles = outline.light_surface(component(model).part.surface)

    assert len(triangles) <= most
    assert np.linalg.det(vertices_mm[triangles]).sum() / 6 == pytest.approx(60**3, rel=0.25 if most == 300 else 1e-3)


def test_a_damaged_exhibit_is_not_drawn(turned):
    packed = pack_exhibit(stored_exhibit(turned))
    for damaged in (b"", packed[:-40], packed[:200] + bytes(20) + packed[220:]):
        with pytest.raises(ValueError, match="cannot be read"):
            unpack_exhibit(damaged)


def test_slices_are_rounded_once_and_never_down_to_the_limit():
    values, zeros = np.float32([[[0.83546, 1.00004, 1, np.nan]]]), np.zeros(3, int)
    around = SimpleNamespace(origin_mm=zeros, spacing_mm=zeros, centre=zeros, state=np.zeros((1, 1, 4), int))
    around.density_g_cm3, around.utilisation = values + 6, values
    shown = json.loads(slices_json(around))
    assert (shown["utilisation"], shown["density_g_cm3"]) == ([0.835, 1.001, 1, None], [6.835, 7, 7, None])
