"""The highest values that a verdict needs from voxels whose stress is otherwise never computed."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from castproof.engine.kernels.block import ASSESSED, SOUND, Block, Box, Kind
from castproof.engine.kernels.boxes import items_in_box
from castproof.engine.kernels.fields import Field
from castproof.engine.kernels.locate import new_cursor
from castproof.engine.kernels.peak import Peak, new_pieces, raise_peak
from castproof.engine.placement import mapped_box
from castproof.engine.tiles.survey import Setting

Quantity = Literal["base_utilisation", "peak_stress", "largest_cycle"]


class Quest(NamedTuple):
    quantity: Quantity
    load: str
    field: Field
    kind: Kind
    floor: float  # nothing up to this matters


def quests_of(setting: Setting) -> list[Quest]:
    strength, quests = setting.strength, []
    for load in setting.part.loads:
        quests.append(Quest("base_utilisation", load.name, load.base_utilisation, SOUND, 0.0))
        for field in load.peak_stress_mpa:
            quests.append(Quest("peak_stress", load.name, field, ASSESSED, strength.material.yield_strength_mpa))
        if load.largest_cycle_mpa is not None:
            floor_mpa = strength.low_cycle_amplitude_mpa / setting.plan.sound_factor
            quests.append(Quest("largest_cycle", load.name, load.largest_cycle_mpa, SOUND, floor_mpa))
    return quests


def starting_peaks(setting: Setting) -> list[Peak]:
    return [Peak(float(np.float32(quest.floor)), -1) for quest in quests_of(setting)]


def raise_peaks(setting: Setting, block: Block, core: Box, so_far: Sequence[Peak]) -> list[Peak]:
    mesh, plan = setting.part.mesh, setting.plan
    near = items_in_box(mesh.tree, *mapped_box(plan.to_part, np.array(core.start), np.subtract(core.stop, 1)))
    cursor, pieces, peaks = new_cursor(), new_pieces(), []
    for quest, peak in zip(quests_of(setting), so_far, strict=True):
        bounds = quest.field.bounds[near]
        rivals = np.flatnonzero(bounds.astype(np.float32) >= peak.value)
        elements = near[rivals[np.argsort(-bounds[rivals])]]
        found = raise_peak(mesh, cursor, quest.field, elements, block, core, plan.whole.stop, quest.kind, pieces, *peak)
        peaks.append(Peak(*found))
    return peaks
