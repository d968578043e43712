"""Runs a job in this process.

The imports stand inside the functions: hashing a large scan takes as long as all else, so it starts before them.
"""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from castproof.engine.executor import Progress, no_progress
from castproof.errors import InputError
from castproof.formats.documents import read_document
from castproof.formats.paths import AnyPath, locate
from castproof.local.digests import Digests

if TYPE_CHECKING:
    from castproof.engine.assess import Assessment
    from castproof.local.run import Run
    from castproof.schemas.inspection import InspectionMap
    from castproof.schemas.job import Job


def assess(job: "AnyPath | Job", folder: AnyPath | None = None, *, progress: Progress = no_progress) -> "Assessment":
    """The casting's `result`, with all of its `findings` and `excluded_findings`. Bad input raises InputError.

    The job's paths start at `folder`: by default the job file's, or the working directory for a Job.
    `progress(stage, done, total)` may raise CancelledError to stop the work.
    """
    with _run(job, folder, progress, hash_scans=True) as run, run.assess() as assessment:
        return assessment


@contextmanager
def open_assessment(job: Path, progress: Progress) -> Iterator["Assessment"]:
    """For the command line, whose report and fields read the scans again within the block."""
    with _run(job, None, progress, hash_scans=True) as run, run.assess() as assessment:
        yield assessment


def inspection_map(
    job: "AnyPath | Job",
    folder: AnyPath | None = None,
    *,
    field: AnyPath | None = None,
    progress: Progress = no_progress,
) -> "InspectionMap":
    """The zones of the job's component. The file for ParaView is saved as `field`. Otherwise as `assess`."""
    with _run(job, folder, progress, hash_scans=False) as run:
        return run.inspection_map(None if field is None else Path(field))


@contextmanager
def _run(job: "AnyPath | Job", folder: AnyPath | None, progress: Progress, hash_scans: bool) -> Iterator["Run"]:
    with closing(Digests()) as digests:
        if isinstance(job, str | os.PathLike):
            folder = Path(job).parent if folder is None else folder
            document = read_document(Path(job))
            if hash_scans:
                _start_on_scans(document.content, Path(folder), digests)
            from castproof.formats.job_file import to_job

            job = to_job(document, Path(folder))
        from castproof.local.run import Run

        yield Run(job, Path(folder or ""), digests, progress)


def _start_on_scans(unchecked_job: Any, folder: Path, digests: Digests) -> None:
    with suppress(LookupError, TypeError, InputError):  # the job's validation says what is wrong
        for scan in unchecked_job["casting"]["scans"][:2]:
            digests.start(locate(folder, scan["file"]), scan["file"])
