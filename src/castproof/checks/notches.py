"""Notches in a round bar: form factors, stress gradients, and the fatigue notch factor of all that overlap."""

import math
from collections.abc import Callable
from typing import NamedTuple

from castproof.checks.sheet import Sheet
from castproof.errors import InputError
from castproof.schemas.check_parts import (
    CirclipGroove,
    GivenFormFactor,
    GivenNotchFactor,
    Groove,
    Notch,
    RoundSection,
    Shoulder,
    Undercut,
)
from castproof.schemas.check_results import StressKind

SHARPEST_RADIUS_PER_DEPTH = 0.03
SHALLOWEST_DIAMETER_RATIO = 0.98
HIGHEST_FORM_FACTOR = 6.0
NARROWEST_WIDTH_PER_DEPTH = 1.4

# A, B, C and z of K_t = 1 + (A r/t + B (r/d)(1 + 2r/d)² + C (r/t)^z d/D)^-½ (DIN 743-2, whose B is half of this).
_SHAPES: dict[str, dict[str, tuple[float, float, float, int]]] = {
    "shoulder": {"tension": (0.62, 7, 0, 0), "bending": (0.62, 11.6, 0.2, 3), "torsion": (3.4, 38, 1, 2)},
    "groove": {"tension": (0.22, 2.74, 0, 0), "bending": (0.2, 5.5, 0, 0), "torsion": (0.7, 20.6, 0, 0)},
}
# a and b of K_t = a + b √(t/r), as in the rectangular groove of DIN 743-2, 4.2.4.
_CIRCLIP = {"tension": (1.27, 1.17), "bending": (1.14, 1.08), "torsion": (1.48, 0.45)}


class NotchRoot(NamedTuple):
    """A notch under one kind of stress."""

    form_factor: float
    radius_mm: float
    depth_mm: float | None


def is_shear(stress: StressKind) -> bool:
    return stress in ("shear", "torsion")


def _form_factor(
    sheet: Sheet, symbol: str, shape: str, stress: StressKind, r: float, d: float, outer: float, letter: str = "d"
) -> float:
    a, b, c, z = _SHAPES[shape][stress]
    t = (outer - d) / 2
    factor = 1 + (a * r / t + b * r / d * (1 + 2 * r / d) ** 2 + c * (r / t) ** z * d / outer) ** -0.5
    last = f" + {c:g} (r/t){'²³'[z - 2]} {letter}/D" if c else ""
    formula = f"1 + ({a:g} r/t + {b:g} (r/{letter})(1 + 2r/{letter})²{last})^(-1/2)"
    faults = {
        f"r/t = {r / t:.3g} is below {SHARPEST_RADIUS_PER_DEPTH}": r / t < SHARPEST_RADIUS_PER_DEPTH,
        f"d/D = {d / outer:.4g} is above {SHALLOWEST_DIAMETER_RATIO}": d / outer > SHALLOWEST_DIAMETER_RATIO,
        f"K_t = {factor:.3g} in {stress} is above {HIGHEST_FORM_FACTOR:g}": factor > HIGHEST_FORM_FACTOR,
    }
    for fault in filter(faults.get, faults):
        sheet.flag("form_factor", f"{fault}, outside the range of the {shape}'s form factor.")
    return sheet.step(symbol, f"form factor of the {shape}", factor, "", formula)


def _undercut_form_factor(sheet: Sheet, notch: Undercut, stress: StressKind, root_mm: float) -> float:
    seat, outer = notch.seat_diameter_mm, notch.outer_diameter_mm
    shoulder, groove = (
        _form_factor(sheet, symbol, shape, stress, notch.radius_mm, seat, outer, "D_1")
        for symbol, shape in (("K_t,s", "shoulder"), ("K_t,g", "groove"))
    )
    factor = shoulder + (groove - shoulder) * math.sqrt((seat - root_mm) / (outer - root_mm))
    formula = "K_t,s + (K_t,g - K_t,s) √((D_1 - d) / (D - d))"
    return sheet.step("K_t", "form factor of the undercut", factor, "", formula)


def _given(notch: GivenFormFactor | GivenNotchFactor, stress: StressKind) -> float:
    if (factor := getattr(notch, stress)) is None:
        raise InputError(f"notches: the {notch.kind} has no value for {stress}. Give it one, or 1 for no effect.")
    return float(factor)


def _shape_root(sheet: Sheet, notch: Shoulder | Groove | Undercut, stress: StressKind, d: float) -> NotchRoot:
    outer = sheet.step("D", "outer diameter", notch.outer_diameter_mm, "mm")
    r = sheet.step("r", "notch radius", notch.radius_mm, "mm")
    if isinstance(notch, Undercut):
        seat = sheet.step("D_1", "diameter of the seat", notch.seat_diameter_mm, "mm")
        t = sheet.step("t", "notch depth", (outer - seat) / 2, "mm", "(D - D_1) / 2")
        factor = _undercut_form_factor(sheet, notch, stress, d)
    else:
        t = sheet.step("t", "notch depth", (outer - d) / 2, "mm", "(D - d) / 2")
        factor = _form_factor(sheet, "K_t", notch.kind, stress, r, d, outer)
    return NotchRoot(factor, r, t)


def notch_shape(sheet: Sheet, notch: Notch, stress: StressKind, diameter_mm: float) -> NotchRoot:
    assert not isinstance(notch, GivenNotchFactor)
    if isinstance(notch, GivenFormFactor):
        r = sheet.step("r", "notch radius", notch.radius_mm, "mm")
        return NotchRoot(sheet.step("K_t", "form factor", _given(notch, stress)), r, None)
    if isinstance(notch, CirclipGroove):
        outer = sheet.step("D", "outer diameter", notch.outer_diameter_mm, "mm")
        t = sheet.step("t", "notch depth", (outer - diameter_mm) / 2, "mm", "(D - d) / 2")
        width = sheet.step("s", "width of the groove", notch.width_mm, "mm")
        r = sheet.step("r", "notch radius", width / 10, "mm", "0.1 s")
        a, b = _CIRCLIP[stress]
        factor = sheet.step("K_t", "form factor", a + b * math.sqrt(t / r), "", f"{a:g} + {b:g} √(10 t/s)")
        if width < NARROWEST_WIDTH_PER_DEPTH * t:
            detail = f"s/t = {width / t:.3g} is below {NARROWEST_WIDTH_PER_DEPTH}"
            sheet.flag("form_factor", f"{detail}, outside the range of the circlip groove's form factor.")
        return NotchRoot(factor, r, t)
    return _shape_root(sheet, notch, stress, diameter_mm)


def notch_gradient(sheet: Sheet, notch: Notch, root: NotchRoot, stress: StressKind, diameter_mm: float) -> float:
    """G(r). A notch of unknown shape counts as a deep groove, which has the least."""
    steepness = (1.15 if isinstance(notch, Shoulder | Undercut) else 1.0) * (1 if is_shear(stress) else 2)
    relief, formula = 0.0, f"{steepness:g} / r"
    if not is_shear(stress) and root.depth_mm is not None:
        is_shallow = root.depth_mm / diameter_mm <= 0.25
        relief = 1 / (4 * math.sqrt(root.depth_mm / root.radius_mm) + 2) if is_shallow else 0.0
        sheet.step(
            "φ", "term of a shallow notch", relief, "", "1 / (4 √(t/r) + 2)" if is_shallow else "0 for t/d > 0.25"
        )
        formula = f"{steepness:g} (1 + φ) / r"
    return sheet.step("G(r)", "gradient of the notch", steepness * (1 + relief) / root.radius_mm, "1/mm", formula)


def measured_notch_factor(
    sheet: Sheet, notch: GivenNotchFactor, stress: StressKind, support_at: Callable[[float, str], float]
) -> float:
    """support_at gives the support factor at a gradient, under a symbol's ending."""
    if notch.radius_mm is None or notch.specimen_radius_mm is None:
        return sheet.step("K_f", "fatigue notch factor", _given(notch, stress))
    measured = sheet.step("K_f,0", "fatigue notch factor of the specimen", _given(notch, stress))
    steepness, supports = 1 if is_shear(stress) else 2, []
    for symbol, whose, radius_mm in (("r_0", "specimen", notch.specimen_radius_mm), ("r", "part", notch.radius_mm)):
        sheet.step(symbol, f"notch radius of the {whose}", radius_mm, "mm")
        gradient = sheet.step(f"G({symbol})", "gradient", steepness / radius_mm, "1/mm", f"{steepness} / {symbol}")
        supports.append(support_at(gradient, f"({symbol})"))
    moved = max(1.0, measured * supports[0] / supports[1])
    return sheet.step("K_f", "fatigue notch factor", moved, "", "K_f,0 n(r_0) / n(r), at least 1")


def overlapping(sheet: Sheet, title: str, section: RoundSection, factor_of: Callable[[Notch], float]) -> float:
    """K_f of a section with one notch or more. One whose K_f is below 1 does not relieve another."""
    if len(section.notches) == 1:
        return factor_of(section.notches[0])
    factors = []
    for number, notch in enumerate(section.notches, 1):
        sheet.start(f"{title}: notch {number}")
        factors.append(factor_of(notch))
    sheet.start(f"{title}: all notches")
    *others, largest = sorted(factors)
    combined = largest + sum(max(factor - 1, 0) for factor in others)
    return sheet.step("K_f", "fatigue notch factor of all", combined, "", "1 + Σ (K_f,i - 1)")
