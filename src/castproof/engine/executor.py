"""Where pure functions run: the interface, and its threads."""

import os
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import Protocol, TypeVar

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Answer = TypeVar("Answer")

Progress = Callable[[str, int, int], None]
"""Called with the stage, its finished tasks and its total, after each task. To cancel, raise CancelledError."""


def no_progress(stage: str, done: int, total: int) -> None:
    """For callers that do not watch."""


class Executor(Protocol):
    def map(
        self, function: Callable[[Shared, Item], Answer], shared: Shared, items: Iterable[Item]
    ) -> Generator[Answer, None, None]:
        """Yields function(shared, item) for every item, in any order, or raises.

        Few tasks are in flight, and an item is drawn only when it can start: it may depend on earlier answers.
        Closing the generator drops the rest. Arrays in shared may arrive read-only.
        """


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Threads:
    """Runs tasks in this process. The kernels release the GIL."""

    def __init__(self, workers: int | None = None) -> None:
        self.workers = workers or usable_cores()

    def map(
        self, function: Callable[[Shared, Item], Answer], shared: Shared, items: Iterable[Item]
    ) -> Generator[Answer, None, None]:
        waiting = iter(items)
        running: set[Future[Answer]] = set()
        with ThreadPoolExecutor(self.workers, thread_name_prefix="castproof") as pool:
            while True:
                running |= {
                    pool.submit(function, shared, item) for item in islice(waiting, self.workers - len(running))
                }
                if not running:
                    return
                finished, running = wait(running, return_when=FIRST_COMPLETED)
                for task in finished:
                    yield task.result()
