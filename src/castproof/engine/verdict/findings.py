"""From records of connected voxels to findings. A finding is worked out in full only when it is asked for."""

from collections.abc import Iterator, Sequence
from typing import Any, overload

import numpy as np

from castproof.compiled import Array, frozen
from castproof.engine.component.load_fields import LoadFields
from castproof.engine.component.part import Part
from castproof.engine.component.plane_search import worst_planes, worst_planes_in_tasks
from castproof.engine.component.surface import depths_mm
from castproof.engine.executor import Executor, Progress
from castproof.engine.kernels.cycles import fill_damage, new_tally
from castproof.engine.placement import bounds_of
from castproof.engine.strength import Strength
from castproof.engine.tiles.fragments import worst_first
from castproof.engine.tiles.survey import Setting
from castproof.fatigue.stress import normal_stress, principal_directions
from castproof.schemas.result import DamageShare, Finding

LISTED_SHARES = 20
LONGEST_LIFE = 1e12
_SHARES_AT_ONCE = 500_000


def recompute_and_sort(records: Array, part: Part, strength: Strength, executor: Executor, progress: Progress) -> Array:
    """A searched field is only interpolated, so each critical voxel is searched itself, and the larger value counts."""
    searched = [(number, load) for number, load in enumerate(part.loads) if load.is_searched]
    if searched and len(records):
        at, factors = part.locate(records["spot_mm"]), strength.indicated_factor(records["density"].astype(np.float64))
        for number, load in searched:
            tensors = part.interpolate(load.driven.tensors, at)
            planes = worst_planes_in_tasks(load.driven.loading, tensors, executor, progress)
            utilisations, cycles_mpa = planes.base_utilisation * factors, planes.largest_cycle_mpa * factors
            higher = utilisations > records["utilisation"]
            records["utilisation"][higher], records["load"][higher] = utilisations[higher], number
            if load.largest_cycle_mpa is not None:
                records["largest_cycle_mpa"] = np.maximum(records["largest_cycle_mpa"], cycles_mpa)
    return records[worst_first(records)]


def critical_planes(load: LoadFields, tensors: Array) -> Array:
    if load.is_searched:
        normals = worst_planes(load.driven.loading, tensors).normals
    else:
        field, directions = load.base_utilisation, principal_directions(tensors[:, 0])
        highest, lowest = (normal_stress(tensors[:, 0].T, tuple(directions[:, end].T)) for end in (0, 1))
        in_tension = np.asarray(field.tension * highest >= -field.compression * lowest)
        normals = np.where(in_tension[:, None], directions[:, 0], directions[:, 1])
    # A plane has two normals: give the one whose largest component is positive.
    return normals * np.sign(np.take_along_axis(normals, abs(normals).argmax(axis=1)[:, None], axis=1)) + 0.0


def _shares(sources: Sequence[str], damages: Array) -> list[DamageShare]:
    if not (total := damages.sum()) > 0:
        return []
    order = np.argsort(-damages, kind="stable")
    shares = [DamageShare(source=sources[i], share=damages[i] / total) for i in order[:LISTED_SHARES]]
    if len(order) > LISTED_SHARES:
        shares.append(DamageShare(source="all others", share=damages[order[LISTED_SHARES:]].sum() / total))
    return shares


def _fatigue_of(part: Part, load: LoadFields, records: Array) -> Iterator[dict[str, Any]]:
    """The fields of each finding that follow from its load."""
    driven, loading, utilisations = load.driven, load.driven.loading, records["utilisation"].copy()
    tensors = part.interpolate(driven.tensors, part.locate(records["spot_mm"]))
    normals = critical_planes(load, tensors)
    largest, damages = np.empty((len(records), 2)), np.zeros((len(records), len(driven.sources)))
    fill_damage(loading, new_tally(loading), frozen(tensors), frozen(normals), utilisations, largest, damages)
    damages = np.minimum(damages, 1e200)
    for normal, (amplitude_mpa, mean_mpa), utilisation, damage in zip(
        normals, largest, utilisations, damages, strict=True
    ):
        life = driven.duration * loading.allowable_damage / max(damage.sum(), 1e-200)
        yield {
            "load": load.name,
            "critical_plane": normal.tolist(),
            "amplitude_mpa": amplitude_mpa,
            "mean_mpa": mean_mpa + 0.0,
            "allowable_amplitude_mpa": amplitude_mpa / utilisation if amplitude_mpa > 0 and utilisation > 0 else None,
            "damage": damage.sum(),
            "life": life if life <= LONGEST_LIFE else "over 1e12",
            "life_unit": "repeats" if load.kind == "series" else "cycles",
            "damage_shares": _shares(driven.sources, damage),
        }


class Findings(Sequence[Finding]):
    def __init__(self, records: Array, settings: Sequence[Setting]) -> None:
        self.records, self._settings = records, settings
        self._part, self._strength = settings[0].part, settings[0].strength
        self._batch = max(1, min(1000, _SHARES_AT_ONCE // max(len(load.driven.sources) for load in self._part.loads)))

    def __len__(self) -> int:
        return len(self.records)

    @overload
    def __getitem__(self, index: int) -> Finding: ...
    @overload
    def __getitem__(self, index: slice) -> list[Finding]: ...
    def __getitem__(self, index: int | slice) -> Finding | list[Finding]:
        if isinstance(index, slice):
            return list(Findings(self.records[index], self._settings))
        return self._work_out(self.records[[index]])[0]

    def __iter__(self) -> Iterator[Finding]:
        for start in range(0, len(self), self._batch):
            yield from self._work_out(self.records[start : start + self._batch])

    def _work_out(self, records: Array) -> list[Finding]:
        positions_mm = np.empty((len(records), 3))
        fatigue: dict[Any, dict[str, Any]] = {}
        for scan in np.unique(records["scan"]):
            own = records["scan"] == scan
            positions_mm[own] = self._settings[scan].plan.centres_mm(records["voxel"][own])
        for load in np.unique(records["load"]):
            own = np.flatnonzero(records["load"] == load)
            fatigue.update(zip(own, _fatigue_of(self._part, self._part.loads[load], records[own]), strict=True))
        densities, depths = records["density"].astype(np.float64), depths_mm(self._part.surface, positions_mm)
        moduli_gpa = self._strength.lines.modulus_gpa(densities, self._strength.material.density_g_cm3)
        notch_factors = self._strength.notch_factor(densities)
        voxel_mm3 = [setting.plan.scan.grid.voxel_volume_mm3 for setting in self._settings]
        return [
            Finding(
                scan=int(record["scan"]) + 1,
                position_mm=positions_mm[i].tolist(),
                volume_mm3=record["voxels"] * voxel_mm3[record["scan"]],
                extent_mm=(record["high_mm"] - record["low_mm"]).tolist(),
                bounds=bounds_of(record["low_mm"], record["high_mm"]),
                depth_mm=depths[i],
                density_g_cm3=densities[i],
                lowest_density_g_cm3=float(record["lowest_density"]),
                modulus_gpa=moduli_gpa[i],
                notch_factor=notch_factors[i],
                utilisation=record["utilisation"],
                material_missing=bool(record["at_surface"] and record["has_void"]),
                **fatigue[i],
            )
            for i, record in enumerate(records)
        ]
