"""The specimens of Bleicher 2016. See specimens/README.md."""

import csv
from importlib.resources import files
from typing import NamedTuple

from castproof.schemas.material import DataSheet
from castproof.schemas.material_values import StrainLifeCurve
from castproof.schemas.specimens import ShrinkageTest, StrainTest, WeighedSpecimen

CREDIT = "Specimen data: C. Bleicher, Fraunhofer LBF report FB-246 (2016), model-transcribed."


class Run(NamedTuple):
    """A test at R = -1 that broke in the gauge, on a specimen whose density was weighed."""

    test: ShrinkageTest
    cc_class: int
    h_class: int


class StrainSeries(NamedTuple):
    name: str
    specimens: str
    curve: StrainLifeCurve  # as published
    tests: list[StrainTest]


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


def _strain_tests(series: str) -> list[StrainTest]:
    return [
        StrainTest.model_validate(
            {
                "row": number,
                "strain_amplitude_pct": row["strain_amplitude_pct"] or None,
                "plastic_strain_amplitude_pct": row["plastic_strain_amplitude_pct"] or None,
                "amplitude_mpa": row["stress_amplitude_mpa"] or None,
                "cycles": row["cycles_to_crack"] or None,
                "outcome": "runout" if row["outcome"] == "runout" else "fracture",
            }
        )
        for number, row in _rows("strain_tests.csv")
        if row["series"] == series
    ]


def strain_series(iron: DataSheet) -> list[StrainSeries]:
    """The strain-controlled series of a built-in iron. The first is that of 15 mm, from the core."""
    return [
        StrainSeries(
            row["series"],
            f"{row['diameter_mm']} mm, {'core' if row['position'] == 'inner' else 'rim'}",
            StrainLifeCurve.model_validate(
                {name: row[name] for name in ("k_prime_mpa", "n_prime", "epsilon_f", "c")}
                | {
                    "modulus_gpa": iron.modulus_gpa,
                    "elastic_parts": [{"sigma_f_mpa": row["sigma_f_mpa"], "b": row["b"]}],
                }
            ),
            _strain_tests(row["series"]),
        )
        for _, row in _rows("strain_life_published.csv")
        if row["material"] == iron.name
    ]
