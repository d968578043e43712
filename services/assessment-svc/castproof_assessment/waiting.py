"""Lets requests wait for work to end. One query serves them all, whichever replica does the work."""

import asyncio
from contextlib import suppress

from anyio.to_thread import run_sync
from sqlalchemy.exc import SQLAlchemyError

from castproof_assessment.tables import WorkRow
from castproof_assessment.work_queue import WorkQueue

LOOK_SECONDS = 0.04


class Watch:
    def __init__(self, queue: WorkQueue) -> None:
        self.queue = queue
        self._waiting: dict[asyncio.Event, WorkRow] = {}
        self._looking: asyncio.Task[None] | None = None

    async def ends_within(self, row: WorkRow, seconds: float) -> bool:
        self._waiting[ended := asyncio.Event()] = row
        if self._looking is None or self._looking.done():
            self._looking = asyncio.create_task(self._look())
        try:
            with suppress(TimeoutError):
                await asyncio.wait_for(ended.wait(), seconds)
            return ended.is_set()
        finally:
            del self._waiting[ended]

    async def _look(self) -> None:
        while waiting := dict(self._waiting):
            with suppress(SQLAlchemyError):  # the callers outwait a restart of the database
                unfinished = await run_sync(self.queue.still_unfinished, list(waiting.values()))
                for ended in (ended for ended, row in waiting.items() if row.id not in unfinished):
                    ended.set()
            await asyncio.sleep(LOOK_SECONDS)
