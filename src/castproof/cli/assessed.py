"""A finished assessment, here or on a server, as the source of the files of --out."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from castproof.engine.executor import Progress, Threads

if TYPE_CHECKING:
    from castproof.client import Client
    from castproof.engine.assess import Assessment
    from castproof.engine.exhibits.scan_field import CriticalVoxels
    from castproof.schemas.result import Finding, Result


class Assessed(Protocol):
    result: "Result"
    record_id: str | None

    def findings(self, excluded: bool) -> "Iterable[Finding]": ...
    def save_reports(self, html: Path, pdf: Path) -> None: ...
    def save_field(self, scan: int, path: Path) -> None: ...


class _Here:
    """Its imports wait until the verdict is out."""

    record_id: str | None = None

    def __init__(self, assessment: "Assessment", progress: Progress) -> None:
        self.result, self._assessment, self._progress = assessment.result, assessment, progress

    def findings(self, excluded: bool) -> "Iterable[Finding]":
        return self._assessment.excluded_findings if excluded else self._assessment.findings

    def save_reports(self, html: Path, pdf: Path) -> None:
        from castproof.engine.exhibits.taking import exhibit_of
        from castproof.report.html_page import to_html
        from castproof.report.pdf_pages import to_pdf
        from castproof.report.release_report import Record, release_report

        document = release_report(self.result, exhibit_of(self._assessment), Record(datetime.now(UTC)))
        html.write_bytes(to_html(document))
        pdf.write_bytes(to_pdf(document))

    def save_field(self, scan: int, path: Path) -> None:
        from castproof.engine.exhibits.scan_field import ScanField
        from castproof.engine.exhibits.taking import settings_of
        from castproof.report.field_file import write_field

        field = ScanField(settings_of(self._assessment)[scan - 1], self._critical[scan - 1])
        write_field(field, path, Threads(), self._progress)

    @cached_property
    def _critical(self) -> "list[CriticalVoxels]":
        from castproof.engine.exhibits.scan_field import critical_voxels
        from castproof.engine.exhibits.taking import settings_of

        return critical_voxels(settings_of(self._assessment), self._assessment.findings)


class _OnServer:
    record_id: str | None

    def __init__(self, client: "Client", id: str, result: "Result") -> None:
        self._client, self._id, self.record_id, self.result = client, id, id, result

    def findings(self, excluded: bool) -> "Iterable[Finding]":
        return self._client.findings(self._id, excluded=excluded)

    def save_reports(self, html: Path, pdf: Path) -> None:
        for path in (html, pdf):
            self._client.save_report(self._id, path)

    def save_field(self, scan: int, path: Path) -> None:
        self._client.save_field(self._id, path, scan=scan)


@contextmanager
def assessed(job: Path, server: str | None, progress: Progress) -> Iterator[Assessed]:
    if server is None:
        from castproof.local import open_assessment

        with open_assessment(job, progress) as assessment:
            yield _Here(assessment, progress)
        return
    from castproof.client import Client

    with Client(server, progress=progress) as client:
        record = client.assess(job)
        assert record.result
        yield _OnServer(client, record.id, record.result)
