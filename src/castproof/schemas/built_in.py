"""The built-in materials."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from castproof.errors import InputError
from castproof.schemas.material import DataSheet, Material
from castproof.schemas.names import name_key, nearest_names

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
    raise InputError(f"{unknown_material(name)} For a material that a server holds, give --server.")


def reference_material(name: str) -> Material:
    """One of the built-in irons that a casting can be assessed with."""
    return built_in_material(name).for_release()
