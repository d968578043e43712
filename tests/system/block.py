"""A block of hex8 with two load cases, its scans, and its jobs: small enough to assess many times."""

import json

import nrrd
import numpy as np

SIZE_MM = (40, 400, 400)
SPACING_MM = 2.0
SHAPE = (20, 200, 200)
SOUND = 7.1
UNITS = {"length_unit": "mm", "stress_unit": "MPa"}
DENSITY = {"quantity": "density", "unit": "g/cm3"}

CONSTANT = {"kind": "constant", "case": 1, "scale": 1, "stress_ratio": -1, "cycles": 1e7}
SPECTRUM = {"kind": "spectrum", "case": 1, "file": "loads/blocks.csv", "holds": "amplitudes"}
SERIES = {
    "kind": "series",
    "channels": [{"case": 1, "column": "pull"}, {"case": 2, "column": "twist", "scale": 0.5}],
    "runs": [{"file": "loads/calm.csv", "repeats": 1e6}, {"file": "loads/storm.csv", "repeats": 1e4}],
    "static": [{"case": 1, "scale": 0.2}],
}
LOADS = {"constant": CONSTANT, "spectrum": SPECTRUM, "series": SERIES}


def _array(name, values, kind="Float64"):
    components = values.shape[1] if values.ndim == 2 else 1
    numbers = " ".join(map(str, values.ravel().tolist()))
    head = f'type="{kind}" Name="{name}" NumberOfComponents="{components}" format="ascii"'
    return f"<DataArray {head}>{numbers}</DataArray>"


def write_model(path):
    counts = np.array((2, 5, 5))
    nodes = np.indices(counts).reshape(3, -1).T * (SIZE_MM / (counts - 1))
    corners = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)])
    cells = (np.indices(counts - 1).reshape(3, -1).T[:, None] + corners) @ (25, 5, 1)
    pull, twist = np.zeros((2, len(nodes), 6))
    pull[:, 2], twist[:, 4] = 10 + nodes @ (0.01, 0.015, 0.005), 8 - nodes @ (0.02, 0.004, 0.01)
    path.write_text(
        '<VTKFile type="UnstructuredGrid" version="1.0"><UnstructuredGrid>'
        f'<Piece NumberOfPoints="{len(nodes)}" NumberOfCells="{len(cells)}">'
        f"<PointData>{_array('pull', pull)}{_array('twist', twist)}</PointData>"
        f"<Points>{_array('Points', nodes)}</Points><Cells>{_array('connectivity', cells.ravel(), 'Int64')}"
        f"{_array('offsets', 8 * np.arange(1, len(cells) + 1), 'Int64')}"
        f"{_array('types', np.full(len(cells), 12), 'UInt8')}</Cells></Piece></UnstructuredGrid></VTKFile>"
    )


def write_volume(path, values, origin_mm=(1, 1, 1), encoding="raw", units=True):
    header = {
        "space dimension": 3,
        "space directions": SPACING_MM * np.eye(3),
        "space origin": np.array(origin_mm, float),
        "encoding": encoding,
    }
    nrrd.write(str(path), values, header | ({"space units": ["mm"] * 3} if units else {}), compression_level=1)


def density():
    """Noise, and three shrinkage zones. The second lies where four tiles meet."""
    values = np.random.default_rng(1).normal(SOUND, 0.005, SHAPE).astype(np.float32)
    values[6:12, 20:28, 30:36] -= 0.15
    values[5:14, 60:140, 60:140] -= 0.1
    values[8:13, 180:186, 185:192] -= 0.25
    return values


def scanned():
    """The density, with so much air beside the part that the scan has four tiles. Two of them read the last shard."""
    return np.pad(density(), [(0, 0), (0, 30), (0, 30)])


def write_files(folder):
    write_model(folder / "block.vtu")
    write_volume(folder / "scan.nrrd", scanned())
    (folder / "loads").mkdir()
    (folder / "loads/blocks.csv").write_text("amplitude,mean,cycles\n1.5,0.5,2000\n1,0.2,300000\n0.5,0,2e7\n")
    for seed, name in enumerate(("calm", "storm"), 1):
        steps = np.random.default_rng(seed).normal(0, 0.3 * seed, (80, 2))
        np.savetxt(folder / f"loads/{name}.csv", steps, "%.4f", ",", header="pull,twist", comments="")


def design(**changes):
    return {"part_number": "BLOCK", "material": "EN-GJS-400-18U-LT", "load": CONSTANT} | changes


def write_job(folder, name, scans=({"file": "scan.nrrd"},), **changes):
    component = design(**{"stress_model": {"file": "block.vtu", **UNITS}} | changes)
    path = folder / f"{name}.json"
    casting = {"serial": name, "scans": [DENSITY | scan for scan in scans]}
    path.write_text(json.dumps({"component": component, "casting": casting}))
    return path
