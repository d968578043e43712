"""The size effect by the highly stressed volume (Bleicher 2016, 5.1.3.2): σ_2 = σ_1 (V_1 / V_2)^ν, piece by piece."""

from collections.abc import Sequence

import numpy as np

from castproof.errors import InputError
from castproof.fatigue.curves import Curve, strength_mpa
from castproof.lab.sorting import Sorted
from castproof.schemas.fit_settings import SizeEffectSettings
from castproof.schemas.fits import SizeCurve, SizeEffectFit, SizePoint
from castproof.schemas.specimens import SizeTest

MOST_CURVES = 24
_CURVE = ("kt", "knee_amplitude_mpa", "knee_cycles", "slope_k")


def _point(test: SizeTest, cycles: float | None) -> SizePoint:
    amplitude_mpa = test.local_amplitude_mpa
    if cycles:
        kt, *curve = (getattr(test, name) for name in _CURVE)
        amplitude_mpa = kt * strength_mpa(Curve(*curve), cycles)
    return SizePoint(row=test.row, volume_mm3=test.volume_mm3, local_amplitude_mpa=amplitude_mpa)


def _curve(tests: list[SizeTest], cycles: float | None, volume_mm3: float | None) -> SizeCurve:
    points = sorted((_point(test, cycles) for test in tests), key=lambda point: point.volume_mm3)
    volumes, amplitudes = np.log([(point.volume_mm3, point.local_amplitude_mpa) for point in points]).T
    if (same := np.flatnonzero(np.diff(volumes) < 0.01)).size:
        first, second = points[same[0] : same[0] + 2]
        raise InputError(f"Rows {first.row} and {second.row} have the same volume. Give one strength for each size.")
    exponents = -np.diff(amplitudes) / np.diff(volumes)
    amplitude_mpa, extrapolated = None, False
    if volume_mm3:
        # Outside the tested sizes strength may fall on, but never rises (our rule).
        beyond = max(np.log(volume_mm3) - volumes[-1], 0) * max(exponents[-1], 0)
        amplitude_mpa = np.exp(np.interp(np.log(volume_mm3), volumes, amplitudes) - beyond)
        extrapolated = not points[0].volume_mm3 <= volume_mm3 <= points[-1].volume_mm3
    return SizeCurve(
        material=tests[0].material,
        stress_ratio=tests[0].stress_ratio,
        points=points,
        exponents=list(exponents),
        local_amplitude_mpa=amplitude_mpa,
        extrapolated=extrapolated,
    )


def fit_size_effect(tests: Sequence[SizeTest], settings: SizeEffectSettings) -> SizeEffectFit:
    """One curve for each material and stress ratio."""
    from_curves = any(all(getattr(test, name) is not None for name in _CURVE) for test in tests)
    rows = Sorted(tests, "volume_mm3", *(_CURVE if from_curves else ["local_amplitude_mpa"]))
    if not from_curves and settings.cycles != SizeEffectSettings().cycles:
        raise InputError(f"To compare at {settings.cycles:g} cycles, the table needs the columns {', '.join(_CURVE)}.")
    groups: dict[object, list[SizeTest]] = {}
    for test in rows.used:
        groups.setdefault((test.material, test.stress_ratio), []).append(test)
    rows.leave_out(
        "the only size of its material and stress ratio", lambda test: len(groups[test.material, test.stress_ratio]) < 2
    )
    if not rows.used:
        raise rows.refusal(
            "The size effect needs the strengths of at least two sizes, at one material and stress ratio."
        )
    cycles = settings.cycles if from_curves else None
    curves = [_curve(group, cycles, settings.volume_mm3) for group in groups.values() if len(group) > 1]
    if len(curves) > MOST_CURVES:
        raise InputError(
            f"The table holds {len(curves)} curves, over the limit of {MOST_CURVES}. Select some with `where`."
        )
    notes = []
    if any(curve.extrapolated for curve in curves):
        notes.append(
            "The volume is outside the tested sizes. Above them the last ν goes on; below, the strength is held."
        )
    if any(exponent < 0 for curve in curves for exponent in curve.exponents):
        notes.append(
            "A larger size is stronger than a smaller one, so ν is below 0. That is scatter: do not rely on it."
        )
    return SizeEffectFit(
        cycles=cycles, volume_mm3=settings.volume_mm3, used=curves, left_out=rows.left_out, notes=notes
    )
