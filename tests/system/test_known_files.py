"""A file that the tenant has uploaded before is not sent again."""

import hashlib

import numpy as np
import pytest

from castproof.client import Client
from castproof.errors import InputError
from castproof.schemas.job import ScanFile
from castproof.service.transport import REFERENCE_TYPE
from tests.system import block
from tests.system.harness import body_of, detail_of, upload_scan


@pytest.fixture
def folder(tmp_path):
    """With a scan and a mask that no other test has."""
    seed = int.from_bytes(hashlib.sha256(bytes(tmp_path)).digest())
    values = np.random.default_rng(seed).normal(block.SOUND, 0.005, (10, 20, 20)).astype(np.float32)
    block.write_volume(tmp_path / "scan.nrrd", values)
    block.write_volume(tmp_path / "mask.nrrd", (values < block.SOUND).astype(np.uint8))
    return tmp_path


def sent(server, key, folder, serial=None, **fields):
    """The record, and the bytes of files that its upload carried."""
    stages = []
    with Client(server.url, key, progress=lambda *stage: stages.append(stage)) as client:
        record = client.upload_scan(ScanFile(**block.DENSITY | {"file": "scan.nrrd"} | fields), folder, serial=serial)
    return record, [done for stage, done, _ in stages if stage.startswith("upload")][-1]


def by_hash(http, sha256):
    return http.post("/v1/scans", data=block.DENSITY, files={"file": ("a.nrrd", sha256, REFERENCE_TYPE)})


def test_only_new_content_is_sent_whatever_its_name_serial_and_settings(server, folder):
    key = server.issue_key("thrifty")
    first, first_bytes = sent(server, key, folder)
    (folder / "scan.nrrd").rename(folder / "renamed.nrrd")

    second, second_bytes = sent(server, key, folder, "7", file="renamed.nrrd", mask="mask.nrrd", stock_mm=2)

    assert [first_bytes, second_bytes] == [(folder / name).stat().st_size for name in ("renamed.nrrd", "mask.nrrd")]
    assert (second.name, second.serial, second.stock_mm, second.summary) == ("renamed.nrrd", "7", 2, first.summary)
    assert (server.store / second.values.files[0].original).read_bytes() == (folder / "renamed.nrrd").read_bytes()
    with pytest.raises(InputError, match="points"):
        sent(server, key, folder, file="renamed.nrrd", reference_points=[{"scan_mm": [0] * 3, "part_mm": [0] * 3}] * 3)


def test_another_tenants_hash_is_answered_like_one_that_nobody_has(server, http, folder):
    theirs, nobodys = upload_scan(http, folder)["values"]["files"][0]["sha256"], "0" * 64
    other, asked = server.with_key(server.issue_key("curious")), {"sha256": [theirs, nobodys]}

    assert body_of(http.post("/v1/known-files", json=asked), 200) == {"sha256": [theirs]}
    assert body_of(other.post("/v1/known-files", json=asked), 200) == {"sha256": []}
    assert len({detail_of(by_hash(other, text), 404) for text in (theirs, nobodys, f"../{theirs}")}) == 1
    assert body_of(by_hash(http, theirs))["values"]["files"][0]["sha256"] == theirs


@pytest.mark.parametrize("harm", [lambda path: path.unlink(), lambda path: path.write_bytes(b"rot")])
def test_a_file_that_is_lost_or_damaged_on_the_server_is_sent_again(server, folder, harm):
    key = server.issue_key("unlucky")
    first, size_bytes = sent(server, key, folder)
    harm(server.store / first.values.files[0].original)
    assert [sent(server, key, folder)[1] for _ in range(2)] == [size_bytes, 0]


def test_files_named_by_their_hash_count_towards_the_size_of_an_upload(http, scan):
    (file,) = scan["values"]["files"]
    count = 50_000_000 // file["size_bytes"] + 1
    parts = [("data", (f"{number}.nrrd", file["sha256"], REFERENCE_TYPE)) for number in range(count)]
    assert "limit" in detail_of(http.post("/v1/scans", data=block.DENSITY, files=parts), 413)
