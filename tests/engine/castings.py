"""Small parts with stress in closed form, and scans of them in memory."""

from itertools import product

import numpy as np

from castproof.engine.assess import assess
from castproof.engine.component.prepared import prepare_component
from castproof.engine.executor import Threads
from castproof.engine.inputs import Grid, Scan, StressModel
from castproof.engine.kernels.shapes import EDGES, KINDS
from castproof.engine.warm_up import HeldVoxels
from castproof.schemas.built_in import reference_material
from castproof.schemas.job import Design, ScanSettings

IRON, NOMINAL = "EN-GJS-400-18U-LT", 7.10
STRENGTH_MPA = 142 * (1.58e6 / 1e7) ** (1 / 44.9)  # at 1e7 cycles
REVERSED = {"kind": "constant", "case": 1, "stress_ratio": -1, "cycles": 1e7}

# Each family fills a cube. Corners are in VTK's order for a hexahedron; 8 is the centre.
_CORNERS = np.array([(0, 0, 0), (4, 0, 0), (4, 4, 0), (0, 4, 0), (0, 0, 4), (4, 0, 4), (4, 4, 4), (0, 4, 4), (2, 2, 2)])
_PIECES = (
    [(0, 1, 2, 6), (0, 2, 3, 6), (0, 3, 7, 6), (0, 7, 4, 6), (0, 4, 5, 6), (0, 5, 1, 6)],
    [tuple(range(8))],
    [(0, 1, 2, 4, 5, 6), (0, 2, 3, 4, 6, 7)],
    [(*base, 8) for base in [(0, 1, 2, 3), (4, 7, 6, 5), (0, 4, 5, 1), (1, 5, 6, 2), (2, 6, 7, 3), (3, 7, 4, 0)]],
)


def notch_factor(density):
    return 13.126 - 0.06894 * (65.2 * density - 296.4)


def tensor(xx=0.0, yy=0.0, zz=0.0, xy=0.0, yz=0.0, xz=0.0):
    return np.stack(np.broadcast_arrays(xx, yy, zz, xy, yz, xz), axis=-1).astype(float)


def matrices(tensors):
    return np.asarray(tensors)[..., [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]


def pull(stress_mpa):
    return lambda x, y, z: tensor(xx=stress_mpa)


def block(*cases, kind="hex8", size=(60, 60, 60), cubes=(2, 2, 2), bend=None):
    """A block from the origin. Each case is a function of x, y, z that gives a tensor."""
    family, quadratic = divmod(KINDS.index(kind), 2)
    cells = np.concatenate([_CORNERS[np.array(_PIECES[family])] + 4 * np.array(at) for at in np.ndindex(*cubes)])
    if quadratic:
        cells = np.concatenate([cells, cells[:, np.array(EDGES[family])].sum(axis=2) // 2], axis=1)
    lattice, numbers = np.unique(cells.reshape(-1, 3), axis=0, return_inverse=True)
    nodes = lattice / (4 * np.array(cubes)) * size
    nodes = nodes if bend is None else np.column_stack(bend(*nodes.T))
    stress = np.array([np.broadcast_to(case(*nodes.T), (len(nodes), 6)) for case in cases])
    names = tuple(f"case {number + 1}" for number in range(len(cases)))
    return StressModel(nodes, {kind: numbers.reshape(cells.shape[:2]).astype(np.int32)}, stress, names)


def component(model, load=REVERSED, tables=None, material=IRON, **design):
    loads = {"loads": load} if isinstance(load, list) else {"load": load}
    design = Design.model_validate({"part_number": "BLOCK", "material": material, **loads, **design})
    iron = reference_material(material) if isinstance(material, str) else design.material
    return prepare_component(design, iron, model, tables or {}, Threads())


def sound(shape=(20, 20, 20), density=NOMINAL):
    """Indexed [x, y, z], as are all volumes here."""
    return np.full(shape, density)


def porous(density, where=np.s_[8:13, 8:13, 8:13], nominal=NOMINAL):
    values = sound(density=nominal)
    values[where] = density
    return values


def scan(values, spacing=3.0, origin=None, mask=None, axes=None, extras=None, **settings):
    """Unless told otherwise, its first voxel has a corner at the origin."""
    spacing = np.broadcast_to(spacing, 3).astype(float)
    origin = spacing / 2 if origin is None else np.broadcast_to(origin, 3).astype(float)
    grid = Grid(values.shape, origin, np.diag(spacing) if axes is None else axes)
    settings = ScanSettings.model_validate({"quantity": "density", "unit": "g/cm3", **settings})
    held_mask = None if mask is None else HeldVoxels(np.ascontiguousarray(mask.T))
    return Scan("scan", grid, HeldVoxels(np.ascontiguousarray(values.T)), settings, held_mask, **(extras or {}))


def centres(one_scan):
    grid = one_scan.grid
    return np.array(list(product(*map(range, grid.shape)))).reshape(*grid.shape, 3) @ grid.axes_mm.T + grid.origin_mm


def assessed(prepared, *scans, tile_voxels=None):
    scans = [each if isinstance(each, Scan) else scan(each) for each in scans]
    return assess(prepared, "1", scans, Threads(), tile_voxels=tile_voxels).result


def codes(result):
    return {reason.code for reason in result.reasons}


def detail(result, code):
    return next(reason.detail for reason in result.reasons if reason.code == code)
