"""A castproof server from Python, as castproof.Client. The command line uses it too."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, Self

from castproof.client import inputs
from castproof.client.api import Api, path_of
from castproof.client.connection import PATIENCE_SECONDS
from castproof.engine.executor import Progress, no_progress
from castproof.errors import InputError
from castproof.formats.job_file import read_job
from castproof.formats.paths import AnyPath
from castproof.schemas.impact import ImpactTest
from castproof.schemas.job import Component, Job, ScanFile
from castproof.schemas.records import (
    AssessmentRecord,
    AssessmentSummary,
    ComponentRecord,
    InspectionMapRecord,
    ScanRecord,
    Status,
)
from castproof.schemas.result import Finding, Verdict
from castproof.schemas.sign_off import Decision, DispositionRecord


class Client:
    """A server's castings. Bad input raises InputError, and anything else ExecutionError.

    The key defaults to CASTPROOF_API_KEY. `progress` hears of files ("hash NAME" and "upload NAME", in bytes) and of
    the server's stages. If it raises CancelledError, or Ctrl-C is pressed, the work on the server is cancelled too.
    A job's paths start at `folder`, as for castproof.assess. No file that the tenant has uploaded is sent again.
    A request that meets a passing fault is repeated, with pauses of `retry_seconds` in all, and never acts twice.
    """

    def __init__(
        self,
        url: str,
        key: str | None = None,
        *,
        progress: Progress = no_progress,
        retry_seconds: float = PATIENCE_SECONDS,
    ) -> None:
        self._api = Api(url, progress, key, retry_seconds)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Ends the connection, as a with block does."""
        self._api.close()

    def assess(self, job: AnyPath | Job, folder: AnyPath | None = None) -> AssessmentRecord:
        """Uploads what the job names, and waits for the verdict. The record's `result` is always set."""
        job, folder = _job_and_folder(job, folder)
        if (casting := job.casting) is None:
            raise InputError("casting: an assessment needs a casting, with its serial and scans.")
        component = inputs.component_id(self._api, job.component, folder)
        scans = [self.upload_scan(scan, folder, serial=casting.serial).id for scan in casting.scans]
        body = _new_assessment(component, casting.serial, scans, casting.impact_test)
        return self._api.work(AssessmentRecord, "assessments", body)

    def inspection_map(
        self, job: AnyPath | Job, folder: AnyPath | None = None, *, field: AnyPath | None = None
    ) -> InspectionMapRecord:
        """Maps the job's component, and saves the ParaView file as `field`. The record's `result` is always set."""
        job, folder = _job_and_folder(job, folder)
        body = {"component": inputs.component_id(self._api, job.component, folder)}
        record = self._api.work(InspectionMapRecord, "inspection-maps", body)
        if field:
            self._api.connection.download(path_of("inspection-maps", record.id) + "/field", Path(field))
        return record

    def register_component(self, component: Component, folder: AnyPath | None = None) -> ComponentRecord:
        """Takes a job's `component`. An unchanged one keeps its id."""
        return inputs.register_component(self._api, component, Path(folder or ""))

    def upload_scan(self, scan: ScanFile, folder: AnyPath | None = None, *, serial: str | None = None) -> ScanRecord:
        """Takes one of a job's `casting.scans`. With a serial, it can be assessed under that one only."""
        return inputs.upload_scan(self._api, scan, Path(folder or ""), serial)

    def start_assessment(
        self,
        component: str,
        serial: str,
        scans: Sequence[str],
        *,
        impact_test: ImpactTest | None = None,
        idempotency_key: str | None = None,
    ) -> AssessmentRecord:
        """Takes ids, and returns at once. A second call with the same idempotency_key answers the first assessment."""
        body = _new_assessment(component, serial, scans, impact_test)
        return self._api.post(AssessmentRecord, "/v1/assessments", body, idempotency_key)

    def assessment(self, id: str, *, wait: bool = False) -> AssessmentRecord:
        """As it stands or, with wait, as it ends: see its status. Ctrl-C here leaves the work running."""
        record = self._api.get(AssessmentRecord, _route(id))
        return self._api.follow(record, "assessments") if wait else record

    def cancel_assessment(self, id: str) -> AssessmentRecord:
        """Stops one that has not ended."""
        return self._api.post(AssessmentRecord, _route(id, "/cancel"), None)

    def assessments(
        self,
        *,
        part_number: str | None = None,
        serial: str | None = None,
        verdict: Verdict | None = None,
        status: Status | None = None,
        component: str | None = None,
    ) -> Iterator[AssessmentSummary]:
        """All that match, newest first."""
        filters = {"part_number": part_number, "serial": serial, "verdict": verdict, "status": status}
        return self._api.items(AssessmentSummary, "/v1/assessments", component=component, **filters)

    def findings(self, id: str, *, excluded: bool = False) -> Iterator[Finding]:
        """All of an assessment that count, or all inside exclusion zones; worst first."""
        return self._api.items(Finding, _route(id, "/findings"), excluded=excluded)

    def sign_off(
        self, id: str, decision: Decision, *, signed_by: str, reason: str, idempotency_key: str | None = None
    ) -> DispositionRecord:
        """Adds a disposition to an assessment, for ever. The verdict stays."""
        body = {"decision": decision, "signed_by": signed_by, "reason": reason}
        return self._api.post(DispositionRecord, _route(id, "/dispositions"), body, idempotency_key)

    def dispositions(self, id: str) -> Iterator[DispositionRecord]:
        """All of an assessment, newest first: the first one stands."""
        return self._api.items(DispositionRecord, _route(id, "/dispositions"))

    def save_report(self, id: str, path: AnyPath) -> None:
        """An assessment's report: as a PDF if the path ends in .pdf, and else as HTML."""
        kind = "pdf" if Path(path).suffix.lower() == ".pdf" else "html"
        self._api.connection.download(_route(id, f"/report?format={kind}"), Path(path))

    def save_field(self, id: str, path: AnyPath, *, scan: int = 1) -> None:
        """One scan's density, utilisation and findings, as a .vti file for ParaView."""
        self._api.connection.download(_route(id, f"/field?scan={scan:d}"), Path(path))

    def save_export(self, id: str, path: AnyPath) -> None:
        """A zip of the assessment as a job, with all its inputs, its result and its dispositions."""
        self._api.connection.download(_route(id, "/export"), Path(path))


def _route(assessment: str, part: str = "") -> str:
    return path_of("assessments", assessment) + part


def _new_assessment(
    component: str, serial: str, scans: Sequence[str], impact_test: ImpactTest | None
) -> dict[str, Any]:
    body: dict[str, Any] = {"component": component, "serial": serial, "scans": list(scans)}
    return body | {"impact_test": impact_test.model_dump(mode="json")} if impact_test else body


def _job_and_folder(job: AnyPath | Job, folder: AnyPath | None) -> tuple[Job, Path]:
    if isinstance(job, Job):
        return job, Path(folder or "")
    return read_job(job), Path(job).parent if folder is None else Path(folder)
