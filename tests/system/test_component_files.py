"""Stress models and load files that are made of several files, or read by a native library."""

import struct

import pytest

from castproof.formats.summary import summarise
from tests.formats import fe_files as fe
from tests.formats import load_files as loads
from tests.system import block
from tests.system.harness import body_of, detail_of, upload
from tests.system.test_jobs import assert_same_as_local

PART = fe.model()


def save(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def test_a_deck_with_includes_and_tables_and_runs_in_halves_give_the_local_result(server, tmp_path):
    save(tmp_path, {"hub.inp": b"*INCLUDE, INPUT=mesh/all.msh\n", "mesh/all.msh": fe.inp(PART)})
    save(tmp_path, {f"{folder}/stress.rpt": fe.report(PART, case) for case, folder in enumerate(("pull", "bend"))})
    save(tmp_path, loads.bladed() | loads.hawc2())
    block.write_volume(tmp_path / "scan.nrrd", block.density()[:, 18:30, 28:40])
    model = {"file": "hub.inp", "tables": ["pull/stress.rpt", "bend/stress.rpt"], **block.UNITS}
    channels = [{"case": 1, "column": "Pull", "scale": 0.01}, {"case": 2, "column": 2, "scale": 0.003}]
    runs = [{"file": "run.$41", "repeats": 1e6}, {"file": "run.sel", "repeats": 1e5}]
    job = block.write_job(
        tmp_path, "deck", stress_model=model, load={"kind": "series", "channels": channels, "runs": runs}
    )

    first = assert_same_as_local(server, job)

    names = ["hub.inp", "all.msh", "stress.rpt", "stress.rpt", "run.$41", "run.%41", "run.sel", "run.dat", "scan.nrrd"]
    assert [file.name for file in first.result.inputs] == names
    assert first.result.findings_total == 1
    # With the same main file and another include, the server's copy is another model.
    save(tmp_path, {"mesh/all.msh": fe.inp(fe.model(["hex"]))})
    second = assert_same_as_local(server, job)
    assert second.result.voxels.assessed < first.result.voxels.assessed


def test_a_lost_cache_is_rebuilt_from_the_originals(server, http):
    sent = [("file", ("hub.inp", b"*INCLUDE, INPUT=a/b.inp\n")), ("data", ("a/b.inp", fe.inp(PART)))]
    sent += [("tables", (name, fe.table(PART, case))) for case, name in enumerate(("z.csv", "a.csv"))]
    model = body_of(http.post("/v1/stress-models", data=block.UNITS, files=sent))
    cached = list(server.store.glob("cache/*/stress-models/*"))
    for path in cached:
        path.unlink()

    body_of(http.post("/v1/components", json=block.design(stress_model=model["id"])))

    assert cached
    assert model["cases"] == ["z", "a"]


def test_uploads_answer_with_the_summary_of_inspect(http, tmp_path):
    listings = {"e.txt": fe.elist(PART), "n.txt": fe.nlist(PART), "s.txt": fe.prnsol(PART, 0)}
    save(tmp_path, {"hub.zip": loads.zipped(listings), "run.outb": loads.outb(), "run.xlsx": loads.xlsx()})

    model = body_of(upload(http, "stress-models", tmp_path / "hub.zip", **block.UNITS))

    assert model["summary"] | {"notes": []} == summarise(tmp_path / "hub.zip") | {"notes": []}
    for name in ("run.outb", "run.xlsx"):
        assert body_of(upload(http, "load-files", tmp_path / name))["summary"] == summarise(tmp_path / name)


CRASHING = fe.rst(PART).replace(struct.pack("<i3xB", 30, 0x80), struct.pack("<i3xB", 10**5, 0x80), 1) + bytes(10**6)


@pytest.mark.parametrize(
    ("resource", "sent", "message"),
    [
        ("stress-models", [("file", "file.rst", CRASHING)], "its reader crashed"),
        ("stress-models", [("file", "file.rst", fe.rst(PART, analysis=2))], "mode shapes"),
        ("stress-models", [("file", "a.inp", b"*INCLUDE, INPUT=b.inp\n")], "data: a.inp needs b.inp"),
        (
            "stress-models",
            [("file", "a.inp", b"*INCLUDE, INPUT=../tables/b.inp\n"), ("tables", "b.inp", fe.inp(PART))],
            "outside its folder",
        ),
        ("load-files", [("file", "run.sel", loads.hawc2()["run.sel"])], "data: run.sel needs run.dat"),
        ("load-files", [("file", "run.outb", loads.outb()), ("data", "b", b"1")], "does not name b"),
        ("load-files", [("file", "run.outb", loads.outb()[:-1])], "truncated or damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_upload_is_refused_and_the_service_goes_on(http, resource, sent, message):
    fields = block.UNITS if resource == "stress-models" else {}

    answer = http.post(f"/v1/{resource}", data=fields, files=[(field, (name, data)) for field, name, data in sent])

    assert message in detail_of(answer, 422)
    assert http.get(f"/v1/{resource}").status_code == 200
