"""Numbers as a report prints them."""

from collections.abc import Iterable

from castproof.engine.words import ratio
from castproof.report.document import Formula


def figures(value: float, digits: int = 5) -> str:
    """With so many significant figures; for a Formula."""
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    if exponent:
        power = f"10^{{{int(exponent)}}}"
        mantissa = power if mantissa == "1" else f"{mantissa}·{power}"
    return mantissa.replace("-", "−")


def factor(value: float, digits: int = 5) -> str:
    """In brackets where it is negative."""
    return f"({figures(value, digits)})" if value < 0 else figures(value, digits)


def listed(values: Iterable[float], decimals: int) -> str:
    return f"({', '.join(f'{value:z.{decimals}f}' for value in values)})".replace("-", "−")


def utilisation(value: float) -> str:
    return ratio(value) if value < 1000 else f"{value:.0f}"


def volume(volume_mm3: float) -> str:
    amount, unit = (volume_mm3 / 1000, "cm³") if volume_mm3 >= 10_000 else (volume_mm3, "mm³")
    return f"{amount:,.0f}\u00a0{unit}" if amount >= 100 else f"{amount:.3g}\u00a0{unit}"


def life(value: float | str, unit: str) -> Formula:
    amount = "over 10^{12}" if isinstance(value, str) else figures(value, 2)
    return Formula(f"{amount} {unit}")
