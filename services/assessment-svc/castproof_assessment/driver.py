"""Carries out one order. The same code runs in a worker process with threads, and in a Ray job with Ray's tasks."""

import tempfile
import time
import traceback
from contextlib import suppress
from pathlib import Path

from castproof.engine.assess import assess
from castproof.engine.component import PreparedComponent, prepare_component
from castproof.engine.executor import Executor, Progress
from castproof.engine.inspection import map_component
from castproof.engine.packing import load_component, save_component
from castproof.errors import CancelledError, CastproofError, InputError
from castproof.schemas.inspection import InspectionMap
from castproof.schemas.records import Stage
from castproof.schemas.result import Result
from castproof.service.store import Store
from castproof_assessment.findings import write_findings
from castproof_assessment.order import FIELD, ORDER, OUTCOME, PROGRESS, ComponentSources, Order, Outcome, open_scan
from castproof_assessment.sources import cache_path, load_stress_model, load_tables

REPORT_SECONDS = 0.2


class _Reporter:
    """Leaves the progress in the store. An order that has gone from there was cancelled, or given to another."""

    def __init__(self, store: Store, folder: str) -> None:
        self.store, self.folder = store, folder
        self.last = ("", 0.0)

    def __call__(self, stage: str, done: int, total: int) -> None:
        if stage == self.last[0] and done < total and time.monotonic() < self.last[1] + REPORT_SECONDS:
            return
        self.last = (stage, time.monotonic())
        self.write(PROGRESS, Stage(stage=stage, done=done, total=total).model_dump_json())

    def write(self, name: str, text: str) -> None:
        if not self.store.has(f"{self.folder}/{ORDER}"):
            raise CancelledError("The order was withdrawn.")
        self.store.write(f"{self.folder}/{name}", text.encode())


def carry_out(store: Store, folder: str, executor: Executor) -> None:
    """Reads the order in folder, and leaves the outcome there."""
    reporter = _Reporter(store, folder)
    if (order := store.read(f"{folder}/{ORDER}")) is None:
        raise FileNotFoundError(f"The order {folder} is not in the store at {store.location}. Is the store shared?")
    with suppress(CancelledError):
        reporter.write(OUTCOME, _outcome(store, folder, order, executor, reporter).model_dump_json())


def _outcome(store: Store, folder: str, text: bytes, executor: Executor, progress: Progress) -> Outcome:
    try:
        order = Order.model_validate_json(text)
        result = _compute(store, folder, order, executor, progress)
        return Outcome(result=result.model_copy(update={"inputs": order.inputs()}).model_dump(mode="json"))
    except InputError as error:
        return Outcome(refusal=str(error))
    except CastproofError as error:
        return Outcome(failure=str(error))
    except Exception as error:
        traceback.print_exc()
        cause = "".join(traceback.format_exception_only(error)).strip()[:300]
        return Outcome(failure=f"The work met an unexpected error. {cause}")


def _compute(store: Store, folder: str, order: Order, executor: Executor, progress: Progress) -> Result | InspectionMap:
    scans = [open_scan(store, record) for record in order.scans]
    component = _prepared(store, order.component, executor, progress)
    if order.serial is None:
        from castproof.report.paraview import write_map  # only a map pays for importing it

        component_map = map_component(component, executor, progress)
        with tempfile.TemporaryDirectory() as directory:
            write_map(component_map, Path(directory, FIELD))
            store.write_file(f"{folder}/{FIELD}", Path(directory, FIELD))
        return component_map.summary
    assessment = assess(component, order.serial, scans, executor, progress)
    write_findings(store, folder, False, assessment.findings, progress)
    write_findings(store, folder, True, assessment.excluded_findings, progress)
    return assessment.result


def _prepared(store: Store, sources: ComponentSources, executor: Executor, progress: Progress) -> PreparedComponent:
    path = cache_path("components", sources)
    with suppress(FileNotFoundError, ValueError), store.as_file(path) as cached, cached.open("rb") as packed:
        return load_component(packed)
    model, tables = load_stress_model(store, sources.stress_model), load_tables(store, sources)
    component = prepare_component(sources.design, sources.material, model, tables, executor, progress)
    with tempfile.TemporaryFile() as file:
        save_component(component, file)
        file.seek(0)
        store.write_file(path, file)
    return component
