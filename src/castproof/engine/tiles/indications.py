"""The utilisation of each indicated voxel in a tile."""

import numpy as np

from castproof.compiled import Array
from castproof.engine.component.part import Located, Probed
from castproof.engine.kernels.block import Box, Kind
from castproof.engine.kernels.runs import FIRST, PLANE, ROW, STOP, survey_runs
from castproof.engine.placement import mapped
from castproof.engine.tiles.fragments import RECORD, Fragments, combine, in_batches, label_tile, run_records
from castproof.engine.tiles.survey import Setting, Survey


def _with_tolerance(setting: Setting, at: Located, factors: Array, labels: Array) -> Probed:
    """Only the worst voxel of a fragment is kept, so no voxel is searched around that could not become it."""
    part, reach_mm = setting.part, setting.plan.tolerance_mm
    own = part.base_utilisations(at)
    if reach_mm == 0:
        return part.highest_within(0.0, at.points_mm, own)
    order = np.lexsort((-own.max(axis=0) * factors, labels))
    found, firsts = np.unique(labels[order], return_index=True)
    likely = order[firsts]
    to_beat = part.highest_within(reach_mm, at.points_mm[likely], own[:, likely]).base_utilisation * factors[likely]
    return part.highest_within(
        reach_mm, at.points_mm, own, to_beat[np.searchsorted(found, labels)] / factors * 0.999999
    )


def _largest_cycles_mpa(setting: Setting, at: Located, factors: Array) -> Array:
    """With their factors; 0 where that cannot be a low_cycle."""
    largest_mpa, limit_mpa = np.zeros(len(factors)), setting.strength.low_cycle_amplitude_mpa
    for load in setting.part.loads:
        if (field := load.largest_cycle_mpa) is not None:
            maybe = field.bounds[at.elements] * factors > limit_mpa
            cycles_mpa = setting.part.values(field, Located(*(column[maybe] for column in at))) * factors[maybe]
            largest_mpa[maybe] = np.maximum(largest_mpa[maybe], cycles_mpa)
    return largest_mpa


def _assess_runs(
    setting: Setting, survey: Survey, runs: Array, labels: Array, voxels: Array, densities: Array
) -> Array:
    plan, records = setting.plan, run_records(setting.plan, runs, labels)
    at = setting.part.locate(mapped(plan.to_part, voxels))
    factors = setting.strength.indicated_factor(densities.astype(np.float64))
    probed = _with_tolerance(setting, at, factors, labels.repeat(records["voxels"]))
    utilisations = probed.base_utilisation * factors
    worst, flags = np.empty(len(runs), np.int64), np.empty((len(runs), 2), bool)
    survey_runs(survey.block, survey.readings, runs, utilisations.astype(np.float32), densities, worst, flags)
    starts = np.cumsum(records["voxels"]) - records["voxels"]
    records["at_surface"], records["has_void"] = flags.T
    records["lowest_density"] = np.minimum.reduceat(densities, starts)
    records["largest_cycle_mpa"] = np.maximum.reduceat(_largest_cycles_mpa(setting, at, factors), starts)
    records["utilisation"], records["density"] = utilisations[worst], densities[worst]
    records["voxel"], records["load"] = plan.numbers(voxels[worst]), probed.loads[worst]
    records["spot_mm"] = probed.spots_mm[worst]
    return combine(records)


def find_indications(setting: Setting, survey: Survey, core: Box, kind: Kind) -> Fragments:
    runs, labels, links = label_tile(survey.block, setting.plan, core, kind)
    records = [np.zeros(0, RECORD)]
    if len(runs):
        low, high = runs.min(axis=0), runs.max(axis=0)
        box = Box.between(low[[FIRST, ROW, PLANE]], np.add(high[[STOP, ROW, PLANE]], (0, 1, 1)))
        relative, start = survey.relative_densities(setting.plan, box)
        for batch, voxels in in_batches(runs):
            densities = relative[tuple((voxels - start).T[::-1])] * np.float32(setting.strength.material.density_g_cm3)
            records.append(_assess_runs(setting, survey, runs[batch], labels[batch], voxels, densities))
    return Fragments(combine(np.concatenate(records)), links)
