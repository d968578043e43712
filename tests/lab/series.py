"""The published series, and small tables of tests."""

import csv
from pathlib import Path

import numpy as np

import castproof.evidence
from castproof.local.lab import fit_table
from castproof.schemas.fit_kinds import KINDS, Selection

SPECIMENS = Path(castproof.evidence.__file__).with_name("specimens")
AS_PUBLISHED = ["excluded_by_source=false", "omitted_from_published_fit_inferred=false"]
# Ten tests in their order, with 1, 1 and 3 run-outs on 170, 185 and 200 MPa.
STAIRCASE = list(zip((200, 215, 200, 185, 170, 185, 200, 215, 200, 215), "oxxxoooxox", strict=True))


def published(name):
    with (SPECIMENS / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def fit(kind, path, where=(), columns=(), **settings):
    path = path if isinstance(path, Path) else SPECIMENS / path
    return fit_table(kind, path, Selection(where=where, columns=columns), KINDS[kind].settings(**settings))


def write(path, heading, rows):
    path.write_text("\n".join([heading, *(",".join(map(str, row)) for row in rows)]) + "\n", encoding="utf-8")
    return path


def sn_rows(series):
    return [
        (t["amplitude_mpa"], t["cycles"], t["outcome"])
        for t in published("sound_sn_tests.csv")
        if t["series"] == series
    ]


def ramp_strain_pct(stress_mpa, modulus_gpa, noise=0.0, seed=0):
    """Ramberg and Osgood, with a little yielding from about 50 MPa on."""
    strain = stress_mpa / (1000 * modulus_gpa) + np.sign(stress_mpa) * (np.abs(stress_mpa) / 290) ** 7.5
    return 100 * (strain + np.random.default_rng(seed).normal(0, noise, len(stress_mpa)))


def transition_rows(seed=1, noise_j=0.0):
    """Shelves of 4 and 18 J, with the transition at -32 °C."""
    at_c = np.repeat([-90, -60, -40, -20, 0, 30], 3)
    energy_j = 11 + 7 * np.tanh((at_c + 32) / 18) + np.random.default_rng(seed).normal(0, noise_j, len(at_c))
    return list(zip(at_c, energy_j, strict=True))
