import numpy as np
import pytest
import tifffile

from castproof.errors import InputError
from tests.volumes.writers import GEOMETRY, SPACING, VALUES, opened, values_of, write_imagej, write_slices


@pytest.mark.parametrize(
    "options",
    [{}, {"byteorder": ">"}, {"bigtiff": True}, {"compression": "zlib", "predictor": True}, {"tile": (16, 16)}],
    ids=str,
)
def test_a_stack_that_was_written_page_by_page(tmp_path, options):
    of_file = {key: options[key] for key in options if key in ("byteorder", "bigtiff")}
    with tifffile.TiffWriter(tmp_path / "a.tif", **of_file) as file:
        for plane in VALUES:
            file.write(plane, **{key: options[key] for key in options if key not in of_file})
        file.write(VALUES[0, ::2, ::2], subfiletype=1)
    np.testing.assert_array_equal(values_of(opened(tmp_path / "a.tif", **GEOMETRY)), VALUES)


def test_resolution_tags_are_no_voxel_size(tmp_path):
    with pytest.raises(InputError, match="Give the scan's spacing_mm"):
        opened(write_slices(tmp_path / "slices"), "in")
    tifffile.imwrite(tmp_path / "a.tif", VALUES, imagej=True, resolution=(100, 100), metadata={"unit": "inch"})
    with pytest.raises(InputError, match="Give the scan's spacing_mm"):
        opened(tmp_path / "a.tif")


def test_imagej_and_ome_state_a_voxel_size_which_the_user_may_replace(tmp_path):
    imagej = write_imagej(tmp_path / "a.tif", unit="\\u00B5m", metadata={"xorigin": 10})
    sizes = {f"PhysicalSize{axis}": step for axis, step in zip("XYZ", SPACING, strict=True)}
    tifffile.imwrite(ome := tmp_path / "b.ome.tif", VALUES, metadata={"axes": "ZYX", **sizes})
    for path in (imagej, ome):
        np.testing.assert_allclose(opened(path).grid.spacing_mm, np.divide(SPACING, 1000))
        np.testing.assert_allclose(opened(path, spacing_mm=3).grid.spacing_mm, 3)
    np.testing.assert_allclose(opened(imagej).grid.origin_mm, (-0.02, 0, 0))


def test_an_imagej_stack_with_one_directory_is_read_whole_or_refused(tmp_path):
    path = write_imagej(tmp_path / "a.tif", truncate=True, byteorder=">")
    with tifffile.TiffFile(path) as file:
        assert len(file.pages) == 1
    np.testing.assert_array_equal(values_of(opened(path)), VALUES)
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(InputError, match="too small"):
        opened(path)


@pytest.mark.parametrize("truncate", [False, True])
def test_imagejs_signed_values_are_restored(tmp_path, truncate):
    path = write_imagej(tmp_path / "a.tif", metadata={"cf": 0, "c0": -32768, "c1": 1}, truncate=truncate)
    np.testing.assert_array_equal(values_of(opened(path)), VALUES - 32768.0)


@pytest.mark.parametrize("options", [{}, {"compression": "lzw"}, {"metadata": None}], ids=str)
def test_a_stack_that_is_cut_anywhere_is_refused_and_never_shorter(tmp_path, options):
    tifffile.imwrite(path := tmp_path / "a.tif", VALUES[:5], **options)
    whole = path.read_bytes()
    for length in range(8, len(whole) - 40, 53):
        path.write_bytes(whole[:length])
        with pytest.raises(InputError, match="truncated or damaged"):
            opened(path, **GEOMETRY)


def test_one_slice_stands_for_its_series(tmp_path):
    folder = write_slices(tmp_path / "slices")
    tifffile.imwrite(folder / "overview.tif", VALUES[0])
    volume = opened(folder / "part7_10.tif", **GEOMETRY)
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert len(volume.files) == 12


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda at: (at / "part7_9.tif").unlink(), "missing between 'part7_8.tif' and 'part7_10.tif'"),
        (lambda at: tifffile.imwrite(at / "overview.tif", VALUES[0]), "form no series"),
        (lambda at: tifffile.imwrite(at / "part7_03.tif", VALUES[0]), "same number"),
        (lambda at: tifffile.imwrite(at / "part7_4.tif", VALUES[0].astype("u1")), "part7_4.tif.* differs"),
        (lambda at: tifffile.imwrite(at / "part7_4.tif", VALUES), "stack among"),
        (lambda at: (at / "part7_4.tif").write_bytes(b""), "part7_4.tif.* is empty"),
    ],
)
def test_slices_that_form_no_volume_are_refused(tmp_path, spoil, cause):
    spoil(folder := write_slices(tmp_path / "slices"))
    with pytest.raises(InputError, match=cause):
        opened(folder, **GEOMETRY)


@pytest.mark.parametrize(
    ("shape", "options", "cause"),
    [
        ((5, 8, 8, 3), {"photometric": "rgb"}, "colour"),
        ((2, 5, 8, 8), {"imagej": True, "metadata": {"axes": "TZYX"}}, "4-D"),
        ((2, 5, 8, 8), {}, "4-D"),
        ((8, 8), {}, "single slice"),
    ],
)
def test_what_is_no_grey_volume_is_refused(tmp_path, shape, options, cause):
    tifffile.imwrite(tmp_path / "a.tif", np.zeros(shape, np.uint8), **options)
    with pytest.raises(InputError, match=cause):
        opened(tmp_path / "a.tif", **GEOMETRY)


@pytest.mark.parametrize("orientation", [1, 4])
def test_an_orientation_tag_is_noted_and_not_applied(tmp_path, orientation):
    tifffile.imwrite(tmp_path / "a.tif", VALUES, extratags=[(274, "H", 1, orientation, False)])
    volume = opened(tmp_path / "a.tif", **GEOMETRY)
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert any("Orientation" in note for note in volume.notes) == (orientation != 1)


@pytest.mark.parametrize(
    ("options", "note"),
    [({"metadata": {"inverty": "true"}}, "inverted y"), ({"photometric": "miniswhite"}, "low values as white")],
)
def test_what_only_a_viewer_inverts_is_noted(tmp_path, options, note):
    tifffile.imwrite(tmp_path / "a.tif", VALUES, imagej="metadata" in options, **options)
    volume = opened(tmp_path / "a.tif", **GEOMETRY)
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert note in " ".join(volume.notes)


def ome_xml(places):
    """For each slice, its file and its page there."""
    steps = " ".join(
        f'PhysicalSize{axis}="{step}" PhysicalSize{axis}Unit="mm"' for axis, step in zip("XYZ", SPACING, strict=True)
    )
    data = "".join(
        f'<TiffData FirstZ="{z}" IFD="{page}" PlaneCount="1"><UUID FileName="{file}">urn:uuid:{file}</UUID></TiffData>'
        for z, (file, page) in enumerate(places)
    )
    return (
        '<?xml version="1.0"?><OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06"><Image>'
        f'<Pixels SizeX="7" SizeY="6" SizeZ="12" SizeC="1" SizeT="1" {steps}>{data}</Pixels></Image></OME>'
    )


def test_an_ome_series_of_files_is_read_whole_or_refused(tmp_path):
    description = ome_xml([(f"part7_{number}.tif", 0) for number in range(1, 13)])
    folder = write_slices(tmp_path / "slices", description=description, metadata=None)
    volume = opened(folder)
    np.testing.assert_array_equal(values_of(volume), VALUES)
    np.testing.assert_allclose(volume.grid.spacing_mm, SPACING)
    (folder / "part7_12.tif").unlink()
    with pytest.raises(InputError, match="series of 12 files, and 11 are there"):
        opened(folder)


def test_an_ome_stack_in_reverse_order_is_not_read_mirrored(tmp_path):
    description = ome_xml([("a.tif", page) for page in range(11, -1, -1)])
    tifffile.imwrite(tmp_path / "a.tif", VALUES[::-1], description=description, metadata=None)
    with pytest.raises(InputError, match="another order"):
        opened(tmp_path / "a.tif")
