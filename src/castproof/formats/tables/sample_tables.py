"""A table of weighed samples, each with its signal."""

import unicodedata
from pathlib import Path

import numpy as np

from castproof.errors import InputError
from castproof.formats.tables.reading import read_table
from castproof.formats.tables.table import Table
from castproof.schemas.calibration import MAX_SAMPLES, SAMPLE_DENSITIES_G_CM3, Sample

_DENSITY = r"density|dichte|^(rho|ρ)( w| k?g c?m3)?$"
_SIGNAL = r"signal|back ?wall|r(ü|ue)ckwand|amplitude|echo|^(rho|ρ) ?r\b"
_NAME = r"^(name|sample|specimen|probe|id|nr|no)( (name|id|nr|no))?$"


def read_samples(path: Path, name: str) -> list[Sample]:
    """From the columns signal and density_g_cm3, or their usual English and German names."""
    table = read_table(path, name)
    if not 3 <= len(table.lines) <= MAX_SAMPLES:
        raise InputError(f"{name} holds {len(table.lines):,} samples. A calibration takes from 3 to {MAX_SAMPLES:,}.")
    signal, density = _column(table, _SIGNAL, "signal"), _column(table, _DENSITY, "density_g_cm3")
    if signal == density:
        raise table.heading_refusal("name one column signal, and another density_g_cm3.")
    heading = unicodedata.normalize("NFKC", f"{table.names[density]} {table.unit(density)}").lower()
    densities = table.numbers(density) / (1000 if "kg" in heading and "dm3" not in heading else 1)
    low, high = SAMPLE_DENSITIES_G_CM3
    if (is_odd := (densities < low) | (densities > high)).any():
        row = int(np.argmax(is_odd))
        cause = f"{densities[row]:g} g/cm³ is no density of iron. If it is in kg/m³, say so in the heading."
        raise table.refusal(row, density, cause)
    signals = table.numbers(signal)
    if (is_odd := np.abs(signals) > 1e12).any():
        raise table.refusal(int(np.argmax(is_odd)), signal, "the signal is beyond ±1e12. Correct it.")
    named = table.matching(_NAME)
    names = [" ".join(text.split()) for text in table.texts(named[0])] if named else [""] * len(signals)
    return [
        Sample(signal=value, density_g_cm3=weighed, name="".join(filter(str.isprintable, text))[:200] or None)
        for value, weighed, text in zip(signals.tolist(), densities.tolist(), names, strict=True)
    ]


def _column(table: Table, pattern: str, usual: str) -> int:
    found = table.matching(f"^{usual.replace('_', ' ')}$") or table.matching(pattern)
    if len(found) != 1:
        raise table.heading_refusal(f"name exactly one column {usual}. {table.offer()}")
    return found[0]
