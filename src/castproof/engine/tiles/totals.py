"""The tiles of one scan, added up."""

from collections import defaultdict

import numpy as np

from castproof.compiled import Array
from castproof.engine.kernels.peak import Peak
from castproof.engine.kernels.readings import BINS, HIGHEST_READING, VOID_READING, bin_centres
from castproof.engine.placement import nothing_assessed
from castproof.engine.tiles.coverage import points_by_tile
from castproof.engine.tiles.fragments import Fragments
from castproof.engine.tiles.peaks import Quantity, quests_of, starting_peaks
from castproof.engine.tiles.strays import Sighting
from castproof.engine.tiles.survey import Setting
from castproof.engine.tiles.tile import Tile, TileResult
from castproof.errors import InputError
from castproof.schemas.result import Bounds
from castproof.schemas.units import G_CM3_PER

MAX_FRAGMENTS = 4_000_000
MAX_MEDIAN_OFFSET = 0.1
_NO_POINTS = np.zeros(0, np.int64), np.zeros((0, 3), np.int64)


class ScanTotals:
    def __init__(self, place: int, setting: Setting, critical_points_mm: Array) -> None:
        self.place, self.setting, self.scan = place, setting, setting.plan.scan
        self.assessed = 0
        self.any_inside = self.has_wild_readings = False
        self.histogram = np.zeros(BINS, np.int64)
        self.peaks = starting_peaks(setting)
        self.strays = self.past_calibration = Sighting()
        self.fragments: dict[str, dict[int, Fragments]] = defaultdict(dict)
        self.covered = np.zeros(len(critical_points_mm), bool)
        self._points = points_by_tile(setting.plan, critical_points_mm)
        self._fragments_held = 0

    def tile(self, number: int) -> Tile:
        return Tile(self.place, number, tuple(self.peaks), self._points.get(number, _NO_POINTS)[1])

    def add(self, tile: TileResult) -> None:
        self.strays = self.strays.plus(tile.strays)
        if (metal := tile.metal) is None:
            return
        self.any_inside = True
        self.assessed += metal.assessed
        self.histogram += metal.histogram
        self.has_wild_readings |= metal.has_wild_readings
        self.peaks = [new if new.beats(old) else old for old, new in zip(self.peaks, metal.peaks, strict=True)]
        self.past_calibration = self.past_calibration.plus(metal.past_calibration)
        self.covered[self._points.get(tile.number, _NO_POINTS)[0]] = metal.covered
        for name, fragments in metal.fragments.items():
            self.fragments[name][tile.number] = fragments
            self._fragments_held += len(fragments.records)
        if self._fragments_held > MAX_FRAGMENTS:
            raise InputError(
                f"The scan {self.scan.name!r} has over {MAX_FRAGMENTS:,} separate indications or gaps, which is noise "
                "and not shrinkage. Check its sound_value and its mask, or scan with less noise."
            )

    @property
    def unclamped_median_share(self) -> float:
        order = np.argsort(centres := bin_centres())
        counts = np.cumsum(self.histogram[order])
        return float(centres[order][np.searchsorted(counts, counts[-1] / 2)])

    @property
    def median_share(self) -> float:
        """The median reading in the part, as a share of nominal density."""
        share = self.unclamped_median_share
        if self.scan.calibrated is None or share > HIGHEST_READING:
            return share
        return min(share, self.scan.calibrated.sound_end_g_cm3 * self.setting.plan.to_relative)

    @property
    def has_density_offset(self) -> bool:
        return abs(self.median_share - 1) > self.setting.strength.policy.max_density_offset

    def highest(self, quantity: Quantity) -> tuple[Peak, str] | None:
        """The peak and its load, if any voxel is above what matters."""
        found = zip(self.peaks, quests_of(self.setting), strict=True)
        peaks = [(peak, quest.load) for peak, quest in found if quest.quantity == quantity and peak.voxel >= 0]
        return max(peaks, key=lambda entry: entry[0].value, default=None)

    def check(self, part: Bounds) -> None:
        """The refusals that only the voxels can show."""
        if self.histogram.any() and abs(self.median_share - 1) > MAX_MEDIAN_OFFSET:
            raise self._wrong_density()
        if not (self.assessed and self.histogram.any()):
            cause = "it misses the part"
            if self.any_inside:
                cause = "where it meets the part, it has no data, or only exclusion zones or surface margin"
            raise nothing_assessed(self.scan, part, cause)

    def _wrong_density(self) -> InputError:
        settings, nominal_g_cm3 = self.scan.settings, self.setting.strength.material.density_g_cm3
        reading = self.median_share / self.setting.plan.to_relative
        likely = [unit for unit, factor in G_CM3_PER.items() if abs(reading * factor / nominal_g_cm3 - 1) < 0.15]
        if self.scan.to_density is not None:
            mend = "Check the values that turn its signal into a density, and to_part."
            if self.median_share < VOID_READING:
                mend = (
                    "It seems to show air where the part should be. Check to_part (from scan to part, with the shift "
                    "in mm), the spacing, the length units of scan and model, and the values that turn its signal "
                    "into a density."
                )
        elif settings.sound_value is not None:
            mend = f"Check its sound_value of {settings.sound_value:g}."
        elif likely and likely[0] != settings.unit:
            mend = f"Its unit is probably {likely[0]}, not {settings.unit}."
        else:
            mend = (
                f"Check its unit ({' or '.join(G_CM3_PER)}), quantity and no_data_value, and that to_part lays it "
                "on the part and not beside it. If sound metal does read so, state that as sound_value."
            )
        return InputError(
            f"The scan {self.scan.name!r} has a median of about {reading:.3g} in the part, which is more than "
            f"{MAX_MEDIAN_OFFSET * 100:g} % off the nominal density of {nominal_g_cm3:g} g/cm3. {mend}"
        )
