"""What surrounds long work at the command line: progress bars, a hint on compiling, and Ctrl-C."""

import gc
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, NoReturn

from castproof.cli.terminal import tell
from castproof.text import visible

_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
_LOCAL_GRACE_SECONDS = 1.5
_SERVER_GRACE_SECONDS = 15  # for the server to hear of it
_STAGE_NAMES = {"tiles": "assessing", "waiting": "waiting for the server"}


class _Bar:
    """One line on a terminal, for the present stage. It goes when the work ends."""

    def __init__(self) -> None:
        self._display: Any = None
        self._stage = ""

    def __call__(self, stage: str, done: int, total: int) -> None:
        if self._display is None:
            self._start()
        if stage != self._stage:
            for task in self._display.task_ids:
                self._display.remove_task(task)
            self._display.add_task(visible(_STAGE_NAMES.get(stage, stage))[:36], total=None, amount="")
            self._stage = stage
        if total > 1:
            in_bytes = stage.startswith(("hash ", "upload "))
            amount = f"{done / 1e6:,.0f}/{total / 1e6:,.0f} MB" if in_bytes else f"{done}/{total}"
            self._display.update(self._display.task_ids[0], completed=done, total=total, amount=amount)

    def _start(self) -> None:
        from rich import progress
        from rich.console import Console

        self._display = progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.TextColumn("{task.fields[amount]}"),
            progress.TimeRemainingColumn(compact=True),
            console=Console(stderr=True),
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        self._display.start()

    def close(self) -> None:
        if self._display is not None:
            self._display.stop()


class _Waiting:
    def __init__(self, scratch: str, on_server: bool) -> None:
        self.scratch, self.on_server = scratch, on_server
        self.bar = _Bar() if sys.stderr.isatty() else None
        self.may_compile = not on_server
        self.stopped_by = 0
        self.farewell = "Cancelled. There is no result."
        self.last_resort = threading.Timer(_SERVER_GRACE_SECONDS if on_server else _LOCAL_GRACE_SECONDS, self.leave)
        self.last_resort.daemon = True

    def __call__(self, stage: str, done: int, total: int) -> None:
        if self.stopped_by:  # the compiler swallows an interrupt that arrives in one of its callbacks
            raise KeyboardInterrupt
        if self.may_compile:
            self.may_compile = False
            _hint_at_compiling()
        if self.bar:
            self.bar(stage, done, total)

    def has_result(self) -> None:
        """Clears the line for it. What follows may show progress again."""
        self.farewell = "Cancelled. The verdict stands, but not all of its files were written."
        if self.bar:
            self.bar.close()
            self.bar = _Bar()

    def stop(self, number: int, _: object) -> None:
        """A thread that compiles cannot be interrupted, so the process waits for it only briefly."""
        if self.stopped_by:
            self.leave()
        self.stopped_by = number
        self.last_resort.start()
        raise KeyboardInterrupt

    def leave(self) -> NoReturn:
        try:
            shutil.rmtree(self.scratch, ignore_errors=True)
            if self.bar:
                self.bar.close()
            tell(self.farewell)
        finally:
            os._exit(128 + self.stopped_by)


def _hint_at_compiling() -> None:
    from castproof.engine.warm_up import is_warm

    if not is_warm():
        tell("A first run compiles the numerical code, which takes a minute or two. Later runs start at once.")


@contextmanager
def waiting(on_server: bool) -> Iterator[_Waiting]:
    """Gives the progress callback. A signal ends the process, with 128 plus its number, and leaves no scratch file."""
    gc.set_threshold(200_000)  # the imports make many objects and no garbage
    with ExitStack() as stack:
        tempfile.tempdir = stack.enter_context(tempfile.TemporaryDirectory(prefix="castproof-"))
        stack.callback(setattr, tempfile, "tempdir", None)
        state = _Waiting(tempfile.tempdir, on_server)
        for number in _STOP_SIGNALS:
            if signal.getsignal(number) != signal.SIG_IGN:  # as under nohup
                stack.callback(signal.signal, number, signal.signal(number, state.stop))
        try:
            yield state
        finally:
            if state.stopped_by:
                state.leave()
            if state.bar:
                state.bar.close()
    gc.freeze()  # spares the exit a search through all that is loaded
