"""Each method's utilisation of one stress cycle. All share the engine's curves and its Haigh diagram."""

from collections.abc import Iterator
from typing import NamedTuple

from castproof.engine.strength import Strength, iron_of
from castproof.fatigue.curves import Curve, damage_per_cycle, mean_stress_sensitivity, strength_mpa
from castproof.fatigue.mean_stress import equivalent_amplitude_mpa
from castproof.schemas.material import Material
from castproof.schemas.spot import Method, MethodResult, SkippedMethod, Spot
from castproof.spot.class_curves import CC_CLASSES, H_CLASSES, H_CLASSES_ON_NET_SECTION, ClassCurve
from castproof.spot.gl_levels import gl_curve

LONGEST_LIFE_CYCLES = 1e12


class Cycle(NamedTuple):
    amplitude_mpa: float
    mean_mpa: float
    cycles: float


def _rate(
    method: Method, cycle: Cycle, curve: Curve, sensitivity: float, factor: float, **factors: float
) -> MethodResult:
    equivalent_mpa = equivalent_amplitude_mpa(cycle.amplitude_mpa, cycle.mean_mpa, sensitivity)
    curve_mpa = strength_mpa(curve, cycle.cycles)
    utilisation, damage = factor * equivalent_mpa / curve_mpa, damage_per_cycle(curve, factor * equivalent_mpa)
    return MethodResult(
        method=method,
        allowable_amplitude_mpa=cycle.amplitude_mpa / utilisation,
        utilisation=utilisation,
        life_cycles=1 / damage if damage * LONGEST_LIFE_CYCLES >= 1 else "over 1e12",
        factors=factors
        | {
            "mean_stress_sensitivity": sensitivity,
            "equivalent_amplitude_mpa": equivalent_mpa,
            "strength_mpa": curve_mpa,
        },
    )


def by_density(cycle: Cycle, strength: Strength, indicated_g_cm3: float | None) -> MethodResult:
    """indicated_g_cm3 is None for metal without an indication."""
    factors = {"notch_factor": 1.0, "safety_factor": strength.sound_factor(masked=False)}
    if indicated_g_cm3 is not None:
        factors = {
            "modulus_gpa": float(strength.lines.modulus_gpa(indicated_g_cm3, strength.material.density_g_cm3)),
            "notch_factor": float(strength.notch_factor(indicated_g_cm3)),
            "safety_factor": strength.policy.safety_factor_indicated,
        }
    iron, factor = iron_of(strength.material), factors["notch_factor"] * factors["safety_factor"]
    return _rate("density", cycle, iron.reversed_curve, mean_stress_sensitivity(iron, cycle.cycles), factor, **factors)


def _by_class(method: Method, cycle: Cycle, material: Material, curve: ClassCurve) -> MethodResult:
    """The class curves are at R = -1, so mean stress takes the sound iron's sensitivity (our rule)."""
    sensitivity = mean_stress_sensitivity(iron_of(material), cycle.cycles)
    return _rate(method, cycle, curve.design_curve(), sensitivity, 1.0, **curve._asdict())


def _by_gl_level(cycle: Cycle, material: Material, spot: Spot) -> MethodResult | SkippedMethod:
    level, tensile_mpa = spot.gl_level or spot.cc_class, spot.tensile_strength_mpa or material.tensile_strength_mpa
    if not (level and tensile_mpa and spot.gamma_m and spot.roughness_rz_um):
        given = {
            "gl_level or cc_class": level,
            "gamma_m": spot.gamma_m,
            "roughness_rz_um": spot.roughness_rz_um,
            "tensile_strength_mpa": tensile_mpa,
        }
        return SkippedMethod(method="gl_level", needs=", ".join(name for name, value in given.items() if not value))
    gl = gl_curve(tensile_mpa, spot.roughness_rz_um, level, spot.gamma_m, spot.wall_thickness_mm)
    return _rate(
        "gl_level",
        cycle,
        gl.curve,
        gl.sensitivity,
        1.0,
        level=level,
        gamma_m=spot.gamma_m,
        roughness_factor=gl.roughness_factor,
        thickness_factor=gl.thickness_factor,
        knee_amplitude_mpa=gl.curve.knee_amplitude_mpa,
        knee_cycles=gl.curve.knee_cycles,
        slope_k=gl.curve.slope,
    )


def by_older_methods(cycle: Cycle, material: Material, spot: Spot) -> Iterator[MethodResult | SkippedMethod]:
    h_classes = H_CLASSES_ON_NET_SECTION if spot.net_section else H_CLASSES
    classes: dict[Method, ClassCurve | None] = {
        "cc_class": CC_CLASSES.get(spot.cc_class or 0),
        "h_class": h_classes.get(spot.h_class or 0),
    }
    for method, curve in classes.items():
        yield _by_class(method, cycle, material, curve) if curve else SkippedMethod(method=method, needs=method)
    yield _by_gl_level(cycle, material, spot)
