"""The mesh of an Abaqus or CalculiX input deck (.inp), flat or as parts and their instances."""

import re
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.fe.inp_keywords import Deck, Keyword
from castproof.formats.fe.numbered_meshes import KIND_OF, PART_STEP, Keys, NumberedMesh, add_solids, of_nodes
from castproof.formats.fe.result import check_size
from castproof.formats.streams import damaged
from castproof.formats.text_lines import Lines, Numbers, numbers

_SOLID = re.compile(r"D?C3D(\d{1,2})([A-Z]*)")
_OTHER_SOLID = re.compile(r"C3D|CCL\d|CSS8")  # cylindrical elements and solid shells are metal too
_EMPTY_FIELD = re.compile(rb",(?=[ \t]*,[ \t,]*[^\s,])")
_LAST_LINE_OF_ELEMENT = re.compile(rb"(?m)\d[ \t]*$")
_GENERATORS = ("NGEN", "NFILL", "NCOPY", "NMAP", "ELGEN", "ELCOPY", "IMPORT")
_EIGEN_STEPS = {"FREQUENCY", "BUCKLE", "COMPLEXFREQUENCY"}
_WRITE_OUT = "Let the preprocessor write every node and element, in rectangular coordinates."


@dataclass(frozen=True)
class InputDeck:
    mesh: NumberedMesh
    solves_modes_only: bool


@dataclass
class _Part:
    ids: list[Keys] = field(default_factory=list)
    nodes: list[NDArray[np.float64]] = field(default_factory=list)
    solids: dict[int, list[Keys]] = field(default_factory=lambda: defaultdict(list))  # by their number of nodes
    node_count: int = 0
    solid_count: int = 0
    skipped_cells: int = 0


@dataclass
class _Instance:
    name: str
    parts: list[_Part]  # its part, and what it defines itself
    placement: list[NDArray[np.float64]] = field(default_factory=list)  # its data lines


def read_inp(bundle: Bundle, member: str) -> InputDeck:
    reader = _Reader(bundle.name_of(member))
    for entry in Deck(bundle).read(member):
        if isinstance(entry, Keyword):
            reader.start(entry)
        elif reader.take:
            reader.take(entry)
    solves_modes_only = bool(reader.words & _EIGEN_STEPS) and not reader.words & {"STATIC", "DYNAMIC", "VISCO"}
    return InputDeck(reader.mesh(), solves_modes_only)


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.take: Callable[[Lines], None] | None = None  # reads the data lines of the last keyword
        self.words: set[str] = set()
        self._model = self._part = _Part()
        self._parts: dict[str, _Part] = {}
        self._instances = [_Instance("", [self._model])]
        self._system: list[float] = []  # the points of the last *SYSTEM
        self._unfinished = np.empty(0, np.int64)  # an element whose next line is still to come
        self._node_count = self._element_count = 0
        self._is_oriented = False

    def start(self, keyword: Keyword) -> None:
        self._check_finished()
        self.take, word = None, keyword.word
        if word in _EIGEN_STEPS or word in ("STATIC", "DYNAMIC", "VISCO"):
            self.words.add(word)
        elif word in _GENERATORS:
            raise InputError(f"{keyword.where}: *{word} generates a part of the mesh, and is not read. {_WRITE_OUT}")
        elif word == "NODE":
            if keyword.upper("SYSTEM") not in ("", "R"):
                raise InputError(f"{keyword.where}: the nodes are cylindrical or spherical. {_WRITE_OUT}")
            self.take = self._take_nodes
        elif word == "ELEMENT":
            self._start_elements(keyword)
        elif word == "SYSTEM":
            self._system = []
            self.take = self._take_system
        elif word == "PART":
            self._part = self._parts[keyword.upper("NAME")] = _Part()
        elif word == "INSTANCE":
            self._start_instance(keyword)
        elif word in ("ENDPART", "ENDINSTANCE"):
            self._part, self._system = self._model, []
        elif word == "SOLIDSECTION":
            self._is_oriented |= "ORIENTATION" in keyword.parameters

    def _start_elements(self, keyword: Keyword) -> None:
        if not (kind := keyword.upper("TYPE").replace(" ", "")):
            raise keyword.line.refusal(0, "names no element type")
        if not (solid := _SOLID.fullmatch(kind)) and not _OTHER_SOLID.match(kind):
            self.take = self._skip_elements
        elif solid and (size := int(solid[1])) in KIND_OF and not solid[2].startswith("V"):
            self.take = lambda lines: self._take_solids(lines, size)
        else:
            raise InputError(
                f"{keyword.where}: elements of the type {kind[:20]} cannot be assessed. "
                "Mesh the part with C3D4, C3D10, C3D8, C3D20, C3D6, C3D15 or C3D5, in any variant."
            )

    def _start_instance(self, keyword: Keyword) -> None:
        if (part := self._parts.get(keyword.upper("PART"))) is None:
            raise keyword.line.refusal(0, "names no part that is defined before it")
        self._part = _Part()
        self._instances.append(_Instance(keyword.upper("NAME"), [part, self._part]))
        self._count(part.node_count, part.solid_count)
        self.take = self._take_placement

    def _count(self, nodes: int = 0, elements: int = 0) -> None:
        self._node_count, self._element_count = self._node_count + nodes, self._element_count + elements
        # A part's mesh was counted once for itself and once for each instance.
        twice = 2 if self._parts else 1
        check_size(self.name, nodes=self._node_count // twice, elements=self._element_count // twice)

    def _take_nodes(self, lines: Lines) -> None:
        found = _numbers(lines)
        found.require((found.counts >= 2) & (found.counts <= 7), "is no node with its coordinates")
        nodes, starts = np.zeros((len(found.counts), 3)), found.starts
        for axis in range(3):  # a coordinate that is left out is zero
            is_given = found.counts > axis + 1
            nodes[is_given, axis] = found.values[starts[is_given] + axis + 1]
        self._count(nodes=len(nodes))
        self._part.node_count += len(nodes)
        self._part.ids.append(found.first_ids())
        self._part.nodes.append(_from_system(nodes, self._system, self.name) if self._system else nodes)

    def _take_solids(self, lines: Lines, size: int) -> None:
        found, width = _numbers(lines), size + 1
        column = (found.starts + len(self._unfinished)) % width
        found.require(column + found.counts <= width, f"or the line before is no element of {size} nodes")
        ids = np.concatenate([self._unfinished, found.all_ids()])
        count = len(ids) // width
        self._count(elements=count)
        self._part.solid_count += count
        self._part.solids[size].append(ids[: count * width].reshape(-1, width)[:, 1:])
        self._unfinished = ids[count * width :]

    def _skip_elements(self, lines: Lines) -> None:
        self._part.skipped_cells += len(_LAST_LINE_OF_ELEMENT.findall(lines.text)) or lines.text.count(b"\n")

    def _take_system(self, lines: Lines) -> None:
        self._system += _numbers(lines).values.tolist()
        if len(self._system) not in (0, 3, 6, 9):
            raise lines.refusal(0, "does not give the points of a *SYSTEM")

    def _take_placement(self, lines: Lines) -> None:
        found, placement = _numbers(lines), self._instances[-1].placement
        placement += np.split(found.values, found.starts[1:4]) if len(found.values) else []
        if [len(line) for line in placement] not in ([], [3], [3, 7]):
            raise lines.refusal(0, "does not give the shift and the rotation of an instance")

    def _check_finished(self) -> None:
        if len(self._unfinished):
            raise damaged(self.name, f"element {self._unfinished[0]} lacks some of its nodes")

    def mesh(self) -> NumberedMesh:
        self._check_finished()
        instances = self._instances
        if len(instances) == 1:  # parts without an assembly stand where they are defined
            instances = [*instances, *(_Instance(name, [part]) for name, part in self._parts.items())]
        keys, nodes, solids = [np.empty(0, np.int64)], [np.empty((0, 3))], []
        parts = [(place, instance, part) for place, instance in enumerate(instances) for part in instance.parts]
        check_size(self.name, sum(part.node_count for *_, part in parts), sum(part.solid_count for *_, part in parts))
        for place, instance, part in parts:
            keys += [ids + place * PART_STEP for ids in part.ids]
            nodes += [_placed(some, instance, self.name) for some in part.nodes]
            solids += [some + place * PART_STEP for arrays in part.solids.values() for some in arrays]
        mesh = of_nodes(np.concatenate(keys), np.concatenate(nodes), self.name)
        mesh.parts = [instance.name for instance in instances]
        mesh.skipped_cells = sum(part.skipped_cells for *_, part in parts)
        add_solids(mesh, solids, self.name)
        if self._is_oriented:
            mesh.notes.append(
                f"A section of {self.name} has an orientation, in which Abaqus reports stress unless told otherwise. "
                "The stress was taken as global."
            )
        return mesh


def _numbers(lines: Lines) -> Numbers:
    return numbers(lines, _EMPTY_FIELD.sub(b",0", lines.text).replace(b",", b" "))


def _unit(vector: NDArray[np.float64], what: str, name: str) -> NDArray[np.float64]:
    if not 0 < (length := np.linalg.norm(vector)) < np.inf:
        raise damaged(name, f"the points of {what} give no axis")
    return vector / length


@np.errstate(over="ignore", invalid="ignore")
def _from_system(nodes: NDArray[np.float64], system: list[float], name: str) -> NDArray[np.float64]:
    """*SYSTEM gives the origin, a point on the x axis and one in the x-y plane. With two points, z stays z."""
    origin, *others = np.reshape(system, (-1, 3))
    if not others:
        return nodes + origin
    x = _unit((others[0] - origin) * (1, 1, len(others) - 1), "a *SYSTEM", name)
    z = _unit(np.cross(x, others[1] - origin), "a *SYSTEM", name) if len(others) == 2 else np.array([0.0, 0.0, 1.0])
    return nodes @ np.array([x, np.cross(z, x), z]) + origin


@np.errstate(over="ignore", invalid="ignore")
def _placed(nodes: NDArray[np.float64], instance: _Instance, name: str) -> NDArray[np.float64]:
    """An instance is shifted first, and then turned about the axis through two points."""
    if instance.placement:
        nodes = nodes + instance.placement[0]
    if len(instance.placement) < 2 or not instance.placement[1][6]:
        return nodes
    start, end, (angle_deg,) = np.split(instance.placement[1], [3, 6])
    axis, arms, angle = _unit(end - start, "an instance's rotation", name), nodes - start, np.radians(angle_deg)
    along = np.outer(arms @ axis, axis)
    return start + along + (arms - along) * np.cos(angle) + np.cross(axis, arms) * np.sin(angle)
