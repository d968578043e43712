"""Reads a job from JSON or YAML."""

import os
from pathlib import Path

from castproof.errors import InputError
from castproof.formats.documents import Document, read_document
from castproof.formats.paths import locate
from castproof.formats.validation import validated
from castproof.schemas.job import Job
from castproof.schemas.material import DataSheet

MATERIAL_SUFFIXES = (".json", ".yaml", ".yml")


def read_job(path: str | os.PathLike[str]) -> Job:
    """The job in a JSON or YAML file. The paths in it stay relative to that file's folder."""
    return to_job(read_document(Path(path)), Path(path).parent)


def _with_material_file(job: Job, folder: Path) -> Job:
    """A material's file is read here, so that a server gets its values."""
    component = job.component
    if isinstance(component, str) or not isinstance(component.material, str):
        return job
    if not component.material.lower().endswith(MATERIAL_SUFFIXES):
        return job
    material = validated(read_document(locate(folder, component.material)), DataSheet).for_release()
    return job.model_copy(update={"component": component.model_copy(update={"material": material})})


def to_job(document: Document, folder: Path) -> Job:
    if not isinstance(document.content, dict):
        raise InputError(f"{document.name} is no job. A job is JSON or YAML with the fields component and casting.")
    return _with_material_file(validated(document, Job), folder)
