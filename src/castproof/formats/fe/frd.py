"""CalculiX results (.frd), text and binary. The CalculiX GraphiX manual gives the layout, under "Result Format"."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.fe.frd_blocks import ELEMENT_TYPES, BlockReader
from castproof.formats.fe.frd_text import Integers
from castproof.formats.fe.result import FeResult, StoredCase, check_size, distinct
from castproof.formats.streams import Stream, damaged

# The file lists the vertical mid-side nodes before the top ones; VTK lists them after.
_TO_VTK_ORDER = {
    "hex20": [*range(12), 16, 17, 18, 19, 12, 13, 14, 15],
    "wedge15": [*range(9), 12, 13, 14, 9, 10, 11],
}
_COMPONENTS = [b"SXX", b"SYY", b"SZZ", b"SXY", b"SYZ", b"SZX"]
_OTHER_SPELLING = {b"SXZ": b"SZX", b"SYX": b"SXY", b"SZY": b"SYZ"}
_MODE_SHAPES = {2: "modal", 4: "buckling"}  # by a result block's analysis type
_MAX_COMPONENTS = 1000
_MAX_RECORDS = 1_000_000  # lines outside data blocks


@dataclass
class _Stress:
    step: int
    increment: int
    values: NDArray[np.float64]


def read_frd(stream: Stream, name: str) -> FeResult:
    return _Frd(BlockReader(stream, name)).read()


class _Frd:
    def __init__(self, blocks: BlockReader) -> None:
        self.blocks, self.name = blocks, blocks.name
        self.node_ids: Integers | None = None  # ascending
        self.nodes = np.empty((0, 3))
        self.cells: dict[str, NDArray[np.int32]] | None = None
        self.skipped_cells = 0
        self.stresses: list[_Stress] = []
        self.no_cases: Counter[str] = Counter()
        self.step: tuple[int, int] | None = None  # with its increment, for the next result block

    def read(self) -> FeResult:
        for _ in range(_MAX_RECORDS):
            line = self.blocks.line().removeprefix(b"\xef\xbb\xbf")
            if line.strip() == b"9999":
                self.blocks.finish()
                return self._result()
            if line.startswith(b"    2C"):
                self._read_nodes(line)
            elif line.startswith(b"    3C"):
                self._read_elements(line)
            elif line.startswith(b"  100C"):
                self._read_results(line)
            elif line.startswith(b"    1PSTEP"):
                numbers = line[10:].split()
                self.step = (self._whole(numbers[2]), self._whole(numbers[1])) if len(numbers) == 3 else None
            elif line and not line.startswith((b"    1C", b"    1U", b"    1P")):
                raise self.blocks.damaged(f"{line[:40].decode('latin-1')!r} is no record of the format")
        raise InputError(f"{self.name} has more than {_MAX_RECORDS:,} header lines. Write fewer results to it.")

    def _whole(self, field: bytes) -> int:
        if not field.strip().isdigit():
            raise self.blocks.damaged("a header line lacks one of its numbers")
        return int(field)

    def _count_and_coding(self, header: bytes) -> tuple[int, int]:
        count, _, coding = header[6:].strip().partition(b" ")
        return self._whole(count), self._whole(coding or b"0")

    def _read_nodes(self, header: bytes) -> None:
        if self.node_ids is not None:
            raise InputError(f"{self.name} holds more than one mesh. Solve the final mesh in a run of its own.")
        count, coding = self._count_and_coding(header)
        check_size(self.name, nodes=count)
        ids, nodes = self.blocks.values(count, 3, coding)
        order = np.argsort(ids, kind="stable")
        self.node_ids, self.nodes = ids[order], nodes[order]
        if len(twice := self.node_ids[1:][np.diff(self.node_ids) == 0]):
            raise damaged(self.name, f"node {twice[0]} is defined twice")

    def _rows(self, ids: Integers) -> NDArray[np.int32]:
        """Where the nodes with these ids stand."""
        known = self.node_ids
        if known is None or not len(known):
            raise self.blocks.damaged("it has no nodes before its elements and results")
        if known[-1] - known[0] == len(known) - 1:
            rows = ids - known[0]
        elif known[-1] - known[0] < 16 * len(known):
            table = np.zeros(known[-1] - known[0] + 1, np.int32)
            table[known - known[0]] = np.arange(len(known))
            rows = table.take(ids - known[0], mode="clip")
        else:
            rows = np.searchsorted(known, ids)
        if len(unknown := ids[known.take(rows, mode="clip") != ids]):
            raise damaged(self.name, f"node {unknown[0]} is used and not defined")
        return rows.astype(np.int32)

    def _read_elements(self, header: bytes) -> None:
        if self.cells is not None:
            raise InputError(f"{self.name} holds more than one mesh. Solve the final mesh in a run of its own.")
        count, coding = self._count_and_coding(header)
        check_size(self.name, elements=count)
        types, firsts, ids = self.blocks.elements(count, coding)
        rows = self._rows(ids)
        self.cells = {}
        for code, (kind, size) in ELEMENT_TYPES.items():
            starts = firsts[types == code]
            if kind is None:
                self.skipped_cells += len(starts)
            elif len(starts):
                self.cells[kind] = np.stack([rows[starts + k] for k in _TO_VTK_ORDER.get(kind, range(size))], axis=1)

    def _read_results(self, header: bytes) -> None:
        # Counted from the right: with a three-digit exponent, the time before them can be a column wider.
        header = header[len(header) - 75 :] if len(header) > 75 else header
        count, analysis = self._whole(header[24:36]), self._whole(header[56:58].strip() or b"0")
        coding = self._whole(header[73:75].strip() or b"0")
        step, increment = self.step or (self._whole(header[58:63].strip() or b"1"), 1)
        self.step = None
        check_size(self.name, nodes=count)
        dataset, components = self._dataset()

        no_case = "modal" if b"MODAL" in header[63:73] else _MODE_SHAPES.get(analysis)
        if dataset == b"STRESS" and not no_case:
            self.stresses.append(_Stress(step, increment, self._stress(count, components, coding)))
            return
        self.blocks.skip_values(count, len(components), coding)
        if dataset == b"STRESS" and no_case:
            self.no_cases[no_case] += 1
        elif dataset == b"STRESSI" and not no_case and self.stresses:
            # An imaginary part shows that the block before was the real part of a harmonic response.
            self.stresses.pop()
            self.no_cases["frequency response"] += 1

    def _dataset(self) -> tuple[bytes, list[bytes]]:
        """A result block's name, and the names of its stored components."""
        line = self.blocks.line()
        if not line.startswith(b" -4") or (count := self._whole(line[13:18])) > _MAX_COMPONENTS:
            raise self.blocks.damaged("a result block lacks its name")
        components = [self.blocks.line() for _ in range(count)]
        if not all(component.startswith(b" -5") for component in components):
            raise self.blocks.damaged("a result block lacks the names of its components")
        is_stored = [component[33:38].strip() != b"1" for component in components]
        return line[5:13].strip(), [c[5:13].strip() for c, stored in zip(components, is_stored, strict=True) if stored]

    def _stress(self, count: int, components: list[bytes], coding: int) -> NDArray[np.float64]:
        components = [_OTHER_SPELLING.get(component, component) for component in components]
        if sorted(components) != sorted(_COMPONENTS):
            raise self.blocks.damaged("a stress block does not hold SXX, SYY, SZZ, SXY, SYZ and SZX")
        check_size(self.name, nodes=len(self.nodes), cases=len(self.stresses) + 1)
        ids, values = self.blocks.values(count, 6, coding)
        rows = self._rows(ids)
        if count and np.bincount(rows).max() > 1:
            raise self.blocks.damaged("a stress block lists a node twice")
        stress = np.full((len(self.nodes), 6), np.nan)
        stress[rows] = values[:, [components.index(component) for component in _COMPONENTS]]
        return stress

    def _result(self) -> FeResult:
        if self.cells is None:
            raise InputError(f"{self.name} holds no elements. Use the .frd file that the solver wrote, with its mesh.")
        left_out = " and ".join(f"{count:,} {kind}" for kind, count in self.no_cases.items())
        if not self.stresses and left_out:
            raise InputError(
                f"{self.name} holds only {left_out} results, and mode shapes are not load cases. "
                "Solve a *STATIC step for each load."
            )
        if not self.stresses:
            raise InputError(f"{self.name} holds no stress. Ask for S under *EL FILE, and solve again.")
        notes = []
        if left_out:
            notes.append(f"Skipped {left_out} results of {self.name}: the load cases are numbered without them.")
        per_step = Counter(stress.step for stress in self.stresses)
        if max(per_step.values()) > 1:
            notes.append(f"A step of {self.name} has several increments, and each counts as a load case.")
        names = [
            f"step {stress.step}" + (f" increment {stress.increment}" if per_step[stress.step] > 1 else "")
            for stress in self.stresses
        ]
        cases = [StoredCase(name, stress.values) for name, stress in zip(distinct(names), self.stresses, strict=True)]
        return FeResult("CalculiX frd", self.nodes, self.cells, self.skipped_cells, cases, notes)
