import pickle
import tracemalloc

import numpy as np
import pytest
import zarr
from hypothesis import given, settings
from hypothesis import strategies as st

from castproof.errors import ExecutionError
from castproof.service.arrays import open_array, write_array
from castproof.service.store import Store

SHAPE = (1030, 259, 35)  # x, y, z: past a shard on every axis, and past one read along x


class InMemory:
    def __init__(self, values):
        self.values = values

    def read(self, start, stop):
        return np.ascontiguousarray(self.values[tuple(map(slice, start[::-1], stop[::-1]))])


def stored(folder, values, **options):
    write_array(Store(str(folder)), "scan.zarr", InMemory(values), values.shape[::-1], **options)
    return open_array(Store(str(folder)), "scan.zarr", values.shape[::-1], "hub.nrrd")


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    values = np.random.default_rng(0).random(SHAPE[::-1], np.float32)
    values[values < 0.01] = np.nan
    folder = tmp_path_factory.mktemp("store")
    return values, stored(folder, values), folder


@settings(max_examples=40)
@given(st.tuples(*(st.lists(st.integers(0, size), min_size=2, max_size=2).map(sorted) for size in SHAPE)))
def test_any_box_reads_as_it_was_written(large, ranges):
    values, array, _ = large
    start, stop = zip(*ranges, strict=True)
    box = array.read(start, stop)
    assert box.flags.c_contiguous
    assert np.array_equal(box, InMemory(values).read(start, stop), equal_nan=True)


def test_zarr_python_reads_the_same_values(tmp_path):
    values = np.random.default_rng(0).random((35, 9, 261), np.float32)
    stored(tmp_path, values)
    assert np.array_equal(zarr.open_array(tmp_path / "scan.zarr", mode="r")[:], values)


def test_an_array_travels_as_a_reference(large):
    values, array, _ = large
    packed = pickle.dumps(array)
    assert len(packed) < 1000
    assert np.array_equal(pickle.loads(packed).read((0, 0, 0), (3, 2, 1)), values[:1, :2, :3], equal_nan=True)


@pytest.mark.parametrize(
    ("odd", "data_type"), [(255, "uint8"), (0.4, "float32"), (256, "float32"), (np.nan, "float32")]
)
def test_a_mask_takes_bytes_only_where_that_loses_nothing(tmp_path, odd, data_type):
    values = np.zeros((40, 5, 3), np.float32)
    values[-1, -1, -1] = odd
    array = stored(tmp_path, values, try_bytes=True)
    assert array.data_type == data_type
    assert np.array_equal(array.read((0, 0, 0), (3, 5, 40)), values, equal_nan=True)


def flip_a_bit(content):
    return content[:100] + bytes([content[100] ^ 1]) + content[101:]


@pytest.mark.parametrize(
    "harm",
    [flip_a_bit, lambda _: None, lambda _: b"", lambda content: content[:500], lambda content: bytes(len(content))],
    ids=["one bit", "missing", "empty", "cut short", "zeroed"],
)
@pytest.mark.parametrize("in_bucket", [False, True], ids=["directory", "bucket"])
def test_a_lost_chunk_raises_and_never_reads_as_no_data(request, tmp_path, in_bucket, harm):
    array = stored(request.getfixturevalue("bucket") if in_bucket else tmp_path, np.ones((40, 8, 8), np.float32))
    assert (array.read((0, 0, 0), (8, 8, 40)) == 1).all()
    store, path = array.store, "scan.zarr/c.1.0.0"
    if (harmed := harm(store.read(path))) is not None:
        store.write(path, harmed)
    else:
        store.connect().objects.delete(path) if in_bucket else (tmp_path / path).unlink()
    with pytest.raises(ExecutionError, match=r"hub\.nrrd is lost.*c\.1\.0\.0"):
        array.read((0, 0, 0), (8, 8, 40))


def test_an_array_of_a_later_format_is_refused(tmp_path):
    stored(tmp_path, np.ones((4, 4, 4), np.float32))
    zarr.open_array(tmp_path / "scan.zarr").attrs["castproof_format_version"] += 1
    with pytest.raises(ExecutionError, match="later release"):
        open_array(Store(str(tmp_path)), "scan.zarr", (4, 4, 4), "hub.nrrd")


def test_metadata_of_another_array_is_refused(tmp_path):
    stored(tmp_path, np.ones((4, 4, 4), np.float32))
    with pytest.raises(ExecutionError, match="missing or damaged"):
        open_array(Store(str(tmp_path)), "scan.zarr", (4, 4, 5), "hub.nrrd")


def test_writing_holds_a_few_shards_and_not_the_scan(tmp_path):
    values = np.broadcast_to(np.float32(7.1), (4096, 64, 64))
    tracemalloc.start()
    try:
        stored(tmp_path, values)
        peak_bytes = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak_bytes < values.nbytes / 8
