"""Removes what unfinished uploads have left in the store."""

import logging
import threading
import time
from contextlib import suppress
from queue import Empty, SimpleQueue

from sqlalchemy import Engine

from castproof.service.records import Records, Row
from castproof.service.scratch import Scratch
from castproof.service.store import Store

MARKS = "unfinished"
RETRY_SECONDS = 5.0
SEARCH_SECONDS = 3600.0
ABANDONED_SECONDS = 24 * 3600.0  # far longer than any conversion

log = logging.getLogger("castproof")


def folder_of(table: type[Row], id: str) -> str:
    """Where a record's files lie in the store."""
    return f"{table.__tablename__}/{id}"


class Sweeper:
    """An upload is marked in the store before its first write. So it is found even if its machine has gone."""

    def __init__(self, database: Engine, store: Store, scratch: Scratch) -> None:
        self.records, self.store, self.scratch = Records(database, None), store, scratch
        self._left: SimpleQueue[tuple[type[Row], str]] = SimpleQueue()

    def mark(self, id: str) -> None:
        self.store.write(f"{MARKS}/{id}/since", str(time.time()).encode())

    def settle(self, table: type[Row], id: str) -> None:
        """Keeps the files of an upload that has ended only if it has a record. In an outage, that is done later."""
        try:
            if self.records.first(table, id=id) is None:
                self.store.delete_folder(folder_of(table, id))
            self.store.delete_folder(f"{MARKS}/{id}")
        except Exception:
            self.settle_later(table, id)

    def settle_later(self, table: type[Row], id: str) -> None:
        self._left.put((table, id))

    def start(self, tables: list[type[Row]], stopping: threading.Event) -> None:
        for id in self.scratch.sweep():
            for table in (table for table in tables if table.is_id(id)):
                self.settle_later(table, id)
        threading.Thread(target=self._sweep, args=(tables, stopping), daemon=True).start()

    def _sweep(self, tables: list[type[Row]], stopping: threading.Event) -> None:
        next_search = 0.0
        while not stopping.wait(RETRY_SECONDS):
            with suppress(Empty):
                for _ in range(self._left.qsize()):
                    self.settle(*self._left.get_nowait())
            if time.monotonic() > next_search:
                next_search = time.monotonic() + SEARCH_SECONDS
                try:
                    self.settle_abandoned(tables)
                except Exception as error:
                    log.warning("Abandoned uploads could not be looked for: %s", error)

    def settle_abandoned(self, tables: list[type[Row]]) -> None:
        for id in self.store.names(MARKS):
            for table in (table for table in tables if table.is_id(id)):
                since = self.store.read(f"{MARKS}/{id}/since")
                if since and time.time() - float(since) > ABANDONED_SECONDS:
                    self.settle(table, id)
