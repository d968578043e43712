"""Takes work from the queue, launches its driver, and turns the driver's outcome into the record."""

import json
import logging
import threading
from typing import Any, Self

from castproof.errors import ExecutionError, InputError
from castproof.service.context import Context
from castproof.service.logs import caused_by
from castproof.service.problems import problem_of
from castproof.service.records import Document
from castproof_assessment.launchers import Launch, Launcher, Workers
from castproof_assessment.metrics import count_failure, count_success
from castproof_assessment.order import ORDER, OUTCOME, PROGRESS, Outcome
from castproof_assessment.ray_jobs import RayJobs
from castproof_assessment.tables import WorkRow
from castproof_assessment.work_queue import WorkQueue

BEAT_SECONDS = 0.2
IDLE_SECONDS = 1.0

log = logging.getLogger("castproof")


class Supervisor:
    def __init__(self, context: Context) -> None:
        self.context, self.store = context, context.store
        self.queue = WorkQueue(context.database)
        self.new_work = threading.Event()

    def __enter__(self) -> Self:
        settings = self.context.settings
        self.launcher: Launcher = (
            RayJobs(settings.ray_address, self.store) if settings.ray_address else Workers(self.store)
        )
        self.threads = [threading.Thread(target=self._serve, daemon=True) for _ in range(settings.parallel_assessments)]
        for thread in self.threads:
            thread.start()
        return self

    def __exit__(self, *_: Any) -> None:
        self.context.stopping.set()
        self.new_work.set()
        for thread in self.threads:
            thread.join()
        self.launcher.close()

    def _serve(self) -> None:
        while not self.context.stopping.is_set():
            try:
                for row in self.queue.recover():
                    log.warning("%s was interrupted by a crash.", row.id)
                    self.store.delete_folder(row.folder)
                self.new_work.clear()
                if claimed := self.queue.claim():
                    with caused_by(claimed.request_id, self.context.name):
                        self._supervise(claimed)
                    continue
            except Exception:
                # Whatever this thread held comes back to the queue when its lease ends.
                log.exception("The queue cannot be served")
            if not self.context.stopping.is_set():
                self.new_work.wait(IDLE_SECONDS)

    def _supervise(self, row: WorkRow) -> None:
        try:
            self.store.write(f"{row.folder}/{ORDER}", json.dumps(row.work_order).encode())
            result = self._follow(row)
        except Exception as error:
            self.store.delete_folder(row.folder)
            cause = problem_of(error)
            if self.queue.fail(row, cause):
                count_failure(row, cause)
                log.warning("%s failed: %r", row.id, cause.detail)
            return
        if result is not None and self.queue.succeed(row, result):
            count_success(row, result)
            log.info("%s succeeded: %s", row.id, result.get("verdict", "mapped"))
            return
        self.store.delete_folder(row.folder)
        self.queue.hand_back(row)  # has no effect after a cancel

    def _follow(self, row: WorkRow) -> Document | None:
        """The result, or None if the work was cancelled or the server stops."""
        launch, outcome = self.launcher.launch(row.folder), None
        try:
            while (outcome := self._await_outcome(row, launch)) is None:
                progress = self.store.read(f"{row.folder}/{PROGRESS}")
                if self.context.stopping.is_set() or not self.queue.renew(row, json.loads(progress or "null")):
                    return None
        finally:
            launch.end(finished=outcome is not None)
        if outcome.result is None:
            raise InputError(outcome.refusal) if outcome.refusal else ExecutionError(outcome.failure)
        return outcome.result

    def _await_outcome(self, row: WorkRow, launch: Launch) -> Outcome | None:
        path = f"{row.folder}/{OUTCOME}"
        try:
            launch.wait(BEAT_SECONDS)
        except ExecutionError:
            if not self.store.has(path):
                raise
        text = self.store.read(path)
        return None if text is None else Outcome.model_validate_json(text)
