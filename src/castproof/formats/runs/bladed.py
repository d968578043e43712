"""The results of Bladed: for each group of outputs a header (.%41), and its values (.$41) as text or binary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.runs.channels import (
    channel_table,
    check_end,
    check_shape,
    header_count,
    header_number,
    read_array,
    read_header,
    read_text_values,
)
from castproof.formats.streams import damaged
from castproof.formats.tables.table import Table
from castproof.formats.text_lines import whole_lines

_KEYWORD = re.compile(
    r"(?m)^(FILE|ACCESS|FORM|RECL|FORMAT|CONTENT|CONFIG|NDIMENS|DIMENS|GENLAB|VARIAB|VARUNIT|VAROFFSET|VARSCALE"
    r"|AXISLAB|AXIUNIT|AXIMETH|AXIVAL|AXITICK|MIN|STEP|NVARS|HEADREC|ULOADS|MAXTIME|MINTIME|MEAN)(?=\s)"
)
_WORD = re.compile(r"'([^'\n]*)'|(\S+)")
_TEXT = re.compile(rb"[-+.0-9EeNaIinfty*\s]+")
_VALUE_TYPE = {"R*4": "<f4", "R*8": "<f8", "I*4": "<i4"}
# Bladed writes SI values, and names their dimensions.
_UNITS = {"F": "N", "L": "m", "T": "s", "M": "kg", "A": "rad", "P": "W", "N": "-"}

Fields = dict[str, list[str]]


@dataclass(frozen=True)
class _Group:
    time: NDArray[np.float64]
    names: list[str]
    units: list[str]
    values: NDArray  # (steps, channels)


def read_bladed(bundle: Bundle, pairs: Sequence[tuple[str, str]]) -> Table:
    """The time, then the channels of each pair of header and values, station by station."""
    groups: list[_Group] = []
    for header, values in pairs:
        groups.append(_read_group(bundle, header, values))
        check_shape(bundle.name, len(groups[0].time), sum(len(group.names) for group in groups))
        if not np.array_equal(groups[0].time, groups[-1].time):
            raise InputError(f"The groups of {bundle.name} differ in their time steps. Zip only those in use.")
    return channel_table(
        bundle.name,
        ["Time", *(name for group in groups for name in group.names)],
        ["s", *(unit for group in groups for unit in group.units)],
        [groups[0].time, *(column for group in groups for column in group.values.T)],
    )


def _read_group(bundle: Bundle, header_member: str, values_member: str) -> _Group:
    name = bundle.name_of(header_member)
    with bundle.open(header_member) as stream:
        fields, axes = _parse(read_header(stream, name))
    sizes = [header_count(word, "DIMENS", name) for word in fields.get("DIMENS", [])]
    if len(sizes) not in (2, 3) or len(axes) != len(sizes) - 1:
        raise damaged(name, "its dimensions do not fit its axes")
    if _first(axes[-1], "AXIUNIT") != "T" and not _first(axes[-1], "AXISLAB").lower().startswith("time"):
        raise InputError(f"{name} is no time series: it runs over {_first(axes[-1], 'AXISLAB')[:60]!r}. Name a run.")
    steps, channels = sizes[-1], sizes[0] * (sizes[1] if len(sizes) == 3 else 1)
    check_shape(name, steps, channels)
    variables, units = fields.get("VARIAB", []), [_unit(word) for word in fields.get("VARUNIT", [])]
    if len(variables) != sizes[0] or len(units) != sizes[0]:
        raise damaged(name, f"it does not name its {sizes[0]:,} variables and their units")
    for key, neutral in (("VAROFFSET", 0), ("VARSCALE", 1)):
        if any(header_number(word, key, name) != neutral for word in fields.get(key, [])):
            raise InputError(f"{name} holds scaled values ({key}), which are not read. Write them as plain numbers.")
    stations = [f"{station}-" for station in _stations(axes[0], sizes[1], name)] if len(sizes) == 3 else [""]
    values = _values(bundle, values_member, _first(fields, "FORMAT"), steps, channels)
    names = [station + variable for station in stations for variable in variables]
    return _Group(_axis_values(axes[-1], steps, name), names, units * len(stations), values)


def _parse(header: str) -> tuple[Fields, list[Fields]]:
    """The general fields, and those of each axis. A field runs on to the next keyword."""
    _, *parts = _KEYWORD.split(header)
    fields: Fields = {}
    axes: list[Fields] = []
    for key, text in zip(parts[::2], parts[1::2], strict=True):
        if key == "ULOADS":  # statistics follow
            break
        if key == "AXISLAB":
            axes.append({})
        is_of_axis = axes and (key.startswith("AXI") or key in ("MIN", "STEP"))
        (axes[-1] if is_of_axis else fields)[key] = [quoted.strip() or word for quoted, word in _WORD.findall(text)]
    return fields, axes


def _first(fields: Fields, key: str) -> str:
    return next(iter(fields.get(key, [])), "")


def _unit(dimensions: str) -> str:
    """FL is Nm, and L/TT is m/s^2."""
    if not re.fullmatch(r"[FLTMAPN/]{1,12}", dimensions):
        return dimensions
    return re.sub(r"(\w)\1*", lambda run: _UNITS[run[1]] + f"^{len(run[0])}" * (len(run[0]) > 1), dimensions)


def _axis_values(axis: Fields, count: int, name: str) -> NDArray[np.float64]:
    if "AXIVAL" not in axis:
        start, step = (header_number(_first(axis, key), key, name) for key in ("MIN", "STEP"))
        with np.errstate(over="ignore"):
            return start + step * np.arange(count)
    if len(axis["AXIVAL"]) != count:
        raise damaged(name, f"an axis does not list its {count:,} values")
    return np.array([header_number(word, "AXIVAL", name) for word in axis["AXIVAL"]])


def _stations(axis: Fields, count: int, name: str) -> list[str]:
    if "AXITICK" not in axis:
        unit = "m" if _first(axis, "AXIUNIT") == "L" else ""
        return [f"{round(value, 2)}{unit}" for value in _axis_values(axis, count, name).tolist()]
    if len(axis["AXITICK"]) != count:
        raise damaged(name, f"an axis does not list its {count:,} labels")
    return axis["AXITICK"]


def _values(bundle: Bundle, member: str, stored_as: str, steps: int, channels: int) -> NDArray:
    name = bundle.name_of(member)
    with bundle.open(member, gunzip=member.lower().endswith(".gz")) as stream:
        head = stream.peek(256)[:256]
        if stored_as not in _VALUE_TYPE or (_TEXT.fullmatch(head) and len(head.split()) > 1):
            return read_text_values(whole_lines(stream, name), steps, channels, name)
        values = read_array(stream, _VALUE_TYPE[stored_as], steps * channels, name)
        check_end(stream, name)
    return values.reshape(steps, channels)
