"""Input decks with their stress tables and reports."""

import re

import numpy as np
import pytest

from castproof import InputError
from tests.formats import fe_files as fe
from tests.formats.fe_checks import assert_is, read
from tests.formats.load_files import zipped

PART = fe.model(cases=1)
DECK, TABLE, REPORT = fe.inp(PART), fe.table(PART, 0), fe.report(PART, 0)
NODES, ELEMENTS = fe.inp_nodes(PART).encode(), fe.inp_elements(PART).encode()


@pytest.mark.parametrize(
    "deck",
    [
        DECK.lower().replace(b"\n", b"\r\n"),
        DECK.decode().encode("utf-16"),
        b"\xef\xbb\xbf" + DECK[DECK.index(b"*Node") :],
        DECK.replace(b",\n", b"\n** a comment within an element\n"),
        DECK.replace(b"*Element, type=C3D20", b"*ELEMENT, ELSET=Geh\xe4use,\n  TYPE = C3D20R"),
        DECK.replace(b"C3D10", b"C3D10HS").replace(b" 12,", b" 1.2D1,"),
        re.sub(rb", +0(?=,.*[1-9])", b",", re.sub(rb"(?m), +0$", b"", DECK)),
        fe.assembly(PART, {"Hub-1": ""}),
    ],
    ids=["windows", "utf-16", "mark", "comments", "keyword on two lines", "variants", "zeros left out", "assembly"],
)
def test_every_way_of_writing_a_deck_gives_the_model(saved, deck):
    assert_is(read(saved({"hub.inp": deck, "s.csv": TABLE})), PART)


def test_shells_and_beams_are_skipped_and_counted(saved):
    others = b"*Element, type=S8R\n90, 2, 5, 8, 11,\n26, 29, 32, 35\n*Element, type=B31\n91, 2, 5\n92, 5, 8\n"

    found = read(saved({"hub.inp": DECK + others, "s.csv": TABLE}))

    assert_is(found, PART)
    assert "Skipped 3 beam" in " ".join(found.notes)


@pytest.mark.parametrize(
    "deck",
    [
        fe.assembly(PART, {"Hub-1": "100., 0., 5.\n100., 0., 0., 100., 0., 1., 90.\n"}),
        DECK.replace(b"*Node\n", b"*System\n100., 0., 5., 100., 7., 5.\n90., 0., 5.\n*Node\n"),
        DECK.replace(b"*Node\n", b"*System\n100., 0., 5., 100., 7., 9.\n*Node\n"),
    ],
    ids=["instance", "system of three points", "system of two"],
)
def test_nodes_are_shifted_and_then_turned(saved, deck):
    x, y, z = np.transpose(list(PART.nodes.values()))

    found = read(saved({"hub.inp": deck, "s.csv": TABLE}))

    np.testing.assert_allclose(found.nodes_mm, np.transpose([100 - y, x, z + 5]), atol=1e-9)


def test_instances_with_the_same_node_numbers_keep_their_own_stress(saved):
    deck = fe.assembly(PART, {"Left": "", "Right": "0., 50., 0.\n"})
    right = fe.report(PART, 1, instances=["RIGHT"])
    report = fe.report(PART, 0, instances=["LEFT"]) + right[right.index(b"Field Output reported") :]

    found = read(saved({"hub.inp": deck, "s.rpt": report}))

    expected = np.concatenate([PART.stress(PART.nodes, case) for case in range(2)])
    np.testing.assert_allclose(found.stress_mpa[0], expected)
    with pytest.raises(InputError, match="to which of the instances 'LEFT', 'RIGHT'"):
        read(saved({"hub.inp": deck, "s.csv": TABLE}))
    with pytest.raises(InputError, match="no finite stress at node 2 of 'LEFT'"):
        read(saved({"hub.inp": deck, "s.rpt": right}))


def test_includes_are_read_from_a_folder_and_from_a_zip(saved):
    files = {
        "hub.inp": b'*Node, input="Mesh\\nodes 1.txt"\n*INCLUDE, INPUT=mesh/all.inp\n',
        "s.csv": TABLE,
        "mesh/nodes 1.txt": NODES,
        "mesh/all.inp": b"*include, input=mesh/solids.inp\n",
        "mesh/solids.inp": ELEMENTS,
    }

    assert_is(read(saved({"all.zip": zipped(files | {"README.txt": b"Hub, rev. 3"})})), PART)
    assert_is(read(saved(files | {"hub.inp": files["hub.inp"].replace(b"Mesh", b"mesh")})[:2]), PART)


@pytest.mark.parametrize("written", ["../mesh.inp", "sub/../../mesh.inp", "..\\mesh.inp", "{outside}", "C:\\mesh.inp"])
def test_an_include_stays_inside_its_folder_or_zip(saved, written):
    [outside] = saved({"mesh.inp": DECK})
    files = {"hub.inp": f"*INCLUDE, INPUT={written.format(outside=outside)}\n".encode(), "s.csv": TABLE}

    for packed in ({f"job/{name}": content for name, content in files.items()}, {"job/all.zip": zipped(files)}):
        with pytest.raises(InputError, match="outside its folder"):
            read(saved(packed))


def test_includes_that_never_end_are_refused(saved, monkeypatch):
    with pytest.raises(InputError, match="includes itself"):
        read(saved({"hub.inp": b"*INCLUDE, INPUT=hub.inp\n"}))
    chain = saved({f"{n}.inp": f"*INCLUDE, INPUT={n + 1}.inp\n".encode() * 2 for n in range(40)})
    with pytest.raises(InputError, match="CASTPROOF_MAX_NESTING"):
        read(chain[:1])
    saved({"20.inp": b"** the end\n"})
    monkeypatch.setenv("CASTPROOF_MAX_FILES", "100")
    with pytest.raises(InputError, match="CASTPROOF_MAX_FILES"):
        read(chain[:1])


def abaqus_csv(part, frames):
    text = "ODB Name,Step,Frame,Part Instance Name, Node Label,X,Y,Z,Section Name, S-Mises,"
    text += " S-S11, S-S22, S-S33, S-S12, S-S13, S-S23\n"
    for case, frame in enumerate(frames):
        for id, row in zip(part.nodes, part.stress(part.nodes, case)[:, fe.ABAQUS_ORDER], strict=True):
            text += f'C:/hub.odb,Load,{frame},"PART-1-1", {id}, 0., 0., 0.,"solid, 1", 9.,{",".join(map(str, row))}\n'
    return text.encode()


@pytest.mark.parametrize(
    "table",
    [
        fe.table(PART, 0, "NODE,SX,SY,SZ,SXY,SYZ,SXZ", range(6)),
        fe.table(PART, 0, "Node Number,SZX (MPa),SYZ (MPa),SXY (MPa),SZZ (MPa),SYY (MPa),SXX (MPa)", range(5, -1, -1)),
        fe.table(PART, 0, "Knoten,σ_xx,σ_yy,σ_zz,τ_xy,τ_xz,τ_yz").replace(b",", b";").replace(b".", b","),
        TABLE + TABLE.splitlines(True)[1],
        abaqus_csv(PART, ["Increment 1: Step Time = 1.000"]),
        REPORT,
        REPORT[REPORT.index(b"  Node Label ") :],
        b"Field Output Report\n\n" + TABLE,
        REPORT.replace(b"Node Label ", b"      Node ").replace(b"\n", b"\r\n"),
    ],
    ids=["ansys", "reversed", "german", "a row twice", "abaqus csv", "report", "bare report", "titled", "older report"],
)
def test_components_are_found_by_their_names(saved, table):
    assert_is(read(saved({"hub.inp": DECK, "s.txt": table})), PART)


def test_the_frames_of_one_file_are_cases_and_its_modes_are_not(saved):
    part = fe.model()
    report = fe.report(part, 0) + fe.report(part, 1, "Mode 1: Value = 2.1E+07") + fe.report(part, 1)

    from_report = read(saved({"hub.inp": DECK, "s.rpt": report}))
    from_csv = read(saved({"hub.inp": DECK, "s.csv": abaqus_csv(part, ["Load Case: Fx", "Load Case: My"])}))

    assert_is(from_report, part)
    assert_is(from_csv, part)
    assert "Skipped 1 mode shapes" in from_report.notes[0]
    assert from_csv.case_names == ("Load, Load Case: Fx", "Load, Load Case: My")


def test_an_appended_frame_goes_on_with_other_nodes_or_is_another_case(saved):
    part, ids = fe.model(), list(PART.nodes)
    report = fe.report(part, 0, ids=ids[:9]) + fe.report(part, 0, ids=ids[9:]) + fe.report(part, 1)

    assert_is(read(saved({"hub.inp": DECK, "abaqus.rpt": report.replace(b"Load-2", b"Load-1")})), part)


def test_a_table_in_a_zip_is_known_by_its_headings_too(saved):
    found = read(saved({"all.zip": zipped({"hub.inp": DECK, "stress.dat": TABLE, "hub.sta": b"SUMMARY"})}))

    assert_is(found, PART)
    assert "not read: 'hub.sta'" in found.notes[0]


def test_values_from_two_regions_are_averaged_and_noted(saved):
    other = fe.report(PART, 1, ids=[2])

    found = read(saved({"hub.inp": DECK, "s.rpt": REPORT + other[other.index(b"Field Output reported") :]}))

    np.testing.assert_allclose(found.stress_mpa[0, :1], (PART.stress([2], 0) + PART.stress([2], 1)) / 2)
    assert "averaged" in found.notes[0]


@pytest.mark.parametrize(
    ("deck", "table", "message"),
    [
        (DECK, None, "mesh without stress.*tables"),
        (DECK, fe.table(PART, 0, ids=PART.corner_ids[1:]), "no finite stress at node 2\\."),
        (DECK, TABLE + fe.table(PART, 1).partition(b"\n")[2], "different stresses for node 2"),
        (DECK, TABLE.replace(b"S13", b"Mises"), "needs the columns S11"),
        (DECK, TABLE.replace(b"S13", b"S21"), "'S12' and 'S21' for one"),
        (DECK, TABLE.replace(b"Node", b"Element"), "column named Node"),
        (DECK, TABLE.replace(b"20.0000", b"NaN", 1), "line 2.*not a finite number"),
        (DECK, REPORT.replace(b"       Node Label", b"Element Label Int"), "Unique Nodal"),
        (DECK, REPORT[: REPORT.index(b"\n\n\n  Minimum") - 4], "cut short"),
        (DECK[: DECK.index(b"*Element, type=C3D10")], TABLE, "belong to no element.*truncated"),
        (DECK.replace(b"C3D20", b"C3D27"), TABLE, "C3D27 cannot be assessed"),
        (DECK.replace(b"C3D20", b"CCL12"), TABLE, "CCL12 cannot be assessed"),
        (DECK, TABLE.replace(b"S13", b"S13 (ksi)"), "stress_unit is MPa, but a heading of s.txt says ksi"),
        (DECK, TABLE.replace(b"S13", b"S13 in Pa"), "says Pa"),
        (DECK, TABLE.replace(b"\n", b"\n-" + b",GPa" * 6 + b"\n", 1), "says GPa"),
        (DECK.replace(b"*Step", b"*NGEN\n2, 90\n*Step"), TABLE, r"line \d+: \*NGEN"),
        (DECK.replace(b"*Node\n", b"*Node, system=C\n"), TABLE, "cylindrical"),
        (DECK.replace(b"      5,", b"      6,"), TABLE, "node 5 is used and not defined"),
        (DECK.replace(b"      5,", b"      2,"), TABLE, "node 2 is defined twice"),
        (DECK.replace(b"1, 2, 5,", b"1, 2,"), TABLE, "element 1 lacks some of its nodes"),
        (DECK.replace(b"  12,", b"  1x,", 1), TABLE, "line 5, .*no number"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_their_cause(saved, deck, table, message):
    with pytest.raises(InputError, match=message):
        read(saved({"hub.inp": deck} | ({"s.txt": table} if table else {})))


def test_a_table_in_a_zip_that_cannot_be_read_does_not_shift_the_cases(saved):
    with pytest.raises(InputError, match=r"'1\.csv' in all\.zip"):
        read(saved({"all.zip": zipped({"hub.inp": DECK, "1.csv": b"Node,Mises\n2,1\n", "2.csv": TABLE})}))
