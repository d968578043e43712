"""Tells from its names and shape whether a result array is a stress tensor, and in which order."""

import re

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError

_ORDER = ("xx", "yy", "zz", "xy", "yz", "xz")
_ROW_BY_ROW = ("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz")
_AXES = str.maketrans("123", "xyz")
_MAX_ASYMMETRY = 1e-3  # of the largest value; far above rounding

_STRESS = re.compile(r"stress|spannung|sigma", re.IGNORECASE)
_NOT_STRESS = re.compile(
    r"strain|dehnung|verzerrung|epsilon|ε|gradient|displacement|verschiebung|orientation"
    r"|reaction.?force|^(u|rf|disp)$|depl$"
    r"|^(e|ee|le|me|ne|pe|the|ep(el|pl|to|th|cr))(?![a-z])|(?<![a-z])(eps|epsi)(?![a-z])",
    re.IGNORECASE,
)
_COMPONENT = re.compile(r"(.*?)[_ (\[]*([xyz]{2}|[123]{2})[)\]]?")
_NORMAL = re.compile(r"(s|sig|sigma|stress)?[_ ]?[xyz]")  # as Ansys names it: SX
_SCALAR = re.compile(r"(s|.*(?:stress|spannung|sigma).*?)[_ .-]*([xyz]{2}|[123]{2})( component)?", re.IGNORECASE)
_NUMBERED = re.compile(r"(comp(onent)?)?[_ ]*\d?")


class NoStressError(Exception):
    """An array that has a tensor's size and is something else."""


def as_stress(values: NDArray, array: str, components: list[str], name: str) -> NDArray[np.float64]:
    """The rows of values as xx, yy, zz, xy, yz, xz. Component names overrule VTK's convention."""
    says_stress = _STRESS.search(array)
    if _NOT_STRESS.search(array) and not says_stress:
        raise NoStressError
    columns = _columns(array, [component.strip().lower() for component in components], bool(says_stress), name)
    with np.errstate(invalid="ignore", over="ignore"):
        upper, lower = (
            values[:, [columns[pair[::way] if pair[::way] in columns else pair[::-way]] for pair in _ORDER]].astype(
                np.float64
            )
            for way in (1, -1)
        )
        is_finite = np.isfinite(upper) & np.isfinite(lower)
        asymmetry = np.abs(upper - lower).max(initial=0, where=is_finite)
        if asymmetry <= _MAX_ASYMMETRY * np.abs(upper).max(initial=0, where=is_finite):
            return upper / 2 + lower / 2
    if says_stress:
        raise InputError(f"The array {array!r} of {name} is not symmetric. Export the Cauchy stress.")
    raise NoStressError


def split_tensors(scalars: list[str]) -> dict[str, list[str]]:
    """The tensors that come as an array for each component, as from FreeCAD and Elmer, with those arrays in order."""
    found: dict[str, dict[str, str]] = {}
    for match in filter(None, map(_SCALAR.fullmatch, scalars)):
        found.setdefault(match[1], {})["".join(sorted(match[2].lower().translate(_AXES)))] = match[0]
    return {title: [arrays[pair] for pair in _ORDER] for title, arrays in found.items() if set(arrays) == set(_ORDER)}


def _columns(array: str, components: list[str], says_stress: bool, name: str) -> dict:
    if all(_NUMBERED.fullmatch(component) for component in components):
        return {pair: column for column, pair in enumerate(_ROW_BY_ROW if len(components) == 9 else _ORDER)}
    matches = [(column, match) for column, text in enumerate(components) if (match := _COMPONENT.fullmatch(text))]
    if not says_stress and not matches:
        raise NoStressError
    if not says_stress and any(_NOT_STRESS.search(match[1]) for _, match in matches):
        raise NoStressError
    for column, text in enumerate(components):
        if _NORMAL.fullmatch(text) and (match := _COMPONENT.fullmatch(text + text[-1])):
            matches.append((column, match))
    columns = {match[2].translate(_AXES): column for column, match in matches}
    if len(columns) < len(matches) or not all(pair in columns or pair[::-1] in columns for pair in _ORDER):
        raise InputError(
            f"The components of the array {array!r} in {name} are named {components}, which leaves their order open. "
            "Name them XX, YY, ZZ, XY, YZ and XZ."
        )
    return columns
