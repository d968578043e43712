"""Fits, materials and spots in this process, from their files."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from castproof.errors import InputError
from castproof.formats.documents import read_document
from castproof.formats.job_file import MATERIAL_SUFFIXES
from castproof.formats.paths import base_name, locate
from castproof.formats.streams import open_file
from castproof.formats.validation import validated
from castproof.schemas.base import Model
from castproof.schemas.built_in import built_in_material
from castproof.schemas.fit_kinds import Selection
from castproof.schemas.fits import Fit, FitKind
from castproof.schemas.material import DataSheet, Material, NewMaterial
from castproof.schemas.radiograph import FilmDensity
from castproof.schemas.spot import FilmFiles, SpotFile, SpotResult

MAX_FIT_BYTES = 50 * 10**6


def names_a_file(material: str) -> bool:
    return material.lower().endswith(MATERIAL_SUFFIXES)


def find_sheet(name_or_file: str, folder: Path = Path()) -> DataSheet:
    """A built-in material by its name, or one's own from a JSON or YAML file."""
    if names_a_file(name_or_file):
        return validated(read_document(locate(folder, name_or_file)), DataSheet)
    return built_in_material(name_or_file)


def fit_table(kind: FitKind, path: Path, selection: Selection, settings: Model) -> Fit:
    from castproof.formats.tables.lab_tables import read_series
    from castproof.formats.tables.reading import read_table
    from castproof.lab.evaluate import evaluate

    def find_material(name: str) -> Material:
        """Only the user's own setting may name a file, never a cell of the table."""
        is_stated = name == getattr(settings, "material", None)
        return (find_sheet(name) if is_stated else built_in_material(name)).for_release()

    rows, notes = read_series(read_table(path), kind, selection)
    return evaluate(kind, rows, settings, find_material, notes)


def read_fit(path: Path) -> tuple[str, Fit]:
    from castproof.formats.text import decode_text

    with open_file(path, str(path)) as file:
        content = file.read(MAX_FIT_BYTES)
    try:
        fit: Fit = TypeAdapter(Fit).validate_json(decode_text(content, path.name))
    except ValidationError:
        # Never the given name after the >: mostly it is the table of tests, which the shell would empty.
        raise InputError(
            f"{path} is no fit. Evaluate the tests first, and give that new file: "
            "castproof fit KIND TABLE --json > NEW.json"
        ) from None
    return f"{path.name} (SHA-256 {hashlib.sha256(content).hexdigest()})", fit


def make_material(new: NewMaterial, fit_files: Sequence[Path], folder: Path = Path()) -> DataSheet:
    """Revisions are counted on from based_on, where that has the same name."""
    from castproof.lab.revisions import revise
    from castproof.schemas.names import name_key

    base = find_sheet(new.based_on, folder) if new.based_on else None
    follows = base and name_key(base.name) == name_key(new.name)
    revision = (base.revision or 1) + 1 if base and follows else 1
    return revise(new, base, dict(map(read_fit, fit_files)), revision)


def _read_films(stated: FilmFiles, folder: Path, material: Material) -> FilmDensity:
    from castproof.formats.volumes.films import read_film
    from castproof.ndt.calibration import fit_calibration
    from castproof.ndt.radiograph import evaluate_films

    names = [base_name(file) for file in stated.files]
    names = names if len(set(names)) == len(names) else stated.files
    films = {name: read_film(locate(folder, file), name) for name, file in zip(names, stated.files, strict=True)}
    calibration = fit_calibration(stated.calibration) if stated.calibration else None
    return evaluate_films(films, stated, material.density_g_cm3, calibration)


def assess_spot_file(spot: SpotFile, folder: Path = Path()) -> SpotResult:
    from castproof.spot.assessment import assess_spot

    material = find_sheet(spot.material, folder).for_release() if isinstance(spot.material, str) else spot.material
    return assess_spot(spot, material, _read_films(spot.radiograph, folder, material) if spot.radiograph else None)
