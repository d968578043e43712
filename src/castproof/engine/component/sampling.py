"""Evenly spread points that stand for the volume of the part, and the critical ones among them."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.exclusion import are_excluded
from castproof.engine.component.mesh import place_in_cubes
from castproof.engine.component.part import Located, Part, field_values
from castproof.engine.executor import Executor, Progress, map_in_order
from castproof.engine.kernels.reach import fill_ceilings

SAMPLES = 200_000
SAMPLES_WITH_TOLERANCE = 60_000  # each costs a search
POINTS_PER_TASK = 5_000
_TOKEN_MM3 = 1e-3


class CriticalVolume(NamedTuple):
    points_mm: Array
    volumes_mm3: Array  # that each point stands for
    base_utilisation: Array  # the point's own


def _halton(count: int) -> Array:
    """Points in the unit cube, of which any stretch spreads evenly. SciPy's would cost half a second to import."""
    columns = []
    for base in (2, 3, 5):
        values = np.zeros(1)
        while len(values) <= count:
            values = (values + np.arange(base)[:, None] / (base * len(values))).ravel()
        columns.append(values[1 : count + 1])
    return np.column_stack(columns)


def sample_elements(part: Part, elements: Array, count: int) -> tuple[Located, Array]:
    """Points in proportion to volume, and the mm³ that each stands for. Small elements, at notches, get a few each."""
    volumes_mm3 = part.volumes_mm3[elements]
    fewest = int(np.clip(count // (4 * max(len(elements), 1)), 1, 64))
    counts = np.maximum(np.rint(count * volumes_mm3 / max(volumes_mm3.sum(), 1e-300)).astype(int), fewest)
    owners = np.arange(len(elements)).repeat(counts)
    cube_points = _halton(len(owners))
    places, points_mm, scales = place_in_cubes(part.mesh, elements[owners], cube_points)
    scales = np.abs(scales) + 1e-300
    return Located(points_mm, elements[owners], places), scales * (volumes_mm3 / np.bincount(owners, scales))[owners]


def may_exceed(part: Part, limit: float, reach_mm: float) -> Array:
    """For each element, whether the base utilisation could exceed a limit in it, or within reach of it."""
    ceilings = np.max([load.base_utilisation.bounds for load in part.loads], axis=0)
    if reach_mm > 0:
        fill_ceilings(part.mesh.tree, frozen(ceilings.copy()), reach_mm, limit, ceilings)
    return ceilings > limit


def sample_candidates(part: Part, candidates: Array, reach_mm: float) -> tuple[Located, Array]:
    return sample_elements(part, np.flatnonzero(candidates), SAMPLES_WITH_TOLERANCE if reach_mm else SAMPLES)


def nodal_base_utilisations(part: Part) -> Array:
    """Indexed [load, node]."""
    return np.array([field_values(load.base_utilisation, load.base_utilisation.nodal) for load in part.loads])


def _exceeding(shared: tuple[Part, float, float], at: Located) -> Array:
    part, limit, reach_mm = shared
    return part.exceeds(limit, reach_mm, Located(*(np.array(column) for column in at)))


def find_critical_volume(
    part: Part, limit: float, reach_mm: float, executor: Executor, progress: Progress
) -> CriticalVolume:
    at, volumes_mm3 = sample_candidates(part, may_exceed(part, limit, reach_mm), reach_mm)
    own = part.base_utilisations(at).max(axis=0)
    counted = ~are_excluded(part.zones, at.points_mm)
    critical = counted & (own > limit)
    if reach_mm > 0 and len(doubtful := np.flatnonzero(counted & ~critical)):
        batches = np.array_split(doubtful, len(doubtful) // POINTS_PER_TASK + 1)
        tasks = [Located(*(column[batch] for column in at)) for batch in batches]
        answers = map_in_order(executor, _exceeding, (part, limit, reach_mm), tasks, "critical volume", progress)
        critical[doubtful] = np.concatenate(answers)
    points_mm = at.points_mm
    if not critical.any():
        # A hot spot too small for any sample must still be inspected.
        points_mm, own = part.mesh.nodes_mm, nodal_base_utilisations(part).max(axis=0)
        critical = (own > limit) & ~are_excluded(part.zones, points_mm)
        volumes_mm3 = np.full(len(own), _TOKEN_MM3)
    return CriticalVolume(*(frozen(column[critical]) for column in (points_mm, volumes_mm3, own)))
