"""Time and memory of whole commands."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from threading import Event, Thread
from typing import Any, Self

import psutil

from examples.local_server import CASTPROOF, clean_environment

STOPWATCH = Path(__file__).with_name("stopwatch.py")


@dataclass(frozen=True)
class Timed:
    seconds: float
    peak_bytes: int
    output: str

    @property
    def result(self) -> dict[str, Any]:
        return json.loads(self.output)


def timed(command: Sequence[str | Path], environment: Mapping[str, str]) -> Timed:
    """From the start of the process to its end. Only a verdict's exit code is accepted."""
    with tempfile.NamedTemporaryFile("r") as figures:
        watched = [sys.executable, "-I", "-S", STOPWATCH, figures.name, *command]
        ended = subprocess.run(list(map(str, watched)), env=environment, capture_output=True, text=True)
        if ended.returncode not in (0, 10, 11):
            raise SystemExit(f"{' '.join(map(str, command))} ended with {ended.returncode}:\n{ended.stderr}")
        seconds, peak_bytes = figures.read().split()
    return Timed(float(seconds), int(peak_bytes), ended.stdout)


def assess(job: Path, cache: Path | None = None) -> Timed:
    """`castproof assess`. Without a cache folder it starts from an empty one, and so prepares the component."""
    with tempfile.TemporaryDirectory(prefix="castproof-cache-") as empty:
        return timed([CASTPROOF, "assess", job, "--json"], clean_environment(cache or Path(empty)))


class TreePeak:
    """The peaks of a process and its descendants, summed: they need not coincide, so this is an upper bound.

    Linux keeps each peak itself. Polling serves only to see the processes that end early.
    """

    def __init__(self, pid: int) -> None:
        self.peak_bytes = 0
        self._root = psutil.Process(pid)
        self._stop = Event()
        self._thread = Thread(target=self._watch)

    def _look(self) -> None:
        total = 0
        for process in [self._root, *self._root.children(recursive=True)]:
            with suppress(FileNotFoundError, ProcessLookupError):
                peaks = re.findall(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{process.pid}/status").read_text())
                total += 1024 * sum(map(int, peaks))
        self.peak_bytes = max(self.peak_bytes, total)

    def _watch(self) -> None:
        while not self._stop.wait(0.1):
            self._look()

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.join()
        self._look()
