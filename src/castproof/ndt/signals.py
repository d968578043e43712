"""From a porosity, a CT grey value or a back-wall echo to a density. Each is a straight line."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.ndt.calibration import fit_calibration
from castproof.schemas.calibration import Calibration, Samples
from castproof.schemas.job import ScanSettings
from castproof.schemas.units import FRACTION_PER

Values = NDArray[np.float32]

_POSSIBLE_POROSITY = (-0.9, 2.0)  # noise carries a measured one past 0 and 1, but not so far
_AIR_OFFSET = 0.05  # of nominal; shrinkage then reads 5 % too mild
_PLATEAU_SHARE, _PLATEAU_WIDTH = 0.1, 0.05  # of the readings; of nominal, from the lower quartile to the median
_CLIPPED_SHARE = 0.75  # of the metal's readings; a cut at the sound metal's own mean leaves half, and hides nothing
_RANGE_ENDS = (255, 32_767, 65_535)  # of 8 and 16 bits


@dataclass(frozen=True)
class Conversion(ABC):
    """Called with a box of readings and the nominal density; answers g/cm³. NaN stays NaN."""

    name: str

    @abstractmethod
    def __call__(self, readings: Values, nominal_g_cm3: float) -> Values: ...

    @abstractmethod
    def notes(self, sampled: Values) -> list[str]:
        """What a result says about it, given a sample of the scan's readings."""


@dataclass(frozen=True)
class Porosity(Conversion):
    """ρ = nominal × (1 - porosity)."""

    unit: str

    def __call__(self, readings: Values, nominal_g_cm3: float) -> Values:
        porosity = readings * np.float32(FRACTION_PER[self.unit])
        odd = readings[(porosity < _POSSIBLE_POROSITY[0]) | (porosity > _POSSIBLE_POROSITY[1])]
        if len(odd := odd[np.isfinite(odd)]):
            raise InputError(
                f"{self.name} holds the value {odd[0]:g}, which is no porosity in the unit {self.unit}. "
                "Check the unit. If the value marks no data, give it as no_data_value."
            )
        return np.float32(nominal_g_cm3) * (1 - porosity)

    def notes(self, sampled: Values) -> list[str]:
        self(sampled, 1.0)
        notes = [f"{self.name} holds porosity ({self.unit}): its density is the nominal one times (1 - porosity)."]
        if self.unit == "%" and sampled.max(initial=0) == 1:
            notes.append(f"{self.name} seems to reach 1 and no more. If that is air, its unit is fraction, not %.")
        return notes


@dataclass(frozen=True)
class Grey(Conversion):
    """ρ = nominal × (grey - air) / (sound - air). It is not capped: noise must cancel in the window."""

    air_value: float
    sound_value: float

    def __call__(self, readings: Values, nominal_g_cm3: float) -> Values:
        with np.errstate(over="ignore"):
            shares = (readings - np.float32(self.air_value)) / np.float32(self.sound_value - self.air_value)
            return shares * np.float32(nominal_g_cm3)

    def notes(self, sampled: Values) -> list[str]:
        notes = [
            f"{self.name} holds grey values, scaled so that {self.air_value:g} is air and {self.sound_value:g} "
            "is the nominal density."
        ]
        if (air := self._brighter_air(sampled, len(sampled))) is not None:
            raise InputError(
                f"{self.name} reads about {air:.4g} in air, but its air_value is {self.air_value:g}, which would make "
                "all shrinkage look milder. Give the mean grey value of the air beside the part as air_value."
            )
        # The lowest value may be the padding around the reconstruction, or else air that was clipped.
        if (air := self._brighter_air(sampled[sampled > sampled.min(initial=np.inf)], len(sampled))) is not None:
            notes.append(
                f"Much of {self.name} reads about {air:.4g}. If that is air and no fixture, the air_value of "
                f"{self.air_value:g} is too low, and shrinkage looks milder than it is."
            )
        if (ceiling := self._ceiling(sampled)) is not None:
            flat = f"Most of the metal in {self.name} reads exactly {ceiling:g}, and nothing reads more."
            mend = "Export the scan again, with its whole grey range."
            if ceiling in _RANGE_ENDS:
                raise InputError(f"{flat} Its grey values are clipped or segmented, which hides shrinkage. {mend}")
            notes.append(f"{flat} Unless it is synthetic, it is clipped or segmented, which hides shrinkage. {mend}")
        return notes

    def _ceiling(self, readings: Values) -> float | None:
        """The highest grey value, where sound metal piles up on it. A measured scan has noise there."""
        metal = readings[self(readings, 1.0) > 0.5]
        if not len(metal) or np.mean(metal == metal.max()) <= _CLIPPED_SHARE:
            return None
        # Far above the sound value, it is padding.
        return float(metal.max()) if self(metal, 1.0).max() < 1.1 else None

    def _brighter_air(self, readings: Values, of: int) -> float | None:
        """The grey value of the darkest plateau, where that lies well above air_value."""
        dark = readings[self(readings, 1.0) < 0.5]
        if len(dark) <= _PLATEAU_SHARE * of:
            return None
        quartile, median = np.quantile(self(dark, 1.0), [0.25, 0.5])
        return float(np.median(dark)) if quartile > _AIR_OFFSET and median - quartile < _PLATEAU_WIDTH else None


@dataclass(frozen=True)
class Backwall(Conversion):
    """The calibration's line, extended past both ends: the engine clamps it, and must see how far it went."""

    calibration: Calibration

    def __call__(self, readings: Values, nominal_g_cm3: float) -> Values:
        end = self.calibration.sound_end
        with np.errstate(over="ignore"):
            beyond = (readings - np.float32(end.signal)) * np.float32(self.calibration.slope_g_cm3)
            return beyond + np.float32(end.density_g_cm3)

    def notes(self, sampled: Values) -> list[str]:
        fit, porous_end, sound_end = self.calibration, self.calibration.porous_end, self.calibration.sound_end
        return [
            f"{self.name} holds back-wall signals, calibrated on {len(fit.samples)} weighed samples: "
            f"{porous_end.signal:g} is {porous_end.density_g_cm3:.3f} g/cm³ and {sound_end.signal:g} is "
            f"{sound_end.density_g_cm3:.3f} g/cm³, with residuals of {fit.residual_sd_g_cm3:.3f} g/cm³.",
            *fit.notes,
        ]


def conversion_of(settings: ScanSettings, name: str) -> Conversion | None:
    """None for a scan that holds densities already. A calibration must be given by its samples."""
    match settings:
        case ScanSettings(quantity="porosity", unit=str(unit)):
            return Porosity(name, unit)
        case ScanSettings(quantity="grey", air_value=float(air), sound_value=float(sound)):
            return Grey(name, air, sound)
        case ScanSettings(quantity="backwall", calibration=Samples(quantity="backwall") as samples):
            return Backwall(name, fit_calibration(samples))
        case ScanSettings(quantity="density"):
            return None
    raise InputError(f"The calibration of {name} is none of the quantity backwall. Fit one to back-wall signals.")
