"""A material, the nodular iron that has all that a release needs, and the built-in ones."""

from collections.abc import Iterable
from functools import cache
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from castproof.errors import InputError
from castproof.schemas.base import Name, Number
from castproof.schemas.material_values import MaterialValues, MeasuredCurve, Strength
from castproof.schemas.names import name_key, nearest_names

IRON_DENSITIES = (6.8, 7.4)

Source = Annotated[str, Field(min_length=1, max_length=1000, pattern=r"^[^\x00-\x1f\x7f-\x9f]*$")]


class NamedValues(MaterialValues):
    name: Name
    sources: dict[Name, Source] = Field({}, description="Where each value comes from, by the value's name.")

    @model_validator(mode="after")
    def _sources_name_values(self) -> Self:
        if stray := [name for name in self.sources if name not in self.given_values()]:
            raise ValueError(f"sources names {stray[0]!r}, but no such value is given")
        return self

    def given_values(self) -> dict[str, object]:
        return {name: value for name in MaterialValues.model_fields if (value := getattr(self, name)) is not None}


class DataSheet(NamedValues):
    """A material, which may lack what a release needs."""

    revision: Annotated[int, Field(ge=1, le=10**9, strict=True)] | None = None

    def lacks(self) -> list[str]:
        """What is missing for a release."""
        missing = [name for name in ("density_g_cm3", "yield_strength_mpa") if getattr(self, name) is None]
        if self.reversed_curve is None:
            missing.append("reversed_curve (measured at R = -1)")
        if self.pulsating_curve is None and self.mean_stress_sensitivity is None:
            missing.append("pulsating_curve (measured at R = 0) or mean_stress_sensitivity")
        if self.density_g_cm3 is not None and not IRON_DENSITIES[0] <= self.density_g_cm3 <= IRON_DENSITIES[1]:
            missing.append("the density of a nodular iron, {} to {} g/cm³".format(*IRON_DENSITIES))
        return missing

    def for_release(self) -> "Material":
        if missing := self.lacks():
            raise InputError(
                f"No casting can be assessed with the material {self.name!r}. It lacks {'; '.join(missing)}. "
                "Give a nodular iron that has these."
            )
        return Material(**{name: getattr(self, name) for name in Material.model_fields})


class Material(DataSheet):
    """A nodular iron with all that a release needs."""

    density_g_cm3: Annotated[Number, Field(ge=IRON_DENSITIES[0], le=IRON_DENSITIES[1])]
    yield_strength_mpa: Strength = Field(description="Rp0.2 in the core.")
    reversed_curve: MeasuredCurve = Field(description="At R = -1.")

    @model_validator(mode="after")
    def _knows_its_mean_stress_sensitivity(self) -> Self:
        if self.pulsating_curve is None and self.mean_stress_sensitivity is None:
            raise ValueError("give either a measured pulsating_curve (R = 0) or mean_stress_sensitivity")
        return self


class NewMaterial(NamedValues):
    """The next revision of a name. Fits replace what based_on has, and the values given here replace both."""

    based_on: Name | None = Field(None, description="A material's id or name. Without it, no value is inherited.")
    fits: Annotated[list[Name], Field(max_length=20, description="The ids of fits.")] = []
    source: Source | None = Field(None, description="For each value given here that `sources` does not name.")


BLEICHER = "C. Bleicher 2016, Fraunhofer LBF report FB-246"
NOMINAL = "Nominal value of the grade, not measured"

# Density, Rp0.2 and Rm in the core, E, N_k, then σ_k and k at R = -1 and at R = 0.
_REFERENCE_IRONS = {
    "EN-GJS-400-18U-LT": (7.10, 233, 352, 168, 1.58e6, (142, 6.52), (94, 8.55)),
    "EN-GJS-450-18": (7.07, 318, 431, 167, 2.00e6, (166, 7.03), (115, 11.28)),
    "EN-GJS-700-2": (7.16, 492, 566, 164, 1.00e6, (183, 4.94), (122, 5.37)),
}
# σ'_f, b, ε'_f, c, K' and n' of the 15 mm specimens from the core.
_STRAIN_LIFE = {
    "EN-GJS-400-18U-LT": (640.7, -0.09687, 0.1423, -0.6562, 854.4, 0.1476),
    "EN-GJS-450-18": (821.9, -0.1033, 0.4980, -0.8153, 897.8, 0.1267),
    "EN-GJS-700-2": (1207, -0.1257, 0.07782, -0.5974, 2065, 0.2105),
}
_DESIGN_VALUES = (
    "tensile_strength_mpa",
    "yield_strength_mpa",
    "elongation_pct",
    "modulus_gpa",
    "bending_fatigue_limit_mpa",
    "notched_bending_fatigue_limit_mpa",
    "torsion_fatigue_limit_mpa",
)
_DESIGN_GRADES = {
    "EN-GJS-800-8": (800, 500, 8, 170, 375, 225, None),
    "EN-GJS-1000-5": (1000, 700, 5, 168, 425, 260, None),
    "EN-GJS-1200-2": (1200, 850, 2, 167, None, None, None),
    "EN-GJS-1400-1": (1400, 1100, 1, 165, None, None, None),
    "S235JR": (360, 235, None, 210, 180, None, 105),
    "34CrMo4": (1000, 800, None, 210, 480, None, None),
}
REFERENCE_NAMES = tuple(_REFERENCE_IRONS)


def _sheet(name: str, source: str, **values: Any) -> DataSheet:
    known = {field: value for field, value in values.items() if value is not None}
    return DataSheet(name=name, revision=1, sources=dict.fromkeys(known, source), **known)


def _strain_life(name: str, modulus_gpa: float) -> dict[str, Any]:
    sigma_f_mpa, b, *others = _STRAIN_LIFE[name]
    curve = dict(zip(("epsilon_f", "c", "k_prime_mpa", "n_prime"), others, strict=True))
    return {**curve, "modulus_gpa": modulus_gpa, "elastic_parts": [{"sigma_f_mpa": sigma_f_mpa, "b": b}]}


@cache
def built_in_materials() -> tuple[DataSheet, ...]:
    irons = [
        _sheet(
            name,
            BLEICHER,
            density_g_cm3=density,
            yield_strength_mpa=yield_strength,
            tensile_strength_mpa=tensile_strength,
            modulus_gpa=modulus,
            strain_life=_strain_life(name, modulus),
            **{
                field: {"knee_amplitude_mpa": amplitude, "knee_cycles": knee_cycles, "slope_k": k}
                for field, (amplitude, k) in zip(("reversed_curve", "pulsating_curve"), curves, strict=True)
            },
        )
        for name, (density, yield_strength, tensile_strength, modulus, knee_cycles, *curves) in _REFERENCE_IRONS.items()
    ]
    grades = [
        _sheet(name, NOMINAL, **dict(zip(_DESIGN_VALUES, row, strict=True))) for name, row in _DESIGN_GRADES.items()
    ]
    return (*irons, *grades)


def find_built_in(name: str) -> DataSheet | None:
    return next((sheet for sheet in built_in_materials() if name_key(sheet.name) == name_key(name)), None)


def unknown_material(name: str, own_names: Iterable[str] = ()) -> str:
    """The refusal of a name. It offers the nearest names, and never picks one."""
    near = nearest_names(name, [*(sheet.name for sheet in built_in_materials()), *own_names])
    offer = f" The nearest names: {', '.join(near)}." if near else ""
    return (
        f"The material {name[:200]!r} is not known.{offer} Use one of the tested irons "
        f"({', '.join(REFERENCE_NAMES)}), or give your own iron with its density, yield strength and measured curves."
    )


def built_in_material(name: str) -> DataSheet:
    if sheet := find_built_in(name):
        return sheet
    raise InputError(unknown_material(name))


def reference_material(name: str) -> Material:
    """One of the built-in irons that a casting can be assessed with."""
    return built_in_material(name).for_release()
