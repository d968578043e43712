"""Figures as results state them in words. None is rounded onto the limit that it has missed."""

import math
from collections.abc import Iterable


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def place(point_mm: Iterable[float]) -> str:
    return f"({', '.join(f'{round(coordinate, 1) + 0.0:.1f}' for coordinate in point_mm)}) mm"


def ratio(utilisation: float) -> str:
    return f"{max(utilisation, 1.001) if utilisation > 1 else utilisation:.3f}"


def percent(share: float) -> str:
    """Rounded down."""
    return f"{math.floor(share * 10_000 + 1e-9) / 100:g} %"
