"""The work on one tile: a pure function, which threads and Ray both run."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from castproof.compiled import Array
from castproof.engine.kernels import block as kinds
from castproof.engine.kernels.block import Box
from castproof.engine.kernels.peak import Peak
from castproof.engine.kernels.readings import BINS, count_voxels, fill_histogram
from castproof.engine.kernels.runs import find_runs
from castproof.engine.kernels.window import flag_low_windows
from castproof.engine.tiles.coverage import are_covered
from castproof.engine.tiles.fragments import Fragments
from castproof.engine.tiles.gaps import find_gaps
from castproof.engine.tiles.indications import find_indications
from castproof.engine.tiles.peaks import raise_peaks
from castproof.engine.tiles.strays import Sighting, find_strays, sighting_of
from castproof.engine.tiles.survey import Setting, Survey, survey_box

_MEDIAN_VOXELS, _WIDEST_STRIDE = 15_000_000, 23  # a larger scan gives its median from every few rows


class Tile(NamedTuple):
    scan: int
    number: int
    peaks: tuple[Peak, ...]  # the highest so far: they spare work, and never change the answer
    critical_voxels: Array  # under the points of the critical volume


class Metal(NamedTuple):
    """What a tile found inside the mesh."""

    assessed: int
    histogram: Array
    has_wild_readings: bool
    peaks: list[Peak]
    covered: Array
    past_calibration: Sighting
    fragments: dict[str, Fragments]


class TileResult(NamedTuple):
    scan: int
    number: int
    strays: Sighting
    metal: Metal | None


def _past_calibration(setting: Setting, survey: Survey, core: Box) -> Sighting:
    """Findings show this themselves, unless the calibration ends above the indication threshold."""
    calibrated, strength = setting.plan.scan.calibrated, setting.strength
    if calibrated is None or calibrated.porous_end_g_cm3 <= strength.threshold_g_cm3:
        return Sighting()
    share = calibrated.porous_end_g_cm3 / strength.material.density_g_cm3
    flag_low_windows(survey.block, survey.readings, setting.plan.window, core, kinds.IN_WINDOW, share, kinds.STRAY)
    looked_at, wanted = kinds.ASSESSED
    return sighting_of(setting, find_runs(survey.block, core, (looked_at | kinds.STRAY, wanted | kinds.STRAY)))


def _assess_metal(setting: Setting, survey: Survey, core: Box, tile: Tile) -> Metal:
    plan, block = setting.plan, survey.block
    fragments = find_gaps(setting, survey, core)
    if survey.low_inside or plan.scan.mask is not None:
        fragments["findings"] = find_indications(setting, survey, core, kinds.FINDING)
        if len(setting.part.zones):
            fragments["excluded"] = find_indications(setting, survey, core, kinds.EXCLUDED_FINDING)
    histogram = np.zeros(BINS, np.int64)
    stride = min(math.prod(plan.whole.stop) // _MEDIAN_VOXELS | 1, _WIDEST_STRIDE)
    wild = fill_histogram(block, survey.unclamped, core, stride, histogram)
    return Metal(
        assessed=count_voxels(block, core, kinds.ASSESSED),
        histogram=histogram,
        has_wild_readings=wild > 0,
        peaks=raise_peaks(setting, block, core, tile.peaks),
        covered=are_covered(block, tile.critical_voxels),
        past_calibration=_past_calibration(setting, survey, core),
        fragments={name: found for name, found in fragments.items() if found.links.labels},
    )


def assess_tile(settings: Sequence[Setting], tile: Tile) -> TileResult:
    setting = settings[tile.scan]
    core = setting.plan.tiling.core(tile.number)
    survey = survey_box(setting, core)
    metal = _assess_metal(setting, survey, core, tile) if survey.any_inside else None
    return TileResult(tile.scan, tile.number, find_strays(setting, survey, core), metal)
