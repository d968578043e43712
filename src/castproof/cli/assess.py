"""castproof assess"""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

from castproof.cli.assessed import Assessed, assessed
from castproof.cli.options import EXIT_CODES, AsJson, JobFile, Server
from castproof.cli.out_folder import clear_folder, drafted
from castproof.cli.terminal import json_bytes, show_result
from castproof.cli.waiting import waiting
from castproof.engine.executor import Progress
from castproof.errors import ExecutionError, InputError

RESULT, FINDINGS, HTML, PDF, FIELD = "result.json", "findings.csv", "report.html", "report.pdf", "field-scan-{}.vti"


def assess(
    job: JobFile,
    server: Server = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the result, findings, report and fields here.")
    ] = None,
    no_fields: Annotated[bool, typer.Option("--no-fields", help="Leave the fields for ParaView out of --out.")] = False,
    as_json: AsJson = False,
) -> None:
    """Assess a casting: release, reject or review.

    `castproof init DIR` writes a commented job to start from.

    The exit code is 0 for release, 10 for reject, 11 for review, 2 for bad input, and 1 for any other failure.
    """
    with waiting(server is not None) as progress:
        if out:
            fields = [path.name for path in out.glob(FIELD.format("*")) if path.stem.rpartition("-")[2].isdecimal()]
            clear_folder(out, (*fields, PDF, HTML, FINDINGS, RESULT), job)
        with assessed(job, server, progress) as done:
            if out:
                with drafted(out, (RESULT,)) as drafts:
                    (drafts / RESULT).write_bytes(json_bytes(done.result.model_dump_json(indent=2)))
            progress.has_result()
            try:
                _show(done, as_json, out)
            except BrokenPipeError:  # as after `| head`: the files and the exit code are still wanted
                os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            if out:
                with _no_refusal():
                    _write_files(done, out, not no_fields, progress)
    raise typer.Exit(EXIT_CODES[done.result.verdict])


def _show(done: Assessed, as_json: bool, out: Path | None) -> None:
    def lines() -> list[str]:
        from castproof.cli.result_text import result_lines

        return result_lines(done.result, out and out / FINDINGS)

    show_result(done.result, lines, as_json, done.record_id)


@contextmanager
def _no_refusal() -> Iterator[None]:
    """Exit code 2 says that there is no verdict, so it cannot follow one."""
    try:
        yield
    except (InputError, ExecutionError, OSError) as error:
        raise ExecutionError(f"The verdict stands, but not all of its files were written. {error}") from error


def _write_files(done: Assessed, out: Path, with_fields: bool, progress: Progress) -> None:
    from castproof.report.findings_csv import write_findings

    progress("writing the report", 0, 1)
    with drafted(out, (FINDINGS,)) as drafts:
        write_findings(done.result, done.findings(False), done.findings(True), drafts / FINDINGS)
    with drafted(out, (HTML, PDF)) as drafts:
        done.save_reports(drafts / HTML, drafts / PDF)
    for scan in range(1, len(done.result.scans) + 1) if with_fields else ():
        progress("fields", 0, 1)
        with drafted(out, (name := FIELD.format(scan),)) as drafts:
            done.save_field(scan, drafts / name)
