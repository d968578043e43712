"""Launches drivers on a Ray cluster, through the REST form of its Jobs API."""

import logging
import os
import shlex
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import httpx

from castproof.errors import ExecutionError
from castproof.service.store import Store
from castproof.service.transport import bearer, client_options
from castproof.version import __version__
from castproof_assessment.launchers import CrashError, Launch

ANSWER_SECONDS = 5.0  # a cancel waits as long
SUBMIT_SECONDS = 20.0  # the head waits up to 10 s for its job agent
ASK_SECONDS = 1.0
PATIENCE_SECONDS = 30.0  # for a head that goes silent while a job runs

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

    def launch(self, folder: str) -> Launch:
        command = [
            sys.executable,
            "-P",
            "-m",
            "castproof_assessment.ray_driver",
            self.store.location,
            folder,
            __version__,
        ]
        job = _Job(self, "castproof-" + folder.replace("/", "-"))
        # A submission whose answer is lost does no harm: its driver ends when it finds no order.
        try:
            self.request("POST", "", {"entrypoint": shlex.join(command), "submission_id": job.id}, SUBMIT_SECONDS)
        except _BusyError as error:
            raise CrashError(str(error)) from error
        return job

    def request(self, method: str, path: str, body: Any = None, seconds: float = ANSWER_SECONDS) -> dict[str, Any]:
        headers = bearer(token) if (token := _token()) else None
        try:
            answer = self.http.request(method, f"/api/jobs/{path}", json=body, headers=headers, timeout=seconds)
            if answer.is_success:
                return dict(answer.json())
        except (httpx.HTTPError, ValueError) as error:
            raise _SilenceError(
                f"The Ray cluster at {self.shown} cannot be reached ({error}). "
                "Check that its head runs and that CASTPROOF_RAY_ADDRESS names its dashboard."
            ) from error
        if answer.status_code in (httpx.codes.UNAUTHORIZED, httpx.codes.FORBIDDEN):
            raise ExecutionError(f"The Ray cluster at {self.shown} refuses the token. Set RAY_AUTH_TOKEN to its own.")
        kind = _BusyError if answer.is_server_error else ExecutionError
        raise kind(f"The Ray cluster at {self.shown} answers {answer.status_code}: {_last_line(answer.text)}")

    def close(self) -> None:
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
        if job["status"] not in ("PENDING", "RUNNING"):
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
