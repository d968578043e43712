"""Prints the form factors that test_form_factors.py holds: `python -m tests.checks.solve_notches`. It needs ccx.

One CalculiX model serves all notches: an eighth of a round bar with a groove, whose floor is flat over some width.
Without a floor it is a round groove, and with a long one a shoulder. K_t is the largest principal stress in the notch
over the nominal one. ν is 0.3.
"""

import subprocess
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from matplotlib.path import Path as Outline
from scipy.spatial import Delaunay

from castproof.fatigue.stress import as_matrices
from tests.checks.test_form_factors import SOLVED

FINENESS = 10  # elements along one radian of the fillet. With 16, K_t moves by less than 0.5 %
LAYERS = 3
BORE = 0.02  # of the radius: no element may collapse on the axis
# The directions that are held on the planes x = 0, y = 0 and z = 0, by symmetry or antisymmetry.
HELD = {"tension": ("1", "2", "3"), "bending": ("23", "2", "3"), "torsion": ("23", "13", "12")}


def section(d, outer, r, floor, fineness):
    """The (radius, z) of the corners, their triangles, and the fillet's centre. floor is half the flat width."""
    centre, depth, growth = np.array([d / 2 + r, floor]), (outer - d) / 2, 2.5 / fineness

    def size(point):
        return min(r / fineness + growth * abs(np.linalg.norm(point - centre) - r), d / 5)

    turn = np.arccos(max(1 - depth / r, 0))
    angles = np.linspace(0, turn, int(turn * fineness) + 2)
    arc = centre + r * np.stack([-np.cos(angles), np.sin(angles)], axis=1)
    end, bore = floor + r + 1.2 * outer, BORE * d / 2
    corners = [arc[-1], (outer / 2, arc[-1, 1]), (outer / 2, end), (bore, end), (bore, 0), (d / 2, 0), arc[0]]
    rim = list(arc[:-1])
    for start, stop in pairwise(np.array(corners)):
        if (length := np.linalg.norm(stop - start)) > 1e-9:
            line = np.linspace(start, stop, 4000)
            counts = np.cumsum([length / 4000 / size(point) for point in line])
            rim += list(line[np.searchsorted(counts, np.linspace(0, counts[-1], int(counts[-1]) + 2)[:-1])])
    outline, points, reach = Outline([*rim, rim[0]]), list(rim), r
    while reach < end + floor:
        step = size(np.add(centre, (reach, 0)))
        reach += 0.87 * step
        for angle in np.arange(0, 2 * np.pi, step / reach):
            point = centre + reach * np.array([np.cos(angle), np.sin(angle)])
            if outline.contains_point(point) and np.linalg.norm(points - point, axis=1).min() > 0.7 * step:
                points.append(point)
    points = np.array(points)
    triangles = Delaunay(points).simplices
    is_solid = np.abs(np.linalg.det(points[triangles[:, 1:]] - points[triangles[:, :1]])) > 1e-9 * r**2
    return points, triangles[is_solid & outline.contains_points(points[triangles].mean(axis=1))], centre


def revolved(points, triangles, centre, r):
    """Nodes and C3D15 wedges over 90°."""
    numbers, nodes = {}, []

    def node(a, b, station):
        if (key := (min(a, b), max(a, b), station)) not in numbers:
            point, angle = (points[a] + points[b]) / 2, station * np.pi / 4 / LAYERS
            if np.allclose(np.linalg.norm(points[[a, b]] - centre, axis=1), r):
                point = centre + r * (point - centre) / np.linalg.norm(point - centre)
            nodes.append((point[0] * np.cos(angle), point[0] * np.sin(angle), point[1]))
            numbers[key] = len(nodes)
        return numbers[key]

    wedges = []
    for a, c, b in triangles:
        tips, edges = [(a, a), (b, b), (c, c)], [(a, b), (b, c), (c, a)]
        for at in range(0, 2 * LAYERS, 2):
            rings = (tips, at), (tips, at + 2), (edges, at), (edges, at + 2), (tips, at + 1)
            wedges.append([node(*pair, station) for pairs, station in rings for pair in pairs])
    return np.array(nodes).round(9), wedges


def form_factor(nodes, wedges, d, stress):
    x, y, z = nodes.T
    loaded, none = z > z.max() - 1e-6, np.zeros(len(x))
    forces, resultant, modulus = {
        "tension": ((none, none, none + 1), none + 1, np.pi * d**2 / 4),
        "bending": ((none, none, x), x**2, np.pi * d**3 / 32),
        "torsion": ((-y, x, none), x**2 + y**2, np.pi * d**3 / 16),
    }[stress]
    forces = np.transpose(forces) * modulus / (4 * resultant[loaded].sum())
    deck = ["*NODE", *(f"{n}, {a:.9f}, {b:.9f}, {c:.9f}" for n, (a, b, c) in enumerate(nodes, 1))]
    deck += ["*ELEMENT, TYPE=C3D15, ELSET=BAR", *(", ".join(map(str, [n, *w])) for n, w in enumerate(wedges, 1))]
    deck += ["*MATERIAL, NAME=M", "*ELASTIC", "210000, 0.3", "*SOLID SECTION, ELSET=BAR, MATERIAL=M", "*BOUNDARY"]
    for plane, directions in zip(nodes.T, HELD[stress], strict=True):
        deck += [f"{n + 1}, {direction}" for n in np.flatnonzero(np.abs(plane) < 1e-7) for direction in directions]
    deck += ["*STEP", "*STATIC", "*CLOAD"]
    deck += [f"{n + 1}, {i + 1}, {forces[n, i]:.9e}" for n in np.flatnonzero(loaded) for i in range(3)]
    with TemporaryDirectory() as folder:
        Path(folder, "bar.inp").write_text("\n".join([*deck, "*EL FILE", "S", "*END STEP", ""]))
        subprocess.run(["ccx", "bar"], cwd=folder, check=True, capture_output=True)
        lines = Path(folder, "bar.frd").read_text().partition(" -4  STRESS")[2].partition("\n -3")[0].splitlines()
    tensors = np.array([[line[at : at + 12] for at in range(13, 85, 12)] for line in lines if line[:3] == " -1"], float)
    return np.linalg.eigvalsh(as_matrices(tensors[z < z.max() - d])).max()


if __name__ == "__main__":
    for kind, d, outer, r in SOLVED:
        floor = {"groove": 0, "shoulder": d, "circlip-groove": 4 * r}[kind]
        mesh = revolved(*section(d, outer, r, floor, FINENESS), r)
        print(kind, d, outer, r, *(f"{form_factor(*mesh, d, stress):.3f}" for stress in HELD), flush=True)
