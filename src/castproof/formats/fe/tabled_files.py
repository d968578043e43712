"""Sorts the files of a result that comes as a mesh and its stress tables, and reads each."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from castproof.errors import InputError
from castproof.formats.bundles import Bundle
from castproof.formats.fe.abaqus_reports import read_report
from castproof.formats.fe.ansys_listings import Listings
from castproof.formats.fe.inp import InputDeck, read_inp
from castproof.formats.fe.inp_keywords import named_files
from castproof.formats.fe.kinds import FeKind
from castproof.formats.fe.result import FeResult, mode_shapes_refusal
from castproof.formats.fe.stress_columns import COMPONENT_NAMES, TabledCase, cases_of_table
from castproof.formats.fe.tabled_results import StressTable, join, without_mode_shapes
from castproof.formats.streams import listed
from castproof.formats.tables.reading import table_of
from castproof.formats.text_lines import as_utf8

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".rpt", ".lis", ".xlsx", ".xlsm", ".xls")
_HEADINGS = re.compile(rb"(?i)(node|knoten).*S(12|XY)")
_README = re.compile(r"read[ _-]?me|lies[ _-]?mich|licen[cs]e", re.IGNORECASE)


@dataclass(frozen=True)
class Member:
    bundle: Bundle
    member: str
    kind: FeKind | None

    @property
    def name(self) -> str:
        return self.bundle.name_of(self.member)

    @property
    def base_name(self) -> str:
        """Without .gz."""
        return re.sub(r"(?i)\.gz$", "", PurePosixPath(self.member).name)

    @property
    def stem(self) -> str:
        return PurePosixPath(self.base_name).stem

    @property
    def may_be_table(self) -> bool:
        """A table that was passed over would shift the numbers of the cases, so in doubt it is one."""
        if self.kind or len(self.bundle.members) == 1:
            return self.kind in (None, FeKind.LISTING, FeKind.REPORT)
        if _README.match(self.base_name):
            return False
        has_headings = _HEADINGS.search(as_utf8(self.bundle.head(self.member)))
        return bool(has_headings) or self.bundle.suffix_of(self.member) in _TABLE_SUFFIXES


def read_tabled_result(members: Sequence[Member], name: str) -> FeResult:
    """The cases follow the order of the members."""
    decks = [member for member in members if member.kind is FeKind.INP]
    is_packed = any(not deck.bundle.is_single for deck in decks)
    included = {file for deck in decks for file in named_files(deck.bundle, deck.member)} if is_packed else set()
    members = [member for member in members if member.base_name.lower() not in included]
    listings = Listings()
    read = [(member, read_cases(member, listings)) for member in members if member.may_be_table]
    tables, notes = without_mode_shapes(
        [StressTable(member.name, member.stem, cases) for member, cases in read if cases]
    )
    if others := [member.member for member in members if not member.may_be_table and member.kind is not FeKind.INP]:
        notes.append(f"Not a mesh or a stress table, and so not read: {listed(others)} in {name}.")

    if decks:
        deck = _main_deck([member for member in members if member.kind is FeKind.INP] or decks[:1], listings, name)
        # A bare table does not say which analysis it is of.
        if deck.solves_modes_only and not any(case.label for table in tables for case in table.cases):
            raise mode_shapes_refusal(name)
        mesh, format = deck.mesh, "Abaqus or CalculiX inp"
    elif listings.node_count and listings.element_count:
        mesh, format = listings.mesh(name), "Ansys listings"
    else:
        lacking = "nodes" if listings.element_count else "elements" if listings.node_count else "a mesh"
        raise InputError(
            f"{name} comes without {lacking}. Give an .inp mesh, or the listings of NLIST and ELIST, and the stress "
            "tables: one as file and the others under tables, or all in one zip."
        )
    mesh.notes += notes
    return join(mesh, tables, format, name)


def read_cases(member: Member, listings: Listings) -> list[TabledCase]:
    """A listing's nodes and elements go to `listings`."""
    if member.kind is None:
        return cases_of_table(table_of(member.bundle, member.member))
    with member.bundle.open(member.member) as stream:
        if member.kind is FeKind.REPORT:
            return read_report(stream, member.name)
        before = listings.node_count + listings.element_count
        cases = listings.read(stream, member.name)
    if not cases and listings.node_count + listings.element_count == before:
        raise InputError(f"{member.name} lists no nodes, elements or stress. A stress table needs {COMPONENT_NAMES}.")
    return cases


def _main_deck(decks: list[Member], listings: Listings, name: str) -> InputDeck:
    if len(decks) > 1 or listings.element_count:
        meshes = listed([deck.member for deck in decks]) + " and a listing" * bool(listings.element_count)
        raise InputError(f"{name} comes with several meshes: {meshes}. Give one, with the files that it includes.")
    return read_inp(decks[0].bundle, decks[0].member)
