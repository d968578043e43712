import gzip
import re
import struct
import zipfile

import numpy as np
import pytest

from castproof import InputError
from castproof.formats.fe.reading import read_stress_model
from castproof.schemas.job import StressUnits

CORNERS = np.array([[0, 0, 0], [2, 0, 0], [2, 3, 0], [0, 3, 0], [0, 0, 5], [2, 0, 5], [2, 3, 5], [0, 3, 5]]) - 1.0
# The edges of the mid-side nodes: bottom, vertical and top in the file (GraphiX manual); bottom, top, vertical in VTK.
HEX_EDGES = ([(0, 1), (1, 2), (2, 3), (3, 0)], [(0, 4), (1, 5), (2, 6), (3, 7)], [(4, 5), (5, 6), (6, 7), (7, 4)])
WEDGE_EDGES = ([(0, 1), (1, 2), (2, 0)], [(0, 3), (1, 4), (2, 5)], [(3, 4), (4, 5), (5, 3)])
TENSOR = np.array([1.5, -2.25, 3.0, -4e-7, 5e11, -6.0])


def with_middles(corners, *edge_groups):
    return np.array([*corners, *((corners[a] + corners[b]) / 2 for edges in edge_groups for a, b in edges)])


def frd(nodes=CORNERS, type_code=1, steps=((0, 1),), binary=False, ids=None, beam=False):
    """One element. Each step is its analysis type and its factor on TENSOR, and all have the time 1."""
    ids = list(ids or range(1, len(nodes) + 1))

    def block(rows, code):
        if binary:
            return b"".join(struct.pack(f"<i{len(row)}{code}", i, *row) for i, row in zip(ids, rows, strict=True))
        lines = (f" -1{i:10d}" + "".join(f"{v:12.5E}" for v in row) + "\n" for i, row in zip(ids, rows, strict=True))
        return "".join(lines).encode() + b" -3\n"

    elements = [(type_code, ids), *[(11, ids[:2])] * beam]
    text = f"    1C\n    1UUSER\n    2C{len(nodes):30d}{3 if binary else 1:38d}\n".encode() + block(nodes, "d")
    text += f"    3C{len(elements):30d}{2 if binary else 1:38d}\n".encode()
    for number, (code, members) in enumerate(elements, 1):
        if binary:
            text += struct.pack(f"<{4 + len(members)}i", number, code, 0, 1, *members)
            continue
        text += f" -1{number:10d}{code:5d}    0    1\n".encode()
        for first in range(0, len(members), 10):
            text += (" -2" + "".join(f"{i:10d}" for i in members[first : first + 10]) + "\n").encode()
    text += b"" if binary else b" -3\n"
    for step, (analysis, factor) in enumerate(steps, 1):
        for dataset, names in (("DISP", "D1 D2 D3"), ("STRESS", "SXX SYY SZZ SXY SYZ SZX")):
            head = f"    1PSTEP{step:26d}{1:12d}{step:12d}\n"
            head += f"  100CL  101 1.000000000{len(nodes):12d}{analysis:22d}{step:5d}{2 if binary else 1:12d}\n"
            head += f" -4  {dataset:8}{len(names.split()):5d}    1\n"
            head += "".join(f" -5  {name:8}    1    4    1    1\n" for name in names.split())
            text += head.encode() + block([factor * TENSOR[: len(names.split())]] * len(nodes), "f")
    return text + b" 9999\n"


@pytest.fixture
def read(tmp_path):
    def read(content, length_unit="mm", stress_unit="MPa"):
        (tmp_path / "part.frd").write_bytes(content)
        return read_stress_model(tmp_path / "part.frd", StressUnits(length_unit=length_unit, stress_unit=stress_unit))

    return read


def three_digit_exponents(text):
    return re.sub(rb"E([-+])(\d\d)", rb"E\g<1>0\2", text)


@pytest.mark.parametrize(
    "content",
    [
        frd(),
        frd(binary=True),
        gzip.compress(frd()),
        frd().replace(b"\n", b"\r\n"),
        three_digit_exponents(frd()),
        re.sub(rb" (\d\.\d{5}E)", rb"\1", three_digit_exponents(frd())),
        frd().replace(b".", b","),
        frd(ids=[7, 3, 900, 12, 13, 14, 2_000_000_000, 1]),
        frd(ids=[7, 3, 19, 12, 13, 14, 20, 1], binary=True),
    ],
    ids=["text", "binary", "gzip", "crlf", "13 wide", "12 or 13 wide", "commas", "sparse ids", "gaps"],
)
def test_every_way_of_writing_gives_the_same_model(read, content):
    model = read(content)

    assert np.array_equal(model.nodes_mm[model.cells["hex8"][0]], CORNERS)
    assert model.stress_mpa == pytest.approx(np.tile(TENSOR, (1, 8, 1)), rel=1e-7)


def test_a_zip_of_one_result_is_opened(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("job/part.frd", frd())
        archive.writestr("__MACOSX/job/._part.frd", "x")

    assert np.array_equal(read((tmp_path / "a.zip").read_bytes()).nodes_mm, CORNERS)


@pytest.mark.parametrize("binary", [False, True])
@pytest.mark.parametrize(
    ("kind", "code", "corners", "edges"),
    [("hex20", 4, CORNERS, HEX_EDGES), ("wedge15", 5, CORNERS[[0, 1, 3, 4, 5, 7]], WEDGE_EDGES)],
)
def test_mid_side_nodes_come_in_vtks_order(read, binary, kind, code, corners, edges):
    bottom, vertical, top = edges

    model = read(frd(with_middles(corners, bottom, vertical, top), code, binary=binary))

    assert np.array_equal(model.nodes_mm[model.cells[kind][0]], with_middles(corners, bottom, top, vertical))


@pytest.mark.parametrize(
    ("length_unit", "mm", "stress_unit", "mpa"),
    [("m", 1000, "Pa", 1e-6), ("in", 25.4, "psi", 6.894757e-3), ("mm", 1, "ksi", 6.894757)],
)
def test_units_become_mm_and_mpa(read, length_unit, mm, stress_unit, mpa):
    model = read(frd(), length_unit, stress_unit)

    assert model.nodes_mm == pytest.approx(CORNERS * mm)
    assert model.stress_mpa[0, 0] == pytest.approx(TENSOR * mpa)


@pytest.mark.parametrize("binary", [False, True])
def test_steps_at_one_time_are_cases_and_modes_and_beams_are_not(read, binary):
    model = read(frd(steps=[(0, 1), (2, 50), (0, 2)], binary=binary, beam=True))

    assert model.case_names == ("step 1", "step 3")
    assert model.stress_mpa[:, 0, 0].tolist() == [1.5, 3]
    assert "1 modal" in model.notes[0]
    assert "Skipped 1 beam" in model.notes[1]


@pytest.mark.parametrize(
    "content", [frd(steps=[(0, 1), (0, 2)], binary=binary) for binary in (False, True)], ids=["text", "binary"]
)
def test_a_truncated_file_is_refused_wherever_it_ends(read, content):
    line_ends = [match.end() for match in re.finditer(b"\n", content)][:-1]
    between_blocks = [match.start() for match in re.finditer(b"    1PSTEP| 9999", content)]

    for length in {*line_ends, *between_blocks, *range(10, len(content) - 2, 37)}:
        with pytest.raises(InputError, match="truncated or damaged"):
            read(content[:length])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (frd(steps=[(2, 1)]), "mode shapes are not load cases"),
        (frd(steps=[]), "holds no stress"),
        (frd(CORNERS[:4], type_code=9), "no solid elements"),
        (frd(type_code=3), "wrong number of nodes"),
        (frd(ids=[1, 2, 3, 4, 5, 6, 7, 7]), "node 7 is defined twice"),
        (frd().replace(b" -2         1", b" -2        99"), "node 99 is used and not defined"),
        (frd().replace(b"5.00000E+11", b"5.0000#E+11", 1), r"is no data line \(line \d+\)"),
        (frd().replace(b" -3\n    1PSTEP", b"    1PSTEP"), "truncated or damaged"),
        (gzip.compress(frd())[:-6], "truncated or damaged"),
        (frd().replace(b"    2C" + b"8".rjust(30), b"    2C" + b"9000000000".rjust(30)), "more than"),
        (b"", "is empty"),
    ],
    ids=range(11),
)
def test_refusals_name_their_cause(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_a_stress_that_is_not_finite_never_becomes_a_number(read):
    assert np.isnan(read(frd().replace(b" 5.00000E+11", b"         NaN", 1)).stress_mpa[0, 0, 4])
