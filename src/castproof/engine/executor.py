"""Where pure functions run: the interface, and its threads."""

import os
from collections.abc import Callable, Generator, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing
from itertools import islice
from typing import Protocol, TypeVar

from castproof.errors import ExecutionError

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


def _numbered(shared: tuple[Callable[[Shared, Item], Answer], Shared], item: tuple[int, Item]) -> tuple[int, Answer]:
    function, data = shared
    return item[0], function(data, item[1])


def map_counted(
    executor: Executor,
    function: Callable[[Shared, Item], Answer],
    shared: Shared,
    items: Iterable[Item],
    total: int,
    stage: str,
    progress: Progress,
) -> Generator[tuple[int, Answer], None, None]:
    """Yields each item's number with its answer, once. It raises rather than end with one missing."""
    missing = set(range(total))
    progress(stage, 0, total)
    with closing(executor.map(_numbered, (function, shared), enumerate(items))) as answers:
        for number, answer in answers:
            if number in missing:
                missing.remove(number)
                yield number, answer
                progress(stage, total - len(missing), total)
    if missing:
        raise ExecutionError(f"{len(missing)} of {total} {stage} tasks were lost, so there is no result. Run it again.")


def map_in_order(
    executor: Executor,
    function: Callable[[Shared, Item], Answer],
    shared: Shared,
    items: Sequence[Item],
    stage: str,
    progress: Progress,
) -> list[Answer]:
    answers = dict(map_counted(executor, function, shared, items, len(items), stage, progress)) if items else {}
    return [answers[number] for number in range(len(items))]
