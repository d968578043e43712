"""Reads an uploaded stress model in a process of its own, which takes the memory, and any crash of VTK, with it."""

import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from castproof.engine.placement import part_bounds
from castproof.errors import ExecutionError, InputError
from castproof.formats.fe.reading import read_fe_result
from castproof.formats.fe.result import to_stress_model
from castproof.formats.fe.summary import summarise_result
from castproof.service.problems import ProblemError, problem_of
from castproof.service.store import Store, is_passing
from castproof_assessment.order import StressModelSource
from castproof_assessment.sources import cache_stress_model

ROOM_BYTES = 1000
CRASHES = (-signal.SIGSEGV, -signal.SIGABRT, -signal.SIGBUS, -signal.SIGFPE)


def inspect_and_cache(store: Store, source: StressModelSource, files: Sequence[Path], scratch: Path) -> dict[str, Any]:
    """The fields of a stress model's record that come from its content. `files` are the model and its tables."""
    answer, name = scratch / "answer.json", source.original.name
    answer.write_text(" " * ROOM_BYTES)  # so that there is room to tell of a full disk
    arguments = [store.location, source.model_dump_json(), str(answer), *map(str, files)]
    code = subprocess.call([sys.executable, "-P", "-m", __name__, *arguments], stdin=subprocess.DEVNULL)
    if code in CRASHES:
        raise InputError(f"{name} is damaged: its reader crashed. Export the file again.")
    if code:
        raise ExecutionError(f"Reading {name} ended with exit status {code}. The server may be out of memory.")
    found: dict[str, Any] = json.loads(answer.read_text())
    if "refusal" in found:
        raise InputError(found["refusal"])
    if "problem" in found:
        raise ProblemError(found["problem"]["status"], found["problem"]["detail"])
    return found


def _inspect(store: Store, source: StressModelSource, file: Path, *tables: Path) -> dict[str, Any]:
    try:
        result = read_fe_result(file, source.original.name, tables)
        model = to_stress_model(result, source, source.original.name)
        bounds = part_bounds(model)
    except InputError as error:
        return {"refusal": str(error)}
    cache_stress_model(store, source, model)
    return {
        "summary": summarise_result(result).model_dump(mode="json"),
        "nodes": len(model.nodes_mm),
        "cells": {kind: len(cells) for kind, cells in model.cells.items()},
        "cases": model.case_names,
        "bounds": bounds.model_dump(),
        "notes": model.notes,
    }


if __name__ == "__main__":
    _, location, source_json, answer, *files = sys.argv
    try:
        found = _inspect(Store(location), StressModelSource.model_validate_json(source_json), *map(Path, files))
    except Exception as error:
        if not is_passing(error):
            raise
        found = {"problem": problem_of(error).model_dump()}
    with open(answer, "r+") as file:
        json.dump(found, file)
