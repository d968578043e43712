"""Damaged and oversized files end in a result or a clear refusal, and take nothing down."""

import gzip
import os
import random
import re
import tracemalloc
import zipfile

import numpy as np
import pytest

from castproof import limits
from castproof.errors import InputError
from castproof.formats.isolation import call_apart
from castproof.formats.job_file import read_job
from tests.volumes.writers import FORMATS, VALUES, gzipped, opened, values_of, write, write_metaimage, write_nrrd

ODD_NUMBERS = [b"0", b"-1", b"1e999", b"nan", b"99999999999999999999", b"", b"3", b"1.5", b"2147483648", b"1e-320"]
OWN_PARSERS = ["nrrd", "nhdr", "mha", "mhd", "vgi", "vgi zip", "npy", "points"]


def mutated(content, chance):
    at, lines = chance.randrange(min(len(content), 600)), content.split(b"\n")
    line = chance.randrange(min(len(lines), 25))
    match chance.randrange(7):
        case 0:
            return content[: chance.randrange(len(content))]
        case 1:
            return content[:at] + chance.randbytes(1) + content[at + 1 :]
        case 2:
            return content[:at] + content[at + chance.randrange(1, 20) :]
        case 3:
            return b"\n".join(lines[:line] + [lines[line]] * chance.choice([0, 2]) + lines[line + 1 :])
        case 4:
            at = chance.randrange(len(content))
            return content[:at] + chance.randbytes(4) + content[at + 4 :]
    number = chance.choice(list(re.finditer(rb"[0-9.]+", content[:600])) or [re.match(b"", b"")])
    return content[: number.start()] + chance.choice(ODD_NUMBERS) + content[number.end() :]


def count_refusals(folder, format, rounds, seed=0):
    path, stated = write(format, folder, VALUES[:3, :4, :5].copy())
    target = min(path.iterdir()) if path.is_dir() else path
    whole, chance, refusals = target.read_bytes(), random.Random(seed), 0
    for _ in range(rounds):
        target.write_bytes(mutated(whole, chance))
        try:
            volume = opened(path, **stated)
            assert values_of(volume).shape == volume.grid.shape[::-1]
            assert np.isfinite([*volume.grid.origin_mm, *volume.grid.axes_mm.ravel()]).all()
            volume.summary().model_dump_json()
        except InputError as refusal:
            assert path.name in str(refusal)  # noqa: PT017 (a result is as good)
            refusals += 1
    return refusals


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("format", [*OWN_PARSERS, "imagej", "tiff slices", "dicom"])
def test_mutations_end_in_a_volume_or_a_refusal(tmp_path, format):
    rounds = 150 if format in OWN_PARSERS else 50
    assert count_refusals(tmp_path / "in", format, rounds) > rounds / 10


@pytest.mark.parametrize("format", ["hdf5 xyz", "vti cells"])
def test_a_native_library_reads_in_a_process_apart(tmp_path, format, apart):
    path, stated = write(format, tmp_path)
    np.testing.assert_array_equal(values_of(opened(path, **stated)), VALUES)
    content = path.read_bytes()
    path.write_bytes(content[:-200] + bytes(100) + content[-100:])
    with pytest.raises(InputError, match="damaged"):
        opened(path, **stated)


@pytest.mark.parametrize(
    ("call", "cause"),
    [((os.abort,), "its reader crashed"), ((sum, range(10**13)), "for 1 s without"), ((bytearray, 10**15), "memory")],
)
def test_a_crash_a_hang_and_an_absurd_allocation_become_refusals(monkeypatch, call, cause):
    monkeypatch.setenv("CASTPROOF_MAX_STALL_SECONDS", "1")
    with pytest.raises(InputError, match=f"a.h5 .*{cause}"):
        call_apart("a.h5", *call)


@pytest.mark.parametrize("format", FORMATS)
def test_the_limit_on_voxels_holds_for_every_format_and_can_be_changed(tmp_path, monkeypatch, format):
    path, stated = write(format, tmp_path / "in")
    monkeypatch.setenv("CASTPROOF_MAX_VOXELS", "503")
    with pytest.raises(InputError, match=r"more than 503 voxels.*raise CASTPROOF_MAX_VOXELS"):
        opened(path, **stated)


@pytest.mark.parametrize(
    ("format", "limit", "most"),
    [
        ("mha", limits.UNPACKED_BYTES, 1000),
        ("vgi zip", limits.UNPACKED_BYTES, 1000),
        ("tiff zip", limits.FILES, 11),
        ("dicom", limits.FILES, 11),
        ("imagej", limits.PIXELS, 41),
        ("hdf5 xyz", limits.PIXELS, 35),
        ("points", limits.ROWS, 400),
    ],
)
def test_other_limits_name_their_variable(tmp_path, monkeypatch, format, limit, most):
    path, stated = write(format, tmp_path / "in")
    monkeypatch.setenv(limit.variable, str(most))
    with pytest.raises(InputError, match=limit.variable):
        opened(path, **stated)


def test_the_limit_on_nesting_can_be_changed_but_not_mistyped(tmp_path, monkeypatch):
    (job := tmp_path / "job.json").write_text('{"component": [[[[1]]]]}')
    monkeypatch.setenv("CASTPROOF_MAX_NESTING", "3")
    with pytest.raises(InputError, match="nested more than 3 levels"):
        read_job(job)
    monkeypatch.setenv("CASTPROOF_MAX_NESTING", "deep")
    with pytest.raises(InputError, match="CASTPROOF_MAX_NESTING is 'deep'"):
        read_job(job)


def peak_bytes(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_a_large_promise_or_a_bomb_is_refused_in_little_memory_and_leaves_nothing(tmp_path):
    promise = write_metaimage(tmp_path / "a.mha", DimSize="5000 5000 5000")
    bomb = write_nrrd(tmp_path / "bomb.nrrd")
    bomb.write_bytes(gzip.compress(bomb.read_bytes()) + gzip.compress(bytes(10**6)) * 2000)
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(promise, "a.mha")

    def refuse_all():
        for path in (tmp_path / "a.zip", bomb, gzipped(promise)):
            with pytest.raises(InputError, match="that its header announces"):
                opened(path, "mm")

    assert peak_bytes(refuse_all) < 5e6
    assert not list(tmp_path.glob(".scratch/*"))


@pytest.mark.parametrize("format", ["mha", "tiff zip", "dicom", "vgi zip"])
def test_a_volume_is_never_held_whole(tmp_path, format):
    values = np.zeros((24, 512, 512), np.uint16)
    path, stated = write(format, tmp_path / "in", values)
    assert peak_bytes(lambda: opened(path, **stated)) < values.nbytes / 2
