"""Reads a table in whichever format it has. Every table of the program comes through here."""

from collections.abc import Callable
from pathlib import Path

from castproof import limits
from castproof.errors import InputError
from castproof.formats.bundles import Bundle, open_files
from castproof.formats.runs import openfast
from castproof.formats.runs.bladed import read_bladed
from castproof.formats.runs.hawc2 import read_hawc2
from castproof.formats.runs.header_pairs import HAWC2_HEADER, header_pairs
from castproof.formats.runs.rpc3 import is_rpc3, read_rpc3
from castproof.formats.streams import ZIP_MAGIC, Stream
from castproof.formats.tables.headings import to_table
from castproof.formats.tables.sheet import Sheet, split_text
from castproof.formats.tables.table import Table
from castproof.formats.tables.xlsx import read_workbook
from castproof.formats.text import decode_text

_BYTES_PER_CELL = 12.5  # so that the size in bytes grows with the limit on cells
_HEAD_BYTES = 1 << 16
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"


def read_sheet(path: Path, name: str | None = None) -> Sheet:
    """The cells alone, for what is no list of rows, such as a matrix."""
    with open_files(path, name or path.name) as bundle:
        if is_run(bundle):
            raise InputError(f"{bundle.name} is a time series. Name it among the runs of a series.")
        return _sheet(bundle, _only_member(bundle))


def read_table(path: Path, name: str | None = None) -> Table:
    """The columns with their names; at least one row. Messages call the file `name`."""
    with open_files(path, name or path.name) as bundle:
        if not (pairs := header_pairs(bundle)):
            return table_of(bundle, _only_member(bundle))
        if not any(bundle.suffix_of(header) == HAWC2_HEADER for header, _ in pairs):
            return read_bladed(bundle, pairs)
        if len(pairs) > 1:
            raise InputError(f"{bundle.name} holds {len(pairs)} runs. Zip each run alone, or name its .sel file.")
        return read_hawc2(bundle, *pairs[0])


def table_of(bundle: Bundle, member: str) -> Table:
    if read := _run_reader(bundle, member):
        with bundle.open(member) as stream:
            return read(stream, bundle.name_of(member))
    return to_table(_sheet(bundle, member))


def table_files(path: Path, name: str) -> tuple[Path, ...]:
    """The file, and its other half if it has one."""
    with open_files(path, name) as bundle:
        header_pairs(bundle)
        return bundle.files


def is_run(bundle: Bundle) -> bool:
    """Whether it is in a format of simulated or measured time series."""
    return bool(header_pairs(bundle) or (len(bundle.members) == 1 and _run_reader(bundle, bundle.members[0])))


def _only_member(bundle: Bundle) -> str:
    if len(bundle.members) > 1:
        raise InputError(f"{bundle.name} holds {len(bundle.members)} files. Unpack it and name the one that is meant.")
    return bundle.members[0]


def _run_reader(bundle: Bundle, member: str) -> Callable[[Stream, str], Table] | None:
    head = bundle.head(member, _HEAD_BYTES)
    if is_rpc3(head):
        return read_rpc3
    if openfast.is_text_output(head):
        return openfast.read_text_output
    if openfast.is_binary_output(head) or bundle.suffix_of(member) == ".outb":
        return openfast.read_binary_output
    return None


def _sheet(bundle: Bundle, member: str) -> Sheet:
    name = bundle.name_of(member)
    with bundle.open(member, limit_bytes=_BYTES_PER_CELL * limits.CELLS.value) as stream:
        content = stream.read()
    if content.startswith(ZIP_MAGIC):
        return read_workbook(content, name)
    if content.startswith(_OLD_OFFICE):
        raise InputError(f"{name} is an old or an encrypted workbook. Save it as .xlsx, without a password.")
    try:
        text = decode_text(content, name)
    except InputError:
        if bundle.suffix_of(member) != ".dat":
            raise
        raise InputError(f"{name} is no text table. If it is a result of HAWC2, give its .sel file with it.") from None
    return split_text(text, name)
