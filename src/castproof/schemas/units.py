"""The units that users may state, and their factors to mm, MPa and g/cm³."""

from typing import Literal

LengthUnit = Literal["m", "mm", "in"]
StressUnit = Literal["Pa", "MPa", "psi", "ksi"]
DensityUnit = Literal["g/cm3", "kg/m3"]

_MPA_PER_PSI = 4.4482216152605 / 25.4**2  # one pound-force in N, over one square inch in mm²

MM_PER: dict[str, float] = {"m": 1000.0, "mm": 1.0, "in": 25.4}
MPA_PER: dict[str, float] = {"Pa": 1e-6, "MPa": 1.0, "psi": _MPA_PER_PSI, "ksi": 1000 * _MPA_PER_PSI}
G_CM3_PER: dict[str, float] = {"g/cm3": 1.0, "kg/m3": 1e-3}
