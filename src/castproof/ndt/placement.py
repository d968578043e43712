"""The rigid transform that best carries a scan's reference points onto the part's (Kabsch's method)."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.schemas.job import RIGID_TOLERANCE, PointPair
from castproof.schemas.placement import Placement

# Our own rules. A reach is the root mean square distance of the points from their centre.
LEAST_WIDTH = 0.02  # of the reach: narrower, the points do not fix the rotation about their line
MOST_RESIDUAL = 0.05  # of the reach
MOST_SCALE = 0.02  # never put down to scatter
PICKING_MM = 0.3  # what picking a point may cost; a smaller misfit proves nothing

Points = NDArray[np.float64]


def fit_placement(pairs: Sequence[PointPair], name: str) -> Placement:
    """Refuses points that only a mirrored or scaled scan would fit."""
    scan, part = (np.array([getattr(pair, side) for pair in pairs]) for side in ("scan_mm", "part_mm"))
    source, target = scan - scan.mean(axis=0), part - part.mean(axis=0)
    where = f"The reference_points of {name}"
    for points in (source, target):
        if not _spread_mm(points)[1] > max(LEAST_WIDTH * _rms(points), 1e-6):
            raise InputError(f"{where} lie on one line, about which the scan could turn. Add a point well off it.")

    rotation, mirror = _rotation(source, target, 1), _rotation(source, target, -1)
    residuals = source @ rotation.T - target
    if _rms(residuals) > max(PICKING_MM, 3 * _rms(source @ mirror.T - target)):
        raise InputError(
            f"{where} fit only if the scan is mirrored. One of its axes, often the order of the slices, is reversed: "
            "export it again, or check that no two points are swapped."
        )
    _check_scale(source @ rotation.T, target, where)
    distances_mm, rms_mm = np.linalg.norm(residuals, axis=1), _rms(residuals)
    if rms_mm > MOST_RESIDUAL * _rms(target):
        raise InputError(
            f"{where} do not fit: point {distances_mm.argmax() + 1} ends {distances_mm.max():.3g} mm from its place. "
            "Check that each pair is one point, and the scan's voxel size."
        )

    notes = [
        f"{name} is placed by {len(pairs)} reference points, with a residual of {rms_mm:.2f} mm (root mean square; "
        f"at most {distances_mm.max():.2f} mm). position_tolerance_mm should cover it."
    ]
    if _spread_mm(target)[2] <= max(PICKING_MM, rms_mm):
        notes.append(f"{where} lie in one plane, so they cannot show whether the scan is mirrored.")
    shift_mm = part.mean(axis=0) - rotation @ scan.mean(axis=0)
    if np.abs(shift_mm).max() > 1e7:
        raise InputError(f"{where} would shift the scan by more than 10 km. Give them in mm.")
    to_part = [*np.column_stack([rotation, shift_mm]).tolist(), (0, 0, 0, 1)]
    return Placement(to_part=to_part, residuals_mm=distances_mm.tolist(), rms_residual_mm=rms_mm, notes=notes)


def _rms(vectors: Points) -> float:
    return math.sqrt((vectors**2).sum() / len(vectors))


def _spread_mm(centred: Points) -> NDArray[np.float64]:
    """Along the points' principal axes, largest first."""
    return np.linalg.svd(centred, compute_uv=False) / math.sqrt(len(centred))


def _rotation(source: Points, target: Points, determinant: int) -> NDArray[np.float64]:
    left, _, right = np.linalg.svd(target.T @ source)
    return left @ np.diag([1, 1, determinant * np.sign(np.linalg.det(left @ right))]) @ right


def _check_scale(turned: Points, target: Points, where: str) -> None:
    """A scale counts once it stands out of the scatter that is left with it."""
    scale = (turned * target).sum() / (turned**2).sum()
    left_mm = _rms(scale * turned - target)
    standard_error = left_mm / math.sqrt(3 * len(target) - 7) / _rms(turned)
    is_proven = abs(scale - 1) > max(RIGID_TOLERANCE, 4 * standard_error, PICKING_MM / _rms(turned))
    if is_proven or (abs(scale - 1) > MOST_SCALE and left_mm <= MOST_RESIDUAL * _rms(target)):
        raise InputError(
            f"{where} fit only if the scan is scaled by {scale:.4g}, and its transform must be rigid. "
            "Give both sides in mm, and check the scan's voxel size."
        )
