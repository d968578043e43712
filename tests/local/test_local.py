import hashlib
import os
import subprocess
import sys

import pytest

import castproof
from castproof import CancelledError, ExecutionError, InputError
from castproof.local import cache
from tests.system import block


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))
    block.write_files(tmp_path)
    return tmp_path


def assessed(job):
    """The result, and whether the component had to be read."""
    stages = set()
    result = castproof.assess(job, progress=lambda stage, *_: stages.add(stage)).result
    return result, "reading the component" in stages


def test_the_result_names_each_file_by_base_name_and_sha256(files):
    block.write_volume(files / "loads/scan.nhdr", block.density())
    job = block.write_job(files, "job", [{"file": "loads\\scan.nhdr"}], load=block.SPECTRUM)
    expected = [
        ("stress_model", "block.vtu"),
        ("load", "loads/blocks.csv"),
        ("scan", "loads/scan.nhdr"),
        ("scan", "loads/scan.raw"),
    ]

    inputs = castproof.assess(str(job)).result.inputs

    assert [(file.role, file.name, file.sha256) for file in inputs] == [
        (role, os.path.basename(name), hashlib.sha256((files / name).read_bytes()).hexdigest())
        for role, name in expected
    ]


def test_a_spectrum_in_a_file_equals_its_blocks_in_the_job(files):
    (files / "german.csv").write_text("Schwingbreite;Mittelwert;Lastspiele\n3;0,5;2.000\n2;0,2;300.000\n", "utf-16")
    blocks = [{"amplitude": 1.5, "mean": 0.5, "cycles": 2e3}, {"amplitude": 1, "mean": 0.2, "cycles": 3e5}]
    load = {"kind": "spectrum", "case": 1}

    inline, _ = assessed(block.write_job(files, "job", load=load | {"blocks": blocks}))
    from_file, _ = assessed(block.write_job(files, "job", load=load | {"file": "german.csv", "holds": "ranges"}))

    assert from_file.findings == inline.findings != []


def test_a_second_casting_reads_neither_mesh_nor_load(files):
    first, was_read = assessed(block.write_job(files, "first", load=block.SERIES))
    second, was_read_again = assessed(block.write_job(files, "second", load=block.SERIES))

    assert (was_read, was_read_again) == (True, False)
    assert second == first.model_copy(update={"serial": "second"})


def test_a_changed_load_file_or_job_is_never_served_from_the_cache(files):
    job, table = block.write_job(files, "job", load=block.SPECTRUM), files / "loads/blocks.csv"
    table.write_text("amplitude,cycles\n1,1e7\n")
    before, status = assessed(job)[0].utilisation.sound, table.stat()

    table.write_text("amplitude,cycles\n2,1e7\n")
    os.utime(table, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert assessed(job)[0].utilisation.sound == pytest.approx(2 * before)
    block.write_job(files, "job", load=block.SPECTRUM | {"holds": "ranges", "columns": {"range": 1}})
    assert assessed(job)[0].utilisation.sound == pytest.approx(before)


@pytest.mark.parametrize(
    "damage", [lambda b: b[: len(b) // 2], lambda b: b[:9000] + b"\x55" * 999 + b[9999:]], ids=["cut", "overwritten"]
)
def test_a_damaged_cache_is_rebuilt(files, damage):
    job = block.write_job(files, "job")
    expected, _ = assessed(job)
    [entry] = (files / "cache/components").iterdir()
    entry.write_bytes(damage(entry.read_bytes()))

    assert assessed(job) == (expected, True)
    assert assessed(job) == (expected, False)


def test_a_cache_that_cannot_be_written_is_harmless(files):
    (files / "cache").write_text("a file in the folder's place")

    assert assessed(block.write_job(files, "job"))[0].findings_total == 3


def test_a_full_cache_keeps_the_latest_component(files, monkeypatch):
    monkeypatch.setattr(cache, "MAX_CACHE_BYTES", 1)
    jobs = [block.write_job(files, name, part_number=name) for name in "ab"]

    assert [assessed(job)[1] for job in (*jobs, *reversed(jobs))] == [True, True, False, True]


def test_a_file_that_changes_during_the_work_gives_no_verdict(files):
    def change(stage, done, total):
        if stage == "tiles" and done == total:
            (files / "scan.nrrd").write_bytes(b"another")

    with pytest.raises(ExecutionError, match=r"scan\.nrrd changed while it was read"):
        castproof.assess(block.write_job(files, "job"), progress=change)


def test_progress_can_cancel(files):
    def cancel(stage, *_):
        if stage == "tiles":
            raise CancelledError

    with pytest.raises(CancelledError):
        castproof.assess(block.write_job(files, "job"), progress=cancel)


def test_a_map_needs_no_casting_and_an_assessment_does(files):
    job = castproof.read_job(block.write_job(files, "job")).model_copy(update={"casting": None})

    assert castproof.inspection_map(job, files).volume_mm3 == pytest.approx(40 * 400 * 400)
    with pytest.raises(InputError, match="needs a casting"):
        castproof.assess(job, files)
    with pytest.raises(InputError, match="Give --server"):
        castproof.inspection_map(job.model_copy(update={"component": "cmp_1"}))


def test_nothing_heavy_is_imported_before_the_scan_is_hashed():
    code = "import sys, castproof.cli.main, castproof.local; print(*sys.modules)"

    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()

    assert "castproof.local.digests" in loaded
    assert not {"numpy", "numba", "pydantic", "httpx", "fastapi", "rich", "vtkmodules"} & set(loaded)
