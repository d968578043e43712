"""Draws, meshes and solves the torque arm: `python -m examples.torque_arm.make_model`.

Needs the `example` extra (gmsh) and CalculiX's `ccx`. The result is committed, so nothing else needs either.
Lengths are in mm, forces in N. The gearbox axis is z.
"""

import gzip
import math
import subprocess
import tempfile
from pathlib import Path

import gmsh
import numpy as np
from numpy.typing import NDArray

from examples.torque_arm import STRESS_MODEL

RING_RADIUS, HUB_RADIUS, BORE_RADIUS = 350, 295, 215
EYE_X, EYE_Y = 650, -130
EYE_RADIUS, EYE_BORE_RADIUS = 135, 65
HALF_WIDTH, HUB_HALF_WIDTH, HALF_WEB = 85, 125, 28
FLANGE, RIB, FILLET = 45, 44, 22
ELEMENT_SIZE = 45

# The force in N on the left and on the right eye.
_COUPLE = 1e6 / (2 * EYE_X)
UNIT_CASES = {
    "a torque of 1 kN m about z": ((0, -_COUPLE, 0), (0, _COUPLE, 0)),
    "a vertical force of 1 kN": ((0, 500, 0), (0, 500, 0)),
    "an axial force of 1 kN": ((0, 0, 500), (0, 0, 500)),
}

Solids = list[tuple[int, int]]
occ = gmsh.model.occ


def disc(x: float, y: float, radius: float, half_width: float) -> Solids:
    solids = [(3, occ.addCylinder(x, y, -half_width, 0, 0, 2 * half_width, radius))]
    occ.rotate(solids, x, y, 0, 0, 0, 1, math.pi / 2)  # moves the seam out of the pockets, where it breaks the fillets
    return solids


def outline(inset: float, bottom: float, top: float) -> Solids:
    """A prism on the belt around the ring and both eyes, drawn in by `inset`."""
    axis = math.atan2(EYE_Y, EYE_X)
    spread = math.acos((RING_RADIUS - EYE_RADIUS) / math.hypot(EYE_X, EYE_Y))
    upper, lower = axis + spread, axis - spread
    arcs = [  # anticlockwise: the centre, the radius, and the angles at which the belt meets and leaves it
        (EYE_X, EYE_Y, EYE_RADIUS, lower, upper),
        (0, 0, RING_RADIUS, upper, math.pi - upper),
        (-EYE_X, EYE_Y, EYE_RADIUS, math.pi - upper, math.pi - lower),
        (0, 0, RING_RADIUS, -math.pi - lower, lower),
    ]
    points = [
        [
            occ.addPoint(x + (radius - inset) * math.cos(angle), y + (radius - inset) * math.sin(angle), bottom)
            for angle in (start, (start + end) / 2, end)
        ]
        for x, y, radius, start, end in arcs
    ]
    curves = []
    for (start, middle, end), following in zip(points, points[1:] + points[:1], strict=True):
        curves += [occ.addCircleArc(start, middle, end, center=False), occ.addLine(end, following[0])]
    face = occ.addPlaneSurface([occ.addCurveLoop(curves)])
    return [entity for entity in occ.extrude([(2, face)], 0, 0, top - bottom) if entity[0] == 3]


def edges_of(solid: tuple[int, int]) -> list[int]:
    occ.synchronize()
    faces = gmsh.model.getBoundary([solid], oriented=False)
    return sorted({edge for _, edge in gmsh.model.getBoundary(faces, combined=False, oriented=False)})


def pockets() -> Solids:
    """Two pockets in each face of each arm. They leave the flanges, a web, and a rib from the hub to the eye."""
    top = 2 * HALF_WIDTH
    kept = disc(0, 0, HUB_RADIUS + 2 * FILLET, 2 * top)
    for x in (-EYE_X, EYE_X):
        rib = [(3, occ.addBox(0, -RIB / 2, 0, math.hypot(x, EYE_Y), RIB, 2 * top))]
        occ.rotate(rib, 0, 0, 0, 0, 0, 1, math.atan2(EYE_Y, x))
        kept += rib + disc(x, EYE_Y, EYE_RADIUS - 5, 2 * top)
    sharp, _ = occ.cut(outline(FLANGE, HALF_WEB, top), kept)
    front = [rounded for solid in sharp for rounded in occ.fillet([solid[1]], edges_of(solid), [FILLET])]
    back = occ.copy(front)
    occ.mirror(back, 0, 0, 1, 0)
    return front + back


def draw() -> None:
    (body,), _ = occ.fuse(outline(0, -HALF_WIDTH, HALF_WIDTH), disc(0, 0, HUB_RADIUS, HUB_HALF_WIDTH))
    hub_roots = [
        edge
        for edge in edges_of(body)
        if np.allclose(np.abs(occ.getCenterOfMass(1, edge)), (0, 0, HALF_WIDTH), atol=1e-3)
    ]
    bores = disc(0, 0, BORE_RADIUS, 200)
    for x in (-EYE_X, EYE_X):
        bores += disc(x, EYE_Y, EYE_BORE_RADIUS, 200)
    occ.cut(occ.fillet([body[1]], hub_roots, [FILLET]), pockets() + bores)
    occ.synchronize()


def mesh() -> None:
    gmsh.option.setNumber("Mesh.MeshSizeMax", ELEMENT_SIZE)
    gmsh.option.setNumber("Mesh.MeshSizeFromCurvature", 5)
    gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
    gmsh.option.setNumber("Mesh.ElementOrder", 2)
    gmsh.model.mesh.generate(3)
    gmsh.model.mesh.optimize("HighOrder")
    (elements,) = gmsh.model.mesh.getElements(3)[1]
    if min(gmsh.model.mesh.getElementQualities(elements, "minSJ")) <= 0:
        raise SystemExit("Curving turned an element inside out: change ELEMENT_SIZE a little.")


def bore_triangles(x: float, y: float, radius: float) -> NDArray[np.uint64]:
    """The six nodes of each triangle in a bore."""
    reach = radius + 1
    faces = gmsh.model.getEntitiesInBoundingBox(x - reach, y - reach, -200, x + reach, y + reach, 200, 2)
    return np.concatenate([gmsh.model.mesh.getElements(2, face)[2][0] for _, face in faces]).reshape(-1, 6)


def even_pressure(triangles: NDArray[np.uint64], nodes: dict[int, NDArray[np.float64]]) -> dict[int, float]:
    """Each node's share of a force. A quadratic triangle puts an even traction on its mid-side nodes alone."""
    areas: dict[int, float] = {}
    for a, b, c, *mid_sides in triangles.tolist():
        area = float(np.linalg.norm(np.cross(nodes[b] - nodes[a], nodes[c] - nodes[a])))
        for node in mid_sides:
            areas[node] = areas.get(node, 0) + area
    total = sum(areas.values())
    return {node: area / total for node, area in areas.items()}


def solver_deck() -> str:
    """The hub's bore is clamped, and the eyes' bores are loaded."""
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    nodes = dict(zip(tags.tolist(), coordinates.reshape(-1, 3), strict=True))
    # gmsh and CalculiX order the last two mid-side nodes differently.
    elements = gmsh.model.mesh.getElements(3)[2][0].reshape(-1, 10)[:, [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]]
    eyes = [even_pressure(bore_triangles(x, EYE_Y, EYE_BORE_RADIUS), nodes) for x in (-EYE_X, EYE_X)]

    lines = ["*HEADING", "Gearbox torque arm, the castproof example; mm and MPa", "*NODE"]
    lines += [f"{tag},{x:.6f},{y:.6f},{z:.6f}" for tag, (x, y, z) in nodes.items()]
    lines += ["*ELEMENT,TYPE=C3D10,ELSET=ARM"]
    lines += [",".join(map(str, [number, *element])) for number, element in enumerate(elements, 1)]
    lines += ["*MATERIAL,NAME=GJS400", "*ELASTIC", "168000,0.275", "*SOLID SECTION,ELSET=ARM,MATERIAL=GJS400"]
    lines += ["*BOUNDARY", *(f"{node},1,3" for node in np.unique(bore_triangles(0, 0, BORE_RADIUS)))]
    for name, forces in UNIT_CASES.items():
        lines += [f"** {name}", "*STEP", "*STATIC", "*CLOAD,OP=NEW"]
        for shares, force in zip(eyes, forces, strict=True):
            for axis in np.flatnonzero(force):
                lines += [f"{node},{axis + 1},{share * force[axis]:.8e}" for node, share in shares.items()]
        lines += ["*EL FILE", "S,NOE", "*END STEP"]
    return "\n".join(lines) + "\n"


def solve(deck: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "arm.inp").write_text(deck)
        log = subprocess.run(["ccx", "arm"], cwd=folder, capture_output=True, text=True).stdout
        if "Job finished" not in log:
            raise SystemExit(f"CalculiX failed:\n{log}")
        return Path(folder, "arm.frd").read_bytes()


def main() -> None:
    gmsh.initialize(readConfigFiles=False)
    gmsh.option.setNumber("General.Verbosity", 2)
    draw()
    mesh()
    litres = sum(occ.getMass(*solid) for solid in gmsh.model.getEntities(3)) / 1e6
    print(f"{litres:.2f} litres, {len(gmsh.model.mesh.getNodes()[0]):,} nodes")
    STRESS_MODEL.write_bytes(gzip.compress(solve(solver_deck()), mtime=0))
    gmsh.finalize()
    print(f"Wrote {STRESS_MODEL.name}: {STRESS_MODEL.stat().st_size / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
