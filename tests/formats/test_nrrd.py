import gzip
import pickle
import zipfile

import nrrd
import numpy as np
import pytest

from castproof import ExecutionError, InputError
from castproof.formats.volumes.reading import open_mask, open_volume

VALUES = np.arange(4 * 5 * 6).reshape(4, 5, 6)  # [x, y, z], as pynrrd has it
STEPS = [[0, 2, 0], [-3, 0, 0], [0, 0, 1.5]]
HEADER = {"space dimension": 3, "space directions": STEPS, "space origin": [10, 20, 30], "space units": ["mm"] * 3}


def write(path, values=VALUES, dtype="<f4", **fields):
    header = HEADER | {"encoding": "raw"} | {name.replace("_", " "): value for name, value in fields.items()}
    nrrd.write(str(path), values.astype(dtype), {name: value for name, value in header.items() if value is not None})
    return path


def all_of(volume):
    return volume.voxels.read((0, 0, 0), volume.grid.shape).T


@pytest.fixture
def path(tmp_path):
    return tmp_path / "scan.nrrd"


def opened(path, length_unit=None, **options):
    return open_volume(path, length_unit, path.parent / "scratch", **options)


@pytest.mark.parametrize("encoding", ["raw", "gzip", "bzip2", "ascii"])
@pytest.mark.parametrize("dtype", ["<f4", ">f8", ">u2", "i1"])
@pytest.mark.parametrize("name", ["scan.nrrd", "scan.nhdr"])
def test_values_and_turned_axes_are_those_that_pynrrd_wrote(tmp_path, encoding, dtype, name):
    volume = opened(write(tmp_path / name, dtype=dtype, encoding=encoding))

    assert np.array_equal(all_of(volume), VALUES)
    assert (volume.grid.origin_mm + volume.grid.axes_mm @ [1, 2, 4]).tolist() == [4, 22, 36]
    assert len(volume.files) == (2 if name.endswith("nhdr") else 1)


@pytest.mark.parametrize("dtype", ["<f4", ">i2"])
@pytest.mark.parametrize("width", [7, 9000])
def test_any_box_equals_its_slice_also_after_pickling(path, dtype, width):
    rng = np.random.default_rng(2)
    values = rng.integers(0, 999, (width, 5, 4))
    voxels = pickle.loads(pickle.dumps(opened(write(path, values, dtype)).voxels))

    for _ in range(30):
        start, stop = np.sort(rng.integers(0, np.add(values.shape, 1), (2, 3)), axis=0).tolist()
        box = voxels.read(tuple(start), tuple(stop))
        assert np.array_equal(box.T, values[tuple(map(slice, start, stop))])
        assert (box.dtype, box.flags.c_contiguous) == (np.float32, True)


@pytest.mark.parametrize(("unit", "mm"), [("microns", 1e-3), ("µm", 1e-3), ("m", 1000), ("cm", 10), ("inch", 25.4)])
def test_the_files_length_unit_is_applied(path, unit, mm):
    path.write_bytes(write(path).read_bytes().replace(b'"mm"', f'"{unit}"'.encode()))

    grid = opened(path).grid

    assert grid.spacing_mm == pytest.approx(np.array([2, 3, 1.5]) * mm)
    assert grid.origin_mm == pytest.approx(np.array([10, 20, 30]) * mm)


def test_a_length_unit_is_never_guessed_or_overruled(path):
    with pytest.raises(InputError, match="length_unit is m, but"):
        opened(write(path), "m")
    with pytest.raises(InputError, match="states no length unit"):
        opened(write(path, space_units=None))
    assert opened(path, "in").grid.spacing_mm[0] == 50.8


def test_an_anatomical_space_is_noted_and_not_applied(path):
    volume = opened(write(path, space="right-anterior-superior", space_dimension=None))

    assert volume.grid.origin_mm.tolist() == [10, 20, 30]
    assert "right-anterior-superior" in volume.notes[0]


def test_a_gzipped_file_and_a_zipped_header_with_its_data(tmp_path, path):
    path.write_bytes(gzip.compress(write(path).read_bytes()))
    write(tmp_path / "d.nhdr")
    with zipfile.ZipFile(tmp_path / "d.zip", "w") as archive:
        for name in ("d.nhdr", "d.raw"):
            archive.write(tmp_path / name, f"folder/{name}")

    assert np.array_equal(all_of(opened(path)), VALUES)
    assert np.array_equal(all_of(opened(tmp_path / "d.zip", alone=True)), VALUES)


@pytest.mark.parametrize("written", ["../d.raw", "a/../../d.raw", "..\\d.raw", "{folder}/d.raw"])
def test_a_detached_header_cannot_leave_its_folder(tmp_path, written):
    text = write(tmp_path / "d.nhdr").read_text()
    (tmp_path / "upload").mkdir()
    (tmp_path / "upload/d.nhdr").write_text(text.replace("d.raw", written.format(folder=tmp_path)))

    with pytest.raises(InputError, match="outside its"):
        opened(tmp_path / "upload/d.nhdr")


@pytest.mark.parametrize("encoding", ["raw", "gzip", "bzip2", "ascii"])
def test_a_truncated_file_is_refused_wherever_it_ends(path, encoding):
    content = write(path, encoding=encoding).read_bytes()

    for length in {content.index(b"\n\n") + 2, *range(9, len(content) - 4, 23), len(content) - 5}:
        path.write_bytes(content[:length])
        with pytest.raises(InputError):
            opened(path)
    assert not list(path.parent.glob("scratch/*"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b"dimension: 3\nspace", b"dimension: 4\nspace", "4-D data"),
        (b"sizes: 4 5 6", b"sizes: 4 5 5", "more than the 400 bytes"),
        (b"sizes: 4 5 6", b"sizes: 4000000 5000000 6", "limit|more than"),
        (b"endian: little\n", b"", "byte order"),
        (b"space origin", b"space orign", "is no field"),
        (b"(0,0,1.5)", b"(0,2,0)", "no volume"),
        (b"(10,20,30)", b"(10,nan,30)", "finite numbers"),
        (b'"mm" "mm" "mm"', b'"mm" "mm" "s"', "length units"),
    ],
)
def test_a_doubtful_header_is_refused(path, old, new, message):
    content = write(path).read_bytes()
    assert old in content
    path.write_bytes(content.replace(old, new))

    with pytest.raises(InputError, match=message):
        opened(path)


def test_the_key_of_a_pair_may_hold_a_colon_or_be_a_fields_name(path):
    path.write_bytes(write(path).read_bytes().replace(b"sizes:", b"tube: kV:=180\nsizes:=1 1 1\nsizes:"))

    assert np.array_equal(all_of(opened(path)), VALUES)


def test_spacings_and_the_ends_of_an_axis_must_run_the_same_way(path):
    no_space = dict.fromkeys(("space_dimension", "space_directions", "space_origin", "space_units"))
    ends = no_space | {"axis_mins": [4, 0, 0], "axis_maxs": [0, 5, 6]}

    assert opened(write(path, spacings=[-1, 1, 1], **ends), "mm").grid.origin_mm.tolist() == [3.5, 0.5, 0.5]
    with pytest.raises(InputError, match="run against"):
        opened(write(path, spacings=[1, 1, 1], **ends), "mm")


def test_a_mask_must_lie_on_its_scans_grid(tmp_path, path):
    scan = opened(write(path))

    assert np.array_equal(
        all_of(open_mask(write(tmp_path / "m.nrrd", dtype="u1", space_units=None), scan, tmp_path)), VALUES
    )
    with pytest.raises(InputError, match="not on its scan's grid"):
        open_mask(write(tmp_path / "m.nrrd", space_origin=[10, 20, 31]), scan, tmp_path)


def test_a_scan_that_changes_while_it_is_read_gives_no_values(path):
    volume = opened(write(path))
    path.write_bytes(path.read_bytes()[:-4])

    with pytest.raises(ExecutionError, match="changed while it was read"):
        all_of(volume)
