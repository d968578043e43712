"""The inspection map: how much shrinkage each point of a component tolerates, and zones that a drawing can carry."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.exclusion import are_excluded
from castproof.engine.component.part import Part
from castproof.engine.component.prepared import PreparedComponent
from castproof.engine.component.sampling import (
    POINTS_PER_TASK,
    SAMPLES,
    may_exceed,
    nodal_base_utilisations,
    sample_candidates,
    sample_elements,
)
from castproof.engine.executor import Executor, Progress, map_in_order, no_progress
from castproof.engine.kernels.shapes import KINDS, NODE_COUNTS
from castproof.engine.placement import bounds_of
from castproof.engine.strength import Strength
from castproof.engine.verdict.notes import component_notes
from castproof.schemas.inspection import DensityStep, InspectionMap, Zone, ZoneName
from castproof.version import __version__

ANY, LIMITED, NONE, OVERSTRESSED, EXCLUDED = range(5)
_STEPS_PER_G_CM3 = 10
_MEANINGS: dict[ZoneName, str] = {
    "any_shrinkage": "Any shrinkage in the calibrated range is tolerable.",
    "limited_shrinkage": "Shrinkage is tolerable down to a stated density.",
    "no_shrinkage": "No indication is tolerable.",
    "overstressed": "Overstressed even when sound.",
    "excluded": "In an exclusion zone: not assessed.",
}


@dataclass(frozen=True)
class ComponentMap:
    summary: InspectionMap
    nodes_mm: Array
    cells: dict[str, Array]
    point_data: dict[str, Array]


class _Mapped(NamedTuple):
    points_mm: Array
    base_utilisation: Array
    tolerable_g_cm3: Array
    zones: Array


def _highest_within(shared: tuple[Part, float, float], task: tuple[Array, Array]) -> Array:
    part, reach_mm, floor = shared
    return part.highest_within(reach_mm, *task, floor).base_utilisation


def _map_points(
    component: PreparedComponent, points_mm: Array, own: Array, executor: Executor, progress: Progress
) -> _Mapped:
    part, strength = component.part, component.strength
    limit, reach_mm = strength.critical_base_utilisation, float(strength.policy.position_tolerance_mm)
    felt = base = own.max(axis=0)
    if reach_mm > 0:
        batches = np.array_split(np.arange(len(base)), len(base) // POINTS_PER_TASK + 1)
        tasks = [(points_mm[batch], own[:, batch]) for batch in batches]
        felt = np.concatenate(map_in_order(executor, _highest_within, (part, reach_mm, limit), tasks, "map", progress))
    conditions = {
        EXCLUDED: are_excluded(part.zones, points_mm),
        OVERSTRESSED: base * strength.sound_factor(masked=True) > 1,
        NONE: felt * strength.indicated_factor(strength.threshold_g_cm3) > 1,
        LIMITED: felt > limit,
    }
    zones = np.select(list(conditions.values()), list(conditions), ANY)
    return _Mapped(points_mm, base, strength.tolerable_density_g_cm3(felt), zones)


def _steps(highest_g_cm3: float, tolerable_g_cm3: Array, volumes_mm3: Array) -> list[DensityStep]:
    """Rounded up, so that a step's density holds throughout it."""
    levels = np.minimum(np.ceil(tolerable_g_cm3 * _STEPS_PER_G_CM3) / _STEPS_PER_G_CM3, highest_g_cm3)
    return [
        DensityStep(min_density_g_cm3=round(level, 6), volume_mm3=volumes_mm3[levels == level].sum())
        for level in np.unique(levels).tolist()
    ]


def _zone(number: int, strength: Strength, samples: _Mapped, volumes_mm3: Array, nodes: _Mapped) -> Zone:
    name, meaning = list(_MEANINGS.items())[number]
    own, own_nodes = samples.zones == number, nodes.zones == number
    points_mm = np.vstack([samples.points_mm[own], nodes.points_mm[own_nodes]])
    density_g_cm3 = strength.lines.lowest_density_g_cm3 if number == ANY else None
    steps = []
    if number == LIMITED and len(points_mm):
        highest = np.concatenate([samples.tolerable_g_cm3[own], nodes.tolerable_g_cm3[own_nodes]]).max()
        density_g_cm3 = round(min(float(np.ceil(highest * 1000)) / 1000, strength.threshold_g_cm3), 6)
        steps = _steps(density_g_cm3, samples.tolerable_g_cm3[own], volumes_mm3[own])
    return Zone(
        name=name,
        number=number,
        meaning=meaning,
        volume_mm3=volumes_mm3[own].sum(),
        bounds=bounds_of(points_mm.min(axis=0), points_mm.max(axis=0)) if len(points_mm) else None,
        min_density_g_cm3=density_g_cm3,
        steps=steps,
    )


def _notes(component: PreparedComponent) -> list[str]:
    strength, notes = component.strength, list(component_notes(component))
    notes.append(
        "The map judges fatigue strength alone. An assessment also checks yield, the largest cycle and the scan."
    )
    if strength.policy.trust_masks:
        notes.append(f"Sound metal has the safety factor {strength.sound_factor(masked=True):g}, which needs a mask.")
    if strength.policy.position_tolerance_mm:
        notes.append(f"Each point takes the highest stress within {strength.policy.position_tolerance_mm:g} mm.")
    for load in component.part.loads:
        if strength.is_implausible(load.highest_amplitude_mpa):
            notes.append(f"The load {load.name!r} is implausibly small: check the stress unit, the case and the scale.")
    return notes


def map_component(component: PreparedComponent, executor: Executor, progress: Progress = no_progress) -> ComponentMap:
    part, strength, mesh = component.part, component.strength, component.part.mesh
    reach_mm = float(strength.policy.position_tolerance_mm)
    # The critical volume gets the very points that coverage uses, so that both give one figure.
    candidates = may_exceed(part, strength.critical_base_utilisation, reach_mm)
    strata = sample_candidates(part, candidates, reach_mm), sample_elements(part, np.flatnonzero(~candidates), SAMPLES)
    points_mm, volumes_mm3 = (
        np.vstack([at.points_mm for at, _ in strata]),
        np.hstack([volumes for _, volumes in strata]),
    )
    own = np.hstack([part.base_utilisations(at) for at, _ in strata])
    samples = _map_points(component, points_mm, own, executor, progress)
    nodal = nodal_base_utilisations(part)
    nodes = _map_points(component, mesh.nodes_mm, nodal, executor, progress)
    highest = np.hstack([own[:, samples.zones != EXCLUDED], nodal[:, nodes.zones != EXCLUDED]]).max(axis=1, initial=0.0)
    summary = InspectionMap(
        part_number=component.part_number,
        volume_mm3=part.volumes_mm3.sum(),
        critical_volume_mm3=component.critical.volumes_mm3.sum(),
        zones=[_zone(number, strength, samples, volumes_mm3, nodes) for number in range(len(_MEANINGS))],
        governing_load=part.loads[highest.argmax()].name,
        loads=list(component.loads),
        exclusion_zones=list(component.exclusion_zones),
        notes=_notes(component),
        material=strength.material,
        policy=strength.policy,
        version=__version__,
    )
    cells = {KINDS[kind]: mesh.cells[mesh.kinds == kind, : NODE_COUNTS[kind]] for kind in np.unique(mesh.kinds)}
    point_data = {
        "tolerable_density_g_cm3": nodes.tolerable_g_cm3,
        "zone": nodes.zones.astype(np.uint8),
        "base_utilisation": nodes.base_utilisation,
    }
    return ComponentMap(summary, mesh.nodes_mm, cells, point_data)
