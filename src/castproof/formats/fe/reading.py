"""Reads an FE result in whichever format it has."""

import re
import tempfile
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from castproof.engine.inputs import StressModel
from castproof.errors import InputError
from castproof.formats.bundles import Bundle, open_files
from castproof.formats.fe.frd import read_frd
from castproof.formats.fe.inp_keywords import Deck
from castproof.formats.fe.kinds import WHOLE_RESULTS, FeKind, fe_kind
from castproof.formats.fe.result import FeResult, to_stress_model
from castproof.formats.fe.rst import read_rst
from castproof.formats.fe.tabled_files import Member, read_tabled_result
from castproof.formats.isolation import call_apart
from castproof.formats.streams import listed
from castproof.schemas.job import StressUnits

_EXPORT_STEPS = {
    rb"<VTKFile": "It is another kind of VTK file: in ParaView, apply Merge Blocks and save it as .vtu.",
    rb"^NRRD": "It is a scan, which belongs under casting.scans.",
    rb"^\x89HDF": "It is an HDF5 file without VMAP's groups. If it is a scan, it belongs under casting.scans.",
    rb"(?im)^(/PREP7|NBLOCK|/batch)": "It is an input of Ansys: give the .rst file that the solver writes from it.",
}
_ODB_STEPS = (
    "Abaqus alone can read it. Give the job's .inp file, and for each load case a report: in Abaqus/CAE, open the "
    ".odb, choose Report > Field Output, the position Unique Nodal and S11, S22, S33, S12, S13 and S23. "
    "Name the reports under tables, or zip them with the .inp file. An export to VMAP serves too."
)


def read_stress_model(
    path: Path, units: StressUnits, name: str | None = None, tables: Sequence[Path] = ()
) -> StressModel:
    """The solid elements and load cases of an FE result, in mm and MPa. Messages call the file `name`."""
    name = name or path.name
    return to_stress_model(read_fe_result(path, name, tables), units, name)


def read_fe_result(path: Path, name: str, tables: Sequence[Path] = ()) -> FeResult:
    """The result as stored: in one file, in a zip, or as a mesh with the `tables` that give its stress."""
    with ExitStack() as stack:
        bundle = stack.enter_context(open_files(path, name))
        members = members_of(bundle)
        if results := [member for member in members if member.kind in WHOLE_RESULTS]:
            if len(results) > 1:
                names = listed([result.member for result in results])
                raise InputError(f"{name} holds several results: {names}. Unpack it and name the one that is meant.")
            result = _read_whole(results[0])
            if tables:
                raise InputError(f"tables: {name} holds its own stress. Give tables with an .inp mesh or a listing.")
            return result
        if not tables and not any(member.kind not in (None, FeKind.ODB) for member in members):
            raise _unknown(members)
        for table in tables:
            members += members_of(stack.enter_context(open_files(table, table.name)))
        if odbs := [member for member in members if member.kind is FeKind.ODB and member.bundle.is_single]:
            raise _unknown(odbs)
        return read_tabled_result(members, name)


def stress_model_files(path: Path, name: str) -> tuple[Path, ...]:
    """The file, and those on disk that it includes."""
    with open_files(path, name) as bundle:
        if bundle.is_single and fe_kind(bundle, bundle.members[0]) is FeKind.INP:
            for _ in Deck(bundle).read(bundle.members[0]):
                pass
        return bundle.files


def members_of(bundle: Bundle) -> list[Member]:
    return [Member(bundle, member, fe_kind(bundle, member)) for member in bundle.members]


def _read_whole(result: Member) -> FeResult:
    bundle, member, name = result.bundle, result.member, result.name
    if result.kind is FeKind.FRD:
        with bundle.open(member) as stream:
            return read_frd(stream, name)
    with tempfile.TemporaryDirectory(prefix="castproof-") as scratch:
        if result.kind is FeKind.RST:
            return read_rst(bundle, member, Path(scratch))
        return call_apart(name, _read_natively, result.kind, bundle.as_file(member, Path(scratch)), name)


def _read_natively(kind: FeKind, path: Path, name: str) -> FeResult:
    """Only the process that reads the file imports its library."""
    if kind is FeKind.VMAP:
        from castproof.formats.fe.vmap import read_vmap

        return read_vmap(path, name)
    if kind is FeKind.VTK:
        from castproof.formats.fe.vtk_legacy import read_legacy_vtk

        return read_legacy_vtk(path, name)
    from castproof.formats.fe.vtu import read_vtu

    return read_vtu(path, name)


def _unknown(members: list[Member]) -> InputError:
    if odb := next((member for member in members if member.kind is FeKind.ODB), None):
        return InputError(f"{odb.name} is an output database of Abaqus (.odb). {_ODB_STEPS}")
    bundle = members[0].bundle
    head = bundle.head(members[0].member)
    steps = (steps for mark, steps in _EXPORT_STEPS.items() if re.search(mark, head))
    return InputError(
        f"{bundle.name} is no FE result in a format that is read: CalculiX .frd, VTK .vtu and .vtk, Ansys .rst, VMAP, "
        f"or an .inp mesh or Ansys listings with stress tables. {next(steps, 'Export the result in one of these.')}"
    )
