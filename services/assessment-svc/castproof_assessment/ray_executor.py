"""The engine's Executor on Ray tasks."""

import time
from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

import ray

from castproof.engine.executor import Answer, Item, Shared
from castproof.errors import CastproofError, ExecutionError

TASKS_PER_CORE = 2  # one runs, and the next is already on its way
RETRIES = 3  # after a worker's death; a task is a pure function, so running it again is safe
LOOK_SECONDS = 1.0


@dataclass(frozen=True)
class _Raised:
    """An error meant for the user, carried past Ray's wrapping with its text as it is."""

    error: CastproofError


def _run(function: Callable[[Shared, Item], Answer], shared: Shared, item: Item) -> Answer | _Raised:
    try:
        return function(shared, item)
    except CastproofError as error:
        return _Raised(error)


class RayTasks:
    """Needs ray.init to have run. A cluster without cores has patience_seconds to get some."""

    def __init__(self, patience_seconds: float = 600.0) -> None:
        self.patience_seconds = patience_seconds
        self._task = ray.remote(name="castproof", num_cpus=1, max_retries=RETRIES)(_run)

    def map(
        self, function: Callable[[Shared, Item], Answer], shared: Shared, items: Iterable[Item]
    ) -> Generator[Answer, None, None]:
        waiting, reference = iter(items), ray.put(shared)
        running: list[Any] = []
        cores, looked, had_cores = 0, -LOOK_SECONDS, time.monotonic()
        try:
            while True:
                if (now := time.monotonic()) > looked + LOOK_SECONDS:
                    cores, looked = int(ray.cluster_resources().get("CPU", 0)), now
                    had_cores = now if cores else had_cores
                    if now > had_cores + self.patience_seconds:
                        raise ExecutionError(f"The Ray cluster has had no worker for {self.patience_seconds:g} s.")
                room = max(0, TASKS_PER_CORE * max(1, cores) - len(running))
                running += [self._task.remote(function, reference, item) for item in islice(waiting, room)]
                if not running:
                    return
                finished, running = ray.wait(running, timeout=LOOK_SECONDS)
                yield from map(_answer, finished)
        finally:
            for task in running:
                ray.cancel(task, force=True)  # a compiled kernel heeds no interrupt


def _answer(task: Any) -> Any:
    try:
        answer = ray.get(task)
    except ray.exceptions.RayTaskError as error:
        raise error.cause from error
    except ray.exceptions.RayError as error:
        cause = str(error).strip().partition("\n")[0]
        raise ExecutionError(f"A task was lost on the Ray cluster, and its retries too: {cause}") from error
    if isinstance(answer, _Raised):
        raise answer.error
    return answer
