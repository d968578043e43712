"""A design check in this process, from its file."""

import os
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

from castproof.errors import InputError
from castproof.formats.documents import read_document
from castproof.formats.paths import base_name, locate
from castproof.formats.validation import validated
from castproof.local.digests import Digests
from castproof.local.lab import find_sheet, names_a_file, read_fit
from castproof.schemas.check_results import CheckInput, CheckResult
from castproof.schemas.checks import CHECKS, Check, CheckKind, hot_spot_of
from castproof.schemas.job import StressModelFile

if TYPE_CHECKING:
    from castproof.engine.inputs import StressModel


def read_check(kind: CheckKind, path: str | os.PathLike[str]) -> Check:
    """The check in a JSON or YAML file, which may leave out its kind. A material's file is read into it."""
    document = read_document(Path(path))
    if not isinstance(document.content, dict):
        raise InputError(f"{document.name} is no check. A check is JSON or YAML, with a material and its stresses.")
    if (stated := document.content.get("kind")) != kind and isinstance(stated, str) and stated in CHECKS:
        raise InputError(f"{document.name} is of the kind {stated}, not {kind}. Run: castproof check {stated} FILE")
    check = validated(document, CHECKS[kind])
    if isinstance(check.material, str) and names_a_file(check.material):
        return check.model_copy(update={"material": find_sheet(check.material, Path(path).parent)})
    return check


def _read_model(stated: StressModelFile | str, folder: Path) -> tuple["StressModel", list[CheckInput]]:
    from castproof.formats.fe.reading import read_stress_model, stress_model_files

    if isinstance(stated, str):
        raise InputError(
            f"hot_spot.stress_model: {stated!r} would be the id of an upload, which only its server knows. "
            "Give --server, or give file, length_unit and stress_unit."
        )
    path, tables = locate(folder, stated.file), [locate(folder, table) for table in stated.tables]
    files = [*stress_model_files(path, stated.file), *tables]
    with closing(Digests()) as digests:
        for file in files:
            digests.start(file, file.name)
        model = read_stress_model(path, stated, base_name(stated.file), tables)
        return model, [CheckInput(role="stress_model", name=f.name, sha256=digests.sha256(f, f.name)) for f in files]


def _fit_inputs(names: list[str], folder: Path) -> Iterator[CheckInput]:
    with closing(Digests()) as digests:
        for name in names:
            yield CheckInput(role="fit", name=base_name(name), sha256=digests.sha256(locate(folder, name), name))


def run_check_file(check: Check, folder: Path = Path()) -> CheckResult:
    """The files that the check names are looked for in `folder`."""
    from castproof.checks.run import run_check

    material = find_sheet(check.material, folder) if isinstance(check.material, str) else check.material
    fits = {name: read_fit(locate(folder, name))[1] for name in check.named_fits()}
    hot_spot = hot_spot_of(check)
    model, inputs = _read_model(hot_spot.stress_model, folder) if hot_spot else (None, [])
    return run_check(check, material, fits, model, [*inputs, *_fit_inputs(list(fits), folder)])
