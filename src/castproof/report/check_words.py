"""A check's result in words and figures, for the terminal and the calculation sheet alike."""

import math

from castproof.engine.words import counted
from castproof.schemas.check_results import CheckResult, Figure

TITLES = {"fkm": "FKM fatigue strength", "notch-strain": "Notch strain", "shaft": "Shaft on two bearings"}
TONES = {"passed": "release", "failed": "reject", "review": "review"}


def number(value: float | None, unit: str = "") -> str:
    """Four significant figures, and whole numbers in full."""
    if value is None:
        return "over 1e12" if unit == "cycles" else "no limit"
    if not 1e-3 <= abs(value) < 1e7 and value:
        mantissa, exponent = f"{value:.3e}".split("e")
        return f"{float(mantissa):g}e{int(exponent)}"
    if abs(value) >= 999.95:
        return f"{value:,.0f}"
    return f"{value:z.0f}" if value == round(value) else f"{value:z#.4g}"


def reached(figure: Figure) -> str:
    """Never rounded up onto a requirement that it has missed."""
    value = figure.value
    if figure.met is False and value and figure.required and float(f"{value:.4g}") >= figure.required:
        step = 10.0 ** (math.floor(math.log10(value)) - 3)
        value = math.floor(value / step) * step
    return f"{number(value, figure.unit)} {figure.unit if value is not None or figure.unit == 'cycles' else ''}".strip()


def demand(figure: Figure) -> str:
    if figure.required is None:
        return ""
    return f"{'meets' if figure.met else 'MISSES'} the required {figure.required:,.10g} {figure.unit}".strip()


def outcome_line(result: CheckResult) -> str:
    missed = sum(figure.met is False for figure in result.figures)
    doubts = sum(flag.needs_review for flag in result.flags)
    required = any(figure.required for figure in result.figures)
    parts = [f"{counted(missed, 'requirement')} {'is' if missed == 1 else 'are'} missed."] if missed else []
    if doubts:
        parts.append("Input lies outside a formula's range: see the flags.")
    if not parts and required:
        parts.append("Every stated requirement is met.")
    return " ".join(parts if required else [*parts, "No requirement was stated, and none is assumed."])
