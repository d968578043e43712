"""The fixed-width data lines of a CalculiX result, parsed many at a time."""

import re

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Bytes = NDArray[np.uint8]

MAX_LINE_BYTES = 1000

_BLANKS = list(b" \r")
_KEY_WIDTH = 3  # " -1" or " -2"
_PADDING = b" " * 32  # lets a window reach past the last line
_POWERS_OF_TEN = np.array([float(f"1e{power}") for power in range(100)])
# A third digit belongs to the exponent unless it starts the next number.
_NUMBER = rb" *([-+]?(?>\d?[.,]\d+(?:E[-+]\d\d(?:\d(?![.,]))?)?|NAN(?:\(\w+\))?|INF(?:INITY)?))"


class LineError(Exception):
    """A data line that cannot be read, by its 0-based place among the lines given."""

    def __init__(self, index: int) -> None:
        self.index = index


def parse_values(lines: bytes, id_width: int, components: int) -> tuple[Integers, NDArray[np.float64]]:
    """The node ids and values of whole lines such as ` -1        12 1.00000E+00-2.50000E-01`."""
    text, starts, ends = _split(lines)
    _require(_keys(text, starts) == 1)
    ids, readable = _integers(text, starts + _KEY_WIDTH, id_width)
    _require(readable)
    values = _usual_numbers(text, starts + _KEY_WIDTH + id_width, ends, components)
    return ids, _any_numbers(lines, _KEY_WIDTH + id_width, components) if values is None else values


def parse_elements(lines: bytes, id_width: int) -> tuple[Integers, Integers, Integers]:
    """The type of each element that starts in these lines, its first node's place, and all node ids."""
    text, starts, ends = _split(lines)
    keys = _keys(text, starts)
    _require((keys == 1) | (keys == 2))
    heads = np.flatnonzero(keys == 1)
    types, readable = _integers(text, starts[heads] + _KEY_WIDTH + id_width, 5)
    _require(readable, heads)

    fields, rest = np.divmod((ends - starts - _KEY_WIDTH) * (keys == 2), id_width)
    _require(rest == 0)
    before = np.cumsum(fields) - fields
    line = np.repeat(np.arange(len(starts)), fields)
    ids, readable = _integers(
        text, starts[line] + _KEY_WIDTH + (np.arange(len(line)) - before[line]) * id_width, id_width
    )
    _require(readable, line)
    return types, before[heads], ids


def _split(lines: bytes) -> tuple[Bytes, Integers, Integers]:
    """The text, and where each line starts and ends without its trailing blanks."""
    text = np.frombuffer(lines + _PADDING, np.uint8)
    ends = np.flatnonzero(text == ord("\n"))
    starts = np.concatenate(([0], ends[:-1] + 1))
    _require(ends - starts <= MAX_LINE_BYTES)
    padded = np.arange(len(ends))
    while len(padded := padded[(ends[padded] > starts[padded]) & np.isin(text[ends[padded] - 1], _BLANKS)]):
        ends[padded] -= 1
    return text, starts, ends


def _require(good: NDArray[np.bool_], line: Integers | None = None) -> None:
    if not good.all():
        first = int(np.argmin(good))
        raise LineError(first if line is None else int(line[first]))


def _keys(text: Bytes, starts: Integers) -> Bytes:
    return (text[starts + 2] - ord("0")) * ((text[starts] == ord(" ")) & (text[starts + 1] == ord("-")))


def _columns(text: Bytes, starts: Integers, width: int) -> Bytes:
    return np.ascontiguousarray(sliding_window_view(text, width)[starts].T)


def _integers(text: Bytes, starts: Integers, width: int) -> tuple[Integers, NDArray[np.bool_]]:
    """Right-aligned whole numbers, and whether each field holds one."""
    values = np.zeros(len(starts), np.int64)
    readable = np.ones(len(starts), bool)
    begun = np.zeros(len(starts), bool)
    for column in _columns(text, starts, width):
        digit = column - ord("0")
        is_digit = digit < 10
        readable &= is_digit | ((column == ord(" ")) & ~begun)
        begun |= is_digit
        if begun.any():
            values *= 10
            values += digit * is_digit
    return values, readable & begun


def _usual_numbers(text: Bytes, starts: Integers, ends: Integers, components: int) -> NDArray[np.float64] | None:
    """Numbers of the form -d.dddddE+dd(d) that fill their lines exactly, or None if there are others."""
    marks = np.flatnonzero(text == ord("E"))
    if len(marks) != len(starts) * components or marks[0] < 8:
        return None
    columns = _columns(text, marks - 8, 14)
    sign, point, exponent_sign, after = columns[0], columns[2], columns[9], columns[13]
    digits = columns[[1, 3, 4, 5, 6, 7, 10, 11, 12]] - ord("0")
    is_signed = (sign == ord("-")) | (sign == ord(" "))
    is_long = (digits[8] < 10) & (after != ord(".")) & (after != ord(","))
    first = (marks - 7 - is_signed).reshape(-1, components)
    last = (marks + 4 + is_long).reshape(-1, components)
    if not (
        digits[:8].max() < 10
        and ((point == ord(".")) | (point == ord(","))).all()
        and ((exponent_sign == ord("+")) | (exponent_sign == ord("-"))).all()
        and np.array_equal(first[:, 0], starts)
        and np.array_equal(first[:, 1:], last[:, :-1])
        and np.array_equal(last[:, -1], ends)
    ):
        return None

    mantissa = digits[0].astype(np.int32)
    for digit in digits[1:6]:
        mantissa = mantissa * 10 + digit
    exponent = digits[6].astype(np.int16) * 10 + digits[7]
    exponent = np.where(is_long, exponent * 10 + digits[8], exponent)
    exponent = np.where(exponent_sign == ord("-"), -exponent, exponent) - 5
    if np.abs(exponent).max() >= len(_POWERS_OF_TEN):
        return None
    # Dividing by an exact power rounds as float() does; multiplying by its inverse would not.
    power = _POWERS_OF_TEN[np.abs(exponent)]
    values = np.where(exponent < 0, mantissa / power, mantissa * power)
    return np.where(sign == ord("-"), -values, values).reshape(-1, components)


def _any_numbers(lines: bytes, first_column: int, components: int) -> NDArray[np.float64]:
    pattern = re.compile(_NUMBER * components + rb"\s*")
    rows = []
    for index, line in enumerate(lines.upper().split(b"\n")[:-1]):
        if not (match := pattern.fullmatch(line, first_column)):
            raise LineError(index)
        rows.append([float(number.replace(b",", b".").partition(b"(")[0]) for number in match.groups()])
    return np.array(rows)
