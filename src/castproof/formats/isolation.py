"""Runs a reader in a process of its own, which takes a native library's crash, hang or hunger with it."""

import os
import pickle
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable
from typing import Any, TypeVar

from castproof import limits
from castproof.errors import CastproofError, ExecutionError, InputError

Answer = TypeVar("Answer")

_CRASHES = (signal.SIGSEGV, signal.SIGABRT, signal.SIGBUS, signal.SIGFPE, signal.SIGILL)
_is_apart = False


def call_apart(name: str, function: Callable[..., Answer], *arguments: Any) -> Answer:
    """The function's answer or refusal for the file `name`. Only our own objects are pickled, never a user's bytes."""
    if _is_apart:
        return function(*arguments)
    stall_seconds = limits.STALL_SECONDS.value
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"}
    with tempfile.TemporaryFile() as answer:
        child = subprocess.run(
            [sys.executable, "-P", "-c", f"from {__name__} import _serve; _serve({answer.fileno()})"],
            input=pickle.dumps((function, arguments)),
            capture_output=True,
            pass_fds=[answer.fileno()],
            env=environment,
            check=False,
        )
        if -child.returncode in _CRASHES:
            raise InputError(f"{name} is damaged: its reader crashed. Copy or export it again.")
        if -child.returncode == signal.SIGPROF:
            raise InputError(
                f"{name} seems damaged: its reader computed for {stall_seconds} s without getting on. "
                f"Copy or export it again, or raise {limits.STALL_SECONDS.variable}."
            )
        if child.returncode:
            cause = child.stderr.decode(errors="replace").strip().rpartition("\n")[2][:200] or "out of memory, perhaps"
            raise ExecutionError(f"Reading {name} ended with exit status {child.returncode} ({cause}).")
        answer.seek(0)
        outcome: Answer | CastproofError | MemoryError = pickle.load(answer)
    if isinstance(outcome, MemoryError):
        raise InputError(f"{name} needs more memory than there is. If it is not that large, it is damaged.")
    if isinstance(outcome, CastproofError):
        raise outcome
    return outcome


def getting_on() -> None:
    """A reader calls this after each piece of work. The timer counts processor time, so a slow disk is no stall."""
    if _is_apart:
        signal.setitimer(signal.ITIMER_PROF, limits.STALL_SECONDS.value)


def _serve(descriptor: int) -> None:
    import resource

    global _is_apart
    _is_apart = True
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # An absurd allocation must fail here, before the system picks a process to end.
    half_memory_bytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // 2
    if resource.getrlimit(resource.RLIMIT_DATA)[0] == resource.RLIM_INFINITY:
        resource.setrlimit(resource.RLIMIT_DATA, (half_memory_bytes, resource.RLIM_INFINITY))
    function, arguments = pickle.load(sys.stdin.buffer)
    try:
        getting_on()
        outcome = function(*arguments)
    except CastproofError as error:
        outcome = error
    except MemoryError:
        outcome = MemoryError()
    with open(descriptor, "wb") as answer:
        pickle.dump(outcome, answer, pickle.HIGHEST_PROTOCOL)
    os._exit(0)  # a library that has met a damaged file may crash while it shuts down
