"""The part laid over a box of voxels: inside or not, near the surface, in an exclusion zone."""

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.exclusion import zone_boxes_mm
from castproof.engine.component.part import Part
from castproof.engine.kernels.block import INSIDE, Block, Box
from castproof.engine.kernels.faces import new_lattice
from castproof.engine.kernels.locate import new_cursor
from castproof.engine.kernels.raster import fill_rows, trace_faces
from castproof.engine.kernels.zones import mark_zone
from castproof.engine.placement import mapped_box
from castproof.engine.tiles.plan import ScanPlan

_ROUNDING_MM = 1e-6


def box_of(block: Block) -> Box:
    return Box.between(np.array(block.start), np.add(block.start, block.state.shape[::-1]))


def _faces_near(plan: ScanPlan, box: Box, reach_mm: float, *, whole_rows: bool) -> Array:
    reach = reach_mm / plan.spacing_mm + 1
    low, high = box.start - reach, box.stop + reach
    if whole_rows:
        low[0] = -np.inf
    return np.logical_and.reduce((plan.face_boxes[:3] <= high[:, None]) & (plan.face_boxes[3:] >= low[:, None]))


def _trace(part: Part, plan: ScanPlan, block: Block, faces: Array, band_mm: float, side: int) -> None:
    cuts = plan.marking_cuts if band_mm else plan.cuts
    spacing, near = tuple(plan.spacing_mm.tolist()), np.empty((block.state.shape[1], 3), np.int64)
    chosen, cursor = np.flatnonzero(faces), new_cursor()
    trace_faces(part.mesh, cursor, part.surface, chosen, cuts, block, spacing, band_mm, side, new_lattice(), near)


def lay_part_over(part: Part, plan: ScanPlan, box: Box) -> tuple[Block, bool]:
    """The block of a box, and whether any of it is inside."""
    depth, height, width = box.shape_zyx
    words = np.zeros((depth, height, -(-width // 8)), np.uint64)
    block = Block(words.view(np.uint8), box.start, plan.to_part, plan.to_index)
    box = box_of(block)
    _trace(part, plan, block, _faces_near(plan, box, 0.0, whole_rows=True), 0.0, 0)
    if not fill_rows(block.state, words):
        return block, False
    if plan.margin_mm > _ROUNDING_MM:
        faces = _faces_near(plan, box, plan.margin_mm, whole_rows=False) & part.surface.exposed
        _trace(part, plan, block, faces, plan.margin_mm - _ROUNDING_MM, INSIDE)
    for zone, box_mm in zip(part.zones, zone_boxes_mm(part.zones), strict=True):
        low, high = mapped_box(plan.to_index, box_mm[:3], box_mm[3:])
        mark_zone(block, Box.between(np.floor(low), np.ceil(high) + 1).within(box), zone)
    return block, True


def mark_stock(part: Part, plan: ScanPlan, block: Block) -> None:
    if (band_mm := plan.margin_mm + plan.stock_mm) > 0:
        faces = _faces_near(plan, box_of(block), band_mm, whole_rows=False)
        _trace(part, plan, block, faces, band_mm + _ROUNDING_MM, 0)
