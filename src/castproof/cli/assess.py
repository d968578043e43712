"""castproof assess"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from castproof.cli.options import AsJson, JobFile, Server
from castproof.cli.out_folder import out_folder
from castproof.cli.terminal import json_bytes, show, show_json
from castproof.cli.waiting import waiting
from castproof.engine.executor import Progress

if TYPE_CHECKING:
    from castproof.schemas.result import Finding, Result

EXIT_CODES = {"release": 0, "reject": 10, "review": 11}
RESULT, FINDINGS = "result.json", "findings.csv"


def assess(
    job: JobFile,
    server: Server = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=f"Write {RESULT} and {FINDINGS} here.")] = None,
    as_json: AsJson = False,
) -> None:
    """Assess a casting: release, reject or review.

    The exit code is 0 for release, 10 for reject, 11 for review, 2 for bad input, and 1 for any other failure.
    """
    with (
        waiting(server is not None) as progress,
        out_folder(out, (FINDINGS, RESULT), job) as drafts,
        _assessed(job, server, progress) as (result, findings, excluded, record_id),
    ):
        if drafts:
            from castproof.report.findings_csv import write_findings

            write_findings(result, findings, excluded, drafts / FINDINGS)
            (drafts / RESULT).write_bytes(json_bytes(result.model_dump_json(indent=2)))
    if as_json:
        show_json(result.model_dump_json(indent=2))
    else:
        from castproof.cli.result_text import result_lines

        show(result_lines(result, record_id, out and out / FINDINGS))
    raise typer.Exit(EXIT_CODES[result.verdict])


@contextmanager
def _assessed(
    job: Path, server: str | None, progress: Progress
) -> "Iterator[tuple[Result, Iterable[Finding], Iterable[Finding], str | None]]":
    """The result, all findings that count, all excluded ones, and the server's id."""
    if server is None:
        from castproof import local

        assessment = local.assess(job, progress=progress)
        yield assessment.result, assessment.findings, assessment.excluded_findings, None
        return
    from castproof.client import Client
    from castproof.formats.job_file import read_job

    stated = read_job(job)
    with Client(server, progress=progress) as client:
        record = client.assess(stated, job.parent)
        assert record.result
        yield record.result, client.findings(record.id), client.findings(record.id, excluded=True), record.id
