"""The formats that are a text header and plain data: MetaImage, .vgi and NRRD."""

import zipfile

import numpy as np
import pytest

from castproof.errors import InputError
from tests.volumes.writers import (
    ORIGIN,
    SPACING,
    VALUES,
    gzipped,
    opened,
    values_of,
    words,
    write_metaimage,
    write_nrrd,
    write_vgi,
)


def test_each_three_numbers_of_a_direction_matrix_are_one_axis(tmp_path):
    grid = opened(write_metaimage(tmp_path / "a.mha", TransformMatrix="0 1 0  -1 0 0  0 0 1"), "mm").grid
    np.testing.assert_allclose(grid.axes_mm.T, [(0, 2, 0), (-2.5, 0, 0), (0, 0, 1.25)])


@pytest.mark.parametrize(
    ("data", "fields"),
    [
        (None, {"CompressedData": "True"}),
        (VALUES.astype(">u2").tobytes(), {"ElementByteOrderMSB": "True"}),
        (words(VALUES).encode(), {"BinaryData": "False"}),
        (b"padding" + VALUES.tobytes(), {"HeaderSize": -1}),
        (None, {"Offset": None, "Position": words(ORIGIN), "ElementSpacing": None, "ElementSize": words(SPACING)}),
        (None, {"ElementSize": "9 9 9", "Comment": "a = b"}),
    ],
    ids=["compressed", "big-endian", "text", "from the end", "older names", "size beside spacing"],
)
def test_the_forms_of_metaimage(tmp_path, data, fields):
    volume = opened(write_metaimage(tmp_path / "a.mha", data, **fields), "mm")
    np.testing.assert_array_equal(values_of(volume), VALUES)
    np.testing.assert_allclose([volume.grid.origin_mm, volume.grid.spacing_mm], [ORIGIN, SPACING])


@pytest.mark.parametrize("listing", ["LIST 2D\n" + "\n".join(f"s {z}.raw" for z in range(12)), "s %d.raw 0 11 1"])
def test_a_third_axis_may_be_a_list_of_files(tmp_path, listing):
    for z, plane in enumerate(VALUES):
        (tmp_path / f"s {z}.raw").write_bytes(b"head" + plane.tobytes())
    volume = opened(write_metaimage(tmp_path / "a.mhd", ElementDataFile=listing, HeaderSize=4), "mm")
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert len(volume.files) == 13


def test_a_third_nrrd_axis_may_be_marked_as_a_list(tmp_path):
    volume = opened(write_nrrd(tmp_path / "a.nrrd", kinds=["domain", "domain", "list"]), "mm")
    np.testing.assert_array_equal(values_of(volume), VALUES)


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"NDims": 4, "DimSize": "7 6 6 2"}, "4-D"),
        ({"ElementNumberOfChannels": 3}, "3 values for each voxel"),
        ({"ElementType": "MET_UCHAR"}, "holds more than"),
        ({"ElementType": "MET_FLOAT", "CompressedData": "True"}, "holds 1,008 of the 2,016 bytes"),
        ({"ElementDataFile": "."}, "was not found"),
        ({"Origin": "5 5 5"}, "gives Origin twice"),
        ({"ElementSpacing": "1 0 1"}, "no volume"),
        ({"DimSize": "4000 4000 1000", "CompressedData": "True"}, "too small for"),
    ],
)
def test_a_metaimage_that_cannot_be_trusted_is_refused(tmp_path, fields, cause):
    with pytest.raises(InputError, match=cause):
        opened(write_metaimage(tmp_path / "a.mha", **fields), "mm")


@pytest.mark.parametrize("in_zip", [False, True])
@pytest.mark.parametrize("spelling", ["../outside.raw", "..\\outside.raw", "x/../../outside.raw", "absolute"])
def test_no_header_reaches_outside_its_folder(tmp_path, spelling, in_zip):
    VALUES.tofile(outside := tmp_path / "outside.raw")
    (folder := tmp_path / "in").mkdir()
    written = str(outside) if spelling == "absolute" else spelling
    nhdr = folder / "a.nhdr"
    nhdr.write_text(f"NRRD0004\ntype: uint8\ndimension: 3\nsizes: 14 6 12\nencoding: raw\ndata file: {written}\n")
    for path in (
        nhdr,
        write_metaimage(folder / "a.mhd", ElementDataFile=written),
        write_vgi(folder / "a.vgi", name=written),
    ):
        if in_zip:
            with zipfile.ZipFile(folder / "a.zip", "w") as archive:
                archive.write(path, path.name)
                archive.writestr("../outside.raw", VALUES.tobytes())
        with pytest.raises(InputError, match=r"outside its folder|was not found"):
            opened(folder / "a.zip" if in_zip else path, "mm")


@pytest.mark.parametrize("is_packed", [False, True])
@pytest.mark.parametrize("dtype", [np.uint16, np.float32])
def test_of_two_types_in_a_vgi_the_size_of_the_data_decides(tmp_path, dtype, is_packed):
    path = write_vgi(tmp_path / "a.vgi", VALUES.astype(dtype), stored=("float", 32))
    if is_packed:
        gzipped(tmp_path / "a.vol")
    np.testing.assert_array_equal(values_of(opened(path)), VALUES)


def test_a_vgi_finds_its_data_beside_it_and_the_data_its_vgi(tmp_path):
    path = write_vgi(tmp_path / "a.vgi", name="D:\\Scans\\A.VOL", geometry="position = 10.5 -38 0")
    for given in (path, path.with_suffix(".vol")):
        volume = opened(given)
        np.testing.assert_array_equal(values_of(volume), VALUES)
        assert set(volume.files) == {path, path.with_suffix(".vol")}
        assert any("not applied" in note for note in volume.notes)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"stored": ("float", 32), "shown": ("unsigned integer", 8)}, r"2,016 \(float32\) or 504 \(uint8\)"),
        ({"representation": "mirror = 0 1 0 0"}, "mirrors"),
        ({"representation": "size = 4 3 6"}, "resampling"),
        ({"geometry": "scale = 1 1 2"}, "scales"),
        ({"geometry": "{volume2}\n[representation]"}, "several volumes"),
    ],
)
def test_a_vgi_that_is_unclear_is_refused(tmp_path, changes, cause):
    with pytest.raises(InputError, match=cause):
        opened(write_vgi(tmp_path / "a.vgi", **changes))


@pytest.mark.parametrize("slope", [1, 0.001])
def test_an_intensity_function_is_noted_and_not_applied(tmp_path, slope):
    volume = opened(write_metaimage(tmp_path / "a.mha", ElementToIntensityFunctionSlope=slope), "mm")
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert any("intensity function" in note for note in volume.notes) == (slope != 1)
