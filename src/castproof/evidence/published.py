"""The specimens of Bleicher 2016. See specimens/README.md."""

import csv
from importlib.resources import files
from typing import NamedTuple

from castproof.schemas.specimens import ShrinkageTest, WeighedSpecimen

CREDIT = "Specimen data: C. Bleicher, Fraunhofer LBF report FB-246 (2016), model-transcribed."


class Run(NamedTuple):
    """A test at R = -1 that broke in the gauge, on a specimen whose density was weighed."""

    test: ShrinkageTest
    cc_class: int
    h_class: int


def _rows(name: str) -> list[tuple[int, dict[str, str]]]:
    text = (files(__package__) / "specimens" / name).read_text(encoding="utf-8")
    return list(enumerate(csv.DictReader(text.splitlines()), 1))


def shrinkage_runs() -> list[Run]:
    fields = ("specimen", "material", "density_g_cm3", "modulus_gpa", "amplitude_mpa", "cycles", "outcome")
    return [
        Run(
            ShrinkageTest.model_validate({"row": number, "stress_ratio": -1} | {name: row[name] for name in fields}),
            cc_class=int(row["astm_class"].removeprefix("Cc-")),
            h_class=int(row["h_class"].removeprefix("H-")),
        )
        for number, row in _rows("shrinkage_specimens.csv")
        if row["outcome"] == "fracture" and row["fracture_in_gauge"] == "true" and row["density_g_cm3"]
    ]


def weighed_specimens(without_material: str | None = None) -> list[WeighedSpecimen]:
    """Those of 15 mm, the size that was tested with shrinkage."""
    return [
        WeighedSpecimen(
            row=number, density_g_cm3=float(row["density_g_cm3"]), modulus_gpa=float(row["modulus_mean_gpa"])
        )
        for number, row in _rows("modulus_density.csv")
        if row["diameter_mm"] == "15" and row["density_g_cm3"] and row["material"] != without_material
    ]
