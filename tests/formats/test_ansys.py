"""Ansys's listings and results."""

import struct

import numpy as np
import pytest

from castproof import InputError
from castproof.formats import text_lines
from castproof.formats.fe import rst
from tests.formats import fe_files as fe
from tests.formats.fe_checks import assert_is, read

PART = fe.model(cases=1)
LISTINGS = {"elements.txt": fe.elist(PART), "nodes.txt": fe.nlist(PART), "stress.txt": fe.prnsol(PART, 0)}
FACE = PART.elements[0][1][:4]


def test_an_element_may_go_on_in_the_next_chunk(saved, monkeypatch):
    monkeypatch.setattr(text_lines, "CHUNK_BYTES", 97)

    assert_is(read(saved({name: text.replace(b"\n", b"\r\n") for name, text in LISTINGS.items()})), PART)


def test_a_stress_listing_without_headings_has_ansys_order(saved):
    rows = fe.table(PART, 0, "", range(6)).replace(b",", b"  ")

    assert_is(read(saved(LISTINGS | {"stress.txt": b" PRINT S    NODAL SOLUTION PER NODE" + rows})), PART)


@pytest.mark.parametrize(("missing", "expected"), [(slice(None), fe.model(quadratic=False, cases=1)), (slice(9), PART)])
def test_edges_without_a_listed_mid_side_node_are_straight(saved, missing, expected):
    lost = [id for id in PART.nodes if id not in PART.corner_ids][missing]

    found = read(saved(LISTINGS | {"nodes.txt": fe.nlist(PART, [id for id in PART.nodes if id not in lost])}))

    assert_is(found, expected)
    assert "taken as straight" in found.notes[0]


@pytest.mark.parametrize("ids", [None, PART.corner_ids], ids=["all nodes", "corner nodes"])
def test_surface_elements_with_a_solids_number_of_nodes_are_skipped(saved, ids):
    others = [(3, FACE + PART.elements[0][1][8:12]), (4, FACE), (5, FACE[:2])]

    found = read(saved(LISTINGS | {"elements.txt": fe.elist(PART, others), "nodes.txt": fe.nlist(PART, ids)}))

    assert sum(map(len, found.cells.values())) == len(PART.elements)
    assert "Skipped 3 beam" in " ".join(found.notes)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("stress.txt", fe.prnsol(PART, 0, system="COORDINATE SYSTEM   11"), "RSYS,0"),
        ("stress.txt", fe.prnsol(PART, 0).replace(b"SX  ", b"S1  "), "PRNSOL,S,COMP"),
        ("stress.txt", fe.prnsol(PART, 0).replace(b" 2.00000E+001", b"*" * 13, 1), r"line \d+.*no number"),
        ("stress.txt", fe.prnsol(PART, 0)[:1500].rpartition(b"\n")[0], "no finite stress at node.*/GRAPHICS,FULL"),
        ("nodes.txt", fe.nlist(PART).replace(b"DSYS=      0", b"DSYS=      1"), "DSYS,0"),
        ("nodes.txt", fe.nlist(PART, list(PART.nodes)[1:]), "node 2 is used and not defined"),
        ("nodes.txt", LISTINGS["stress.txt"], "without nodes"),
        ("elements.txt", fe.elist(PART).rstrip().rpartition(b"\n")[0], "lacks some of its nodes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_doubtful_listings_are_refused(saved, name, text, message):
    with pytest.raises(InputError, match=message):
        read(saved(LISTINGS | {name: text}))


@pytest.mark.usefixtures("in_process")
class TestResults:
    def test_mid_side_stress_is_interpolated_and_a_shell_adds_none(self, saved):
        found = read(saved({"file.rst": fe.rst(PART, shell=FACE)}))

        assert_is(found, PART)
        assert "interpolated to the mid-side nodes" in found.notes[0]
        assert "Skipped 1 beam" in found.notes[1]

    def test_stress_in_an_elements_own_axes_becomes_global(self, saved):
        assert_is(read(saved({"file.rst": fe.rst(PART, turned=True)})), PART)

    def test_a_dropped_mid_side_node_leaves_a_straight_edge(self, saved):
        (kind, ids), *others = fe.ansys_elements(PART)
        elements = [(kind, [*ids[:8], 0, *ids[9:19]]), *others]

        assert_is(read(saved({"file.rst": fe.rst(PART, elements=elements)})), PART)

    def test_a_curved_edge_stays_curved(self, saved):
        middle = PART.elements[0][1][8]
        part = fe.model(cases=1, nodes=PART.nodes | {middle: (6.0, -1.0, 0.0)})

        assert read(saved({"file.rst": fe.rst(part)})).nodes_mm[:, 1].min() == -1

    def test_without_the_extra_the_message_says_how_to_install_it(self, saved, monkeypatch):
        monkeypatch.setattr(rst.importlib.util, "find_spec", lambda _: None)

        with pytest.raises(InputError, match=r"castproof\[ansys\].*pip install"):
            read(saved({"file.rst": fe.rst(PART)}))

    @pytest.mark.parametrize(
        ("word", "value", "message"),
        [(2, 10**6, "announces 16,000,192 bytes"), (20, 12, "cyclic"), (48, 9999, "distributed"), (8, 0, "no results")],
    )
    def test_the_header_tells_what_cannot_be_assessed(self, saved, word, value, message):
        content = bytearray(fe.rst(PART))
        struct.pack_into("<i", content, 4 * (105 + word), value)

        with pytest.raises(InputError, match=message):
            read(saved({"file.rst": content}))

    def test_a_truncated_result_is_refused(self, saved):
        content = fe.rst(PART)

        for size in np.linspace(12, len(content) - 1, 20).astype(int):
            with pytest.raises(InputError, match="truncated or damaged"):
                read(saved({"file.rst": content[:size]}))


def test_a_result_that_crashes_the_library_is_refused(saved):
    """An element's record claims to be longer than the library's buffer on the stack."""
    content = fe.rst(PART).replace(struct.pack("<i3xB", 30, 0x80), struct.pack("<i3xB", 10**6, 0x80), 1)

    with pytest.raises(InputError, match="its reader crashed"):
        read(saved({"file.rst": content + bytes(4 * 10**6)}))
