"""One model in every FE format."""

import gzip
import json

import nrrd
import numpy as np
import pytest

import castproof
from castproof import InputError
from castproof.formats.summary import summarise
from tests.formats import fe_files as fe
from tests.formats.fe_checks import assert_is, read
from tests.formats.load_files import xlsx, zipped

pytestmark = pytest.mark.usefixtures("in_process")


def workbook(part, case):
    rows = [line.split(",") for line in fe.table(part, case).decode().split()]
    return xlsx([rows[0], *([float(cell) for cell in row] for row in rows[1:])])


def listings(part):
    return {"elements.txt": fe.elist(part), "nodes.txt": fe.nlist(part)} | by_case(fe.prnsol, part, "txt")


def by_case(write, part, suffix):
    return {f"load {case + 9}.{suffix}": write(part, case) for case in range(2)}


FORMATS = {
    "frd": lambda part, _: {"hub.frd": fe.frd(part)},
    "vtu": lambda part, path: {"hub.vtu": fe.vtk(part, path, "XML")},
    "vtk": lambda part, path: {"hub.vtk": fe.vtk(part, path)},
    "vtk 4.2 binary": lambda part, path: {"hub.vtk": fe.vtk(part, path, binary=True, version=42)},
    "rst": lambda part, _: {"file.rst": fe.rst(part)},
    "vmap": lambda part, path: {"hub.vmap": fe.vmap(part, path)},
    "inp with reports": lambda part, _: {"hub.inp": fe.inp(part)} | by_case(fe.report, part, "rpt"),
    "inp with tables": lambda part, _: {"hub.inp": fe.inp(part)} | by_case(fe.table, part, "csv"),
    "inp with workbooks": lambda part, _: {"hub.inp": fe.inp(part)} | by_case(workbook, part, "xlsx"),
    "listings": lambda part, _: listings(part),
    "one listing": lambda part, _: {"all.lis": b"".join(listings(part).values())},
}
PACKINGS = {
    "plain": lambda files: files,
    "gzipped": lambda files: {f"{name}.gz": gzip.compress(content) for name, content in files.items()},
    "zipped": lambda files: {"all.zip": zipped({f"export/{name}": files[name] for name in reversed(files)})},
}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("packing", "quadratic"), [*((packing, True) for packing in PACKINGS), ("plain", False)])
def test_every_format_gives_the_model(saved, tmp_path, format, packing, quadratic):
    part = fe.model(quadratic=quadratic)

    assert_is(read(saved(PACKINGS[packing](FORMATS[format](part, tmp_path / "written")))), part)


def write_job(folder, paths, scan="scan.nrrd", **changes):
    model = {"file": paths[0].name, "tables": [path.name for path in paths[1:]]}
    load = {"kind": "constant", "case": 1, "stress_ratio": -1, "cycles": 1e7, "static": [{"case": 2, "scale": 0.5}]}
    component = {"part_number": "HUB", "material": "EN-GJS-400-18U-LT", "load": load} | changes
    component["stress_model"] = model | {"length_unit": "mm", "stress_unit": "MPa"}
    casting = {"serial": "1", "scans": [{"file": scan, "quantity": "density", "unit": "g/cm3", "length_unit": "mm"}]}
    (folder / "job.json").write_text(json.dumps({"component": component, "casting": casting}))
    return folder / "job.json"


@pytest.fixture
def scan(tmp_path, monkeypatch):
    monkeypatch.setenv("CASTPROOF_CACHE_DIR", str(tmp_path / "cache"))
    density = np.full((24, 6, 6), 7.1, np.float32)
    density[4:7, 2:5, 2:5], density[16:20, 1:4, 2:5] = 6.8, 6.7
    header = {"space dimension": 3, "space directions": 2 * np.eye(3), "space origin": np.array([1.1, 0.9, 1.05])}
    nrrd.write(str(tmp_path / "scan.nrrd"), density, header)


@pytest.mark.usefixtures("scan")
def test_every_format_gives_the_same_assessment(saved, tmp_path):
    results = [
        castproof.assess(write_job(tmp_path, saved(files(fe.model(), tmp_path / "written")))).result
        for files in FORMATS.values()
    ]

    first = results[0]
    assert len(first.findings) == 2
    for result in results[1:]:
        assert (result.verdict, result.voxels, result.reasons) == (first.verdict, first.voxels, first.reasons)
        for finding, expected in zip(result.findings, first.findings, strict=True):
            assert finding.position_mm == expected.position_mm
            assert finding.utilisation == pytest.approx(expected.utilisation, rel=1e-6)


@pytest.mark.usefixtures("scan")
def test_a_changed_include_or_table_is_an_input_of_its_own(saved, tmp_path):
    part = fe.model()
    files = {"hub.inp": b"*INCLUDE, INPUT=mesh.msh\n"} | by_case(fe.table, part, "csv")
    job = write_job(tmp_path, saved(files))
    saved({"mesh.msh": fe.inp(part)})
    before = castproof.assess(job).result
    saved({"mesh.msh": fe.inp(fe.model(["hex"]))})

    after = castproof.assess(job).result

    assert [file.name for file in after.inputs] == ["hub.inp", "mesh.msh", "load 9.csv", "load 10.csv", "scan.nrrd"]
    assert (before.voxels.assessed, after.voxels.assessed) == (24 * 36, 6 * 36)


MODE = "Mode         1: Value =  2.14E+07 Freq =   736.65     (cycles/time)"
MODE_SHAPES = {
    "frd": lambda part, _: {"hub.frd": fe.frd(part, analysis=2)},
    "rst": lambda part, _: {"file.rst": fe.rst(part, analysis=2)},
    "buckling rst": lambda part, _: {"file.rst": fe.rst(part, analysis=1)},
    "vmap": lambda part, path: {"hub.vmap": fe.vmap(part, path, state_name="Mode 1")},
    "report": lambda part, _: {
        "hub.inp": fe.inp(part),
        "s.rpt": fe.report(part, 0, "Increment      0: Base State") + fe.report(part, 0, MODE),
    },
    "table": lambda part, _: {"hub.inp": fe.inp(part, "*Frequency"), "s.csv": fe.table(part, 0)},
    "listing": lambda part, _: {"s.txt": fe.prnsol(part, 0, "FREQ=    7366.5")},
}


@pytest.mark.parametrize("format", MODE_SHAPES)
@pytest.mark.parametrize(
    "fault",
    [{}, {"material": "cheese"}, {"load": {"kind": "spectrum", "case": 7, "file": "none.csv", "holds": "ranges"}}],
)
def test_mode_shapes_are_refused_before_anything_else(saved, tmp_path, format, fault):
    job = write_job(tmp_path, saved(MODE_SHAPES[format](fe.model(), tmp_path / "written")), "missing.nrrd", **fault)

    with pytest.raises(InputError, match="mode shapes"):
        castproof.assess(job)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize(("limit", "value"), [("ELEMENTS", 5), ("NODES", 20), ("CASES", 1)])
def test_the_limits_hold_in_every_format(saved, tmp_path, monkeypatch, format, limit, value):
    paths = saved(FORMATS[format](fe.model(), tmp_path / "written"))
    monkeypatch.setenv(f"CASTPROOF_MAX_{limit}", str(value))

    with pytest.raises(InputError, match=f"more than {value} .* raise CASTPROOF_MAX_{limit}"):
        read(paths)


@pytest.mark.parametrize("format", FORMATS)
def test_inspect_shows_the_principal_stress(saved, tmp_path, format):
    part = fe.model()
    [path] = saved(PACKINGS["zipped"](FORMATS[format](part, tmp_path / "written")))

    seen = summarise(path)

    assert (seen["nodes"], seen["cells"]) == (len(part.nodes), {"hex20": 1, "wedge15": 2, "pyramid13": 3, "tet10": 6})
    tensors = [part.stress(part.nodes, case)[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]] for case in range(2)]
    assert [case["max_principal"] for case in seen["cases"]] == pytest.approx(np.linalg.eigvalsh(tensors).max((1, 2)))


@pytest.mark.parametrize("files", [{"hub.odb": b"\0\1"}, {"hub.zip": zipped({"a.odb": b"\0", "a.log": b"done"})}])
def test_an_odb_is_refused_with_the_steps_to_export(saved, files):
    for attempt in (read, lambda paths: summarise(paths[0])):
        with pytest.raises(InputError, match=r"\.odb.*\.inp.*Report > Field Output.*Unique Nodal"):
            attempt(saved(files))


def test_two_results_in_a_zip_are_refused_and_a_solvers_other_files_are_not(saved):
    part = fe.model()
    files = {"hub.frd": fe.frd(part), "hub.inp": fe.inp(part), "hub.dat": b"", "hub.sta": b"SUMMARY"}

    assert_is(read(saved({"job.zip": zipped(files)})), part)
    with pytest.raises(InputError, match="several results"):
        read(saved({"job.zip": zipped(files | {"old.frd": fe.frd(part)})}))
