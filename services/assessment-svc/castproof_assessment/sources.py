"""From the originals in the store to the engine's inputs. Whatever is derived is a cache, and is rebuilt if lost."""

import hashlib
import json
import re
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from zipfile import BadZipFile

import numpy as np

from castproof.engine.fingerprint import program_digest
from castproof.engine.inputs import LoadTable, StressModel
from castproof.errors import ExecutionError
from castproof.formats.fe.reading import read_stress_model
from castproof.formats.tables.load_tables import read_load_tables
from castproof.schemas.base import Model
from castproof.service.store import Store, StoreOutageError
from castproof.version import __version__
from castproof_assessment.order import ComponentSources, Original, StressModelSource

CACHE = "cache"


@cache
def _cache_folder() -> str:
    return f"{__version__}-{program_digest()[:16]}"


def drop_caches_of_other_releases(store: Store) -> None:
    with suppress(StoreOutageError):  # the next start tries again
        for name in set(store.names(CACHE)) - {_cache_folder()}:
            if re.fullmatch(r"\d\S*-[0-9a-f]{16}", name):  # a shared bucket may have a cache/ of other programs
                store.delete_folder(f"{CACHE}/{name}")


def cache_path(kind: str, source: Model) -> str:
    return f"{CACHE}/{_cache_folder()}/{kind}/{hashlib.sha256(source.model_dump_json().encode()).hexdigest()}"


@contextmanager
def checked_original(store: Store, original: Original) -> Iterator[Path]:
    with ExitStack() as stack:
        try:
            path = stack.enter_context(store.as_file(original.path))
        except FileNotFoundError:
            raise ExecutionError(f"{original.name} is missing from the store. Upload it again.") from None
        with path.open("rb") as file:
            if hashlib.file_digest(file, "sha256").hexdigest() != original.sha256:
                raise ExecutionError(f"{original.name} is damaged in the store: its SHA-256 differs. Upload it again.")
        yield path


@contextmanager
def laid_out(store: Store, original: Original) -> Iterator[Path]:
    """The file under its own name, in a folder that holds nothing but its upload."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="castproof-")))
        for file in (original, *original.data):
            (folder / file.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / file.name).symlink_to(stack.enter_context(checked_original(store, file)).absolute())
        yield folder / original.name


def cache_stress_model(store: Store, source: StressModelSource, model: StressModel) -> None:
    texts = json.dumps({"cells": list(model.cells), "case_names": model.case_names, "notes": model.notes})
    with tempfile.TemporaryFile() as file:
        np.savez(file, *model.cells.values(), nodes_mm=model.nodes_mm, stress_mpa=model.stress_mpa, texts=texts)
        store.write_file(cache_path("stress-models", source), file)


def load_stress_model(store: Store, source: StressModelSource) -> StressModel:
    with (
        suppress(OSError, ValueError, KeyError, EOFError, BadZipFile),
        store.as_file(cache_path("stress-models", source)) as path,
        np.load(path) as arrays,
    ):
        texts = json.loads(str(arrays["texts"]))
        cells = {kind: arrays[f"arr_{place}"] for place, kind in enumerate(texts["cells"])}
        return StressModel(
            arrays["nodes_mm"], cells, arrays["stress_mpa"], tuple(texts["case_names"]), tuple(texts["notes"])
        )
    with ExitStack() as stack:
        path, *tables = (stack.enter_context(laid_out(store, file)) for file in (source.original, *source.tables))
        model = read_stress_model(path, source, source.original.name, tables)
    cache_stress_model(store, source, model)
    return model


def load_tables(store: Store, sources: ComponentSources) -> dict[str, LoadTable]:
    with ExitStack() as stack:

        @cache
        def locate(id: str) -> tuple[Path, str]:
            original = sources.load_files[id]
            return stack.enter_context(laid_out(store, original)), original.name

        return read_load_tables(sources.design, locate)
