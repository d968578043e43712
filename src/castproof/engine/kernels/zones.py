"""Whether a point lies in an exclusion zone. A zone's boundary belongs to it."""

from castproof.compiled import Array, formula, kernel
from castproof.engine.kernels.block import EXCLUDED, INSIDE, Block, Box, centre_mm, row_of
from castproof.engine.kernels.vectors import Triple, dot, length, minus, moved, triple

BOX, SPHERE, CYLINDER = range(3)
ZONE_COLUMNS = 8  # shape, two points, radius
_ROUNDING_MM = 1e-9


@formula
def _in_zone(zone: Array, point: Triple) -> bool:
    offset, span = minus(point, triple(zone[1:4])), minus(triple(zone[4:7]), triple(zone[1:4]))
    if zone[0] == BOX:
        room = minus(span, offset)
        return min(offset[0], offset[1], offset[2], room[0], room[1], room[2]) >= -_ROUNDING_MM
    if zone[0] == CYLINDER:
        along = dot(offset, span) / dot(span, span)
        if abs(along - 0.5) > 0.5 + _ROUNDING_MM / length(span):
            return False
        offset = moved(offset, -along, span)
    return dot(offset, offset) <= (zone[7] + _ROUNDING_MM) ** 2


@formula
def is_excluded(zones: Array, point: Triple) -> bool:
    for zone in range(len(zones)):  # noqa: SIM110 - numba has no generators
        if _in_zone(zones[zone], point):
            return True
    return False


@kernel
def fill_excluded(zones: Array, points: Array, excluded: Array) -> None:
    for i in range(len(points)):
        excluded[i] = is_excluded(zones, triple(points[i]))


@kernel
def mark_zone(block: Block, box: Box, zone: Array) -> None:
    for k in range(box.start[2], box.stop[2]):
        for j in range(box.start[1], box.stop[1]):
            row = row_of(block.state, block.start, box, j, k)
            for i in range(len(row)):
                if row[i] & (INSIDE | EXCLUDED) == INSIDE and _in_zone(zone, centre_mm(block, box.start[0] + i, j, k)):
                    row[i] |= EXCLUDED
