"""A box of a scan, read and classed voxel by voxel."""

from typing import NamedTuple

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.part import Part
from castproof.engine.inputs import Index, Voxels
from castproof.engine.kernels.block import IN_WINDOW, INDICATED, Block, Box, Readings
from castproof.engine.kernels.readings import HIGHEST_READING, mark_data, mark_mask
from castproof.engine.kernels.window import flag_low_windows, window_means
from castproof.engine.strength import Strength
from castproof.engine.tiles.overlay import lay_part_over
from castproof.engine.tiles.plan import ScanPlan
from castproof.engine.tiles.skin import borrowed_densities, own_densities
from castproof.errors import ExecutionError


class Setting(NamedTuple):
    """What every tile of a scan shares."""

    part: Part
    strength: Strength
    plan: ScanPlan


class Survey(NamedTuple):
    block: Block
    readings: Readings
    unclamped: Readings
    known: Box  # the box that was asked for and one voxel around it, as far as the grid reaches
    any_inside: bool
    low_inside: bool
    low_outside: bool
    settled: Array | None = None  # over known: the densities of a scan with a margin

    def relative_densities(self, plan: ScanPlan, box: Box) -> tuple[Array, Index]:
        """The window densities of at least a box, and the voxel at which they start."""
        if self.settled is not None:
            return self.settled, self.known.start
        return window_means(self.block, self.readings, plan.window, box, IN_WINDOW)[0], box.start


def _read(voxels: Voxels, name: str, box: Box) -> Array:
    values = voxels.read(box.start, box.stop)
    if values.shape != box.shape_zyx:  # the kernels check no bounds
        raise ExecutionError(f"Voxels {box.start} to {box.stop} of the scan {name!r} were not read whole.")
    return values.astype(np.float32, copy=False)


def _read_values(setting: Setting, box: Box) -> Readings:
    plan, scan = setting.plan, setting.plan.scan
    values = _read(scan.values, scan.name, box)
    no_data_value = np.nan if scan.settings.no_data_value is None else float(scan.settings.no_data_value)
    if scan.to_density is not None:
        signal = np.where(values == np.float32(no_data_value), np.float32(np.nan), values)
        values = scan.to_density(signal, setting.strength.material.density_g_cm3).astype(np.float32, copy=False)
        no_data_value = np.nan
    return Readings(frozen(values), box.start, plan.to_relative, no_data_value)


def _clamped(plan: ScanPlan, readings: Readings) -> Readings:
    """At a calibration's sound end. A wild reading stays wild, or a fill value would pass for sound metal."""
    if plan.scan.calibrated is None:
        return readings
    densities, sound_g_cm3 = readings.values, np.float32(plan.scan.calibrated.sound_end_g_cm3)
    past_the_end = (densities > sound_g_cm3) & (densities <= np.float32(HIGHEST_READING / plan.to_relative))
    return readings._replace(values=frozen(np.where(past_the_end, sound_g_cm3, densities)))


def read_box(setting: Setting, box: Box, halo: Array | Index) -> Survey:
    """Says which voxels are inside and have a reading, without the window."""
    plan = setting.plan
    block, any_inside = lay_part_over(setting.part, plan, box.grown(halo))
    stored = box.grown(halo).within(plan.whole)
    unclamped = _read_values(setting, stored)
    readings = _clamped(plan, unclamped)
    low_inside, low_outside = mark_data(block, readings, stored, setting.strength.threshold_share)
    return Survey(block, readings, unclamped, box.grown(1).within(plan.whole), any_inside, low_inside, low_outside)


def _windowed(setting: Setting, box: Box) -> Survey:
    plan, threshold = setting.plan, setting.strength.threshold_share
    survey = read_box(setting, box, np.add(plan.window.radius, 1))
    if survey.any_inside and plan.margin_mm > 0:
        # Mostly each voxel of the margin has metal in its own window, and the wide halo for borrowing is spared.
        settled = own_densities(plan, setting.strength, survey.block, survey.readings, survey.known)
        if settled is None:
            survey = read_box(setting, box, plan.halo)
            settled = borrowed_densities(plan, setting.strength, survey.block, survey.readings, survey.known)
        return survey._replace(settled=settled)
    if survey.low_inside:  # no mean is lower than all its readings
        flag_low_windows(survey.block, survey.readings, plan.window, survey.known, IN_WINDOW, threshold, INDICATED)
    return survey


def survey_box(setting: Setting, box: Box) -> Survey:
    survey, scan = _windowed(setting, box), setting.plan.scan
    if survey.any_inside and scan.mask is not None:
        marks = frozen(_read(scan.mask, scan.name, survey.known))
        mark_mask(survey.block, Readings(marks, survey.known.start, 1.0, 0.0), survey.known)
    return survey
