"""Launches drivers on a Ray cluster, through the REST form of its Jobs API."""

import logging
import os
import secrets
import shlex
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import httpx

from castproof.errors import ExecutionError
from castproof.service.settings import LIMITS
from castproof.service.store import Store
from castproof.service.transport import bearer, client_options
from castproof.version import __version__
from castproof_assessment.launchers import CrashError, Launch

ANSWER_SECONDS = 5.0  # a cancel waits as long
SUBMIT_SECONDS = 20.0  # the head waits up to 10 s for its job agent
ASK_SECONDS = 1.0
PATIENCE_SECONDS = 30.0  # for a head that goes silent while a job runs
KEEP_SECONDS = 3600.0  # an ended job can be looked up in Ray's dashboard for this long
TIDY_SECONDS = 600.0
DRIVER = "castproof_assessment.ray_driver"
ENDED = ("SUCCEEDED", "FAILED", "STOPPED")

log = logging.getLogger("castproof")


def _token() -> str | None:
    """From where Ray's own tools take it."""
    if token := os.environ.get("RAY_AUTH_TOKEN"):
        return token.strip()
    with suppress(OSError):
        return Path(os.environ.get("RAY_AUTH_TOKEN_PATH") or Path.home() / ".ray" / "auth_token").read_text().strip()
    return None


class _SilenceError(ExecutionError):
    """The head gave no answer."""


class _BusyError(_SilenceError):
    """The head runs but cannot serve, as while its job agent starts."""


class RayJobs:
    def __init__(self, address: str, store: Store) -> None:
        self.store = store
        self.shown = httpx.URL(address).copy_with(userinfo=b"")
        self.http = httpx.Client(base_url=address, **client_options(ANSWER_SECONDS))
        self._closed = threading.Event()
        threading.Thread(target=self._tidy, daemon=True).start()

    def launch(self, folder: str) -> Launch:
        # The driver reads load files, so it needs this service's limits.
        limits = [f"{limit.variable}={limit.value}" for limit in LIMITS if limit.value != limit.default]
        command = ["env", *limits, sys.executable, "-P", "-m", DRIVER, self.store.location, folder, __version__]
        # Ray refuses an id that it knows, and after a restore the attempts count from an earlier number.
        job = _Job(self, f"castproof-{folder.replace('/', '-')}-{secrets.token_hex(4)}")
        # A submission whose answer is lost does no harm: its driver ends when it finds no order.
        try:
            self.request("POST", "", {"entrypoint": shlex.join(command), "submission_id": job.id}, SUBMIT_SECONDS)
        except _BusyError as error:
            raise CrashError(str(error)) from error
        return job

    def request(self, method: str, path: str, body: Any = None, seconds: float = ANSWER_SECONDS) -> Any:
        headers = bearer(token) if (token := _token()) else None
        try:
            answer = self.http.request(method, f"/api/jobs/{path}", json=body, headers=headers, timeout=seconds)
            if answer.is_success:
                return answer.json()
        except (httpx.HTTPError, ValueError) as error:
            raise _SilenceError(
                f"The Ray cluster at {self.shown} cannot be reached ({error}). "
                "Check that its head runs and that CASTPROOF_RAY_ADDRESS names its dashboard."
            ) from error
        if answer.status_code in (httpx.codes.UNAUTHORIZED, httpx.codes.FORBIDDEN):
            raise ExecutionError(f"The Ray cluster at {self.shown} refuses the token. Set RAY_AUTH_TOKEN to its own.")
        kind = _BusyError if answer.is_server_error else ExecutionError
        raise kind(f"The Ray cluster at {self.shown} answers {answer.status_code}: {_last_line(answer.text)}")

    def delete_ended_jobs(self, keep_seconds: float = KEEP_SECONDS) -> None:
        """Ray keeps a job until it is deleted. Going by its list also finds those of replicas that have died."""
        before_ms = 1000 * (time.time() - keep_seconds)
        for job in self.request("GET", "", seconds=PATIENCE_SECONDS):
            is_ours = job["type"] == "SUBMISSION" and f" -m {DRIVER} " in job["entrypoint"]
            if is_ours and job["status"] in ENDED and (job["end_time"] or 0) < before_ms:
                with suppress(ExecutionError):  # another replica may have been quicker
                    self.request("DELETE", job["submission_id"])

    def _tidy(self) -> None:
        while not self._closed.wait(TIDY_SECONDS):
            try:
                self.delete_ended_jobs()
            except Exception as error:
                log.warning("Ended Ray jobs could not be deleted: %s", error)

    def close(self) -> None:
        self._closed.set()
        self.http.close()


class _Job:
    def __init__(self, cluster: RayJobs, id: str) -> None:
        self.cluster, self.id = cluster, id
        self.asked = self.heard = time.monotonic()

    def wait(self, seconds: float) -> None:
        time.sleep(seconds)
        if time.monotonic() < self.asked + ASK_SECONDS:
            return
        self.asked = time.monotonic()
        try:
            job = self.cluster.request("GET", self.id)
        except _SilenceError:
            if time.monotonic() > self.heard + PATIENCE_SECONDS:
                raise
            return
        self.heard = time.monotonic()
        if job["status"] in ENDED:
            cause = _last_line(job.get("message") or "")
            raise ExecutionError(f"The Ray job {self.id} ended as {job['status']}, without a result: {cause}")

    def end(self, finished: bool) -> None:
        if not finished:
            try:
                self.cluster.request("POST", f"{self.id}/stop")
            except ExecutionError as error:
                log.warning("%s could not be stopped, and will end when it finds its order gone: %s", self.id, error)


def _last_line(text: str) -> str:
    return text.strip().rpartition("\n")[2][:500]
