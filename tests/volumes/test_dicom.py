import shutil

import imagecodecs
import numpy as np
import pydicom
import pytest
from pydicom import uid

from castproof.errors import InputError
from castproof.formats.volumes import dicom_files
from tests.volumes.writers import ORIGIN, SPACING, VALUES, dicom_image, opened, values_of, write_dicom, zipped

SIGNED = (VALUES - 30_000.0).astype(np.int16)


def test_each_slice_has_its_own_slope_and_intercept(tmp_path):
    def rescale(image, level):
        image.RescaleSlope, image.RescaleIntercept = 0.5 * (1 + level), -1024

    volume = opened(write_dicom(tmp_path / "in", change=rescale))
    np.testing.assert_array_equal(values_of(volume), VALUES * (0.5 * np.arange(1, 13))[:, None, None] - 1024)


@pytest.mark.parametrize(
    ("orientation", "step"),
    [([1, 0, 0, 0, 0.8, -0.6], (0, 0, 2)), ([0, 1, 0, 0, 0, -1], (3, 0, 0)), ([1, 0, 0, 0, 1, 0], (0, 0, -1))],
    ids=["tilted", "sagittal", "downwards"],
)
def test_every_pixel_lies_where_its_slice_says(tmp_path, orientation, step):
    volume = opened(write_dicom(tmp_path / "in", step=step, ImageOrientationPatient=orientation))
    grid, values = volume.grid, values_of(volume)
    for level, row, column in ((0, 0, 0), (11, 5, 6), (4, 2, 1)):
        along, down = np.reshape(orientation, (2, 3))
        place = ORIGIN + np.multiply(level, step) + column * SPACING[0] * along + row * SPACING[1] * down
        index = np.linalg.solve(grid.axes_mm, place - grid.origin_mm)
        np.testing.assert_allclose(index, np.rint(index), atol=1e-6)
        assert values[tuple(np.rint(index[::-1]).astype(int))] == VALUES[level, row, column]
    assert any("tilted by 36.9°" in note for note in volume.notes) == (orientation[4] == 0.8)


@pytest.mark.parametrize("values", [VALUES, SIGNED], ids=["unsigned", "signed"])
@pytest.mark.parametrize(
    ("syntax", "encode"),
    [
        (uid.ImplicitVRLittleEndian, None),
        (uid.DeflatedExplicitVRLittleEndian, None),
        (uid.RLELossless, None),
        (
            uid.JPEGLosslessSV1,
            lambda plane: imagecodecs.jpeg8_encode(plane.view("u2"), lossless=True, bitspersample=16),
        ),
        (uid.JPEGLSLossless, lambda plane: imagecodecs.jpegls_encode(plane.view("u2"))),
        (uid.JPEG2000Lossless, lambda plane: imagecodecs.jpeg2k_encode(plane, codecformat="j2k", reversible=True)),
    ],
    ids=["implicit", "deflated", "RLE", "JPEG", "JPEG-LS", "JPEG 2000"],
)
def test_the_usual_transfer_syntaxes(tmp_path, syntax, encode, values):
    def pack(image, level):
        if syntax == uid.RLELossless:
            return image.compress(syntax)
        image.file_meta.TransferSyntaxUID = syntax
        if encode:
            image.PixelData = pydicom.encaps.encapsulate([encode(values[level])])
            image["PixelData"].VR = "OB"

    np.testing.assert_array_equal(values_of(opened(write_dicom(tmp_path / "in", values[:3], change=pack))), values[:3])


def test_an_enhanced_file_holds_all_slices(tmp_path, monkeypatch):
    def group(**sequences):
        holder = pydicom.Dataset()
        for sequence, attributes in sequences.items():
            item = pydicom.Dataset()
            item.update(attributes)
            setattr(holder, f"{sequence}Sequence", [item])
        return holder

    shared = group(
        PixelMeasures={"PixelSpacing": [2.5, 2.0]},
        PlaneOrientation={"ImageOrientationPatient": [1, 0, 0, 0, 1, 0]},
        PixelValueTransformation={"RescaleSlope": 2, "RescaleIntercept": 0},
    )
    frames = [group(PlanePosition={"ImagePositionPatient": [0, 0, 1.25 * level]}) for level in range(11, -1, -1)]
    image = dicom_image(
        VALUES[::-1].copy(), SharedFunctionalGroupsSequence=[shared], PerFrameFunctionalGroupsSequence=frames
    )
    image.save_as(path := tmp_path / "a.dcm", enforce_file_format=True)
    monkeypatch.setattr(dicom_files, "_IN_MEMORY_BYTES", 100)
    for given in (path, zipped(tmp_path / "a.zip", path)):
        volume = opened(given)
        np.testing.assert_array_equal(values_of(volume), 2.0 * VALUES)
        np.testing.assert_allclose(volume.grid.axes_mm, np.diag(SPACING))


def test_slices_without_positions_go_by_their_numbers_and_never_by_their_thickness(tmp_path):
    def number(image, level):
        image.InstanceNumber = level + 1

    folder = write_dicom(tmp_path / "in", change=number, ImagePositionPatient=None)
    with pytest.raises(InputError, match="spacing_mm"):
        opened(folder)
    np.testing.assert_array_equal(values_of(opened(folder, spacing_mm=SPACING)), VALUES)


def test_of_several_series_the_user_names_one(tmp_path):
    folder = write_dicom(tmp_path / "in")
    write_dicom(folder, VALUES[:1, :3], series="1.2.9", prefix="scout")
    (folder / "protocol.txt").write_text("180 kV")
    np.testing.assert_array_equal(values_of(opened(folder)), VALUES)
    write_dicom(folder, VALUES // 2, series="1.2.4", prefix="soft")
    with pytest.raises(InputError, match=r"'3', '4'\. Set array"):
        opened(folder)
    np.testing.assert_array_equal(values_of(opened(folder, array="4")), VALUES // 2)
    np.testing.assert_array_equal(values_of(opened(folder / "IM5")), VALUES)


def cut(path, length):
    path.write_bytes(path.read_bytes()[:length])


def slice_at(folder, level):
    return sorted(folder.iterdir(), key=lambda path: pydicom.dcmread(path).ImagePositionPatient[2])[level]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda at: slice_at(at, 5).unlink(), "steps run from 1.25 to 2.5 mm"),
        (lambda at: shutil.copy(at / "IM3", at / "IM3 copy"), "same position"),
        (lambda at: cut(slice_at(at, -1), -10), "truncated"),
        (lambda at: cut(slice_at(at, -1), 300), "truncated"),
        (lambda at: write_dicom(at, VALUES[:1], PixelSpacing=[1, 1], prefix="odd"), "differs from the first"),
    ],
)
def test_a_series_that_is_no_even_grid_is_refused(tmp_path, spoil, cause):
    spoil(folder := write_dicom(tmp_path / "in"))
    with pytest.raises(InputError, match=cause):
        opened(folder)


@pytest.mark.parametrize("written", [("SS", -2000), ("US", 2**16 - 2000)])
def test_padding_is_no_data_whatever_the_rescale(tmp_path, written):
    values = VALUES.astype(np.int16) % 1000
    values[:, 0], values[3, 2, 2] = -2000, -1990

    def pad(image, _):
        image.add_new("PixelPaddingValue", *written)
        image.add_new("PixelPaddingRangeLimit", "SS", -1990)

    volume = opened(write_dicom(tmp_path / "in", values, change=pad, RescaleSlope=2, RescaleIntercept=5))
    np.testing.assert_array_equal(values_of(volume), np.where(values < 0, np.nan, 2.0 * values + 5))


def test_a_deflated_file_is_whole_and_within_the_limit(tmp_path, monkeypatch):
    image = dicom_image(np.zeros((40, 64, 64), np.uint16))
    image.file_meta.TransferSyntaxUID = uid.DeflatedExplicitVRLittleEndian
    image.save_as(path := tmp_path / "a.dcm", enforce_file_format=True)
    monkeypatch.setenv("CASTPROOF_MAX_UNPACKED_BYTES", "100000")
    with pytest.raises(InputError, match="CASTPROOF_MAX_UNPACKED_BYTES"):
        opened(path, spacing_mm=1)
    monkeypatch.delenv("CASTPROOF_MAX_UNPACKED_BYTES")
    cut(path, -10)
    with pytest.raises(InputError, match="truncated"):
        opened(path, spacing_mm=1)


def test_twelve_signed_bits_keep_their_sign_in_a_wider_jpeg(tmp_path):
    values = SIGNED[:2] // 16

    def pack(image, level):
        image.BitsStored, image.HighBit, image.file_meta.TransferSyntaxUID = 12, 11, uid.JPEGLSLossless
        image.PixelData = pydicom.encaps.encapsulate([imagecodecs.jpegls_encode(values[level].view("u2") & 0xFFF)])
        image["PixelData"].VR = "OB"

    np.testing.assert_array_equal(values_of(opened(write_dicom(tmp_path / "in", values, change=pack))), values)


@pytest.mark.parametrize("lacking", ["PixelSpacing", "ImagePositionPatient"])
def test_a_stated_spacing_fills_in_what_lacks_and_keeps_the_directions(tmp_path, lacking):
    def number(image, level):
        image.InstanceNumber = level + 1

    turned = {"ImageOrientationPatient": [1, 0, 0, 0, -1, 0], lacking: None}
    folder = write_dicom(tmp_path / "in", step=(0, 0, -SPACING[2]), change=number, **turned)
    volume = opened(folder, spacing_mm=SPACING)
    np.testing.assert_allclose(volume.grid.axes_mm, np.diag(SPACING) * (1, -1, -1))
    np.testing.assert_array_equal(values_of(volume), VALUES)
    with pytest.raises(InputError, match="spacing_mm contradicts"):
        opened(folder, spacing_mm=1)


def test_the_padding_of_floats_is_no_data(tmp_path):
    def as_floats(image, level):
        del image.PixelData, image.PixelRepresentation, image.BitsStored, image.HighBit
        image.BitsAllocated, image.FloatPixelPaddingValue = 32, 0.0
        image.FloatPixelData = (VALUES[level] % 3).astype("<f4").tobytes()

    volume = opened(write_dicom(tmp_path / "in", change=as_floats))
    np.testing.assert_array_equal(values_of(volume), np.where(VALUES % 3, VALUES % 3, np.nan))


def test_a_slope_of_zero_is_refused(tmp_path):
    with pytest.raises(InputError, match="RescaleSlope is 0"):
        opened(write_dicom(tmp_path / "in", RescaleSlope=0, RescaleIntercept=0))


def test_monochrome1_is_noted_and_not_inverted(tmp_path):
    volume = opened(write_dicom(tmp_path / "in", PhotometricInterpretation="MONOCHROME1"))
    np.testing.assert_array_equal(values_of(volume), VALUES)
    assert "low values as white" in " ".join(volume.notes)
