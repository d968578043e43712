"""The listings of Ansys Mechanical APDL: nodes (NLIST), elements (ELIST) and stress (PRNSOL, PRESOL)."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from castproof import limits
from castproof.errors import InputError
from castproof.formats.fe.numbered_meshes import Keys, NumberedMesh, add_solids, is_solid, of_nodes
from castproof.formats.fe.result import check_size
from castproof.formats.fe.stress_columns import COMPONENTS, StressRows, TabledCase, stress_columns
from castproof.formats.streams import Stream, damaged
from castproof.formats.text_lines import Lines, Numbers, check_last_line, numbers, sections

LISTING = re.compile(
    rb"(?m)^\W*(LIST ALL SELECTED (NODES|ELEMENTS)|PRINT \w+ +(NODAL|ELEMENT) SOLUTION|ELEM +MAT +TYP"
    rb"|NODE +X +Y +Z( +TH\w+)* *$|NODE +SX +SY +SZ )"
)

# A line of data is a number, alone or before another. A page can start with a 1 in the first column.
_WORDS = re.compile(rb"(?m)^(?![ \t\f]*\d+(?:[ \t]*[-+*]|[ \t]+(?:[.\d]|NaN)|[ \t]*$))[ \t\f]*\S.*|^1[ \t]*$")
_CONTINUED = re.compile(rb"(?m)^[ \t]{16,}(?=\d)")
_TARGET_SHAPE = re.compile(rb"\b(LINE|PARA|C?ARC|TRI[A6]|QUA[D8]|POIN|CIRC|CYLI|CONE|SPHE|PILO)\b")
_PRINT = re.compile(r"PRINT (\w+) +(NODAL|ELEMENT) SOLUTION")
_LOAD_STEP = re.compile(r"LOAD STEP= *(\d+) +SUBSTEP= *(\d+)")
_LOCAL_VALUES = re.compile(r"THE FOLLOWING X,Y,Z VALUES ARE IN (?!.*(GLOBAL COORD|SYSTEM +0\b))")
_ATTRIBUTES = 6  # ELEM MAT TYP REL ESY SEC
_MAX_ELEMENT_NODES = 100


@dataclass
class Listings:
    """What one or several files have listed so far."""

    ids: list[Keys] = field(default_factory=list)
    nodes: list[NDArray[np.float64]] = field(default_factory=list)
    elements: dict[tuple[int, int], list[Keys]] = field(default_factory=lambda: defaultdict(list))  # by type and size
    node_count: int = 0
    element_count: int = 0

    def read(self, stream: Stream, name: str) -> list[TabledCase]:
        """Keeps the nodes and elements, and gives the stress."""
        reader = _Reader(self, name)
        for is_words, lines in sections(stream, name, _WORDS):
            if is_words:
                reader.hear(lines.words.lstrip("\f"))
            elif reader.take:
                reader.take(lines)
        reader.finish_element()
        return [case for case in reader.cases if case.rows]

    def mesh(self, name: str) -> NumberedMesh:
        mesh = of_nodes(np.concatenate(self.ids), np.concatenate(self.nodes), name)
        sizes: dict[int, int] = {}
        solids = []
        for (kind, size), arrays in self.elements.items():
            elements = np.concatenate(arrays)
            if not is_solid(mesh, elements):
                if len(unknown := elements[:, :1][mesh.rows(elements[:, :1]) < 0]) and size == 8:
                    raise damaged(name, f"node {unknown[0]} is used and not listed")
                mesh.skipped_cells += len(elements)
            else:
                solids.append(elements)
                sizes[kind] = size
        if cut := [kind for kind, size in self.elements if sizes.get(kind, size) != size]:
            raise damaged(name, f"an element of type {cut[0]} lacks some of its nodes")
        add_solids(mesh, solids, name, mid_sides_optional=True)
        return mesh


class _Reader:
    def __init__(self, listings: Listings, name: str) -> None:
        self.cases: list[TabledCase] = []
        self.take: Callable[[Lines], None] | None = None
        self._listings, self._name = listings, name
        self._width, self._columns = 0, dict[int, int]()
        self._attributes = _ATTRIBUTES
        self._unfinished = np.empty(0, np.int64)  # the last element so far, whose nodes may go on
        self._stress_rows = 0

    def hear(self, words: str) -> None:
        """Titles and page headers change nothing."""
        headings = words.split()
        if words.startswith("LIST ALL SELECTED NODES") or headings[:4] == ["NODE", "X", "Y", "Z"]:
            if re.search(r"DSYS= *[1-9]", words):
                raise InputError(f"{self._name} lists the nodes in a local system. List them after DSYS,0.")
            self.take = self._take_nodes
        elif words.startswith("LIST ALL SELECTED ELEMENTS") or headings[:3] == ["ELEM", "MAT", "TYP"]:
            self._attributes = _ATTRIBUTES - (headings[0] == "ELEM" and "SEC" not in headings)
            self.take = self._take_elements
        elif match := _PRINT.match(words):
            self._start_case(TabledCase(may_repeat=match[2] == "ELEMENT"))
            self._start_stress(["NODE", *(f"{match[1]}{component}" for component in COMPONENTS)])
        elif headings[:1] == ["NODE"] and len(headings) > 1 and headings[1][0].isalpha():
            if headings[1] == "S1":
                raise InputError(f"{self._name} lists principal stresses. List the components, with PRNSOL,S,COMP.")
            self._start_stress(headings)
        elif match := _LOAD_STEP.match(words):
            label = f"step {match[1]} substep {match[2]}"
            if not self.cases or self.cases[-1].label not in ("", label):
                self._start_case(TabledCase())
            self.cases[-1].label = label
        elif self.cases and re.match(r"(FREQ|FACT(OR)?)=", words):
            self.cases[-1].is_mode_shape = True
        elif _LOCAL_VALUES.match(words):
            raise InputError(f"{self._name} lists stress in a local system. List it after RSYS,0.")

    def _start_case(self, case: TabledCase) -> None:
        self.cases.append(case)
        check_size(self._name, cases=len(self.cases))

    def _start_stress(self, headings: list[str]) -> None:
        if not self.cases:
            self._start_case(TabledCase())
        self._width, self._columns = len(headings), stress_columns(headings, self._name)
        self.take = self._take_stress if self._columns else None

    def _take_stress(self, lines: Lines) -> None:
        found = _numbers(lines)
        self._stress_rows += len(found.counts)
        limits.TENSORS.check(self._stress_rows, self._name, "List only the cases in use")
        values = found.rows(self._width)[:, list(self._columns.values())]
        self.cases[-1].rows.append(StressRows("", found.first_ids(), list(self._columns), values))

    def _take_nodes(self, lines: Lines) -> None:
        found, listings = _numbers(lines), self._listings
        found.require((found.counts == 4) | (found.counts == 7), "is no node with three coordinates")
        listings.node_count += len(found.counts)
        check_size(self._name, nodes=listings.node_count)
        listings.ids.append(found.first_ids())
        listings.nodes.append(found.values[found.starts[:, None] + (1, 2, 3)])

    def _take_elements(self, lines: Lines) -> None:
        check_last_line(lines)
        # A line that goes on with an element's nodes is indented. It gets a 0 where others have their number.
        found = numbers(lines, _CONTINUED.sub(b"0 ", _TARGET_SHAPE.sub(b" ", lines.text)))
        ids, starts = found.all_ids(), found.starts
        is_head = ids[starts] > 0
        found.require(~is_head | (found.counts > self._attributes), "is no element with its nodes")
        if not len(is_head):
            return
        if not is_head[0] and not len(self._unfinished):
            raise lines.refusal(int(found.places[0]), "belongs to no element")
        heads = (starts - np.cumsum(~is_head))[is_head] + len(self._unfinished)
        heads = np.concatenate([[0], heads]) if len(self._unfinished) else heads
        ids = np.concatenate([self._unfinished, np.delete(ids, starts[~is_head])])
        self._keep(ids, heads[:-1], np.diff(heads))
        self._unfinished = ids[heads[-1] :]
        self._check_sizes(np.array([len(self._unfinished)]))

    def finish_element(self) -> None:
        if len(self._unfinished):
            self._keep(self._unfinished, np.array([0]), np.array([len(self._unfinished)]))

    def _check_sizes(self, lengths: NDArray[np.int64]) -> None:
        if (lengths > self._attributes + _MAX_ELEMENT_NODES).any():
            raise damaged(self._name, f"an element has more than {_MAX_ELEMENT_NODES} nodes")

    def _keep(self, ids: Keys, heads: NDArray[np.int64], lengths: NDArray[np.int64]) -> None:
        self._check_sizes(lengths)
        self._listings.element_count += len(heads)
        check_size(self._name, elements=self._listings.element_count)
        codes = ids[heads + 2] * 1000 + lengths - self._attributes
        order = np.argsort(codes, kind="stable")
        unique, firsts = np.unique(codes[order], return_index=True)
        for code, some in zip(unique.tolist(), np.split(heads[order], firsts[1:]), strict=False):
            kind, size = divmod(code, 1000)
            self._listings.elements[kind, size].append(ids[some[:, None] + self._attributes + np.arange(size)])


def _numbers(lines: Lines) -> Numbers:
    check_last_line(lines)
    return numbers(lines, lines.text.replace(b",", b"."))
