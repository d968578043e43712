"""Where a driver runs: the interface, and worker processes on this machine."""

import selectors
import subprocess
import sys
from collections import deque
from contextlib import suppress
from typing import Protocol

from castproof.errors import ExecutionError
from castproof.service.store import Store


class CrashError(ExecutionError):
    """The driver ended through no known fault of the order, so another try may succeed."""


class Launch(Protocol):
    def wait(self, seconds: float) -> None:
        """Returns after that time at the latest. Raises ExecutionError if the driver can no longer finish."""

    def end(self, finished: bool) -> None:
        """Frees what the driver holds. An unfinished one is stopped."""


class Launcher(Protocol):
    def launch(self, folder: str) -> Launch:
        """Starts a driver on the order in this folder of the store."""

    def close(self) -> None: ...


class Workers:
    """A worker stays between orders, with its kernels loaded. A cancel kills it, wherever its work has got to."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.idle: deque[_Worker] = deque()
        self.idle.append(_Worker(self))  # its imports run while the first scan is uploaded

    def launch(self, folder: str) -> Launch:
        with suppress(IndexError):
            while (worker := self.idle.pop()).process.poll() is not None:
                worker.kill()
            return worker.begin(folder)
        return _Worker(self).begin(folder)

    def close(self) -> None:
        while self.idle:
            self.idle.pop().kill()


class _Worker:
    def __init__(self, pool: Workers) -> None:
        self.pool, self.busy = pool, False
        # Its own session keeps a terminal's Ctrl-C away: the service stops it in good order.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "castproof_assessment.worker", pool.store.location],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
            start_new_session=True,
        )
        assert self.process.stdin
        assert self.process.stdout
        self.orders, self.answers = self.process.stdin, self.process.stdout

    def begin(self, folder: str) -> Launch:
        self.busy = True
        with suppress(BrokenPipeError):  # wait reports it
            self.orders.write(f"{folder}\n".encode())
        return self

    def wait(self, seconds: float) -> None:
        if not self.busy:
            raise ExecutionError("The worker process ended its work without an outcome.")
        with selectors.DefaultSelector() as selector:
            selector.register(self.answers, selectors.EVENT_READ)
            if not selector.select(seconds):
                return
        if not self.answers.read(1):
            raise ExecutionError(
                f"The worker process ended with exit status {self.process.wait()}. "
                "The server may be out of memory or disk space: see its log."
            )
        self.busy = False

    def end(self, finished: bool) -> None:
        if finished and self.busy:
            with suppress(ExecutionError):
                self.wait(1)
        if self.busy:
            self.kill()
        else:
            self.pool.idle.append(self)

    def kill(self) -> None:
        self.process.kill()
        self.process.communicate()
