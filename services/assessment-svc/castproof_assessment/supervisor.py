"""Takes work from the queue, launches its driver, and turns the driver's outcome into the record."""

import json
import logging
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self, TypeVar

from sqlalchemy.exc import SQLAlchemyError

from castproof.errors import ExecutionError, InputError
from castproof.service.context import Context
from castproof.service.logs import caused_by
from castproof.service.problems import is_database_outage, problem_of
from castproof.service.records import Document
from castproof.service.store import StoreOutageError, is_passing
from castproof_assessment.launchers import CrashError, Launch, Launcher, Workers
from castproof_assessment.leases import Leases
from castproof_assessment.metrics import count_success
from castproof_assessment.order import ORDER, OUTCOME, PROGRESS, Outcome
from castproof_assessment.ray_jobs import RayJobs
from castproof_assessment.tables import WorkRow
from castproof_assessment.waiting import Watch
from castproof_assessment.work_queue import WorkQueue

BEAT_SECONDS = 0.2
IDLE_SECONDS = 1.0

Answer = TypeVar("Answer")

log = logging.getLogger("castproof")


class _WithdrawnError(Exception):
    """The work was cancelled or given to another, or the server's time to drain is up."""


class Supervisor:
    def __init__(self, context: Context) -> None:
        self.context, self.store = context, context.store
        self.queue = WorkQueue(context.database, context.settings.lease_seconds)
        self.leases, self.watch = Leases(self.queue, self._discard), Watch(self.queue)
        self.new_work = threading.Event()

    def __enter__(self) -> Self:
        settings = self.context.settings
        self.launcher: Launcher = (
            RayJobs(settings.ray_address, self.store) if settings.ray_address else Workers(self.store)
        )
        self.threads = [threading.Thread(target=self._serve, daemon=True) for _ in range(settings.parallel_assessments)]
        for thread in (self.leases, *self.threads):
            thread.start()
        return self

    def __exit__(self, *_: Any) -> None:
        self.context.stopping.set()
        self.new_work.set()
        for thread in self.threads:
            thread.join()
        self.leases.closed.set()
        self.launcher.close()

    def _serve(self) -> None:
        while not self.context.stopping.is_set():
            try:
                self.new_work.clear()
                if claimed := self.queue.claim():
                    with caused_by(claimed.request_id, self.context.name), self.leases.holding(claimed) as lost:
                        self._supervise(claimed, lost)
                    continue
            except Exception as error:
                # Whatever this thread held comes back to the queue when its lease ends.
                if not (is_database_outage(error) or isinstance(error, _WithdrawnError)):
                    log.exception("The queue cannot be served")
            if not self.context.stopping.is_set():
                self.new_work.wait(IDLE_SECONDS)

    def _supervise(self, row: WorkRow, lost: threading.Event) -> None:
        try:
            self._patiently(lost, self._place_order, row)
            result = self._follow(row, lost)
            self._patiently(lost, self.store.flush, row.folder)
        except Exception as error:
            self._discard(row)
            self._end_without_result(row, error)
            return
        # The answer to a commit can get lost with its connection: then the second try changes nothing.
        if self._patiently(None, self.queue.succeed, row, result) or self._patiently(None, self.queue.has_won, row):
            count_success(row, result)
            log.info("%s succeeded: %s", row.id, result.get("verdict", "mapped"))
        else:
            self._discard(row)

    def _end_without_result(self, row: WorkRow, error: Exception) -> None:
        if isinstance(error, _WithdrawnError):
            self._patiently(None, self.queue.hand_back, row)  # has no effect after a cancel
        elif isinstance(error, CrashError):
            if self._patiently(None, self.queue.crashed, row, str(error)):
                log.warning("%s was interrupted: %r", row.id, str(error))
        elif self._patiently(None, self.queue.fail, row, cause := problem_of(error)):
            log.warning("%s failed: %r", row.id, cause.detail)

    def _patiently(self, lost: threading.Event | None, step: Callable[..., Answer], *arguments: Any) -> Answer:
        """Outwaits an outage of the store or the database, and a full disk."""
        while True:
            try:
                return step(*arguments)
            except Exception as error:
                if not (is_passing(error) or is_database_outage(error)):
                    raise
            if self.context.halting.wait(IDLE_SECONDS) or (lost and lost.is_set()):
                raise _WithdrawnError

    def _place_order(self, row: WorkRow) -> None:
        """Clears away earlier attempts, whose drivers then end, and what a restored store holds of this one."""
        attempts = row.folder.rpartition("/")[0]
        for name in self.store.names(attempts):
            if name.isdigit() and int(name) <= row.attempt:
                self.store.delete_folder(f"{attempts}/{name}")
        self.store.write(f"{row.folder}/{ORDER}", json.dumps(row.work_order).encode())

    def _discard(self, row: WorkRow) -> None:
        with suppress(StoreOutageError):
            self.store.delete_folder(row.folder)

    def _follow(self, row: WorkRow, lost: threading.Event) -> Document:
        launch, outcome, shown = self.launcher.launch(row.folder), None, None
        try:
            while (outcome := self._await_outcome(row, launch, lost)) is None:
                if lost.is_set() or self.context.halting.is_set():
                    raise _WithdrawnError
                with suppress(StoreOutageError, SQLAlchemyError):
                    if (progress := self.store.read(f"{row.folder}/{PROGRESS}")) and progress != shown:
                        self.queue.show(row, json.loads(shown := progress))
        finally:
            launch.end(finished=outcome is not None)
        if outcome.interruption:
            raise CrashError(outcome.interruption)
        if outcome.result is None:
            raise InputError(outcome.refusal) if outcome.refusal else ExecutionError(outcome.failure)
        return outcome.result

    def _await_outcome(self, row: WorkRow, launch: Launch, lost: threading.Event) -> Outcome | None:
        crash = None
        try:
            launch.wait(BEAT_SECONDS)
        except ExecutionError as error:
            crash = CrashError(str(error))
        if text := self._patiently(lost, self.store.read, f"{row.folder}/{OUTCOME}"):
            return Outcome.model_validate_json(text)
        if crash:
            raise crash
        return None
