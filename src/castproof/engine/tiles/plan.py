"""All that is settled about a scan before its voxels are read."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.inputs import Index, Scan
from castproof.engine.kernels.block import Box
from castproof.engine.kernels.faces import MAX_CUTS, Surface
from castproof.engine.kernels.window import Window, window_for
from castproof.engine.placement import index_to_part, mapped
from castproof.engine.strength import Strength
from castproof.engine.tiles.tiling import Tiling, tiling_for
from castproof.schemas.units import G_CM3_PER

_LEAST_CT_MARGIN_MM = 1.0
_FACETS_PER_DOUBT = 6  # locating a voxel in doubt costs as much as this many facets
_MARKING_SAG = 0.05  # of a voxel's edge


class ScanPlan(NamedTuple):
    scan: Scan
    to_part: Array
    to_index: Array
    window: Window
    margin_mm: float
    borrow_mm: float  # how far a voxel in the margin may look for a density
    stock_mm: float
    tolerance_mm: float
    sound_factor: float
    to_relative: float
    halo: Index  # the widest that a tile may need
    tiling: Tiling
    face_boxes: Array  # in voxel indices, indexed [side and axis, face]
    cuts: int
    marking_cuts: int

    @property
    def whole(self) -> Box:
        return Box((0, 0, 0), self.scan.grid.shape)

    @property
    def spacing_mm(self) -> Array:
        return self.scan.grid.spacing_mm

    def numbers(self, voxels: Array) -> Array:
        """Counts voxels through the whole scan, x fastest."""
        width, height, _ = self.scan.grid.shape
        return (voxels[:, 2] * height + voxels[:, 1]) * width + voxels[:, 0]

    def centres_mm(self, numbers: Array) -> Array:
        return mapped(self.to_part, np.column_stack(np.unravel_index(numbers, self.scan.grid.shape[::-1])[::-1]))


def _surface_margin_mm(scan: Scan) -> float:
    if scan.settings.surface_margin_mm is not None:
        return float(scan.settings.surface_margin_mm)
    diagonal_mm = float(np.linalg.norm(scan.grid.spacing_mm))
    return max(diagonal_mm, _LEAST_CT_MARGIN_MM) if scan.settings.modality == "ct" else 0.0


def _to_relative(scan: Scan, nominal_g_cm3: float) -> float:
    if scan.to_density is not None:
        return 1 / nominal_g_cm3
    if scan.settings.sound_value is not None:
        return 1 / scan.settings.sound_value
    return G_CM3_PER[str(scan.settings.unit)] / nominal_g_cm3


def _cuts(surface: Surface, scan: Scan) -> tuple[int, int]:
    """How often faces are cut for finding the inside, where fewer facets leave more voxels in doubt; and for bands."""
    choices = 2 ** np.arange(MAX_CUTS.bit_length())
    doubtful = 2 * (surface.areas_mm2 * surface.sag_mm).sum() / scan.grid.voxel_volume_mm3
    costs = len(surface.sag_mm) * choices**2 + _FACETS_PER_DOUBT * doubtful / choices**2
    close_enough = np.quantile(surface.sag_mm, 0.99) / choices**2 <= max(
        _MARKING_SAG * scan.grid.spacing_mm.min(), 0.05
    )
    return int(choices[costs.argmin()]), int(choices[close_enough.argmax() if close_enough.any() else -1])


def _face_boxes(surface: Surface, to_index: Array, spacing_mm: Array) -> Array:
    corners = mapped(to_index, surface.nodes_mm[:, :4].reshape(-1, 3)).reshape(-1, 4, 3)
    corners[:, 3] = np.where(surface.corners[:, None] == 3, corners[:, 0], corners[:, 3])
    sag = surface.sag_mm[:, None] / spacing_mm
    return np.hstack([corners.min(axis=1) - 2 * sag, corners.max(axis=1) + 2 * sag]).T


def plan_scan(scan: Scan, surface: Surface, strength: Strength, tile_voxels: int | Index | None) -> ScanPlan:
    policy, settings, spacing_mm = strength.policy, scan.settings, scan.grid.spacing_mm
    to_part = index_to_part(scan)
    to_index = np.linalg.inv(np.vstack([to_part, [0, 0, 0, 1]]))[:3]
    window, margin_mm = window_for(spacing_mm, policy.window_mm), _surface_margin_mm(scan)
    # A margin past the policy's limit is a review anyway, and must not make the halo grow without end.
    borrow_mm = min(margin_mm, max(2 * policy.max_surface_margin_mm, 6 * spacing_mm.min())) + policy.window_mm / 2
    borrowed = np.floor(borrow_mm / spacing_mm + 1e-6) * (margin_mm > 0)
    x, y, z = (int(voxels) for voxels in borrowed + window.radius + 1)
    cuts, marking_cuts = _cuts(surface, scan)
    return ScanPlan(
        scan=scan,
        to_part=frozen(to_part),
        to_index=frozen(to_index),
        window=window,
        margin_mm=margin_mm,
        borrow_mm=float(borrow_mm),
        stock_mm=float(policy.stock_mm if settings.stock_mm is None else settings.stock_mm),
        tolerance_mm=float(max(policy.position_tolerance_mm, settings.position_tolerance_mm or 0.0)),
        sound_factor=strength.sound_factor(masked=scan.mask is not None),
        to_relative=_to_relative(scan, strength.material.density_g_cm3),
        halo=(x, y, z),
        tiling=tiling_for(scan.name, scan.grid.shape, window.radius, (x, y, z), tile_voxels),
        face_boxes=frozen(_face_boxes(surface, to_index, spacing_mm)),
        cuts=cuts,
        marking_cuts=marking_cuts,
    )
