"""Draws the picture in the docs: `python -m examples.torque_arm.make_picture`. Needs the `example` extra."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from numpy.typing import NDArray
from scipy.spatial.transform import Rotation
from vtkmodules.util.numpy_support import vtk_to_numpy

from examples.meshes import largest_principal_mpa, skin
from examples.torque_arm import FOLDER, make_scans

TORQUE_AMPLITUDE_KNM = 450
VIEW = Rotation.from_euler("yx", (-16, 27), degrees=True)
LIGHT = np.array((-0.52, -0.05, 0.85))
COLOURS = ScalarMappable(
    Normalize(0, 32), LinearSegmentedColormap.from_list("iron", ["#cfd6de", "#8db6d9", "#f4d271", "#d5452f"])
)
LABELS = {
    "ring": (make_scans.IN_THE_RING, (-330, 400)),
    "rib": (make_scans.AT_THE_RIB, (-560, -380)),
    "flange": (make_scans.IN_THE_FLANGE, (520, -400)),
    "lost echo": (make_scans.LOST_ECHO, (-620, 250)),
}


def shaded_skin(torque_knm: float) -> PolyCollection:
    """The triangles that face the viewer, from back to front."""
    surface = skin(make_scans.read_torque_arm(), halvings=4)
    triangles = vtk_to_numpy(surface.GetPolys().GetConnectivityArray()).reshape(-1, 3)
    corners: NDArray[np.float64] = VIEW.apply(vtk_to_numpy(surface.GetPoints().GetData()))[triangles]
    stress = vtk_to_numpy(surface.GetPointData().GetArray("stress"))[triangles].mean(axis=1)
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    brightness = 0.42 + 0.58 * np.clip(normals @ LIGHT / 0.92, 0, 1) ** 1.3
    colours = COLOURS.to_rgba(torque_knm * largest_principal_mpa(stress))[:, :3] * brightness[:, None]
    shown = np.argsort(corners[:, :, 2].mean(axis=1))
    shown = shown[normals[shown, 2] > 0]
    return PolyCollection(list(corners[shown, :, :2]), facecolors=colours[shown], edgecolors="face", linewidths=0.25)


def main() -> None:
    figure, axes = plt.subplots(figsize=(9, 4.4), layout="constrained")
    axes.add_collection(shaded_skin(TORQUE_AMPLITUDE_KNM))
    for label, (zone, place) in LABELS.items():
        x, y, _ = VIEW.apply((*zone.centre_mm[:2], 85))
        axes.annotate(label, (x, y), place, ha="center", arrowprops={"arrowstyle": "-", "linewidth": 0.8})
        axes.plot(x, y, "o", color="black", markerfacecolor="white")
    axes.set(xlim=(-800, 800), ylim=(-430, 430), aspect="equal")
    axes.set_axis_off()
    figure.colorbar(COLOURS, ax=axes, shrink=0.6, extend="max", label="Principal stress amplitude in MPa")
    figure.savefig(FOLDER.parents[1] / "docs" / "torque-arm.jpg", dpi=110, pil_kwargs={"quality": 88})


if __name__ == "__main__":
    main()
