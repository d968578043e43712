"""Raw files, .npy, HDF5 and .vti."""

import re

import h5py
import numpy as np
import pytest
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkImagingCore import vtkRTAnalyticSource
from vtkmodules.vtkIOXML import vtkXMLImageDataWriter

from castproof.errors import InputError
from castproof.formats.summary import summarise
from castproof.formats.volumes import hdf5, voxel_writer, vti
from castproof.formats.volumes.reading import open_mask
from tests.volumes.writers import (
    GEOMETRY,
    ORIGIN,
    VALUES,
    XYZ,
    ZYX,
    opened,
    values_of,
    vtk_image,
    write_hdf5,
    write_npy,
    write_raw,
    write_vti,
)

RAW = GEOMETRY | {"shape": (7, 6, 12), "data_type": "uint16"}


@pytest.fixture(autouse=True)
def small_slabs(monkeypatch):
    for module in (voxel_writer, hdf5, vti):
        monkeypatch.setattr(module, "SLAB_VOXELS", 90 if module is vti else 1)


def test_a_raw_file_is_read_as_stated(tmp_path):
    path = write_raw(tmp_path / "a.raw", b"NRRD0004" + VALUES.T.astype(">u2").tobytes())
    volume = opened(path, **RAW, byte_order="big", header_bytes=8, axis_order="xyz")
    np.testing.assert_array_equal(values_of(volume), VALUES)


def test_raw_data_may_start_like_a_gzip_file(tmp_path):
    path = write_raw(tmp_path / "a.raw", b"\x1f\x8b\x08\x00" + VALUES.tobytes()[4:])
    assert values_of(opened(path, **RAW))[0, 0, :2].tolist() == [0x8B1F, 8]


def test_a_raw_file_of_another_size_is_refused(tmp_path):
    with pytest.raises(InputError, match="holds 1,008 bytes, and 7 × 6 × 12 voxels of float32 need 2,016"):
        opened(write_raw(tmp_path / "a.raw", VALUES.tobytes()), **RAW | {"data_type": "float32"})


@pytest.mark.parametrize(
    ("values", "stated"), [(np.asfortranarray(VALUES), ZYX), (VALUES.T, XYZ), (VALUES.astype(">f8"), ZYX)]
)
def test_an_npy_file_may_be_in_either_order(tmp_path, values, stated):
    np.testing.assert_array_equal(values_of(opened(write_npy(tmp_path / "a.npy", values), **stated)), VALUES)


def test_the_order_of_the_axes_is_never_guessed_for_an_assessment(tmp_path):
    path = write_npy(tmp_path / "a.npy", VALUES.T)
    with pytest.raises(InputError, match="Set axis_order"):
        opened(path, **GEOMETRY)
    np.testing.assert_array_equal(values_of(opened(path, **GEOMETRY, shape=(7, 6, 12))), VALUES)
    assert "axis_order" in summarise(path)["notes"][0]


def test_nothing_is_unpickled(tmp_path):
    class Trace:
        def __reduce__(self):
            return open, (str(tmp_path / "unpickled"), "w")

    with pytest.raises(InputError, match="type object"):
        opened(write_npy(tmp_path / "a.npy", np.full((2, 2, 2), Trace())), **ZYX)
    assert not (tmp_path / "unpickled").exists()


def test_one_file_may_hold_the_scan_and_its_mask(tmp_path):
    marks = VALUES > 30_000
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file["density"], file["marks"] = VALUES, marks
    np.savez_compressed(tmp_path / "a.npz", density=VALUES, marks=marks)
    write_vti(tmp_path / "a.vti", vtk_image(marks=marks.astype(np.uint8)))
    for path in (tmp_path / "a.h5", tmp_path / "a.npz", tmp_path / "a.vti"):
        with pytest.raises(InputError, match=r"'density', 'marks'\. Set array"):
            opened(path, "mm", **ZYX)
        scan = opened(path, "mm", **ZYX, array="density")
        np.testing.assert_array_equal(values_of(scan), VALUES)
        np.testing.assert_array_equal(values_of(open_mask(path, scan, tmp_path, array="marks")), marks)


def test_hdf5_with_labelled_axes_a_user_block_and_a_cycle_of_groups(tmp_path):
    with h5py.File(tmp_path / "a.mat", "w", userblock_size=512) as file:
        dataset = file.create_dataset("group/values", data=VALUES.T.astype(">f4"))
        file["group/again"], file["soft"] = file["group"], h5py.SoftLink("/nowhere")
        for axis, label in zip(dataset.dims, "xyz", strict=True):
            axis.label = label
    np.testing.assert_array_equal(values_of(opened(tmp_path / "a.mat", **GEOMETRY)), VALUES)


@pytest.mark.parametrize("way", ["link", "soft link", "virtual", "external storage"])
def test_nothing_in_an_hdf5_file_reaches_another_file(tmp_path, way):
    other, raw = write_hdf5(tmp_path / "other.h5"), write_raw(tmp_path / "other.raw", VALUES.tobytes())
    with h5py.File(tmp_path / "a.h5", "w") as file:
        if way == "virtual":
            layout = h5py.VirtualLayout(VALUES.shape, VALUES.dtype)
            layout[:] = h5py.VirtualSource(other, "scan/values", VALUES.shape)
            file.create_virtual_dataset("values", layout)
        elif way == "external storage":
            file.create_dataset("values", VALUES.shape, VALUES.dtype, external=raw)
        else:
            file["values" if way == "link" else "far"] = h5py.ExternalLink(str(other), "scan/values")
        if way == "soft link":
            file["values"] = h5py.SoftLink("/far")
    with pytest.raises(InputError, match="not opened"):
        opened(tmp_path / "a.h5", **ZYX, array="values")


def test_values_that_netcdf_has_packed_are_unpacked(tmp_path):
    with h5py.File(path := write_hdf5(tmp_path / "a.nc"), "r+") as file:
        file["scan/values"].attrs.update(scale_factor=[0.5], add_offset=[7.0], _FillValue=VALUES[0, 0, :1])
    expected = np.where(VALUES[0, 0, 0] == VALUES, np.nan, VALUES * 0.5 + 7)
    np.testing.assert_array_equal(values_of(opened(path, **ZYX)), expected)


def test_what_was_never_written_to_hdf5_is_no_sound_metal(tmp_path):
    def half_written(**options):
        with h5py.File(tmp_path / "a.h5", "w") as file:
            file.create_dataset("porosity", VALUES.shape, "f4", chunks=(6, 6, 7), **options)[:6] = 0.1
        return opened(tmp_path / "a.h5", **ZYX)

    with pytest.raises(InputError, match="only 1 of its 2 chunks were written"):
        half_written()
    assert np.isnan(values_of(half_written(fillvalue=np.nan))[6:]).all()


@pytest.mark.parametrize("per_cell", [False, True])
@pytest.mark.parametrize(
    "settings",
    [["SetDataModeToAscii"], ["SetDataModeToBinary"], ["SetCompressorTypeToNone"], ["SetCompressorTypeToLZMA"]],
    ids=lambda settings: settings[0],
)
def test_vti_in_every_encoding_has_its_first_voxel_where_vtk_has_it(tmp_path, settings, per_cell):
    image = vtk_image(per_cell=per_cell, start=(1, 2, 3))
    image.SetDirectionMatrix(0, -1, 0, 1, 0, 0, 0, 0, 1)
    volume = opened(write_vti(tmp_path / "a.vti", image, *settings), "mm")
    np.testing.assert_array_equal(values_of(volume), VALUES)
    for index in ((0, 0, 0), (6, 5, 11)):
        place = [0.0] * 3
        image.TransformContinuousIndexToPhysicalPoint((np.add(index, (1, 2, 3)) + per_cell / 2).tolist(), place)
        np.testing.assert_allclose(volume.grid.origin_mm + volume.grid.axes_mm @ index, place)


def test_cell_data_starts_half_a_voxel_from_the_origin(tmp_path):
    path = write_vti(tmp_path / "a.vti", vtk_image(per_cell=True))
    assert b'Origin="0 0 0"' in path.read_bytes()
    assert summarise(path)["origin"] == list(ORIGIN)


def test_points_that_paraview_could_not_sample_have_no_data(tmp_path):
    is_valid = VALUES % 5 > 0
    path = write_vti(tmp_path / "a.vti", vtk_image(VALUES * is_valid, vtkValidPointMask=is_valid.astype(np.int8)))
    np.testing.assert_array_equal(values_of(opened(path, "mm")), np.where(is_valid, VALUES, np.nan))


@pytest.mark.parametrize(("per_cell", "hidden"), [(False, 2), (True, 32)])
def test_blanked_points_and_cells_have_no_data(tmp_path, per_cell, hidden):
    ghosts = np.choose(VALUES % 3, [0, 1, hidden]).astype(np.uint8)  # 1 marks a copy, which has its value
    path = write_vti(tmp_path / "a.vti", vtk_image(per_cell=per_cell, vtkGhostType=ghosts))
    np.testing.assert_array_equal(values_of(opened(path, "mm")), np.where(ghosts == hidden, np.nan, VALUES))


def test_the_pieces_of_a_vti_are_joined_and_none_may_be_missing(tmp_path):
    source, writer, path = vtkRTAnalyticSource(), vtkXMLImageDataWriter(), tmp_path / "a.vti"
    source.SetWholeExtent(0, 5, 0, 5, 0, 40)
    source.Update()
    expected = vtk_to_numpy(source.GetOutput().GetPointData().GetScalars()).copy()
    source.Modified()
    writer.SetInputConnection(source.GetOutputPort())
    writer.SetNumberOfPieces(4)
    writer.SetDataModeToBinary()
    writer.SetFileName(str(path))
    writer.Write()
    np.testing.assert_array_equal(values_of(opened(path, "mm")).ravel(), expected)

    path.write_text(path.read_text().replace(re.findall(r"(?s)<Piece.*?</Piece>", path.read_text())[1], ""))
    with pytest.raises(InputError, match="a piece of its image is missing"):
        opened(path, "mm")


def test_only_a_vti_of_text_has_a_limit_of_its_own(tmp_path, monkeypatch):
    monkeypatch.setattr(vti, "MAX_TEXT_VOXELS", VALUES.size - 1)
    assert opened(write_vti(tmp_path / "a.vti", vtk_image(), "SetDataModeToBinary"), "mm")
    with pytest.raises(InputError, match="values as text"):
        opened(write_vti(tmp_path / "a.vti", vtk_image(), "SetDataModeToAscii"), "mm")


@pytest.mark.parametrize("settings", [["SetDataModeToAscii"], ["SetCompressorTypeToNone"], []])
@pytest.mark.parametrize("extent", [b"0 6 0 5 0 12", b"0 3999 0 3999 0 999"])
def test_a_vti_that_promises_more_than_it_holds_is_refused(tmp_path, settings, extent):
    path = write_vti(tmp_path / "a.vti", vtk_image(other=VALUES), *settings)
    path.write_bytes(path.read_bytes().replace(b"0 6 0 5 0 11", extent))
    with pytest.raises(InputError, match="truncated or damaged"):
        opened(path, "mm", array="density")
