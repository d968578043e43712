"""A castproof server from Python. The command line uses it too."""

import hashlib
import json
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, Self, TypeVar
from urllib.parse import quote

from pydantic import BaseModel, ValidationError

from castproof.engine.executor import Progress, no_progress
from castproof.errors import CancelledError, CastproofError, ExecutionError, InputError
from castproof.formats.job_file import read_job
from castproof.formats.paths import AnyPath, locate
from castproof.schemas.check_results import CheckRecord
from castproof.schemas.checks import Check, hot_spot_of
from castproof.schemas.impact import ImpactTest
from castproof.schemas.job import Component, Job, ScanFile, StressModelFile, StressUnits
from castproof.schemas.records import (
    UNFINISHED,
    AssessmentRecord,
    AssessmentSummary,
    ComponentRecord,
    InspectionMapRecord,
    LoadFileRecord,
    MaterialRecord,
    Page,
    ScanRecord,
    Status,
    StressModelRecord,
    load_files_of,
)
from castproof.schemas.result import Finding, Verdict
from castproof.schemas.sign_off import Decision, DispositionRecord
from castproof.schemas.volume import VolumeLayout
from castproof.service.connection import PATIENCE_SECONDS, Connection, FormFile
from castproof.service.sending import Parcel, parts_of

__all__ = ["Client"]

Answer = TypeVar("Answer", bound=BaseModel)
Work = TypeVar("Work", AssessmentRecord, InspectionMapRecord)

_PAGE = 1000


class Client:
    """Bad input raises InputError, and anything else ExecutionError.

    The key defaults to CASTPROOF_API_KEY. `progress` hears of files ("hash NAME" and "upload NAME", in bytes) and of
    the server's stages. If it raises CancelledError, or Ctrl-C is pressed, the work on the server is cancelled too.
    A job's paths start at `folder`, as for castproof.assess. No file that the tenant has uploaded is sent again.
    A request that meets a passing fault is repeated, with pauses of `retry_seconds` in all, and never acts twice.
    """

    def __init__(
        self,
        url: str,
        key: str | None = None,
        progress: Progress = no_progress,
        *,
        retry_seconds: float = PATIENCE_SECONDS,
    ) -> None:
        self._server = Connection(url, key or os.environ.get("CASTPROOF_API_KEY"), retry_seconds)
        self._progress = progress

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._server.close()

    def assess(self, job: AnyPath | Job, folder: AnyPath | None = None) -> AssessmentRecord:
        """Uploads what the job names, and waits for the verdict. The record's `result` is always set."""
        job, folder = _job_and_folder(job, folder)
        if job.casting is None:
            raise InputError("casting: an assessment needs a casting, with its serial and scans.")
        component = self._component_id(job.component, folder)
        scans = [self.upload_scan(scan, folder, job.casting.serial).id for scan in job.casting.scans]
        return self._finish(
            self.start_assessment(component, job.casting.serial, scans, job.casting.impact_test), "assessments"
        )

    def inspection_map(
        self, job: AnyPath | Job, folder: AnyPath | None = None, field: AnyPath | None = None
    ) -> InspectionMapRecord:
        """Maps the job's component, and saves the ParaView file as `field`. The record's `result` is always set."""
        job, folder = _job_and_folder(job, folder)
        answer = self._server.post("/v1/inspection-maps", {"component": self._component_id(job.component, folder)})
        record = self._finish(self._parse(InspectionMapRecord, answer), "inspection-maps")
        if field:
            self._server.download(_path("inspection-maps", record.id) + "/field", Path(field))
        return record

    def check(self, check: Check, folder: Path = Path()) -> CheckRecord:
        """Uploads the stress model that a design check names, and stores the check. Fits are named by their ids."""
        body: dict[str, Any] = check.model_dump(mode="json", exclude_unset=True) | {"kind": check.kind}
        if (spot := hot_spot_of(check)) and not isinstance(spot.stress_model, str):
            body["local"]["hot_spot"]["stress_model"] = self._stress_model_id(spot.stress_model, folder)
        return self._parse(CheckRecord, self._server.post("/v1/checks", body))

    def register_component(self, component: Component, folder: Path = Path()) -> ComponentRecord:
        """Files that the server has are not sent again, and an unchanged component keeps its id."""
        body = component.model_dump(mode="json", exclude_unset=True)
        if isinstance(component.material, str):  # by id, so that a later revision makes another component
            latest = next(self._list(MaterialRecord, "/v1/materials", name=component.material), None)
            body["material"] = latest.id if latest else component.material
        body["stress_model"] = self._stress_model_id(component.stress_model, folder)
        ids: dict[str, str] = {}
        for file in load_files_of(component):
            ids[file] = self._load_file_id(locate(folder, file), taken=set(ids.values()))
        for load in body.get("loads") or [body["load"]]:
            for holder in load.get("runs", [load]):
                if holder.get("file"):
                    holder["file"] = ids[holder["file"]]
        content = hashlib.sha256(json.dumps(body, sort_keys=True).encode()).hexdigest()
        return self._parse(ComponentRecord, self._server.post("/v1/components", body, content))

    def upload_scan(self, scan: ScanFile, folder: Path = Path(), serial: str | None = None) -> ScanRecord:
        """With a serial, the scan can be assessed under that one only."""
        from castproof.formats.volumes.scans import scan_settings  # slow to import

        fields = scan_settings(scan, folder).model_dump(mode="json") | {"serial": serial}
        files = _volume_parts("file", "data", locate(folder, scan.file), scan)
        files += _volume_parts("mask", "mask_data", locate(folder, scan.mask), VolumeLayout()) if scan.mask else []
        return self._parse(ScanRecord, Parcel(files, self._progress).send(self._server, "/v1/scans", fields))

    def start_assessment(
        self,
        component: str,
        serial: str,
        scans: Sequence[str],
        impact_test: ImpactTest | None = None,
        *,
        idempotency_key: str | None = None,
    ) -> AssessmentRecord:
        """Takes ids, and returns at once. A second call with the same idempotency_key answers the first assessment."""
        body: dict[str, Any] = {"component": component, "serial": serial, "scans": list(scans)}
        if impact_test:
            body["impact_test"] = impact_test.model_dump(mode="json")
        return self._parse(AssessmentRecord, self._server.post("/v1/assessments", body, idempotency_key))

    def assessment(self, id: str, wait: bool = False) -> AssessmentRecord:
        """As it stands or, with wait, as it ends: see its status. Ctrl-C here leaves the work running."""
        record = self._parse(AssessmentRecord, self._server.get(_path("assessments", id)))
        return self._follow(record, "assessments") if wait else record

    def cancel_assessment(self, id: str) -> AssessmentRecord:
        return self._parse(AssessmentRecord, self._server.post(_path("assessments", id) + "/cancel", None))

    def assessments(
        self,
        *,
        part_number: str | None = None,
        serial: str | None = None,
        verdict: Verdict | None = None,
        status: Status | None = None,
    ) -> Iterator[AssessmentSummary]:
        """Newest first."""
        filters = {"part_number": part_number, "serial": serial, "verdict": verdict, "status": status}
        return self._list(AssessmentSummary, "/v1/assessments", **filters)

    def findings(self, assessment: str, excluded: bool = False) -> Iterator[Finding]:
        """All that count, or all inside exclusion zones; worst first."""
        return self._list(Finding, _path("assessments", assessment) + "/findings", excluded=excluded)

    def save_report(self, assessment: str, path: Path) -> None:
        """As a PDF if the path ends in .pdf, and else as HTML."""
        kind = "pdf" if Path(path).suffix.lower() == ".pdf" else "html"
        self._server.download(f"{_path('assessments', assessment)}/report?format={kind}", Path(path))

    def save_field(self, assessment: str, path: Path, scan: int = 1) -> None:
        """One scan's density, utilisation and findings, as a .vti file for ParaView."""
        self._server.download(f"{_path('assessments', assessment)}/field?scan={scan:d}", Path(path))

    def sign_off(
        self, assessment: str, decision: Decision, *, signed_by: str, reason: str, idempotency_key: str | None = None
    ) -> DispositionRecord:
        """Adds a disposition, for ever. The verdict stays."""
        body = {"decision": decision, "signed_by": signed_by, "reason": reason}
        answer = self._server.post(_path("assessments", assessment) + "/dispositions", body, idempotency_key)
        return self._parse(DispositionRecord, answer)

    def dispositions(self, assessment: str) -> Iterator[DispositionRecord]:
        """Newest first: the first one stands."""
        return self._list(DispositionRecord, _path("assessments", assessment) + "/dispositions")

    def save_export(self, assessment: str, path: Path) -> None:
        """A zip of the assessment as a job, with all its inputs, its result and its dispositions."""
        self._server.download(_path("assessments", assessment) + "/export", Path(path))

    def _component_id(self, component: Component | str, folder: Path) -> str:
        if isinstance(component, str):  # a wrong id shall fail before the scans are sent
            return self._parse(ComponentRecord, self._server.get(_path("components", component))).id
        return self.register_component(component, folder).id

    def _stress_model_id(self, model: StressModelFile, folder: Path) -> str:
        from castproof.formats.fe.reading import stress_model_files  # slow to import

        path, units = locate(folder, model.file), model.model_dump(include=set(StressUnits.model_fields))
        parts = parts_of("file", "data", path, stress_model_files(path, model.file))
        tables = [locate(folder, table) for table in model.tables]
        parts += [("tables", f"{number}/{table.name}", table) for number, table in enumerate(tables, 1)]  # may be alike
        parcel = Parcel(parts, self._progress)
        for known in self._list(StressModelRecord, "/v1/stress-models", sha256=parcel.first_sha256):
            same_files = parcel.is_stored_as(file=[known], data=known.data, tables=known.tables)
            if same_files and known.model_dump(include=set(units)) == units:
                return known.id
        return self._parse(StressModelRecord, parcel.send(self._server, "/v1/stress-models", units)).id

    def _load_file_id(self, path: Path, taken: set[str]) -> str:
        from castproof.formats.tables.reading import table_files  # slow to import

        parcel = Parcel(parts_of("file", "data", path, table_files(path, str(path))), self._progress)
        for known in self._list(LoadFileRecord, "/v1/load-files", sha256=parcel.first_sha256):
            if parcel.is_stored_as(file=[known], data=known.data) and known.id not in taken:
                return known.id
        return self._parse(LoadFileRecord, parcel.send(self._server, "/v1/load-files", {})).id

    def _follow(self, record: Work, resource: str) -> Work:
        while record.status in UNFINISHED:
            stage = record.progress
            self._progress(*((stage.stage, stage.done, stage.total) if stage else ("waiting", 0, 1)))
            record = self._parse(type(record), self._server.get(_path(resource, record.id), wait_seconds=1))
        return record

    def _finish(self, started: Work, resource: str) -> Work:
        path = _path(resource, started.id)
        try:
            record = self._follow(started, resource)
        except (KeyboardInterrupt, SystemExit, CancelledError):
            with suppress(CastproofError):
                self._server.once("POST", f"{path}/cancel")
            raise
        if record.status == "succeeded" and record.result:
            return record
        if record.problem is None:
            raise CancelledError(f"{record.id} was cancelled on the server.")
        if record.problem.status >= 500:
            raise ExecutionError(f"{record.id} failed: {record.problem.detail}")
        with suppress(CastproofError):  # refused input leaves no record, as for a caller who sends Prefer: wait
            self._server.once("DELETE", path)
        raise InputError(record.problem.detail)

    def _list(self, item: type[Answer], path: str, **filters: Any) -> Iterator[Answer]:
        query = filters | {"limit": _PAGE}
        while True:
            page = self._parse(Page[item], self._server.get(path, query))  # type: ignore[valid-type]
            yield from page.items
            if page.next is None:
                return
            query["cursor"] = page.next

    def _parse(self, model: type[Answer], answer: bytes) -> Answer:
        try:
            return model.model_validate_json(answer, extra="ignore")  # a later server may say more
        except ValidationError as error:
            raise self._server.not_understood() from error


def _job_and_folder(job: AnyPath | Job, folder: AnyPath | None) -> tuple[Job, Path]:
    if isinstance(job, Job):
        return job, Path(folder or "")
    return read_job(job), Path(job).parent if folder is None else Path(folder)


def _path(resource: str, id: str) -> str:
    return f"/v1/{resource}/{quote(id, safe='').replace('.', '%2E')}"


def _volume_parts(field: str, data_field: str, path: Path, stated: VolumeLayout) -> list[FormFile]:
    from castproof.formats.volumes.reading import volume_files  # slow to import

    return parts_of(field, data_field, path, volume_files(path, stated=stated))
