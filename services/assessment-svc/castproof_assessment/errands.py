"""What is made on request from a finished assessment, and then kept in the store."""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Literal

import anyio
from anyio.to_thread import run_sync

from castproof.errors import ExecutionError
from castproof.schemas.base import Model
from castproof.schemas.result import Result
from castproof.service.access import Call
from castproof.service.problems import ProblemError
from castproof_assessment.order import Order
from castproof_assessment.sources import cache_path
from castproof_assessment.tables import WorkRow

REFUSED = 3  # the exit status with which the process leaves a message
MAX_WAITING = 16  # requests for each kind; one of them is worked on

Wanted = Literal["exhibit", "field", "slices"]


class _Request(Model):
    folder: str
    wanted: Wanted
    number: int  # of the scan or the finding
    excluded: bool


class Errand(_Request):
    path: str
    order: Order
    result: Result


class Errands:
    """A kind has its own queue, so that nobody waits behind a field for a few slices."""

    def __init__(self) -> None:
        self._turns = {wanted: anyio.Lock() for wanted in ("exhibit", "field", "slices")}

    async def made(self, call: Call, row: WorkRow, wanted: Wanted, number: int = 0, excluded: bool = False) -> str:
        """Its path in the store."""
        request = _Request(folder=row.folder, wanted=wanted, number=number, excluded=excluded)
        path, store, turn = cache_path("errands", request), call.context.store, self._turns[wanted]
        if await run_sync(store.has, path):
            return path
        if turn.statistics().tasks_waiting >= MAX_WAITING:
            raise ProblemError(
                429, f"{MAX_WAITING} such requests wait already. Try again later.", {"Retry-After": "10"}
            )
        async with turn:
            if not await run_sync(store.has, path):
                stored = {"path": path, "order": row.work_order, "result": row.result}
                await _run(call, Errand.model_validate(request.model_dump() | stored))
        return path


async def _run(call: Call, errand: Errand) -> None:
    with tempfile.TemporaryDirectory(dir=call.context.scratch.path) as folder:
        Path(folder, "errand").write_text(errand.model_dump_json(), "utf-8")
        command = [sys.executable, "-P", "-m", f"{__package__}.second_look", call.context.store.location, folder]
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL)
        try:
            while process.poll() is None:
                if call.context.stopping.is_set():
                    raise ProblemError(503, "The server is stopping. Try again.", {"Retry-After": "5"})
                await anyio.sleep(0.05)
        finally:
            process.kill()
            process.wait()
        if process.returncode == REFUSED:
            raise ExecutionError(Path(folder, "refusal").read_text("utf-8"))
        if process.returncode:
            raise ExecutionError(
                f"Making the {errand.wanted} ended with status {process.returncode}. The server's log has the cause."
            )
