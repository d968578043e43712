"""Carries out one order. The same code runs in a worker process with threads, and in a Ray job with Ray's tasks."""

import tempfile
import traceback
from contextlib import suppress
from pathlib import Path

from castproof.engine.assess import Assessment, assess
from castproof.engine.component.packing import load_component, save_component
from castproof.engine.component.prepared import PreparedComponent, prepare_component
from castproof.engine.executor import Executor, Progress
from castproof.engine.exhibits.exhibit import pack_exhibit
from castproof.engine.exhibits.taking import exhibit_of
from castproof.engine.inspection import map_component
from castproof.errors import CastproofError, InputError
from castproof.schemas.inspection import InspectionMap
from castproof.schemas.result import Result
from castproof.service.store import Store, StoreOutageError, is_passing
from castproof_assessment.findings import write_findings
from castproof_assessment.order import (
    EXHIBIT,
    FIELD,
    MAP_SURFACE,
    ORDER,
    OUTCOME,
    ComponentSources,
    Order,
    Outcome,
    open_scan,
)
from castproof_assessment.reporter import Reporter
from castproof_assessment.sources import cache_path, load_stress_model, load_tables


def carry_out(store: Store, folder: str, executor: Executor) -> None:
    """Reads the order in folder, and leaves the outcome there."""
    if (order := store.read(f"{folder}/{ORDER}")) is None:
        raise FileNotFoundError(f"The order {folder} is not in the store at {store.location}. Is the store shared?")
    with Reporter(store, folder) as reporter:
        outcome = _outcome(store, folder, order, executor, reporter)
    reporter.write(OUTCOME, outcome.model_dump_json())


def _outcome(store: Store, folder: str, text: bytes, executor: Executor, progress: Progress) -> Outcome:
    try:
        order = Order.model_validate_json(text)
        result = _compute(store, folder, order, executor, progress)
        return Outcome(result=result.model_copy(update={"inputs": order.inputs()}).model_dump(mode="json"))
    except InputError as error:
        return Outcome(refusal=str(error))
    except StoreOutageError as error:
        return Outcome(interruption=str(error))
    except CastproofError as error:
        return Outcome(failure=str(error))
    except Exception as error:
        if is_passing(error):
            return Outcome(interruption="The disk is full.")
        traceback.print_exc()
        cause = "".join(traceback.format_exception_only(error)).strip()[:300]
        return Outcome(failure=f"The work met an unexpected error. {cause}")


def _compute(store: Store, folder: str, order: Order, executor: Executor, progress: Progress) -> Result | InspectionMap:
    scans = [open_scan(store, record) for record in order.scans]
    component = prepared_component(store, order.component, executor, progress)
    if order.serial is None:
        # Only a map pays for importing these.
        from castproof.report.map_surface import map_surface_json
        from castproof.report.paraview import write_map

        component_map = map_component(component, executor, progress)
        with tempfile.TemporaryDirectory() as directory:
            write_map(component_map, Path(directory, FIELD))
            store.write_file(f"{folder}/{FIELD}", Path(directory, FIELD))
        store.write(f"{folder}/{MAP_SURFACE}", map_surface_json(component, component_map))
        return component_map.summary
    assessment = assess(component, order.serial, scans, executor, progress, impact_test=order.impact_test)
    write_findings(store, folder, False, assessment.findings, progress)
    write_findings(store, folder, True, assessment.excluded_findings, progress)
    _keep_exhibit(store, folder, assessment, progress)
    return assessment.result


def _keep_exhibit(store: Store, folder: str, assessment: Assessment, progress: Progress) -> None:
    progress("exhibit", 0, 1)
    try:
        packed = pack_exhibit(exhibit_of(assessment))
    except Exception:  # no verdict is lost for a picture: the first request for the report tries again
        traceback.print_exc()
        return
    progress("exhibit", 1, 1)
    store.write(f"{folder}/{EXHIBIT}", packed)


def prepared_component(
    store: Store, sources: ComponentSources, executor: Executor, progress: Progress
) -> PreparedComponent:
    path = cache_path("components", sources)
    with suppress(FileNotFoundError, ValueError), store.as_file(path) as cached, cached.open("rb") as packed:
        return load_component(packed)
    progress("reading the component", 0, 1)
    model, tables = load_stress_model(store, sources.stress_model), load_tables(store, sources)
    component = prepare_component(sources.design, sources.material, model, tables, executor, progress)
    with tempfile.TemporaryFile() as file:
        save_component(component, file)
        store.write_file(path, file)
    return component
