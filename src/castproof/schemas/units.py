"""The units that users may state, and their factors to mm, MPa and g/cm³."""

import re
import unicodedata
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator

_SPELLINGS = {
    "m": r"m|met(er|re)s?",
    "mm": r"mm|millimet(er|re)s?",
    "in": r"in|inch(es)?",
    "Pa": r"pa|n/m2",
    "MPa": r"mpa|n/mm2",
    "psi": r"psi|lbf/in2",
    "ksi": r"ksi",
    "g/cm3": r"g/(cm3|cc|ccm|ml)|kg/dm3|t/m3",
    "kg/m3": r"kg/m3",
    "%": r"(vol\.?-?)?(%|percent|prozent)",
    "fraction": r"fraction",
}


def _usual_spelling(typed: Any) -> Any:
    """g/cm³ as g/cm3, and N/mm² as MPa. Anything unknown is left for the refusal to quote."""
    if not isinstance(typed, str):
        return typed
    plain = re.sub(r"[\s^]|\*\*", "", unicodedata.normalize("NFKC", typed)).lower()
    return next((unit for unit, spellings in _SPELLINGS.items() if re.fullmatch(spellings, plain)), typed)


LengthUnit = Annotated[Literal["m", "mm", "in"], BeforeValidator(_usual_spelling)]
StressUnit = Annotated[Literal["Pa", "MPa", "psi", "ksi"], BeforeValidator(_usual_spelling)]
ScanUnit = Annotated[Literal["g/cm3", "kg/m3", "fraction", "%"], BeforeValidator(_usual_spelling)]

_MPA_PER_PSI = 4.4482216152605 / 25.4**2  # one pound-force in N, over one square inch in mm²

MM_PER: dict[str, float] = {"m": 1000.0, "mm": 1.0, "in": 25.4}
MPA_PER: dict[str, float] = {"Pa": 1e-6, "MPa": 1.0, "psi": _MPA_PER_PSI, "ksi": 1000 * _MPA_PER_PSI}
G_CM3_PER: dict[str, float] = {"g/cm3": 1.0, "kg/m3": 1e-3}
FRACTION_PER: dict[str, float] = {"fraction": 1.0, "%": 0.01}
