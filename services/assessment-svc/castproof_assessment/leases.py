"""Renews this replica's leases, and takes back the work of replicas that have died."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from sqlalchemy.exc import SQLAlchemyError

from castproof_assessment.tables import WorkRow
from castproof_assessment.work_queue import WorkQueue

RENEWALS_PER_LEASE = 5

log = logging.getLogger("castproof")


class Leases(threading.Thread):
    """A thread of its own, which never waits for the store or for Ray: so a lease ends only with its holder."""

    def __init__(self, queue: WorkQueue, discard: Callable[[WorkRow], None]) -> None:
        super().__init__(daemon=True)
        self.queue, self.discard, self.closed = queue, discard, threading.Event()
        self._held: dict[threading.Event, WorkRow] = {}

    @contextmanager
    def holding(self, row: WorkRow) -> Iterator[threading.Event]:
        """The event is set once the work is no longer this attempt's."""
        self._held[lost := threading.Event()] = row
        try:
            yield lost
        finally:
            del self._held[lost]

    def run(self) -> None:
        spared_until = 0.0
        while not self.closed.wait(min(1.0, self.queue.lease_seconds / RENEWALS_PER_LEASE)):
            try:
                for lost, row in self._held.copy().items():
                    if not self.queue.renew(row):
                        lost.set()
                if time.monotonic() > spared_until:
                    for row in self.queue.recover():
                        log.warning("%s was interrupted by a crash.", row.id)
                        threading.Thread(target=self.discard, args=(row,), daemon=True).start()
            except SQLAlchemyError as error:
                # Nobody could renew meanwhile, so a lease that has ended proves nothing yet.
                spared_until = time.monotonic() + self.queue.lease_seconds
                log.warning("The database does not answer: %s", getattr(error, "orig", error))
            except Exception:
                log.exception("The leases cannot be kept")
