"""One model, and a writer for each FE format that lays it out as its program does."""

import struct
from dataclasses import dataclass, replace

import h5py
import numpy as np

CUBE = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)])
CUBE_MM = 12
# How a cube is cut into each family, and the edges in the order of VTK, Abaqus and Ansys.
CUTS = {
    "hex": [range(8)],
    "wedge": [(0, 1, 2, 4, 5, 6), (0, 2, 3, 4, 6, 7)],
    "pyramid": [(0, 1, 2, 3, 6), (0, 4, 5, 1, 6), (0, 3, 7, 4, 6)],
    "tet": [(0, 1, 2, 6), (0, 2, 3, 6), (0, 3, 7, 6), (0, 7, 4, 6), (0, 4, 5, 6), (0, 5, 1, 6)],
}
EDGES = {
    "hex": "01 12 23 30 45 56 67 74 04 15 26 37",
    "wedge": "01 12 20 34 45 53 03 14 25",
    "pyramid": "01 12 23 30 04 14 24 34",
    "tet": "01 12 20 03 13 23",
}
AS_HEXAHEDRON = {"hex": range(8), "wedge": (0, 1, 2, 2, 3, 4, 5, 5), "pyramid": (0, 1, 2, 3, 4, 4, 4, 4)}
AS_HEXAHEDRON["tet"] = (0, 1, 2, 2, 3, 3, 3, 3)
VTK_TYPES = {4: 10, 10: 24, 8: 12, 20: 25, 6: 13, 15: 26, 5: 14, 13: 27}
FRD_TYPES = {8: 1, 6: 2, 4: 3, 20: 4, 15: 5, 10: 6, 5: 15, 13: 16}
ABAQUS_ORDER = [0, 1, 2, 3, 5, 4]


def stress_at(points, case):
    """Linear, so that corner nodes carry it exactly; and no two components are alike."""
    x, y, z = np.transpose(points)
    tensor = [20 + x / 4, 5 - y / 2, z / 4 - 3, 7 + z / 2, -11 + x / 8, 2 + y]
    return np.transpose(tensor if case == 0 else tensor[::-1])


@dataclass(frozen=True)
class Model:
    nodes: dict  # by number
    elements: list  # family and node numbers
    cases: int = 2

    def stress(self, ids, case):
        return stress_at([self.nodes[id] for id in ids], case)

    @property
    def corner_ids(self):
        return sorted({id for family, ids in self.elements for id in ids[: len(CUTS[family][0])]})

    def as_hexahedra(self, family, ids):
        """With repeated nodes, as SOLID185 and SOLID186 hold every shape."""
        corners = [ids[place] for place in AS_HEXAHEDRON[family]]
        if len(ids) == len(CUTS[family][0]):
            return corners
        ends = ({ids[int(a)], ids[int(b)]} for a, b in EDGES[family].split())
        middles = dict(zip(map(frozenset, ends), ids[len(CUTS[family][0]) :], strict=True))
        pairs = ((corners[int(a)], corners[int(b)]) for a, b in EDGES["hex"].split())
        return corners + [middles.get(frozenset(pair), pair[0]) for pair in pairs]


def model(families=tuple(CUTS), quadratic=True, **changes):
    """A row of cubes, one of each family. The node numbers have gaps."""
    numbers, elements = {}, []
    for place, family in enumerate(families):
        for cut in CUTS[family]:
            points = list((CUBE[list(cut)] + (place, 0, 0)) * float(CUBE_MM))
            points += [(points[int(a)] + points[int(b)]) / 2 for a, b in EDGES[family].split()] * quadratic
            elements.append((family, [numbers.setdefault(tuple(point), 3 * len(numbers) + 2) for point in points]))
    return replace(Model({id: point for point, id in numbers.items()}, elements), **changes)


def frd(part, analysis=0):
    def block(ids, rows):
        lines = (f" -1{id:10d}" + "".join(f"{v:12.5E}" for v in row) for id, row in zip(ids, rows, strict=True))
        return [*lines, " -3"]

    lines = ["    1C", f"    2C{len(part.nodes):30d}{1:38d}", *block(part.nodes, part.nodes.values())]
    lines.append(f"    3C{len(part.elements):30d}{1:38d}")
    for number, (_, ids) in enumerate(part.elements, 1):
        ids = {20: ids[:12] + ids[16:] + ids[12:16], 15: ids[:9] + ids[12:] + ids[9:12]}.get(len(ids), ids)
        lines.append(f" -1{number:10d}{FRD_TYPES[len(ids)]:5d}    0    1")
        lines += [" -2" + "".join(f"{id:10d}" for id in ids[at : at + 10]) for at in range(0, len(ids), 10)]
    lines.append(" -3")
    for case in range(part.cases):
        lines.append(f"  100CL  101 1.000000000{len(part.nodes):12d}{analysis:22d}{case + 1:5d}{1:12d}")
        lines.append(" -4  STRESS      6    1")
        lines += [f" -5  {name:8}    1    4    1    1" for name in ("SXX", "SYY", "SZZ", "SXY", "SYZ", "SZX")]
        lines += block(part.nodes, part.stress(part.nodes, case))
    return "\n".join([*lines, " 9999", ""]).encode()


def vtk(part, path, writer="Legacy", binary=False, version=51):
    """By VTK itself. The first case is the grid's active tensor, of nine components; the others have six."""
    from vtkmodules.util.numpy_support import numpy_to_vtk
    from vtkmodules.vtkCommonCore import vtkPoints
    from vtkmodules.vtkCommonDataModel import vtkUnstructuredGrid
    from vtkmodules.vtkIOLegacy import vtkUnstructuredGridWriter
    from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridWriter

    grid, points, rows = vtkUnstructuredGrid(), vtkPoints(), {id: row for row, id in enumerate(part.nodes)}
    points.SetData(numpy_to_vtk(np.array(list(part.nodes.values())), deep=True))
    grid.SetPoints(points)
    for _, ids in part.elements:
        grid.InsertNextCell(VTK_TYPES[len(ids)], len(ids), [rows[id] for id in ids])
    for case in range(part.cases):
        values = part.stress(part.nodes, case)[:, range(6) if case else [0, 3, 5, 3, 1, 4, 5, 4, 2]]
        array = numpy_to_vtk(np.ascontiguousarray(values), deep=True)
        array.SetName(f"stress {case + 1}")
        (grid.GetPointData().AddArray if case else grid.GetPointData().SetTensors)(array)
    saver = vtkXMLUnstructuredGridWriter() if writer == "XML" else vtkUnstructuredGridWriter()
    if writer != "XML":
        saver.SetFileType(2 if binary else 1)
        saver.SetFileVersion(version)
    saver.SetInputData(grid)
    saver.SetFileName(str(path))
    saver.Write()
    return path.read_bytes()


def inp_nodes(part):
    return "".join(f"{id:7d}, {x:12g}, {y:12g}, {z:12g}\n" for id, (x, y, z) in part.nodes.items())


def inp_elements(part):
    text = ""
    for number, (_, ids) in enumerate(part.elements, 1):
        fields = list(map(str, [number, *ids]))
        lines = [", ".join(fields[at : at + 16]) for at in range(0, len(fields), 16)]
        text += f"*Element, type=C3D{len(ids)}\n" + ",\n".join(lines) + "\n"
    return text


def inp(part, step="*Static"):
    text = f"*Heading\n** Job name: hub\n*Node\n{inp_nodes(part)}{inp_elements(part)}"
    return f"{text}*Step\n{step}\n1., 1.\n*Node Output\nU,\n*Element Output\nS,\n*End Step\n".encode()


def assembly(part, placements):
    text = f"*Heading\n*Part, name=Hub\n*Node\n{inp_nodes(part)}{inp_elements(part)}*End Part\n*Assembly, name=A\n"
    text += "".join(f"*Instance, name={name}, part=Hub\n{lines}*End Instance\n" for name, lines in placements.items())
    return (text + "*Node\n2, 99., 99., 99.\n*End Assembly\n").encode()


def report(part, case, frame="Increment      1: Step Time =    1.000", instances=("PART-1-1",), ids=None):
    """Abaqus/CAE's annotated report, with invariants before the components."""
    ids = list(ids or part.nodes)
    text = f"{'*' * 80}\nField Output Report, written Mon Mar  3 10:07:54 2025\n\nSource 1\n---------\n\n"
    text += f"   ODB: C:/temp/hub.odb\n   Step: Load-{case + 1}\n   Frame: {frame}\n\n"
    text += 'Loc 1 : Nodal values from source 1\n\nOutput sorted by column "Node Label".\n\n'
    names = ["Node Label", "S.Mises", "S.Max. Principal", "S.S11", "S.S22", "S.S33", "S.S12", "S.S13", "S.S23"]
    for instance in instances:
        text += f"Field Output reported at nodes for part: {instance}\n   Averaged at nodes\n\n"
        text += "".join(f"{name:>17}" for name in names) + "\n" + " " * 17 + f"{'@Loc 1':>17}" * 8 + f"\n{'-' * 153}\n"
        for id, row in zip(ids, part.stress(ids, case)[:, ABAQUS_ORDER], strict=True):
            text += f"{id:17d}" + "".join(f"{value:17.5E}" for value in (99, 98, *row)) + "\n"
        text += "\n\n  Minimum   1.   2.\n         At Node   5   8\n\n           Total   7.   8.\n\n"
    return text.encode()


def table(part, case, names="Node,S11,S22,S33,S12,S13,S23", order=ABAQUS_ORDER, ids=None):
    ids = list(ids or part.corner_ids)
    rows = zip(ids, part.stress(ids, case)[:, order], strict=True)
    return "\n".join([names, *(f"{id}," + ",".join(f"{value:.4f}" for value in row) for id, row in rows), ""]).encode()


def _paged(command, heading, lines, banner=""):
    page = "\n *** MAPDL - ENGINEERING ANALYSIS SYSTEM  RELEASE 2025 R1          25.1     ***\n"
    page += (
        f" 01055371  VERSION=WINDOWS x64   15:29:48  JUL 18, 2025 CP=      0.844\n\n 3 MW hub\n\n{banner}{heading}\n"
    )
    pages = ("1" + page + "".join(lines[at : at + 7]) for at in range(0, len(lines), 7))
    return (f"\n {command}\n" + "".join(pages)).encode()


def nlist(part, ids=None):
    lines = [f"{id:9d}" + "".join(f"{v:20.12f}" for v in part.nodes[id]) + "\n" for id in ids or part.nodes]
    return _paged("LIST ALL SELECTED NODES.   DSYS=      0", "   NODE        X           Y           Z", lines)


def ansys_elements(part):
    """Each with its type: 1 for SOLID186 or SOLID185; 2 for SOLID187 or SOLID285, which half the tetrahedra are."""
    return [
        (2, ids) if family == "tet" and number % 2 else (1, part.as_hexahedra(family, ids))
        for number, (family, ids) in enumerate(part.elements)
    ]


def elist(part, others=()):
    lines = []
    for number, (kind, ids) in enumerate([*ansys_elements(part), *others], 1):
        rows = ["".join(f"{id:6d}" for id in ids[at : at + 8]) for at in range(0, len(ids), 8)]
        lines.append(f"{number:8d}   1{kind:4d}   1   0   1 " + f"\n{' ' * 29}".join(rows) + "\n")
    return _paged("LIST ALL SELECTED ELEMENTS.  (LIST NODES)", "    ELEM MAT TYP REL ESY SEC        NODES\n", lines)


def prnsol(part, case, time="TIME=    1.0000", system="GLOBAL COORDINATES"):
    """With three-digit exponents, whose negative numbers touch."""
    rows = zip(part.corner_ids, part.stress(part.corner_ids, case), strict=True)
    lines = [f"{id:8d}" + "".join(f"{v:12.5E}" for v in row).replace("E+", "E+0") + "\n" for id, row in rows]
    banner = f"  ***** POST1 NODAL STRESS LISTING *****\n\n  LOAD STEP={case + 1:6d}  SUBSTEP=     1\n"
    banner += f"   {time}      LOAD CASE=   0\n\n  THE FOLLOWING X,Y,Z VALUES ARE IN {system}\n\n"
    heading = "    NODE    SX          SY          SZ          SXY         SYZ         SXZ"
    end = b"\n MINIMUM VALUES\n NODE      2     5     8     2     5     8\n VALUE  -1.0 -2.0 -3.0 -4.0 -5.0 -6.0\n"
    return _paged("PRINT S    NODAL SOLUTION PER NODE", heading, lines, banner) + end


def vmap(part, path, location=6, state_name="Load", scatter=0.0):
    """As Abaqus's exporter does. With `scatter`, each element's stress is off by that much times its number."""
    text, numbers = h5py.string_dtype("ascii"), h5py.vlen_dtype(np.int32)
    ids = np.arange(len(part.elements), 0, -1)
    with h5py.File(path, "w") as file:
        geometry = file.create_group("VMAP/GEOMETRY/1")
        geometry["POINTS/MYCOORDINATES"] = list(part.nodes.values())
        geometry["POINTS/MYIDENTIFIERS"] = np.array(list(part.nodes), np.int32)[:, None]
        elements = [(id, len(nodes), np.int32(nodes)) for id, (_, nodes) in zip(ids, part.elements, strict=True)]
        layout = [("myIdentifier", "i4"), ("myElementType", "i4"), ("myConnectivity", numbers)]
        geometry["ELEMENTS/MYELEMENTS"] = np.array(elements, layout)[:, None]
        types = {(len(nodes), f"VMAP_ELEM_3D_{family.upper()}_{len(nodes)}", 3) for family, nodes in part.elements}
        layout = [("myIdentifier", "i4"), ("myTypeName", text), ("myDimension", "i4")]
        file["VMAP/SYSTEM/ELEMENTTYPES"] = np.array(sorted(types), layout)[:, None]
        for case in range(part.cases):
            state = file.create_group(f"VMAP/VARIABLES/STATE-{case + 9}")
            state.attrs["MYSTATENAME"] = np.bytes_(state_name)
            values = [part.stress(nodes, case) + scatter * n for n, (_, nodes) in enumerate(part.elements)][::-1]
            for name, factor in (("E", 1e-5), ("STRESS_CAUCHY", 1)):
                variable = state.create_group(f"1/{name}")
                variable.attrs["MYLOCATION"] = np.int32(location)
                variable["MYGEOMETRYIDS"] = np.int32(list(part.nodes) if location == 2 else ids[::-1])[:, None]
                stored = part.stress(part.nodes, case) if location == 2 else np.concatenate(values)
                variable["MYVALUES"] = factor * stored
    return path.read_bytes()


class _Records:
    """Ansys's binary records: their length in words, flags, the values, and the length again."""

    def __init__(self):
        self.content = bytearray()

    @property
    def at(self):
        return len(self.content) // 4

    def add(self, values, dtype="<i4"):
        start, data = self.at, np.asarray(values, dtype).tobytes()
        flags = {"<i4": 0x80, "<i8": 0x80, "<f4": 0x40, "<f8": 0}[dtype]
        self.content += struct.pack("<i3xB", len(data) // 4, flags) + data + struct.pack("<i", len(data) // 4)
        return start

    def put(self, record, words, dtype="<i4"):
        for place, value in words.items():
            data = np.array(value, dtype).tobytes()
            at = 4 * (record + 2) + place * len(data)
            self.content[at : at + len(data)] = data


def rst(part, analysis=0, shell=None, turned=False, elements=None):
    """`shell` is the nodes of a SHELL181 under a huge stress. `turned` stores stress in axes turned 90° about z."""
    elements = [*(elements or ansys_elements(part)), *[(3, shell)] * bool(shell)]
    is_quadratic, file = len(elements[0][1]) > 8, _Records()
    file.put(file.add(np.zeros(100)), {0: 12, 9: int.from_bytes(b"20.1", "big")})
    header = file.add(np.zeros(80))
    nodes, count, sets = len(part.nodes), len(elements), part.cases
    file.put(header, {0: 12, 2: nodes, 3: sets, 6: count, 7: analysis, 8: sets, 20: 1, 39: 1 << 26, 48: nodes})
    file.put(header, {14: file.add(list(part.nodes)), 13: file.add(range(1, count + 1))})
    index, times = file.add(np.zeros(2 * sets)), file.add(range(1, sets + 1), "<f8")
    steps, geometry = file.add([(step + 1, 1, 1) for step in range(sets)]), file.add(np.zeros(80))
    file.put(header, {10: index, 11: times, 12: steps, 15: geometry})
    types = file.add(np.zeros(3))
    for kind, number in enumerate((186, 187, 181) if is_quadratic else (185, 285, 181), 1):
        record = file.add(np.zeros(200))
        file.put(record, {0: kind, 1: number, 93: 8 if kind == 1 else 4})
        file.put(types, {kind - 1: record - types})
    file.put(geometry, {1: 3, 3: nodes, 4: count, 20: types, 26: file.at})
    for id, point in part.nodes.items():
        file.add([id, *point, 0, 0, 0], "<f8")
    file.put(geometry, {28: (table := file.add(np.zeros(count), "<i8"))})
    for place, (kind, ids) in enumerate(elements):
        file.put(table, {place: file.add([1, kind, 1, 1, 0, 0, 0, 0, place + 1, 0, *ids]) - table}, "<i8")
    for case in range(sets):
        file.put(index, {case: (solution := file.add(np.zeros(200)))})
        file.put(solution, {15: 1, 118: (table := file.add(np.zeros(count), "<i8")) - solution})
        for place, (kind, ids) in enumerate(elements):
            stress = np.full((8, 6), 1e6) if kind == 3 else part.stress(ids[: 8 if kind == 1 else 4], case)
            stress = stress[:, [1, 0, 2, 3, 5, 4]] * (1, 1, 1, -1, -1, 1) if turned else stress
            file.put(table, {place: (record := file.add(np.zeros(25))) - table}, "<i8")
            file.put(record, {2: file.add(stress, "<f4") - record})
            file.put(record, {9: file.add([90, 0, 0], "<f4") - record} if turned else {})
    file.put(header, {9: file.at, 22: file.at})
    return bytes(file.content)
