"""The basic rating life of a deep groove ball bearing."""

import math

import numpy as np

from castproof.checks.beam import Load
from castproof.checks.sheet import Sheet, safety_at
from castproof.errors import InputError
from castproof.schemas.check_results import BearingResult
from castproof.schemas.shaft import Bearing, ShaftCheck

AXIAL_SHARES = (0.025, 0.04, 0.07, 0.13, 0.25, 0.5)  # F_a / C_0
LIMITS_E = (0.22, 0.24, 0.27, 0.31, 0.37, 0.44)
AXIAL_FACTORS_Y = (2.0, 1.8, 1.6, 1.4, 1.2, 1.0)
RADIAL_FACTOR_X = 0.56
HARMLESS_AXIAL_RATIO = 0.1  # ours: of F_r. It lies below e even far outside the table
HIGHEST_LOAD_PER_RATING = 0.5  # ours


def _equivalent_load_n(sheet: Sheet, bearing: Bearing, radial_n: float, axial_n: float) -> float:
    if not axial_n:
        return sheet.step("P", "equivalent load", radial_n, "N", "F_r")
    if bearing.static_rating_n is None:
        raise InputError("bearings: the life of the bearing that takes the axial force needs its static_rating_n.")
    share = sheet.step("F_a/C_0", "related axial load", axial_n / bearing.static_rating_n, "", "F_a / C_0")
    if not AXIAL_SHARES[0] <= share <= AXIAL_SHARES[-1]:
        detail = f"F_a / C_0 = {share:.3g} is outside the table's 0.025 to 0.5. Its nearest e and Y are taken."
        matters = share > AXIAL_SHARES[-1] or axial_n > HARMLESS_AXIAL_RATIO * radial_n
        sheet.flag("bearing_axial_load", detail, needs_review=matters)
    tabled = "interpolated over F_a / C_0"
    if axial_n <= radial_n * sheet.step(
        "e", "limit of F_a / F_r", np.interp(share, AXIAL_SHARES, LIMITS_E), "", tabled
    ):
        return sheet.step("P", "equivalent load", radial_n, "N", "F_r, as F_a / F_r ≤ e")
    sheet.step("X", "radial factor", RADIAL_FACTOR_X, "", "as F_a / F_r > e")
    y = sheet.step("Y", "axial factor", np.interp(share, AXIAL_SHARES, AXIAL_FACTORS_Y), "", tabled)
    load_n = max(RADIAL_FACTOR_X * radial_n + y * axial_n, radial_n)
    return sheet.step("P", "equivalent load", load_n, "N", "X F_r + Y F_a, at least F_r")


def check_bearing(sheet: Sheet, check: ShaftCheck, name: str, bearing: Bearing, reaction: Load) -> BearingResult:
    sheet.start(f"Bearing {name}")
    sheet.place = f"Bearing {name}: "
    x, y, z = map(float, reaction.force)
    sheet.step("x", "position", bearing.position_mm, "mm")
    sheet.step("R_y", "reaction along y", y, "N", "Σ M_z = 0 about the other bearing")
    sheet.step("R_z", "reaction along z", z, "N", "Σ M_y = 0 about the other bearing")
    radial_n = sheet.step("F_r", "radial load", math.hypot(y, z), "N", "√(R_y² + R_z²)")
    axial_n = sheet.step("F_a", "axial load", abs(x), "N", "|Σ F_x|" if bearing.takes_axial else "it floats")
    sheet.figure(f"Radial load on bearing {name}", radial_n, "N")
    load_n = life_h = None
    if bearing.dynamic_rating_n and check.speed_rpm:
        rating_n = sheet.step("C", "dynamic load rating", bearing.dynamic_rating_n, "N")
        if bearing.static_rating_n:
            sheet.step("C_0", "static load rating", bearing.static_rating_n, "N")
        load_n = _equivalent_load_n(sheet, bearing, radial_n, axial_n)
        if load_n > (limit_n := min(HIGHEST_LOAD_PER_RATING * rating_n, bearing.static_rating_n or math.inf)):
            detail = f"P = {load_n:,.0f} N exceeds {limit_n:,.0f} N, the lesser of C / 2 and C_0."
            sheet.flag("bearing_load", f"{detail} The life formula does not hold for a dented raceway.")
        revolutions = 1e6 * safety_at(load_n / rating_n) ** 3
        sheet.step("L_10", "basic rating life", revolutions, "rev", "(C / P)³ · 1e6")
        hours = revolutions / (60 * sheet.step("n", "speed", check.speed_rpm, "rpm"))
        sheet.step("L_10h", "life in hours", hours, "h", "L_10 / (60 n)")
        life_h = sheet.figure(f"Life of bearing {name}", hours, "h", check.required_life_h)
        sheet.note(
            "Bearing life is that of deep groove ball bearings, at 90 % survival and always under the full load."
        )
    return BearingResult(
        name=name,
        position_mm=bearing.position_mm,
        reaction_n=(x, y, z),
        radial_n=radial_n,
        axial_n=axial_n,
        equivalent_load_n=load_n,
        life_h=life_h,
    )
