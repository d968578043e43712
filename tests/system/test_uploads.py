"""An upload is kept whole, or leaves nothing."""

import gzip
import hashlib
import socket
from contextlib import contextmanager

import httpx
import numpy as np
import pytest
import zarr

from castproof.errors import InputError
from castproof.schemas.job import ScanFile
from tests.system import block
from tests.system.harness import KEY, body_of, detail_of, eventually, upload_scan


def in_scratch(server):
    return list(server.data.glob("scratch/*/*/*"))


@contextmanager
def leaving_nothing(server):
    def kept():
        lists = [server.http.get(f"/v1/{resource}?limit=1").json() for resource in ("scans", "stress-models")]
        return lists, {*server.store.glob("scans/*"), *server.store.glob("stress_models/*")}

    before = kept()
    yield
    eventually(lambda: not in_scratch(server))
    assert kept() == before


def test_a_scan_is_kept_as_it_came_and_as_zarr(server, http, files):
    record, content = upload_scan(http, files), (files / "scan.nrrd").read_bytes()
    sha256 = hashlib.sha256(content).hexdigest()
    (file,) = record["values"]["files"]
    assert (file["name"], file["sha256"], file["size_bytes"]) == ("scan.nrrd", sha256, len(content))
    assert (server.store / file["original"]).read_bytes() == content
    assert np.array_equal(zarr.open_array(server.store / record["values"]["array"], mode="r")[:], block.scanned().T)
    assert body_of(http.get(f"/v1/scans/{record['id']}"), 200) == record


@pytest.mark.parametrize(
    ("change", "fields", "words"),
    [
        (lambda content: content[:-1000], {}, "truncated"),
        (lambda content: gzip.compress(content, 1)[:-1000], {}, "truncated"),
        (lambda content: b"", {}, "empty"),
        (lambda content: b"a,b\n1,2\n", {}, "NRRD"),
        (bytes, {"unit": "lb/in3"}, "unit: 'lb/in3' is not known"),
        (bytes, {"unit": ""}, "unit: this is missing"),
        (bytes, {"length_unit": "in"}, "length_unit"),
        (bytes, {"sound_vaule": "7"}, "'sound_vaule' is not known"),
        (bytes, {"to_part": "[[2,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]"}, "rigid"),
    ],
)
def test_a_faulty_scan_is_refused(server, http, files, change, fields, words):
    sent = {"file": ("hub.nrrd", change((files / "scan.nrrd").read_bytes()))}
    with leaving_nothing(server):
        detail = detail_of(http.post("/v1/scans", data=block.DENSITY | fields, files=sent), 422)
    assert words in detail
    assert str(server.data) not in detail


def test_a_truncated_stress_model_is_refused(server, http, files):
    sent = {"file": ("hub.vtu", (files / "block.vtu").read_bytes()[:3000])}
    with leaving_nothing(server):
        assert "hub.vtu" in detail_of(http.post("/v1/stress-models", data=block.UNITS, files=sent), 422)


def test_a_faulty_mask_takes_its_scan_with_it(server, files, tmp_path):
    block.write_volume(tmp_path / "small.nrrd", np.zeros((3, 3, 3), np.uint8))
    scan = ScanFile(file="scan.nrrd", mask=str(tmp_path / "small.nrrd"), **block.DENSITY)
    with leaving_nothing(server), server.client() as client, pytest.raises(InputError, match="not on its scan's grid"):
        client.upload_scan(scan, files)


def test_a_detached_header_reaches_nothing_outside_its_upload(server, http, tmp_path):
    block.write_volume(tmp_path / "scan.nhdr", np.ones((3, 3, 3), np.float32))
    header, data = (tmp_path / "scan.nhdr").read_text(), (tmp_path / "scan.raw").read_bytes()
    attempts = [
        {"file": ("scan.nhdr", header)},
        {"file": ("scan.nhdr", header.replace("scan.raw", str(tmp_path / "scan.raw")))},
        {"file": ("scan.nhdr", header), "data": ("../scan.raw", data)},
    ]
    with leaving_nothing(server):
        for sent in attempts:
            detail = detail_of(http.post("/v1/scans", data=block.DENSITY, files=sent), 422)
            assert "scan.raw" in detail
            assert str(server.data) not in detail


@contextmanager
def begun_upload(server, announced_bytes):
    url = httpx.URL(server.url)
    with socket.create_connection((url.host, url.port), timeout=60) as connection:
        connection.sendall(
            f"POST /v1/scans HTTP/1.1\r\nHost: castproof\r\nAuthorization: Bearer {KEY}\r\n"
            f"Content-Type: multipart/form-data; boundary=b\r\nContent-Length: {announced_bytes}\r\n\r\n"
            '--b\r\nContent-Disposition: form-data; name="file"; filename="hub.nrrd"\r\n\r\n'.encode()
        )
        yield connection


def test_an_upload_reaches_the_disk_as_it_comes_and_a_broken_one_is_removed(server):
    with leaving_nothing(server), begun_upload(server, 40_000_000) as connection:
        connection.sendall(bytes(20_000_000))
        eventually(lambda: any(path.stat().st_size > 10_000_000 for path in server.data.glob("scratch/**/hub.nrrd")))


def test_an_upload_past_the_limit_is_refused_before_it_is_sent(server):
    with leaving_nothing(server), begun_upload(server, 10**12) as connection:
        assert connection.makefile("rb").read().startswith(b"HTTP/1.1 413")


def test_the_client_names_the_limit(server, tmp_path):
    block.write_volume(tmp_path / "large.nrrd", np.zeros((250, 250, 250), np.float32))
    with server.client() as client, pytest.raises(InputError, match="limit of 50,000,000 bytes"):
        client.upload_scan(ScanFile(file="large.nrrd", **block.DENSITY), tmp_path)
