"""Time histories in MTS's RPC III format (.rsp, .drv, .tim)."""

import numpy as np

from castproof.errors import InputError
from castproof.formats.runs.channels import (
    channel_table,
    check_shape,
    header_count,
    header_number,
    read_array,
    words_of,
)
from castproof.formats.streams import CHUNK_BYTES, Stream, damaged
from castproof.formats.tables.table import Table

_RECORD = np.dtype([("key", "S32"), ("value", "S96")])
_RECORDS_PER_BLOCK = 4
_MAX_BLOCKS = 100_000
_BYTE_ORDER = {"BINARY": "<", "BINARY_IEEE_LITTLE_END": "<", "BINARY_IEEE_BIG_END": ">"}
_VALUE_TYPE = {"SHORT_INTEGER": "i2", "FLOATING_POINT": "f4"}


def is_rpc3(head: bytes) -> bool:
    return head.startswith(b"FORMAT") and head[128:].startswith(b"NUM_HEADER_BLOCKS")


def read_rpc3(stream: Stream, name: str) -> Table:
    """The file has no channel for the time."""
    header = _read_header(stream, name)
    order, value_type = _BYTE_ORDER.get(header["FORMAT"]), _VALUE_TYPE.get(header.get("DATA_TYPE", "SHORT_INTEGER"))
    if not order or not value_type or header.get("FILE_TYPE", "TIME_HISTORY") != "TIME_HISTORY":
        raise InputError(f"{name} is no binary time history. Export the run as one, in short integers or floats.")
    channels, frames, frame_steps, group_steps = (
        header_count(header.get(key, ""), key, name) for key in ("CHANNELS", "FRAMES", "PTS_PER_FRAME", "PTS_PER_GROUP")
    )
    steps = frames * frame_steps
    check_shape(name, steps, channels)
    check_shape(name, group_steps, channels)
    # A group holds some frames of each channel in turn, and the last is filled up.
    groups = -(-steps // group_steps)
    stored = read_array(stream, order + value_type, groups * channels * group_steps, name)
    while rest := stream.read(CHUNK_BYTES):
        if rest.strip(b"\0 "):
            raise damaged(name, "it holds more than its header announces")
    if "SAMPLES" in header:  # without what fills the last frame
        if not 0 < (samples := header_count(header["SAMPLES"], "SAMPLES", name)) <= steps:
            raise damaged(name, f"it announces {samples:,} samples in frames that hold {steps:,}")
        steps = samples

    columns, numbers = [], range(1, channels + 1)
    for number, values in zip(numbers, stored.reshape(groups, channels, group_steps).swapaxes(0, 1), strict=True):
        key = f"SCALE.CHAN_{number}"
        scale = header_number(header.get(key, ""), key, name) if value_type == "i2" else 1.0
        with np.errstate(all="ignore"):
            columns.append(values.ravel()[:steps].astype(np.float64) * scale)
    names, units = ([header.get(f"{key}.CHAN_{number}", "") for number in numbers] for key in ("DESC", "UNITS"))
    return channel_table(name, names, units, columns)


def _read_header(stream: Stream, name: str) -> dict[str, str]:
    def read_blocks(count: int) -> dict[str, str]:
        records = read_array(stream, _RECORD, count * _RECORDS_PER_BLOCK, name)
        return {words_of(key): words_of(value) for key, value in records.tolist()}

    header = read_blocks(1)
    blocks = header_count(header.get("NUM_HEADER_BLOCKS", ""), "NUM_HEADER_BLOCKS", name)
    if "FORMAT" not in header or not 1 <= blocks <= _MAX_BLOCKS:
        raise damaged(name, "its header is out of order")
    return header | read_blocks(blocks - 1)
