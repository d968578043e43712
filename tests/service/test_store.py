"""A directory and a bucket behave alike, and neither takes an outage for a missing object."""

import io
import os
import time
from contextlib import closing
from types import SimpleNamespace

import numpy as np
import pytest
from castproof_assessment.sources import cache_path, drop_caches_of_other_releases
from castproof_ndt.tables import Scan

from benchmarks.relay import Relay
from castproof.errors import ExecutionError, InputError
from castproof.schemas.base import Model
from castproof.service import sweeping
from castproof.service.bucket import KEYS, PIECE_BYTES
from castproof.service.context import Context
from castproof.service.database import open_database
from castproof.service.records import Once
from castproof.service.settings import Settings
from castproof.service.store import Store, StoreOutageError


@pytest.fixture(params=["directory", "bucket"])
def store(request, tmp_path_factory):
    in_bucket = request.param == "bucket"
    return Store(request.getfixturevalue("bucket") + "/prefix" if in_bucket else str(tmp_path_factory.mktemp("store")))


def test_objects_are_written_listed_and_deleted_by_folder(store):
    for path in ("work/1/order", "work/1/findings/0", "work/10/order"):
        store.write(path, path.encode())
    store.flush("work/1")
    assert (sorted(store.names("work/1")), store.names("nothing")) == (["findings", "order"], [])
    store.delete_folder("work/1")
    store.delete_folder("nothing")
    assert (store.read("work/1/order"), store.has("work/1/findings/0")) == (None, False)
    assert store.read("work/10/order") == b"work/10/order"
    with pytest.raises(FileNotFoundError):
        store.stream("work/1/order")


def test_all_that_a_record_names_is_synced_with_the_folders_above(tmp_path, monkeypatch):
    synced = set()
    monkeypatch.setattr(os, "fsync", lambda descriptor: synced.add(os.fstat(descriptor).st_ino))
    (root := tmp_path / "store").mkdir()
    (original := tmp_path / "original").write_bytes(b"voxels")
    store = Store(str(root))
    store.keep("scans/1/originals/a", original)
    assert synced == {original.stat().st_ino}  # before it has a name there, as nobody flushes the cache
    store.write("scans/1/values/c.0", bytes(PIECE_BYTES))
    store.flush("scans/1")
    assert synced == {path.stat().st_ino for path in (root, *root.rglob("*"))}


def test_a_file_of_several_parts_comes_back_whole(store):
    content = np.random.default_rng(0).bytes(PIECE_BYTES + 1000)
    store.write_file("large", io.BytesIO(content))
    with store.as_file("large") as path:
        assert path.read_bytes() == content


@pytest.mark.parametrize("step", [Store.check, lambda store: store.read("a"), lambda store: store.write("a/b", b"")])
def test_a_store_that_is_not_there_is_an_outage(store, step):
    with pytest.raises(StoreOutageError):
        step(Store(store.location.replace("/prefix", "") + "-absent"))


def test_a_service_does_not_start_without_its_store_and_says_why(store, tmp_path):
    absent = store.location.replace("/prefix", "") + "-absent"
    with pytest.raises(ExecutionError, match=f"The store {absent} cannot be used: .*(NoSuchBucket|No such file)"):
        Context("ndt-svc", Settings(data=tmp_path, store_url=absent))


@pytest.mark.parametrize(("name", "value"), [("AWS_ENDPOINT_URL_S3", "127.0.0.1:9"), ("AWS_ACCESS_KEY_ID", "key\n")])
def test_what_obstore_would_panic_on_is_refused(bucket, monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(InputError, match=name):
        Store(bucket).connect()


def test_the_cache_of_another_release_is_dropped(store):
    paths = cache_path("components", Model()), "cache/0.0.1-0123456789abcdef/components/a", "cache/not-ours/a"
    for path in paths:
        store.write(path, b"")
    drop_caches_of_other_releases(store)
    assert [store.has(path) for path in paths] == [True, False, True]


def test_a_bucket_needs_keys_and_with_them_looks_for_no_others(s3, bucket, monkeypatch):
    with closing(Relay([s3.port])) as metadata, metadata.holding("") as asked:
        monkeypatch.setenv("AWS_METADATA_ENDPOINT", metadata.url)  # on loopback, in place of the cloud's
        Store(bucket).write("a", b"")
        for name in KEYS:
            monkeypatch.setenv(name, "")
        with pytest.raises(InputError, match="Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY"):
            Store(f"{bucket}/keyless").connect()
        assert asked == []


def test_an_upload_whose_machine_has_gone_is_swept_after_a_day(store, tmp_path, monkeypatch):
    database = open_database("ndt-svc", Settings(data=tmp_path))
    sweeper, (recorded, abandoned) = sweeping.Sweeper(database, store, None), (Scan.new_id() for _ in range(2))
    for id in (recorded, abandoned):
        sweeper.mark(id)
        store.write(f"scans/{id}/voxels", b"")
    sweeper.records.add(Scan(id=recorded, tenant="a", document={}), Once(None, ""))
    sweeper.settle_abandoned([Scan])
    assert len(store.names("scans")) == 2

    monkeypatch.setattr(sweeping, "time", SimpleNamespace(time=lambda: time.time() + 25 * 3600))
    sweeper.settle_abandoned([Scan])
    assert (store.names("scans"), store.names(sweeping.MARKS)) == ([recorded], [])
