"""The part with its findings marked: from a corner, and face on with scales."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from castproof.engine.exhibits.exhibit import Outline
from castproof.report.document import INK, MUTED
from castproof.report.figures import TEXT_WIDTH_MM, figure, png_of
from castproof.schemas.base import Vector

Floats = NDArray[np.float64]

_IRON, _LIGHT = np.array(to_rgb("#e4e8ed")), np.array([-0.35, 0.55, 0.76])
_SHARP = np.cos(np.radians(38))
_LABEL_POINTS = 17  # from a mark to its label
_KINDS: dict[str, tuple[str, str, str]] = {  # the marker, its colour, and its name in the legend
    "over": ("D", "#d55e00", "Finding above utilisation 1"),
    "within": ("o", "#56b4e9", "Finding up to utilisation 1"),
    "excluded": ("o", "white", "In an exclusion zone"),
    "uninspected": ("s", "#f0e442", "Critical, not inspected"),
    "sound": ("^", "white", "Most stressed sound metal"),
}


class Mark(NamedTuple):
    kind: str
    position_mm: Vector
    label: str = ""


class _Edges(NamedTuple):
    ends: NDArray[np.int32]
    faces: NDArray[np.int64]  # the two triangles beside each


def _edges(triangles: NDArray[np.int32]) -> _Edges:
    ends = np.sort(np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2), axis=1)
    order = np.lexsort(ends.T)
    shared = np.flatnonzero((ends[order[1:]] == ends[order[:-1]]).all(axis=1))
    return _Edges(ends[order[shared]], np.column_stack([order[shared], order[shared + 1]]) // 3)


def _draw_part(axes: Axes, outline: Outline, edges: _Edges, view: Floats) -> None:
    """From back to front. The view's rows point right, up, and at the eye."""
    points = outline.vertices_mm @ view.T
    corners = points[outline.triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facing, depths = normals[:, 2] > 1e-3, corners[:, :, 2].mean(axis=1)
    shades = _IRON * (0.58 + 0.42 * np.clip(normals @ _LIGHT, 0, 1))[:, None]
    first, second = edges.faces.T
    sharp = (normals[first] * normals[second]).sum(axis=1) < _SHARP
    seen = (facing[first] != facing[second]) | (sharp & facing[first])
    lines = points[edges.ends[seen][:, [0, 1, 1]]]  # as flat triangles, to be sorted among the others
    line_depths = np.where(facing[edges.faces[seen]], depths[edges.faces[seen]], -np.inf).max(axis=1)
    order = np.argsort(np.concatenate([depths[facing], np.maximum(line_depths, lines[:, 0, 2])]), kind="stable")
    colours = np.vstack([shades[facing], np.tile(to_rgb(MUTED), (len(lines), 1))])[order]
    widths = np.repeat([0.2, 0.5], [facing.sum(), len(lines)])[order]
    shapes: Any = np.concatenate([corners[facing], lines])[order, :, :2]
    axes.add_collection(PolyCollection(shapes, facecolors=colours, edgecolors=colours, linewidths=widths))
    axes.margins(0.06)
    axes.set_aspect("equal", adjustable="datalim")


def _draw_marks(axes: Axes, marks: Sequence[Mark], view: Floats) -> None:
    places = np.array([mark.position_mm for mark in marks]).reshape(-1, 3) @ view[:2].T
    for layer, (kind, (marker, colour, name)) in enumerate(_KINDS.items()):
        if own := [number for number, mark in enumerate(marks) if mark.kind == kind][::-1]:
            sizes = [24 if marks[number].label or len(own) < 20 else 8 for number in own]
            style: dict[str, Any] = {"marker": marker, "edgecolors": INK, "linewidths": 0.5, "zorder": 10 - layer}
            axes.scatter(places[own, 0], places[own, 1], s=sizes, c=colour, label=name, **style)
    axes.autoscale_view()
    axes.apply_aspect()
    labelled = [number for number, mark in enumerate(marks) if mark.label]
    on_paper = axes.transData.transform(places) * 72 / axes.figure.dpi
    angles = np.radians(45 + 30 * np.arange(12))
    offsets, taken = _LABEL_POINTS * np.column_stack([np.cos(angles), np.sin(angles)]), list(on_paper[labelled])
    for number in labelled:
        room = np.linalg.norm((on_paper[number] + offsets)[:, None] - np.array(taken), axis=2).min(axis=1)
        offset = offsets[np.minimum(room, 0.9 * _LABEL_POINTS).argmax()]
        taken.append(on_paper[number] + offset)
        axes.annotate(
            marks[number].label,
            places[number],
            offset,
            textcoords="offset points",
            ha="center",
            va="center",
            weight="bold",
            zorder=11,
            bbox={"boxstyle": "round,pad=0.22", "fc": "white", "ec": INK, "lw": 0.5},
            arrowprops={"arrowstyle": "-", "color": INK, "lw": 0.5, "shrinkA": 0, "shrinkB": 3},
        )


def _draw_triad(drawn: Figure, view: Floats) -> None:
    axes = drawn.add_axes((0, 0.1, 0.075, 0.2), xlim=(-1.4, 1.4), ylim=(-1.4, 1.4), aspect="equal")
    axes.set_axis_off()
    for name, (right, up) in zip("xyz", view[:2].T, strict=True):
        axes.arrow(0, 0, right, up, color=MUTED, lw=0.5, head_width=0.12, length_includes_head=True)
        axes.text(1.3 * right, 1.3 * up, name, color=MUTED, ha="center", va="center")


def part_png(outline: Outline, marks: Sequence[Mark], height_mm: float) -> bytes:
    right, up, _ = np.argsort(-np.ptp(outline.vertices_mm, axis=0).round(1), kind="stable")
    face_on = np.eye(3)[[right, up]]
    face_on = np.vstack([face_on, np.cross(*face_on)])
    turn, tilt = np.radians(32), np.radians(24)
    turned = np.array([[np.cos(turn), 0, -np.sin(turn)], [0, 1, 0], [np.sin(turn), 0, np.cos(turn)]])
    tilted = np.array([[1, 0, 0], [0, np.cos(tilt), -np.sin(tilt)], [0, np.sin(tilt), np.cos(tilt)]])
    from_corner, edges = tilted @ turned @ face_on, _edges(outline.triangles)
    with figure(TEXT_WIDTH_MM, height_mm) as drawn:
        corner, front = drawn.add_axes((0.01, 0.1, 0.48, 0.89)), drawn.add_axes((0.57, 0.2, 0.425, 0.77))
        for axes, view in ((corner, from_corner), (front, face_on)):
            _draw_part(axes, outline, edges, view)
            _draw_marks(axes, marks, view)
        corner.set_axis_off()
        _draw_triad(drawn, from_corner)
        front.set(xlabel=f"{'xyz'[right]} in mm", ylabel=f"{'xyz'[up]} in mm")
        for ruler in (front.xaxis, front.yaxis):
            ruler.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
        if marks:
            handles, names = front.get_legend_handles_labels()
            drawn.legend(
                handles,
                names,
                loc="lower center",
                ncols=5,
                fontsize=6.3,
                columnspacing=0.8,
                handletextpad=0,
                borderpad=0,
            )
        return png_of(drawn)
