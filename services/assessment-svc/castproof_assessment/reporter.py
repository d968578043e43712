"""How a driver tells its progress, and learns that it is no longer wanted."""

import threading
from contextlib import suppress
from typing import Self

from castproof.errors import CancelledError
from castproof.schemas.records import Stage
from castproof.service.store import Store
from castproof_assessment.order import ORDER, PROGRESS

REPORT_SECONDS = 0.2


class Reporter:
    """The engine's Progress. A thread leaves the latest in the store, so that a slow store holds up no tile."""

    def __init__(self, store: Store, folder: str) -> None:
        self._store, self._folder = store, folder
        self._latest: Stage | None = None
        self._withdrawn = False
        self._closed = threading.Event()
        self._thread = threading.Thread(target=self._report, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closed.set()
        self._thread.join()

    def __call__(self, stage: str, done: int, total: int) -> None:
        if self._withdrawn:
            raise CancelledError("The order was withdrawn.")
        self._latest = Stage(stage=stage, done=done, total=total)

    def write(self, name: str, text: str) -> None:
        """An order that has gone from the store was cancelled, or given to another: then nothing is written."""
        self._withdrawn = self._withdrawn or not self._store.has(f"{self._folder}/{ORDER}")
        if not self._withdrawn:
            self._store.write(f"{self._folder}/{name}", text.encode())

    def _report(self) -> None:
        written = None
        while not self._closed.wait(REPORT_SECONDS):
            if (latest := self._latest) and latest != written:
                with suppress(Exception):  # a store that stays away fails the work itself
                    self.write(PROGRESS, latest.model_dump_json())
                    written = latest
