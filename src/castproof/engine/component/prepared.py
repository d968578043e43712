"""All that depends on the component alone, prepared once for every casting of it."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from castproof.compiled import frozen
from castproof.engine.component.cases import check_load
from castproof.engine.component.exclusion import zone_table
from castproof.engine.component.load_fields import load_fields
from castproof.engine.component.load_words import load_words
from castproof.engine.component.loading import drive
from castproof.engine.component.mesh import build_mesh, signed_volumes_mm3
from castproof.engine.component.part import Part
from castproof.engine.component.sampling import CriticalVolume, find_critical_volume
from castproof.engine.component.surface import build_surface
from castproof.engine.executor import Executor, Progress, no_progress
from castproof.engine.inputs import LoadTable, StressModel
from castproof.engine.placement import part_bounds
from castproof.engine.strength import Strength, iron_of
from castproof.schemas.job import Design
from castproof.schemas.material import Material
from castproof.schemas.policy import ExclusionZone
from castproof.schemas.result import Bounds, LoadSummary


class PreparedComponent(NamedTuple):
    part_number: str
    strength: Strength
    exclusion_zones: tuple[ExclusionZone, ...]
    bounds: Bounds
    part: Part
    critical: CriticalVolume
    loads: tuple[LoadSummary, ...]
    notes: tuple[str, ...]


def check_component(design: Design, material: Material, model: StressModel, tables: Mapping[str, LoadTable]) -> None:
    """Raises InputError for what can be refused without computing."""
    iron_of(material)
    for name, load in design.named_loads().items():
        check_load(name, load, model, tables.get(name))


def prepare_component(
    design: Design,
    material: Material,
    model: StressModel,
    tables: Mapping[str, LoadTable],
    executor: Executor,
    progress: Progress = no_progress,
) -> PreparedComponent:
    check_component(design, material, model, tables)
    strength = Strength(material, design.policy)
    progress("mesh", 0, 1)
    mesh = build_mesh(model)
    volumes_mm3 = signed_volumes_mm3(mesh)
    surface = build_surface(mesh, volumes_mm3)
    progress("mesh", 1, 1)
    loads = tuple(
        load_fields(name, load.kind, drive(name, load, model, tables.get(name), strength), mesh, executor, progress)
        for name, load in design.named_loads().items()
    )
    part = Part(mesh, frozen(np.abs(volumes_mm3)), surface, zone_table(design.exclusion_zones), loads)
    limit, reach_mm = strength.critical_base_utilisation, float(design.policy.position_tolerance_mm)
    critical = find_critical_volume(part, limit, reach_mm, executor, progress)
    summaries = tuple(
        LoadSummary(
            name=name,
            description=load_words(name, load, model, tables.get(name)),
            highest_amplitude_mpa=fields.highest_amplitude_mpa,
        )
        for (name, load), fields in zip(design.named_loads().items(), loads, strict=True)
    )
    zones, bounds = tuple(design.exclusion_zones), part_bounds(model)
    return PreparedComponent(design.part_number, strength, zones, bounds, part, critical, summaries, model.notes)
