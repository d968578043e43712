import csv
import json

import numpy as np
import pytest

from castproof.errors import InputError
from castproof.formats.summary import summarise
from castproof.formats.volumes.reading import open_mask, open_volume, volume_files
from castproof.schemas.volume import VolumeLayout
from tests.volumes.writers import (
    FORMATS,
    GEOMETRY,
    ORIGIN,
    SPACING,
    VALUES,
    gzipped,
    opened,
    values_of,
    vtk_image,
    write,
    write_npy,
    write_nrrd,
    write_raw,
    write_vti,
)

SINGLE_FILES = [name for name in FORMATS if name not in ("tiff slices", "dicom") and "zip" not in name]


def assert_is_the_volume(volume):
    np.testing.assert_array_equal(values_of(volume), VALUES)
    np.testing.assert_allclose(volume.grid.origin_mm, ORIGIN)
    np.testing.assert_allclose(volume.grid.axes_mm, np.diag(SPACING))


@pytest.mark.parametrize("format", FORMATS)
def test_a_scan_has_the_same_values_in_the_same_places(tmp_path, format):
    path, stated = write(format, tmp_path / "in")
    files = volume_files(path)
    volume = opened(path, **stated)
    assert_is_the_volume(volume)
    assert volume.files == files
    np.testing.assert_array_equal(volume.voxels.read((2, 1, 3), (5, 4, 9)), VALUES[3:9, 1:4, 2:5])


@pytest.mark.parametrize("format", SINGLE_FILES)
def test_any_format_may_be_gzipped(tmp_path, format):
    path, stated = write(format, tmp_path)
    assert_is_the_volume(opened(gzipped(path), **stated))


@pytest.mark.parametrize("format", FORMATS)
def test_a_mask_in_any_format_lies_on_its_scan(tmp_path, format):
    path, stated = write(format, tmp_path / "mask", marks := (VALUES % 3 == 0).astype(np.uint16))
    scan = opened(write_nrrd(tmp_path / "scan.nrrd"), "mm", axis_order=stated.get("axis_order"))
    np.testing.assert_array_equal(values_of(open_mask(path, scan, tmp_path / "scratch")), marks)


def test_a_mask_of_another_shape_or_place_is_refused(tmp_path):
    scan = opened(write_nrrd(tmp_path / "scan.nrrd"), "mm", axis_order="zyx")
    shifted = vtk_image()
    shifted.SetOrigin(2, 1.25, 0.625)
    for mask in (write_npy(tmp_path / "a.npy", VALUES[1:]), write_vti(tmp_path / "a.vti", shifted)):
        with pytest.raises(InputError, match="not on its scan's grid"):
            open_mask(mask, scan, tmp_path)


@pytest.mark.parametrize("format", FORMATS)
def test_inspect_needs_nothing_stated_and_agrees_with_an_upload(tmp_path, format):
    path, stated = write(format, tmp_path / "in")
    layout = VolumeLayout(**{key: stated[key] for key in ("shape", "data_type", "axis_order") if key in stated})
    summary = summarise(path, layout)
    assert (summary["kind"], summary["shape"]) == ("volume", [7, 6, 12])
    assert (summary["min"], summary["max"]) == (VALUES.min(), VALUES.max())
    assert summary["mean"] == pytest.approx(VALUES.mean())
    assert opened(path, **stated).summary().model_dump(mode="json").items() <= summary.items()


@pytest.mark.parametrize(
    ("format", "changes", "cause"),
    [
        ("mha", {"length_unit": None}, "states no length unit"),
        ("vti cells", {"length_unit": None}, "states no length unit"),
        ("dicom", {"length_unit": "m"}, "states its unit as"),
        ("npy", {"length_unit": "m"}, "spacing_mm is in mm"),
        ("npy", {"spacing_mm": None}, "Give the scan's spacing_mm"),
        ("nrrd", {"spacing_mm": 2}, "spacing_mm contradicts"),
        ("dicom", {"origin_mm": (0, 0, 0)}, "To move the scan, give to_part"),
        ("mhd", {"shape": (12, 6, 7)}, "holds 7 × 6 × 12 voxels"),
    ],
)
def test_what_is_missing_or_contradicts_the_file_is_refused(tmp_path, format, changes, cause):
    path, stated = write(format, tmp_path / "in")
    with pytest.raises(InputError, match=cause):
        opened(path, **stated | changes)


@pytest.mark.parametrize(("name", "mend"), [("a.vgl", "export the volume"), ("a.xyz2", "state its shape")])
def test_an_unknown_format_is_refused_with_the_way_out(tmp_path, name, mend):
    with pytest.raises(InputError, match=mend):
        opened(write_raw(tmp_path / name, bytes(range(256))), **GEOMETRY)


@pytest.mark.parametrize("format", ["nhdr", "mhd", "vgi", "tiff slices", "dicom"])
def test_an_upload_of_one_file_reaches_no_file_beside_it(tmp_path, format):
    path, stated = write(format, tmp_path / "in")
    path = min(path.iterdir()) if path.is_dir() else path
    with pytest.raises(InputError, match=r"(?i)one zip|a zip of them"):
        open_volume(path, stated.get("length_unit"), tmp_path, alone=True)


def test_the_public_volumes_give_the_figures_of_their_manifest(shared):
    with (shared / "data/public/manifest.csv").open() as file:
        rows = {row["file"]: json.loads(row["reference_facts_json"]) for row in csv.DictReader(file)}
    rows = {name: facts for name, facts in rows.items() if name.startswith("volumes/")}
    assert len(rows) >= 12
    for name, facts in rows.items():
        path = shared / "data/public" / name
        if "sitk_error" in facts:
            with pytest.raises(InputError, match="4-D"):
                summarise(path)
            continue
        facts = rows[facts["companion_of"].removeprefix("B_")] if "companion_of" in facts else facts
        facts, summary = facts.get("whole_series", facts), summarise(path)
        assert summary["shape"] == facts["size_xyz"]
        for key in ("spacing", "origin", "min", "max", "mean"):
            assert summary[key] == pytest.approx(facts[key], rel=1e-6), (name, key)
        steps = np.reshape(facts.get("direction", np.eye(3)), (3, 3)).T * np.array(facts["spacing"])[:, None]
        steps[2] = facts.get("true_slice_step", steps[2])
        np.testing.assert_allclose(summary["steps"], steps, atol=1e-5)
