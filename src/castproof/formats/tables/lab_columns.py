"""How English and German labs head the columns of a test table, and in which units they fill them."""

import re
import unicodedata
from typing import NamedTuple

from castproof.formats.tables.table import Table, split_unit

Units = dict[str, tuple[float, float]]  # factor and offset; "" stands for a heading without a unit


def _scaled(factors: dict[str, float]) -> Units:
    return {unit: (factor, 0.0) for names, factor in factors.items() for unit in names.split("|")}


_STRESS = _scaled({"|mpa|n/mm2|n mm2": 1, "gpa": 1e3, "kpa": 1e-3, "pa": 1e-6, "ksi": 6.894757, "psi": 6.894757e-3})
_STRAIN = _scaled({"%|pct|percent": 1, "‰|mm/m": 0.1, "μm/m|um/m|με|microstrain": 1e-4, "mm/mm|m/m|-|1": 100})
_LIFE = _scaled({"|-|1|n|nf|cycles|zyklen|lw|ssp": 1, "103|10^3|1e3": 1e3, "106|10^6|1e6|mio|mio.": 1e6})
_PLAIN = _scaled({"|-|1": 1})
_ANGLE = _scaled({"|°|deg|grad": 1, "rad": 57.29577951308232})
_CELSIUS = _scaled({"|°c|c|degc": 1}) | {"k": (1, -273.15), "°f": (5 / 9, -160 / 9)}
_LOAD = r"(nominal |nenn)?(stress |spannungs? ?)"


class Role(NamedTuple):
    words: str  # the whole heading, in lower case, without its unit
    units: Units | None = None  # None for text and flags
    ranges: str | None = None  # the heading of a range, which is twice the amplitude
    sides: str | None = None  # the headings of one column for each side of a specimen


_SIDE = r" ?(front|left|back|right|vorne?|links|hinten|rechts|[1-4])"

ROLES = {
    "specimen": Role(r"(specimen|sample)( (id|no|nr|number|name))?|proben? ?(nr|nummer|bezeichnung)?|id"),
    "series": Role(r"series|serie|(versuchs)?reihe"),
    "material": Role(r"material|werkstoff|grade"),
    "treatment": Role(
        r"treatment|rolling force|behandlung|(fest)?walzkraft|group|gruppe|series|serie|(versuchs)?reihe"
    ),
    "position": Role(r"(mess)?position|side|seite"),
    "excluded": Role(r"excluded?|ausgeschlossen"),
    "fracture_in_gauge": Role(r"fracture in gauge|bruch im (prüf|mess)bereich"),
    "outcome": Role(r"outcome|result|status|event|(versuchs|prüf)?ergebnis|ausgang|befund|ereignis"),
    "amplitude_mpa": Role(
        rf"{_LOAD}?(amplitude|ausschlag)( (s|σ|sigma) ?an?)?|(stress|spannung)( (s|σ|sigma) ?a?)?|(s|σ|sigma) ?a( ?n)?"
        r"|(stress |load |spannungs|last)?(level|horizont)",
        _STRESS,
        ranges=rf"{_LOAD}?(range|schwingbreite)( .*)?|(δ|delta) ?(s|σ|sigma)",
    ),
    "cycles": Role(
        r"((number of |load )?cycles( to (failure|fracture|crack))?|life|lebensdauer|zyklen(zahl)?"
        r"|(bruch|anriss)?(schwingspiel|lastspiel|lastwechsel)(e|zahl)?)( n ?[abfi]?)?|n ?[abfi]?",
        _LIFE,
    ),
    "stress_ratio": Role(r"((stress|load) ratio|spannungsverh(ä|ae)ltnis)( r)?|r( ratio|σ)?", _PLAIN),
    "strain_amplitude_pct": Role(
        r"(total )?strain( amplitude)?|(total|gesamt)?dehnung(samplitude)?|(ε|eps) ?a( ?t)?",
        _STRAIN,
        ranges=r"(total )?strain range|dehnungsschwingbreite|(δ|delta) ?(ε|eps)",
    ),
    "plastic_strain_amplitude_pct": Role(
        r"plastic strain( amplitude)?|plastische dehnung(samplitude)?|(ε|eps) ?a ?pl?", _STRAIN
    ),
    "strain_pct": Role(r"strain|dehnung|ε|eps|dms", _STRAIN, sides=r"(strain|dehnung|ε|eps|dms)" + _SIDE),
    "stress_mpa": Role(r"(nominal )?stress|(nenn)?spannung|σ|sigma", _STRESS),
    "force_kn": Role(r"force|load|(prüf)?kraft|f", _scaled({"kn": 1, "n": 1e-3})),
    "density_g_cm3": Role(r"density|dichte|ρ|rho", _scaled({"|g/cm3|g cm3|kg/dm3": 1, "kg/m3|kg m3": 1e-3})),
    "modulus_gpa": Role(
        r"(fictive |mean )?modulus( mean)?|(fiktiver )?(e ?modul|elastizit(ä|ae)tsmodul)|e ?f?",
        _scaled({"|gpa": 1, "mpa|n/mm2": 1e-3}),
        sides=r"(modulus|e ?modul|e ?f?)" + _SIDE,
    ),
    "volume_mm3": Role(r"(highly stressed )?volumen?|(hbv|v) ?(90)?", _scaled({"|mm3": 1, "cm3": 1e3})),
    "local_amplitude_mpa": Role(r"local (stress )?amplitude( at 1e7)?|örtliche (spannungs)?amplitude", _STRESS),
    "kt": Role(r"k ?t|formzahl", _PLAIN),
    "knee_amplitude_mpa": Role(r"knee amplitude|(σ|sigma) ?a? ?k", _STRESS),
    "knee_cycles": Role(r"knee cycles|n ?k|abknickpunkt", _LIFE),
    "slope_k": Role(r"slope( k)?|neigung( k)?|k", _PLAIN),
    "temperature_c": Role(r"(test |prüf)?temp(erature?)?|t", _CELSIUS),
    "energy_j": Role(
        r"(absorbed |impact )?energy|(kerb)?schlag(arbeit|energie)( k[uv] ?[28]?)?|k[uv] ?[28]?", _scaled({"|j|nm": 1})
    ),
    "release_angle_deg": Role(r"(release|start) angle|(fall|auslöse|start)winkel|α|alpha", _ANGLE),
    "rise_angle_deg": Role(r"rise angle|steigwinkel|β|beta", _ANGLE),
}

_UNITS = {unit for role in ROLES.values() for unit in role.units or ()} - {"", "1", "n", "nf", "k", "cycles", "zyklen"}
_LAST_WORD = re.compile(
    r"(.+?)[ ,/]+(?:in )?(" + "|".join(re.escape(unit) for unit in sorted(_UNITS, key=len, reverse=True)) + ")"
)


def plain_words(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).lower().replace("_", " ").split())


def heading_of(table: Table, column: int, name: str) -> tuple[str, str]:
    """The words and the unit of a heading such as amplitude_mpa, Amplitude in MPa, or σa [N/mm²]."""
    words, unit = map(plain_words, split_unit(name))
    if suffixed := _LAST_WORD.fullmatch(words) or re.fullmatch(
        r"(force|load|kraft|temperature?) (?:in )?([nk])", words
    ):
        words, unit = suffixed[1], unit or suffixed[2]
    unit = (unit or plain_words(table.units[column])).removeprefix("in ").replace("m^", "m")
    return re.sub(r"\W+", " ", words).strip(), unit


def is_unit(text: str) -> bool:
    """Brackets may also hold a symbol or a remark, as in Amplitude (nominal)."""
    return text in _UNITS or bool(
        re.search(r"\d|/|^(k?n ?m{0,2}|bar|kp|lbf|ft.?lbf?|tsd\.?|million.*|thousand.*)$", text)
    )
