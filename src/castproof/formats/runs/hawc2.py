"""The results of HAWC2: a header (.sel), and its values (.dat) as text or binary."""

import re

import numpy as np

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.runs.channels import (
    channel_table,
    check_end,
    check_shape,
    header_number,
    read_array,
    read_header,
    read_text_values,
)
from castproof.formats.streams import damaged
from castproof.formats.tables.table import Table
from castproof.formats.text_lines import whole_lines

_SIZES = re.compile(r"(?i)Scans +Channels .*\n *(\d{1,18}) +(\d{1,18}) +\S+ +(\w+)")
_CHANNELS = re.compile(r"(?i)Channel +Variable Description.*\n")
_SCALES = re.compile(r"(?i)Scale factors:")
_NAME, _UNIT, _DESCRIPTION = slice(12, 43), slice(43, 54), slice(54, 1000)


def read_hawc2(bundle: Bundle, header_member: str, values_member: str) -> Table:
    """Names repeat, so a channel may also be chosen by its description."""
    name, values_name = bundle.name_of(header_member), bundle.name_of(values_member)
    with bundle.open(header_member) as stream:
        header = read_header(stream, name)
    if not (sizes := _SIZES.search(header)) or not (listing := _CHANNELS.search(header)):
        raise damaged(name, "it lacks the numbers of scans and channels, or the list of channels")
    steps, channels, coding = int(sizes[1]), int(sizes[2]), sizes[3].upper()
    check_shape(name, steps, channels)
    lines = [line for line in header[listing.end() :].split("\n") if line.strip()][:channels]
    if [line[: _NAME.start].strip() for line in lines] != [str(number + 1) for number in range(channels)]:
        raise damaged(name, f"it does not list its {channels:,} channels")

    with bundle.open(values_member, gunzip=values_member.lower().endswith(".gz")) as stream:
        if coding == "ASCII":
            columns = read_text_values(whole_lines(stream, values_name), steps, channels, values_name).T
        elif coding == "BINARY":
            scales = _scales(header, channels, name)
            packed = read_array(stream, "<i2", steps * channels, values_name).reshape(channels, steps)
            check_end(stream, values_name)
            with np.errstate(over="ignore"):
                columns = packed * scales[:, None]
        else:
            raise InputError(f"{name} has the format {coding[:40]}. Write hawc_binary or hawc_ascii.")
    names, units, descriptions = (
        [" ".join(line[part].split()) for line in lines] for part in (_NAME, _UNIT, _DESCRIPTION)
    )
    return channel_table(bundle.name, names, units, list(columns), descriptions)


def _scales(header: str, channels: int, name: str) -> np.ndarray:
    written = header[found.end() :].split() if (found := _SCALES.search(header)) else []
    if len(written) != channels or not re.search(r"[Ee][-+]\d\d|\n\Z", header[header.rindex(written[-1]) :]):
        raise damaged(name, f"it does not list its {channels:,} scale factors")
    return np.array([header_number(word, "a scale factor", name) for word in written])
